/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDWIRE_H
#define LCDWIRE_H

#include "bus/parallel.h"
#include "glass/model.h"
#include "screen/layout.h"
#include "tool.h"

/* Lines are those of enum textlcd_line, and then these. A set of lines is a mask. */
enum {
	LINE_E2 = TEXTLCD_LINE_E + 1,
	LINE_LIGHT = TEXTLCD_LINES,
	LINE_DIMMER,
	LINE_CONTRAST,
	LINES
};

#define DATA_LINES	8
#define ALL_DATA	(BIT(DATA_LINES) - 1)
#define PWM_LINES	(BIT(LINE_DIMMER) | BIT(LINE_CONTRAST))

/* Move the lowest line of @left to @line. Return false if there is none. */
static inline bool take_line(unsigned int *left, unsigned int *line)
{
	*line = ffs(*left) - 1;
	if (!*left)
		return false;
	*left &= ~BIT(*line);

	return true;
}

#define for_each_line(line, mask) \
	for (unsigned int line##_left = (mask); take_line(&line##_left, &(line));)

/* The most lines on any GPIO chip that a display could be wired to. */
#define MAX_PINS	512

#define NOT_WIRED	(-1)
#define NOT_GIVEN	(-1)

/* The overlays' parameters that are not pins, in the order in which they are printed. */
enum setting {
	MJKDZ, COLUMNS, ROWS, BUSY, SPLIT, OLED, CLOCK, INSTRUCTION, LIGHT_LOW, ADDRESS, ROM,
	SUPPLY, LIGHT_LEVEL, CONTRAST, RGB, RGB_ADDRESS, CHARLCD, SECOND, SETTINGS
};

/* The ways to connect a module. Each has an overlay. */
enum board { HEADER, PCF8574, MCP23008, MCP23017, AIP31068, ST7032, BOARDS };

/**
 * struct overlay - one of those in dt-bindings
 * @name: on a dtoverlay line
 * @stock_name: of Raspberry Pi's overlay with the same parameters, or NULL
 * @chip: the I2C chip, or NULL
 * @address: its default address
 * @pins: the default pin of each line
 * @movable: the lines whose pin is a parameter
 * @settings: a bit for each &enum setting that is a parameter
 * @has_path: i2c-path is a parameter
 */
struct overlay {
	const char *name, *stock_name, *chip;
	unsigned int address;
	const long *pins;
	unsigned int movable, settings;
	bool has_path;
};

struct wiring;

/**
 * struct port - the pins that the lines are on. A failure ends the program.
 * @drive: make the lines in a mask outputs, with these levels
 * @release: make them inputs, with the port's pull-ups if it has any
 * @sense: return their levels
 */
struct port {
	void (*drive)(const struct wiring *wiring, unsigned int mask, unsigned int levels);
	void (*release)(const struct wiring *wiring, unsigned int mask);
	unsigned int (*sense)(const struct wiring *wiring, unsigned int mask);
};

/**
 * struct wiring - what the user says, and what is found
 * @board: how the module is connected
 * @pin: of each line, or NOT_WIRED
 * @given: the value of each &enum setting, or NOT_GIVEN
 * @i2c_path: the parameter of that name, or NULL
 * @i2c_bus: the number of the I2C bus, or NOT_GIVEN
 * @port: once it is open. An AiP31068 or ST7032 has none.
 */
struct wiring {
	enum board board;
	long pin[LINES];
	long given[SETTINGS];
	const char *i2c_path;
	int i2c_bus;
	const struct port *port;
};

static inline bool has_lines(const struct wiring *wiring)
{
	return wiring->board != AIP31068 && wiring->board != ST7032;
}

/* The two values of the setting SUPPLY. */
#define LOW_SUPPLY_MV	3300
#define HIGH_SUPPLY_MV	5000

/* overlays.c */
extern const struct overlay overlays[BOARDS];

/* A line's overlay parameter, its signal, and its pin on a 16-pin module. */
extern const struct line_name {
	const char *parameter, *signal;
	int module_pin;
} line_names[LINES];

/* A setting's overlay parameter, how its value is written, and its limits. */
extern const struct setting_name {
	const char *parameter;
	enum { NUMBER, SWITCH, I2C_ADDRESS, ROM_NAME, VOLTS } kind;
	long low, high;
} setting_names[SETTINGS];

const long *default_pins(const struct wiring *wiring);
long default_setting(const struct wiring *wiring, enum setting id);
long setting(const struct wiring *wiring, enum setting id);
const char *use_backpack_layout(struct wiring *wiring, unsigned int index);
struct textlcd_part wiring_part(const struct wiring *wiring);
struct textlcd_layout wiring_layout(const struct wiring *wiring);

/* parameters.c: this ends the program if the firmware or the driver would refuse them. */
#define SITRONIX_REFUSAL \
	"an ST7032 or ST7036 needs the driver to set its contrast.\n" \
	"Load its overlay, and run 'lcdctl test'."

bool is_bare_hex(enum setting id, const char *text);
enum board find_overlay(const char *name);
void read_parameters(struct wiring *wiring, bool backpack, char **arguments);

/* pattern.c */
void paint(const struct wiring *wiring, struct textlcd_layout layout, const char *text);
void show_pattern(const struct wiring *wiring);

/* report.c */
void print_overlay(FILE *to, const struct wiring *wiring, const char *i2c_path);
const char *device_name(const struct wiring *wiring);
bool overlay_reaches(const struct wiring *wiring, const char **i2c_path);
void print_setup(const struct wiring *wiring);

/* lines.c */
unsigned int wired_lines(const struct wiring *wiring);
const char *describe_pin(const struct wiring *wiring, unsigned int line);
void lower_lines(const struct wiring *wiring);
void set_line(const struct wiring *wiring, unsigned int line, bool level);
struct textlcd_bus *start_parallel_bus(const struct wiring *wiring);

#define RS		BIT(TEXTLCD_LINE_RS)
#define RW		BIT(TEXTLCD_LINE_RW)
#define E(chip)		BIT(TEXTLCD_LINE_E + (chip))

static inline unsigned int data_lines(const struct wiring *wiring)
{
	return wired_lines(wiring) & ALL_DATA;
}

static inline unsigned int enable_lines(const struct wiring *wiring)
{
	return wired_lines(wiring) & (E(0) | E(1));
}

static inline unsigned int chips_of(const struct wiring *wiring)
{
	return hweight8(enable_lines(wiring) >> TEXTLCD_LINE_E);
}

/* diagnose.c */
bool diagnose(struct wiring *wiring);

/* gpio.c: these end the program if they fail. */
extern const struct port gpio_port;
void open_gpio(struct wiring *wiring, const char *name);

/*
 * gpiod1.c or gpiod2.c: one GPIO chip. Those that return an int give a
 * negative errno if they fail. An input has the chip's pull-up, if it has any.
 */
int chip_open(const char *path);
void chip_close(void);
const char *chip_label(void);
unsigned int chip_pins(void);
const char *chip_holder(unsigned int pin);
int chip_output(unsigned int pin, bool level);
int chip_input(unsigned int pin);
int chip_set(unsigned int pin, bool level);
int chip_get(unsigned int pin);

/* setup/ */
void set_up(char **arguments, bool backpack, int i2c_bus, const char *chip, bool yes);

#define UNLOAD_ADVICE \
	"Run 'sudo modprobe -r textlcd'\n" \
	"(or hd44780) first, and 'sudo modprobe textlcd' afterwards."

#endif
