// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl contrast. */
#include "lcdctl.h"

void run_contrast(struct call *call)
{
	open_display(call, call->word_count);
	if (!(call->info->abilities & TEXTLCD_HAS_CONTRAST))
		errx(EXIT_FAILURE, "the contrast of %s is not wired to the computer. Turn its\n"
		     "potentiometer, or wire a PWM and add pwm_contrast to the dtoverlay line.",
		     textlcd_path(call->lcd));

	set_or_print(call, call->words[0], TEXTLCD_GET_CONTRAST, TEXTLCD_SET_CONTRAST);
}
