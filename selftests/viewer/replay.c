// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay <TRACE: play the kernel's gpio_value events to a simulated 16x2 on the
 * overlay's default pins. Print its glass, and how many writes it had to drop.
 * A trace is too coarse to check the edges by.
 */
#include "sim.h"

/* The first GPIO controller's numbers start here. */
#define GPIO_BASE	512

static const struct {
	unsigned int gpio, pin;
} wires[] = { { 6, 4 }, { 13, 5 }, { 19, 6 }, { 26, 7 }, { 20, SIM_RS }, { 21, SIM_E1 } };

int main(void)
{
	static struct sim sim;
	char line[256], text[SIM_TEXT_SIZE];
	unsigned int gpio, value, i;
	__u32 driven = 0, levels = 0;
	double seconds;

	sim_command(&sim, 0, "reset worst 16 2");
	sim_command(&sim, 0, "khz 125");

	while (fgets(line, sizeof(line), stdin)) {
		char *event = strstr(line, ": gpio_value:");

		while (event && event > line && *--event != ' ')
			;
		if (!event ||
		    sscanf(event, "%lf: gpio_value: %u set %u", &seconds, &gpio, &value) != 3)
			continue;

		for (i = 0; i < sizeof(wires) / sizeof(*wires); i++) {
			if (wires[i].gpio != gpio % GPIO_BASE)
				continue;
			driven |= SIM_PIN(wires[i].pin);
			levels = (levels & ~SIM_PIN(wires[i].pin)) | value << wires[i].pin;
			sim_drive(&sim, seconds * 1e9, driven, levels);
		}
	}

	printf("%s, %u dropped\n", sim_text(&sim, text, true), sim.count.breach[SIM_WHILE_BUSY]);

	return 0;
}
