// SPDX-License-Identifier: GPL-2.0-only
/* The overlays of dt-bindings: which parameters each has, their limits and their defaults. */
#include "lcdwire.h"
#include "screen/charset.h"

/* The I2C addresses that are not reserved. */
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

#define NC	NOT_WIRED

const struct line_name line_names[LINES] = {
	{ "pin_d0", "DB0", 7 }, { "pin_d1", "DB1", 8 }, { "pin_d2", "DB2", 9 },
	{ "pin_d3", "DB3", 10 }, { "pin_d4", "DB4", 11 }, { "pin_d5", "DB5", 12 },
	{ "pin_d6", "DB6", 13 }, { "pin_d7", "DB7", 14 }, { "pin_rs", "RS", 4 },
	{ "pin_rw", "R/W", 5 }, { "pin_en", "E", 6 }, { "pin_en2", "E2" },
	{ "pin_bl", "backlight" }, { "pwm_bl", "backlight" }, { "pwm_contrast", "contrast" },
};

const struct setting_name setting_names[SETTINGS] = {
	[MJKDZ] = { "mjkdz", SWITCH },
	[COLUMNS] = { "display_width", NUMBER, 1, TEXTLCD_CELLS },
	[ROWS] = { "display_height", NUMBER, 1, TEXTLCD_MAX_ROWS },
	[BUSY] = { "busy", SWITCH },
	[SPLIT] = { "split", SWITCH },
	[OLED] = { "oled", SWITCH },
	[CLOCK] = { "clock", NUMBER, TEXTLCD_MIN_HZ, TEXTLCD_MAX_HZ },
	[INSTRUCTION] = { "instruction_us", NUMBER, 0, TEXTLCD_MAX_INSTRUCTION_US },
	[LIGHT_LOW] = { "bl_low", SWITCH },
	[ADDRESS] = { "addr", I2C_ADDRESS, FIRST_ADDRESS, LAST_ADDRESS },
	[ROM] = { "rom", ROM_NAME },
	[SUPPLY] = { "supply", VOLTS },
	[LIGHT_LEVEL] = { "bl_level", NUMBER, 0, TEXTLCD_LEVEL_MAX },
	[CONTRAST] = { "contrast", NUMBER, 0, TEXTLCD_LEVEL_MAX },
	[RGB] = { "rgb", SWITCH },
	[RGB_ADDRESS] = { "rgb_addr", I2C_ADDRESS, FIRST_ADDRESS, LAST_ADDRESS },
	[CHARLCD] = { "charlcd", SWITCH },
	[SECOND] = { "second", SWITCH },
};

/* The defaults that depend on nothing else. The rest are 0, or in default_setting(). */
static const long fixed_defaults[SETTINGS] = {
	[COLUMNS] = 16,
	[LIGHT_LEVEL] = TEXTLCD_LEVEL_MAX,
	[CONTRAST] = 200,
	[RGB] = 1,
	[RGB_ADDRESS] = 0x62,
};

/* DB0 to DB7, RS, R/W, E, E2, the light, and the two PWMs. */
static const long
header_pins[LINES] =	{ NC, NC, NC, NC,  6, 13, 19, 26, 20, NC, 21, NC, NC, NC, NC },
usual_pins[LINES] =	{ NC, NC, NC, NC,  4,  5,  6,  7,  0,  1,  2, NC,  3, NC, NC },
mjkdz_pins[LINES] =	{ NC, NC, NC, NC,  0,  1,  2,  3,  6,  5,  4, NC,  7, NC, NC },
lcdxio_pins[LINES] =	{ NC, NC, NC, NC,  0,  1,  2,  3,  4,  5,  6, NC,  7, NC, NC },
adafruit_pins[LINES] =	{ NC, NC, NC, NC,  3,  4,  5,  6,  1, NC,  2, NC,  7, NC, NC },
/* Of the plate's three colours, the pattern is lit with red. */
plate_pins[LINES] =	{ NC, NC, NC, NC, 12, 11, 10,  9, 15, 14, 13, NC,  6, NC, NC },
no_pins[LINES] =	{ NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC };

#define ALL_LINES	(BIT(LINES) - 1)
#define COMMON		(BIT(COLUMNS) | BIT(ROWS) | BIT(SPLIT) | BIT(CLOCK) | BIT(INSTRUCTION) | \
			 BIT(ROM) | BIT(LIGHT_LEVEL) | BIT(SECOND))
#define ANY_MODULE	(COMMON | BIT(OLED))
#define ANY_WIRING	(ANY_MODULE | BIT(BUSY) | BIT(LIGHT_LOW) | BIT(CONTRAST) | BIT(CHARLCD))

const struct overlay overlays[BOARDS] = {
	[HEADER] = {
		.name = "textlcd",
		.stock_name = "hd44780-lcd",
		.pins = header_pins,
		.movable = ALL_LINES,
		.settings = ANY_WIRING,
	},
	[PCF8574] = {
		.name = "textlcd-i2c",
		.stock_name = "hd44780-i2c-lcd",
		.chip = "PCF8574",
		.address = 0x27,
		.pins = usual_pins,
		.movable = ALL_LINES & ~(BIT(TEXTLCD_LINE_DB4) - 1),
		.settings = ANY_WIRING | BIT(ADDRESS) | BIT(MJKDZ),
		.has_path = true,
	},
	[MCP23008] = {
		.name = "textlcd-adafruit-backpack",
		.chip = "MCP23008",
		.address = 0x20,
		.pins = adafruit_pins,
		.settings = ANY_MODULE | BIT(ADDRESS),
		.has_path = true,
	},
	[MCP23017] = {
		.name = "textlcd-adafruit-plate",
		.chip = "MCP23017",
		.address = 0x20,
		.pins = plate_pins,
		.settings = COMMON | BIT(BUSY),
	},
	[AIP31068] = {
		.name = "textlcd-aip31068",
		.chip = "AiP31068",
		.address = 0x3e,
		.pins = no_pins,
		.settings = COMMON | BIT(RGB) | BIT(RGB_ADDRESS),
		.has_path = true,
	},
	[ST7032] = {
		.name = "textlcd-st7032",
		.chip = "ST7032",
		.address = 0x3e,
		.pins = no_pins,
		.settings = COMMON | BIT(ADDRESS) | BIT(SUPPLY) | BIT(CONTRAST),
		.has_path = true,
	},
};

const long *default_pins(const struct wiring *wiring)
{
	return wiring->given[MJKDZ] > 0 ? mjkdz_pins : overlays[wiring->board].pins;
}

static struct textlcd_part default_part(const struct wiring *wiring)
{
	enum textlcd_model_id model = wiring->given[OLED] > 0 ? TEXTLCD_WS0010 : TEXTLCD_HD44780U;
	struct textlcd_part part;

	if (!has_lines(wiring))
		model = wiring->board == ST7032 ? TEXTLCD_ST7032 : TEXTLCD_AIP31068;
	part = textlcd_default_part(&textlcd_models[model]);
	part.supply_mv = max(wiring->given[SUPPLY], 0);

	return part;
}

/* The value of a setting that is left out of the dtoverlay line. It can depend on the others. */
long default_setting(const struct wiring *wiring, enum setting id)
{
	struct textlcd_part part = default_part(wiring);

	switch (id) {
	case ROM:
		return part.model->rom;
	case CONTRAST:
		return part.supply_mv ? part.model->usual_contrast(&part) : fixed_defaults[id];
	case ROWS:
		return wiring->given[SPLIT] > 0 ? 1 : 2;
	case CLOCK:
		return part.clock_hz;
	case INSTRUCTION:
		return part.instruction_us;
	case LIGHT_LOW:
		return wiring->given[MJKDZ] > 0 || wiring->board == MCP23017;
	case ADDRESS:
		return overlays[wiring->board].address;
	default:
		return fixed_defaults[id];
	}
}

long setting(const struct wiring *wiring, enum setting id)
{
	return wiring->given[id] == NOT_GIVEN ? default_setting(wiring, id) : wiring->given[id];
}

/* Take the pins of a known PCF8574 backpack. Return its name, or NULL if there are no more. */
const char *use_backpack_layout(struct wiring *wiring, unsigned int index)
{
	static const struct {
		const char *name;
		const long *pins;
	} layouts[] = {
		{ "usual", usual_pins }, { "mjkdz", mjkdz_pins }, { "LCDXIO", lcdxio_pins },
	};

	if (index >= ARRAY_SIZE(layouts))
		return NULL;

	/* The PWMs are not on the backpack, so they stay. */
	memcpy(wiring->pin, layouts[index].pins, LINE_DIMMER * sizeof(*wiring->pin));
	wiring->given[MJKDZ] = layouts[index].pins == mjkdz_pins;

	return layouts[index].name;
}

struct textlcd_part wiring_part(const struct wiring *wiring)
{
	struct textlcd_part part = default_part(wiring);

	part.clock_hz = setting(wiring, CLOCK);
	part.instruction_us = setting(wiring, INSTRUCTION);

	return part;
}

struct textlcd_layout wiring_layout(const struct wiring *wiring)
{
	struct textlcd_layout layout = {
		.columns = setting(wiring, COLUMNS),
		.rows = setting(wiring, ROWS),
		.chips = wiring->pin[LINE_E2] == NOT_WIRED ? 1 : 2,
		.split = setting(wiring, SPLIT),
	};

	layout.stride = textlcd_layout_default_stride(&layout);

	return layout;
}
