/* SPDX-License-Identifier: GPL-2.0-only */
/* The SPI driver. */
#ifndef TEXTLCD_SPI_DRIVER_H
#define TEXTLCD_SPI_DRIVER_H

#include <linux/spi/spi.h>

extern struct spi_driver textlcd_spi_driver;

static inline int textlcd_spi_register(void)
{
	return IS_ENABLED(CONFIG_SPI_MASTER) ? spi_register_driver(&textlcd_spi_driver) : 0;
}

static inline void textlcd_spi_unregister(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&textlcd_spi_driver);
}

#endif
