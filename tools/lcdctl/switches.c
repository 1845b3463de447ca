// SPDX-License-Identifier: GPL-2.0-only
/* Changing the display's switches and levels. */
#include "lcdctl.h"

/* Set the TEXTLCD_DISPLAY_* bits in @mask to @flags. */
void change_display(struct call *call, u32 mask, u32 flags)
{
	struct textlcd_mode mode;

	request(call, TEXTLCD_GET_DISPLAY, &mode);
	mode.flags = (mode.flags & ~mask) | flags;
	request(call, TEXTLCD_SET_DISPLAY, &mode);
}

/* Set the level to @value, or without one print it. */
void set_or_print(struct call *call, const char *value, unsigned long get, unsigned long set)
{
	struct textlcd_level level = {};

	if (value) {
		level.value = parse_number("the level", value, 0, TEXTLCD_LEVEL_MAX);
		request(call, set, &level);
	} else {
		request(call, get, &level);
		printf("%u\n", level.value);
	}
}
