/* SPDX-License-Identifier: GPL-2.0-only */
/* A bus to a controller that speaks I2C itself, as the AiP31068 does. */
#ifndef TEXTLCD_AIP31068_H
#define TEXTLCD_AIP31068_H

#include "i2c_link.h"

/* A control byte and one more. */
#define TEXTLCD_AIP31068_MIN_LENGTH	2
/* No datasheet gives a limit. One library reports that 40 bytes fail, and that 20 work. */
#define TEXTLCD_AIP31068_BURST		20

/**
 * struct textlcd_aip31068 - a burst of bytes that are all data or all instructions
 * @bus: for the layers above
 * @link: to the chip
 * @data: the burst is data
 * @length: of @burst
 * @burst: the bytes that are not yet sent
 * @last_execution_ns: how long the last of them takes
 * @ready_at: when the controller has finished all that was sent
 */
struct textlcd_aip31068 {
	struct textlcd_bus bus;
	struct textlcd_i2c_link *link;

	bool data;
	unsigned int length;
	u8 burst[TEXTLCD_AIP31068_BURST];
	u32 last_execution_ns;
	u64 ready_at;
};

/* The link must take messages of TEXTLCD_AIP31068_MIN_LENGTH. */
void textlcd_aip31068_init(struct textlcd_aip31068 *aip, struct textlcd_i2c_link *link);

#endif
