// SPDX-License-Identifier: GPL-2.0-only
/* Reading from a controller, on any bus. Plain C. */
#include "bus.h"

/* We add half to the longest busy period, a power-on reset's 10 ms (HD44780U datasheet, p. 23). */
#define BUSY_TIMEOUT_NS		(15 * NSEC_PER_MSEC)
/* The gap between polls doubles within these limits, so that a stuck flag costs little CPU. */
#define POLL_GAP_MIN_NS		2500
#define POLL_GAP_MAX_NS		250000

/* Read data or the status. After a failure the result is 0. */
u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool data)
{
	u8 byte;

	if (!bus->readable)
		textlcd_bus_fail(bus, -EOPNOTSUPP);
	if (bus->error)
		return 0;

	byte = bus->ops->read(bus, chip, data);

	return bus->error ? 0 : byte;
}

/* Read the status until the busy flag is clear, and return how often it was set. */
unsigned int textlcd_bus_poll(struct textlcd_bus *bus, unsigned int chip, u8 *status)
{
	u64 now = textlcd_now();
	u64 timeout = now + BUSY_TIMEOUT_NS;
	u32 gap = POLL_GAP_MIN_NS;
	unsigned int misses = 0;

	/* The time is taken before each read, so that being preempted cannot cause a timeout. */
	while ((*status = textlcd_bus_read(bus, chip, false)) & TEXTLCD_STATUS_BUSY) {
		if (now > timeout)
			textlcd_bus_fail(bus, -ETIMEDOUT);
		textlcd_bus_sleep_until(bus, textlcd_now() + gap);
		gap = min_t(u32, 2 * gap, POLL_GAP_MAX_NS);
		now = textlcd_now();
		misses++;
	}

	return misses;
}
