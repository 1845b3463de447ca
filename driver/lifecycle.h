/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the bus drivers meet the rest of the module. */
#ifndef TEXTLCD_LIFECYCLE_H
#define TEXTLCD_LIFECYCLE_H

#include <linux/platform_device.h>
#include <linux/pm.h>

#include "bus/bus.h"
#include "properties.h"

/**
 * enum textlcd_state - where a display is in its life
 * @TEXTLCD_SUSPENDED: nothing is painted and the light is off. Probe starts here too.
 * @TEXTLCD_RUNNING: frames are painted
 * @TEXTLCD_SHUT_DOWN: the glass, the light and the supply stay as they are, even at an unbind
 * @TEXTLCD_UNBOUND: the hardware is blank and given back, but files may still be open
 */
enum textlcd_state {
	TEXTLCD_SUSPENDED,
	TEXTLCD_RUNNING,
	TEXTLCD_SHUT_DOWN,
	TEXTLCD_UNBOUND,
};

/**
 * struct textlcd_switch - a switch for the backlight that is part of the bus
 * @set: switch it on or off unless it is so already, and return 0 or a negative errno
 */
struct textlcd_switch {
	int (*set)(struct textlcd_switch *output, bool on);
};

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
int devm_textlcd_add_release(struct device *dev, void (*release)(void *data), void *data);

/* The bus drivers. */
extern struct platform_driver textlcd_gpio_driver;

#endif
