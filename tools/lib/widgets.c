// SPDX-License-Identifier: GPL-2.0-only
/* The widgets: a line, wrapped text, a marquee, a bar and big digits. */
#include <math.h>
#include <time.h>

#include "shapes.h"
#include "widgets.h"

/* Blanks between the end of a marquee's text and its start. */
#define SCROLL_GAP	4

/* The 64-bit FNV-1a hash. */
#define FNV_BASIS	0xcbf29ce484222325ULL
#define FNV_PRIME	0x100000001b3ULL

/* Return the cells of @string, with blanks for the controls that are not glyphs or in @kept. */
static struct text plain_cells(const char *string, const char *kept)
{
	struct text cells, text = decode_utf8(string);
	size_t i;

	if (!text.chars)
		return text;

	for (i = 0; i < text.length; i++)
		if (text.chars[i] >= TEXTLCD_SLOTS && text.chars[i] < ' ' &&
		    !strchr(kept, text.chars[i]))
			text.chars[i] = ' ';
	cells = shape_text(text);
	free(text.chars);

	return cells;
}

int textlcd_cells(const char *text)
{
	struct text cells = plain_cells(text, "");
	int count = cells.chars ? (int)min_t(size_t, cells.length, INT_MAX) : -1;

	free(cells.chars);

	return count;
}

int textlcd_put(struct textlcd *lcd, struct textlcd_field field, const char *text)
{
	bool pad = field.width || field.align != TEXTLCD_LEFT;
	u32 row[TEXTLCD_CELLS];
	struct text cells;

	if (fit_field(lcd, &field, 1))
		return -1;
	cells = plain_cells(text, "");
	if (!cells.chars)
		return -1;

	field.height = 1;
	if (!pad)
		field.width = min_t(size_t, field.width, cells.length);
	copy_cells(row, cells, -indent(field, cells.length), field.width);
	free(cells.chars);

	return draw_field(lcd, field, row);
}

/* Fill the first rows of @cells with @lines. Return how many rows that takes, or -1. */
static int compose_lines(u32 *cells, struct textlcd_field field, struct text lines)
{
	struct text line, rest, words;
	int row = 0;

	do {
		line = expand_tabs(next_line(&lines), field.column, field.width);
		if (!line.chars)
			return -1;
		rest = line;
		do {
			words = next_row(&rest, field.width, WRAP_WORDS);
			copy_cells(cells + row++ * field.width, words, -indent(field, words.length),
				   field.width);
		} while (rest.length && row < field.height);
		free(line.chars);
	} while (lines.length && row < field.height);

	return row;
}

int textlcd_wrap(struct textlcd *lcd, struct textlcd_field field, const char *text)
{
	bool whole_field = field.height;
	u32 cells[TEXTLCD_MAX_CELLS];
	struct text lines;
	int rows;

	if (fit_field(lcd, &field, 1))
		return -1;
	lines = plain_cells(text, "\t\n");
	if (!lines.chars)
		return -1;

	copy_cells(cells, (struct text) {}, 0, TEXTLCD_MAX_CELLS);
	rows = compose_lines(cells, field, trim_end(lines));
	free(lines.chars);
	if (!whole_field)
		field.height = rows;

	return rows < 0 ? -1 : draw_field(lcd, field, cells);
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / NSEC_PER_MSEC;
}

/* How many steps a marquee takes for one round. */
long marquee_steps(struct text text, int width)
{
	return max((long)text.length + SCROLL_GAP, (long)width);
}

/* Fill a row with @text, moved @step cells to the left. A text that fits stands still. */
void compose_marquee(u32 *cells, struct textlcd_field field, struct text text, long step)
{
	long before_repeat = field.width;

	if (text.length <= (size_t)field.width)
		step = -indent(field, text.length);
	else
		before_repeat = min(marquee_steps(text, field.width) - step, before_repeat);
	copy_cells(cells, text, step, before_repeat);
	copy_cells(cells + before_repeat, text, 0, field.width - before_repeat);
}

/* For how long the marquee in @field has had @text. */
static int64_t marquee_age(struct textlcd *lcd, struct textlcd_field field, const char *text)
{
	struct marquee_clock *clock;
	int64_t age, now = now_ms();
	u64 hash = FNV_BASIS;

	while (*text)
		hash = (hash ^ (u8)*text++) * FNV_PRIME;

	lock_models();
	clock = &lcd->device->clocks[field.row * HD_LINE_CELLS + field.column];
	if (clock->hash != hash)
		*clock = (struct marquee_clock) { hash, now };
	age = now - clock->start_ms;
	unlock_models();

	return age;
}

int textlcd_scroll(struct textlcd *lcd, struct textlcd_field field, const char *text)
{
	struct text narrow, cells;
	u32 row[TEXTLCD_CELLS];
	int64_t moving;

	if (fit_field(lcd, &field, 1))
		return -1;
	narrow = plain_cells(text, "\t");
	cells = narrow.chars ? expand_tabs(narrow, field.column, SIZE_MAX) : narrow;
	free(narrow.chars);
	if (!cells.chars)
		return -1;

	moving = marquee_age(lcd, field, text) %
		 (SCROLL_REST_MS + (marquee_steps(cells, field.width) - 1LL) * SCROLL_DELAY_MS) -
		 SCROLL_REST_MS;
	field.height = 1;
	compose_marquee(row, field, cells, moving < 0 ? 0 : 1 + moving / SCROLL_DELAY_MS);
	free(cells.chars);

	return draw_field(lcd, field, row);
}

/* The cell in which this many columns of dots are lit. */
u32 bar_cell(int dots)
{
	static const u32 cells[DOTS + 1] = { U' ', U'▏', U'▍', U'▌', U'▊', U'█' };

	return cells[clamp(dots, 0, DOTS)];
}

void compose_bar(u32 *cells, int width, double part)
{
	int cell, dots = clamp(part, 0.0, 1.0) * width * DOTS + 0.5;

	for (cell = 0; cell < width; cell++)
		cells[cell] = bar_cell(dots - cell * DOTS);
}

int textlcd_bar(struct textlcd *lcd, struct textlcd_field field, double part)
{
	u32 row[TEXTLCD_CELLS];

	if (isnan(part))
		return fail(EINVAL, "a bar needs a number, not %f", part);
	if (fit_field(lcd, &field, 1))
		return -1;

	field.height = 1;
	compose_bar(row, field.width, part);

	return draw_field(lcd, field, row);
}

int textlcd_big(struct textlcd *lcd, struct textlcd_field field, const char *text)
{
	bool high = field.height >= HIGH_ROWS;
	u32 cells[TEXTLCD_MAX_CELLS];
	const char *fault;
	struct text line;
	int ret;

	if (fit_field(lcd, &field, LOW_ROWS))
		return -1;
	line = plain_cells(text, "");
	if (!line.chars)
		return -1;

	field.height = high && field.height == HIGH_ROWS ? HIGH_ROWS : LOW_ROWS;
	fault = check_reading(line, false);
	ret = fault ? fail(EINVAL, "%s: '%s'", fault, text) :
		      compose_big(cells, lcd, on_glass(lcd, field), line,
				  lcd->cleared && !lcd->device->layer.screen.base);
	free(line.chars);

	return ret < 0 ? ret : draw_field(lcd, field, cells) ?: ret;
}
