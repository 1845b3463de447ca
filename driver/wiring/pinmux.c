// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find a pin that the device tree gives to both a PWM and a display's GPIO.
 *
 * A strict pin controller refuses such a GPIO itself. Those of the Raspberry Pi
 * are not strict: the GPIO takes the pin over, and the PWM is silently lost.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "pinmux.h"

/* In brcm,function, 0 is an input and 1 an output. The rest belong to other blocks. */
#define BRCM_FUNCTION_OUTPUT	1

static bool config_takes(const struct device_node *config, const struct of_phandle_args *gpio)
{
	u32 i, pin, function = 0;

	if (config->parent != gpio->np || !gpio->args_count)
		return false;

	for (i = 0; !of_property_read_u32_index(config, "brcm,pins", i, &pin); i++) {
		/* A single function stands for every pin, so a failed read keeps it. */
		of_property_read_u32_index(config, "brcm,function", i, &function);
		if (pin == gpio->args[0] && function > BRCM_FUNCTION_OUTPUT)
			return true;
	}

	return false;
}

static bool device_takes(const struct device_node *np, const struct of_phandle_args *gpio)
{
	struct device_node *config;
	bool taken = false;
	int i;

	for (i = 0; !taken && (config = of_parse_phandle(np, "pinctrl-0", i)); i++) {
		taken = config_takes(config, gpio);
		of_node_put(config);
	}

	return taken;
}

/* The PWM may be this display's own, or that of any other device. */
static bool is_pwm_pin(const struct of_phandle_args *gpio)
{
	struct device_node *np;

	for_each_node_with_property(np, "pwms") {
		if (of_device_is_available(np) && device_takes(np, gpio)) {
			of_node_put(np);
			return true;
		}
	}

	return false;
}

static int check_property(struct device *dev, const char *name)
{
	struct of_phandle_args gpio;
	bool taken;
	int i;

	for (i = 0; !of_parse_phandle_with_args(dev->of_node, name, "#gpio-cells", i, &gpio); i++) {
		taken = is_pwm_pin(&gpio);
		of_node_put(gpio.np);
		if (taken)
			return dev_err_probe(dev, -EBUSY,
					     "%s: entry %d is GPIO %u, which is also a PWM's pin\n",
					     name, i, gpio.args[0]);
	}

	return 0;
}

/* Call this before taking any line, because taking it is what disconnects the PWM. */
int textlcd_check_pinmux(struct device *dev)
{
	return check_property(dev, "data-gpios") ?:
	       check_property(dev, "rs-gpios") ?:
	       check_property(dev, "rw-gpios") ?:
	       check_property(dev, "enable-gpios") ?:
	       check_property(dev, "backlight-gpios");
}
