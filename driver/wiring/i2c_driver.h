/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C driver, and the chips that it drives. */
#ifndef TEXTLCD_I2C_DRIVER_H
#define TEXTLCD_I2C_DRIVER_H

#include <linux/i2c.h>

#include "bus/i2c_link.h"
#include "lifecycle.h"

/**
 * struct textlcd_client - a link through the kernel's I2C core
 * @link: for the bus
 * @client: the chip
 * @buffer: for one message at a time. An adapter may hand it to DMA, so it is allocated apart.
 */
struct textlcd_client {
	struct textlcd_i2c_link link;
	struct i2c_client *client;
	u8 *buffer;
};

extern struct i2c_driver textlcd_i2c_driver;

#if IS_REACHABLE(CONFIG_I2C)
static inline int textlcd_i2c_register(void)
{
	return i2c_add_driver(&textlcd_i2c_driver);
}

static inline void textlcd_i2c_unregister(void)
{
	i2c_del_driver(&textlcd_i2c_driver);
}
#else
static inline int textlcd_i2c_register(void)
{
	return 0;
}

static inline void textlcd_i2c_unregister(void)
{
}
#endif

/* This reads the node's properties, and fills in @wiring. */
int devm_textlcd_backpack_init(struct textlcd_client *chip, struct textlcd_properties *props,
			       struct textlcd_wiring *wiring);

#endif
