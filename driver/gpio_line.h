/* SPDX-License-Identifier: GPL-2.0-only */
/* One GPIO line that may be on an expander, for the bus and for the backlight. */
#ifndef TEXTLCD_GPIO_LINE_H
#define TEXTLCD_GPIO_LINE_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>

/*
 * Return the level at an output's pin, or a negative errno. Some expanders' drivers report a
 * failure only through gpiolib's calls for arrays.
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
static inline int textlcd_line_force_output(struct gpio_desc *line, bool level)
{
	return gpiod_direction_input(line) ?: gpiod_direction_output(line, level);
}

int textlcd_line_error(struct device *dev, const char *name, unsigned int index, int err);
struct gpio_desc *devm_textlcd_line_get_optional(struct device *dev, const char *name,
						 enum gpiod_flags flags);

#endif
