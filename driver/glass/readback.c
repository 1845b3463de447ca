// SPDX-License-Identifier: GPL-2.0-only
/* Reading a module's RAM and status for the user. Plain C. */
#include "painter.h"

static int end_read(struct textlcd_painter *painter, unsigned int chip)
{
	struct textlcd_controller *ctl = &painter->controller[chip];

	textlcd_controller_seek_test_address(ctl);
	textlcd_controller_restore_cursor(ctl, &painter->glass[chip]);

	return textlcd_painter_conclude(painter);
}

int textlcd_painter_read_cells(struct textlcd_painter *painter, unsigned int chip,
			       unsigned int first, u8 *codes, unsigned int count)
{
	struct textlcd_controller *ctl = &painter->controller[chip];
	unsigned int line = hd_line_cells(ctl->function);

	if (!painter->known)
		return -EIO;

	while (count) {
		unsigned int run = min(count, line - first % line);

		textlcd_controller_read(ctl, textlcd_cell_address(ctl, first), codes, run);
		first += run;
		codes += run;
		count -= run;
	}

	return end_read(painter, chip);
}

int textlcd_painter_read_glyph(struct textlcd_painter *painter, unsigned int chip,
			       unsigned int slot, u8 *rows, unsigned int count)
{
	if (!painter->known)
		return -EIO;

	textlcd_controller_read(&painter->controller[chip], HD_CGRAM | slot * TEXTLCD_GLYPH_ROWS,
				rows, count);
	while (count--)
		rows[count] &= HD_ROW_DOTS;

	return end_read(painter, chip);
}

/* Unlike the other reads this works on a stuck controller, so that the user can see its flag. */
int textlcd_painter_read_status(struct textlcd_painter *painter, unsigned int chip, u8 *status)
{
	struct textlcd_controller *ctl = &painter->controller[chip];
	int cursor = painter->glass[chip].cursor;

	if (painter->known && cursor != TEXTLCD_NO_CELL) {
		textlcd_controller_seek(ctl, textlcd_cell_address(ctl, cursor));
		textlcd_controller_finish(ctl);
		textlcd_painter_conclude(painter);
	}
	if (!painter->known)
		textlcd_bus_reset(painter->bus);
	*status = textlcd_bus_read(painter->bus, chip, false);

	return textlcd_painter_conclude(painter);
}
