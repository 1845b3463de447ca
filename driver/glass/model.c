// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of controller, and how long their jobs take. Plain C. */
#include "model.h"
#include "sitronix.h"

/* In a WS0010's function set. Without it the ROM is the Japanese one. */
#define WS0010_RUSSIAN		0x02

static void ws0010_start(struct textlcd_start *start)
{
	if (start->settings.rom == TEXTLCD_ROM_CYRILLIC)
		start->function |= WS0010_RUSSIAN;
	start->instructions[start->length++] = TEXTLCD_WS0010_POWER_ON;
}

/*
 * The sheets give 26.3 us and 1.08 ms at 380 kHz. The oscillator may run at 350 kHz, and
 * a third slower still if a glitch has changed its setting.
 */
#define SITRONIX_FAMILY					\
	.default_hz = 230000,				\
	.datasheet_ns = { 37100, 37100, 1520000 },		\
	.settle_ms = 200,				\
	.has_tables = true,				\
	.abilities = TEXTLCD_HAS_CONTRAST,		\
	.rom = TEXTLCD_ROM_ST7032,			\
	.no_tall_font = true,				\
	.optional_slots = true,				\
	.write_only = "this chip",			\
	.min_mv = 2700,					\
	.max_mv = 5500,					\
	.usual_contrast = textlcd_sitronix_usual_contrast

const struct textlcd_model textlcd_models[TEXTLCD_MODELS] = {
	/* Also the SPLC780D, KS0066 and ST7066U. */
	[TEXTLCD_HD44780U] = {
		.default_hz = 125000,
		.datasheet_ns = { 38000, 43000, 1520000 },
		/* Users have met modules that take 5 ms. A tenth is added. */
		.home_min_ns = 5500000,
	},
	/* An OLED controller. */
	[TEXTLCD_WS0010] = {
		.default_hz = 125000,
		.datasheet_ns = { 38000, 43000, 1520000 },
		/* Newhaven's support gives this for its modules, and there is no other figure. */
		.instruction_us = 600,
		/* A Clear takes 6.2 ms. A tenth is added. */
		.home_min_ns = 6820000,
		.zero_strobes = 5,
		.start = ws0010_start,
		.roms = BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_CYRILLIC),
		.long_lines = true,
		.abilities = TEXTLCD_IS_OLED,
	},
	/* The times are from the data sheets of the JHD1804 and JHD1313 modules. */
	[TEXTLCD_AIP31068] = {
		.default_hz = 190000,
		.datasheet_ns = { 39000, 43000, 1530000 },
		.write_only = "an AiP31068",
	},
	[TEXTLCD_ST7032] = {
		SITRONIX_FAMILY,
		.start = textlcd_st7032_start,
		.max_rows = 2,
	},
	[TEXTLCD_ST7036] = {
		SITRONIX_FAMILY,
		.start = textlcd_st7036_start,
		.max_rows = 3,
		.third_cells = 16,
	},
};

/* The slowest part of that kind. */
struct textlcd_part textlcd_default_part(const struct textlcd_model *model)
{
	return (struct textlcd_part) {
		.model = model,
		.clock_hz = model->default_hz,
		.instruction_us = model->instruction_us,
	};
}

/* Turn a data sheet's time into this part's. */
u32 textlcd_part_scale(const struct textlcd_part *part, u32 datasheet_ns)
{
	return DIV_ROUND_UP_ULL((u64)datasheet_ns * TEXTLCD_DATASHEET_HZ, part->clock_hz);
}

u32 textlcd_part_worst_ns(const struct textlcd_part *part, enum textlcd_exec kind)
{
	u32 ns = textlcd_part_scale(part, part->model->datasheet_ns[kind]);

	ns = max_t(u32, ns, part->instruction_us * NSEC_PER_USEC);

	return kind == TEXTLCD_EXEC_HOME ? max(ns, part->model->home_min_ns) : ns;
}
