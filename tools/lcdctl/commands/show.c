// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show. */
#include "lcdctl.h"

void run_show(struct call *call)
{
	open_display(call, false);
	if (show_screen(stdout, call->lcd))
		display_failed();
}
