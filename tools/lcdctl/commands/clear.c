// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear. */
#include "lcdctl.h"

void run_clear(struct call *call)
{
	open_display(call, true);
	request(call, TEXTLCD_CLEAR, NULL);
}
