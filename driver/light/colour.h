/* SPDX-License-Identifier: GPL-2.0-only */
/* A backlight that is made of the kernel's LEDs, whose own brightness files set its colour. */
#ifndef TEXTLCD_COLOUR_H
#define TEXTLCD_COLOUR_H

#include <linux/list.h>
#include <linux/workqueue.h>

struct device;
struct fwnode_handle;
struct led_classdev;

/**
 * struct textlcd_colour - the LEDs that a display's "backlight" node lists
 * @dev: the display's parent device
 * @node: the "backlight" node
 * @count: how many LEDs it lists
 * @leds: those of them that are registered now
 * @entry: in the list of lights, once the search for the LEDs has begun
 * @work: brings the LEDs up to date when no caller is waiting for that
 * @level: scales the brightness of every LED
 * @can_dim: false once all the LEDs are known to have only on and off
 * @rewrite: the next update must write to the LEDs even if @level is unchanged
 * @failing: the last update failed, and the log says so
 */
struct textlcd_colour {
	struct device *dev;
	struct fwnode_handle *node;
	unsigned int count;
	struct list_head leds;
	struct list_head entry;
	struct delayed_work work;
	u8 level;
	bool can_dim;
	bool rewrite;
	bool failing;
};

#if IS_REACHABLE(CONFIG_LEDS_CLASS)

int devm_textlcd_colour_init(struct textlcd_colour **result, struct device *dev);
int textlcd_colour_start(struct textlcd_colour *light, struct led_classdev *any_led);
void textlcd_colour_set(struct textlcd_colour *light, u8 level);

#else

static inline int devm_textlcd_colour_init(struct textlcd_colour **result, struct device *dev)
{
	return 0;
}

static inline int textlcd_colour_start(struct textlcd_colour *light, struct led_classdev *any_led)
{
	return 0;
}

static inline void textlcd_colour_set(struct textlcd_colour *light, u8 level)
{
}

#endif

/*
 * A write to an LED's own file lights it in full, and leaves no trace if the value is
 * the old one. Call this so that the next textlcd_colour_set() undoes that too.
 */
static inline void textlcd_colour_rewrite(struct textlcd_colour *light)
{
	WRITE_ONCE(light->rewrite, true);
}

#endif
