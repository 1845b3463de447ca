// SPDX-License-Identifier: GPL-2.0-only
/* Finding the module and its wires. */
#include "setup.h"

#define LAST_HEADER_GPIO	27

/* The header's pins in the order in which they are asked for. The light is optional. */
static const unsigned int asked_lines[] = {
	TEXTLCD_LINE_RS, TEXTLCD_LINE_E, TEXTLCD_LINE_DB4, TEXTLCD_LINE_DB4 + 1,
	TEXTLCD_LINE_DB4 + 2, TEXTLCD_LINE_DB4 + 3, LINE_LIGHT
};

static bool is_address(const char *word)
{
	return !strncmp(word, "addr=", strlen("addr="));
}

/* Whether @word is a parameter that says nothing about where to look. */
static bool describes_module(const char *word)
{
	return is_overlay_parameter(word) && !is_address(word) &&
	       strncmp(word, "i2c-path=", strlen("i2c-path="));
}

/* Return @parameters with blanks in place of those that are @unwanted. */
static const char *without(const char *parameters, bool (*unwanted)(const char *word))
{
	char *word, *text = text_of("%s", parameters);
	size_t length;

	for (word = text; *word; word += length ?: 1) {
		length = strcspn(word, ", \t\r\n");
		if (unwanted(word))
			memset(word, ' ', length);
	}

	return text;
}

static void read_line(struct wiring *wiring, bool backpack, const char *line)
{
	read_parameters(wiring, backpack, (char *[]) { text_of("%s", line), NULL });
}

static void ask_supply(struct wiring *wiring)
{
	static const char *const answers[] = { "3.3 V", "5 V" };

	if (unattended)
		errx(EXIT_FAILURE, "an ST7032 needs supply=3.3 or supply=5");

	wiring->given[SUPPLY] = choose("Which supply is its pin VDD wired to? A wrong answer can\n"
				       "destroy the module.", answers, ARRAY_SIZE(answers)) ?
				HIGH_SUPPLY_MV : LOW_SUPPLY_MV;
}

/* Return parameters for @count to @most of @lines, or NULL if @answer is not their numbers. */
static const char *read_pins(const char *answer, const unsigned int *lines, size_t count,
			     size_t most)
{
	char *word, *rest = text_of("%s", answer);
	const char *parameters = "";
	size_t i;

	for (i = 0; (word = strtok_r(rest, ", \t", &rest)); i++) {
		if (i == most || word[strspn(word, "0123456789")])
			return NULL;
		if (is_raspberry_pi() && strtoul(word, NULL, 10) > LAST_HEADER_GPIO) {
			printf("There is no GPIO %s. Give numbers, not positions.\n", word);
			return NULL;
		}
		parameters = text_of("%s %s=%d", parameters, line_names[lines[i]].parameter,
				     atoi(word));
	}

	return i >= count ? parameters : NULL;
}

/* An R/W that floats high lets the module drive the data lines, with its 5 V. */
static const char *ask_pins(const struct wiring *wiring)
{
	static const unsigned int rw_line[] = { TEXTLCD_LINE_RW };
	const char *pins, *usual = "", *rw = NULL;
	size_t i, count = ARRAY_SIZE(asked_lines) - 1;

	for (i = 0; i < count; i++)
		usual = text_of("%s%s%ld", usual, i ? " " : "", wiring->pin[asked_lines[i]]);
	puts("\nIf your display is not wired to the GPIO pins, press Ctrl-C.");
	do {
		pins = ask("Which GPIO numbers go to RS, E, DB4, DB5, DB6 and DB7? Add a\n"
			   "seventh if one switches the light. [%s] ", usual);
		pins = read_pins(*pins ? pins : usual, asked_lines, count, count + 1);
	} while (!pins);

	if (wiring->pin[TEXTLCD_LINE_RW] != NOT_WIRED ||
	    confirm(true, "Is the module's pin 5, R/W, wired to ground? It must not be left open."))
		return pins;
	while (!rw)
		rw = read_pins(ask("Which GPIO goes to R/W? "), rw_line, 1, 1);

	return text_of("%s%s", pins, rw);
}

static void open_chip(struct wiring *wiring)
{
	unsigned int address = wiring->given[ADDRESS];
	struct client client;

	release_module(wiring);
	find_client(wiring->i2c_bus, address, &client);
	if (*client.gpiochip)
		open_gpio(wiring, client.gpiochip);
	else if (!take_chip(wiring, wiring->i2c_bus, address))
		errx(EXIT_FAILURE, "0x%02x on i2c-%d is held by another driver", address,
		     wiring->i2c_bus);
}

/* A backpack's data lines end at its chip, so it is safe to read, which shows its layout. */
static void check_wires(struct wiring *wiring)
{
	long busy = wiring->given[BUSY];

	lower_lines(wiring);
	if (wiring->board == PCF8574 && wiring->pin[TEXTLCD_LINE_RW] != NOT_WIRED && busy)
		wiring->given[BUSY] = true;
	if (setting(wiring, BUSY) && !diagnose(wiring)) {
		if (busy > 0 || unattended)
			errx(EXIT_FAILURE, "for a module that cannot be read, give busy=off");
		puts("That is normal for a 40x4, whose backpack cannot be read. For any other\n"
		     "display, press Ctrl-C and check the backpack's solder joints.");
	}
	wiring->given[BUSY] = busy;
}

/* Fill in @wiring from the user's @parameters, the buses and the user's answers, and open it. */
void find_module(struct wiring *wiring, const char *parameters, bool backpack, int bus,
		 const char *chip)
{
	bool named = strstr(parameters, "textlcd") || strstr(parameters, "hd44780");
	bool has_pins = strstr(parameters, "pin_rs=") || strstr(parameters, "pin_en=") ||
			strstr(parameters, "pin_d");
	bool on_header, switched = false;
	bool on_i2c = backpack || bus != NOT_GIVEN || strstr(parameters, "addr=") ||
		      strstr(parameters, "i2c-path=") || strstr(parameters, "mjkdz");
	enum board board = BOARDS;
	struct wiring found;

	/* Most parameters cannot be checked until the overlay is known. */
	read_line(&found, !named && on_i2c,
		  named ? parameters : without(parameters, describes_module));
	on_header = found.board == HEADER && (named || (has_pins && unattended));
	if (found.board == PCF8574 && !unattended && !strstr(parameters, "addr="))
		found.given[ADDRESS] = NOT_GIVEN;
	if (!on_header) {
		switched = switch_i2c_on(bus == NOT_GIVEN && !found.i2c_path);
		found.i2c_bus = bus;
		bus = named_bus(&found);
		board = find_chip(&found, bus == NOT_GIVEN ? obvious_bus() : bus, named);
	}
	if (board == BOARDS && found.board != HEADER)
		errx(EXIT_FAILURE, "found no display on I2C. Check its power, SDA and SCL.");

	if (board != BOARDS) {
		read_line(wiring, false, named ? parameters :
			  text_of("%s %s", overlays[board].name, without(parameters, is_address)));
		wiring->i2c_bus = found.i2c_bus;
		wiring->given[ADDRESS] = found.given[ADDRESS];
		if (board == ST7032 && wiring->given[SUPPLY] == NOT_GIVEN)
			ask_supply(wiring);
		open_chip(wiring);
	} else {
		if (switched)
			undo_last_change();
		if (!on_header && unattended)
			errx(EXIT_FAILURE, "for a display on GPIO pins, give textlcd or its pins");
		if (!on_header && !chip && !is_raspberry_pi())
			errx(EXIT_FAILURE, "for a display on GPIO pins, give their --chip");
		read_line(wiring, false, parameters);
		if (!unattended && !(named && has_pins))
			read_line(wiring, false, text_of("%s %s", parameters, ask_pins(wiring)));
		release_module(wiring);
		open_gpio(wiring, chip);
	}
	if (wiring->port)
		check_wires(wiring);
	ask_about_silent(wiring);
}
