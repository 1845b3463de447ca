// SPDX-License-Identifier: GPL-2.0-only
/* What to do when there is no display, which depends on the kind of machine. */
#include <glob.h>

#include "lcdctl.h"

#define TREE		"/sys/firmware/devicetree/base"
#define DEVICES		"/sys/bus/platform/devices/"

/* The compatible string of the kernel's own driver, which ours does not claim. */
#define KERNELS_NODE	"hit,hd44780"

/* Whether the property at @path has a string that is @text, or if @prefix, starts with it. */
static bool has_string(const char *path, const char *text, bool prefix)
{
	FILE *file = fopen(path, "r");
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

/* Return the name of a device that is meant for the kernel's driver, or NULL. */
static const char *find_kernels_device(void)
{
	glob_t found;
	size_t i;

	if (glob(DEVICES "*/of_node/compatible", 0, NULL, &found))
		return NULL;
	for (i = 0; i < found.gl_pathc; i++)
		if (has_string(found.gl_pathv[i], KERNELS_NODE, false))
			return strtok(found.gl_pathv[i] + strlen(DEVICES), "/");

	return NULL;
}

static const char *advise_override(const char *device)
{
	char *advice;

	if (asprintf(&advice,
		     "The device tree has a " KERNELS_NODE " node, which is for the kernel's own\n"
		     "driver. To hand it to textlcd, run as root:\n"
		     "  modprobe textlcd\n"
		     "  cd " DEVICES "%1$s\n"
		     "  echo textlcd >driver_override\n"
		     "  [ ! -e driver ] || echo %1$s >driver/unbind\n"
		     "  echo %1$s >/sys/bus/platform/drivers_probe\n"
		     "Documentation/moving-over.rst says how to make that last.", device) < 0)
		err(EXIT_FAILURE, NULL);

	return advice;
}

static const char *advise(void)
{
	const char *device = find_kernels_device();
	bool pi = has_string(TREE "/compatible", "raspberrypi,", true) ||
		  has_string(TREE "/model", "Raspberry Pi", true);

	if (pi && device)
		return "The display is set up for the kernel's own driver. In config.txt, change\n"
		       "dtoverlay=hd44780-lcd to dtoverlay=textlcd, or hd44780-i2c-lcd to\n"
		       "textlcd-i2c. Keep the parameters, and reboot.";
	if (pi)
		return "Try 'sudo dtoverlay textlcd-i2c' for a backpack, or the overlay textlcd\n"
		       "for a display on GPIO pins. The README lists the others. Once text\n"
		       "shows, add a line such as dtoverlay=textlcd to config.txt.";
	if (device)
		return advise_override(device);
	if (!access(TREE, F_OK))
		return "Describe the display in the board's device tree, as\n"
		       "Documentation/device-tree.rst shows. One on I2C needs only a line such as:\n"
		       "  echo lcd1602 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device";

	return "Name the display and its address to its I2C bus, which 'i2cdetect -l' lists:\n"
	       "  echo lcd1602 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device\n"
	       "Documentation/install.rst has the other names, and how to make that last.";
}

/* End the program, because @call->path does not exist. */
void explain_no_display(const struct call *call)
{
	if (!glob(DISPLAYS, 0, NULL, &(glob_t) {}))
		errx(EXIT_FAILURE, "there is no %s; 'ls /sys/class/textlcd' lists the displays%s",
		     call->path, call->options.device ? "" :
		     ".\nA container needs the device passed in.");
	if (!access("/sys/module/textlcd", F_OK))
		errx(EXIT_FAILURE, "the driver has no display. If you have set one up,\n"
		     "'dmesg | grep textlcd' may say what is wrong.\n%s", advise());

	errx(EXIT_FAILURE, "the driver is not loaded. If you have set a display up, check that\n"
	     "'dkms status textlcd' lists this kernel.\n%s", advise());
}
