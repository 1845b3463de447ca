/* SPDX-License-Identifier: GPL-2.0-only */
/* A level from 0 to 255 on a PWM, a GPIO, LEDs or all of them: the backlight, or the contrast. */
#ifndef TEXTLCD_OUTPUT_H
#define TEXTLCD_OUTPUT_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "colour.h"

struct device;
struct gpio_desc;
struct pwm_device;

/**
 * struct textlcd_switch - an output that is neither a PWM nor a GPIO line
 * @set: switch it on or off, and return 0 or a negative errno; it may sleep
 */
struct textlcd_switch {
	int (*set)(struct textlcd_switch *output, bool on);
};

/**
 * struct textlcd_output - the hardware behind one level
 * @pwm: gives the level; or NULL
 * @gpio: is on for any level but 0; or NULL
 * @port: is on for any level but 0; or NULL
 * @colour: LEDs that the level scales; or NULL
 * @lock: protects the rest, and is held while the hardware is set
 * @level: the last level that was asked for
 * @applied: the hardware has @level
 * @unreadable: @gpio is not on an expander, or reading it does not give the level that was set
 * @suspended: the hardware is off until resume
 * @gone: the hardware has been given back
 */
struct textlcd_output {
	struct pwm_device *pwm;
	struct gpio_desc *gpio;
	struct textlcd_switch *port;
	struct textlcd_colour *colour;

	struct mutex lock; /* see above */
	u8 level;
	bool applied;
	bool unreadable;
	bool suspended;
	bool gone;
};

static inline bool textlcd_output_is_wired(const struct textlcd_output *output)
{
	return output->pwm || output->gpio || output->port || output->colour;
}

/* Whether it has levels between off and on. */
static inline bool textlcd_output_can_dim(const struct textlcd_output *output)
{
	return output->pwm || (output->colour && READ_ONCE(output->colour->can_dim));
}

/* All of these may sleep. */
int textlcd_check_pwm_names(struct device *dev);
int devm_textlcd_output_init(struct textlcd_output *output, struct device *dev, const char *name,
			     struct gpio_desc *gpio, u8 level);
void textlcd_output_add_switch(struct textlcd_output *output, struct textlcd_switch *port);
int textlcd_output_set(struct textlcd_output *output, u8 level);
int textlcd_output_retry(struct textlcd_output *output);
int textlcd_output_restore(struct textlcd_output *output);
void textlcd_output_revive(struct textlcd_output *output);
int textlcd_output_suspend(struct textlcd_output *output, bool suspended);

#endif
