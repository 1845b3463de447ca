// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find a pin that the device tree gives both to a display's GPIO and to another function,
 * such as I2S, SPI or a PWM.
 *
 * A strict pin controller refuses such a GPIO with -EINVAL, as those of the Raspberry Pi do
 * from mid-2026 on. With any other, whichever device comes last takes the pin over, and the
 * first fails in silence.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "pinmux.h"

/* In brcm,function, 0 is an input and 1 an output. The rest belong to other blocks. */
#define BRCM_FUNCTION_OUTPUT	1

/* The form of a Raspberry Pi 4 and earlier, and of most overlays: numbers in brcm,pins. */
static bool takes_by_number(const struct device_node *config, u32 wanted)
{
	u32 i, pin, function = 0;

	for (i = 0; !of_property_read_u32_index(config, "brcm,pins", i, &pin); i++) {
		/* A single function stands for every pin, so a failed read keeps it. */
		of_property_read_u32_index(config, "brcm,function", i, &function);
		if (pin == wanted && function > BRCM_FUNCTION_OUTPUT)
			return true;
	}

	return false;
}

/* The form of a Raspberry Pi 5: names in "pins". */
static bool takes_by_name(const struct device_node *config, u32 wanted)
{
	char pin[sizeof("gpio4294967295")];
	const char *function;

	snprintf(pin, sizeof(pin), "gpio%u", wanted);

	return of_property_match_string(config, "pins", pin) >= 0 &&
	       !of_property_read_string(config, "function", &function) &&
	       !str_has_prefix(function, "gpio");
}

/* A plain input or output does not count, because gpiolib gives a line to only one user. */
static bool config_takes(const struct device_node *config, u32 pin)
{
	struct device_node *part;

	for_each_child_of_node(config, part) {
		if (takes_by_name(part, pin)) {
			of_node_put(part);
			return true;
		}
	}

	return takes_by_number(config, pin) || takes_by_name(config, pin);
}

enum clash { NO_CLASH, MAY_CLASH, PWM_IN_USE };

/*
 * A bus can be enabled and yet unused. A PWM that @np itself consumes is certainly in use.
 * A claim by name, as on a Pi 5, never counts as certain, so that such trees still bind.
 */
static enum clash find_clash(const struct device_node *np, const struct of_phandle_args *gpio)
{
	enum clash clash = NO_CLASH;
	struct device_node *config;
	int i;

	for (i = 0; clash != PWM_IN_USE && (config = of_parse_phandle(np, "pinctrl-0", i)); i++) {
		if (config->parent == gpio->np && config_takes(config, gpio->args[0]))
			clash = of_find_property(np, "pwms", NULL) &&
				takes_by_number(config, gpio->args[0]) ? PWM_IN_USE : MAY_CLASH;
		of_node_put(config);
	}

	return clash;
}

#define CURE "move the display's pin, or switch that device off (SPI with dtparam=spi=off)"

static int check_line(struct device *dev, const char *name, int index,
		      const struct of_phandle_args *gpio, bool refuse)
{
	struct device_node *np;
	enum clash clash;

	for_each_node_with_property(np, "pinctrl-0") {
		clash = of_device_is_available(np) ? find_clash(np, gpio) : NO_CLASH;
		if (clash == PWM_IN_USE && refuse) {
			of_node_put(np);
			return dev_err_probe(dev, -EBUSY,
					     "%s: entry %d is GPIO %u, which is also a PWM's pin\n",
					     name, index, gpio->args[0]);
		}
		if (clash != NO_CLASH)
			dev_warn(dev, "%s: entry %d is GPIO %u, which %pOF also uses; one of the two will not work: %s\n",
				 name, index, gpio->args[0], np, CURE);
	}

	return 0;
}

static int check_property(struct device *dev, const char *name, bool refuse)
{
	struct of_phandle_args gpio;
	int i, ret = 0;

	for (i = 0; !ret; i++) {
		if (of_parse_phandle_with_args(dev->of_node, name, "#gpio-cells", i, &gpio))
			break;
		if (gpio.args_count)
			ret = check_line(dev, name, i, &gpio, refuse);
		of_node_put(gpio.np);
	}

	return ret;
}

/*
 * Warn of each shared pin. If @refuse, refuse one that a PWM is certain to use. Call this
 * before taking any line, because taking it is what disconnects the other device.
 */
int textlcd_check_pinmux(struct device *dev, bool refuse)
{
	static const char *const names[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "reset-gpios",
		"backlight-gpios",
	};
	int i, ret = 0;

	for (i = 0; !ret && i < ARRAY_SIZE(names); i++)
		ret = check_property(dev, names[i], refuse);

	return ret;
}

/* If the tree gives entry @index of @name-gpios to another device, log that and return true. */
bool textlcd_explain_taken_pin(struct device *dev, const char *name, unsigned int index)
{
	char property[sizeof("backlight-gpios")];
	struct of_phandle_args gpio;
	struct device_node *np;

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (of_parse_phandle_with_args(dev->of_node, property, "#gpio-cells", index, &gpio))
		return false;

	for_each_node_with_property(np, "pinctrl-0")
		if (gpio.args_count && of_device_is_available(np) && find_clash(np, &gpio))
			break;
	if (np)
		dev_err(dev, "%s: entry %u: the kernel refuses GPIO %u, because %pOF has it: %s\n",
			property, index, gpio.args[0], np, CURE);
	of_node_put(np);
	of_node_put(gpio.np);

	return np;
}
