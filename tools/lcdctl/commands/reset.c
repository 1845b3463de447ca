// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl reset. */
#include "lcdctl.h"
#include "screen/layout.h"

/* The charlcd dialect has no ESC c, so reset each of its settings by ioctl. */
static void reset_by_requests(struct call *call)
{
	struct textlcd_layout layout = {
		.rows = call->info->rows,
		.split = call->info->abilities & TEXTLCD_IS_SPLIT,
		.thirds = call->info->rows == 3 && call->info->rom == TEXTLCD_ROM_ST7032,
	};
	struct textlcd_mode function = { .flags = textlcd_layout_function(&layout) };
	struct textlcd_glyph glyph = {};

	request(call, TEXTLCD_CLEAR, NULL);
	request(call, TEXTLCD_SET_FUNCTION, &function);
	request(call, TEXTLCD_SET_ENTRY, &(struct textlcd_mode) {});
	request(call, TEXTLCD_SET_DISPLAY, &(struct textlcd_mode) { .flags = TEXTLCD_DISPLAY_ON });
	for (; glyph.slot < TEXTLCD_SLOTS; glyph.slot++) {
		if (!(usable_slots(call->info, function.flags) & BIT(glyph.slot)))
			continue;
		request(call, TEXTLCD_DEFINE_GLYPH, &glyph);
		request(call, TEXTLCD_RELEASE_GLYPH, &glyph);
	}
}

void run_reset(struct call *call)
{
	struct frame frame;

	open_display(call, true);
	if (speaks_charlcd(call)) {
		reset_by_requests(call);
		return;
	}

	begin_frame(call, &frame, false);
	fputs("\ec", frame.stream);
	end_frame(call, &frame);
}
