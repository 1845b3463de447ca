// SPDX-License-Identifier: GPL-2.0-only
/* A bus to a controller that takes whole bytes on SPI, and cannot be read. Plain C. */
#include "serial.h"

static struct textlcd_serial *to_serial(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_serial, bus);
}

static void serial_wait(struct textlcd_bus *bus, unsigned int chip)
{
	textlcd_bus_sleep_until(bus, to_serial(bus)->ready_at);
}

static void serial_send(struct textlcd_bus *bus, bool rs, u8 byte, u32 execution_ns)
{
	struct textlcd_serial *serial = to_serial(bus);

	serial_wait(bus, 0);
	textlcd_bus_fail_io(bus, serial->send(serial, rs, byte));
	serial->ready_at = textlcd_now() + execution_ns;
}

/* There is nothing to do, because chip select has ended whatever a failure cut short. */
static void serial_reset(struct textlcd_bus *bus)
{
}

static void serial_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_exec kind,
			 u8 byte)
{
	serial_send(bus, kind == TEXTLCD_EXEC_DATA, byte, bus->worst_ns[kind]);
}

static void serial_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte, u32 wait_ns)
{
	serial_send(bus, false, byte, wait_ns);
}

static const struct textlcd_bus_ops serial_ops = {
	.reset = serial_reset,
	.write = serial_write,
	.strobe = serial_strobe,
	.wait = serial_wait,
};

void textlcd_serial_init(struct textlcd_serial *serial,
			 int (*send)(struct textlcd_serial *serial, bool rs, u8 byte))
{
	*serial = (struct textlcd_serial) {
		.bus = { .ops = &serial_ops, .wide = true },
		.send = send,
	};
}
