// SPDX-License-Identifier: GPL-2.0-only
/* Taking the module from a driver that has it, and giving it to ours. */
#include <endian.h>
#include <glob.h>

#include "screen/charset.h"
#include "setup.h"

#define DISPLAYS	"/sys/class/textlcd/lcd*"
#define GREETING	"\fHello!\n21°C"

/* How long udev may take to load the driver, and how often to look. */
#define START_MS	5000
#define LOOK_MS		100

/* The device that has been unbound, or NULL. */
static const char *released;

static const char *driver_of(const char *device)
{
	const char *path = realpath(text_of("%s/driver", device), NULL);

	return path ? basename(path) : "";
}

static bool is_display(const char *device)
{
	return !strcmp(driver_of(device), "textlcd") || !strcmp(driver_of(device), "hd44780");
}

/* The display that this chip is, or that is on its GPIO lines; or NULL. */
static const char *display_at(int bus, unsigned int address)
{
	const char *client = text_of(CLIENT, bus, address);
	glob_t users = {};
	size_t i;

	if (is_display(client))
		return client;

	glob(text_of("%s/consumer:platform:*/consumer", client), 0, NULL, &users);
	for (i = 0; i < users.gl_pathc; i++)
		if (is_display(users.gl_pathv[i]))
			return users.gl_pathv[i];

	return NULL;
}

bool is_display_chip(int bus, unsigned int address)
{
	return display_at(bus, address);
}

/* A property for GPIO lines has three cells for each: the controller, the pin and the flags. */
static bool uses_pins(const char *device, const char *property, u64 pins)
{
	u32 cells[3 * DATA_LINES + 1];
	size_t i, size = read_file(text_of("%s/of_node/%s", device, property), (char *)cells,
				   sizeof(cells));

	for (i = 1; i < size / sizeof(*cells); i += 3)
		if (pins & pin_bit(be32toh(cells[i])))
			return true;

	return false;
}

static const char *display_on(u64 pins)
{
	glob_t found = {};
	size_t i;

	glob("/sys/bus/platform/devices/*", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		const char *device = found.gl_pathv[i];

		if (is_display(device) &&
		    glob(text_of("%s/supplier:i2c:*", device), 0, NULL, &(glob_t) {}) &&
		    (uses_pins(device, "enable-gpios", pins) ||
		     uses_pins(device, "rs-gpios", pins) || uses_pins(device, "data-gpios", pins)))
			return device;
	}

	return NULL;
}

/* Return whether @device has been unbound, and from our own driver. */
static bool unbind_device(const char *device)
{
	const char *driver = realpath(text_of("%s/driver", device), NULL);

	return change(text_of("echo '%s' >%s/unbind", basename(device), driver),
		      text_of("[ -e '%s/driver' ] || echo '%s' >%s/bind", device, basename(device),
			      driver)) && !strcmp(basename(driver), "textlcd");
}

/* Unbind the driver that has this module, if one does. */
void release_module(const struct wiring *wiring)
{
	struct place place = place_of(wiring);
	const char *device;

	device = wiring->board == HEADER ? display_on(place.pins) :
					   display_at(place.bus, place.address);
	if (!device)
		return;

	device = realpath(device, NULL);
	printf("Taking the display from the driver %s for now.\n", driver_of(device));
	if (unbind_device(device))
		released = device;
}

/* This frees its number, which is usually 0, for the new display. */
void release_superseded(void)
{
	const char *device = display_at(superseded.bus, superseded.address);

	if (device)
		unbind_device(realpath(device, NULL));
}

/* The first display in sysfs that is not among those from @before; or NULL. */
static const char *new_display(const glob_t *before)
{
	glob_t now = {};
	size_t i, j;

	glob(DISPLAYS, 0, NULL, &now);
	for (i = 0; i < now.gl_pathc; i++) {
		bool is_new = true;

		for (j = 0; j < before->gl_pathc; j++)
			is_new &= !!strcmp(now.gl_pathv[i], before->gl_pathv[j]);
		if (is_new)
			return now.gl_pathv[i];
	}

	return NULL;
}

/* Run @command, which makes the display, and greet the user on that. */
static void start(const struct wiring *wiring, const char *command, const char *reverse)
{
	const char *display = NULL;
	glob_t before = {};
	int waited;

	glob(DISPLAYS, 0, NULL, &before);
	if (!change(command, reverse))
		errx(EXIT_FAILURE, "this has failed: %s", command);

	run("[ -e /sys/module/textlcd ] || modprobe textlcd");
	for (waited = 0; waited < START_MS && !(display = new_display(&before)); waited += LOOK_MS)
		sleep_ms(LOOK_MS);
	if (!display)
		errx(EXIT_FAILURE, "the driver has not started; see 'dmesg | grep textlcd'");

	run("udevadm settle 2>/dev/null");
	if (!run("echo %s >%s/rom && printf '" GREETING "' >/dev/%s",
		 textlcd_rom_names[setting(wiring, ROM)], display, basename(display)))
		errx(EXIT_FAILURE, "the module does not answer; see 'dmesg | grep textlcd'");
	printf("\nThe driver has started. The display is /dev/%s, and says hello.\n",
	       basename(display));
}

/* Remove the overlays for this display that were loaded after the boot. */
static void remove_overlays(struct place place)
{
	FILE *list = popen("dtoverlay -l", "r");
	char line[PATH_MAX], overlay[PATH_MAX];
	int number, removed = 0;
	const char *text = "";

	while (list && fgets(line, sizeof(line), list))
		text = text_of("%s%s", text, line);
	if (list)
		pclose(list);

	for (; text && *text; text = strchr(text + 1, '\n'))
		if (sscanf(text, "%d: %4095[^\n]", &number, overlay) == 2 &&
		    is_for_same_display(overlay, place))
			removed += change(text_of("dtoverlay -r %d", number - removed),
					  text_of("dtoverlay %s", overlay));
}

/* What exists if the tree has the node that the overlay would make. */
static const char *node_of(const struct wiring *wiring)
{
	if (wiring->board != HEADER)
		return text_of(CLIENT, wiring->i2c_bus, (unsigned int)setting(wiring, ADDRESS));

	return setting(wiring, SECOND) ? TREE "/textlcd-second" : TREE "/textlcd";
}

/*
 * Load the overlay that the @lines for config.txt give. Return false if it must wait for a
 * reboot, because the firmware has put its node in the tree or there is no dtoverlay.
 */
bool start_overlay(const struct wiring *wiring, const char *lines)
{
	char *word, *rest = text_of("%s", strstr(lines, "dtoverlay=textlcd"));
	struct place place = place_of(wiring);
	const char *command = "dtoverlay";

	if (!run("command -v dtoverlay >/dev/null"))
		return false;
	remove_overlays(place);
	if ((released && !access(released, F_OK)) || !access(node_of(wiring), F_OK))
		return false;

	while ((word = strtok_r(rest, ",\n", &rest)))
		command = text_of("%s '%s'", command,
				  strncmp(word, "dt", 2) ? word : strchr(word, '=') + 1);
	start(wiring, command, "dtoverlay -r");

	return true;
}

/* Make the display through new_device. Return false if the device tree has a node there. */
bool start_new_device(const struct wiring *wiring, const char *name)
{
	const char *bus = text_of(I2C_DEVICES "/i2c-%d", wiring->i2c_bus);
	long address = setting(wiring, ADDRESS);
	const char *delete = text_of("echo 0x%02lx >%s/delete_device", address, bus);
	struct client client;

	if (find_client(wiring->i2c_bus, address, &client) &&
	    (client.in_tree ||
	     !change(delete, text_of("echo %s 0x%02lx >%s/new_device", client.name, address, bus))))
		return false;

	start(wiring, text_of("echo %s 0x%02lx >%s/new_device", name, address, bus), delete);

	return true;
}
