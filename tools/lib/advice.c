// SPDX-License-Identifier: GPL-2.0-only
/* What to do when there is no display, which depends on the kind of machine. */
#include <glob.h>
#include <unistd.h>

#include "private.h"

#define TREE		"/sys/firmware/devicetree/base"
#define DEVICES		"/sys/bus/platform/devices/"

#define ADVICE_SIZE	2048

/* The compatible string of the kernel's own driver, which ours does not claim. */
#define KERNELS_NODE	"hit,hd44780"

/* Whether the property at @path has a string that is @text, or if @prefix, starts with it. */
static bool has_string(const char *path, const char *text, bool prefix)
{
	FILE *file = fopen(path, "re");
	char *string = NULL;
	bool found = false;
	size_t room;

	if (!file)
		return false;
	while (!found && getdelim(&string, &room, '\0', file) > 0)
		found = !strncmp(string, text, strlen(text) + !prefix);
	free(string);
	fclose(file);

	return found;
}

/* Find a device that is meant for the kernel's driver. Return whether there is one. */
static bool find_kernels_device(char name[NAME_MAX])
{
	glob_t found;
	size_t i;

	*name = '\0';
	if (glob(DEVICES "*/of_node/compatible", 0, NULL, &found))
		return false;
	for (i = 0; i < found.gl_pathc && !*name; i++) {
		const char *start = found.gl_pathv[i] + strlen(DEVICES);

		if (has_string(found.gl_pathv[i], KERNELS_NODE, false))
			snprintf(name, NAME_MAX, "%.*s", (int)strcspn(start, "/"), start);
	}
	globfree(&found);

	return *name;
}

static const char *advise_override(const char *device, char advice[ADVICE_SIZE])
{
	snprintf(advice, ADVICE_SIZE,
		 "The device tree has a " KERNELS_NODE " node, which is for the kernel's own\n"
		 "driver. To hand it to textlcd, run as root:\n"
		 "  modprobe textlcd\n"
		 "  cd " DEVICES "%1$s\n"
		 "  echo textlcd >driver_override\n"
		 "  [ ! -e driver ] || echo %1$s >driver/unbind\n"
		 "  echo %1$s >/sys/bus/platform/drivers_probe\n"
		 "Documentation/moving-over.rst says how to make that last.", device);

	return advice;
}

static const char *advise(char advice[ADVICE_SIZE])
{
	char name[NAME_MAX];
	bool device = find_kernels_device(name);
	bool pi = has_string(TREE "/compatible", "raspberrypi,", true) ||
		  has_string(TREE "/model", "Raspberry Pi", true);

	if (pi && device)
		return "The display is set up for the kernel's own driver. In config.txt, change\n"
		       "dtoverlay=hd44780-lcd to dtoverlay=textlcd, or hd44780-i2c-lcd to\n"
		       "textlcd-i2c. Keep the parameters, and reboot.";
	if (pi)
		return "Run 'sudo lcdwire --setup'. By hand, try 'sudo dtoverlay textlcd-i2c' or\n"
		       "another overlay from Documentation/raspberry-pi.rst, and then put it in\n"
		       "config.txt.";
	if (device)
		return advise_override(name, advice);
	if (!access(TREE, F_OK))
		return "Run 'sudo lcdwire --setup', or describe it in the device tree, as\n"
		       "Documentation/device-tree.rst shows. A usual backpack needs only:\n"
		       "  echo lcd1602 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device";

	return "Run 'sudo lcdwire --setup', or name the display and its address to its I2C bus:\n"
	       "  echo lcd1602 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device\n"
	       "Documentation/install.rst has the other names, and how to make that last.";
}

/* Fail, because @path does not exist. */
int explain_no_display(const char *path)
{
	char advice[ADVICE_SIZE];

	if (list_displays(advice, sizeof(advice)))
		return fail(ENOENT, "there is no %s; the driver has %s.\n"
			    "A container needs the device passed in.", path, advice);
	if (!access("/sys/module/textlcd", F_OK))
		return fail(ENOENT, "%s: no such display. If you have set one up,\n"
			    "'dmesg | grep textlcd' may say what is wrong.\n%s", path,
			    advise(advice));

	return fail(ENOENT, "%s: the driver is not loaded. If you have set it up, check that\n"
		    "'dkms status textlcd' lists this kernel. To try a program without one, set\n"
		    "TEXTLCD_DEVICE=sim:20x4.\n%s", path, advise(advice));
}
