// SPDX-License-Identifier: GPL-2.0-only
/* One controller: its instructions and its address counter. Plain C. */
#include "controller.h"

/* tADD, which is 1.5 oscillator periods (HD44780U datasheet, Figure 10), at 270 kHz. */
#define ADDRESS_LAG_NS		5556

/* The waits after the first and second Function Set: HD44780U datasheet, Figures 23 and 24. */
#define WAKE_FIRST_NS		4100000
#define WAKE_SECOND_NS		100000
/* An instruction's 38 us, scaled from TEXTLCD_DATASHEET_HZ to TEXTLCD_MIN_HZ. */
#define SLOWEST_INSTRUCTION_NS	206000

/*
 * Where a readable bus does not poll, the status is read after this many bytes.
 * That is 22 ms behind an expander at 100 kHz, which leaves time to report a
 * dead module within 100 ms.
 */
#define CHECK_BYTES		24

/* A cell in both line modes, whose address has two different nibbles. */
#define TEST_ADDRESS		(HD_DDRAM | 0x12)

/* This also gives @bus the execution times. */
void textlcd_controller_init(struct textlcd_controller *ctl, struct textlcd_bus *bus,
			     unsigned int chip, const struct textlcd_part *part)
{
	enum textlcd_exec kind;

	*ctl = (struct textlcd_controller) {
		.bus = bus,
		.chip = chip,
		.part = *part,
		.cells = part->three_rows ? 3 * part->model->third_cells : TEXTLCD_CELLS,
		.lag_ns = textlcd_part_scale(part, ADDRESS_LAG_NS),
	};
	for (kind = 0; kind < TEXTLCD_EXEC_KINDS; kind++) {
		bus->worst_ns[kind] = textlcd_part_worst_ns(part, kind);
		bus->usual_ns[kind] = part->model->datasheet_ns[kind];
	}
	textlcd_controller_powered(ctl);
}

/* The module may have been given power just now. */
void textlcd_controller_powered(struct textlcd_controller *ctl)
{
	ctl->not_before = textlcd_now() + TEXTLCD_POWER_UP_MS * NSEC_PER_MSEC;
}

static void sleep_for(struct textlcd_controller *ctl, u32 ns)
{
	textlcd_bus_sleep_until(ctl->bus, textlcd_now() + ns);
}

/**
 * textlcd_controller_finish() - wait for the last instruction, and check the result
 * @ctl: the controller
 *
 * On a readable bus this compares the address counter with where it should
 * be. A lost or false strobe, or a reset, leaves it somewhere else.
 */
void textlcd_controller_finish(struct textlcd_controller *ctl)
{
	u8 mask = ctl->address & HD_DDRAM ? HD_DDRAM - 1 : HD_CGRAM - 1;
	bool lagging = ctl->lagging;
	u8 status;

	textlcd_bus_wait(ctl->bus, ctl->chip);
	ctl->lagging = false;
	ctl->unchecked = 0;
	if (!ctl->bus->readable)
		return;

	if (lagging)
		sleep_for(ctl, ctl->lag_ns);
	textlcd_bus_poll(ctl->bus, ctl->chip, &status);
	if (ctl->address && (status ^ ctl->address) & mask)
		textlcd_bus_fail(ctl->bus, -EPROTO);
}

static void send(struct textlcd_controller *ctl, enum textlcd_exec kind, u8 byte)
{
	struct textlcd_bus *bus = ctl->bus;

	if (bus->readable && !bus->polls && ctl->unchecked >= CHECK_BYTES)
		textlcd_controller_finish(ctl);
	textlcd_bus_write(bus, ctl->chip, kind, byte);
	if (bus->error)
		return;

	ctl->lagging = kind == TEXTLCD_EXEC_DATA;
	ctl->unchecked++;
	ctl->bytes++;
}

/* Send an instruction that takes the usual time and sets no address. */
static void command(struct textlcd_controller *ctl, u8 instruction)
{
	send(ctl, TEXTLCD_EXEC_INSTRUCTION, instruction);
}

static struct textlcd_start plan_start(const struct textlcd_controller *ctl, bool cold)
{
	struct textlcd_start start = {
		.part = &ctl->part,
		.settings = ctl->settings,
		.cold = cold,
		.function = HD_FUNCTION | (ctl->bus->wide ? HD_FUNCTION_8_BIT : 0) | ctl->function,
	};

	if (ctl->part.model->start)
		ctl->part.model->start(&start);

	return start;
}

static void send_start(struct textlcd_controller *ctl, const struct textlcd_start *start)
{
	unsigned int i;

	command(ctl, start->function);
	for (i = 0; i < start->length; i++)
		command(ctl, start->instructions[i]);
}

/* Send @ctl->settings, if this model has any. */
void textlcd_controller_send_settings(struct textlcd_controller *ctl)
{
	struct textlcd_start start = plan_start(ctl, false);

	if (ctl->part.model->start)
		send_start(ctl, &start);
}

/* Shift the display the shorter way round. Both amounts are cells to the left. */
void textlcd_controller_shift(struct textlcd_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int line = hd_line_cells(ctl->function);
	unsigned int left = (to + line - from) % line;
	unsigned int steps = min(left, line - left);
	u8 instruction = steps == left ? HD_SHIFT_LEFT : HD_SHIFT_RIGHT;

	while (steps--)
		command(ctl, instruction);
}

void textlcd_controller_switch(struct textlcd_controller *ctl, u8 switches)
{
	command(ctl, HD_DISPLAY | switches);
	ctl->switches = switches;
}

static void hide_cursor(struct textlcd_controller *ctl)
{
	if (ctl->switches & ~TEXTLCD_DISPLAY_ON)
		textlcd_controller_switch(ctl, ctl->switches & TEXTLCD_DISPLAY_ON);
}

static void set_address(struct textlcd_controller *ctl, u8 address)
{
	/* Check the counter first, because a new address would hide that it had gone wrong. */
	if (ctl->bus->readable && ctl->address)
		textlcd_controller_finish(ctl);
	/* If a glitch had chosen the other table, a CGRAM address would set booster or gain. */
	if (ctl->part.model->has_tables && !(address & HD_DDRAM))
		command(ctl, plan_start(ctl, false).function);
	command(ctl, address);
	ctl->address = address;
}

void textlcd_controller_seek(struct textlcd_controller *ctl, u8 address)
{
	if (address != ctl->address)
		set_address(ctl, address);
}

/* Where the address counter goes after a data transfer, or 0 if that is unsure. */
static u8 next_address(const struct textlcd_controller *ctl)
{
	unsigned int cell;

	if (!ctl->address)
		return 0;
	if (!(ctl->address & HD_DDRAM))
		return ctl->address + 1 < HD_CGRAM + HD_CGRAM_SIZE ? ctl->address + 1 : 0;

	cell = hd_address_cell(ctl->function, ctl->address & ~HD_DDRAM) + 1;
	if (ctl->part.model->long_lines && cell % hd_line_cells(ctl->function) == 0)
		return 0;
	return HD_DDRAM | hd_cell_address(ctl->function, cell % TEXTLCD_CELLS);
}

void textlcd_controller_write(struct textlcd_controller *ctl, u8 address, u8 byte)
{
	if (ctl->cells < TEXTLCD_CELLS && address >= (HD_DDRAM | ctl->cells))
		return;

	hide_cursor(ctl);
	textlcd_controller_seek(ctl, address);
	send(ctl, TEXTLCD_EXEC_DATA, byte);
	ctl->address = next_address(ctl);
}

/* Read @count bytes, all from one line of display RAM or from CGRAM. */
void textlcd_controller_read(struct textlcd_controller *ctl, u8 address, u8 *bytes,
			     unsigned int count)
{
	hide_cursor(ctl);
	/* A read is valid only after an address set or another read. */
	set_address(ctl, address);
	while (count--) {
		*bytes++ = textlcd_bus_read(ctl->bus, ctl->chip, true);
		ctl->lagging = true;
		ctl->address = next_address(ctl);
	}
	textlcd_controller_finish(ctl);
	ctl->address = 0;
}

/**
 * textlcd_controller_seek_test_address() - let the next check detect a fault
 * @ctl: the controller
 *
 * An address with two equal nibbles reads the same from a controller that is
 * out of step or in 8-bit mode, and 0 also from one that was reset or is not
 * there at all. Move away from such an address.
 */
void textlcd_controller_seek_test_address(struct textlcd_controller *ctl)
{
	u8 counter = ctl->address & ~HD_DDRAM;

	if (!ctl->bus->readable)
		return;
	if (!(ctl->address & HD_DDRAM) || counter >> 4 == (counter & 0xf)) {
		hide_cursor(ctl);
		set_address(ctl, TEST_ADDRESS);
	}
}

/* Set the cursor and the display switches as in @image, and wait until that is done. */
void textlcd_controller_restore_cursor(struct textlcd_controller *ctl,
				       const struct textlcd_image *image)
{
	/* A cursor that cannot be seen is not worth an instruction. */
	if (textlcd_image_shows_cursor(image))
		textlcd_controller_seek(ctl, textlcd_cell_address(ctl, image->cursor));
	if (ctl->switches != image->display)
		textlcd_controller_switch(ctl, image->display);
	textlcd_controller_finish(ctl);
}

/*
 * Send one strobe while the bus width is unknown. The busy flag cannot be read yet, so on a
 * readable bus wait long enough for a module that is slower than its stated clock.
 */
static void blind_strobe(struct textlcd_controller *ctl, u8 byte, u32 ns)
{
	if (ctl->bus->readable)
		ns = max_t(u32, ns, SLOWEST_INSTRUCTION_NS);
	textlcd_bus_strobe(ctl->bus, ctl->chip, byte,
			   max(ns, ctl->bus->worst_ns[TEXTLCD_EXEC_INSTRUCTION]));
}

/*
 * Go from any state to 8-bit mode, by "Initializing by Instruction" in the HD44780U datasheet
 * (Figures 23 and 24). If @cold, the sequence is the datasheet's.
 *
 * Otherwise it has two more strobes of our own. A healthy controller on a 4-bit bus would take the
 * first two nibbles for a Function Set with one line, which briefly blanks the second row. So we
 * insert a nibble that keeps the line count, and add a strobe at the end to make up for it. The
 * nibble's two spare bits are set, so that it cannot start a Home or select a 4-bit bus. A
 * controller that was just powered on would run that nibble as a Set Address, but the line count
 * must be set before any other instruction (p. 27).
 */
static void synchronise(struct textlcd_controller *ctl, u8 function_set, bool cold)
{
	u8 wake = function_set | HD_FUNCTION_8_BIT;

	/* This may complete a Home whose first half the controller holds. */
	blind_strobe(ctl, wake, max_t(u32, WAKE_FIRST_NS, ctl->bus->worst_ns[TEXTLCD_EXEC_HOME]));
	if (!cold && !ctl->bus->wide)
		blind_strobe(ctl, (wake | 3) << 4, WAKE_SECOND_NS);
	blind_strobe(ctl, wake, WAKE_SECOND_NS);
	blind_strobe(ctl, wake, 0);
	if (!cold)
		blind_strobe(ctl, wake, 0);
}

static void synchronise_by_zeros(struct textlcd_controller *ctl)
{
	unsigned int i;

	/* A glitch may have ended the last frame with a Clear. */
	sleep_for(ctl, ctl->bus->worst_ns[TEXTLCD_EXEC_HOME]);
	for (i = 0; i < ctl->part.model->zero_strobes; i++)
		blind_strobe(ctl, 0, 0);
}

/**
 * textlcd_controller_restart() - bring a controller in any state to a known one
 * @ctl: the controller
 * @function: the TEXTLCD_FUNCTION_* bits to set
 * @cold: there is nothing on the glass to protect
 *
 * Afterwards it counts upwards. If @cold, it is also switched off and cleared, as in the
 * HD44780U datasheet's Figure 23. Otherwise its RAM, its shift and its display switches are not
 * touched, so that a healthy display does not flicker.
 */
void textlcd_controller_restart(struct textlcd_controller *ctl, u8 function, bool cold)
{
	struct textlcd_start start;

	ctl->function = function;
	ctl->address = 0;
	start = plan_start(ctl, cold);
	textlcd_bus_wait(ctl->bus, ctl->chip);
	textlcd_bus_sleep_until(ctl->bus, ctl->not_before);

	if (ctl->part.model->zero_strobes)
		synchronise_by_zeros(ctl);
	else
		synchronise(ctl, start.function, cold);
	blind_strobe(ctl, start.function, 0);

	send_start(ctl, &start);
	if (cold && ctl->part.model->settle_ms) {
		textlcd_bus_wait(ctl->bus, ctl->chip);
		sleep_for(ctl, ctl->part.model->settle_ms * NSEC_PER_MSEC);
	}
	if (cold) {
		textlcd_controller_switch(ctl, 0);
		send(ctl, TEXTLCD_EXEC_HOME, HD_CLEAR);
	}
	command(ctl, HD_ENTRY | HD_ENTRY_INCREMENT);
}

/*
 * Undo any shift. The display switches are always sent first, which repairs them too. Not every
 * clone resets its address counter for a Home, so the address is then unknown.
 */
void textlcd_controller_home(struct textlcd_controller *ctl)
{
	textlcd_controller_switch(ctl, ctl->switches & TEXTLCD_DISPLAY_ON);
	send(ctl, TEXTLCD_EXEC_HOME, HD_HOME);
	ctl->address = 0;
}
