// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear. */
#include "lcdctl.h"

void run_clear(struct call *call)
{
	struct frame frame;

	open_display(call, true);
	if (call->layered) {
		begin_frame(call, &frame, false);
		end_frame(call, &frame);
	} else {
		request(call, TEXTLCD_CLEAR, NULL);
	}
}
