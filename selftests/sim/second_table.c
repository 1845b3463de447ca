// SPDX-License-Identifier: GPL-2.0-only
/* The second instruction table of a simulated ST7032 or ST7036, and what harms the chip. */
#include "sim.h"

#define SETTLE_NS		200000000ULL
#define BOOSTER_SUPPLY_MAX_MV	3500
#define DRIVE_MAX_MV		7000
/* The drive should stay this far below what the booster makes. */
#define HEADROOM_MV		500

unsigned int sim_drive_mv(const struct sim *sim)
{
	static const unsigned int gains[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_chip *chip = sim->chip;

	if (!chip->follower)
		return 0;

	return gains[chip->gain] * sim->supply_mv * (chip->contrast + 36) / 10000;
}

/* Double height is not drawn. */
bool sim_sitronix_is_dark(const struct sim *sim)
{
	const struct sim_chip *chip = sim->chip;
	bool fixed_bit = chip->bias & 1, three_rows = sim->rows == 3;

	if (sim->profile.sitronix == 7036 && fixed_bit != three_rows)
		return true;

	return !chip->follower || chip->tall || (three_rows && !chip->thirds);
}

void sim_sitronix_function_set(struct sim *sim, struct sim_chip *chip, __u8 byte)
{
	/* Bit 1 leads to test codes, and two rows cannot have double height. */
	sim->count.breach[SIM_FORBIDDEN] += byte & 0x02 || (byte & 0x0c) == 0x0c;
	chip->table = byte & 0x03;
	chip->thirds = sim->profile.sitronix == 7036 && sim->rows == 3 && byte & 0x08;
}

static void store(struct sim *sim, __u8 *where, __u8 value)
{
	sim->count.changes += *where != value;
	*where = value;
}

static void check_drive(struct sim *sim, const struct sim_chip *chip)
{
	unsigned int mv = sim_drive_mv(sim);

	sim->count.breach[SIM_BOOSTER] += chip->booster && sim->supply_mv > BOOSTER_SUPPLY_MAX_MV;
	sim->count.breach[SIM_OVERDRIVE] +=
		mv > DRIVE_MAX_MV || (chip->booster && mv > 2 * sim->supply_mv - HEADROOM_MV);
}

/* Return false for an instruction that means the same as on an HD44780. */
bool sim_sitronix_instruction(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte)
{
	if ((byte & 0xfc) == 0x0c && !chip->display && chip->follower)
		sim->count.breach[SIM_BEFORE_POWER] += now < chip->follower_at + SETTLE_NS;
	if (!chip->table)
		return false;

	switch (byte >> 4) {
	case 1:
		store(sim, &chip->bias, byte & 0x0f);
		break;
	case 4:		/* an icon's address */
		break;
	case 5:
		store(sim, &chip->booster, !!(byte & 0x04));
		store(sim, &chip->contrast, (byte & 0x03) << 4 | (chip->contrast & 0x0f));
		break;
	case 6:
		if (!chip->follower)
			chip->follower_at = now;
		store(sim, &chip->follower, !!(byte & 0x08));
		store(sim, &chip->gain, byte & 0x07);
		break;
	case 7:
		store(sim, &chip->contrast, (chip->contrast & 0x30) | (byte & 0x0f));
		break;
	default:
		return false;
	}
	check_drive(sim, chip);

	return true;
}
