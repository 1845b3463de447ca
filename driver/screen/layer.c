// SPDX-License-Identifier: GPL-2.0-only
/*
 * Layers: opaque rectangles over the screen, each of which is a small screen itself. Plain C.
 *
 * A layer has its place on the glass, and not in the controller's RAM. So the cells that it
 * covers are worked out anew for each frame, from the shift of the display.
 */
#include "layer.h"

#define CURSOR_STYLES	(TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK)

/* Whether @layer is shown already, or the display can take one more. */
bool textlcd_layer_has_room(const struct textlcd_overlay *layer, const struct textlcd_screen *base)
{
	const struct textlcd_overlay *other;
	unsigned int count = 0;

	for (other = base->layers; other; other = other->above)
		count += other != layer;

	return count < TEXTLCD_LAYERS_MAX;
}

static void unlink_layer(struct textlcd_overlay *layer, struct textlcd_screen *base)
{
	struct textlcd_overlay **link = &base->layers;

	while (*link && *link != layer)
		link = &(*link)->above;
	if (*link)
		*link = layer->above;
}

static bool is_below(const struct textlcd_overlay *a, const struct textlcd_overlay *b)
{
	if (a->place.priority != b->place.priority)
		return a->place.priority < b->place.priority;

	return a->serial < b->serial;
}

static void link_layer(struct textlcd_overlay *layer, struct textlcd_screen *base)
{
	struct textlcd_overlay **link = &base->layers;

	while (*link && is_below(*link, layer))
		link = &(*link)->above;
	layer->above = *link;
	*link = layer;
}

/* Open @layer blank at @place, which is cut to the glass. If it is open, it keeps its age. */
void textlcd_layer_open(struct textlcd_overlay *layer, struct textlcd_screen *base,
			struct textlcd_layer place)
{
	struct textlcd_layout layout = {};

	place.column = min(place.column, base->layout.columns);
	place.row = min(place.row, base->layout.rows);
	place.columns = min(place.columns, base->layout.columns - place.column);
	place.rows = min(place.rows, base->layout.rows - place.row);
	place.priority = min_t(u32, place.priority, TEXTLCD_PRIORITY_MAX);

	if (!layer->screen.base || layer->refused)
		layer->serial = ++base->layer_serial;
	layer->place = place;
	layer->saved.valid = false;
	layer->refused = !textlcd_layer_has_room(layer, base);
	unlink_layer(layer, base);
	if (!layer->refused)
		link_layer(layer, base);

	/* As on a 40x4, each row has a line of its own. An empty layer still takes text. */
	layout.columns = max(place.columns, 1U);
	layout.rows = max(place.rows, 1U);
	layout.chips = DIV_ROUND_UP(layout.rows, TEXTLCD_MAX_ROWS / TEXTLCD_MAX_CHIPS);
	textlcd_screen_init(&layer->screen, &layout, base->rom);
	layer->screen.base = base;
}

/* Return whether it was open. */
bool textlcd_layer_close(struct textlcd_overlay *layer)
{
	struct textlcd_screen *base = layer->screen.base;

	if (base)
		unlink_layer(layer, base);
	layer->screen.base = NULL;
	layer->refused = false;

	return base;
}

void textlcd_layers_close_all(struct textlcd_screen *base)
{
	while (base->layers)
		textlcd_layer_close(base->layers);
}

/* The topmost layer that covers a place on the glass, or NULL. */
static const struct textlcd_overlay *layer_at(const struct textlcd_screen *base, unsigned int row,
					      unsigned int column)
{
	const struct textlcd_overlay *layer, *top = NULL;

	for (layer = base->layers; layer; layer = layer->above)
		if (row - layer->place.row < layer->place.rows &&
		    column - layer->place.column < layer->place.columns)
			top = layer;

	return top;
}

/* The cell of a layer that is seen at a place on the glass, or NULL if no layer is there. */
const struct textlcd_cell *textlcd_layers_cell_at(const struct textlcd_screen *base,
						  unsigned int row, unsigned int column)
{
	const struct textlcd_overlay *layer = layer_at(base, row, column);

	if (!layer)
		return NULL;

	return &layer->screen.cells[textlcd_layout_cell(&layer->screen.layout,
							layer->screen.function,
							row - layer->place.row,
							column - layer->place.column, 0)];
}

static int shown_cell(const struct textlcd_screen *base, unsigned int row, unsigned int column)
{
	return textlcd_layout_shown_cell(&base->layout, base->function, row, column, base->shift);
}

/* Fill @cells with the TEXTLCD_CELLS of controller @chip, with the layers over them. */
void textlcd_layers_compose(const struct textlcd_screen *base, unsigned int chip,
			    struct textlcd_cell *cells)
{
	unsigned int row, column, rows = base->layout.rows / base->layout.chips;
	const struct textlcd_cell *cover;
	int cell;

	memcpy(cells, &base->cells[chip * TEXTLCD_CELLS], TEXTLCD_CELLS * sizeof(*cells));
	for (row = chip * rows; row < (chip + 1) * rows; row++) {
		for (column = 0; column < base->layout.columns; column++) {
			cover = textlcd_layers_cell_at(base, row, column);
			cell = cover ? shown_cell(base, row, column) : TEXTLCD_NO_CELL;
			if (cell != TEXTLCD_NO_CELL)
				cells[cell % TEXTLCD_CELLS] = *cover;
		}
	}
}

static bool cell_is_covered(const struct textlcd_screen *base, int cell)
{
	unsigned int row, column;

	for (row = 0; row < base->layout.rows; row++)
		for (column = 0; column < base->layout.columns; column++)
			if (shown_cell(base, row, column) == cell && layer_at(base, row, column))
				return true;

	return false;
}

/*
 * Find the cursor, which belongs to the topmost layer that shows one, or else to the screen.
 * Set @cell to where it is. Return its TEXTLCD_DISPLAY_* bits, or 0 if it is covered.
 */
u8 textlcd_layers_cursor(const struct textlcd_screen *base, int *cell)
{
	const struct textlcd_overlay *layer, *owner = NULL;
	u8 style = base->display & CURSOR_STYLES;
	struct textlcd_position at;

	for (layer = base->layers; layer; layer = layer->above)
		if (layer->screen.display & CURSOR_STYLES)
			owner = layer;

	*cell = base->cursor;
	if (!owner)
		return style && base->layers && cell_is_covered(base, *cell) ? 0 : style;

	at = textlcd_screen_position(&owner->screen);
	at.row += owner->place.row;
	at.column += owner->place.column;
	if (layer_at(base, at.row, at.column) != owner)
		return 0;

	*cell = shown_cell(base, at.row, at.column);

	return owner->screen.display & CURSOR_STYLES;
}
