// SPDX-License-Identifier: GPL-2.0-only
/*
 * The next frame, while LCDd draws it. All of it is Unicode, so the driver shares out
 * the glyph slots, and finds stand-ins if the display has too few.
 */
#include "canvas.h"
#include "shapes.h"

/* LCDd's clients allow this many columns for a big digit, with no gap before the next. */
#define DIGIT_WIDTH	3

/* By how many of a cell's rows of dots are lit. */
static const u32 vbar_cells[] = {
	U' ', U'▁', U'▂', U'▃', U'▄', U'▅', U'▆', U'▇', U'█'
};

static bool has_cell(const struct canvas *canvas, int x, int y)
{
	return x >= 1 && x <= canvas->columns && y >= 1 && y <= canvas->rows;
}

static int cell_at(const struct canvas *canvas, int x, int y)
{
	return (y - 1) * canvas->columns + x - 1;
}

void canvas_clear(struct canvas *canvas)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(canvas->cells); i++)
		canvas->cells[i] = ' ';
	memset(canvas->big_digit, 0, sizeof(canvas->big_digit));
	canvas->cursor = 0;
}

void canvas_put(struct canvas *canvas, int x, int y, u32 ch)
{
	if (has_cell(canvas, x, y))
		canvas->cells[cell_at(canvas, x, y)] = ch;
}

static void put_text(struct canvas *canvas, int x, int y, struct text text)
{
	struct text cells = shape_text(text);
	size_t i;

	for (i = 0; i < cells.length; i++)
		canvas_put(canvas, x + i, y, cells.chars[i]);
	free(cells.chars);
}

void canvas_string(struct canvas *canvas, int x, int y, const char *string)
{
	/* A string that starts left of the first column can still reach into the row. */
	int start = max(x, 1);
	u32 chars[STRING_MAX];
	struct text text = { chars };

	if (!has_cell(canvas, start, y))
		return;

	text.length = decode_string(&canvas->decoders[cell_at(canvas, start, y)], &canvas->charmap,
				    string, chars);
	put_text(canvas, x, y, text);
}

/* A bar draws only its lit cells, so it can share its row or column with other things. */
void canvas_hbar(struct canvas *canvas, int x, int y, int dots)
{
	for (; dots > 0 && x <= canvas->columns; dots -= CELL_WIDTH)
		canvas_put(canvas, x++, y, bar_cell(dots));
}

void canvas_vbar(struct canvas *canvas, int x, int y, int dots)
{
	for (; dots > 0 && y >= 1; dots -= CELL_HEIGHT)
		canvas_put(canvas, x, y--, vbar_cells[min(dots, CELL_HEIGHT)]);
}

static int big_rows(const struct canvas *canvas)
{
	return canvas->rows >= HIGH_ROWS ? HIGH_ROWS : LOW_ROWS;
}

static bool has_big_digit(const struct canvas *canvas, int x)
{
	return has_cell(canvas, x, 1) && canvas->big_digit[x - 1];
}

/* If a big digit ends just before column @x and another starts there, thin the first one. */
static void part_digits(struct canvas *canvas, int x)
{
	int y;

	if (!has_big_digit(canvas, x - DIGIT_WIDTH) || !has_big_digit(canvas, x))
		return;

	for (y = 1; y <= big_rows(canvas); y++)
		if (canvas->cells[cell_at(canvas, x - 1, y)] == U'█')
			canvas_put(canvas, x - 1, y, U'▌');
}

/* @ch is a digit or a colon. */
void canvas_big(struct canvas *canvas, int x, char ch)
{
	const struct shape *shape = find_shape(ch);
	const char *const *rows = big_rows(canvas) == HIGH_ROWS ? shape->high : shape->low;
	int row;

	if (!has_cell(canvas, x, LOW_ROWS)) {
		canvas_put(canvas, x, 1, ch);
		return;
	}

	for (row = 0; row < big_rows(canvas); row++) {
		struct text text = decode_utf8(rows[row]);

		put_text(canvas, x, row + 1, text);
		free(text.chars);
	}
	canvas->big_digit[x - 1] = shape->solid;
	part_digits(canvas, x);
	part_digits(canvas, x + DIGIT_WIDTH);
}

void canvas_cursor(struct canvas *canvas, int x, int y, unsigned int cursor)
{
	canvas->cursor = has_cell(canvas, x, y) ? cursor : 0;
	canvas->cursor_x = x;
	canvas->cursor_y = y;
}
