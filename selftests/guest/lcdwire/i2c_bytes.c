// SPDX-License-Identifier: GPL-2.0-only
/*
 * i2c_bytes SIMULATOR: print the length of the longest message to the module's chip,
 * and how many bytes the bystander has had. Empty writes leave both at 0.
 */
#include <err.h>

#include "sim.h"

int main(int argc, char **argv)
{
	struct sim sim;
	char path[256];
	FILE *file;

	if (argc != 2)
		errx(2, "usage: i2c_bytes SIMULATOR");

	snprintf(path, sizeof(path), "/sys/kernel/debug/textlcd-sim/%s/state", argv[1]);
	file = fopen(path, "r");
	if (!file || fread(&sim, sizeof(sim), 1, file) != 1)
		err(1, "%s", path);
	printf("%u %u\n", sim.count.longest_message, sim.count.bystander_bytes);

	return 0;
}
