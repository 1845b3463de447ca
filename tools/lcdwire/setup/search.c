// SPDX-License-Identifier: GPL-2.0-only
/*
 * Searching the I2C buses for the display. Relay boards have a backpack's addresses, so no chip
 * gets a byte before the user has said that it is the display.
 */
#include "setup.h"

#define NOT_A_DISPLAY	"none of these: it is another chip"
#define BACKPACK	"a second, small board on its back, with four pins and a trimmer"
#define UNNAMED		"--yes writes only to a chip that you have named. Give\n"

struct place superseded = { .address = NOT_GIVEN };

/* The last display that the search has found to have a driver and not to answer. */
static struct place silent = { .address = NOT_GIVEN };

/* Return whether the header's bus was off. */
bool switch_i2c_on(bool header)
{
	bool was_off = header && is_raspberry_pi() && header_bus() == NOT_GIVEN;

	if (access("/sys/class/i2c-dev", F_OK))
		change("modprobe i2c-dev", "modprobe -r i2c-dev");
	if (was_off) {
		puts("Switching the header's I2C bus on.");
		was_off = change("dtparam i2c_arm=on", "dtoverlay -r dtparam");
		run("udevadm settle 2>/dev/null");
	}

	return was_off;
}

/* Return the kind of module at this address, or BOARDS if it is no display. */
static enum board ask_board(int bus, unsigned int address)
{
	static const char *const at_3e[] = {
		"a circuit board with black blobs on its back, and four pins",
		"thin glass with pins at its edge, and no blob", BACKPACK, NOT_A_DISPLAY
	}, *const at_20[] = {
		"Adafruit's backpack, with screw terminals", "Adafruit's plate, with five keys",
		BACKPACK, NOT_A_DISPLAY
	};
	const char *chip = text_of("0x%02x on i2c-%d", address, bus);
	const char *question = text_of("If %s is your display, what does that look like?", chip);

	if (address == overlays[AIP31068].address)
		return (enum board []) { AIP31068, ST7032, PCF8574, BOARDS }
			[choose(question, at_3e, ARRAY_SIZE(at_3e))];
	if (address == overlays[MCP23008].address)
		return (enum board []) { MCP23008, MCP23017, PCF8574, BOARDS }
			[choose(question, at_20, ARRAY_SIZE(at_20))];

	return confirm(false, text_of("Is %s your display's backpack? A relay board there would\n"
				      "switch if you say yes.", chip)) ? PCF8574 : BOARDS;
}

static bool may_be_display(const struct wiring *wiring, int bus, unsigned int address)
{
	enum answer answer;

	if (is_display_chip(bus, address) && smbus_probe_held(bus, address) == SILENT) {
		printf("A display is set up at 0x%02x on i2c-%d, but does not answer.\n", address,
		       bus);
		silent = (struct place) { address, bus };
		return false;
	}
	if (!is_worth_a_probe(wiring, address) ||
	    (wiring->given[ADDRESS] != NOT_GIVEN && address != wiring->given[ADDRESS]))
		return false;

	answer = smbus_probe(bus, address);
	if (answer == HELD && !is_display_chip(bus, address)) {
		printf("0x%02x on i2c-%d is in use by another driver.\n", address, bus);
		return false;
	}

	return answer == CANNOT_TELL ? address == wiring->given[ADDRESS] : answer != SILENT;
}

/* Return the kind of the display at a chip that answers, or BOARDS if it is another chip. */
static enum board identify(const struct wiring *wiring, int bus, unsigned int address,
			   bool bus_known, bool named)
{
	bool has_address = wiring->given[ADDRESS] != NOT_GIVEN;
	bool at_3e = address == overlays[AIP31068].address;
	/* A script that gives no overlay gets the default, where a mistake does no harm. */
	bool kind_known = named ||
			  (!at_3e && (unattended || address != overlays[MCP23008].address));
	enum board board;

	if (has_address && bus_known && kind_known)
		return wiring->board;
	if (unattended && at_3e)
		errx(EXIT_FAILURE, UNNAMED "--i2c-bus %d, and the overlay in place of addr:\n"
		     "textlcd-aip31068, textlcd-st7032 or textlcd-i2c,addr=0x3e.", bus);
	if (unattended)
		errx(EXIT_FAILURE, UNNAMED "addr=0x%02x and --i2c-bus %d.", address, bus);
	if (has_address && named)
		return confirm(false, text_of("Is 0x%02x on i2c-%d your display?", address, bus)) ?
		       wiring->board : BOARDS;

	board = ask_board(bus, address);
	if (named && board != wiring->board && board != BOARDS)
		errx(EXIT_FAILURE, "that display needs the overlay %s", overlays[board].name);

	return board;
}

/*
 * List what answers on the bus @only, or on all, and set the bus and the address of the one that
 * is the display. Return its kind, or BOARDS if there is none.
 */
enum board find_chip(struct wiring *wiring, int only, bool named)
{
	struct { int bus, address; } found[ADDRESSES];
	unsigned int address, i, count = 0;
	enum board board = BOARDS;
	int bus = NOT_GIVEN;

	while ((bus = next_bus(bus)) != NOT_GIVEN) {
		for (address = 0; address < ADDRESSES && count < ARRAY_SIZE(found); address++) {
			if ((only != NOT_GIVEN && bus != only) ||
			    !may_be_display(wiring, bus, address))
				continue;
			printf("0x%02x on i2c-%d (%s) answers.\n", address, bus, name_of_bus(bus));
			found[count].bus = bus;
			found[count++].address = address;
		}
	}

	for (i = 0; i < count && board == BOARDS; i++)
		board = identify(wiring, found[i].bus, found[i].address, only != NOT_GIVEN, named);
	if (!count)
		puts("No display answers on I2C. If yours has only four wires, check them.");
	if (board != BOARDS) {
		wiring->i2c_bus = found[i - 1].bus;
		wiring->given[ADDRESS] = found[i - 1].address;
	}

	return board;
}

/* A wrong address in an earlier set-up would otherwise keep /dev/lcd0 for ever. */
void ask_about_silent(const struct wiring *wiring)
{
	if (silent.address == NOT_GIVEN || unattended ||
	    !confirm(!setting(wiring, SECOND),
		     text_of("Does this display replace the one at 0x%02lx on i2c-%d?",
			     silent.address, silent.bus)))
		return;

	superseded = silent;
	release_superseded();
}
