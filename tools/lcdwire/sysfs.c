// SPDX-License-Identifier: GPL-2.0-only
/* What sysfs says of the I2C buses, their clients and the device tree. */
#include <glob.h>
#include <stdarg.h>

#include "i2c.h"

#define BUS	I2C_DEVICES "/i2c-%d"

/* The text lasts until the next call. */
const char *path_to(const char *format, ...)
{
	static char path[PATH_MAX];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(path, sizeof(path), format, arguments);
	va_end(arguments);

	return path;
}

/* Read up to @size - 1 bytes, end them with a NUL, and return their number. */
size_t read_file(const char *path, char *bytes, size_t size)
{
	FILE *file = fopen(path, "r");
	size_t count = file ? fread(bytes, 1, size - 1, file) : 0;

	if (file)
		fclose(file);
	bytes[count] = '\0';

	return count;
}

static bool read_line(const char *path, char *line, size_t size)
{
	read_file(path, line, size);
	line[strcspn(line, "\n")] = '\0';

	return *line;
}

/* The name of the first file that matches @pattern, or of what it links to; else "". */
static void find_name(const char *pattern, char name[NAME_MAX + 1])
{
	char target[PATH_MAX];
	glob_t found = {};

	*name = '\0';
	if (!glob(pattern, 0, NULL, &found) && realpath(*found.gl_pathv, target))
		snprintf(name, NAME_MAX + 1, "%.*s", NAME_MAX, basename(target));
	globfree(&found);
}

bool is_raspberry_pi(void)
{
	static const char vendor[] = "raspberrypi,";
	char compatible[256];
	size_t length = read_file(TREE "/compatible", compatible, sizeof(compatible));

	return memmem(compatible, length, vendor, strlen(vendor));
}

/* The lowest bus number above @after. To get the first, give NOT_GIVEN. */
int next_bus(int after)
{
	int bus, next = NOT_GIVEN;
	glob_t found = {};
	size_t i;

	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		if (sscanf(found.gl_pathv[i], BUS, &bus) == 1 && bus > after &&
		    (next == NOT_GIVEN || bus < next))
			next = bus;
	globfree(&found);

	return next;
}

/* @path is as for the parameter i2c-path: that of a node, or an alias. */
int bus_at_path(const char *path)
{
	char target[PATH_MAX], wanted[PATH_MAX], node[PATH_MAX];
	int bus = NOT_GIVEN;

	if (*path != '/') {
		if (!read_line(path_to(TREE "/aliases/%s", path), target, sizeof(target)))
			return NOT_GIVEN;
		path = target;
	}
	if (!realpath(path_to(TREE "%s", path), wanted))
		return NOT_GIVEN;

	while ((bus = next_bus(bus)) != NOT_GIVEN)
		if (realpath(path_to(BUS "/of_node", bus), node) && !strcmp(node, wanted))
			break;

	return bus;
}

/*
 * Up to a Raspberry Pi 4, these two buses are channels of one multiplexer. An overlay's
 * i2c-path switches on only the channel, so the multiplexer needs dtparam=i2c0=on.
 */
bool needs_i2c0(const char *path)
{
	return !strcmp(path, "i2c0") || !strcmp(path, "i2c10");
}

/* The bus that the overlays use on a Raspberry Pi, if it is switched on. */
int header_bus(void)
{
	char path[PATH_MAX];

	return bus_at_path(read_line(TREE "/__symbols__/i2c_arm", path, sizeof(path)) ? path :
											 "i2c1");
}

/* The value of i2c-path for @bus, or NULL if the device tree does not have it. */
const char *path_of_bus(int bus)
{
	static char alias[16], node[PATH_MAX];

	snprintf(alias, sizeof(alias), "i2c%d", bus);
	if (bus_at_path(alias) == bus)
		return alias;
	if (!realpath(path_to(BUS "/of_node", bus), node))
		return NULL;

	return node + strlen(TREE);
}

/* Return NULL if there is no such bus. */
const char *name_of_bus(int bus)
{
	static char name[NAME_MAX + 1];

	return read_file(path_to(BUS "/name", bus), name, sizeof(name)) ? strtok(name, "\n") ?: "" :
									  NULL;
}

bool find_client(int bus, unsigned int address, struct client *client)
{
	*client = (struct client) {};
	if (!read_line(path_to(CLIENT "/name", bus, address), client->name, sizeof(client->name)))
		return false;

	find_name(path_to(CLIENT "/driver", bus, address), client->driver);
	find_name(path_to(CLIENT "/gpiochip*", bus, address), client->gpiochip);
	client->in_tree = !access(path_to(CLIENT "/of_node", bus, address), F_OK);

	return true;
}

/* Whether a node at the top of the device tree, where overlays put a display, has RS there. */
bool expander_has_display(int bus, unsigned int address)
{
	char phandle[sizeof(u32) + 1], first_cell[sizeof(phandle)];
	glob_t found = {};
	bool has = false;
	size_t i;

	if (!read_file(path_to(CLIENT "/of_node/phandle", bus, address), phandle, sizeof(phandle)))
		return false;

	glob(TREE "/*/rs-gpios", 0, NULL, &found);
	for (i = 0; !has && i < found.gl_pathc; i++)
		has = read_file(found.gl_pathv[i], first_cell, sizeof(first_cell)) == sizeof(u32) &&
		      !memcmp(first_cell, phandle, sizeof(u32));
	globfree(&found);

	return has;
}
