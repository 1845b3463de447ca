// SPDX-License-Identifier: GPL-2.0-only
/* textlcd: HD44780-compatible character displays. This file registers the bus drivers. */
#include <linux/module.h>

#include "wiring/i2c_driver.h"
#include "wiring/spi_driver.h"

/* An alias reserves a number only for a node that one of the bus drivers would bind to. */
static const struct device_driver *const drivers[] = {
	&textlcd_gpio_driver.driver,
#if IS_REACHABLE(CONFIG_I2C)
	&textlcd_i2c_driver.driver,
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&textlcd_spi_driver.driver,
#endif
	NULL
};

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_devices_init(drivers);
	if (ret)
		return ret;

	ret = platform_driver_register(&textlcd_gpio_driver);
	if (ret)
		goto exit_devices;

	ret = textlcd_i2c_register();
	if (ret)
		goto unregister_gpio;

	ret = textlcd_spi_register();
	if (ret)
		goto unregister_i2c;

	return 0;

unregister_i2c:
	textlcd_i2c_unregister();
unregister_gpio:
	platform_driver_unregister(&textlcd_gpio_driver);
exit_devices:
	textlcd_devices_exit();

	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_spi_unregister();
	textlcd_i2c_unregister();
	platform_driver_unregister(&textlcd_gpio_driver);
	textlcd_devices_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character displays on GPIO, I2C and SPI");
MODULE_VERSION(TEXTLCD_VERSION);
MODULE_LICENSE("GPL");
