// SPDX-License-Identifier: GPL-2.0-only
/* look STATE-FILE: print what the Python tests need of a simulated module, on two lines. */
#include <err.h>

#include "sim.h"

int main(int argc, char **argv)
{
	FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
	char text[SIM_TEXT_SIZE];
	struct sim sim;

	if (!file || fread(&sim, sizeof(sim), 1, file) != 1)
		errx(1, "cannot read the simulator's state");

	puts(sim_text(&sim, text, true));
	printf("light=%d underline=%u blink=%u ", !!(sim.pins & SIM_PIN(SIM_LIGHT)),
	       sim.chip[0].cursor, sim.chip[0].blink);
	printf("light_duty=%llu contrast_duty=%llu ", sim.pwm[0].duty, sim.pwm[1].duty);
	printf("data=%u changes=%u light_changes=%u breaches=%u ", sim.count.data,
	       sim.count.changes, sim.count.light_changes, sim_breaches(&sim));
	printf("reads=%u port=%u ", sim.count.rw_rises, sim.i2c.levels | ~sim.i2c.outputs);
	printf("transfers=%u longest_transfer_ns=%llu\n", sim.count.transfers,
	       sim.count.longest_transfer_ns);

	return 0;
}
