// SPDX-License-Identifier: GPL-2.0-only
/* A bus of separate lines: strobes, their edge times, and the busy flag. Plain C. */
#include "parallel.h"

/*
 * Edge times in ns. Those with a symbol are from the HD44780U datasheet, p. 49, which is for its
 * lowest supply. MARGIN_NS is our own: a spin can be short by one tick of its counter, 52 ns on a
 * Raspberry Pi 3, and an edge takes time to rise on jumper wires.
 */
#define MARGIN_NS	80
/* tAS: RS and R/W before E rises. */
#define SETUP_NS	(60 + MARGIN_NS)
/* PWEH: E high. This also covers data set-up (tDSW, 195) and read access (tDDR, 360). */
#define HIGH_NS		(450 + MARGIN_NS)
/* tAH: RS, R/W and data after E falls. Between two nibbles, LOW_NS covers this. */
#define HOLD_NS		(20 + MARGIN_NS)
/* E low, from the PC2002 module's datasheet. It matters if an interrupt has stretched E high. */
#define LOW_NS		(230 + MARGIN_NS)
/* From one rise of E to the next. tcycE is 1000, but one 16x4 module is reported to need more. */
#define CYCLE_NS	(1200 + MARGIN_NS)
/* If raising E takes longer than this, assume that writes to the pins are being posted. */
#define POSTED_NS	1500
/* One fast strobe does not show that writes are no longer posted. Flush for this many more. */
#define FLUSH_STROBES	4
/* If an interrupt keeps E high for this long, the PCIe link may have begun to save power. */
#define LINK_IDLE_NS		4000

/*
 * A line that takes longer than this to set is on an expander. Polling the busy flag there would
 * take longer than the instructions themselves, and writes are not posted.
 */
#define FAST_LINE_NS	15000
/* Any one strobe can be held up, so lines count as slow only after this many slow ones. */
#define SLOW_STROBES	16

/* By others' reports, one edition of the ST7066U datasheet wants this wait before a poll. */
#define LATE_POLL_NS		80000
/*
 * The pace is how long we sleep before a poll. A poll that comes too early costs a second sleep,
 * so the pace rises in large steps and sinks in small ones: about one poll in 64 is early.
 */
#define PACE_RISE_DIVISOR	32
#define PACE_SINK_DIVISOR	2048
/* A sleep shorter than this costs more CPU than it saves. */
#define PACE_MIN_NS		10000

/*
 * An expander is checked after this many bytes. That is at most 45 ms at 100 kHz,
 * which leaves time to report a dead one within 100 ms.
 */
#define CHECK_BYTES		24

#define RS	BIT(TEXTLCD_LINE_RS)
#define RW	BIT(TEXTLCD_LINE_RW)
#define E(chip)	BIT(TEXTLCD_LINE_E + (chip))

static struct textlcd_parallel *to_parallel(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_parallel, bus);
}

/* Set the lines in @mask, and keep them so for @ns. */
static void force_lines(struct textlcd_parallel *par, unsigned int mask, unsigned int levels,
			unsigned int ns)
{
	if (par->bus.error || !mask)
		return;

	par->levels = (par->levels & ~mask) | (levels & mask);
	textlcd_bus_fail_io(&par->bus, par->lines->set(par, mask, levels));
	if (ns)
		textlcd_spin(ns);
}

/* Set only those lines in @mask that change, because on an expander each call is a transfer. */
static void set_lines(struct textlcd_parallel *par, unsigned int mask, unsigned int levels,
		      unsigned int ns)
{
	force_lines(par, mask & (par->levels ^ levels), levels, ns);
}

/*
 * Read a line back to flush posted writes, so that an edge time starts when its edge has reached
 * the pin. A Raspberry Pi 5 reaches its pins over PCIe. While that link wakes, writes pile up and
 * then come out 200 ns apart (raspberrypi/linux pull request 6279), whatever time lay between
 * them. Hold times need no flush, as they are shorter than that.
 */
static void flush_posted_writes(struct textlcd_parallel *par)
{
	if (par->lines->flush && !par->bus.error && par->slow_strobes < SLOW_STROBES)
		par->lines->flush(par);
}

static void set_address(struct textlcd_parallel *par, unsigned int levels)
{
	if ((par->levels & (RS | RW)) == levels)
		return;

	set_lines(par, RS | RW, levels, 0);
	flush_posted_writes(par);
	textlcd_spin(SETUP_NS);
}

/* Some SoCs mark their own fast pins as sleeping, so measure instead. */
static void classify_lines(struct textlcd_parallel *par, u64 set_ns)
{
	if (set_ns <= FAST_LINE_NS) {
		par->fast = true;
		par->slow_strobes = 0;
		par->bus.polls = par->bus.readable && !par->timed;
	} else if (par->slow_strobes < SLOW_STROBES) {
		par->slow_strobes++;
	}
}

/*
 * Data counts only as E falls, so it may change as E rises. That makes a
 * strobe two transfers to an expander instead of three.
 */
static void e_rise(struct textlcd_parallel *par, unsigned int chip, unsigned int mask, u8 data)
{
	/* Time only strobes that change data, because E may be the one fast line of the bus. */
	bool telling = mask & (par->levels ^ data);
	u64 now = textlcd_now();

	if (now < par->rise_after) {
		textlcd_spin(par->rise_after - now);
		now = par->rise_after;
	}
	set_lines(par, E(chip) | mask, E(chip) | data, 0);
	if (!par->fast && telling && !par->bus.error)
		classify_lines(par, max(textlcd_now(), now) - now);
	flush_posted_writes(par);
	par->rose_at = textlcd_now();
	par->rise_after = par->rose_at + CYCLE_NS;
	if (par->rose_at > now + POSTED_NS && par->slow_strobes < SLOW_STROBES)
		par->flush_strobes = FLUSH_STROBES;
	textlcd_spin(HIGH_NS);
}

static void e_fall(struct textlcd_parallel *par, unsigned int chip)
{
	set_lines(par, E(chip), 0, 0);
}

/* E has just fallen. Keep it low for LOW_NS, even if the next strobe follows at once. */
static void time_e_low(struct textlcd_parallel *par)
{
	u64 now = textlcd_now();

	if (par->flush_strobes || now - par->rose_at > LINK_IDLE_NS) {
		par->flush_strobes -= !!par->flush_strobes;
		flush_posted_writes(par);
		now = textlcd_now();
	}
	par->rise_after = max(par->rise_after, now + LOW_NS);
}

/* Take the data lines back. R/W must be low by now. */
static void drive_data_lines(struct textlcd_parallel *par, u8 data)
{
	unsigned int mask = textlcd_data_lines(&par->bus);

	if (par->bus.error || !par->released)
		return;

	par->levels = (par->levels & ~mask) | (data & mask);
	textlcd_bus_fail_io(&par->bus, par->lines->drive(par, data));
	if (!par->bus.error)
		par->released = false;
}

/* A 4-bit bus carries only the high nibble of @data. */
static void write_strobe(struct textlcd_parallel *par, unsigned int chip, bool rs, u8 data)
{
	set_address(par, rs ? RS : 0);
	drive_data_lines(par, data);
	e_rise(par, chip, textlcd_data_lines(&par->bus), data);
	e_fall(par, chip);
}

/* Make the data lines inputs and raise R/W. A caller with time to spare can do this early. */
void textlcd_parallel_prepare_read(struct textlcd_parallel *par, bool rs)
{
	if (!par->bus.error && !par->released) {
		par->released = true;
		textlcd_bus_fail_io(&par->bus, par->lines->release(par));
	}
	set_address(par, (rs ? RS : 0) | RW);
}

static u8 read_strobe(struct textlcd_parallel *par, unsigned int chip)
{
	int data;

	if (par->bus.error)
		return 0;

	e_rise(par, chip, 0, 0);
	data = par->lines->get(par);
	e_fall(par, chip);
	time_e_low(par);
	textlcd_bus_fail_io(&par->bus, data);

	return data & textlcd_data_lines(&par->bus);
}

static void note_busy(struct textlcd_pending *pending, enum textlcd_exec kind, u32 worst_ns)
{
	pending->kind = kind;
	pending->since = textlcd_now();
	pending->until = pending->since + worst_ns;
}

/* Sleep for the execution time learnt so far, poll the busy flag, and adjust that time. */
static void wait_for_flag(struct textlcd_parallel *par, unsigned int chip)
{
	struct textlcd_pending *pending = &par->pending[chip];
	u32 *pace = &pending->pace_ns[pending->kind];
	struct textlcd_bus *bus = &par->bus;
	unsigned int misses;
	u8 status;

	if (!*pace)
		*pace = bus->usual_ns[pending->kind];

	textlcd_parallel_prepare_read(par, false);
	textlcd_bus_sleep_until(bus, pending->since +
				     max_t(u32, *pace, bus->poll_late ? LATE_POLL_NS : 0));
	misses = textlcd_bus_poll(bus, chip, &status);
	/* A late poll that finds the controller ready says nothing about its pace. */
	if (bus->error || (bus->poll_late && !misses))
		return;

	if (misses)
		*pace += misses * (*pace / PACE_RISE_DIVISOR);
	else
		*pace -= *pace / PACE_SINK_DIVISOR;
	*pace = clamp_t(u32, *pace, PACE_MIN_NS, bus->worst_ns[pending->kind]);
}

static void wait_ready(struct textlcd_bus *bus, unsigned int chip)
{
	struct textlcd_parallel *par = to_parallel(bus);
	struct textlcd_pending *pending = &par->pending[chip];

	if (!pending->until)
		return;

	if (bus->polls && pending->kind != TEXTLCD_EXEC_KINDS)
		wait_for_flag(par, chip);
	else
		textlcd_bus_sleep_until(bus, pending->until);
	if (!bus->error)
		pending->until = 0;
}

static void check_expander(struct textlcd_parallel *par)
{
	if (par->lines->check && !par->bus.error)
		textlcd_bus_fail_io(&par->bus, par->lines->check(par));
	par->unchecked = 0;
}

static void parallel_wait(struct textlcd_bus *bus, unsigned int chip)
{
	if (to_parallel(bus)->unchecked)
		check_expander(to_parallel(bus));
	wait_ready(bus, chip);
}

/* Lower E first. If R/W fell while E was high, a read would become a write. */
static void parallel_reset(struct textlcd_bus *bus)
{
	struct textlcd_parallel *par = to_parallel(bus);
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		par->pending[chip].kind = TEXTLCD_EXEC_KINDS;

	force_lines(par, E(0) | E(1), 0, HOLD_NS);
	force_lines(par, RS | RW, 0, 0);
	flush_posted_writes(par);
	textlcd_spin(SETUP_NS);
	drive_data_lines(par, 0);
	force_lines(par, textlcd_data_lines(bus), 0, 0);
	if (par->lines->reinit_outputs && !bus->error)
		textlcd_bus_fail_io(bus, par->lines->reinit_outputs(par));
}

static void parallel_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_exec kind,
			   u8 byte)
{
	struct textlcd_parallel *par = to_parallel(bus);

	wait_ready(bus, chip);
	if (bus->error)
		return;

	write_strobe(par, chip, kind == TEXTLCD_EXEC_DATA, byte);
	if (!bus->wide) {
		time_e_low(par);
		write_strobe(par, chip, kind == TEXTLCD_EXEC_DATA, byte << 4);
	}
	textlcd_spin(HOLD_NS);
	note_busy(&par->pending[chip], kind, bus->worst_ns[kind]);

	/* A readable bus finds a dead expander by its reads of the status. */
	if (!bus->readable && ++par->unchecked == CHECK_BYTES)
		check_expander(par);
}

static void parallel_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte, u32 wait_ns)
{
	struct textlcd_parallel *par = to_parallel(bus);

	wait_ready(bus, chip);
	write_strobe(par, chip, false, byte);
	textlcd_spin(HOLD_NS);
	note_busy(&par->pending[chip], TEXTLCD_EXEC_KINDS, wait_ns);
}

static u8 parallel_read(struct textlcd_bus *bus, unsigned int chip, bool data)
{
	struct textlcd_parallel *par = to_parallel(bus);
	u8 byte;

	if (data)
		wait_ready(bus, chip);

	textlcd_parallel_prepare_read(par, data);
	byte = read_strobe(par, chip);
	if (!bus->wide)
		byte |= read_strobe(par, chip) >> 4;
	textlcd_spin(HOLD_NS);
	if (data)
		note_busy(&par->pending[chip], TEXTLCD_EXEC_DATA, bus->worst_ns[TEXTLCD_EXEC_DATA]);

	return byte;
}

static const struct textlcd_bus_ops parallel_ops = {
	.reset = parallel_reset,
	.write = parallel_write,
	.strobe = parallel_strobe,
	.read = parallel_read,
	.wait = parallel_wait,
};

/* Every line must be a low output by the time that the bus is first used. */
void textlcd_parallel_init(struct textlcd_parallel *par, const struct textlcd_line_ops *lines,
			   bool wide, bool readable)
{
	*par = (struct textlcd_parallel) {
		.bus = { .ops = &parallel_ops, .wide = wide, .readable = readable },
		.lines = lines,
	};
}
