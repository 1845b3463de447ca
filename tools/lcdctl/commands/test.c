// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl test. */
#include "lcdctl.h"
#include "readback.h"
#include "screen/charset.h"

#define PAGE_DELAY_MS	"3000"

static void draw_blocks(const struct call *call, FILE *stream)
{
	unsigned int cell;

	for (cell = 0; cell < call->info->rows * call->info->columns; cell++)
		fputs("█", stream);
	if (call->info->abilities & TEXTLCD_HAS_NO_SLOTS &&
	    textlcd_font_glyph(call->info->rom, TEXTLCD_FULL_BLOCK))
		puts("blocks: every cell should show #. If none does, adjust the contrast.");
	else
		puts("blocks: every dot should be dark. If none is, adjust the contrast.");
}

static void draw_cells(const struct call *call, FILE *stream)
{
	unsigned int row, column, last = call->info->columns - 1;

	for (row = 0; row < call->info->rows; row++)
		for (column = 0; column <= last; column++)
			putc(!column ? 'A' + row : column == last ? '>' : '0' + column % 10,
			     stream);
	puts("cells:  each row should run from its letter, A first, to a > in its last cell.\n"
	     "        If not, check display_width and display_height, and try split on a 16x1.");
}

static void draw_font(const struct call *call, FILE *stream)
{
	fputs("\\~éłЖ€▃°", stream);
	puts("font:   the top row should be \\~éłЖ€▃° once the ROM is set right.");
	if (call->info->abilities & TEXTLCD_HAS_NO_SLOTS)
		puts("        This display has no glyph slots, so most of those are stand-ins.");
}

/* Three codes that differ between the ROMs. The last one tells all but the ST7032's apart. */
static void draw_rom(const struct call *call, FILE *stream)
{
	static const struct {
		const char *signs, *last;
	} looks[TEXTLCD_ROMS] = {
		[TEXTLCD_ROM_A00] = { "¥→ｱ", "a Japanese letter" },
		[TEXTLCD_ROM_A02] = { "\\~±", "plus or minus" },
		[TEXTLCD_ROM_ST0B] = { "\\~¨", "two dots at the top" },
		[TEXTLCD_ROM_CYRILLIC] = { "¢ Я", "a mirrored R, after any sign" },
		[TEXTLCD_ROM_ST7032] = { "¥→ｱ", "Japanese, on an ST7032 or 7036" },
	};
	unsigned int rom;

	fputs("ROM \uf05c\uf07e\uf0b1", stream);
	puts("rom:    after ROM the display shows three signs. Go by the last one.");
	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		printf("          %s  %-30s %s rom=%s\n", looks[rom].signs, looks[rom].last,
		       rom == call->info->rom ? "keep" : "add", textlcd_rom_names[rom]);
	puts("        The parameter goes on the dtoverlay line. With any other signs, only\n"
	     "        ASCII is sure to be right.");
}

static const struct {
	const char *name;
	void (*draw)(const struct call *call, FILE *stream);
} pages[] = {
	{ "blocks", draw_blocks },
	{ "cells", draw_cells },
	{ "font", draw_font },
	{ "rom", draw_rom },
};

static void test_bus(struct call *call)
{
	const char *count = call->options.count;
	long frames = count ? parse_number("--count", count, 1, READBACK_FRAMES_MAX) :
			      READBACK_FRAMES;
	struct readback run;
	int ret;

	ret = call->lcd->device->simulated ? -EOPNOTSUPP :
	      readback_run(&run, call->lcd->device->fd, frames);
	if (ret == -EOPNOTSUPP)
		errx(EXIT_FAILURE, "the bus of %s is not readable. That takes a wire to R/W,\n"
		     "a module whose 5 V cannot reach the host, and busy on the dtoverlay line.",
		     textlcd_path(call->lcd));
	if (ret && explain(call->lcd->device, -ret))
		display_failed();

	readback_report(&run, "");
	if (!readback_passed(&run))
		exit(EXIT_FAILURE);
}

static void pause_between_pages(struct call *call, long delay)
{
	int64_t due = now_ms() + delay;

	while (now_ms() < due)
		wait_for(call, NULL, 0, due);
}

void run_test(struct call *call)
{
	const struct options *options = &call->options;
	long delay = parse_number("--delay", options->delay ?: PAGE_DELAY_MS, 0, DELAY_MAX_MS);
	bool bus = options->page && !strcmp(options->page, "bus");
	struct frame frame;
	size_t i, shown = 0;

	if (options->count && !bus)
		errx(EXIT_USAGE, "test takes --count only with --page bus");
	if (call->layered && bus)
		errx(EXIT_USAGE, "the bus cannot be tested in a layer");

	open_display(call, true);
	if (bus) {
		test_bus(call);
		return;
	}

	for (i = 0; i < ARRAY_SIZE(pages); i++) {
		if (options->page && strcmp(options->page, pages[i].name))
			continue;
		if (shown++)
			pause_between_pages(call, delay);

		begin_frame(call, &frame, false);
		/* A reset would also take the user's glyphs. */
		fputs("\e[LI", frame.stream);
		pages[i].draw(call, frame.stream);
		end_frame(call, &frame);
		fflush(stdout);
	}

	if (!shown)
		errx(EXIT_USAGE, "--page must be blocks, cells, font, rom or bus, not '%s'",
		     options->page);
}
