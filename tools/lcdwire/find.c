// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a module on I2C. Relay boards and sensors have the same addresses as a
 * backpack, and a write switches or upsets them. So a chip is used only if the user
 * or the device tree has named it. Any others are probed and listed, and no more.
 */
#include <fnmatch.h>

#include "i2c.h"

/* A PCF8574, and with it the MCP23x, has the first range; a PCF8574A has the second. */
#define PCF8574_BASE	0x20
#define PCF8574A_BASE	0x38
#define ADDRESS_PINS	0x07

/* Patterns for the names of a board's chip: as a GPIO expander, and as a display. */
static const struct {
	const char *expander, *displays[2];
} client_names[BOARDS] = {
	[PCF8574] = { "pcf857*", { "*-pcf8574", "lcd[0-9][0-9][0-9][0-9]" } },
	[MCP23008] = { "mcp23008" },
	[MCP23017] = { "mcp23017" },
	[AIP31068] = { NULL, { "aip31068" } },
};

static bool matches(const char *pattern, const struct client *client)
{
	return pattern && !fnmatch(pattern, client->name, 0);
}

static bool has_address(const struct wiring *wiring)
{
	return wiring->given[ADDRESS] != NOT_GIVEN;
}

/* Use the chip at this place, unless it is silent or a driver holds it. */
bool take_chip(struct wiring *wiring, int bus, unsigned int address)
{
	enum answer answer = smbus_probe(bus, address);

	if (answer == SILENT || answer == HELD)
		return false;

	wiring->i2c_bus = bus;
	wiring->given[ADDRESS] = address;
	if (has_lines(wiring))
		wiring->port = &expander_port;

	return true;
}

/* Use the chip only if the kernel has been told of it, through its GPIO driver if that holds it. */
static bool take_client(struct wiring *wiring, int bus, unsigned int address)
{
	const char *const *displays = client_names[wiring->board].displays;
	struct client client;

	if (!find_client(bus, address, &client))
		return false;
	if (matches(displays[0], &client) || matches(displays[1], &client))
		return take_chip(wiring, bus, address);

	if (!matches(client_names[wiring->board].expander, &client) ||
	    (!has_address(wiring) && client.in_tree && !expander_has_display(bus, address)))
		return false;
	if (!*client.gpiochip)
		return take_chip(wiring, bus, address);

	open_gpio(wiring, client.gpiochip);

	return true;
}

static bool take_any_client(struct wiring *wiring, int bus)
{
	unsigned int address;

	if (has_address(wiring))
		return take_client(wiring, bus, wiring->given[ADDRESS]);

	for (address = 0; address < ADDRESSES; address++)
		if (take_client(wiring, bus, address))
			return true;

	return false;
}

bool is_worth_a_probe(const struct wiring *wiring, unsigned int address)
{
	unsigned int base = address & ~ADDRESS_PINS;

	return base == PCF8574_BASE || base == PCF8574A_BASE || address == wiring->given[ADDRESS];
}

/**
 * struct findings - what a list of the buses has shown
 * @bus: of the chip to suggest, or NOT_GIVEN
 * @address: of that chip
 * @listed: the number of chips
 * @ours: the display driver holds one of them
 * @wanted: one has the address that the user gave
 */
struct findings {
	int bus;
	unsigned int address, listed;
	bool ours, wanted;
};

/* An ST7032 or ST7036 takes a backpack's port bytes for instructions, and some of those harm it. */
static bool may_harm(const struct wiring *wiring, unsigned int address)
{
	return wiring->board == PCF8574 && address == overlays[AIP31068].address;
}

/* An empty write cannot tell one kind of chip from another. */
static const char *other_board(const struct wiring *wiring, unsigned int address)
{
	if (may_harm(wiring, address))
		return "\n  For an AiP31068, give textlcd-aip31068 in place of --backpack.\n"
		       SITRONIX_ADVICE;
	if (wiring->board == PCF8574 && address == overlays[MCP23008].address)
		return "\n  For one of Adafruit's boards, give its overlay in place of --backpack.";

	return "";
}

static void list_bus(const struct wiring *wiring, int bus, struct findings *found)
{
	struct client client;
	unsigned int address;
	enum answer answer;

	for (address = 0; address < ADDRESSES; address++) {
		answer = is_worth_a_probe(wiring, address) ? smbus_probe(bus, address) : SILENT;
		if (answer == SILENT)
			continue;
		if (answer == CANNOT_TELL) {
			printf("i2c-%d (%s) cannot send an empty write, so it is not searched.\n",
			       bus, name_of_bus(bus));
			return;
		}

		found->listed++;
		printf("0x%02x on i2c-%d (%s) ", address, bus, name_of_bus(bus));
		find_client(bus, address, &client);
		if (answer == HELD)
			printf("is held by the driver %s.\n", *client.driver ? client.driver :
									       "of another chip");
		else
			printf("answers.%s\n", other_board(wiring, address));

		found->ours |= !strcmp(client.driver, "textlcd");
		found->wanted |= address == wiring->given[ADDRESS];
		if ((answer == ANSWERS || *client.gpiochip) && !may_harm(wiring, address) &&
		    (found->bus == NOT_GIVEN || address == wiring->given[ADDRESS])) {
			found->bus = bus;
			found->address = address;
		}
	}
}

/* List what answers on @only, or on every bus, and say what to do next. */
static void list(const struct wiring *wiring, int only)
{
	const struct overlay *overlay = &overlays[wiring->board];
	struct findings found = { .bus = NOT_GIVEN };
	int bus = NOT_GIVEN;

	while ((bus = next_bus(bus)) != NOT_GIVEN)
		if (only == NOT_GIVEN || bus == only)
			list_bus(wiring, bus, &found);
	fflush(stdout);

	if (has_address(wiring) && !found.wanted)
		warnx("no such %s: nothing answers at 0x%02lx", overlay->chip,
		      wiring->given[ADDRESS]);
	if (!found.listed)
		warnx("no display answers. Check its power, SDA and SCL.");
	if (found.ours)
		warnx("the display driver has it. " UNLOAD_ADVICE);
	if (found.bus == NOT_GIVEN)
		return;

	warnx("other chips have such addresses too, so nothing was written.");
	if (overlay->settings & BIT(ADDRESS))
		fprintf(stderr, "Name the display's, for example with: --i2c-bus %d addr=0x%02x\n",
			found.bus, found.address);
	else if (found.address == overlay->address)
		fprintf(stderr, "Name the display's bus, for example with: --i2c-bus %d\n",
			found.bus);
}

/* The bus that --i2c-bus or i2c-path names, if either does. */
int named_bus(const struct wiring *wiring)
{
	int bus = wiring->i2c_path ? bus_at_path(wiring->i2c_path) : wiring->i2c_bus;

	if (wiring->i2c_path && bus == NOT_GIVEN)
		errx(EXIT_FAILURE, "i2c-path=%s is no I2C bus, or one that is switched off%s",
		     wiring->i2c_path,
		     needs_i2c0(wiring->i2c_path) ? "; run 'sudo dtparam i2c0=on'" : "");
	if (bus != NOT_GIVEN && !name_of_bus(bus))
		errx(EXIT_FAILURE, "there is no bus i2c-%d; 'i2cdetect -l' lists them", bus);

	return bus;
}

/* The bus to use when none is named: a Raspberry Pi's header, or the machine's only one. */
int obvious_bus(void)
{
	int first = next_bus(NOT_GIVEN);

	if (is_raspberry_pi())
		return header_bus();

	return next_bus(first) == NOT_GIVEN ? first : NOT_GIVEN;
}

void open_i2c(struct wiring *wiring)
{
	int named = named_bus(wiring), other = NOT_GIVEN;
	int bus = named == NOT_GIVEN ? obvious_bus() : named;

	if (bus != NOT_GIVEN &&
	    (take_any_client(wiring, bus) ||
	     (has_address(wiring) && take_chip(wiring, bus, wiring->given[ADDRESS]))))
		return;
	while (named == NOT_GIVEN && (other = next_bus(other)) != NOT_GIVEN)
		if (other != bus && take_any_client(wiring, other))
			return;

	if (bus == NOT_GIVEN && is_raspberry_pi())
		errx(EXIT_FAILURE, "the header's I2C bus is off; run 'sudo dtparam i2c_arm=on'");
	if (next_bus(NOT_GIVEN) == NOT_GIVEN)
		errx(EXIT_FAILURE, "there is no I2C bus; load the adapter's driver, or plug it in");

	list(wiring, bus);
	exit(EXIT_FAILURE);
}
