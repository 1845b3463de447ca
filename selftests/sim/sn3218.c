// SPDX-License-Identifier: GPL-2.0-only
/* The SN3218 of a Display-O-Tron's light. It can only be written. */
#include "sim.h"

/* Each of the three registers from ENABLE on has a bit for six channels. */
enum { RUN, PWM, ENABLE = PWM + SIM_SN3218_CHANNELS, UPDATE = ENABLE + 3, RESET };
#define ENABLES_PER_REGISTER	6

void sim_sn3218_write(struct sim_sn3218 *chip, __u8 reg, __u8 byte)
{
	unsigned int i;

	if (reg == RESET)
		memset(chip, 0, sizeof(*chip));
	else if (reg < UPDATE)
		chip->regs[reg] = byte;

	for (i = 0; reg == UPDATE && i < SIM_SN3218_CHANNELS; i++) {
		bool enabled = chip->regs[ENABLE + i / ENABLES_PER_REGISTER] &
			       1 << i % ENABLES_PER_REGISTER;

		chip->level[i] = chip->regs[RUN] && enabled ? chip->regs[PWM + i] : 0;
	}
}
