/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of a parallel bus, on gpiolib. */
#ifndef TEXTLCD_GPIO_BUS_H
#define TEXTLCD_GPIO_BUS_H

#include <linux/gpio/consumer.h>

#include "bus/parallel.h"
#include "properties.h"

/**
 * struct textlcd_lines - a bus and the GPIOs behind it
 * @par: the bus
 * @line: by &enum textlcd_line; NULL where nothing is wired
 * @answering: a bit for each line that may be on an expander, if those can be read
 * @reading_back: the same, if reading them also gives the levels that were set
 */
struct textlcd_lines {
	struct textlcd_parallel par;
	struct gpio_desc *line[TEXTLCD_LINES];
	unsigned long answering;
	unsigned long reading_back;
};

int devm_textlcd_lines_init(struct textlcd_lines *lines, struct device *dev,
			    const struct textlcd_properties *props);

#endif
