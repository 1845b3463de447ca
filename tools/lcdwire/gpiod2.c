// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip, through libgpiod 2. */
#include <gpiod.h>

#include "lcdwire.h"

static struct gpiod_chip *chip;
static struct gpiod_chip_info *info;
/* One for each line, so that each can be turned round by itself. */
static struct gpiod_line_request *requests[MAX_PINS];

static int result(int ret)
{
	return ret < 0 ? -errno : ret;
}

int chip_open(const char *path)
{
	gpiod_chip_info_free(info);
	gpiod_chip_close(chip);
	chip = gpiod_chip_open(path);
	info = chip ? gpiod_chip_get_info(chip) : NULL;

	return info ? 0 : -errno;
}

void chip_close(void)
{
	unsigned int pin;

	for (pin = 0; pin < MAX_PINS; pin++) {
		gpiod_line_request_release(requests[pin]);
		requests[pin] = NULL;
	}
}

const char *chip_label(void)
{
	return gpiod_chip_info_get_label(info);
}

unsigned int chip_pins(void)
{
	return gpiod_chip_info_get_num_lines(info);
}

const char *chip_holder(unsigned int pin)
{
	static struct gpiod_line_info *line;

	gpiod_line_info_free(line);
	line = gpiod_chip_get_line_info(chip, pin);
	if (!line)
		err(EXIT_FAILURE, "GPIO %u", pin);

	return gpiod_line_info_is_used(line) ? gpiod_line_info_get_consumer(line) ?: "" : NULL;
}

static int configure(unsigned int pin, bool output, bool level)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	int ret;

	if (!request || !settings || !config)
		err(EXIT_FAILURE, NULL);

	gpiod_request_config_set_consumer(request, "lcdwire");
	gpiod_line_settings_set_direction(settings, output ? GPIOD_LINE_DIRECTION_OUTPUT :
							     GPIOD_LINE_DIRECTION_INPUT);
	gpiod_line_settings_set_bias(settings, output ? GPIOD_LINE_BIAS_AS_IS :
							GPIOD_LINE_BIAS_PULL_UP);
	gpiod_line_settings_set_output_value(settings, level);

	ret = result(gpiod_line_config_add_line_settings(config, &pin, 1, settings));
	if (!ret && requests[pin]) {
		ret = result(gpiod_line_request_reconfigure_lines(requests[pin], config));
	} else if (!ret) {
		requests[pin] = gpiod_chip_request_lines(chip, request, config);
		ret = requests[pin] ? 0 : -errno;
	}

	gpiod_line_config_free(config);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(request);

	return ret;
}

int chip_output(unsigned int pin, bool level)
{
	return configure(pin, true, level);
}

int chip_input(unsigned int pin)
{
	return configure(pin, false, false);
}

int chip_set(unsigned int pin, bool level)
{
	return result(gpiod_line_request_set_value(requests[pin], pin, level));
}

int chip_get(unsigned int pin)
{
	return result(gpiod_line_request_get_value(requests[pin], pin));
}
