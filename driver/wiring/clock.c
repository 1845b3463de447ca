// SPDX-License-Identifier: GPL-2.0-only
/*
 * The buses' clock, on hrtimers.
 *
 * Expanders and I2C transfers sleep, and many GPIO controllers take a mutex to
 * turn a line round. So a bus does not run in a timer's interrupt, but in a task
 * that an hrtimer wakes.
 */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus/clock.h"

u64 textlcd_now(void)
{
	return ktime_get_ns();
}

void textlcd_spin(unsigned int ns)
{
	ndelay(ns);
}

/* The deadline is absolute, so that time spent on anything else counts. */
void textlcd_sleep_until(u64 deadline)
{
	ktime_t expires = ns_to_ktime(deadline);

	while (ktime_before(ktime_get(), expires)) {
		set_current_state(TASK_IDLE);
		if (!schedule_hrtimeout(&expires, HRTIMER_MODE_ABS))
			break;
	}
}
