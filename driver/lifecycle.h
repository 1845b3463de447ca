/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the bus drivers meet the rest of the module. */
#ifndef TEXTLCD_LIFECYCLE_H
#define TEXTLCD_LIFECYCLE_H

#include <linux/platform_device.h>
#include <linux/pm.h>

#include "bus/bus.h"
#include "light/output.h"
#include "properties.h"

/**
 * struct textlcd_wiring - what a bus driver hands over
 * @bus: the way to the controllers
 * @light: a switch for the backlight that is not a GPIO line; or NULL
 * @failure: what to log if the host cannot drive that bus
 */
struct textlcd_wiring {
	struct textlcd_bus *bus;
	struct textlcd_switch *light;
	const char *failure;
};

extern const struct dev_pm_ops textlcd_pm_ops;

int textlcd_devices_init(const struct device_driver *const *drivers);
void textlcd_devices_exit(void);
int textlcd_probe(struct device *dev, const struct textlcd_properties *props,
		  const struct textlcd_wiring *wiring);
void textlcd_shutdown(struct device *dev);

/* The bus drivers. */
extern struct platform_driver textlcd_gpio_driver;

#endif
