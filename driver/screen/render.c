// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the screen's characters to a controller's codes and glyphs, and to
 * text. Plain C.
 *
 * Which characters get a glyph follows from the screen alone, so the glass does
 * not depend on how often it is rendered. Only the choice of slots depends on earlier frames.
 */
#include "charset.h"
#include "layer.h"
#include "render.h"

/* The slots that no font glyph can have, because their codes show another's. */
#define TALL_FONT_ODD_SLOTS	0xaa

/* A glyph is its dots from textlcd_pack_dots() plus this bit, so that 0 can mean no glyph. */
#define GLYPH	BIT_ULL(63)

/**
 * struct claims - the pictures and font glyphs that get a slot, highest rank first
 * @glyph: each of them
 * @rank: the rank of each, from rank_of()
 * @count: how many there are
 * @room: how many there can be
 */
struct claims {
	u64 glyph[TEXTLCD_SLOTS + 1];
	u32 rank[TEXTLCD_SLOTS + 1];
	unsigned int count;
	unsigned int room;
};

/* How badly a character needs its glyph, from least to most. */
enum need {
	NEED_NEAR_LETTER,	/* a letter or sign that has a near stand-in */
	NEED_ROUGH_LETTER,	/* one that has only a rough one */
	NEED_SYMBOL,		/* an icon or the end of a bar, whose stand-in says little */
	NEED_UNREADABLE,	/* a picture, or a letter that would be a question mark */
	NEED_DIGIT_PART,	/* one stand-in can make a whole large digit unreadable */
};

static enum need need_of(u32 ch, enum textlcd_fallback fallback, bool large_digits)
{
	if (large_digits && textlcd_is_digit_part(ch))
		return NEED_DIGIT_PART;
	if (fallback == TEXTLCD_FALLBACK_NONE)
		return NEED_UNREADABLE;
	if (textlcd_is_pictograph(ch))
		return NEED_SYMBOL;

	return fallback == TEXTLCD_FALLBACK_ROUGH ? NEED_ROUGH_LETTER : NEED_NEAR_LETTER;
}

/* Visible characters rank above hidden ones. Ties go to the greater @need, then to the older. */
static u32 rank_of(bool visible, enum need need, u32 arrivals_since)
{
	u32 age = arrivals_since & (BIT(TEXTLCD_ARRIVAL_BITS) - 1);

	return (u32)visible << 31 | need << TEXTLCD_ARRIVAL_BITS | age;
}

/* Every large digit has a full block. Without one, its other parts are ordinary text. */
static bool has_large_digits(const struct textlcd_cell *cells)
{
	unsigned int cell;

	for (cell = 0; cell < TEXTLCD_CELLS; cell++)
		if (cells[cell].ch == TEXTLCD_FULL_BLOCK)
			return true;

	return false;
}

static void claim(struct claims *claims, u64 glyph, u32 rank)
{
	unsigned int i;

	for (i = 0; i < claims->count && claims->glyph[i] != glyph; i++)
		;
	/* Several cells may want one glyph, and the highest rank among them counts. */
	if (i < claims->count && claims->rank[i] >= rank)
		return;
	if (i == claims->count && claims->count < claims->room)
		claims->count++;

	for (; i && claims->rank[i - 1] < rank; i--) {
		claims->glyph[i] = claims->glyph[i - 1];
		claims->rank[i] = claims->rank[i - 1];
	}
	claims->glyph[i] = glyph;
	claims->rank[i] = rank;
}

/* The first of @slots that holds @glyph, or TEXTLCD_SLOTS. */
static unsigned int find_slot(const u64 *loaded, u8 slots, u64 glyph)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (slots & BIT(slot) && loaded[slot] == glyph)
			break;

	return slot;
}

/*
 * Return the slots in @free, and as many of the user's @idle ones as the claims
 * need besides. Those that hold a claimed glyph already go first, and then the
 * last ones, because programs mostly use the first.
 */
static u8 borrow_slots(const u64 *loaded, u8 free, u8 idle, const struct claims *claims)
{
	unsigned int i;

	for (i = 0; i < claims->count && hweight8(free) < claims->count; i++)
		free |= BIT(find_slot(loaded, idle, claims->glyph[i])) & idle;
	for (i = TEXTLCD_SLOTS; i && hweight8(free) < claims->count; i--)
		free |= BIT(i - 1) & idle;

	return free;
}

/*
 * Give each claim one of the slots in @free, and return those. A glyph stays
 * where it is, and a new one goes where it evicts none, to save bytes.
 */
static u8 assign_slots(u64 *loaded, u8 free, const struct claims *claims)
{
	unsigned int i, slot;
	u8 taken = 0;

	for (i = 0; i < claims->count; i++)
		taken |= BIT(find_slot(loaded, free, claims->glyph[i])) & free;

	for (i = 0; i < claims->count; i++) {
		if (find_slot(loaded, taken, claims->glyph[i]) < TEXTLCD_SLOTS)
			continue;
		slot = find_slot(loaded, free & ~taken, 0);
		if (slot == TEXTLCD_SLOTS)
			slot = ffs(free & ~taken) - 1;
		loaded[slot] = claims->glyph[i];
		taken |= BIT(slot);
	}

	return taken;
}

/* Mark the cells of controller @chip that the glass shows. */
static void find_visible(const struct textlcd_screen *screen, unsigned int chip, bool *visible)
{
	const struct textlcd_layout *layout = &screen->layout;
	unsigned int rows = layout->rows / layout->chips;
	unsigned int row, column;
	int cell;

	for (row = chip * rows; row < (chip + 1) * rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			cell = textlcd_layout_shown_cell(layout, screen->function, row, column,
							 screen->shift);
			if (cell != TEXTLCD_NO_CELL)
				visible[cell % TEXTLCD_CELLS] = true;
		}
	}
}

static void load_glyph(struct textlcd_image *image, unsigned int slot, u64 glyph)
{
	u8 *rows = image->cgram + slot * TEXTLCD_GLYPH_ROWS;
	unsigned int row;

	for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++, glyph >>= HD_ROW_WIDTH)
		rows[row] = glyph & HD_ROW_DOTS;
	/* A tall glyph runs on into the next slot, where the user's rows may be. */
	if (hd_tall_font(image->function))
		memset(rows + TEXTLCD_GLYPH_ROWS, 0, TEXTLCD_GLYPH_ROWS);
	image->slots |= hd_code_slots(image->function, slot);
}

/* Return the glyph that @cell wants, or 0, and set @form to how it shows without one. */
static u64 glyph_of(unsigned int rom, const struct textlcd_cell *cell, struct textlcd_form *form)
{
	if (cell->ch & TEXTLCD_PICTURE) {
		*form = (struct textlcd_form) { .code = '?', .fallback = TEXTLCD_FALLBACK_NONE };
		return GLYPH | textlcd_cell_dots(cell);
	}

	*form = textlcd_form_of(rom, cell->ch);

	return form->glyph ? GLYPH | textlcd_pack_dots(form->glyph) : 0;
}

/*
 * Translate the @cells that differ between ROMs, and load the glyphs that
 * they need into the @usable slots. @image has the user's glyphs so far.
 */
static void translate(struct textlcd_screen *screen, unsigned int chip,
		      const struct textlcd_cell *cells, u8 usable, struct textlcd_image *image)
{
	struct claims claims = { .room = hweight8(usable) };
	bool digits = has_large_digits(cells);
	u64 *loaded = screen->loaded[chip];
	bool visible[TEXTLCD_CELLS] = {};
	u64 glyphs[TEXTLCD_CELLS] = {};
	struct textlcd_form form;
	unsigned int cell, slot;
	u8 free, taken;

	find_visible(screen, chip, visible);
	for (cell = 0; cell < TEXTLCD_CELLS; cell++) {
		u32 ch = cells[cell].ch;

		if (textlcd_in_every_rom(ch))
			continue;
		glyphs[cell] = glyph_of(screen->rom, &cells[cell], &form);
		image->ddram[cell] = form.code;
		if (glyphs[cell])
			claim(&claims, glyphs[cell],
			      rank_of(visible[cell], need_of(ch, form.fallback, digits),
				      screen->arrivals - cells[cell].arrival));
	}
	free = borrow_slots(loaded, usable & ~image->slots, usable & image->slots, &claims);
	taken = assign_slots(loaded, free, &claims);

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (taken & BIT(slot))
			load_glyph(image, slot, loaded[slot]);
	for (cell = 0; cell < TEXTLCD_CELLS; cell++) {
		slot = glyphs[cell] ? find_slot(loaded, taken, glyphs[cell]) : TEXTLCD_SLOTS;
		if (slot < TEXTLCD_SLOTS)
			image->ddram[cell] = slot;
	}
}

static void render_cells(struct textlcd_screen *screen, unsigned int chip,
			 const struct textlcd_cell *cells, struct textlcd_image *image)
{
	u8 reserved = hd_tall_font(screen->function) ? TALL_FONT_ODD_SLOTS : 0;
	bool all_codes = true;
	unsigned int i;

	for (i = 0; i < TEXTLCD_CELLS; i++) {
		image->ddram[i] = cells[i].ch & 0xff;
		if (textlcd_in_every_rom(cells[i].ch))
			image->slots |= hd_code_slots(screen->function, image->ddram[i]);
		else
			all_codes = false;
	}
	/* The font must not take a slot whose code is in a cell. */
	reserved |= image->slots | screen->layout.absent_slots;
	image->slots &= ~screen->layout.absent_slots;

	for (i = 0; i < TEXTLCD_SLOTS; i++)
		if (screen->user_slots & BIT(i))
			image->slots |= hd_code_slots(screen->function, i);
	for (i = 0; i < HD_CGRAM_SIZE; i += TEXTLCD_GLYPH_ROWS)
		if (image->slots & BIT(i / TEXTLCD_GLYPH_ROWS))
			memcpy(image->cgram + i, screen->user_rows + i, TEXTLCD_GLYPH_ROWS);

	if (!all_codes)
		translate(screen, chip, cells, ~reserved, image);
}

/* Fill @image with what controller @chip should hold: the screen, with its layers over it. */
void textlcd_render(struct textlcd_screen *screen, unsigned int chip, struct textlcd_image *image)
{
	int cursor, first = chip * TEXTLCD_CELLS;
	u8 style = textlcd_layers_cursor(screen, &cursor);
	struct textlcd_cell composed[TEXTLCD_CELLS];

	*image = (struct textlcd_image) {
		.function = screen->function,
		.display = screen->display & TEXTLCD_DISPLAY_ON,
		.shift = screen->shift % hd_line_cells(screen->function),
		.cursor = TEXTLCD_NO_CELL,
		.settings = { screen->rom, screen->contrast },
	};
	if (cursor >= first && cursor < first + TEXTLCD_CELLS) {
		image->cursor = cursor - first;
		image->display |= style;
	}

	if (screen->layers) {
		textlcd_layers_compose(screen, chip, composed);
		render_cells(screen, chip, composed, image);
	} else {
		render_cells(screen, chip, &screen->cells[first], image);
	}
}

/* The character that a viewer sees where @ch was rendered as @code. */
static u32 seen_as(unsigned int rom, u32 ch, u8 code)
{
	u32 in_rom = textlcd_rom_char(rom, code);
	struct textlcd_form form;

	if (textlcd_is_code(ch))
		return in_rom;
	if (ch & TEXTLCD_PICTURE)
		return code < TEXTLCD_SLOTS ? TEXTLCD_OBJECT : in_rom;

	form = textlcd_form_of(rom, ch);
	if (code < TEXTLCD_SLOTS)
		return form.glyph_ch;
	if (form.code_ch == ch)
		return ch;

	/* One code can be a Greek and a Cyrillic capital, so name the one that was meant. */
	return form.code_ch && in_rom > '~' ? form.code_ch : in_rom;
}

static u8 *append(u8 *text, u32 ch)
{
	if (ch != TEXTLCD_X_BAR)
		return text + textlcd_utf8_encode(text, ch);

	*text++ = 'x';
	return text + textlcd_utf8_encode(text, TEXTLCD_MACRON);
}

/* Write the visible screen to @text, which has TEXTLCD_TEXT_SIZE; return the length. */
size_t textlcd_render_text(struct textlcd_screen *screen, u8 *text)
{
	const struct textlcd_layout *layout = &screen->layout;
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	const struct textlcd_cell *seen;
	unsigned int chip, row, column;
	u8 code, *end = text;
	int cell;

	for (chip = 0; chip < layout->chips; chip++)
		textlcd_render(screen, chip, &images[chip]);

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			cell = textlcd_layout_shown_cell(layout, screen->function, row, column,
							 screen->shift);
			if (cell == TEXTLCD_NO_CELL) {
				*end++ = ' ';
				continue;
			}
			code = images[cell / TEXTLCD_CELLS].ddram[cell % TEXTLCD_CELLS];
			seen = textlcd_layers_cell_at(screen, row, column) ?: &screen->cells[cell];
			end = append(end, seen_as(screen->rom, seen->ch, code));
		}
		*end++ = '\n';
	}

	return end - text;
}

/* The same without the layers. Nothing is rendered, so no character has a stand-in. */
size_t textlcd_text_beneath(const struct textlcd_screen *screen, u8 *text)
{
	unsigned int row, column;
	u8 *end = text;
	u32 ch;

	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < screen->layout.columns; column++) {
			ch = screen->cells[textlcd_layout_cell(&screen->layout, screen->function,
							       row, column, screen->shift)].ch;
			end = append(end, ch & TEXTLCD_PICTURE ? TEXTLCD_OBJECT : ch);
		}
		*end++ = '\n';
	}

	return end - text;
}
