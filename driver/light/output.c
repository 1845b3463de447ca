// SPDX-License-Identifier: GPL-2.0-only
/* A level from 0 to 255 on a PWM, a GPIO or both: the backlight, or the contrast. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "output.h"
#include "wiring/gpio_bus.h"

static int apply(struct textlcd_dimmer *dimmer)
{
	bool running = !dimmer->suspended && !dimmer->gone;
	unsigned long on = running && dimmer->level;
	struct pwm_state state;
	int ret = 0;

	if (dimmer->pwm) {
		pwm_init_state(dimmer->pwm, &state);
		pwm_set_relative_duty_cycle(&state, on ? dimmer->level : 0, TEXTLCD_LEVEL_MAX);
		/* It runs even at level 0: a stopped PWM may rest at either level. */
		state.enabled = running;
		ret = pwm_apply_might_sleep(dimmer->pwm, &state);
	}
	/* On older kernels only the array form has a result at all. */
	if (dimmer->gpio && !ret)
		ret = gpiod_set_array_value_cansleep(1, &dimmer->gpio, NULL, &on);
	if (dimmer->port && !ret)
		ret = dimmer->port->set(dimmer->port, on);
	dimmer->applied = !ret;

	return ret;
}

static int update(struct textlcd_dimmer *dimmer)
{
	lockdep_assert_held(&dimmer->lock);

	if (dimmer->gone)
		return -ENODEV;
	return dimmer->applied || dimmer->suspended ? 0 : apply(dimmer);
}

/*
 * @port gets its level with the next textlcd_dimmer_set(), not during probe. It is
 * part of the module, which may be plugged in later.
 */
void textlcd_dimmer_add_switch(struct textlcd_dimmer *dimmer, struct textlcd_switch *port)
{
	mutex_lock(&dimmer->lock);
	dimmer->port = port;
	dimmer->applied = false;
	mutex_unlock(&dimmer->lock);
}

/* A level that cannot be set is kept for textlcd_dimmer_retry(). */
int textlcd_dimmer_set(struct textlcd_dimmer *dimmer, u8 level)
{
	int ret;

	mutex_lock(&dimmer->lock);
	if (level != dimmer->level)
		dimmer->applied = false;
	WRITE_ONCE(dimmer->level, level);
	ret = update(dimmer);
	mutex_unlock(&dimmer->lock);

	return ret;
}

int textlcd_dimmer_retry(struct textlcd_dimmer *dimmer)
{
	int ret;

	mutex_lock(&dimmer->lock);
	ret = update(dimmer);
	mutex_unlock(&dimmer->lock);

	return ret;
}

/*
 * Call this when the GPIO has just been made an output. If it does not read as it was set,
 * reading it tells nothing: a transistor's base can hold a PCF8574's weak output low.
 */
static void try_reading(struct textlcd_dimmer *dimmer)
{
	dimmer->unreadable = !gpiod_cansleep(dimmer->gpio) ||
			     textlcd_line_read_back(dimmer->gpio) == !dimmer->level;
}

static int restore_gpio(struct textlcd_dimmer *dimmer)
{
	bool on = dimmer->level;
	int ret;

	ret = textlcd_line_read_back(dimmer->gpio);
	if (ret < 0 || ret == on)
		return 0;

	/*
	 * The expander's driver would skip a write of the level that it has last written.
	 * So the line is first driven to the wrong level, which it was just read to have.
	 */
	ret = textlcd_line_restore(dimmer->gpio, !on) ?: gpiod_direction_output(dimmer->gpio, on);
	if (!ret)
		try_reading(dimmer);

	return ret;
}

/* If the GPIO is on an expander that has lost power, give it its direction and level again. */
int textlcd_dimmer_restore(struct textlcd_dimmer *dimmer)
{
	int ret = 0;

	mutex_lock(&dimmer->lock);
	if (dimmer->gpio && !dimmer->gone && !dimmer->suspended && !dimmer->unreadable)
		ret = restore_gpio(dimmer);
	mutex_unlock(&dimmer->lock);

	return ret;
}

/* Some PWM drivers refuse to suspend while a channel runs. */
int textlcd_dimmer_suspend(struct textlcd_dimmer *dimmer, bool suspended)
{
	int ret;

	mutex_lock(&dimmer->lock);
	dimmer->suspended = suspended;
	ret = apply(dimmer);
	mutex_unlock(&dimmer->lock);

	return ret;
}

static void dimmer_stop(void *data)
{
	struct textlcd_dimmer *dimmer = data;

	mutex_lock(&dimmer->lock);
	dimmer->gone = true;
	apply(dimmer);
	mutex_unlock(&dimmer->lock);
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
int devm_textlcd_dimmer_init(struct textlcd_dimmer *dimmer, struct device *dev, const char *name,
			     struct gpio_desc *gpio, u8 level)
{
	struct pwm_device *pwm = has_pwm(dev, name) ? devm_pwm_get(dev, name) : NULL;
	int ret;

	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "pwms: cannot get the %s PWM\n", name);

	dimmer->pwm = pwm;
	dimmer->gpio = gpio;
	/* Not managed: an open file can outlive the binding, and take it. */
	mutex_init(&dimmer->lock);

	ret = devm_add_action_or_reset(dev, dimmer_stop, dimmer);
	if (ret)
		return ret;

	ret = textlcd_dimmer_set(dimmer, level);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the %s\n", name);
	if (gpio)
		try_reading(dimmer);

	return 0;
}
