// SPDX-License-Identifier: GPL-2.0-only
/* Lines on a GPIO chip: finding the chip, seeing that its pins are free, and driving them. */
#include <glob.h>
#include <limits.h>

#include "i2c.h"

/* The pins that we have as outputs. To set one takes less time than to configure it. */
static bool is_output[MAX_PINS];

static void open_path(const char *path)
{
	int ret = chip_open(path);

	if (ret == -EACCES)
		errx(EXIT_FAILURE, "no permission for %s; join the group gpio, or use sudo", path);
	if (ret)
		errx(EXIT_FAILURE, "%s: %s; 'gpiodetect' lists the GPIO chips", path,
		     strerror(-ret));
}

/* The number of a Raspberry Pi's header differs between models and kernels; its label tells. */
static void open_header(void)
{
	glob_t found = {};
	size_t i;

	glob("/dev/gpiochip*", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		open_path(found.gl_pathv[i]);
		if (strstr(chip_label(), "pinctrl-bcm") || strstr(chip_label(), "pinctrl-rp1"))
			break;
	}
	if (i == found.gl_pathc)
		errx(EXIT_FAILURE,
		     "this is not a Raspberry Pi; name the GPIO chip with --chip, or give --backpack");
	globfree(&found);
}

/* If the chip at @path is on an I2C bus, note where. */
static void note_address(struct wiring *wiring, const char *path)
{
	char link[PATH_MAX], parent[PATH_MAX];
	unsigned int address;
	int bus;

	snprintf(link, sizeof(link), "/sys/bus/gpio/devices/%.*s/..", NAME_MAX, basename(path));
	if (realpath(link, parent) && sscanf(basename(parent), "%d-%4x", &bus, &address) == 2) {
		wiring->i2c_bus = bus;
		wiring->given[ADDRESS] = address;
	}
}

/* A strict pin controller refuses a pin that has another function, and does not say which. */
static void explain_other_function(long pin, const char *parameter)
{
	static const struct {
		long first, last;
		const char *function, *cure;
	} header[] = {
		{ 2, 3, "I2C", "dtparam=i2c_arm=off" },
		{ 7, 11, "SPI", "dtparam=spi=off" },
		{ 14, 15, "the serial port", "enable_uart=0" },
		{ 18, 21, "I2S audio", "dtparam=i2s=off and no audio overlay" },
	};
	size_t i;

	warnx("GPIO %ld (%s) is held by the kernel, for another function", pin, parameter);
	for (i = 0; is_raspberry_pi() && i < ARRAY_SIZE(header); i++)
		if (pin >= header[i].first && pin <= header[i].last)
			warnx("that is usually %s. To free the pin, boot with %s in config.txt.",
			      header[i].function, header[i].cure);
}

static bool is_free(const struct wiring *wiring, unsigned int line, bool *driver_has_it)
{
	const char *parameter = line_names[line].parameter;
	long pin = wiring->pin[line];
	const char *holder;

	if (pin >= (long)chip_pins())
		errx(EXIT_FAILURE, "%s=%ld, but %s has only GPIO 0 to %u", parameter, pin,
		     chip_label(), chip_pins() - 1);

	holder = chip_holder(pin);
	if (!holder)
		return true;

	if (*holder)
		warnx("GPIO %ld (%s) is held by '%s'", pin, parameter, holder);
	else
		explain_other_function(pin, parameter);
	*driver_has_it |= line == TEXTLCD_LINE_E && strstr(holder, "enable");

	return false;
}

static void check_free(const struct wiring *wiring)
{
	bool free = true, driver_has_it = false;
	unsigned int line;

	for_each_line(line, wired_lines(wiring))
		if (!is_free(wiring, line, &driver_has_it))
			free = false;
	if (driver_has_it)
		errx(EXIT_FAILURE, "a display driver seems to have them. " UNLOAD_ADVICE);
	if (!free)
		errx(EXIT_FAILURE, "stop what holds them, or wire the module to other pins");
}

/* @name is a path, gpiochipN or N. Without it the chip is a Raspberry Pi's header. */
void open_gpio(struct wiring *wiring, const char *name)
{
	char path[PATH_MAX];

	if (name) {
		snprintf(path, sizeof(path), "%s%s",
			 strchr(name, '/') ? "" : isdigit(*name) ? "/dev/gpiochip" : "/dev/", name);
		open_path(path);
		if (wiring->board != HEADER)
			note_address(wiring, path);
	} else {
		open_header();
	}

	/* The plate's overlay gives its light to the kernel's LED driver. */
	if (wiring->board == MCP23017)
		wiring->pin[LINE_LIGHT] = NOT_WIRED;
	check_free(wiring);
	wiring->port = &gpio_port;
}

static int must(int result, const struct wiring *wiring, unsigned int line)
{
	if (result < 0)
		errx(EXIT_FAILURE, "GPIO %ld (%s): %s", wiring->pin[line],
		     line_names[line].parameter, strerror(-result));

	return result;
}

static void gpio_drive(const struct wiring *wiring, unsigned int mask, unsigned int levels)
{
	unsigned int line;

	for_each_line(line, mask) {
		long pin = wiring->pin[line];
		bool level = levels & BIT(line);

		must(is_output[pin] ? chip_set(pin, level) : chip_output(pin, level), wiring, line);
		is_output[pin] = true;
	}
}

static void gpio_release(const struct wiring *wiring, unsigned int mask)
{
	unsigned int line;

	for_each_line(line, mask) {
		must(chip_input(wiring->pin[line]), wiring, line);
		is_output[wiring->pin[line]] = false;
	}
}

static unsigned int gpio_sense(const struct wiring *wiring, unsigned int mask)
{
	unsigned int line, levels = 0;

	for_each_line(line, mask)
		levels |= must(chip_get(wiring->pin[line]), wiring, line) << line;

	return levels;
}

const struct port gpio_port = {
	.drive = gpio_drive,
	.release = gpio_release,
	.sense = gpio_sense,
};
