// SPDX-License-Identifier: GPL-2.0-only
/* Messages to and from one I2C chip, within what its adapter takes. Plain C. */
#include "i2c_link.h"

/* A byte takes eight clocks on the wire, and its acknowledge a ninth. */
#define BYTE_BITS	9
/* The speed to assume where it is not known. A slower bus only makes the waits longer. */
#define DEFAULT_HZ	400000
/* A speed outside these limits is a mistake in the firmware's tables. */
#define BUS_MIN_HZ	100
#define BUS_MAX_HZ	5000000
/* On a bus below 100 kHz, messages get shorter so that none takes longer than this. */
#define MESSAGE_MAX_NS	5500000
/* But they stay long enough for one character to a backpack. */
#define SLOW_BUS_LENGTH	4
/* A length is too long only if it fails this often, so that noise cannot slow an adapter. */
#define STRIKES_MAX	3

/**
 * textlcd_i2c_link_limit() - set a link's speed and its longest message
 * @link: the link
 * @bus_hz: the speed of the bus, or 0 if it is not known
 * @max_length: the longest message that the adapter declares, or 0 if it declares none
 */
void textlcd_i2c_link_limit(struct textlcd_i2c_link *link, u32 bus_hz, unsigned int max_length)
{
	if (bus_hz < BUS_MIN_HZ || bus_hz > BUS_MAX_HZ)
		bus_hz = DEFAULT_HZ;

	link->byte_ns = NSEC_PER_SEC / bus_hz * BYTE_BITS;
	/* The address takes a byte too. */
	link->max_length = clamp_t(u32, MESSAGE_MAX_NS / link->byte_ns, SLOW_BUS_LENGTH + 1,
				   TEXTLCD_I2C_MAX_LENGTH + 1) - 1;
	if (max_length)
		link->max_length = min(link->max_length, max_length);
	link->ceiling = link->max_length;
}

/* Bisect between the longest message that has worked and the shortest that was too long. */
static void bisect_max_length(struct textlcd_i2c_link *link, unsigned int shortest)
{
	link->strikes = 0;
	if (link->too_long)
		link->max_length = max_t(unsigned int, shortest,
					 (link->longest_sent + link->too_long) / 2);
}

/*
 * End a transfer that has worked, or whose failure cannot be due to its length. Two failures
 * in a row mean an outage. A loose contact may have been mistaken for a limit just before, so
 * restart the search.
 */
static void end_transfer(struct textlcd_i2c_link *link, struct textlcd_bus *bus, int ret)
{
	if (ret < 0)
		link->strikes = 0;
	if (ret < 0 && link->failing) {
		link->too_long = 0;
		link->max_length = link->ceiling;
	}
	link->failing = ret < 0;
	textlcd_bus_fail_io(bus, ret);
}

/**
 * textlcd_i2c_link_send() - write one message
 * @link: the link
 * @bus: where a failure is recorded
 * @bytes: the message
 * @count: its length, which is at most @link->max_length
 * @shortest: the shortest message that is of any use to the caller
 *
 * Some adapters have a limit that they do not declare, and the link learns it. A CP2112
 * refuses a longer message before it sends any of it. A CH341A fails with the error of a bad
 * wire, and part of the message may have reached the pins. So if a message fails that is
 * longer than any that has gone through, @bus gets the error TEXTLCD_MAYBE_TOO_LONG.
 *
 * Return: false if the message was refused whole. @link->max_length is then smaller, and
 * the caller must send the same bytes again in shorter messages.
 */
bool textlcd_i2c_link_send(struct textlcd_i2c_link *link, struct textlcd_bus *bus,
			   const u8 *bytes, unsigned int count, unsigned int shortest)
{
	int ret = link->send(link, bytes, count);
	bool refused = ret == -EINVAL || ret == -EOPNOTSUPP || ret == -EMSGSIZE;
	bool no_answer = ret == -ENXIO || ret == -EREMOTEIO;

	if (!ret && count > link->longest_sent) {
		link->longest_sent = count;
		bisect_max_length(link, shortest);
	}
	if (!ret || no_answer || count <= max_t(unsigned int, link->longest_sent, shortest)) {
		end_transfer(link, bus, ret);
		return true;
	}

	if (refused || ++link->strikes == STRIKES_MAX) {
		link->too_long = count;
		bisect_max_length(link, shortest);
	}
	if (!refused)
		textlcd_bus_fail(bus, TEXTLCD_MAYBE_TOO_LONG);

	return !refused;
}

/* Read one byte. After a failure the result is 0. */
u8 textlcd_i2c_link_receive(struct textlcd_i2c_link *link, struct textlcd_bus *bus)
{
	int ret;

	if (bus->error)
		return 0;

	ret = link->receive(link);
	end_transfer(link, bus, ret);

	return max(ret, 0);
}
