/* SPDX-License-Identifier: GPL-2.0-only */
/* The ESC [ L codes: those of the kernel's charlcd driver, layers and pictures. */
#ifndef TEXTLCD_LCD_ESCAPE_H
#define TEXTLCD_LCD_ESCAPE_H

#include "screen/layer.h"

/* The kernel's driver gives up on a sequence after 24 bytes, "[L" among them. */
#define TEXTLCD_LCD_ESCAPE_MAX	22

/**
 * struct textlcd_lcd_escape - what has followed ESC [ L so far
 * @layer: the writer's, or NULL if it may not have one
 * @charlcd: the dialect is charlcd
 * @length: how many bytes
 * @text: those bytes, and a NUL
 */
struct textlcd_lcd_escape {
	struct textlcd_overlay *layer;
	bool charlcd;
	u8 length;
	char text[TEXTLCD_LCD_ESCAPE_MAX + 1];
};

bool textlcd_lcd_escape_accepts(const struct textlcd_lcd_escape *code, u8 byte);
bool textlcd_lcd_escape_feed(struct textlcd_lcd_escape *code, struct textlcd_screen *screen,
			     u8 byte);

#endif
