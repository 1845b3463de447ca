// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver, for a module whose pins are on GPIO lines. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "gpio_bus.h"
#include "lifecycle.h"
#include "pinmux.h"

static int count_lines(struct device *dev, const char *name)
{
	return max(gpiod_count(dev, name), 0);
}

static int read_bus(struct textlcd_properties *props, struct device *dev)
{
	int data = count_lines(dev, "data");
	int enable = count_lines(dev, "enable");
	int rw = count_lines(dev, "rw");

	props->wide = data == 8;
	props->layout.chips = enable;
	props->chips_fault = enable == 2 ? "enable-gpios: must be 1 line, unless there are 4 rows" :
		"enable-gpios: must be 2 lines for 4 rows of more than 20 columns";
	props->readable = device_property_read_bool(dev, "hit,bus-readable");

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: must be 4 or 8 lines, not %d\n",
				     data);
	if (enable < 1 || enable > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: must be 1 or 2 lines, not %d\n",
				     enable);
	if (count_lines(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios: must be 1 line\n");
	if (rw != 1 && device_property_present(dev, "rw-gpios"))
		return dev_err_probe(dev, -EINVAL, "rw-gpios: must be 1 line, or absent\n");
	if (props->readable && !rw)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable: needs rw-gpios\n");

	return 0;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct textlcd_wiring wiring = { .failure = "cannot set a GPIO" };
	struct device *dev = &pdev->dev;
	struct textlcd_properties props;
	struct textlcd_lines *lines;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	wiring.bus = &lines->par.bus;
	/* A device that was bound through driver_override has no match data. */
	textlcd_properties_init(&props, device_get_match_data(dev) ?:
					&textlcd_models[TEXTLCD_HD44780U]);

	return read_bus(&props, dev) ?:
	       textlcd_properties_read(&props, dev) ?:
	       textlcd_check_pinmux(dev, true) ?:
	       devm_textlcd_lines_init(lines, dev, &props) ?:
	       textlcd_probe(dev, &props, &wiring);
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &textlcd_models[TEXTLCD_HD44780U] },
	{ .compatible = "winstar,ws0010", .data = &textlcd_models[TEXTLCD_WS0010] },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

struct platform_driver textlcd_gpio_driver = {
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_gpio_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
