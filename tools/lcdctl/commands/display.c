// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl display. */
#include "lcdctl.h"

void run_display(struct call *call)
{
	bool on = !strcmp(call->words[0], "on");

	if (!on && strcmp(call->words[0], "off"))
		errx(EXIT_USAGE, "the display can be on or off, not '%s'", call->words[0]);

	open_display(call, true);
	change_display(call, TEXTLCD_DISPLAY_ON, on ? TEXTLCD_DISPLAY_ON : 0);
}
