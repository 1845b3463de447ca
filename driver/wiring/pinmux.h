/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a pin that the device tree gives both to a display and to another function. */
#ifndef TEXTLCD_PINMUX_H
#define TEXTLCD_PINMUX_H

#include <linux/types.h>

struct device;

int textlcd_check_pinmux(struct device *dev, bool refuse);
bool textlcd_explain_taken_pin(struct device *dev, const char *name, unsigned int index);

#endif
