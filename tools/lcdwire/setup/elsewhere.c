// SPDX-License-Identifier: GPL-2.0-only
/* Keeping a display on a machine that has no config.txt: a udev rule, or a device-tree node. */
#include "screen/charset.h"
#include "setup.h"

/* The parts of the rules that have the display's address. */
#define ADDRESS_VALUE	" 0x%02lx\""
#define DISPLAY_PATH	"*-%04lx/textlcd/*"

/* What a bus's name has in common from boot to boot. A USB adapter's ends in its port. */
static char *lasting_name(int bus)
{
	char *name = text_of("%s", name_of_bus(bus));
	char *end = strstr(name, " on ") ?: strstr(name, " at ");

	return end ? text_of("%.*s*", (int)(end - name), name) : name;
}

/*
 * Return udev's match for a bus, with @s as "S" if it is a parent of the device. Only the device
 * tree fixes a bus's number, and a rule must never reach another bus.
 */
static const char *match_bus(int bus, const char *s)
{
	const char *name = lasting_name(bus), *path;
	int other = NOT_GIVEN;

	if (bus_at_path(text_of("i2c%d", bus)) == bus)
		return text_of("KERNEL%s==\"i2c-%d\"", s, bus);

	while ((other = next_bus(other)) != NOT_GIVEN)
		if (other != bus && !strcmp(lasting_name(other), name))
			break;
	if (other == NOT_GIVEN && !strchr(name, '"'))
		return text_of("ATTR%s{name}==\"%s\"", s, name);

	path = realpath(path_to(I2C_DEVICES "/i2c-%d", bus), NULL) + strlen("/sys");

	return text_of("DEVPATH==\"%.*s*\"", (int)(strrchr(path, '-') + 1 - path), path);
}

/* Whether @line is one of the two rules that plan_rules() makes for a display at @place. */
static bool is_rule_for(const char *line, struct place place)
{
	if (*line == '#' || place.address == NOT_GIVEN)
		return false;

	return (strstr(line, match_bus(place.bus, "")) &&
		strstr(line, text_of(ADDRESS_VALUE, place.address))) ||
	       (strstr(line, match_bus(place.bus, "S")) &&
		strstr(line, text_of(DISPLAY_PATH, place.address)));
}

/* Return the rules file with this display's @lines in place of any that it had. */
struct config_edit plan_rules(const struct wiring *wiring, const char *name, char **lines)
{
	struct config_edit edit = { .path = RULES };
	struct place place = place_of(wiring);
	char *line, *rest = read_text(RULES);
	const char *kept = "";

	*lines = text_of("ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, ATTR{new_device}=\"%s"
			 ADDRESS_VALUE "\n", match_bus(place.bus, ""), name, place.address);
	if (setting(wiring, ROM) != default_setting(wiring, ROM))
		*lines = text_of("%sACTION==\"add\", DEVPATH==\"" DISPLAY_PATH
				 "\", %s, ATTR{rom}=\"%s\"\n", *lines, place.address,
				 match_bus(place.bus, "S"),
				 textlcd_rom_names[setting(wiring, ROM)]);

	while (rest && *rest) {
		line = strsep(&rest, "\n");
		if (is_rule_for(line, place) || is_rule_for(line, superseded))
			edit.replaced = text_of("%s%s\n", edit.replaced ?: "", line);
		else
			kept = text_of("%s%s\n", kept, line);
	}
	edit.bytes = text_of("%s%s", kept, *lines);

	return edit;
}

/* An expander's lines are GPIOs, and a PCF8574's are only numbers. */
static void print_pins(const struct wiring *wiring, const char *name, unsigned int lines)
{
	bool low = lines == BIT(LINE_LIGHT) && setting(wiring, LIGHT_LOW);
	const char *separator = "";
	unsigned int line;

	if (!(lines & wired_lines(wiring)))
		return;

	if (wiring->board == PCF8574)
		printf("\thit,%s-pin%s = <", name, lines & (lines - 1) ? "s" : "");
	else
		printf("\t%s-gpios = <", name);
	for_each_line(line, lines & wired_lines(wiring)) {
		if (wiring->board == PCF8574)
			printf("%s%ld", separator, wiring->pin[line]);
		else
			printf("%s&gpio %ld GPIO_ACTIVE_%s", separator, wiring->pin[line],
			       low ? "LOW" : "HIGH");
		separator = wiring->board == PCF8574 ? " " : ">, <";
	}
	puts(">;");
}

static void print_settings(const struct wiring *wiring)
{
	static const char *const properties[SETTINGS] = {
		[COLUMNS] = "display-width-chars", [ROWS] = "display-height-chars",
		[BUSY] = "hit,bus-readable", [SPLIT] = "hit,split-row", [CLOCK] = "clock-frequency",
		[INSTRUCTION] = "hit,instruction-time-us", [ROM] = "hit,rom",
		[LIGHT_LEVEL] = "hit,default-backlight", [CONTRAST] = "hit,default-contrast",
	};
	enum setting id;

	for (id = 0; id < SETTINGS; id++) {
		long value = setting(wiring, id);

		if (!properties[id] ||
		    (id != COLUMNS && id != ROWS && value == default_setting(wiring, id)))
			continue;
		if (setting_names[id].kind == SWITCH)
			printf("\t%s;\n", properties[id]);
		else if (id == ROM)
			printf("\t%s = \"%s\";\n", properties[id], textlcd_rom_names[value]);
		else
			printf("\t%s = <%ld>;\n", properties[id], value);
	}
	if (wiring->board == PCF8574 && setting(wiring, LIGHT_LOW))
		puts("\thit,backlight-active-low;");
	if (wiring->board == ST7032)
		printf("\tvdd-supply = <&regulator>;\t/* of %g V */\n",
		       setting(wiring, SUPPLY) / 1000.0);
}

void print_node(const struct wiring *wiring)
{
	bool on_bus = wiring->board == PCF8574 || !has_lines(wiring);
	long address = setting(wiring, ADDRESS);

	if (on_bus)
		printf("\nThis display needs a device tree. Put this in the node of i2c-%d:\n\n"
		       "display@%lx {\n\treg = <0x%02lx>;\n", wiring->i2c_bus, address, address);
	else
		printf("\nThis display needs a device tree. Put this in its root, with the\n"
		       "label of the %s in place of \"gpio\":\n\ndisplay {\n",
		       overlays[wiring->board].chip ?: "GPIO controller");

	if (has_lines(wiring))
		printf("\tcompatible = \"%s%s\";\n",
		       setting(wiring, OLED) ? "winstar,ws0010" : "hit,hd44780u",
		       on_bus ? "-pcf8574" : "");
	else
		printf("\tcompatible = \"%s\";\n",
		       wiring->board == ST7032 ? "sitronix,st7032" : "icore,aip31068");
	print_settings(wiring);
	print_pins(wiring, "rs", RS);
	print_pins(wiring, "rw", RW);
	print_pins(wiring, "enable", E(0) | E(1));
	print_pins(wiring, "data", ALL_DATA);
	print_pins(wiring, "backlight", BIT(LINE_LIGHT));
	puts("};");
}
