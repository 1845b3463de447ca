// SPDX-License-Identifier: GPL-2.0-only
/* The pins of a simulated module: wiring faults, edges, and their timing. */
#include "sim.h"

#define MS		1000000ULL
#define RESET_NS	100000
#define ADDRESS_PINS	(SIM_PIN(SIM_RS) | SIM_PIN(SIM_RW))
/* R/W is strapped to ground wherever the host does not drive it. */
#define PULL_UPS	(SIM_DATA_PINS | SIM_PIN(SIM_RS))
/* What the module makes of a wire that has come off. E has no pull-up, and is taken as low. */
#define LOOSE_LEVELS	(SIM_DATA_PINS | ADDRESS_PINS)

static bool high(__u32 pins, int pin)
{
	return pins & SIM_PIN(pin);
}

static void check(struct sim *sim, enum sim_breach breach, __u64 now, __u64 since, __u64 min)
{
	sim->count.breach[breach] += now - since < min;
}

/* What arrives at the far end of the wires. It is the same in both directions. */
static __u32 through_wires(const struct sim *sim, __u32 levels)
{
	if ((levels & sim->swapped) && (levels & sim->swapped) != sim->swapped)
		levels ^= sim->swapped;
	if ((levels & sim->shorted) != sim->shorted)
		levels &= ~sim->shorted;

	return (levels | sim->stuck_high) & ~sim->stuck_low;
}

/* A loose wire carries nothing, so its far end has the level that it has in @alone. */
static __u32 unless_loose(const struct sim *sim, __u32 levels, __u32 alone)
{
	return (levels & ~sim->loose) | (alone & sim->loose);
}

static bool answering(const struct sim *sim, int chip)
{
	return sim->powered && high(sim->pins, SIM_RW) && high(sim->pins, SIM_E1 + chip);
}

static void rise(struct sim *sim, struct sim_chip *chip, __u64 now)
{
	if (high(sim->pins, SIM_RW))
		chip->answer = sim_chip_answer(sim, chip, now, high(sim->pins, SIM_RS));
}

static void fall(struct sim *sim, struct sim_chip *chip, __u64 now)
{
	if (high(sim->pins, SIM_RW))
		sim_chip_end_read(sim, chip, now, high(sim->pins, SIM_RS));
	else
		sim_chip_write(sim, chip, now, high(sim->pins, SIM_RS), sim->pins & SIM_DATA_PINS);
}

/* A spike on E, with the other pins as they are. */
void sim_false_strobe(struct sim *sim, __u64 now, int chip)
{
	rise(sim, &sim->chip[chip], now);
	fall(sim, &sim->chip[chip], now);
}

/* Whether a fault that was set for "the nth time from now" is due. */
bool sim_is_due(__u32 *countdown)
{
	return *countdown && !--*countdown;
}

bool sim_io_fails(struct sim *sim)
{
	return sim_is_due(&sim->fail_call) || sim->fail_io;
}

static void host_rise(struct sim *sim, int index, __u64 now)
{
	const struct sim_edges *edges = &sim->profile.edges;
	struct sim_chip *chip = &sim->chip[index];

	sim->count.strobes++;
	check(sim, SIM_E_CYCLE, now, chip->rose_at, edges->cycle);
	check(sim, SIM_E_LOW, now, chip->fell_at, edges->low);
	check(sim, SIM_ADDRESS_SETUP, now, sim->address_at, edges->address_setup);
	check(sim, SIM_BEFORE_POWER, now, sim->powered_at, sim->profile.power_up_ms * MS);
	chip->rose_at = now;

	if (sim_is_due(&sim->false_strobe))
		sim_false_strobe(sim, now, index);
	chip->deaf = sim_is_due(&sim->lose_strobe);
	if (!chip->deaf)
		rise(sim, chip, now);
}

static void host_fall(struct sim *sim, struct sim_chip *chip, __u64 now)
{
	const struct sim_edges *edges = &sim->profile.edges;

	chip->fell_at = now;
	chip->wrote = !high(sim->pins, SIM_RW);
	/* E was high before there was power, as it is behind a PCF8574. */
	if (!chip->rose_at && !chip->wrote)
		return;

	check(sim, SIM_E_WIDTH, now, chip->rose_at, edges->width);
	if (chip->wrote)
		check(sim, SIM_DATA_SETUP, now, sim->data_at, edges->data_setup);
	if (!chip->deaf)
		fall(sim, chip, now);
}

static void check_holds(struct sim *sim, int index, __u64 now, __u32 changed, bool e_stays_high)
{
	const struct sim_edges *edges = &sim->profile.edges;
	const struct sim_chip *chip = &sim->chip[index];

	if (changed & ADDRESS_PINS)
		check(sim, SIM_ADDRESS_HOLD, now, e_stays_high ? now : chip->fell_at,
		      edges->address_hold);
	if (changed & SIM_DATA_PINS && chip->wrote)
		check(sim, SIM_DATA_HOLD, now, chip->fell_at, edges->data_hold);
}

/* The host now drives the pins in @driven, to @levels. */
void sim_drive(struct sim *sim, __u64 now, __u32 driven, __u32 levels)
{
	__u32 sent = ((levels ^ sim->invert) & driven) | (PULL_UPS & ~driven);
	__u32 pins = unless_loose(sim, through_wires(sim, sent), LOOSE_LEVELS);
	__u32 changed = pins ^ sim->pins;
	__u32 fallen = changed & ~pins, risen = changed & pins;
	int i;

	/* A falling edge takes what was there before, a rising one what is there now. */
	for (i = 0; sim->powered && i < 2; i++) {
		if (high(fallen, SIM_E1 + i))
			host_fall(sim, &sim->chip[i], now);
		check_holds(sim, i, now, changed, high(pins & sim->pins, SIM_E1 + i));
	}

	if (sim->profile.sitronix && sim->powered && high(risen & driven, SIM_RESET)) {
		check(sim, SIM_SHORT_RESET, now, sim->data_at, RESET_NS);
		sim_power(sim, now, true);
	}

	sim->driven = driven;
	sim->sent = sent;
	sim->pins = pins;
	if (changed & ADDRESS_PINS)
		sim->address_at = now;
	if (changed & SIM_DATA_PINS)
		sim->data_at = now;
	sim->count.rw_rises += high(risen, SIM_RW);
	sim->count.light_changes += high(changed, SIM_LIGHT);

	for (i = 0; sim->powered && i < 2; i++)
		if (high(risen, SIM_E1 + i))
			host_rise(sim, i, now);

	if (answering(sim, 0) + answering(sim, 1) + !!(driven & SIM_DATA_PINS) > 1)
		sim->count.breach[SIM_CLASH]++;
}

/* The levels of all pins, as the host reads them. */
__u32 sim_sample(struct sim *sim, __u64 now)
{
	__u32 data = sim->pins & (sim->powered ? SIM_DATA_PINS : sim->floating);
	__u32 inputs = SIM_DATA_PINS & ~sim->driven;
	__u32 alone = (sim->floating & inputs) | (sim->sent & ~inputs);
	int i;

	for (i = 0; i < 2; i++) {
		if (!answering(sim, i) || sim->chip[i].deaf)
			continue;
		check(sim, SIM_EARLY_SAMPLE, now, sim->chip[i].rose_at,
		      sim->profile.edges.read_delay);
		data = sim->chip[i].answer;
	}

	data = (through_wires(sim, data) & inputs) | (sim->pins & ~inputs);

	return unless_loose(sim, data, alone) ^ sim->invert;
}

/* Plug the module in, or pull it out. */
void sim_power(struct sim *sim, __u64 now, bool on)
{
	sim->powered = on;
	sim->powered_at = now;
	sim_chip_power_on(&sim->chip[0], &sim->profile, now);
	sim_chip_power_on(&sim->chip[1], &sim->profile, now);
}
