// SPDX-License-Identifier: GPL-2.0-only
/*
 * The charlcd dialect, where it differs from the terminal's. Plain C.
 *
 * The kernel's /dev/lcd counts a position of its own, and lets the controller's
 * address counter run beside it. The two come to differ at the end of a row, and
 * programs see the result. So both are kept here: the position in screen->at, and
 * the address counter in screen->cursor.
 */
#include "charlcd.h"

/*
 * The kernel's driver cannot drive a split row, three rows on one line or two controllers.
 * There is nothing to imitate on those, so the address counter simply follows the position.
 */
static bool beyond_charlcd(const struct textlcd_screen *screen)
{
	return screen->layout.split || screen->layout.thirds || screen->layout.chips > 1;
}

static int width(const struct textlcd_screen *screen)
{
	return screen->layout.columns;
}

/* Whether @column is within the kernel's "internal buffer". */
static bool in_buffer(const struct textlcd_screen *screen, int column)
{
	return column < (int)screen->layout.stride;
}

/* Put the address counter at @column of the present row. */
static void set_counter(struct textlcd_screen *screen, int column)
{
	const struct textlcd_layout *layout = &screen->layout;
	int row = screen->at.row % TEXTLCD_MAX_ROWS;
	unsigned int address = clamp(column, 0, (int)layout->stride - 1);

	if (beyond_charlcd(screen)) {
		screen->cursor = textlcd_layout_cell(layout, screen->function, row % layout->rows,
						     clamp(column, 0, width(screen) - 1), 0);
		return;
	}

	address += row % 2 * HD_SECOND_LINE + row / 2 * layout->stride;
	screen->cursor = hd_address_cell(screen->function, address);
}

/* Move the address counter by one, which leaves the position at @column. */
static void step(struct textlcd_screen *screen, int direction, int column)
{
	if (beyond_charlcd(screen))
		set_counter(screen, column);
	else if (screen->cursor != TEXTLCD_NO_CELL)
		screen->cursor = (screen->cursor + TEXTLCD_CELLS + direction) % TEXTLCD_CELLS;
}

/* Write at the address counter, which is thought to be at @column. */
static void store(struct textlcd_screen *screen, int column, u8 code)
{
	if (screen->cursor != TEXTLCD_NO_CELL)
		textlcd_screen_set_cell(screen, screen->cursor, TEXTLCD_CODE_BASE + code);
	step(screen, 1, column + 1);
}

static void print(struct textlcd_screen *screen, u8 code)
{
	int column = max(screen->at.column, 0);

	if (column >= width(screen) || !in_buffer(screen, column))
		return;

	store(screen, column, code);
	screen->at.column = column + 1;
	if (screen->at.column == width(screen))
		set_counter(screen, column);
}

static void left(struct textlcd_screen *screen)
{
	if (screen->at.column <= 0)
		return;

	if (in_buffer(screen, screen->at.column))
		step(screen, -1, screen->at.column - 1);
	screen->at.column--;
}

static void right(struct textlcd_screen *screen)
{
	if (screen->at.column >= width(screen))
		return;

	screen->at.column++;
	if (in_buffer(screen, screen->at.column))
		step(screen, 1, screen->at.column);
}

static void blank_up_to(struct textlcd_screen *screen, int end)
{
	int column = max(screen->at.column, 0);

	if (in_buffer(screen, column))
		for (; column < end; column++)
			store(screen, column, ' ');
}

void textlcd_charlcd_go_to(struct textlcd_screen *screen, struct textlcd_position to)
{
	screen->at = to;
	screen->at.scroll_pending = false;
	set_counter(screen, to.column);
}

static void start_row(struct textlcd_screen *screen, int row)
{
	textlcd_charlcd_go_to(screen, (struct textlcd_position) { .row = row });
}

/* Any byte outside an escape sequence. */
void textlcd_charlcd_byte(struct textlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		left(screen);
		print(screen, ' ');
		left(screen);
		break;
	case '\t':
		print(screen, ' ');
		break;
	case '\n':
		blank_up_to(screen, min(screen->layout.columns, screen->layout.stride));
		start_row(screen, (screen->at.row + 1) % screen->layout.rows);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		start_row(screen, screen->at.row);
		break;
	default:
		print(screen, byte);
	}
}

/* The kernel's driver knows only ESC [ H and ESC [ 2 J, spelt exactly so. */
void textlcd_charlcd_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi, u8 final)
{
	if (final == 'H' && !csi->length)
		start_row(screen, 0);
	else if (final == 'J' && csi->length == 1 && csi->params[0] == 2)
		textlcd_screen_clear(screen);
}

/*
 * ESC [ L I. The kernel's driver leaves cursor and blink on and the light off, and
 * sends the address counter home without resetting its own position.
 */
static void reinitialise(struct textlcd_screen *screen)
{
	struct textlcd_position at = screen->at;

	textlcd_screen_reset_modes(screen);
	if (!beyond_charlcd(screen))
		screen->at = at;
	screen->display |= TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK;
	textlcd_screen_want(screen, TEXTLCD_WANT_REPAIR | TEXTLCD_WANT_LIGHT_OFF);
}

/* ESC [ L and @letter. */
void textlcd_charlcd_code(struct textlcd_screen *screen, char letter)
{
	switch (letter) {
	case 'l':
		left(screen);
		break;
	case 'r':
		right(screen);
		break;
	case 'k':
		blank_up_to(screen, width(screen));
		set_counter(screen, screen->at.column);
		break;
	case 'I':
		reinitialise(screen);
		break;
	}
}

/* The address counter keeps its value, which now means another cell, or none. */
void textlcd_charlcd_set_function(struct textlcd_screen *screen, u8 function)
{
	if (!beyond_charlcd(screen) && screen->cursor != TEXTLCD_NO_CELL)
		screen->cursor = hd_address_cell(function,
						 hd_cell_address(screen->function, screen->cursor));
	screen->function = function;
}
