/* SPDX-License-Identifier: GPL-2.0-only */
/* One GPIO line that may be on an expander, for the bus and for the backlight. */
#ifndef TEXTLCD_GPIO_LINE_H
#define TEXTLCD_GPIO_LINE_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>

/*
 * The level at an output's pin, or a negative errno. Some expanders' drivers report
 * a failure only to the array form.
 */
static inline int textlcd_line_read_back(struct gpio_desc *line)
{
	unsigned long value = 0;

	return gpiod_get_array_value_cansleep(1, &line, NULL, &value) ?: value & 1;
}

/*
 * Make @line an output again on an expander that has lost power. Its driver keeps a
 * copy of the registers and skips a write that seems to change nothing, so the line
 * has to be an input first.
 */
static inline int textlcd_line_restore(struct gpio_desc *line, bool level)
{
	return gpiod_direction_input(line) ?: gpiod_direction_output(line, level);
}

/* Say why entry @index of @name-gpios could not be requested, and return that error. */
static inline int textlcd_line_error(struct device *dev, const char *name, unsigned int index,
				     const struct gpio_desc *error)
{
	return dev_err_probe(dev, PTR_ERR(error), "%s-gpios: entry %u%s\n", name, index,
			     PTR_ERR(error) == -EBUSY ? " is used twice, or by another device" :
							": cannot get this GPIO");
}

#endif
