// SPDX-License-Identifier: GPL-2.0-only
/* A level from 0 to 255 on a PWM, a GPIO, LEDs or all of them: the backlight, or the contrast. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "gpio_line.h"
#include "output.h"
#include "portable.h"

static int apply(struct textlcd_output *output)
{
	bool running = !output->suspended && !output->gone;
	unsigned long on = running && output->level;
	struct pwm_state state;
	int ret = 0;

	if (output->colour) {
		/* Even at an unchanged level: on resume, some LEDs light themselves. */
		textlcd_colour_rewrite(output->colour);
		textlcd_colour_set(output->colour, on ? output->level : 0);
	}
	if (output->pwm) {
		pwm_init_state(output->pwm, &state);
		pwm_set_relative_duty_cycle(&state, on ? output->level : 0, TEXTLCD_LEVEL_MAX);
		/* It runs even at level 0: a stopped PWM may rest at either level. */
		state.enabled = running;
		ret = pwm_apply_might_sleep(output->pwm, &state);
	}
	/* On older kernels, only the call for an array of lines reports a failure. */
	if (output->gpio && !ret)
		ret = gpiod_set_array_value_cansleep(1, &output->gpio, NULL, &on);
	if (output->port && !ret)
		ret = output->port->set(output->port, on);
	output->applied = !ret;

	return ret;
}

static int update(struct textlcd_output *output)
{
	lockdep_assert_held(&output->lock);

	if (output->gone)
		return -ENODEV;
	if (output->suspended)
		return 0;
	if (!output->applied)
		return apply(output);

	/* The level is as it was, but the colour may not be. */
	if (output->colour)
		textlcd_colour_set(output->colour, output->level);

	return 0;
}

/*
 * @port gets its level with the next textlcd_output_set(), not during probe. It is
 * part of the module, which may be plugged in later.
 */
void textlcd_output_add_switch(struct textlcd_output *output, struct textlcd_switch *port)
{
	mutex_lock(&output->lock);
	output->port = port;
	output->applied = false;
	mutex_unlock(&output->lock);
}

/* A level that cannot be set is kept for textlcd_output_retry(). */
int textlcd_output_set(struct textlcd_output *output, u8 level)
{
	int ret;

	mutex_lock(&output->lock);
	if (level != output->level)
		output->applied = false;
	WRITE_ONCE(output->level, level);
	ret = update(output);
	mutex_unlock(&output->lock);

	return ret;
}

int textlcd_output_retry(struct textlcd_output *output)
{
	int ret;

	mutex_lock(&output->lock);
	ret = update(output);
	mutex_unlock(&output->lock);

	return ret;
}

/*
 * Find out whether the GPIO can be read back, just after it has been made an output.
 * Some cannot: a transistor's base can hold a PCF8574's weak output low.
 */
static void try_reading(struct textlcd_output *output)
{
	output->unreadable = !gpiod_cansleep(output->gpio) ||
			     textlcd_line_read_back(output->gpio) == !output->level;
}

static int restore_gpio(struct textlcd_output *output)
{
	bool on = output->level;
	int ret;

	ret = textlcd_line_read_back(output->gpio);
	if (ret < 0 || ret == on)
		return 0;

	/*
	 * The expander's driver would skip a write of the level that it has last written.
	 * So the line is first driven to the wrong level, which it was just read to have.
	 */
	ret = textlcd_line_restore(output->gpio, !on) ?: gpiod_direction_output(output->gpio, on);
	if (!ret)
		try_reading(output);

	return ret;
}

/* If the GPIO is on an expander that has lost power, give it its direction and level again. */
int textlcd_output_restore(struct textlcd_output *output)
{
	int ret = 0;

	mutex_lock(&output->lock);
	if (output->gpio && !output->gone && !output->suspended && !output->unreadable)
		ret = restore_gpio(output);
	mutex_unlock(&output->lock);

	return ret;
}

/*
 * The module has been away, and the chip of its LEDs may have lost power with it. Some
 * drivers wake such a chip only when its first LED comes on, so go through dark.
 */
void textlcd_output_revive(struct textlcd_output *output)
{
	mutex_lock(&output->lock);
	if (output->colour && !output->gone && !output->suspended) {
		textlcd_colour_set(output->colour, 0);
		textlcd_colour_set(output->colour, output->level);
	}
	mutex_unlock(&output->lock);
}

/* Some PWM drivers refuse to suspend while a channel runs. */
int textlcd_output_suspend(struct textlcd_output *output, bool suspended)
{
	int ret;

	mutex_lock(&output->lock);
	output->suspended = suspended;
	ret = apply(output);
	mutex_unlock(&output->lock);

	return ret;
}

static void output_stop(void *data)
{
	struct textlcd_output *output = data;

	mutex_lock(&output->lock);
	output->gone = true;
	apply(output);
	mutex_unlock(&output->lock);
}

static bool has_pwm(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "pwm-names", name) >= 0;
}

/* A misspelt name would otherwise leave its output silently unwired. */
int textlcd_check_pwm_names(struct device *dev)
{
	int known = has_pwm(dev, "backlight") + has_pwm(dev, "contrast");

	if (!device_property_present(dev, "pwms") && !device_property_present(dev, "pwm-names"))
		return 0;
	if (device_property_string_array_count(dev, "pwm-names") != known)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names: must be \"backlight\", \"contrast\" or both\n");
	if (!IS_ENABLED(CONFIG_PWM))
		return dev_err_probe(dev, -ENODEV, "pwms: needs a kernel with CONFIG_PWM\n");

	return 0;
}

/* Take the PWM called @name if there is one, and start at @level. It goes off at unbind. */
int devm_textlcd_output_init(struct textlcd_output *output, struct device *dev, const char *name,
			     struct gpio_desc *gpio, u8 level)
{
	struct pwm_device *pwm = has_pwm(dev, name) ? devm_pwm_get(dev, name) : NULL;
	int ret;

	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "pwms: cannot get the %s PWM\n", name);

	output->pwm = pwm;
	output->gpio = gpio;
	/* Not managed: an open file can outlive the binding, and take it. */
	mutex_init(&output->lock);

	ret = devm_add_action_or_reset(dev, output_stop, output);
	if (ret)
		return ret;

	ret = textlcd_output_set(output, level);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the %s\n", name);
	if (gpio)
		try_reading(output);

	return 0;
}
