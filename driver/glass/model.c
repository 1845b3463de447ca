// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of controller, and their execution times. Plain C. */
#include "model.h"
#include "sitronix.h"

/* FT1 selects the Russian ROM instead of the Japanese: WS0010 datasheet, "Function Set". */
#define WS0010_RUSSIAN		0x02

static void ws0010_start(struct textlcd_start *start)
{
	if (start->settings.rom == TEXTLCD_ROM_CYRILLIC)
		start->function |= WS0010_RUSSIAN;
	start->instructions[start->length++] = TEXTLCD_WS0010_POWER_ON;
}

/*
 * Pages of the ST7032 datasheet; the ST7036's has the same times and supply. Instructions take
 * 26.3 us and Home 1.08 ms at 380 kHz (p. 20), here scaled to 270 kHz. The oscillator may run at
 * 350 kHz (p. 48), and we calculate a third less if a glitch has changed its setting (p. 26). The
 * drive voltage settles in 200 ms (p. 33). The supply is 2.7 to 5.5 V (pp. 48-49).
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
	/*
	 * Also the SPLC780D, KS0066 and ST7066U. The HD44780U datasheet gives 1.52 ms for Home
	 * (Table 6), and 125 kHz as the slowest clock (p. 49). Its 37 us is raised to the 38 us of
	 * the GB202A module's datasheet, and for data to the 43 us of the PC2002's.
	 */
	[TEXTLCD_HD44780U] = {
		.default_hz = 125000,
		.datasheet_ns = { 38000, 43000, 1520000 },
		/* No datasheet gives this. Users report 5 ms for Clear, and we add a tenth. */
		.home_min_ns = 5500000,
	},
	/* An OLED controller. Its datasheet times only Clear, so the HD44780U's times stand in. */
	[TEXTLCD_WS0010] = {
		.default_hz = 125000,
		.datasheet_ns = { 38000, 43000, 1520000 },
		/* The only source is one report of what Newhaven's support said of its modules. */
		.instruction_us = 600,
		/* The datasheet's instruction table has 6.2 ms at 250 kHz. We add a tenth. */
		.home_min_ns = 6820000,
		/* From the "Notes" on the last page of the datasheet. */
		.zero_strobes = 5,
		.start = ws0010_start,
		.roms = BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_CYRILLIC),
		.long_lines = true,
		.abilities = TEXTLCD_IS_OLED,
	},
	/* From the datasheets of the JHD1804 and JHD1313 modules. We have not seen the chip's. */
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

/* Return the slowest part that the datasheets of @model allow. */
struct textlcd_part textlcd_default_part(const struct textlcd_model *model)
{
	return (struct textlcd_part) {
		.model = model,
		.clock_hz = model->default_hz,
		.instruction_us = model->instruction_us,
	};
}

/* Scale a datasheet's execution time to this part's oscillator. */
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
