// SPDX-License-Identifier: GPL-2.0-only
/*
 * glass [picture|live|svg|text|dots|breaches|pins|pwm|drive] [SIMULATOR]
 *
 * Look at a simulated module from the guest's shell.
 */
#include <err.h>
#include <limits.h>
#include <stdlib.h>

#include "viewer.h"

struct sim sim;

static char state_path[PATH_MAX];

void look(void)
{
	FILE *file = fopen(state_path, "r");

	if (!file || fread(&sim, sizeof(sim), 1, file) != 1)
		err(1, "%s", state_path);
	fclose(file);
}

int main(int argc, char **argv)
{
	const char *what = argc > 1 ? argv[1] : "picture";
	char text[SIM_TEXT_SIZE];

	snprintf(state_path, sizeof(state_path), "/sys/kernel/debug/textlcd-sim/%s/state",
		 argc > 2 ? argv[2] : "sim0");
	look();

	if (!strcmp(what, "picture"))
		draw_picture(0);
	else if (!strcmp(what, "live"))
		show_live();
	else if (!strcmp(what, "svg"))
		draw_svg();
	else if (!strcmp(what, "drive"))
		printf("%u\n", sim_drive_mv(&sim));
	else if (!strcmp(what, "text") || !strcmp(what, "dots"))
		puts(sim_text(&sim, text, *what == 'd'));
	else if (!strcmp(what, "breaches"))
		printf("%u\n", sim_breaches(&sim));
	else if (!strcmp(what, "pins"))
		printf("%04x\n", sim.pins & sim.driven);
	else if (!strcmp(what, "pwm"))
		printf("%llu %llu\n", sim.pwm[0].duty, sim.pwm[1].duty);
	else
		errx(2, "usage: glass [%s] [SIMULATOR]",
		     "picture|live|svg|text|dots|breaches|pins|pwm|drive");

	return 0;
}
