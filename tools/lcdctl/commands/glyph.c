// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph. */
#include "glass/hd44780.h"
#include "glyph.h"

static void read_glyph(struct call *call, u8 *rows, int height)
{
	struct text text = load_text(call, 1, '\n');

	if (!read_numbers(text, rows, height))
		read_drawing(text, rows, height);
	free(text.chars);
}

void run_glyph(struct call *call)
{
	struct textlcd_glyph glyph = {
		.slot = parse_number("the slot", call->words[0], 0, TEXTLCD_SLOTS - 1),
	};
	struct textlcd_mode function;
	bool tall;
	u8 slots;

	if (call->options.release && (call->word_count > 1 || call->options.file))
		errx(EXIT_USAGE, "--release takes no drawing");

	open_display(call, true);
	request(call, TEXTLCD_GET_FUNCTION, &function);
	tall = hd_tall_font(function.flags);
	slots = usable_slots(call->info, function.flags);
	if (!slots)
		errx(EXIT_FAILURE, "%s has no glyph slots", textlcd_path(call->lcd));
	if (!(slots & BIT(glyph.slot)) && tall)
		errx(EXIT_FAILURE, "the tall font is on, and has only slots 0, 2, 4 and 6");
	if (!(slots & BIT(glyph.slot)))
		errx(EXIT_FAILURE, "%s has only slots 0 to %d", textlcd_path(call->lcd),
		     hweight8(slots) - 1);

	if (call->options.release) {
		request(call, TEXTLCD_RELEASE_GLYPH, &glyph);
		return;
	}

	read_glyph(call, glyph.rows, tall ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS);
	request(call, TEXTLCD_DEFINE_GLYPH, &glyph);
}
