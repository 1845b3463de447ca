// SPDX-License-Identifier: GPL-2.0-only
/* Requesting a GPIO line, and saying why that has failed. */
#include "gpio_line.h"
#include "lifecycle.h"
#include "wiring/pinmux.h"

/* Say why entry @index of @name-gpios could not be requested, and return @err. */
int textlcd_line_error(struct device *dev, const char *name, unsigned int index, int err)
{
	if (err == -EINVAL && textlcd_explain_taken_pin(dev, name, index))
		return err;

	return dev_err_probe(dev, err, "%s-gpios: entry %u%s\n", name, index,
			     err == -EBUSY ? " is used twice, or by another device" :
					     ": cannot get this GPIO");
}

static void textlcd_line_put(void *line)
{
	gpiod_put(line);
}

/* Return the line @name-gpios, NULL if there is no such property, or an error that is logged. */
struct gpio_desc *devm_textlcd_line_get_optional(struct device *dev, const char *name,
						 enum gpiod_flags flags)
{
	struct gpio_desc *line = gpiod_get_optional(dev, name, flags);
	int err;

	if (IS_ERR(line))
		return ERR_PTR(textlcd_line_error(dev, name, 0, PTR_ERR(line)));

	err = line ? devm_textlcd_add_release(dev, textlcd_line_put, line) : 0;

	return err ? ERR_PTR(err) : line;
}
