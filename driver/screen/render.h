/* SPDX-License-Identifier: GPL-2.0-only */
/* From the screen's characters to a controller's codes and glyphs, and to text. */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include "glass/image.h"
#include "screen.h"
#include "utf8.h"

/* Room for every cell, and a newline for every row. */
#define TEXTLCD_TEXT_SIZE	(TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_ROWS)

void textlcd_render(struct textlcd_screen *screen, unsigned int chip, struct textlcd_image *image);
size_t textlcd_render_text(struct textlcd_screen *screen, u8 *text);
size_t textlcd_text_beneath(const struct textlcd_screen *screen, u8 *text);

#endif
