// SPDX-License-Identifier: GPL-2.0-only
/* The SPI driver, for an ST7032 or ST7036. Each byte is one transfer, and RS is a GPIO. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "bus/serial.h"
#include "gpio_line.h"
#include "lifecycle.h"
#include "pinmux.h"
#include "power.h"
#include "spi_driver.h"

/* The clock must be low for 160 ns (tSLW: ST7032 datasheet, p. 45; ST7036 datasheet, p. 55). */
#define MAX_HZ		3000000
/* Chip select is held after the last clock edge (tCSH, same pages). RS needs only 250 ns. */
#define HOLD_NS		350

/**
 * struct spi_chip - one chip
 * @serial: the bus to it
 * @spi: the chip
 * @rs: its RS
 * @byte: the buffer. A controller may hand it to DMA, so it is allocated apart.
 */
struct spi_chip {
	struct textlcd_serial serial;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u8 *byte;
};

static int textlcd_spi_send(struct textlcd_serial *serial, bool rs, u8 byte)
{
	struct spi_chip *self = container_of(serial, struct spi_chip, serial);
	struct spi_transfer transfer = {
		.tx_buf = self->byte,
		.len = 1,
		.speed_hz = min_not_zero(self->spi->max_speed_hz, (u32)MAX_HZ),
		.delay = { HOLD_NS, SPI_DELAY_UNIT_NSECS },
	};
	unsigned long level = rs;

	*self->byte = byte;

	/* On older kernels only the array form has a result at all. */
	return gpiod_set_array_value_cansleep(1, &self->rs, NULL, &level) ?:
	       spi_sync_transfer(self->spi, &transfer, 1);
}

static int textlcd_spi_probe(struct spi_device *spi)
{
	const struct textlcd_model *model = device_get_match_data(&spi->dev);
	struct textlcd_wiring wiring = { .failure = "cannot send on SPI" };
	struct device *dev = &spi->dev;
	struct textlcd_properties props;
	struct spi_chip *self;

	if (!model)
		return dev_err_probe(dev, -ENODEV, "needs a node in the device tree\n");

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;

	self->byte = devm_kmalloc(dev, 1, GFP_KERNEL);
	if (!self->byte)
		return -ENOMEM;

	textlcd_check_pinmux(dev, false);
	self->rs = devm_textlcd_line_get_optional(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR_OR_NULL(self->rs))
		return PTR_ERR_OR_ZERO(self->rs) ?: textlcd_line_error(dev, "rs", 0, -ENOENT);

	self->spi = spi;
	textlcd_serial_init(&self->serial, textlcd_spi_send);
	wiring.bus = &self->serial.bus;
	textlcd_properties_init(&props, model);
	props.wide = true;

	return devm_textlcd_power_on(&props.part, dev) ?:
	       textlcd_properties_read(&props, dev) ?:
	       textlcd_probe(dev, &props, &wiring);
}

static void textlcd_spi_shutdown(struct spi_device *spi)
{
	textlcd_shutdown(&spi->dev);
}

static const struct of_device_id textlcd_spi_of_match[] = {
	{ .compatible = "sitronix,st7032", .data = &textlcd_models[TEXTLCD_ST7032] },
	{ .compatible = "sitronix,st7036", .data = &textlcd_models[TEXTLCD_ST7036] },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_spi_of_match);

/* The SPI core asks for a module by these names, even for a node of the device tree. */
static const struct spi_device_id textlcd_spi_ids[] = {
	{ .name = "st7032" },
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, textlcd_spi_ids);

struct spi_driver textlcd_spi_driver = {
	.probe = textlcd_spi_probe,
	.shutdown = textlcd_spi_shutdown,
	.id_table = textlcd_spi_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
