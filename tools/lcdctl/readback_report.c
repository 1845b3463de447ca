// SPDX-License-Identifier: GPL-2.0-only
/* What the test of a real bus has found, and on what, in a form to paste into a report. */
#include <endian.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "readback.h"

/* Room for a line of sysfs, or for a property that lists eight GPIOs. */
#define VALUE_SIZE	256

/* The drivers that do not tell their version. */
#define UNVERSIONED	"1.1.0 or older"

/**
 * struct value - the contents of a small file
 * @text: as a string, up to the first newline
 * @cells: as the big-endian numbers of a device tree
 * @size: in bytes; 0 if the file is missing
 */
struct value {
	char text[VALUE_SIZE];
	uint32_t cells[VALUE_SIZE / sizeof(uint32_t)];
	size_t size;
};

static struct value read_value(const char *path)
{
	FILE *file = fopen(path, "r");
	struct value value = {};

	if (file) {
		value.size = fread(value.text, 1, sizeof(value.text) - 1, file);
		fclose(file);
	}
	memcpy(value.cells, value.text, sizeof(value.cells));
	value.text[strcspn(value.text, "\n")] = '\0';

	return value;
}

static struct value read_attribute(const struct readback *run, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/textlcd/%s/%s", run->name, name);

	return read_value(path);
}

static void label(const char *prefix, const char *name)
{
	printf("%s%-13s", prefix, name);
}

static void report_errors(const struct readback *run, const char *prefix)
{
	label(prefix, "errors");
	printf("%u wrong of %u cells", run->wrong_cells, run->cells);
	if (run->wrong_cells)
		printf(" (in the bits 0x%02x)", run->wrong_bits);
	printf(", %u failed writes, %u failed reads\n", run->failed_writes, run->failed_reads);

	label(prefix, "repairs");
	if (run->counters.known)
		printf("%llu in %.1f s with refresh_ms %s; %llu mismatches, %llu busy timeouts\n",
		       run->counters.repairs, run->elapsed_us / 1e6,
		       read_attribute(run, "refresh_ms").text, run->counters.mismatches,
		       run->counters.timeouts);
	else
		puts("not known: the count is in debugfs, which only root can read");

	label(prefix, "frames");
	printf("%u of %d cells", run->frames, TEXTLCD_CELLS);
	if (run->overwritten)
		printf("; %u not compared, because another program wrote", run->overwritten);
	putchar('\n');
}

static void report_times(const struct readback_times *times, const char *prefix, const char *name)
{
	label(prefix, name);
	if (times->count)
		printf("%.1f ms mean, %.1f least, %.1f most\n", times->total / 1e3 / times->count,
		       times->least / 1e3, times->most / 1e3);
	else
		puts("none succeeded");
}

/* Each of the @count lines is a controller's phandle, then its pin and its flags. */
static void report_lines(const struct readback *run, const char *prefix, const char *name,
			 unsigned int count)
{
	struct value property;
	char path[NAME_MAX];
	size_t line, i, cells;

	snprintf(path, sizeof(path), "device/of_node/%s-gpios", name);
	property = read_attribute(run, path);
	cells = property.size / sizeof(*property.cells) / count;
	if (cells < 2)
		return;

	label(prefix, strrchr(path, '/') + 1);
	for (line = 0; line < count; line++) {
		fputs(line ? " <" : "<", stdout);
		for (i = 1; i < cells; i++)
			printf("%u%c", be32toh(property.cells[line * cells + i]),
			       i + 1 < cells ? ' ' : '>');
	}
	putchar('\n');
}

static void report_wiring(const struct readback *run, const char *prefix)
{
	const struct textlcd_info *info = &run->info;
	struct value kind = read_attribute(run, "device/of_node/compatible");
	char path[PATH_MAX], *parent;

	label(prefix, "display");
	printf("%s, %ux%u, %u controller%s, ROM %s\n", run->name, info->columns, info->rows,
	       info->controllers, info->controllers > 1 ? "s" : "",
	       read_attribute(run, "rom").text);

	/* An I2C device that was made through new_device has a name, but no node. */
	if (!kind.size)
		kind = read_attribute(run, "device/name");
	snprintf(path, sizeof(path), "/sys/class/textlcd/%s/device", run->name);
	parent = realpath(path, NULL);
	label(prefix, "wiring");
	printf("%u-bit bus, %s at %s\n", info->bus_width, kind.text,
	       parent ? strrchr(parent, '/') + 1 : "an unknown place");
	free(parent);

	report_lines(run, prefix, "data", info->bus_width);
	report_lines(run, prefix, "rs", 1);
	report_lines(run, prefix, "rw", 1);
	report_lines(run, prefix, "enable", info->controllers);
}

static void report_system(const char *prefix)
{
	struct value board = read_value("/sys/firmware/devicetree/base/model");
	struct value version = read_value("/sys/module/textlcd/version");
	struct utsname system = {};

	if (!board.size)
		board = read_value("/sys/class/dmi/id/product_name");
	label(prefix, "board");
	puts(board.size ? board.text : "not known");

	uname(&system);
	label(prefix, "kernel");
	printf("%s %s %s\n", system.sysname, system.release, system.machine);

	label(prefix, "version");
	printf("driver %s, tools %s\n", version.size ? version.text : UNVERSIONED, VERSION);
}

/* Print to standard output, with @prefix before each line. */
void readback_report(const struct readback *run, const char *prefix)
{
	label(prefix, "bus test");
	puts(readback_passed(run) ? "passed" : "FAILED");
	report_errors(run, prefix);
	report_times(&run->writes, prefix, "frame time");
	report_times(&run->reads, prefix, "read time");
	report_wiring(run, prefix);
	report_system(prefix);
}
