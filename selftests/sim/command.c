// SPDX-License-Identifier: GPL-2.0-only
/* The commands that set a simulated module up, and do it harm. */
#ifdef __KERNEL__
#include <linux/stddef.h>
#else
#include <stddef.h>
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

#include "sim.h"

#define FAST_BUS	{ 500, 230, 40, 10, 80, 10, 120 }
#define PC2002_BUS	{ 500, 230, 40, 10, 80, 10, 120, 230 }
#define SLOW_BUS	{ 1000, 450, 60, 20, 195, 10, 360 }
#define SLOWEST_BUS	{ 1200, 450, 60, 20, 195, 10, 360, 230 }

static const struct sim_profile profiles[] = {
	{ "je-an", FAST_BUS, 37, 43, 1520, 270, 30 },
	{ "jhd162a", SLOW_BUS, 40, 40, 1640, 250, 40 },
	{ "jhd202c", SLOW_BUS, 40, 40, 1640, 250, 40 },
	{ "gb202a", FAST_BUS, 38, 38, 1520, 270, 40 },
	{ "pc2002", PC2002_BUS, 37, 43, 1520, 270, 40 },
	/* The worst of them all, with the longest E cycle that users report. */
	{ "worst", SLOWEST_BUS, 38, 43, 1520, 270, 40 },
	{ "ws0010", FAST_BUS, 37, 43, 1520, 270, 40, true },
	{ "aip31068", FAST_BUS, 39, 43, 1530, 270, 40 },
	{ "st7032", FAST_BUS, 26, 26, 1080, 380, 40, .sitronix = 7032 },
	{ "st7036", FAST_BUS, 26, 26, 1080, 380, 40, .sitronix = 7036 },
};

#define WS0010_CLEAR_US	6200
/* Newhaven's support gives this for any other instruction. */
#define WS0010_JOB_US	600

/* "NAME NUMBER" sets one of these. A mask has a bit for each pin. */
static const struct {
	const char *name;
	size_t offset;
} settings[] = {
	{ "khz", offsetof(struct sim, khz) },			/* of the oscillator */
	{ "split", offsetof(struct sim, split) },		/* one row in two halves */
	{ "clear-us", offsetof(struct sim, clear_us) },		/* Clear and Home, if not 0 */
	{ "job-us", offsetof(struct sim, job_us) },		/* all else, if not 0 */
	{ "strict-lines", offsetof(struct sim, strict_lines) },	/* N and F: only at first */
	{ "font-table", offsetof(struct sim, font_table) },	/* a WS0010 is dark in others */
	{ "supply-mv", offsetof(struct sim, supply_mv) },	/* of an ST7032 or ST7036 */
	{ "slots", offsetof(struct sim, slots) },		/* likewise, for glyphs */
	{ "keeps-address", offsetof(struct sim, keeps_address) }, /* at Clear and Home */
	{ "early-flag-us", offsetof(struct sim, early_flag_us) }, /* "not busy" for so long */
	{ "stuck-busy", offsetof(struct sim, stuck_busy) },
	{ "invert", offsetof(struct sim, invert) },		/* mask: active low */
	{ "stuck-low", offsetof(struct sim, stuck_low) },	/* mask */
	{ "stuck-high", offsetof(struct sim, stuck_high) },	/* mask */
	{ "loose", offsetof(struct sim, loose) },		/* mask */
	{ "shorted", offsetof(struct sim, shorted) },		/* mask; low wins */
	{ "swapped", offsetof(struct sim, swapped) },		/* mask of two */
	{ "floating", offsetof(struct sim, floating) },		/* DB0-7 with no module */
	{ "link-wake-ns", offsetof(struct sim, link_wake_ns) },	/* see gpio.c */
	{ "link-pace-ns", offsetof(struct sim, link_pace_ns) },	/* see gpio.c */
	{ "link-dozes", offsetof(struct sim, link_dozes) },	/* see gpio.c */
	{ "false-strobe", offsetof(struct sim, false_strobe) },	/* before the nth from now */
	{ "lose-strobe", offsetof(struct sim, lose_strobe) },	/* the nth from now */
	{ "fail-io", offsetof(struct sim, fail_io) },		/* every GPIO, I2C or PWM call */
	{ "fail-pwm", offsetof(struct sim, fail_pwm) },		/* every PWM call */
	{ "fail-call", offsetof(struct sim, fail_call) },	/* the nth from now */
	{ "dip-at-resume", offsetof(struct sim, dip_at_resume) }, /* once */
	{ "report", offsetof(struct sim, report) },		/* log the glass at shutdown */
	{ "unbinds", offsetof(struct sim, unbinds) },		/* SPI at shutdown: see board.c */
	{ "bit-banged", offsetof(struct sim, bit_banged) },	/* the I2C adapter spins */
	{ "address", offsetof(struct sim, i2c.address) },	/* of the I2C chip */
	{ "colour-address", offsetof(struct sim, i2c.colour_address) }, /* of a PCA9633 */
	{ "bystander", offsetof(struct sim, i2c.bystander) },	/* another chip's address */
	{ "max-length", offsetof(struct sim, i2c.max_length) },	/* of a message, undeclared */
	{ "cut-length", offsetof(struct sim, i2c.cut_length) },	/* a message fails after this */
	{ "only-eio", offsetof(struct sim, i2c.only_eio) },	/* the adapter's only error */
	{ "nak-byte", offsetof(struct sim, i2c.nak_byte) },	/* the nth from now */
	{ "keys", offsetof(struct sim, i2c.keys) },		/* expander lines held low */
	{ "loaded", offsetof(struct sim, i2c.loaded) },		/* the same, only as read */
};

/* "reset PROFILE COLUMNS ROWS": a new module, just switched on. */
static int new_module(struct sim *sim, __u64 now, const char *line)
{
	unsigned int i, columns, rows;
	char name[16];

	if (sscanf(line, "reset %15s %u %u", name, &columns, &rows) != 3 ||
	    !columns || !rows || rows > 4 || columns * rows > 160)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(profiles); i++) {
		if (strcmp(name, profiles[i].name))
			continue;
		*sim = (struct sim) {
			.profile = profiles[i],
			.khz = profiles[i].sitronix ? 350 : 270,
			.supply_mv = 3300,
			.slots = 8,
			.columns = columns,
			.rows = rows,
			.clear_us = profiles[i].ws0010 ? WS0010_CLEAR_US : 0,
			.job_us = profiles[i].ws0010 ? WS0010_JOB_US : 0,
		};
		sim_drive(sim, now, 0, 0);
		sim_power(sim, now, true);
		return 0;
	}

	return -EINVAL;
}

/* As a reboot leaves it: in use, on a bus of @width, maybe holding a nibble. */
static void warm(struct sim_chip *chip, int width, int nibble)
{
	memset(chip->ddram, '#', sizeof(chip->ddram));
	chip->busy_until = 0;
	chip->function_sets = 2;
	chip->display = 1;
	chip->blink = 1;
	chip->shift = 3;
	chip->counter = 5;
	chip->increment = 0;
	chip->eight_bit = width == 8;
	chip->second_nibble = nibble >= 0;
	chip->held = (nibble & 0xf) << 4;
}

/* A controller runs an instruction only at the end of a byte, so it then holds no nibble. */
static void stray_instruction(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte)
{
	chip->second_nibble = 0;
	sim_chip_instruction(sim, chip, now, byte);
}

/* "NAME CHIP A B" does something to one controller. */
static int chip_command(struct sim *sim, __u64 now, const char *name, int index, int a, int b)
{
	struct sim_chip *chip = &sim->chip[index];

	if (!strcmp(name, "warm"))		/* width, nibble or -1 */
		warm(chip, a, b);
	else if (!strcmp(name, "strobe"))
		sim_false_strobe(sim, now, index);
	else if (!strcmp(name, "instruction"))	/* byte */
		stray_instruction(sim, chip, now, a);
	else if (!strcmp(name, "ddram") && (size_t)a < sizeof(chip->ddram))	/* cell, byte */
		chip->ddram[a] = b;
	else if (!strcmp(name, "cgram") && (size_t)a < sizeof(chip->cgram))	/* address, byte */
		chip->cgram[a] = b;
	else
		return -EINVAL;

	return 0;
}

int sim_command(struct sim *sim, __u64 now, const char *line)
{
	int first = 0, a = 0, b = 0;
	char name[16];
	unsigned int i;

	if (sscanf(line, "%15s %i %i %i", name, &first, &a, &b) < 1)
		return -EINVAL;

	if (!strcmp(name, "reset"))
		return new_module(sim, now, line);
	if (!strcmp(name, "zero")) {
		memset(&sim->count, 0, sizeof(sim->count));
		sim->at_zero = sim->chip[0];
		return 0;
	}
	/* "power 1" with the power on is a dip. */
	if (!strcmp(name, "power")) {
		sim_power(sim, now, first);
		return 0;
	}
	if (!strcmp(name, "khz") && first <= 0)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		if (!strcmp(name, settings[i].name)) {
			*(__u32 *)((char *)sim + settings[i].offset) = first;
			return 0;
		}
	}

	return first == 0 || first == 1 ? chip_command(sim, now, name, first, a, b) : -EINVAL;
}
