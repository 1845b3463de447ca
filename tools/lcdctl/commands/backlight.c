// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl backlight. */
#include "lcdctl.h"

/* Only the escape can restore a dimmed level. It also removes the greeting, so avoid it. */
static void switch_light_on(struct call *call)
{
	static const char light_on[] = "\e[L+";
	struct textlcd_level level;

	request(call, TEXTLCD_GET_BACKLIGHT, &level);
	if (!(call->info.abilities & TEXTLCD_CAN_DIM))
		level.value = TEXTLCD_LEVEL_MAX;

	if (level.value)
		request(call, TEXTLCD_SET_BACKLIGHT, &level);
	else if (write(call->fd, light_on, strlen(light_on)) < 0)
		display_failed(call, errno);
}

void run_backlight(struct call *call)
{
	const char *value = call->words[0];

	open_display(call, value);
	if (!(call->info.abilities & TEXTLCD_HAS_BACKLIGHT))
		errx(EXIT_FAILURE, "the backlight of %s is not wired to the computer. Once it is,\n"
		     "add pin_bl or pwm_bl to the dtoverlay line.", call->path);

	if (value && !strcmp(value, "on"))
		switch_light_on(call);
	else
		set_or_print(call, value && !strcmp(value, "off") ? "0" : value,
			     TEXTLCD_GET_BACKLIGHT, TEXTLCD_SET_BACKLIGHT);
}
