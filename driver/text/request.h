/* SPDX-License-Identifier: GPL-2.0-only */
/* The ioctls that only read or edit the screen. */
#ifndef TEXTLCD_REQUEST_H
#define TEXTLCD_REQUEST_H

#include "screen/layer.h"

union textlcd_argument {
	struct textlcd_info info;
	struct textlcd_cursor cursor;
	struct textlcd_mode mode;
	struct textlcd_shift shift;
	struct textlcd_glyph glyph;
	struct textlcd_cells cells;
	struct textlcd_status status;
	struct textlcd_level level;
	struct textlcd_color color;
	struct textlcd_layer layer;
};

static inline bool textlcd_is_zero(const void *bytes, size_t size)
{
	return !memchr_inv(bytes, 0, size);
}

#define TEXTLCD_RESERVED_IS_ZERO(arg) textlcd_is_zero((arg)->reserved, sizeof((arg)->reserved))

static inline int textlcd_check_level(const struct textlcd_level *level)
{
	return TEXTLCD_RESERVED_IS_ZERO(level) && level->value <= TEXTLCD_LEVEL_MAX ? 0 : -EINVAL;
}

static inline bool textlcd_color_is_valid(const struct textlcd_color *color)
{
	return TEXTLCD_RESERVED_IS_ZERO(color) && color->red <= TEXTLCD_LEVEL_MAX &&
	       color->green <= TEXTLCD_LEVEL_MAX && color->blue <= TEXTLCD_LEVEL_MAX;
}

/* Every request that returns no data changes something. */
static inline bool textlcd_request_is_change(unsigned int number)
{
	return !(_IOC_DIR(number) & _IOC_READ);
}

bool textlcd_is_screen_request(unsigned int number);
int textlcd_screen_request(struct textlcd_screen *base, struct textlcd_overlay *layer,
			   unsigned int number, union textlcd_argument *arg);
int textlcd_glyph_rows(const struct textlcd_screen *screen, u8 function,
		       const struct textlcd_glyph *glyph);
int textlcd_first_cell(const struct textlcd_screen *screen, u8 function,
		       const struct textlcd_cells *cells);

#endif
