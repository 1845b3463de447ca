/* SPDX-License-Identifier: GPL-2.0-only */
/* What an ST7032 or ST7036 has beside its bus: a supply, a reset line, and its glass. */
#ifndef TEXTLCD_WIRING_SITRONIX_H
#define TEXTLCD_WIRING_SITRONIX_H

#include "properties.h"

int devm_textlcd_sitronix_init(struct textlcd_properties *props, struct device *dev);

#endif
