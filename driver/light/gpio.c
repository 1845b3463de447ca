// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO line that switches the backlight. */
#include "gpio_line.h"
#include "light.h"

/* The line starts low, or a probe that is deferred later on would leave the light on. */
int devm_textlcd_light_gpio_get(struct textlcd_light_gpio *gpio, struct device *dev)
{
	gpio->line = devm_textlcd_line_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	gpio->readable = !IS_ERR_OR_NULL(gpio->line) && gpiod_cansleep(gpio->line);

	return PTR_ERR_OR_ZERO(gpio->line);
}

/* A transistor's base can hold a PCF8574's weak output low, so that it always reads as 0. */
static void try_reading(struct textlcd_light_gpio *gpio)
{
	gpio->readable = textlcd_line_read_back(gpio->line) != !gpio->state;
	gpio->tried = true;
}

/*
 * If the line is on an expander that has lost power, give it its direction and level again.
 * A failure is not reported, because the display's bus reports a dead expander.
 */
static void textlcd_light_gpio_repair(struct textlcd_light_gpio *gpio)
{
	bool on = gpio->state;

	if (textlcd_line_read_back(gpio->line) != !on)
		return;

	/*
	 * The expander's driver would skip a write of the level that it has last written.
	 * So the line is first driven to the wrong level, which it was just read to have.
	 */
	if (!textlcd_line_force_output(gpio->line, !on) && !gpiod_direction_output(gpio->line, on))
		try_reading(gpio);
}

int textlcd_light_gpio_apply(struct textlcd_light_gpio *gpio, bool on, unsigned int todo)
{
	unsigned long value = on;

	if (!gpio->line)
		return 0;

	/* On older kernels, only the call for an array of lines reports a failure. */
	if (gpio->state != on)
		gpio->state = gpiod_set_array_value_cansleep(1, &gpio->line, NULL, &value) ?: on;
	if (gpio->state < 0)
		return gpio->state;

	if (gpio->readable && !gpio->tried)
		try_reading(gpio);
	else if (gpio->readable && todo & TEXTLCD_LIGHT_REWRITE)
		textlcd_light_gpio_repair(gpio);

	return 0;
}
