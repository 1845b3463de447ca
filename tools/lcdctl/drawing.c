// SPDX-License-Identifier: GPL-2.0-only
/* A glyph that is given as a drawing of X and dots. */
#include "glyph.h"

static bool is_among(u32 ch, const char *set)
{
	return ch && ch <= '~' && strchr(set, ch);
}

static bool is_dark(u32 ch)
{
	return is_among(ch, "#*Xx1") || ch == U'█';
}

static bool is_clear(u32 ch)
{
	return is_among(ch, ". _-0") || ch == NO_BREAK_SPACE;
}

/* Return whether @word is one whole row of a drawing, and if so set @row. */
bool read_dots(const char *word, u8 *row)
{
	int dot;

	*row = 0;
	for (dot = 0; is_dark(word[dot]) || is_clear(word[dot]); dot++)
		*row = *row << 1 | is_dark(word[dot]);

	return dot == DOTS && !word[dot];
}

/*
 * A blank is also a clear dot, so leading blanks are indentation only if the
 * drawing would be too wide with them, if there is a tab among them, or if its
 * clear dots are full stops.
 */
static size_t indentation(struct text rest)
{
	size_t i, common = SIZE_MAX, widest = 0;
	bool indented = false;

	while (rest.length) {
		struct text line = trim_end(next_line(&rest));

		if (!line.length)
			continue;
		common = min(common, line.length - trim_start(line).length);
		widest = max(widest, line.length);
		for (i = 0; i < line.length; i++)
			indented |= line.chars[i] == '\t' || line.chars[i] == '.';
	}

	return widest > DOTS || indented ? common : 0;
}

static u8 read_row(struct text line, size_t indent, int number)
{
	u8 row = 0;
	size_t dot;

	if (line.length > indent + DOTS)
		errx(EXIT_FAILURE, "row %d of the drawing is more than %d dots wide", number, DOTS);

	for (dot = 0; indent + dot < line.length; dot++) {
		u32 ch = line.chars[indent + dot];

		if (is_dark(ch))
			row |= BIT(DOTS - 1 - dot);
		else if (!is_clear(ch))
			errx(EXIT_FAILURE, "row %d of the drawing: dot %zu is neither X nor .",
			     number, dot + 1);
	}

	return row;
}

static size_t count_lines(struct text rest)
{
	size_t count;

	for (count = 0; rest.length; count++)
		next_line(&rest);

	return count;
}

void read_drawing(struct text text, u8 *rows, int height)
{
	struct text rest = trim_end(text);
	size_t indent = indentation(rest), count = count_lines(rest);
	int row;

	if (!count)
		errx(EXIT_FAILURE, "the drawing is empty; it needs rows such as .XXX.");

	/* Blank lines at the top are rows, as long as there is room for them. */
	for (; count > (size_t)height; count--)
		if (trim_end(next_line(&rest)).length)
			errx(EXIT_FAILURE, "the drawing has more than %d rows", height);

	for (row = 0; rest.length; row++)
		rows[row] = read_row(trim_end(next_line(&rest)), indent, row + 1);
}
