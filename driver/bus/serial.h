/* SPDX-License-Identifier: GPL-2.0-only */
/* A bus to a controller that takes whole bytes on SPI, with RS on a line of its own. */
#ifndef TEXTLCD_SERIAL_H
#define TEXTLCD_SERIAL_H

#include "bus.h"

/**
 * struct textlcd_serial - one controller on SPI
 * @bus: for the layers above
 * @send: set RS, transfer one byte, and return 0 or a negative errno; it may sleep
 * @ready_at: when the controller has finished all that it was sent
 */
struct textlcd_serial {
	struct textlcd_bus bus;
	int (*send)(struct textlcd_serial *serial, bool rs, u8 byte);
	u64 ready_at;
};

void textlcd_serial_init(struct textlcd_serial *serial,
			 int (*send)(struct textlcd_serial *serial, bool rs, u8 byte));

#endif
