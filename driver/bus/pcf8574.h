/* SPDX-License-Identifier: GPL-2.0-only */
/* A bus through the port of a PCF8574, as on the usual I2C backpack. */
#ifndef TEXTLCD_PCF8574_H
#define TEXTLCD_PCF8574_H

#include "i2c_link.h"

#define TEXTLCD_PCF8574_PINS		8
#define TEXTLCD_PCF8574_DATA_PINS	4

/**
 * struct textlcd_pcf8574_map - the port's bit for each of the module's pins; 0 for none
 * @rs: RS
 * @rw: R/W
 * @enable: E of each controller
 * @data: DB4 to DB7
 *
 * The bus leaves the port's other bits 0. Its link may put the backlight's in.
 */
struct textlcd_pcf8574_map {
	u8 rs;
	u8 rw;
	u8 enable[TEXTLCD_MAX_CHIPS];
	u8 data[TEXTLCD_PCF8574_DATA_PINS];
};

/**
 * struct textlcd_pcf8574 - a stream of port bytes
 * @bus: for the layers above
 * @link: to the chip
 * @map: how the module is wired to it
 * @nibble_bits: the bits of the port for each value of DB4 to DB7
 * @port: the last byte that was put into the stream
 * @length: of @message
 * @message: the bytes that are not yet sent
 * @counted_at: the time up to which @owed_ns has been counted down between messages
 * @owed_ns: how long each controller is still busy when @port has reached the pins
 * @grace_ns: how much of that time may be left when E rises for a write
 */
struct textlcd_pcf8574 {
	struct textlcd_bus bus;
	struct textlcd_i2c_link *link;
	struct textlcd_pcf8574_map map;
	u8 nibble_bits[BIT(TEXTLCD_PCF8574_DATA_PINS)];

	u8 port;
	unsigned int length;
	u8 message[TEXTLCD_I2C_MAX_LENGTH];
	u64 counted_at;
	u32 owed_ns[TEXTLCD_MAX_CHIPS];
	u32 grace_ns[TEXTLCD_MAX_CHIPS];
};

void textlcd_pcf8574_init(struct textlcd_pcf8574 *pcf, struct textlcd_i2c_link *link,
			  const struct textlcd_pcf8574_map *map, bool readable);
u8 textlcd_pcf8574_hold(const struct textlcd_pcf8574 *pcf, u8 pins);

#endif
