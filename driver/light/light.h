/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: its level, colour, timeout and flash. */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/leds.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "portable.h"

/* Red, green and blue, in that order. */
#define TEXTLCD_CHANNELS	3

/* For the next run of the work: write to the outputs even if they should be right already. */
#define TEXTLCD_LIGHT_REWRITE	BIT(0)
/* Likewise: the user has given the display a new colour. */
#define TEXTLCD_LIGHT_RECOLOUR	BIT(1)

struct gpio_desc;
struct pwm_device;
struct textlcd_leds;
struct textlcd_switch;

/**
 * struct textlcd_light_gpio - a line that switches a light
 * @line: the line; or NULL
 * @state: 0 or 1 as it was last set, or a negative errno if that failed
 * @readable: it may be on an expander, and has not been found to read back wrongly
 * @tried: it has been read back once
 */
struct textlcd_light_gpio {
	struct gpio_desc *line;
	int state;
	bool readable;
	bool tried;
};

/**
 * struct textlcd_light - what the user wants of the light, and the outputs that show it
 * @pwm: dims the light; or NULL
 * @gpio: switches it, if its line is not NULL
 * @port: switches it through the display's own bus; or NULL
 * @leds: the LEDs that it is made of; or NULL
 * @leds_bound: they all have a driver, so @work may use them
 * @leds_can_dim: false once they are all known to have only on and off
 * @has_colour: there is an LED for each channel; constant
 * @contrast: the PWM for the contrast, which shares @work; or NULL
 * @cdev: the LED class device lcdN::backlight
 * @work: sets the outputs
 * @output_lock: is held by @work, so that the LEDs' unbind can wait until they are not in use
 * @log_limit: for reports of an output that fails
 * @lock: protects the rest. LED triggers take it from interrupts.
 * @level: the user's level, which neither a timeout nor a flash changes
 * @lit_level: the last @level that was not 0
 * @colour: red, green and blue at full level
 * @timeout_ms: go dark after this long without activity; 0 for never
 * @active_at: the time of the last activity
 * @flash_end: the light is on until then, whatever the level and the timeout
 * @todo: TEXTLCD_LIGHT_* bits for the next run of @work
 * @asked: counts the requests for a run of @work
 * @done: the last of them that has been served
 * @pins_error: what the PWMs and @gpio last returned
 * @port_error: what @port last returned
 * @leds_error: what @leds last returned. Text does not fail because of it.
 */
struct textlcd_light {
	struct pwm_device *pwm;
	struct textlcd_light_gpio gpio;
	struct textlcd_switch *port;
	struct textlcd_leds *leds;
	bool leds_bound;
	bool leds_can_dim;
	bool has_colour;
	struct pwm_device *contrast;
	struct led_classdev cdev;
	struct delayed_work work;
	struct mutex output_lock; /* see above */
	struct ratelimit_state log_limit;

	spinlock_t lock; /* see above */
	u8 level;
	u8 lit_level;
	u8 colour[TEXTLCD_CHANNELS];
	unsigned int timeout_ms;
	ktime_t active_at;
	ktime_t flash_end;
	unsigned int todo;
	unsigned int asked;
	unsigned int done;
	int pins_error;
	int port_error;
	int leds_error;
};

static inline bool textlcd_light_is_wired(const struct textlcd_light *light)
{
	return light->pwm || light->gpio.line || light->port || light->leds;
}

static inline bool textlcd_light_can_dim(const struct textlcd_light *light)
{
	return light->pwm || READ_ONCE(light->leds_can_dim);
}

/* A light that cannot dim is fully on at any level but 0. */
static inline u8 textlcd_light_level(const struct textlcd_light *light)
{
	u8 level = READ_ONCE(light->level);

	return level && !textlcd_light_can_dim(light) ? TEXTLCD_LEVEL_MAX : level;
}

/* Return -EIO while an output other than the LEDs cannot be set, and otherwise 0. */
static inline int textlcd_light_error(const struct textlcd_light *light)
{
	return READ_ONCE(light->pins_error) || READ_ONCE(light->port_error) ? -EIO : 0;
}

int devm_textlcd_light_init(struct textlcd_light *light, struct device *dev);
int textlcd_light_follow_state(struct textlcd_light *light);

/* These do not sleep. The outputs follow soon. */
void textlcd_light_update(struct textlcd_light *light, unsigned int todo);
void textlcd_light_set_level(struct textlcd_light *light, u8 level);
void textlcd_light_set_colour(struct textlcd_light *light, const u8 *colour);
void textlcd_light_set_timeout(struct textlcd_light *light, unsigned int timeout_ms);
bool textlcd_light_frame(struct textlcd_light *light, unsigned int wants, bool activity);

/* These wait for the outputs. */
int textlcd_light_wait(struct textlcd_light *light);
void textlcd_light_get_colour(struct textlcd_light *light, u8 *colour);

/* The outputs, each in its own file. leds.c is built only if the kernel has the LED class. */
int textlcd_check_pwm_names(struct device *dev);
int devm_textlcd_pwm_get(struct pwm_device **pwm, struct device *dev, const char *name);
int textlcd_pwm_apply(struct pwm_device *pwm, u8 level, bool enabled);

int devm_textlcd_light_gpio_get(struct textlcd_light_gpio *gpio, struct device *dev);
int textlcd_light_gpio_apply(struct textlcd_light_gpio *gpio, bool on, unsigned int todo);

int textlcd_leds_register(void);
void textlcd_leds_unregister(void);
int devm_textlcd_leds_add(struct textlcd_light *light, struct device *dev, const char *name);
int textlcd_leds_apply(struct textlcd_leds *leds, u8 level, u8 *colour, unsigned int todo);

#endif
