/* SPDX-License-Identifier: GPL-2.0-only */
/* What the screen hands to the painter. */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include "hd44780.h"

/**
 * struct textlcd_settings - the settings that only some controllers have
 * @rom: a TEXTLCD_ROM_*
 * @contrast: from 0 to TEXTLCD_LEVEL_MAX
 */
struct textlcd_settings {
	u8 rom;
	u8 contrast;
};

/**
 * struct textlcd_image - everything that one controller should hold
 * @ddram: a character code for each cell
 * @cgram: the rows of the glyphs in @slots; the rest is zero
 * @slots: a bit for each 8 bytes of @cgram that matter
 * @function: TEXTLCD_FUNCTION_* bits
 * @display: TEXTLCD_DISPLAY_* bits
 * @shift: how many cells the text is shifted to the left; less than a line
 * @cursor: the cursor's cell, or TEXTLCD_NO_CELL if it is not on this controller
 * @settings: sent with the model's own start-up instructions
 *
 * It has no padding, so memcmp() compares two.
 */
struct textlcd_image {
	u8 ddram[TEXTLCD_CELLS];
	u8 cgram[HD_CGRAM_SIZE];
	u8 slots;
	u8 function;
	u8 display;
	u8 shift;
	s8 cursor;
	struct textlcd_settings settings;
};

static inline bool textlcd_image_shows_cursor(const struct textlcd_image *image)
{
	return image->display & (TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK);
}

#endif
