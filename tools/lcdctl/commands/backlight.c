// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl backlight. */
#include "lcdctl.h"

void run_backlight(struct call *call)
{
	const char *value = call->words[0];

	open_display(call, value);
	if (!(call->info->abilities & TEXTLCD_HAS_BACKLIGHT))
		errx(EXIT_FAILURE, "the backlight of %s is not wired to the computer. Once it is,\n"
		     "add pin_bl or pwm_bl to the dtoverlay line.", textlcd_path(call->lcd));

	if (!value || strcmp(value, "on"))
		set_or_print(call, value && !strcmp(value, "off") ? "0" : value,
			     TEXTLCD_GET_BACKLIGHT, TEXTLCD_SET_BACKLIGHT);
	else if (textlcd_light_on(call->lcd))
		display_failed();
}
