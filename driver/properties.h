/* SPDX-License-Identifier: GPL-2.0-only */
/* The device properties that a display has on any bus. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include "glass/model.h"
#include "screen/layout.h"

struct device;

/**
 * struct textlcd_properties - a node's properties, checked and with their defaults
 * @layout: the module's shape
 * @chips_fault: what to log if the size needs another number of controllers
 * @part: its controller
 * @rom: a TEXTLCD_ROM_*
 * @dialect: the &enum textlcd_dialect to start with
 * @backlight: the level to start with
 * @contrast: the level to start with
 * @wide: it has eight data lines
 * @readable: it may drive them
 */
struct textlcd_properties {
	struct textlcd_layout layout;
	const char *chips_fault;
	struct textlcd_part part;
	unsigned int rom;
	unsigned int dialect;
	u32 backlight;
	u32 contrast;
	bool wide;
	bool readable;
};

void textlcd_properties_init(struct textlcd_properties *props, const struct textlcd_model *model);
int textlcd_properties_read(struct textlcd_properties *props, struct device *dev);

#endif
