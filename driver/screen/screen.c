// SPDX-License-Identifier: GPL-2.0-only
/* The screen: what the display should show, and the edits that change it. Plain C. */
#include "charset.h"
#include "screen.h"

static const struct textlcd_cell blank = { .ch = ' ' };

static int rows_of(const struct textlcd_screen *screen)
{
	return screen->layout.rows;
}

static int columns_of(const struct textlcd_screen *screen)
{
	return screen->layout.columns;
}

static int hidden_cells(const struct textlcd_screen *screen)
{
	return textlcd_layout_hidden_cells(&screen->layout, screen->function);
}

/* A line is a ring, so left of column 0 is the last of its hidden cells. */
static unsigned int cell_at(const struct textlcd_screen *screen, int row, int column)
{
	if (column < 0)
		return textlcd_layout_cell(&screen->layout, screen->function, row, 0,
					   hd_line_cells(screen->function) + column);

	return textlcd_layout_cell(&screen->layout, screen->function, row, column, 0);
}

/* How many columns the cursor can reach. With TEXTLCD_ENTRY_SHIFT it is the whole line. */
static int row_length(const struct textlcd_screen *screen)
{
	if (screen->entry & TEXTLCD_ENTRY_SHIFT && !screen->layout.split)
		return hd_line_cells(screen->function);
	return columns_of(screen);
}

/* How many cells past the end of a row take the text that does not wrap. */
static int overflow_room(const struct textlcd_screen *screen)
{
	return screen->entry & TEXTLCD_ENTRY_SHIFT ? 0 : hidden_cells(screen);
}

/* The cursor as it is drawn: on a cell, even while a wrap is pending. */
struct textlcd_position textlcd_screen_position(const struct textlcd_screen *screen)
{
	return (struct textlcd_position) {
		.row = min(screen->at.row, rows_of(screen) - 1),
		.column = clamp(screen->at.column, 0, row_length(screen) - 1),
	};
}

/* Every move ends here. It may leave the cursor off the row. */
static void place(struct textlcd_screen *screen, int row, int column)
{
	int room = overflow_room(screen);
	struct textlcd_position drawn;

	screen->at.row = clamp(row, 0, rows_of(screen) - 1);
	screen->at.column = clamp(column, -1 - room, row_length(screen) + room);
	drawn = textlcd_screen_position(screen);
	screen->cursor = cell_at(screen, drawn.row, drawn.column);
}

struct textlcd_saved_cursor textlcd_screen_save(const struct textlcd_screen *screen)
{
	return (struct textlcd_saved_cursor) { .at = screen->at, .scrolls = screen->scrolls };
}

void textlcd_screen_restore_cursor(struct textlcd_screen *screen, struct textlcd_saved_cursor saved)
{
	/* If the scroll that was pending has happened since, it must not happen again. */
	if (saved.scrolls != screen->scrolls)
		saved.at.scroll_pending = false;
	/* If the region has changed, the next row may need no scroll. */
	if (saved.at.scroll_pending && saved.at.row != screen->bottom) {
		saved.at.scroll_pending = false;
		saved.at.row++;
	}

	screen->at.scroll_pending = saved.at.scroll_pending;
	place(screen, saved.at.row, saved.at.column);
}

/* A scroll that is pending stays pending. */
void textlcd_screen_set_column(struct textlcd_screen *screen, int column)
{
	place(screen, screen->at.row, clamp(column, 0, row_length(screen) - 1));
}

void textlcd_screen_move_to(struct textlcd_screen *screen, int row, int column)
{
	screen->at.row = row;
	screen->at.scroll_pending = false;
	textlcd_screen_set_column(screen, column);
}

/* As on a VT100, the cursor can enter the scrolling region this way, but not leave it. */
void textlcd_screen_move_by(struct textlcd_screen *screen, int rows, int columns)
{
	struct textlcd_position *at = &screen->at;
	int highest = at->row >= screen->top ? screen->top : 0;
	int lowest = at->row <= screen->bottom ? screen->bottom : rows_of(screen) - 1;
	int column = clamp(at->column, -1, row_length(screen));

	/* The first step up is from the row that the scroll would have brought in. */
	if (rows < 0 && at->scroll_pending) {
		at->scroll_pending = false;
		rows++;
	}

	at->row = clamp(at->row + rows, highest, lowest);
	textlcd_screen_set_column(screen, column + columns);
}

static bool leftward(const struct textlcd_screen *screen)
{
	return screen->entry & TEXTLCD_ENTRY_LEFTWARD;
}

/* To where a row begins, which is on the right if text runs to the left. */
void textlcd_screen_return(struct textlcd_screen *screen)
{
	place(screen, screen->at.row, leftward(screen) ? columns_of(screen) - 1 : 0);
}

/* If lines wrap, a stop past the end of the row counts as a full row. */
void textlcd_screen_tab(struct textlcd_screen *screen)
{
	int tabs = (max(screen->at.column, -1) + TEXTLCD_TAB_COLUMNS) / TEXTLCD_TAB_COLUMNS;
	int stop = tabs * TEXTLCD_TAB_COLUMNS;

	place(screen, screen->at.row, screen->wrap ? min(stop, row_length(screen)) : stop);
}

/* How many cells of a row may hold its text. */
static int text_length(const struct textlcd_screen *screen)
{
	return columns_of(screen) + (screen->overflowed ? hidden_cells(screen) : 0);
}

static void erase(struct textlcd_screen *screen, int row, int from, int to)
{
	int column, end = min(to, text_length(screen));

	for (column = max(from, 0); column < end; column++)
		screen->cells[cell_at(screen, row, column)] = blank;
}

/*
 * Blank the cursor's row from column @from up to, but not including, @to. While
 * a scroll is pending that row is not there yet.
 */
void textlcd_screen_erase(struct textlcd_screen *screen, int from, int to)
{
	if (!screen->at.scroll_pending && screen->at.row < rows_of(screen))
		erase(screen, screen->at.row, from, to);
}

/* Blank the rows from @from up to, but not including, @to. */
void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to)
{
	for (; from < min(to, rows_of(screen)); from++)
		erase(screen, from, 0, TEXTLCD_CELLS);
}

static void copy_row(struct textlcd_screen *screen, int to, int from)
{
	int column, end = text_length(screen);

	for (column = 0; column < end; column++)
		screen->cells[cell_at(screen, to, column)] =
			screen->cells[cell_at(screen, from, column)];
}

static void scroll_if_pending(struct textlcd_screen *screen)
{
	int row;

	if (!screen->at.scroll_pending)
		return;

	for (row = screen->top; row < screen->bottom; row++)
		copy_row(screen, row, row + 1);
	erase(screen, row, 0, TEXTLCD_CELLS);
	screen->at.scroll_pending = false;
	screen->scrolls++;
}

/*
 * From the last row of the region this only makes a scroll pending, so that a
 * final newline costs no row. Below the region it stops at the last row.
 */
void textlcd_screen_down(struct textlcd_screen *screen)
{
	scroll_if_pending(screen);
	if (screen->at.row == screen->bottom)
		screen->at.scroll_pending = true;
	else
		screen->at.row++;
	place(screen, screen->at.row, screen->at.column);
}

/* From the first row of the region this scrolls the text down. */
void textlcd_screen_up(struct textlcd_screen *screen)
{
	int row;

	if (screen->at.row == screen->top && !screen->at.scroll_pending) {
		for (row = screen->bottom; row > screen->top; row--)
			copy_row(screen, row, row - 1);
		erase(screen, row, 0, TEXTLCD_CELLS);
	}
	textlcd_screen_move_by(screen, -1, 0);
}

/* Let only the rows from @top to @bottom scroll, which may be a single row. */
void textlcd_screen_set_region(struct textlcd_screen *screen, int top, int bottom)
{
	screen->top = min(top, rows_of(screen) - 1);
	screen->bottom = min(bottom, rows_of(screen) - 1);
	textlcd_screen_move_to(screen, 0, 0);
}

/* Return the arrival number of a cell that already holds @ch, or else a new number. */
static u32 arrival_of(struct textlcd_screen *screen, u32 ch)
{
	unsigned int cell;

	for (cell = 0; cell < screen->layout.chips * TEXTLCD_CELLS; cell++)
		if (screen->cells[cell].ch == ch)
			return screen->cells[cell].arrival;

	return ++textlcd_screen_base(screen)->arrivals;
}

void textlcd_screen_set_cell(struct textlcd_screen *screen, unsigned int cell, u32 ch)
{
	if (!textlcd_in_every_rom(ch))
		screen->cells[cell].arrival = arrival_of(screen, ch);
	screen->cells[cell].ch = ch;
}

/* Step on from the character that was written at @at. */
static void advance(struct textlcd_screen *screen, struct textlcd_position at)
{
	int step = leftward(screen) ? -1 : 1;
	int length = row_length(screen);
	int column = at.column + step;

	if (screen->entry & TEXTLCD_ENTRY_SHIFT) {
		column = (column + length) % length;
		textlcd_screen_shift(screen, -step);
	}
	place(screen, at.row, column);
}

/* Write @ch at the cursor. Return its cell, or TEXTLCD_NO_CELL if it is clipped. */
int textlcd_screen_put(struct textlcd_screen *screen, u32 ch)
{
	struct textlcd_position at = textlcd_screen_position(screen);
	int beyond = leftward(screen) ? at.column - screen->at.column :
					screen->at.column - at.column;
	int cell;

	if (beyond > 0 && screen->wrap) {
		textlcd_screen_return(screen);
		textlcd_screen_down(screen);
		at = screen->at;
	} else if (beyond > 0) {
		if (beyond > overflow_room(screen))
			return TEXTLCD_NO_CELL;
		screen->overflowed = true;
		at.column = screen->at.column;
	}
	scroll_if_pending(screen);

	cell = cell_at(screen, at.row, at.column);
	textlcd_screen_set_cell(screen, cell, ch);

	/* Most often the next cell is simply the next column. That saves finding it. */
	if (!screen->entry && !screen->layout.split && at.column + 1 < columns_of(screen)) {
		screen->at.column = at.column + 1;
		screen->cursor = cell + 1;
	} else {
		advance(screen, at);
	}

	return cell;
}

/* Write a cell that carries its own TEXTLCD_GLYPH_ROWS @rows of dots. */
void textlcd_screen_put_picture(struct textlcd_screen *screen, const u8 *rows)
{
	u64 dots = textlcd_pack_dots(rows);
	int cell = textlcd_screen_put(screen, TEXTLCD_PICTURE | (u32)dots);

	if (cell != TEXTLCD_NO_CELL)
		screen->cells[cell].more_dots = dots >> TEXTLCD_PICTURE_BIT;
}

/* @right is from -TEXTLCD_CELLS to TEXTLCD_CELLS. */
void textlcd_screen_shift(struct textlcd_screen *screen, int right)
{
	screen->shift = (screen->shift + TEXTLCD_CELLS - right) % TEXTLCD_CELLS;
}

void textlcd_screen_home(struct textlcd_screen *screen)
{
	screen->shift = 0;
	textlcd_screen_move_to(screen, 0, 0);
}

/* As the controller's own Clear, which also makes text run to the right. */
void textlcd_screen_clear(struct textlcd_screen *screen)
{
	unsigned int cell;

	for (cell = 0; cell < screen->layout.chips * TEXTLCD_CELLS; cell++)
		screen->cells[cell] = blank;
	screen->overflowed = false;
	screen->entry &= ~TEXTLCD_ENTRY_LEFTWARD;
	textlcd_screen_home(screen);
}

/* Clear the greeting if it shows, and return @screen. Call this only once an edit cannot fail. */
struct textlcd_screen *textlcd_screen_edit(struct textlcd_screen *screen)
{
	if (screen->greeting)
		textlcd_screen_clear(screen);
	screen->greeting = false;

	return screen;
}

/* After a change of mode, which can shorten the rows and move them to other cells. */
static void place_again(struct textlcd_screen *screen)
{
	place(screen, screen->at.row, clamp(screen->at.column, -1, row_length(screen)));
}

void textlcd_screen_set_entry(struct textlcd_screen *screen, u8 entry)
{
	screen->entry = entry;
	place_again(screen);
}

/* Whether the module has this font and line mode. In two-line mode a line has only 40 cells. */
bool textlcd_screen_can_set_function(const struct textlcd_screen *screen, u8 function)
{
	if (screen->layout.no_tall_font && function & TEXTLCD_FUNCTION_TALL_FONT)
		return false;
	if (screen->layout.thirds)
		return !(function & TEXTLCD_FUNCTION_TWO_LINES);

	return screen->layout.split || screen->layout.columns <= hd_line_cells(function);
}

void textlcd_screen_set_function(struct textlcd_screen *screen, u8 function)
{
	screen->function = function;
	place_again(screen);
}

/* Set the first @count rows of @slot. A tall glyph runs on into the next slot. */
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int at = slot * TEXTLCD_GLYPH_ROWS;

	if (screen->layout.absent_slots & BIT(slot))
		return;

	for (; count--; at++) {
		screen->user_rows[at] = *rows++ & HD_ROW_DOTS;
		screen->user_slots |= BIT(at / TEXTLCD_GLYPH_ROWS);
	}
}

void textlcd_screen_release(struct textlcd_screen *screen, unsigned int slot)
{
	screen->user_slots &= ~hd_code_slots(screen->function, slot);
}

/* A request to switch the light on cancels one to switch it off, and the other way round. */
void textlcd_screen_want(struct textlcd_screen *screen, unsigned int want)
{
	const unsigned int switches = TEXTLCD_WANT_LIGHT_ON | TEXTLCD_WANT_LIGHT_OFF;

	if (want & switches)
		screen->wants &= ~switches;
	screen->wants |= want;
}

/* A blank screen with every mode at its default, but with the user's glyphs. */
void textlcd_screen_reset_modes(struct textlcd_screen *screen)
{
	screen->display = TEXTLCD_DISPLAY_ON;
	screen->entry = 0;
	screen->function = textlcd_layout_function(&screen->layout);
	screen->wrap = true;
	textlcd_screen_set_region(screen, 0, TEXTLCD_MAX_ROWS);
	textlcd_screen_clear(screen);
	screen->saved = textlcd_screen_save(screen);
}

void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->user_slots = 0;
	memset(screen->user_rows, 0, sizeof(screen->user_rows));
	textlcd_screen_reset_modes(screen);
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_layout *layout,
			 unsigned int rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->rom = rom;
	textlcd_screen_reset(screen);
}
