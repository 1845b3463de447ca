// SPDX-License-Identifier: GPL-2.0-only
/* An overlay's parameters, read as a Raspberry Pi's firmware reads them, and then checked. */
#include "bus/pcf8574.h"
#include "lcdwire.h"
#include "screen/charset.h"

/* Many more than any overlay has parameters. */
#define MAX_WORDS	128

#define FIRST_PWM_PIN	12
#define LAST_PWM_PIN	13
/* A Raspberry Pi's GPIOs from 0 to this one are pulled up at reset. */
#define LAST_PULLED_UP	8

#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"

static bool consists_of(const char *text, const char *characters)
{
	return *text && !text[strspn(text, characters)];
}

static bool is_one_of(const char *word, const char *const *words)
{
	while (*words && strcmp(word, *words))
		words++;

	return *words;
}

/* The firmware reads a number as C does, so a leading zero makes it octal. */
static long read_number(const char *name, const char *text, long low, long high)
{
	long octal = strtol(text, NULL, 8);

	if (*text != '0' || !consists_of(text, "01234567") || octal == strtol(text, NULL, 10))
		return parse_number(name, text, low, high);

	errx(EXIT_USAGE, "%s=%s is octal to the firmware, and means %ld; leave out the zero",
	     name, text, octal);
}

/*
 * The overlays take the bare hex digits that i2cdetect prints, except 38 and 39.
 * Those stay decimal, because as decimal numbers they are also a backpack's addresses.
 */
bool is_bare_hex(enum setting id, const char *text)
{
	long hex = strlen(text) == 2 && consists_of(text, HEX_DIGITS) ? strtol(text, NULL, 16) : 0;

	if (hex && !consists_of(text, DIGITS))
		return true;

	return id == ADDRESS ? hex >= 0x20 && hex <= 0x27 : hex == 0x60 || hex == 0x62;
}

static long read_address(enum setting id, const char *text)
{
	const struct setting_name *name = &setting_names[id];
	long hex = strtol(text, NULL, 16), value = strtol(text, NULL, 0);

	if (is_bare_hex(id, text))
		value = hex;
	else if (!strcmp(text, "38") || !strcmp(text, "39"))
		warnx("%s=%s is decimal to the firmware, and means %#lx; the other address is %#lx",
		      name->parameter, text, value, hex);
	else if (isdigit(*text))
		value = read_number(name->parameter, text, 0, U8_MAX);

	if (value < name->low || value > name->high)
		errx(EXIT_USAGE, "%s must be an address from 0x%02lx to 0x%02lx, not '%s'",
		     name->parameter, name->low, name->high, text);

	return value;
}

static bool read_switch(const char *name, const char *text)
{
	static const char *const on[] = { "on", "yes", "y", "true", "1", "0x1", NULL };
	static const char *const off[] = { "off", "no", "n", "false", "0", "0x0", NULL };

	if (text && !is_one_of(text, on) && !is_one_of(text, off))
		errx(EXIT_USAGE, "%s must be on or off, not '%s'", name, text);

	return !text || is_one_of(text, on);
}

/* Datasheets print the names in capitals. */
static long read_rom(const char *text)
{
	long rom;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		if (!strcasecmp(text, textlcd_rom_names[rom]))
			return rom;

	errx(EXIT_USAGE,
	     "rom must be a00 or a02 for Hitachi's ROMs, or else st0b, cyrillic or st7032");
}

static long read_supply(const char *text)
{
	if (is_one_of(text, (const char *[]) { "3.3", "3.3V", NULL }))
		return LOW_SUPPLY_MV;
	if (is_one_of(text, (const char *[]) { "5", "5V", NULL }))
		return HIGH_SUPPLY_MV;

	errx(EXIT_USAGE, "supply must be 3.3 or 5, not '%s'", text);
}

/* @text is NULL if the parameter has no value. */
static long read_setting(enum setting id, const char *text)
{
	const struct setting_name *name = &setting_names[id];

	switch (name->kind) {
	case SWITCH:
		return read_switch(name->parameter, text);
	case I2C_ADDRESS:
		return read_address(id, text ?: "");
	case VOLTS:
		return read_supply(text ?: "");
	case ROM_NAME:
		return read_rom(text ?: "");
	default:
		return read_number(name->parameter, text ?: "", name->low, name->high);
	}
}

static long read_pin(const struct wiring *wiring, unsigned int line, const char *text)
{
	const char *name = line_names[line].parameter;

	if (BIT(line) & PWM_LINES)
		return read_number(name, text, FIRST_PWM_PIN, LAST_PWM_PIN);

	return read_number(name, text, 0,
			   (wiring->board == HEADER ? MAX_PINS : TEXTLCD_PCF8574_PINS) - 1);
}

/* End the program unless the overlay @has the parameter. Suggest --backpack if that would help. */
static void require(const struct wiring *wiring, const char *name, bool has, bool backpack_has)
{
	if (has)
		return;
	if (wiring->board == HEADER && backpack_has)
		errx(EXIT_USAGE, "%s needs --backpack", name);

	errx(EXIT_USAGE, "the overlay %s has no parameter '%s'", overlays[wiring->board].name,
	     name);
}

static void read_parameter(struct wiring *wiring, char *value)
{
	const struct overlay *overlay = &overlays[wiring->board];
	const char *name = strsep(&value, "=");
	unsigned int i;

	for (i = 0; i < LINES; i++) {
		if (strcmp(name, line_names[i].parameter))
			continue;
		require(wiring, name, overlay->movable & BIT(i), false);
		wiring->pin[i] = read_pin(wiring, i, value ?: "");
		return;
	}
	for (i = 0; i < SETTINGS; i++) {
		if (strcmp(name, setting_names[i].parameter))
			continue;
		require(wiring, name, overlay->settings & BIT(i),
			overlays[PCF8574].settings & BIT(i));
		wiring->given[i] = read_setting(i, value);
		return;
	}
	if (strcmp(name, "i2c-path"))
		errx(EXIT_USAGE, "there is no parameter '%s'; see 'lcdwire --help'", name);

	require(wiring, name, overlay->has_path, true);
	if (!value || !*value)
		errx(EXIT_USAGE, "i2c-path must be the alias or the path of a bus, such as i2c3");
	wiring->i2c_path = value;
}

/* Return the board whose overlay is called @name, or BOARDS. */
enum board find_overlay(const char *name)
{
	enum board board;

	for (board = 0; board < BOARDS; board++)
		if (!strcmp(name, overlays[board].name) ||
		    (overlays[board].stock_name && !strcmp(name, overlays[board].stock_name)))
			break;

	return board;
}

static char *skip_prefix(char *word, const char *prefix)
{
	return strncmp(word, prefix, strlen(prefix)) ? word : word + strlen(prefix);
}

/* If @word names an overlay, put its board in @named. Return the parameter that is left, or "". */
static char *take_overlay(char *word, enum board *named)
{
	char *rest = skip_prefix(word, "dtoverlay=");
	enum board board;
	char *name;

	if (skip_prefix(rest, "textlcd-st7036") != rest)
		errx(EXIT_USAGE, SITRONIX_REFUSAL);
	if (rest == word && find_overlay(word) == BOARDS)
		return strcmp(word, "dtoverlay") ? skip_prefix(word, "dtparam=") : "";

	/* In config.txt, a colon may stand for the first comma. */
	name = strsep(&rest, ":");
	board = find_overlay(name);
	if (board == BOARDS)
		errx(EXIT_USAGE, "there is no overlay '%s'; see 'lcdwire --help'", name);
	if (*named != BOARDS)
		errx(EXIT_USAGE, "give one overlay at a time");
	*named = board;

	return rest ?: "";
}

static void check_pins(const struct wiring *wiring)
{
	unsigned int wired = wired_lines(wiring), low_lines = wired & (BIT(TEXTLCD_LINE_DB4) - 1);
	unsigned int i, j;

	if (low_lines && hweight8(low_lines) != TEXTLCD_LINE_DB4)
		errx(EXIT_USAGE, "an 8-bit bus needs all of pin_d0 to pin_d3");
	if (setting(wiring, BUSY) && !(wired & BIT(TEXTLCD_LINE_RW)))
		errx(EXIT_USAGE, "busy needs pin_rw%s",
		     wiring->board == HEADER ? "" : ", and on a backpack pin_en2 takes its place");

	/* Beside a backpack, the PWMs' pins are on another chip than the rest. */
	for (i = 0; i < LINES; i++)
		for (j = 0; j < i; j++)
			if (wiring->pin[i] != NOT_WIRED && wiring->pin[i] == wiring->pin[j] &&
			    !(wired & BIT(i)) == !(wired & BIT(j)))
				errx(EXIT_USAGE, "%s and %s are both %ld", line_names[j].parameter,
				     line_names[i].parameter, wiring->pin[i]);
}

/* The driver's own check decides, but its messages name properties. These name parameters. */
static void check_size(const struct wiring *wiring)
{
	struct textlcd_layout layout = wiring_layout(wiring);
	bool has_e2 = overlays[wiring->board].movable & BIT(LINE_E2);

	if (wiring->board == ST7032 && layout.rows > wiring_part(wiring).model->max_rows)
		errx(EXIT_USAGE, "an ST7032 has one or two rows");
	if (!textlcd_layout_fault(&layout))
		return;

	if (layout.split)
		errx(EXIT_USAGE, "split needs one row, an even display_width, and no pin_en2");
	if (layout.chips == 2 && layout.rows != TEXTLCD_MAX_ROWS)
		errx(EXIT_USAGE, "pin_en2 needs display_height=%d", TEXTLCD_MAX_ROWS);
	if (layout.columns <= HD_LINE_CELLS && layout.rows == TEXTLCD_MAX_ROWS && has_e2)
		errx(EXIT_USAGE, "a %ux%u has two controllers, so E must be 2 lines: give pin_en2",
		     layout.columns, layout.rows);

	errx(EXIT_USAGE, "with %u rows, display_width can be at most %d", layout.rows,
	     layout.rows == 2 || (layout.rows == TEXTLCD_MAX_ROWS && has_e2) ? HD_LINE_CELLS :
									       HD_LINE_CELLS / 2);
}

/* With busy, the user has said that the module's levels cannot harm the pins. */
static void warn_of_boot(const struct wiring *wiring)
{
	unsigned int line, wired = wired_lines(wiring);

	if (wiring->board != HEADER || !(wired & BIT(TEXTLCD_LINE_RW)) || setting(wiring, BUSY))
		return;

	for_each_line(line, wired & (BIT(TEXTLCD_LINE_E) | BIT(LINE_E2)))
		if (wiring->pin[line] <= LAST_PULLED_UP)
			warnx("warning: a Raspberry Pi starts with GPIO %ld (%s) pulled up,\n"
			      "and R/W floats high until the driver has it. A 5 V module then\n"
			      "puts 5 V on the data pins at every boot. Ground R/W, or move %s\n"
			      "to a GPIO above %d.",
			      wiring->pin[line], line_names[line].parameter,
			      line_names[line].signal, LAST_PULLED_UP);
}

/* Split @arguments at commas and blanks, as far as any comment. Return the number of words. */
static unsigned int split(char **arguments, char **words)
{
	unsigned int count = 0;
	char *word;

	for (; *arguments; arguments++) {
		while ((word = strsep(arguments, ", \t\r\n"))) {
			if (*word == '#') {
				*arguments = *arguments ? strchr(*arguments, '\n') : NULL;
				continue;
			}
			if (count == MAX_WORDS)
				errx(EXIT_USAGE, "there are too many parameters");
			words[count++] = word;
		}
	}

	return count;
}

/**
 * read_parameters() - fill in a wiring from the command line
 * @wiring: the result
 * @backpack: the option of that name was given
 * @arguments: parameters, or whole lines of config.txt. The list ends with NULL.
 */
void read_parameters(struct wiring *wiring, bool backpack, char **arguments)
{
	char *words[MAX_WORDS];
	unsigned int i, count = split(arguments, words);
	enum board named = BOARDS;

	for (i = 0; i < count; i++)
		words[i] = take_overlay(words[i], &named);
	if (backpack && named == HEADER)
		errx(EXIT_USAGE, "the overlay for --backpack is %s", overlays[PCF8574].name);

	*wiring = (struct wiring) {
		.board = named != BOARDS ? named : backpack ? PCF8574 : HEADER,
		.i2c_bus = NOT_GIVEN,
	};
	for (i = 0; i < LINES; i++)
		wiring->pin[i] = NOT_WIRED;
	for (i = 0; i < SETTINGS; i++)
		wiring->given[i] = NOT_GIVEN;
	/* An overlay's name stands for its default address. --backpack alone gives no address. */
	if (named != BOARDS)
		wiring->given[ADDRESS] = default_setting(wiring, ADDRESS);

	for (i = 0; i < count; i++)
		if (*words[i])
			read_parameter(wiring, words[i]);
	for (i = 0; i < LINES; i++)
		if (wiring->pin[i] == NOT_WIRED)
			wiring->pin[i] = default_pins(wiring)[i];
	/* A backpack has no line to spare, so its second E is where R/W would be. */
	if (wiring->board == PCF8574 && wiring->pin[LINE_E2] != NOT_WIRED)
		wiring->pin[TEXTLCD_LINE_RW] = NOT_WIRED;

	check_pins(wiring);
	check_size(wiring);
	warn_of_boot(wiring);
}
