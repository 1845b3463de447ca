// SPDX-License-Identifier: GPL-2.0-only
/* Who has the glyph slots, worked out from what the driver reports of the screen. */
#include "widgets.h"

/**
 * struct demand - the slots that some cells of one controller need
 * @rivals: which of the font's glyphs are counted
 * @user_slots: a bit for each slot whose code they hold
 * @glyphs: the font's glyphs that they need, each once
 * @glyph_count: how many there are
 * @pictures: how many of the cells are pictures, some of which may share a slot
 */
struct demand {
	enum rivals rivals;
	u8 user_slots;
	const u8 *glyphs[2 * TEXTLCD_CELLS];
	int glyph_count;
	int pictures;
};

/**
 * struct view - what the screen holds
 * @info: what the display is
 * @function: its TEXTLCD_FUNCTION_* bits
 * @cells: the visible characters, row by row, with a newline after each row
 * @held: for each controller, the slots whose code is in any cell, even a hidden one
 */
struct view {
	struct textlcd_info info;
	u32 function;
	struct text cells;
	u8 held[TEXTLCD_MAX_CHIPS];
};

/* A slot of the tall font takes two of the small font's, and has the even one's number. */
#define TALL_FONT_SLOTS	0x55
#define SIX_SLOTS	0x3f

#define NOWHERE		((struct textlcd_field) {})

/* A bit for each glyph slot that the display has, with these TEXTLCD_FUNCTION_* bits. */
u8 usable_slots(const struct textlcd_info *info, u32 function)
{
	if (info->abilities & TEXTLCD_HAS_NO_SLOTS)
		return 0;
	if (info->abilities & TEXTLCD_HAS_SIX_SLOTS)
		return SIX_SLOTS;

	return hd_tall_font(function) ? TALL_FONT_SLOTS : BIT(TEXTLCD_SLOTS) - 1;
}

/* The bit of the slot that @code shows, or 0 if that is a code of the ROM. */
u8 slot_bit(const struct textlcd_info *info, u32 function, u8 code)
{
	return hd_code_slots(function, code) & usable_slots(info, function);
}

static void look(struct textlcd *lcd, struct view *view)
{
	struct textlcd_mode function = {};
	unsigned int chip, i;

	/* If the display fails, so will the frame that this is for. */
	textlcd_ioctl(lcd, TEXTLCD_GET_FUNCTION, &function);
	*view = (struct view) { lcd->device->model->info, function.flags, read_screen(lcd, false) };

	for (chip = 0; chip < view->info.controllers; chip++) {
		struct textlcd_cells cells = { .controller = chip, .count = TEXTLCD_CELLS };

		if (!textlcd_ioctl(lcd, TEXTLCD_READ_CELLS, &cells))
			for (i = 0; i < TEXTLCD_CELLS; i++)
				view->held[chip] |= slot_bit(&view->info, view->function,
							     cells.codes[i]);
	}
}

static u32 seen_at(const struct view *view, int row, int column)
{
	size_t at = row * (view->info.columns + 1) + column;

	return at < view->cells.length ? view->cells.chars[at] : ' ';
}

static void add_demand(const struct view *view, struct demand *demand, u32 ch)
{
	struct textlcd_form form = textlcd_form_of(view->info.rom, ch);
	const u8 *glyph = form.glyph;
	int i;

	if (ch == TEXTLCD_OBJECT) {
		demand->pictures++;
		return;
	}
	if (textlcd_is_code(ch))
		demand->user_slots |= slot_bit(&view->info, view->function, ch & 0xff);
	if (demand->rivals != ALL_GLYPHS && !textlcd_is_digit_part(ch) &&
	    (demand->rivals == DIGIT_PARTS ||
	     (!textlcd_is_pictograph(ch) && form.fallback != TEXTLCD_FALLBACK_NONE)))
		return;

	for (i = 0; i < demand->glyph_count; i++)
		if (demand->glyphs[i] == glyph)
			return;
	if (glyph)
		demand->glyphs[demand->glyph_count++] = glyph;
}

static int slots_needed(const struct demand *demand)
{
	return hweight8(demand->user_slots) + demand->glyph_count;
}

static bool is_inside(struct textlcd_field field, int row, int column)
{
	return row >= field.row && row < field.row + field.height &&
	       column >= field.column && column < field.column + field.width;
}

static unsigned int chip_of(const struct view *view, int row)
{
	return view->info.controllers > 1 && row >= 2;
}

/* What the visible cells of @chip need, leaving out those in @except. */
static struct demand demand_of(const struct view *view, unsigned int chip,
			       struct textlcd_field except, enum rivals rivals)
{
	struct demand demand = { .rivals = rivals };
	unsigned int row, column;

	for (row = 0; row < view->info.rows; row++)
		for (column = 0; column < view->info.columns; column++)
			if (chip_of(view, row) == chip && !is_inside(except, row, column))
				add_demand(view, &demand, seen_at(view, row, column));

	return demand;
}

/* How many slots @chip would be short of, with @cells in @field. */
static int shortage(const struct view *view, unsigned int chip, struct textlcd_field field,
		    const u32 *cells, enum rivals rivals)
{
	struct demand now = demand_of(view, chip, NOWHERE, ALL_GLYPHS);
	struct demand then = demand_of(view, chip, field, rivals);
	int others = max(hweight8(view->held[chip]) - slots_needed(&now), 0);
	int pictures = min(others, now.pictures), hidden = others - pictures;
	int i, slots = hweight8(usable_slots(&view->info, view->function));

	for (i = 0; i < field.height * field.width; i++)
		if (chip_of(view, field.row + i / field.width) == chip)
			add_demand(view, &then, cells[i]);

	/* Pictures give way to large digits, and to nothing else. */
	pictures = rivals == DIGIT_PARTS ? 0 : min(pictures, then.pictures);

	return slots_needed(&then) + pictures + hidden - slots;
}

/*
 * Fail unless there are slots for every glyph of @cells, which are to fill @field of the
 * glass row by row. If @cleared, the rest of the screen will be blank.
 */
int check_slots(struct textlcd *lcd, struct textlcd_field field, const u32 *cells,
		enum rivals rivals, bool cleared)
{
	unsigned int chip;
	struct view view;
	int missing = 0;

	look(lcd, &view);
	if (cleared) {
		view.cells.length = 0;
		memset(view.held, 0, sizeof(view.held));
	}
	for (chip = 0; chip < view.info.controllers; chip++)
		missing = max(missing, shortage(&view, chip, field, cells, rivals));
	free(view.cells.chars);

	if (!missing)
		return 0;
	if (!usable_slots(&view.info, view.function))
		return fail(ENOSPC, "this needs glyph slots, and %s has none", textlcd_path(lcd));

	return fail(ENOSPC, "this needs %d more glyph slot%s than the rest of the screen leaves\n"
		    "free. 'lcdctl info' lists the slots, and 'lcdctl clear' frees them.",
		    missing, missing > 1 ? "s" : "");
}

/* Fill in @uses, and return the number of slots. With two controllers, either one counts. */
int survey_slots(struct textlcd *lcd, struct slot_use uses[TEXTLCD_SLOTS])
{
	u8 user_slots = 0, font_slots = 0;
	unsigned int chip, slot;
	struct view view;
	int count = 0;

	look(lcd, &view);
	for (chip = 0; chip < view.info.controllers; chip++) {
		struct demand demand = demand_of(&view, chip, NOWHERE, ALL_GLYPHS);

		/* If no font glyph is visible, count the codes in hidden cells as the user's. */
		user_slots |= demand.glyph_count || demand.pictures ? demand.user_slots :
								      view.held[chip];
		font_slots |= view.held[chip];
	}
	free(view.cells.chars);

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		if (!(usable_slots(&view.info, view.function) & BIT(slot)))
			continue;
		textlcd_ioctl(lcd, TEXTLCD_GET_GLYPH, &glyph);
		uses[count++] = (struct slot_use) {
			.slot = slot,
			.defined = glyph.defined,
			.shows = user_slots & BIT(slot) ? SHOWS_USER :
				 font_slots & BIT(slot) ? SHOWS_FONT : SHOWS_NOTHING,
		};
	}

	return count;
}
