/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages to and from one I2C chip, for the buses that are built on them. */
#ifndef TEXTLCD_I2C_LINK_H
#define TEXTLCD_I2C_LINK_H

#include "bus.h"

/*
 * The longest message. It takes 5.5 ms at 100 kHz, which is all that another chip
 * on the bus has to wait, and Linux's hid-cp2112 driver takes up to 61 bytes.
 */
#define TEXTLCD_I2C_MAX_LENGTH	60

/**
 * struct textlcd_i2c_link - one chip on an I2C adapter
 * @send: write one message, and return 0 or the adapter's error
 * @receive: read one byte, and return it or the adapter's error
 * @byte_ns: the least time that a byte takes on the wire
 * @max_length: of the next message
 * @ceiling: what @max_length starts as
 * @longest_sent: the length of the longest message that has gone through
 * @too_long: the shortest length that was too long for the adapter; 0 if none
 * @strikes: how many messages longer than @longest_sent have failed since it last grew
 * @failing: the last transfer failed, and not for its length
 */
struct textlcd_i2c_link {
	int (*send)(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int count);
	int (*receive)(struct textlcd_i2c_link *link);
	u32 byte_ns;
	unsigned int max_length;
	u8 ceiling;
	u8 longest_sent;
	u8 too_long;
	u8 strikes;
	bool failing;
};

void textlcd_i2c_link_limit(struct textlcd_i2c_link *link, u32 bus_hz, unsigned int max_length);
bool textlcd_i2c_link_send(struct textlcd_i2c_link *link, struct textlcd_bus *bus,
			   const u8 *bytes, unsigned int count, unsigned int shortest);
u8 textlcd_i2c_link_receive(struct textlcd_i2c_link *link, struct textlcd_bus *bus);

#endif
