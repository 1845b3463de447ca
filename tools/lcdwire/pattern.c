// SPDX-License-Identifier: GPL-2.0-only
/* Putting text on the module, with the driver's own painter. */
#include "glass/painter.h"
#include "i2c.h"
#include "screen/render.h"

/* Show @text, which has a code for each cell of @layout, row by row. This switches the light on. */
void paint(const struct wiring *wiring, struct textlcd_layout layout, const char *text)
{
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	struct textlcd_part part = wiring_part(wiring);
	struct textlcd_painter painter;
	struct textlcd_screen screen;
	struct textlcd_bus *bus;
	unsigned int chip;

	textlcd_screen_init(&screen, &layout, TEXTLCD_ROM_A00);
	screen.contrast = setting(wiring, CONTRAST);
	while (*text)
		textlcd_screen_put(&screen, TEXTLCD_CODE_BASE + (u8)*text++);
	for (chip = 0; chip < layout.chips; chip++)
		textlcd_render(&screen, chip, &images[chip]);

	bus = wiring->port ? start_parallel_bus(wiring) : start_aip31068_bus();
	set_line(wiring, LINE_LIGHT, !setting(wiring, LIGHT_LOW));
	/* Full light; and the contrast's line stays low, which is darkest. */
	set_line(wiring, LINE_DIMMER, wiring->given[LIGHT_LOW] <= 0);
	textlcd_painter_init(&painter, bus, layout.chips, &part);
	/* Only a bus that is read can fail here, and its wires have passed the diagnosis. */
	if (textlcd_painter_paint(&painter, images))
		errx(EXIT_FAILURE,
		     "the module did not take the pattern. It may be slower than most:\n"
		     "try clock=%d, or a longer instruction_us.", TEXTLCD_MIN_HZ);
}

/* U and * are 0x55 and 0x2a, so between them they set and clear seven data lines. */
void show_pattern(const struct wiring *wiring)
{
	struct textlcd_layout layout = wiring_layout(wiring);
	char text[TEXTLCD_MAX_CELLS + 1] = "", *next = text;
	unsigned int row, column;

	puts("The display should now show:");
	for (row = 0; row < layout.rows; row++) {
		char start[] = { 'A' + row, 'U', '*' };

		for (column = 0; column < layout.columns; column++)
			*next++ = column < sizeof(start) ? start[column] : '0' + column % 10;
		printf("  %s\n", next - layout.columns);
	}
	paint(wiring, layout, text);
}
