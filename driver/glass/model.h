/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs from one kind of controller to another. */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include "bus/bus.h"
#include "image.h"

/* The oscillator frequency for which execution times are given: HD44780U datasheet, Table 6. */
#define TEXTLCD_DATASHEET_HZ	270000
/* Our own limits for clock-frequency. At the lower, Home needs more than half the busy timeout. */
#define TEXTLCD_MIN_HZ		50000
#define TEXTLCD_MAX_HZ		1000000
/* Over three times the slowest instruction reported, and far below the busy timeout. */
#define TEXTLCD_MAX_INSTRUCTION_US	2000

/* Character mode, with the internal supply on: WS0010 datasheet, "Cursor/Display Shift". */
#define TEXTLCD_WS0010_POWER_ON	0x17

/* The most instructions that any controller needs for its own start. */
#define TEXTLCD_START_MAX	7

struct textlcd_part;

/**
 * struct textlcd_start - how one kind of controller starts, beyond what an HD44780 needs
 * @part: the controller
 * @settings: the ROM and contrast to set
 * @cold: it may just have been powered on
 * @function: the function set for it, to which the model may add bits
 * @length: of @instructions
 * @instructions: what to send after the function set; the model fills this in
 */
struct textlcd_start {
	const struct textlcd_part *part;
	struct textlcd_settings settings;
	bool cold;
	u8 function;
	u8 length;
	u8 instructions[TEXTLCD_START_MAX];
};

/**
 * struct textlcd_model - one kind of controller
 * @default_hz: the slowest oscillator that its datasheets allow
 * @datasheet_ns: the longest execution times that they give, at TEXTLCD_DATASHEET_HZ
 * @instruction_us: the default for the member of &struct textlcd_part
 * @home_min_ns: the least time to allow for a Home or Clear, whatever the oscillator
 * @zero_strobes: it returns to 8-bit mode only after this many zero nibbles in
 *	a row; 0 if function sets do that
 * @start: fills in a &struct textlcd_start; or NULL. Every repair sends the result, as does
 *	a change of the settings, so it must not show on a healthy display.
 * @settle_ms: how long its drive voltage takes to settle after a cold @start
 * @has_tables: its function set chooses between tables of instructions
 * @roms: a bit for each TEXTLCD_ROM_* that @start can choose; 0 if the ROM is fixed
 * @long_lines: its lines have more cells than an HD44780's, so neither its
 *	address counter nor its display shift wraps where an HD44780's does
 * @abilities: bits for the member of that name in &struct textlcd_info
 * @rom: the TEXTLCD_ROM_* that it usually has
 * @max_rows: the most rows that it drives; 0 if only the size of its RAM limits them
 * @third_cells: with three rows, they follow each other on one line and have this many
 *	cells each; 0 if the third row continues the first, as on an HD44780
 * @no_tall_font: the bit for the tall font has another meaning
 * @optional_slots: its glass may be wired for six glyph slots, or for none
 * @write_only: if it cannot be read on any bus, what the log calls it; or NULL
 * @min_mv: the lowest supply, if it makes its own drive voltage and must know its supply; or 0
 * @max_mv: the highest
 * @usual_contrast: returns the contrast to start with, if it sets its own; or NULL
 */
struct textlcd_model {
	u32 default_hz;
	u32 datasheet_ns[TEXTLCD_EXEC_KINDS];
	u32 instruction_us;
	u32 home_min_ns;
	u8 zero_strobes;
	void (*start)(struct textlcd_start *start);
	u8 settle_ms;
	bool has_tables;
	u8 roms;
	bool long_lines;
	u32 abilities;
	u8 rom;
	u8 max_rows;
	u8 third_cells;
	bool no_tall_font;
	bool optional_slots;
	const char *write_only;
	u16 min_mv;
	u16 max_mv;
	u8 (*usual_contrast)(const struct textlcd_part *part);
};

enum textlcd_model_id {
	TEXTLCD_HD44780U,
	TEXTLCD_WS0010,
	TEXTLCD_AIP31068,
	TEXTLCD_ST7032,
	TEXTLCD_ST7036,
	TEXTLCD_MODELS
};

extern const struct textlcd_model textlcd_models[TEXTLCD_MODELS];

/**
 * struct textlcd_part - the controller of one module
 * @model: its kind
 * @clock_hz: the slowest that its oscillator runs
 * @instruction_us: the least time to allow for any instruction, whatever the oscillator
 * @supply_mv: its supply, if it makes its own drive voltage
 * @three_rows: it has three rows of &textlcd_model.third_cells
 */
struct textlcd_part {
	const struct textlcd_model *model;
	u32 clock_hz;
	u32 instruction_us;
	u16 supply_mv;
	bool three_rows;
};

struct textlcd_part textlcd_default_part(const struct textlcd_model *model);
u32 textlcd_part_scale(const struct textlcd_part *part, u32 datasheet_ns);
u32 textlcd_part_worst_ns(const struct textlcd_part *part, enum textlcd_exec kind);

#endif
