// SPDX-License-Identifier: GPL-2.0-only
/* How to tell the kernel of the display: a line for config.txt, or a new_device command. */
#include <stdarg.h>

#include "i2c.h"
#include "screen/charset.h"

/* The firmware ignores the rest of a longer line of config.txt. */
#define CONFIG_LINE_MAX	98

/* The sizes that the driver has a name for. Its 16x1 is split. */
static const char *const backpack_names[] = {
	"lcd0802", "lcd1601", "lcd1602", "lcd1604", "lcd2002", "lcd2004", "lcd2402", "lcd4002",
};

static unsigned int moved_lines(const struct wiring *wiring)
{
	const long *usual = default_pins(wiring);
	unsigned int line, moved = 0;

	for_each_line(line, overlays[wiring->board].movable)
		if (wiring->pin[line] != NOT_WIRED && wiring->pin[line] != usual[line])
			moved |= BIT(line);

	return moved;
}

static unsigned int changed_settings(const struct wiring *wiring)
{
	unsigned int changed = 0;
	enum setting id;

	for (id = 0; id < SETTINGS; id++)
		if (setting(wiring, id) != default_setting(wiring, id))
			changed |= BIT(id);
	/* mjkdz makes pin_bl active low by itself, but only bl_low inverts a PWM. */
	if (wiring->given[LIGHT_LOW] > 0 && wiring->pin[LINE_DIMMER] != NOT_WIRED)
		changed |= BIT(LIGHT_LOW);

	return changed & overlays[wiring->board].settings;
}

/* Add a parameter to the dtoverlay line, or to a dtparam line that goes on with it. */
static void add(FILE *to, int *column, const char *format, ...)
{
	char text[PATH_MAX];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	if (*column + 1 + strlen(text) > CONFIG_LINE_MAX)
		*column = fprintf(to, "\ndtparam=%s", text) - 1;
	else
		*column += fprintf(to, ",%s", text);
}

static void add_setting(FILE *to, int *column, enum setting id, long value)
{
	const char *name = setting_names[id].parameter;

	switch (setting_names[id].kind) {
	case SWITCH:
		add(to, column, "%s%s", name, value ? "" : "=off");
		break;
	case I2C_ADDRESS:
		add(to, column, "%s=0x%02lx", name, value);
		break;
	case VOLTS:
		add(to, column, "%s=%g", name, value / 1000.0);
		break;
	case ROM_NAME:
		add(to, column, "%s=%s", name, textlcd_rom_names[value]);
		break;
	default:
		add(to, column, "%s=%ld", name, value);
	}
}

/* Only what differs from the overlay's defaults. */
void print_overlay(FILE *to, const struct wiring *wiring, const char *i2c_path)
{
	int column = fprintf(to, "dtoverlay=%s", overlays[wiring->board].name);
	unsigned int line, changed = changed_settings(wiring);
	enum setting id;

	/* mjkdz comes first, because in an older overlay it overrides the pins before it. */
	if (changed & BIT(MJKDZ))
		add_setting(to, &column, MJKDZ, true);
	for_each_line(line, moved_lines(wiring))
		add(to, &column, "%s=%ld", line_names[line].parameter, wiring->pin[line]);
	for (id = MJKDZ + 1; id < SETTINGS; id++)
		if (changed & BIT(id))
			add_setting(to, &column, id, setting(wiring, id));
	if (i2c_path)
		add(to, &column, "i2c-path=%s", i2c_path);
	putc('\n', to);
}

/* The name under which new_device makes this very display, or NULL if there is none. */
const char *device_name(const struct wiring *wiring)
{
	/* The display works as well without being read, and its colours are another device. */
	unsigned int changed = changed_settings(wiring) &
			       ~(BIT(ADDRESS) | BIT(BUSY) | BIT(RGB) | BIT(RGB_ADDRESS));
	struct textlcd_layout layout = wiring_layout(wiring);
	char name[32];
	size_t i;

	if (wiring->board == AIP31068)
		return changed ? NULL : "aip31068";
	if (wiring->board != PCF8574 || moved_lines(wiring) ||
	    (layout.rows == 1 && !layout.split) ||
	    changed & ~(BIT(COLUMNS) | BIT(ROWS) | BIT(SPLIT)))
		return NULL;

	snprintf(name, sizeof(name), "lcd%02u%02u", layout.columns, layout.rows);
	for (i = 0; i < ARRAY_SIZE(backpack_names); i++)
		if (!strcmp(name, backpack_names[i]))
			return backpack_names[i];

	return NULL;
}

static void print_new_device(const struct wiring *wiring)
{
	const char *name = device_name(wiring);
	long address = setting(wiring, ADDRESS);
	int bus = wiring->i2c_bus;
	struct client client;
	bool known = find_client(bus, address, &client);

	if (client.in_tree || !name) {
		if (client.in_tree)
			puts("If it is right, its node in the device tree should say the same as:");
		else
			puts("new_device cannot give these parameters, so the display needs a\n"
			     "device tree. If it is right, its node should say the same as:");
		print_overlay(stdout, wiring, NULL);
		return;
	}

	puts("If it is right, give it to the driver:");
	if (known)
		printf("echo 0x%02lx | sudo tee " I2C_DEVICES "/i2c-%d/delete_device\n", address,
		       bus);
	printf("echo %s 0x%02lx | sudo tee " I2C_DEVICES "/i2c-%d/new_device\n", name, address,
	       bus);
}

/* Whether an overlay can reach the I2C bus. If it needs an i2c-path for that, give one. */
bool overlay_reaches(const struct wiring *wiring, const char **i2c_path)
{
	if (wiring->i2c_bus == NOT_GIVEN)
		return true;
	/* new_device would fail for a chip that the kernel's GPIO driver holds. */
	if (!is_raspberry_pi())
		return wiring->port == &gpio_port;
	if (*i2c_path || wiring->i2c_bus == header_bus())
		return true;

	*i2c_path = path_of_bus(wiring->i2c_bus);

	return *i2c_path && overlays[wiring->board].has_path;
}

void print_setup(const struct wiring *wiring)
{
	const char *i2c_path = wiring->i2c_path;

	if (!overlay_reaches(wiring, &i2c_path)) {
		print_new_device(wiring);
		return;
	}

	puts("If it is right, put this in config.txt:");
	if (i2c_path && needs_i2c0(i2c_path))
		puts("dtparam=i2c0=on");
	print_overlay(stdout, wiring, i2c_path);
}
