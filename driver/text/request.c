// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls that only read or edit the screen. Plain C. */
#include "request.h"
#include "screen/render.h"

static int clear(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	textlcd_screen_clear(textlcd_screen_edit(screen));

	return 0;
}

static int home(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	textlcd_screen_home(textlcd_screen_edit(screen));

	return 0;
}

static int reinit(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	textlcd_screen_want(screen, TEXTLCD_WANT_REPAIR);

	return 0;
}

/* Under the greeting, the next character goes to the top left. */
static int get_cursor(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	struct textlcd_position at = textlcd_screen_position(screen);

	if (!screen->greeting) {
		arg->cursor.column = at.column;
		arg->cursor.row = at.row;
	}

	return 0;
}

static int set_cursor(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	const struct textlcd_cursor *to = &arg->cursor;

	if (!TEXTLCD_RESERVED_IS_ZERO(to) || to->column >= screen->layout.columns ||
	    to->row >= screen->layout.rows)
		return -EINVAL;

	textlcd_screen_move_to(textlcd_screen_edit(screen), to->row, to->column);

	return 0;
}

static bool mode_is_valid(const struct textlcd_mode *mode, u32 flags)
{
	return TEXTLCD_RESERVED_IS_ZERO(mode) && !(mode->flags & ~flags);
}

static int get_display(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	arg->mode.flags = (textlcd_screen_base(screen)->display & TEXTLCD_DISPLAY_ON) |
			  (screen->display & ~TEXTLCD_DISPLAY_ON);

	return 0;
}

/* The cursor switches apply to the writer's layer, but on and off to the whole display. */
static int set_display(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	struct textlcd_screen *base = textlcd_screen_base(screen);

	if (!mode_is_valid(&arg->mode,
			   TEXTLCD_DISPLAY_ON | TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK))
		return -EINVAL;

	textlcd_screen_edit(screen)->display = arg->mode.flags;
	base->display &= ~TEXTLCD_DISPLAY_ON;
	base->display |= arg->mode.flags & TEXTLCD_DISPLAY_ON;

	return 0;
}

static int get_entry(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	arg->mode.flags = screen->entry;

	return 0;
}

static int set_entry(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	if (!mode_is_valid(&arg->mode, TEXTLCD_ENTRY_SHIFT | TEXTLCD_ENTRY_LEFTWARD))
		return -EINVAL;

	textlcd_screen_set_entry(textlcd_screen_edit(screen), arg->mode.flags);

	return 0;
}

static int get_function(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	arg->mode.flags = screen->function;

	return 0;
}

static int set_function(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	if (!mode_is_valid(&arg->mode, TEXTLCD_FUNCTION_TWO_LINES | TEXTLCD_FUNCTION_TALL_FONT))
		return -EINVAL;
	if (!textlcd_screen_can_set_function(screen, arg->mode.flags))
		return -EOPNOTSUPP;

	textlcd_screen_set_function(textlcd_screen_edit(screen), arg->mode.flags);

	return 0;
}

static bool shift_is_valid(const struct textlcd_shift *shift)
{
	return TEXTLCD_RESERVED_IS_ZERO(shift) &&
	       shift->cells >= -TEXTLCD_CELLS && shift->cells <= TEXTLCD_CELLS;
}

static int shift_cursor(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	if (!shift_is_valid(&arg->shift))
		return -EINVAL;

	textlcd_screen_move_by(textlcd_screen_edit(screen), 0, arg->shift.cells);

	return 0;
}

static int shift_display(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	if (!shift_is_valid(&arg->shift))
		return -EINVAL;

	textlcd_screen_shift(textlcd_screen_edit(screen), arg->shift.cells);

	return 0;
}

static bool source_is_valid(const struct textlcd_screen *screen, u32 controller, u32 flags)
{
	return controller < screen->layout.chips && !(flags & ~TEXTLCD_FROM_CONTROLLER);
}

/* Check @glyph, and return its height in the font that @function selects, or -EINVAL. */
int textlcd_glyph_rows(const struct textlcd_screen *screen, u8 function,
		       const struct textlcd_glyph *glyph)
{
	bool tall = hd_tall_font(function);

	if (!TEXTLCD_RESERVED_IS_ZERO(glyph) ||
	    !source_is_valid(screen, glyph->controller, glyph->flags) ||
	    glyph->slot >= TEXTLCD_SLOTS || (tall && glyph->slot % 2) || glyph->defined > 1)
		return -EINVAL;

	return tall ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS;
}

static int get_glyph(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	struct textlcd_glyph *glyph = &arg->glyph;
	int rows = textlcd_glyph_rows(screen, screen->function, glyph);
	struct textlcd_image image;
	unsigned int slot;
	const u8 *cgram;

	if (rows < 0)
		return rows;

	slot = array_index_nospec(glyph->slot, TEXTLCD_SLOTS);
	glyph->defined = !!(screen->user_slots & BIT(slot));
	textlcd_render(screen, glyph->controller, &image);
	/* The user's glyph reads back as defined, even while the font has borrowed its slot. */
	cgram = glyph->defined ? screen->user_rows : image.cgram;
	memset(glyph->rows, 0, sizeof(glyph->rows));
	memcpy(glyph->rows, cgram + slot * TEXTLCD_GLYPH_ROWS, rows);

	return 0;
}

static int define_glyph(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	const struct textlcd_glyph *glyph = &arg->glyph;
	int i, rows = textlcd_glyph_rows(screen, screen->function, glyph);

	if (rows < 0 || glyph->controller || glyph->flags)
		return -EINVAL;
	for (i = 0; i < (int)ARRAY_SIZE(glyph->rows); i++)
		if (glyph->rows[i] > (i < rows ? HD_ROW_DOTS : 0))
			return -EINVAL;
	if (screen->layout.absent_slots & BIT(glyph->slot))
		return -EOPNOTSUPP;

	textlcd_screen_define(textlcd_screen_edit(screen), glyph->slot, glyph->rows, rows);

	return 0;
}

static int release_glyph(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	const struct textlcd_glyph *glyph = &arg->glyph;

	if (textlcd_glyph_rows(screen, screen->function, glyph) < 0 ||
	    glyph->controller || glyph->flags)
		return -EINVAL;

	textlcd_screen_release(textlcd_screen_edit(screen), glyph->slot);

	return 0;
}

/* Check @cells, and return the index of its first cell in the line mode @function, or -EINVAL. */
int textlcd_first_cell(const struct textlcd_screen *screen, u8 function,
		       const struct textlcd_cells *cells)
{
	int first = hd_address_cell(function, cells->address);

	if (!TEXTLCD_RESERVED_IS_ZERO(cells) ||
	    !source_is_valid(screen, cells->controller, cells->flags) ||
	    first == TEXTLCD_NO_CELL || !cells->count || cells->count > TEXTLCD_CELLS - first)
		return -EINVAL;

	return array_index_nospec(first, TEXTLCD_CELLS);
}

static int read_cells(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	struct textlcd_cells *cells = &arg->cells;
	int first = textlcd_first_cell(screen, screen->function, cells);
	struct textlcd_image image;

	if (first < 0)
		return first;

	textlcd_render(screen, cells->controller, &image);
	memcpy(cells->codes, image.ddram + first, cells->count);

	return 0;
}

static int write_cells(struct textlcd_screen *screen, union textlcd_argument *arg)
{
	const struct textlcd_cells *cells = &arg->cells;
	int first = textlcd_first_cell(screen, screen->function, cells);
	unsigned int i;

	if (first < 0 || cells->flags)
		return -EINVAL;

	textlcd_screen_edit(screen);
	first += cells->controller * TEXTLCD_CELLS;
	for (i = 0; i < cells->count; i++)
		textlcd_screen_set_cell(screen, first + i, TEXTLCD_CODE_BASE + cells->codes[i]);

	return 0;
}

static int set_layer(struct textlcd_screen *base, struct textlcd_overlay *layer,
		     struct textlcd_layer place)
{
	const struct textlcd_layout *glass = &base->layout;

	if (!TEXTLCD_RESERVED_IS_ZERO(&place) || place.priority > TEXTLCD_PRIORITY_MAX ||
	    place.column >= glass->columns || place.columns > glass->columns - place.column ||
	    place.row >= glass->rows || place.rows > glass->rows - place.row)
		return -EINVAL;
	if (!textlcd_layer_has_room(layer, base))
		return -ENOSPC;

	place.columns = place.columns ?: glass->columns;
	place.rows = place.rows ?: glass->rows;
	textlcd_layer_open(layer, base, place);

	return 0;
}

/* The whole number is compared, so that a wrong size or direction is an unknown request. */
static const struct handler {
	unsigned int number;
	int (*run)(struct textlcd_screen *screen, union textlcd_argument *arg);
	enum { ON_DISPLAY, ON_LAYER } target;
} handlers[] = {
	{ TEXTLCD_CLEAR, clear, ON_LAYER },
	{ TEXTLCD_HOME, home, ON_LAYER },
	{ TEXTLCD_REINIT, reinit },
	{ TEXTLCD_GET_CURSOR, get_cursor, ON_LAYER },
	{ TEXTLCD_SET_CURSOR, set_cursor, ON_LAYER },
	{ TEXTLCD_GET_DISPLAY, get_display, ON_LAYER },
	{ TEXTLCD_SET_DISPLAY, set_display, ON_LAYER },
	{ TEXTLCD_GET_ENTRY, get_entry },
	{ TEXTLCD_SET_ENTRY, set_entry },
	{ TEXTLCD_GET_FUNCTION, get_function },
	{ TEXTLCD_SET_FUNCTION, set_function },
	{ TEXTLCD_SHIFT_CURSOR, shift_cursor, ON_LAYER },
	{ TEXTLCD_SHIFT_DISPLAY, shift_display },
	{ TEXTLCD_GET_GLYPH, get_glyph },
	{ TEXTLCD_DEFINE_GLYPH, define_glyph },
	{ TEXTLCD_RELEASE_GLYPH, release_glyph },
	{ TEXTLCD_READ_CELLS, read_cells },
	{ TEXTLCD_WRITE_CELLS, write_cells },
};

static const struct handler *find_handler(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(handlers); i++)
		if (handlers[i].number == number)
			return &handlers[i];

	return NULL;
}

bool textlcd_is_screen_request(unsigned int number)
{
	return find_handler(number) || number == TEXTLCD_GET_LAYER || number == TEXTLCD_SET_LAYER ||
	       number == TEXTLCD_REMOVE_LAYER;
}

/*
 * Carry out the request @number for the writer that owns @layer, and return 0 or a negative
 * errno. @arg must be zero where the writer has not filled it in.
 */
int textlcd_screen_request(struct textlcd_screen *base, struct textlcd_overlay *layer,
			   unsigned int number, union textlcd_argument *arg)
{
	struct textlcd_screen *own = textlcd_layer_target(layer, base);
	const struct handler *handler = find_handler(number);

	if (handler)
		return handler->run(handler->target == ON_LAYER ? own : base, arg);

	switch (number) {
	case TEXTLCD_GET_LAYER:
		if (own != base)
			arg->layer = layer->place;
		return 0;
	case TEXTLCD_SET_LAYER:
		return set_layer(base, layer, arg->layer);
	case TEXTLCD_REMOVE_LAYER:
		textlcd_layer_close(layer);
		return 0;
	default:
		return -ENOTTY;
	}
}
