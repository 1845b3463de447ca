/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: one level for sysfs, ioctl, escapes and the LED device. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "output.h"

/**
 * struct textlcd_light - what the user wants of the light, and the timers on top
 * @output: the hardware
 * @led: the LED class device
 * @work: calls textlcd_light_sync()
 * @queue: where @work runs
 * @sync_lock: makes levels reach the hardware in the order in which they were worked out
 * @lock: protects the rest; LED triggers take it from interrupts
 * @level: the user's level; neither a timeout nor a flash changes it
 * @lit_level: the last @level that was not 0
 * @timeout_ms: go dark after this long without activity; 0 for never
 * @active_at: the time of the last activity
 * @flash_end: shine until then, whatever the rest says
 * @gone: @level is final, and @work must not be queued any more
 */
struct textlcd_light {
	struct textlcd_output output;
	struct led_classdev led;
	struct delayed_work work;
	struct workqueue_struct *queue;
	struct mutex sync_lock; /* see above */

	spinlock_t lock; /* see above */
	u8 level;
	u8 lit_level;
	unsigned int timeout_ms;
	ktime_t active_at;
	ktime_t flash_end;
	bool gone;
};

int devm_textlcd_light_init(struct textlcd_light *light, struct device *dev, const char *name,
			    struct workqueue_struct *queue, struct textlcd_switch *port, u8 level);

/* These do not sleep. The hardware follows soon, or with textlcd_light_sync(). */
void textlcd_light_set(struct textlcd_light *light, u8 level);
void textlcd_light_set_timeout(struct textlcd_light *light, unsigned int timeout_ms);
void textlcd_light_request(struct textlcd_light *light, unsigned int wants);
void textlcd_light_activity(struct textlcd_light *light);

int textlcd_light_sync(struct textlcd_light *light);
void textlcd_light_freeze(struct textlcd_light *light, bool on);

#endif
