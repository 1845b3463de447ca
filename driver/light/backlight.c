// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: one level for sysfs, ioctl, escapes and the LED device. */
#include <linux/device.h>

#include "backlight.h"
#include "gpio_line.h"
#include "screen/screen.h"

/* How long ESC [ L * shines, as with the kernel's charlcd driver. */
#define FLASH_MS	4000
/* How soon to try again when the hardware has failed. */
#define RETRY_MS	1000

/* This replaces any sync that is pending, which is safe because each sync plans the next. */
static void sync_after(struct textlcd_light *light, unsigned int ms)
{
	lockdep_assert_held(&light->lock);

	if (!light->gone && textlcd_output_is_wired(&light->output))
		mod_delayed_work(light->queue, &light->work, msecs_to_jiffies(ms));
}

/* Return the level that the hardware should have now, and plan a sync for when that changes. */
static u8 due_level(struct textlcd_light *light)
{
	ktime_t until = ktime_add_ms(light->active_at, light->timeout_ms);
	ktime_t now = ktime_get();
	u8 level = light->level;

	if (light->gone)
		return level;

	if (ktime_before(now, light->flash_end)) {
		until = light->flash_end;
		level = light->lit_level;
	} else if (!light->timeout_ms) {
		return level;
	} else if (!ktime_before(now, until)) {
		return 0;
	}

	sync_after(light, ktime_ms_delta(until, now) + 1);

	return level;
}

/* Bring the hardware up to date. This may sleep. */
int textlcd_light_sync(struct textlcd_light *light)
{
	u8 level;
	int ret;

	mutex_lock(&light->sync_lock);
	spin_lock_irq(&light->lock);
	level = due_level(light);
	spin_unlock_irq(&light->lock);
	ret = textlcd_output_set(&light->output, level);
	mutex_unlock(&light->sync_lock);

	return ret;
}

static void light_work(struct work_struct *work)
{
	struct textlcd_light *light = container_of(work, struct textlcd_light, work.work);

	/* The display's next paint reports a failure that lasts. */
	if (!textlcd_light_sync(light))
		return;

	spin_lock_irq(&light->lock);
	sync_after(light, RETRY_MS);
	spin_unlock_irq(&light->lock);
}

static void set_level(struct textlcd_light *light, u8 level)
{
	if (light->gone)
		return;

	if (level && !textlcd_output_can_dim(&light->output))
		level = TEXTLCD_LEVEL_MAX;
	if (level)
		light->lit_level = level;
	WRITE_ONCE(light->level, level);
	light->active_at = ktime_get();
	if (light->output.colour)
		textlcd_colour_rewrite(light->output.colour);
}

void textlcd_light_set(struct textlcd_light *light, u8 level)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	set_level(light, level);
	light->flash_end = 0;
	sync_after(light, 0);
	spin_unlock_irqrestore(&light->lock, flags);
}

void textlcd_light_set_timeout(struct textlcd_light *light, unsigned int timeout_ms)
{
	spin_lock_irq(&light->lock);
	WRITE_ONCE(light->timeout_ms, timeout_ms);
	light->active_at = ktime_get();
	sync_after(light, 0);
	spin_unlock_irq(&light->lock);
}

/* Act on the TEXTLCD_WANT_* bits that concern the light. */
void textlcd_light_request(struct textlcd_light *light, unsigned int wants)
{
	spin_lock_irq(&light->lock);
	if (wants & TEXTLCD_WANT_LIGHT_ON)
		set_level(light, light->lit_level);
	if (wants & TEXTLCD_WANT_LIGHT_OFF)
		set_level(light, 0);
	if (wants & TEXTLCD_WANT_FLASH)
		light->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
	sync_after(light, 0);
	spin_unlock_irq(&light->lock);
}

/* The screen has changed. The caller follows this with a sync. */
void textlcd_light_activity(struct textlcd_light *light)
{
	spin_lock_irq(&light->lock);
	light->active_at = ktime_get();
	spin_unlock_irq(&light->lock);
}

static void light_led_set(struct led_classdev *led, enum led_brightness level)
{
	textlcd_light_set(container_of(led, struct textlcd_light, led), level);
}

static enum led_brightness light_led_get(struct led_classdev *led)
{
	return READ_ONCE(container_of(led, struct textlcd_light, led)->level);
}

static int add_led(struct textlcd_light *light, struct device *dev, const char *name)
{
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !textlcd_output_is_wired(&light->output))
		return 0;

	light->led.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!light->led.name)
		return -ENOMEM;
	light->led.max_brightness = TEXTLCD_LEVEL_MAX;
	light->led.brightness_set = light_led_set;
	light->led.brightness_get = light_led_get;

	ret = devm_led_classdev_register(dev, &light->led);

	return ret ? dev_err_probe(dev, ret, "cannot add the backlight's LED device\n") : 0;
}

/*
 * Fix the light for good: at the user's level if @on, else off. Neither a timer
 * nor a trigger changes it after this. The caller follows it with a sync.
 */
void textlcd_light_freeze(struct textlcd_light *light, bool on)
{
	spin_lock_irq(&light->lock);
	if (!on)
		set_level(light, 0);
	light->gone = true;
	spin_unlock_irq(&light->lock);
	cancel_delayed_work_sync(&light->work);
}

static void light_stop(void *light)
{
	textlcd_light_freeze(light, false);
}

/* @name is the display's. A light that is not wired takes every call, and does nothing. */
int devm_textlcd_light_init(struct textlcd_light *light, struct device *dev, const char *name,
			    struct workqueue_struct *queue, struct textlcd_switch *port, u8 level)
{
	struct gpio_desc *gpio;
	int ret;

	light->queue = queue;
	mutex_init(&light->sync_lock);
	spin_lock_init(&light->lock);
	INIT_DELAYED_WORK(&light->work, light_work);

	/* Off until the PWM is there too, or a deferred probe would leave it on. */
	gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(gpio))
		return textlcd_line_error(dev, "backlight", 0, gpio);

	ret = devm_textlcd_colour_init(&light->output.colour, dev);
	if (ret)
		return ret;

	ret = devm_textlcd_output_init(&light->output, dev, "backlight", gpio, level);
	if (ret)
		return ret;

	if (port)
		textlcd_output_add_switch(&light->output, port);
	light->lit_level = TEXTLCD_LEVEL_MAX;
	set_level(light, level);

	ret = devm_add_action_or_reset(dev, light_stop, light) ?: add_led(light, dev, name);
	if (ret || !light->output.colour)
		return ret;

	ret = textlcd_colour_start(light->output.colour, &light->led);
	/* The LEDs may have turned out to have only on and off. */
	textlcd_light_set(light, level);

	return ret;
}
