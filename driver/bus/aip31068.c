// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus to a controller that speaks I2C itself. Plain C.
 *
 * A message is a control byte and then whole instructions or characters (ST7032 datasheet, pp.
 * 12-13; for the AiP31068 the only source is other libraries). The chip does not stretch the
 * clock, so two bytes can share a message only if the first executes while the second is on the
 * wire. That holds at 100 kHz, but not at 400. The chip cannot be read, and one user reports that
 * a read can hang it.
 */
#include "aip31068.h"

/* In the control byte: the rest of the message is data, not instructions. */
#define CONTROL_RS	0x40
/* The address and the control byte, during which the last instruction can still be executing. */
#define LEAD_BYTES	2

static struct textlcd_aip31068 *to_aip31068(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_aip31068, bus);
}

static void flush(struct textlcd_aip31068 *aip)
{
	u8 message[1 + TEXTLCD_AIP31068_BURST] = { aip->data ? CONTROL_RS : 0 };
	u32 lead_ns = LEAD_BYTES * aip->link->byte_ns;
	unsigned int count, sent = 0;

	if (!aip->length)
		return;

	if (aip->ready_at > lead_ns)
		textlcd_bus_sleep_until(&aip->bus, aip->ready_at - lead_ns);
	while (sent < aip->length && !aip->bus.error) {
		count = min(aip->length - sent, aip->link->max_length - 1);
		memcpy(message + 1, aip->burst + sent, count);
		if (textlcd_i2c_link_send(aip->link, &aip->bus, message, 1 + count,
					  TEXTLCD_AIP31068_MIN_LENGTH))
			sent += count;
	}
	aip->length = 0;
	aip->ready_at = textlcd_now() + aip->last_execution_ns;
}

static void put(struct textlcd_aip31068 *aip, bool data, u8 byte, u32 execution_ns)
{
	if (data != aip->data || aip->length == ARRAY_SIZE(aip->burst) ||
	    aip->last_execution_ns > aip->link->byte_ns)
		flush(aip);

	aip->data = data;
	aip->burst[aip->length++] = byte;
	aip->last_execution_ns = execution_ns;
}

/* A control byte alone tells whether the chip is there, and gives it nothing to do. */
static void aip31068_reset(struct textlcd_bus *bus)
{
	struct textlcd_aip31068 *aip = to_aip31068(bus);
	u8 control = 0;

	aip->length = 0;
	textlcd_i2c_link_send(aip->link, bus, &control, 1, 1);
}

static void aip31068_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_exec kind,
			   u8 byte)
{
	put(to_aip31068(bus), kind == TEXTLCD_EXEC_DATA, byte, bus->worst_ns[kind]);
}

static void aip31068_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte, u32 wait_ns)
{
	put(to_aip31068(bus), false, byte, wait_ns);
}

static void aip31068_wait(struct textlcd_bus *bus, unsigned int chip)
{
	struct textlcd_aip31068 *aip = to_aip31068(bus);

	flush(aip);
	textlcd_bus_sleep_until(bus, aip->ready_at);
}

static const struct textlcd_bus_ops aip31068_ops = {
	.reset = aip31068_reset,
	.write = aip31068_write,
	.strobe = aip31068_strobe,
	.wait = aip31068_wait,
};

void textlcd_aip31068_init(struct textlcd_aip31068 *aip, struct textlcd_i2c_link *link)
{
	*aip = (struct textlcd_aip31068) {
		.bus = { .ops = &aip31068_ops, .wide = true },
		.link = link,
	};
}
