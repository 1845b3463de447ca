/* SPDX-License-Identifier: GPL-2.0-only */
/* The supply and the reset line of a controller that makes its own drive voltage. */
#ifndef TEXTLCD_POWER_H
#define TEXTLCD_POWER_H

#include "glass/model.h"

struct device;

int devm_textlcd_power_on(struct textlcd_part *part, struct device *dev);

#endif
