/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus moves bytes to and from a module's controllers, and waits for them.
 *
 * Each way of wiring a module is one file behind this interface. It decides for
 * itself whether a wait is a sleep, a poll of the busy flag or an idle byte.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include "clock.h"

/* The busy flag, in the status register above the address counter. */
#define TEXTLCD_STATUS_BUSY	0x80

/*
 * The message may have been too long for the adapter. Retry with shorter ones, starting with a
 * repair. This is not a fault, and a bus returns it only a few times in a row.
 */
#define TEXTLCD_MAYBE_TOO_LONG	(-E2BIG)

/* The kinds of byte that differ in their execution time. */
enum textlcd_exec {
	TEXTLCD_EXEC_INSTRUCTION,
	TEXTLCD_EXEC_DATA,
	TEXTLCD_EXEC_HOME,	/* or Clear */
	TEXTLCD_EXEC_KINDS
};

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - one way of wiring a module
 * @reset: make the wiring idle, whatever state a failure has left it in.
 *	It fails if a chip that should answer does not.
 * @write: send a byte once the controller is ready. It is data for
 *	TEXTLCD_EXEC_DATA, and otherwise an instruction. The bus may hold it back
 *	until the next @read or @wait.
 * @strobe: like @write for an instruction, but for a controller whose bus width
 *	is in doubt. It makes one transfer, so a 4-bit bus sends only the high
 *	nibble. The controller then gets the given time, whatever its busy flag says.
 * @read: read data once the controller is ready, or read the status at once.
 *	It is called only if the bus is readable.
 * @wait: return when the controller has finished all that it was sent
 *
 * All of them may sleep. They report a failure with textlcd_bus_fail_io(), and are
 * not called again until @reset.
 */
struct textlcd_bus_ops {
	void (*reset)(struct textlcd_bus *bus);
	void (*write)(struct textlcd_bus *bus, unsigned int chip, enum textlcd_exec kind, u8 byte);
	void (*strobe)(struct textlcd_bus *bus, unsigned int chip, u8 byte, u32 wait_ns);
	u8 (*read)(struct textlcd_bus *bus, unsigned int chip, bool data);
	void (*wait)(struct textlcd_bus *bus, unsigned int chip);
};

/**
 * struct textlcd_bus - the way to one module; one context uses it at a time
 * @ops: the wiring
 * @wide: a transfer carries 8 bits, not 4
 * @readable: the module may be read
 * @polls: the wiring reads the busy flag before each byte
 * @worst_ns: the longest execution time for each &enum textlcd_exec
 * @usual_ns: the execution times of a typical module
 * @poll_late: do not read the busy flag until any module's would be valid
 * @error: the first failure since textlcd_bus_reset(). While it is set the bus
 *	does nothing, so that a protocol needs to check it only at its end.
 *
 * The wiring sets the first four members, and the bus's user the next three.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	bool wide;
	bool readable;
	bool polls;

	u32 worst_ns[TEXTLCD_EXEC_KINDS];
	u32 usual_ns[TEXTLCD_EXEC_KINDS];
	bool poll_late;

	int error;
};

/* Record @error if it is negative, unless an earlier error has been recorded. */
static inline void textlcd_bus_fail(struct textlcd_bus *bus, int error)
{
	if (error < 0 && !bus->error)
		bus->error = error;
}

/* Record an error of the wiring. Codes that have a special meaning on a bus become -EIO. */
static inline void textlcd_bus_fail_io(struct textlcd_bus *bus, int error)
{
	if (error == -ETIMEDOUT || error == -EPROTO || error == TEXTLCD_MAYBE_TOO_LONG)
		error = -EIO;
	textlcd_bus_fail(bus, error);
}

static inline void textlcd_bus_sleep_until(struct textlcd_bus *bus, u64 deadline)
{
	if (!bus->error)
		textlcd_sleep_until(deadline);
}

static inline void textlcd_bus_reset(struct textlcd_bus *bus)
{
	bus->error = 0;
	bus->ops->reset(bus);
}

static inline void textlcd_bus_write(struct textlcd_bus *bus, unsigned int chip,
				     enum textlcd_exec kind, u8 byte)
{
	if (!bus->error)
		bus->ops->write(bus, chip, kind, byte);
}

static inline void textlcd_bus_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte,
				      u32 wait_ns)
{
	if (!bus->error)
		bus->ops->strobe(bus, chip, byte, wait_ns);
}

static inline void textlcd_bus_wait(struct textlcd_bus *bus, unsigned int chip)
{
	if (!bus->error)
		bus->ops->wait(bus, chip);
}

u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool data);
unsigned int textlcd_bus_poll(struct textlcd_bus *bus, unsigned int chip, u8 *status);

#endif
