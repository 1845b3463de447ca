// SPDX-License-Identifier: GPL-2.0-only
/* Wires that are stuck, loose or shorted, as single strobes and levels show them. */
#include "symptoms.h"
#include "trials.h"

/* For a weak pull-up to lift a long wire. */
#define SETTLE_NS	NSEC_PER_MSEC
/* Longer than any edge time, and than half of any cycle of E. */
#define EDGE_NS		NSEC_PER_USEC
/* For a read of RAM, on the slowest module that the parameters can describe. */
#define READ_JOB_NS	(TEXTLCD_MAX_INSTRUCTION_US * NSEC_PER_USEC)
/* This many reads take the address counter through all of its values. */
#define COUNTER_VALUES	0x80

#define UPPER_DATA	0xf0

#define STUCK_HIGH	"is stuck high: look for a loose wire, or a short to VDD."

static void drive(const struct wiring *wiring, unsigned int mask, unsigned int levels)
{
	wiring->port->drive(wiring, mask, levels);
	textlcd_spin(EDGE_NS);
}

/* With E low, let go of the data lines, and give RS and R/W these levels. */
static void listen_with(const struct wiring *wiring, unsigned int levels)
{
	drive(wiring, enable_lines(wiring), 0);
	wiring->port->release(wiring, data_lines(wiring));
	drive(wiring, RS | RW, levels);
	pause_for(SETTLE_NS);
}

static unsigned int low_lines(const struct wiring *wiring, unsigned int mask)
{
	return ~wiring->port->sense(wiring, mask) & mask;
}

static void blame(const struct wiring *wiring, unsigned int lines, const char *fault)
{
	unsigned int line;

	for_each_line(line, lines)
		printf("%s (%s) %s\n", line_names[line].signal, describe_pin(wiring, line), fault);
}

/*
 * Of the control lines in @mask, those whose pins do not take the @level that they are
 * given. Not every GPIO chip can read an output back, so RS must show that this one can.
 */
static unsigned int stuck_at_port(const struct wiring *wiring, unsigned int mask, bool level)
{
	unsigned int line, stuck = 0;
	bool can_tell;

	listen_with(wiring, RS);
	can_tell = !low_lines(wiring, RS);
	drive(wiring, RS, 0);
	if (!can_tell || !low_lines(wiring, RS))
		return 0;

	for_each_line(line, mask) {
		drive(wiring, BIT(line), level << line);
		stuck |= wiring->port->sense(wiring, BIT(line)) ^ level << line;
		drive(wiring, BIT(line), 0);
	}

	return stuck;
}

/* A module drives the data lines only while both R/W and E are high. */
static bool enable_falls(const struct wiring *wiring, unsigned int resting_low)
{
	unsigned int stuck = enable_lines(wiring);

	listen_with(wiring, RW);
	if (!(low_lines(wiring, data_lines(wiring)) & ~resting_low))
		return true;

	if (chips_of(wiring) > 1)
		stuck = stuck_at_port(wiring, stuck, false);
	blame(wiring, stuck, STUCK_HIGH);
	if (!stuck)
		puts("One of the two controllers is always enabled. --walk shows which.");

	return false;
}

/*
 * With R/W low the module must not answer a strobe. One that does not gets a
 * function set before E falls, which is how the datasheet begins in any case.
 */
static bool rw_falls(const struct wiring *wiring, unsigned int resting_low, u8 function)
{
	u8 wake = HD_FUNCTION | HD_FUNCTION_8_BIT | function;
	unsigned int enable, nibble, answer;

	for_each_line(enable, enable_lines(wiring)) {
		/* One nibble of the status can be all ones, but the busy flag is in the other. */
		for (nibble = 0; nibble < 2; nibble++) {
			listen_with(wiring, 0);
			drive(wiring, BIT(enable), BIT(enable));
			answer = low_lines(wiring, data_lines(wiring)) & ~resting_low;
			if (!answer)
				drive(wiring, data_lines(wiring), wake);
			drive(wiring, BIT(enable), 0);
			pause_for(ANY_INSTRUCTION_NS);

			if (answer) {
				blame(wiring, RW, STUCK_HIGH);
				return false;
			}
		}
	}

	return true;
}

/* Pull down each data line in turn, and see whether another follows. */
static bool no_shorts(const struct wiring *wiring)
{
	bool good = true;
	unsigned int line, other;

	for_each_line(line, data_lines(wiring)) {
		listen_with(wiring, 0);
		drive(wiring, BIT(line), 0);
		for_each_line(other, low_lines(wiring, data_lines(wiring)) & ~(BIT(line + 1) - 1)) {
			printf("%s (%s) is shorted to %s (%s).\n", line_names[line].signal,
			       describe_pin(wiring, line), line_names[other].signal,
			       describe_pin(wiring, other));
			good = false;
		}
	}

	return good;
}

/**
 * struct survey - what reads alone show of a controller, in whatever mode it is
 * @seen_low: the data lines that were ever low in its status
 * @restless: its status changed while only the status was read
 * @counts: its status changed while its RAM was read
 */
struct survey {
	unsigned int seen_low;
	bool restless, counts;
};

static unsigned int read_strobe(const struct wiring *wiring, unsigned int chip, bool data)
{
	unsigned int low;

	drive(wiring, RS, data ? RS : 0);
	drive(wiring, E(chip), E(chip));
	low = low_lines(wiring, data_lines(wiring));
	drive(wiring, E(chip), 0);
	if (data)
		pause_for(READ_JOB_NS);

	return low;
}

/*
 * Read the status again and again, with or without reads of @data in between, and
 * return whether it changed. Strobes go in pairs, so that a controller in 4-bit
 * mode gives its nibbles in the same order each time.
 */
static bool status_changes(const struct wiring *wiring, unsigned int chip, bool data,
			   unsigned int *seen_low)
{
	unsigned int i, first, second, before = 0;
	bool changed = false;

	for (i = 0; i < COUNTER_VALUES; i++) {
		first = read_strobe(wiring, chip, false);
		second = read_strobe(wiring, chip, false);
		*seen_low |= first | second;
		changed |= i && before != (first << DATA_LINES | second);
		before = first << DATA_LINES | second;
		if (data) {
			read_strobe(wiring, chip, true);
			read_strobe(wiring, chip, true);
		}
	}

	return changed;
}

static struct survey survey(const struct wiring *wiring, unsigned int chip)
{
	struct survey result = {};

	listen_with(wiring, RW);
	pause_for(ANY_INSTRUCTION_NS);
	result.restless = status_changes(wiring, chip, false, &result.seen_low);
	result.counts = status_changes(wiring, chip, true, &result.seen_low);
	/* In 8-bit mode a pair of reads is two steps, which leaves the counter's lowest bit. */
	read_strobe(wiring, chip, true);
	result.seen_low |= read_strobe(wiring, chip, false);

	return result;
}

static void report_silence(const struct wiring *wiring)
{
	unsigned int stuck = stuck_at_port(wiring, RW | enable_lines(wiring), true);

	puts("No module answers.");
	blame(wiring, stuck, "is stuck low: look for a short to ground.");
	if (!stuck)
		puts("Reading cannot tell why. Run lcdwire with --walk and without busy,\n"
		     "and measure at the module.");
}

/* Left alone, every data line is pulled up. */
static void report_resting_low(const struct wiring *wiring, unsigned int low)
{
	/* With both R/W and E stuck high, it is the module that pulls them down. */
	unsigned int stuck = stuck_at_port(wiring, RW | enable_lines(wiring), false);

	if (stuck)
		blame(wiring, stuck, STUCK_HIGH);
	else if (low == data_lines(wiring))
		puts("No module is there, or it has no power: all data lines are low.\n"
		     "Check VSS (module pin 1) and VDD (pin 2).");
	else if (survey(wiring, 0).seen_low & ~low)
		blame(wiring, low, "is stuck low: look for a short to ground, or a loose wire.");
	else
		/* It may be the module that holds them low, so they are not named. */
		report_silence(wiring);
}

/* The checks that need no working module, and never drive a line against it. */
bool safe_to_write(const struct wiring *wiring)
{
	struct textlcd_layout layout = wiring_layout(wiring);
	unsigned int low;

	listen_with(wiring, 0);
	low = low_lines(wiring, data_lines(wiring));
	if (!enable_falls(wiring, low) || !rw_falls(wiring, low, textlcd_layout_function(&layout)))
		return false;
	if (low)
		report_resting_low(wiring, low);

	return !low && no_shorts(wiring);
}

/*
 * Earlier tries can have left an address of all ones, or one in CGRAM, where the counter
 * shows least. Three strobes make a whole instruction even if half of one is held.
 */
static void rewind_counter(const struct wiring *wiring, unsigned int chip)
{
	struct textlcd_controller ctl;
	unsigned int i;

	start_controller(wiring, &ctl, chip, TEXTLCD_HD44780U);
	textlcd_bus_reset(ctl.bus);
	for (i = 0; i < 3; i++)
		textlcd_bus_strobe(ctl.bus, chip, HD_DDRAM, ANY_INSTRUCTION_NS);
}

/* Name the wire that keeps a module from working, if reads can single one out. */
bool find_dead_wire(const struct wiring *wiring)
{
	struct textlcd_controller ctl;
	struct survey found, second;
	unsigned int chip, silent, high;

	for (chip = 0; chip < chips_of(wiring); chip++)
		rewind_counter(wiring, chip);
	found = survey(wiring, 0);
	second = chips_of(wiring) > 1 ? survey(wiring, 1) : found;
	silent = found.seen_low ? 1 : 0;

	if (!found.seen_low && !second.seen_low) {
		report_silence(wiring);
		return true;
	}
	/* A controller that works shows that all the wires which the two share are sound. */
	if ((!found.seen_low || !second.seen_low) && controller_works(wiring, &ctl, !silent)) {
		blame(wiring, E(silent),
		      "reaches no controller: look for a loose wire, or a short.");
		return true;
	}
	if (!found.seen_low)
		found = second;

	/*
	 * Only RS tells a read of the status from a read of RAM. Of two lines among
	 * DB4-7 that work, at least one would have shown the address counter moving.
	 */
	if (found.restless || (!found.counts && hweight8(found.seen_low & UPPER_DATA) > 1)) {
		printf("Check RS (%s): the module does not see it change.\n"
		       "Look for a loose wire, or a short.\n",
		       describe_pin(wiring, TEXTLCD_LINE_RS));
		return true;
	}

	/* A fault among DB4-7 can keep the module in 4-bit mode, where it leaves DB0-3 alone. */
	high = found.counts ? data_lines(wiring) & ~found.seen_low : 0;
	blame(wiring, high & UPPER_DATA ?: high, STUCK_HIGH);

	return high;
}
