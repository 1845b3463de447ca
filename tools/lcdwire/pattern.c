// SPDX-License-Identifier: GPL-2.0-only
/* Putting text on the module, with the driver's own painter. */
#include "glass/painter.h"
#include "i2c.h"
#include "screen/render.h"

/* U and * are 0x55 and 0x2a, so between them they set and clear seven data lines. */
void show_pattern(const struct wiring *wiring)
{
	struct textlcd_layout layout = wiring_layout(wiring);
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	struct textlcd_part part = wiring_part(wiring);
	struct textlcd_painter painter;
	struct textlcd_screen screen;
	unsigned int row, column, chip;
	struct textlcd_bus *bus;

	textlcd_screen_init(&screen, &layout, TEXTLCD_ROM_A00);
	puts("The display should now show:");
	for (row = 0; row < layout.rows; row++) {
		printf("  ");
		for (column = 0; column < layout.columns; column++) {
			char start[] = { 'A' + row, 'U', '*' };
			char ch = column < sizeof(start) ? start[column] : '0' + column % 10;

			textlcd_screen_put(&screen, ch);
			putchar(ch);
		}
		putchar('\n');
	}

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
