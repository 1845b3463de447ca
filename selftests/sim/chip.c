// SPDX-License-Identifier: GPL-2.0-only
/* The inside of a simulated controller: registers, RAM and instructions. */
#include "sim.h"

#define US		1000ULL
#define RESET_US	10000
/* What "initializing by instruction" allows the first two function sets. */
#define FIRST_SET_US	4100
#define SECOND_SET_US	100

void sim_chip_power_on(struct sim_chip *chip, const struct sim_profile *profile, __u64 now)
{
	unsigned int i;

	memset(chip, 0, sizeof(*chip));
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = 37 * i + 11;
	chip->eight_bit = 1;
	chip->increment = 1;
	chip->dark = profile->ws0010;
	chip->bias = 0x04;
	chip->contrast = 0x20;
	chip->gain = 2;
	chip->busy_until = now + RESET_US * US;
}

static __u64 at_clock(const struct sim *sim, __u32 sheet_us)
{
	/* Three bits of an ST7032's bias instruction set its oscillator. */
	bool slowed = sim->profile.sitronix == 7032 && !(sim->chip[0].bias & 0x04);

	return sheet_us * US * sim->profile.sheet_khz / (slowed ? sim->khz * 2 / 3 : sim->khz);
}

static __u64 job_ns(const struct sim *sim, __u32 sheet_us)
{
	return sim->job_us ? sim->job_us * US : at_clock(sim, sheet_us);
}

static void work(struct sim_chip *chip, __u64 now, __u64 ns)
{
	chip->began_at = now;
	chip->busy_until = now + ns;
}

static bool busy(const struct sim *sim, const struct sim_chip *chip, __u64 now)
{
	return sim->stuck_busy || now < chip->busy_until;
}

/* Store something that a viewer could see. */
static void show(struct sim *sim, __u8 *where, __u8 value)
{
	sim->count.changes += *where != value;
	*where = value;
}

/* The index into ddram of @address, or -1 if it has no cell. */
int sim_chip_cell(const struct sim_chip *chip, int address)
{
	if (chip->thirds)
		return address <= 0x2f ? address : -1;
	if (!chip->two_lines)
		return address <= 0x4f ? address : -1;
	if ((address & 0x3f) > 0x27)
		return -1;
	return address & 0x40 ? address - 0x40 + 40 : address;
}

static void count(struct sim_chip *chip, bool up)
{
	__u8 last = chip->two_lines ? 0x67 : 0x4f;
	__u8 now = chip->counter;

	if (chip->in_cgram)
		chip->counter = (now + (up ? 1 : -1)) & 0x3f;
	else if (chip->thirds)
		chip->counter = (now + (up ? 1 : 0x2f)) % 0x30;
	else if (now == (up ? last : 0))
		chip->counter = up ? 0 : last;
	else if (chip->two_lines && now == (up ? 0x27 : 0x40))
		chip->counter = up ? 0x40 : 0x27;
	else
		chip->counter = (now + (up ? 1 : -1)) & 0x7f;
}

static void shift(struct sim *sim, struct sim_chip *chip, bool left)
{
	show(sim, &chip->shift, (chip->shift + (left ? 1 : 79)) % 80);
}

static void set_counter(struct sim_chip *chip, bool in_cgram, __u8 address)
{
	chip->in_cgram = in_cgram;
	chip->counter = address;
	chip->read_valid = 1;
}

static void function_set(struct sim *sim, struct sim_chip *chip, __u8 byte)
{
	if (!sim->strict_lines || !chip->has_run) {
		show(sim, &chip->two_lines, !!(byte & 0x08));
		show(sim, &chip->tall, (byte & 0x0c) == 0x04);
	}

	if (sim->profile.sitronix) {
		sim_sitronix_function_set(sim, chip, byte);
		return;
	}
	if (sim->profile.ws0010) {
		chip->eight_bit &= !!(byte & 0x10);
		chip->font_table = byte & 3;
		return;
	}

	chip->eight_bit = !!(byte & 0x10);
	if (chip->function_sets < 2)
		work(chip, chip->began_at,
		     (chip->function_sets++ ? SECOND_SET_US : FIRST_SET_US) * US);
}

static void cursor_or_shift(struct sim *sim, struct sim_chip *chip, __u8 byte)
{
	if (sim->profile.ws0010 && (byte & 3) == 3) {
		show(sim, &chip->graphic, !!(byte & 0x08));
		show(sim, &chip->dark, !(byte & 0x04));
	} else if (byte & 0x08) {
		shift(sim, chip, !(byte & 0x04));
	} else {
		count(chip, byte & 0x04);
		chip->read_valid = !chip->in_cgram;
	}
}

static void home(struct sim *sim, struct sim_chip *chip, bool clear)
{
	unsigned int i;

	work(chip, chip->began_at,
	     sim->clear_us ? sim->clear_us * US : at_clock(sim, sim->profile.clear_us));
	show(sim, &chip->shift, 0);
	if (!sim->keeps_address)
		set_counter(chip, false, 0);
	chip->read_valid = 0;
	if (!clear)
		return;

	for (i = 0; i < sizeof(chip->ddram); i++)
		show(sim, &chip->ddram[i], ' ');
	chip->increment = 1;
	sim->count.clears++;
}

static void time_upset(struct sim_upset *upset, __u64 now, bool is_upset)
{
	if (is_upset && !upset->since)
		upset->since = now;
	if (is_upset || !upset->since)
		return;

	upset->total_ns += now - upset->since;
	if (now - upset->since > upset->longest_ns)
		upset->longest_ns = now - upset->since;
	upset->since = 0;
}

/* Note what a viewer would have seen the cursor and the shift do. */
static void watch(struct sim *sim, const struct sim_chip *chip, __u64 now)
{
	const struct sim_chip *usual = &sim->at_zero;
	bool drawn = (chip->cursor || chip->blink) && !chip->in_cgram;

	if (chip != sim->chip)
		return;

	if (drawn) {
		sim->count.cursor_jumps += chip->counter != sim->cursor_was;
		sim->cursor_was = chip->counter;
	}
	time_upset(&sim->count.cursor, now,
		   (usual->cursor || usual->blink) && (!drawn || chip->counter != usual->counter));
	time_upset(&sim->count.shift, now, chip->shift % 40 != usual->shift % 40);
}

void sim_chip_instruction(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte)
{
	work(chip, now, job_ns(sim, sim->profile.instruction_us));
	if (sim->profile.sitronix && sim_sitronix_instruction(sim, chip, now, byte))
		return;

	if (byte & 0x80) {
		set_counter(chip, false, byte & 0x7f);
	} else if (byte & 0x40) {
		set_counter(chip, true, byte & 0x3f);
	} else if (byte & 0x20) {
		function_set(sim, chip, byte);
	} else if (byte & 0x10) {
		cursor_or_shift(sim, chip, byte);
	} else if (byte & 0x08) {
		sim->count.display_offs += chip->display && !(byte & 0x04);
		show(sim, &chip->display, !!(byte & 0x04));
		show(sim, &chip->cursor, !!(byte & 0x02));
		show(sim, &chip->blink, byte & 0x01);
	} else if (byte & 0x04) {
		chip->increment = !!(byte & 0x02);
		chip->shift_on_write = byte & 0x01;
	} else if (byte) {
		home(sim, chip, byte == 0x01);
	}
	chip->counter_before = chip->counter;
	chip->has_run |= (byte & 0xe0) != 0x20;
	watch(sim, chip, now);
}

static __u8 *addressed(struct sim_chip *chip)
{
	int cell = sim_chip_cell(chip, chip->counter);

	if (chip->in_cgram)
		return &chip->cgram[chip->counter];
	return cell < 0 ? NULL : &chip->ddram[cell];
}

static void end_transfer(struct sim *sim, struct sim_chip *chip, __u64 now)
{
	sim->count.cursor_moves += chip->cursor || chip->blink;
	sim->count.breach[SIM_NO_SUCH_CELL] += !addressed(chip);
	work(chip, now, job_ns(sim, sim->profile.data_us));
	chip->counter_before = chip->counter;
	count(chip, chip->increment);
	watch(sim, chip, now);
}

static void write_data(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte)
{
	if (addressed(chip))
		show(sim, addressed(chip), byte);
	if (chip->shift_on_write && !chip->in_cgram)
		shift(sim, chip, chip->increment);
	chip->read_valid = 0;
	end_transfer(sim, chip, now);
}

/* Five zero nibbles put a WS0010 back in 8-bit mode, and more keep it there. */
static bool resynchronises(struct sim *sim, struct sim_chip *chip, bool rs, __u8 lines)
{
	if (!sim->profile.ws0010 || rs || lines >> 4 || (chip->eight_bit && !chip->zeros)) {
		chip->zeros = 0;
		return false;
	}
	if (chip->zeros < 4) {
		chip->zeros++;
		return false;
	}

	chip->eight_bit = 1;
	chip->second_nibble = 0;
	return true;
}

/* E has fallen with R/W low. */
void sim_chip_write(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs, __u8 lines)
{
	if (busy(sim, chip, now)) {
		sim->count.breach[SIM_WHILE_BUSY]++;
		return;
	}
	if (resynchronises(sim, chip, rs, lines))
		return;

	if (!chip->eight_bit) {
		chip->second_nibble ^= 1;
		if (chip->second_nibble) {
			chip->held = lines & 0xf0;
			return;
		}
		lines = chip->held | lines >> 4;
	}

	if (rs) {
		sim->count.data++;
		write_data(sim, chip, now, lines);
	} else {
		sim->count.instructions++;
		sim_chip_instruction(sim, chip, now, lines);
	}
}

static __u8 status(const struct sim *sim, const struct sim_chip *chip, __u64 now)
{
	/* The counter moves 1.5 oscillator periods after the flag has cleared. */
	bool moved = now >= chip->busy_until + 1500000 / sim->khz;
	bool flag = busy(sim, chip, now) && now >= chip->began_at + sim->early_flag_us * US;

	return flag << 7 | (moved ? chip->counter : chip->counter_before);
}

/* E has risen with R/W high: return what the chip puts on DB0-7. */
__u8 sim_chip_answer(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs)
{
	__u8 byte = status(sim, chip, now);

	if (rs) {
		sim->count.breach[SIM_WHILE_BUSY] += busy(sim, chip, now);
		sim->count.breach[SIM_STALE_READ] += !chip->read_valid;
		byte = chip->read_valid && addressed(chip) ? *addressed(chip) : 0xa5;
	}

	return chip->second_nibble ? byte << 4 : byte;
}

/* E has fallen with R/W high. */
void sim_chip_end_read(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs)
{
	chip->zeros = 0;
	if (!chip->eight_bit)
		chip->second_nibble ^= 1;
	if (rs && !chip->second_nibble)
		end_transfer(sim, chip, now);
}
