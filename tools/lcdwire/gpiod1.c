// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip, through libgpiod 1.6. */
#include <gpiod.h>

#include "lcdwire.h"

static struct gpiod_chip *chip;

static int result(int ret)
{
	return ret < 0 ? -errno : ret;
}

int chip_open(const char *path)
{
	chip_close();
	chip = gpiod_chip_open(path);

	return chip ? 0 : -errno;
}

void chip_close(void)
{
	if (chip)
		gpiod_chip_close(chip);
	chip = NULL;
}

const char *chip_label(void)
{
	return gpiod_chip_label(chip);
}

unsigned int chip_pins(void)
{
	return gpiod_chip_num_lines(chip);
}

/* The library asks the kernel each time that it is asked for a line. */
static struct gpiod_line *line_at(unsigned int pin)
{
	static struct gpiod_line *lines[MAX_PINS];

	if (!lines[pin])
		lines[pin] = gpiod_chip_get_line(chip, pin);
	if (!lines[pin])
		err(EXIT_FAILURE, "GPIO %u", pin);

	return lines[pin];
}

const char *chip_holder(unsigned int pin)
{
	return gpiod_line_is_used(line_at(pin)) ? gpiod_line_consumer(line_at(pin)) ?: "" : NULL;
}

int chip_output(unsigned int pin, bool level)
{
	if (!gpiod_line_is_requested(line_at(pin)))
		return result(gpiod_line_request_output(line_at(pin), "lcdwire", level));

	return result(gpiod_line_set_config(line_at(pin), GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, 0,
					    level));
}

int chip_input(unsigned int pin)
{
	return result(gpiod_line_set_config(line_at(pin), GPIOD_LINE_REQUEST_DIRECTION_INPUT,
					    GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP, 0));
}

int chip_set(unsigned int pin, bool level)
{
	return result(gpiod_line_set_value(line_at(pin), level));
}

int chip_get(unsigned int pin)
{
	return result(gpiod_line_get_value(line_at(pin)));
}
