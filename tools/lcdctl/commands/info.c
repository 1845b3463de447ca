// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl info. */
#include <glob.h>

#include "lcdctl.h"

static void key(const struct call *call, const char *name)
{
	static bool first = true;

	if (call->options.json)
		printf("%s\n  \"%s\": ", first ? "{" : ",", name);
	else
		printf("%s%-12s ", first ? "" : "\n", name);
	first = false;
}

static void string(const struct call *call, const char *name, const char *value)
{
	key(call, name);
	if (!call->options.json) {
		fputs(value, stdout);
		return;
	}

	putchar('"');
	for (; *value; value++)
		printf((u8)*value < ' ' || strchr("\"\\", *value) ? "\\u%04x" : "%c", *value);
	putchar('"');
}

static void number(const struct call *call, const char *name, unsigned int value)
{
	key(call, name);
	printf("%u", value);
}

static void boolean(const struct call *call, const char *name, bool value)
{
	key(call, name);
	if (value)
		fputs(call->options.json ? "true" : "yes", stdout);
	else
		fputs(call->options.json ? "false" : "no", stdout);
}

static void ability(const struct call *call, const char *name, u32 bit)
{
	boolean(call, name, call->info->abilities & bit);
}

static void unknown(const struct call *call, const char *name, const char *words)
{
	key(call, name);
	fputs(call->options.json ? "null" : words, stdout);
}

/* The name of the display's I2C or SPI device, or of the expander that has its lines; or "". */
static const char *chip_name(const char *hardware)
{
	char *pattern;
	glob_t found;

	if (!hardware || asprintf(&pattern, "%s/supplier:i2c:*", hardware) < 0)
		return "";

	return glob(pattern, 0, NULL, &found) ? basename(hardware) :
						strrchr(*found.gl_pathv, ':') + 1;
}

/* Only an acknowledge on I2C, or reading the module, shows that it is there. */
static void connection(struct call *call)
{
	const struct device *device = call->lcd->device;
	const char *chip = chip_name(device->hardware);
	unsigned int bus, address;
	bool on_i2c = sscanf(chip, "%u-%4x", &bus, &address) == 2;
	char text[32];

	if (on_i2c)
		snprintf(text, sizeof(text), "i2c-%u", bus);
	else if (sscanf(chip, "spi%u.%u", &bus, &address) == 2)
		snprintf(text, sizeof(text), "spi%u.%u", bus, address);
	else
		strcpy(text, device->simulated ? "simulated" : *chip ? "gpio" : "unknown");
	string(call, "bus", text);
	if (on_i2c) {
		snprintf(text, sizeof(text), "0x%02x", address);
		string(call, "address", text);
	}

	if (textlcd_check(call->lcd))
		boolean(call, "answers", false);
	else if (on_i2c || call->info->abilities & TEXTLCD_CAN_READ)
		boolean(call, "answers", true);
	else
		unknown(call, "answers", "cannot tell on this wiring");
}

static void level(struct call *call, const char *name, u32 bit, unsigned long get)
{
	struct textlcd_level level;

	if (call->info->abilities & bit) {
		request(call, get, &level);
		number(call, name, level.value);
	} else {
		unknown(call, name, "not wired");
	}
}

static void slots_in_words(const struct call *call, const struct slot_use *uses, int count)
{
	static const char *const states[][2] = {
		[SHOWS_NOTHING] = { "free", "user's glyph, not on the screen" },
		[SHOWS_USER] = { "not defined, but on the screen", "user's glyph, on the screen" },
		[SHOWS_FONT] = { "font", "user's glyph, lent to the font" },
	};
	char name[sizeof("slot 0")];

	for (; count--; uses++) {
		snprintf(name, sizeof(name), "slot %u", uses->slot % TEXTLCD_SLOTS);
		string(call, name, states[uses->shows][uses->defined]);
	}
}

/* Free slots are left out, and so is the key if all are free. */
static void slots_in_json(const struct call *call, const struct slot_use *uses, int count)
{
	static const char *const shown[] = {
		[SHOWS_NOTHING] = "null",
		[SHOWS_USER] = "\"user\"",
		[SHOWS_FONT] = "\"font\"",
	};
	bool first = true;

	for (; count--; uses++) {
		if (!uses->defined && uses->shows == SHOWS_NOTHING)
			continue;
		if (first)
			key(call, "slots");
		printf("%s\n    { \"slot\": %u, \"defined\": %s, \"shows\": %s }",
		       first ? "[" : ",", uses->slot, uses->defined ? "true" : "false",
		       shown[uses->shows]);
		first = false;
	}
	if (!first)
		fputs("\n  ]", stdout);
}

static void slots(struct call *call)
{
	struct slot_use uses[TEXTLCD_SLOTS];
	int count = survey_slots(call->lcd, uses);

	if (call->options.json)
		slots_in_json(call, uses, count);
	else
		slots_in_words(call, uses, count);
}

void run_info(struct call *call)
{
	const struct textlcd_info *info;

	open_display(call, false);
	info = call->info;
	string(call, "device", textlcd_path(call->lcd));
	number(call, "columns", info->columns);
	number(call, "rows", info->rows);
	number(call, "controllers", info->controllers);
	number(call, "bus_width", info->bus_width);
	ability(call, "readable", TEXTLCD_CAN_READ);
	ability(call, "split_row", TEXTLCD_IS_SPLIT);
	ability(call, "oled", TEXTLCD_IS_OLED);
	string(call, "rom", attribute(call, "rom"));
	string(call, "dialect", attribute(call, "dialect"));
	number(call, "refresh_ms", atoi(attribute(call, "refresh_ms")));
	level(call, "backlight", TEXTLCD_HAS_BACKLIGHT, TEXTLCD_GET_BACKLIGHT);
	ability(call, "dimmable", TEXTLCD_CAN_DIM);
	level(call, "contrast", TEXTLCD_HAS_CONTRAST, TEXTLCD_GET_CONTRAST);
	connection(call);
	slots(call);
	puts(call->options.json ? "\n}" : "");
}
