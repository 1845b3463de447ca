// SPDX-License-Identifier: GPL-2.0-only
/* Lines of text, measured in cells as the driver would. */
#include "lcdctl.h"
#include "screen/shaper.h"
#include "screen/utf8.h"

#define IDEOGRAPHIC_SPACE	0x3000
/* DOS ended a text file with this. */
#define END_OF_FILE_MARK	0x1a

/* An empty text, whose characters the caller frees. */
struct text new_text(size_t room)
{
	struct text text = { calloc(room + 1, sizeof(*text.chars)) };

	if (!text.chars)
		err(EXIT_FAILURE, NULL);

	return text;
}

/* Take the first line off @rest, and return it without its newline. */
struct text next_line(struct text *rest)
{
	struct text line = { rest->chars };
	size_t taken;

	while (line.length < rest->length && line.chars[line.length] != '\n')
		line.length++;
	taken = min(line.length + 1, rest->length);
	rest->chars += taken;
	rest->length -= taken;

	return line;
}

/* Whether @ch is white space, a newline included. */
bool is_blank(u32 ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n' || ch == '\r' || ch == NO_BREAK_SPACE ||
	       ch == IDEOGRAPHIC_SPACE || ch == END_OF_FILE_MARK;
}

struct text trim_end(struct text text)
{
	while (text.length && is_blank(text.chars[text.length - 1]))
		text.length--;

	return text;
}

struct text trim_start(struct text text)
{
	for (; text.length && is_blank(*text.chars); text.length--)
		text.chars++;

	return text;
}

/* The index of the last character of the escape sequence that starts at @at. */
static size_t escape_end(struct text line, size_t at)
{
	u32 kind = ++at < line.length ? line.chars[at] : 0;
	u32 least_final = kind == '[' ? '@' : '0';

	if (kind && kind < 0x80 && strchr("]PX^_k", kind)) {
		while (at < line.length && line.chars[at] >= ' ')
			at++;
		/* It ends with BEL, or with another sequence. */
		return at < line.length && line.chars[at] == '\a' ? at : at - 1;
	}

	for (at += kind == '['; at < line.length && line.chars[at] < least_final; at++)
		;

	return at;
}

/* Rewrite @line with only what draws: no colours or other controls, and blanks for tabs. */
static struct text printable(struct text line)
{
	size_t from, to = 0;

	for (from = 0; from < line.length; from++) {
		u32 ch = line.chars[from];

		if (ch == '\e')
			from = escape_end(line, from);
		else if (ch == '\t' || ch == '\n')
			line.chars[to++] = ' ';
		else if (ch >= ' ' || ch < TEXTLCD_SLOTS)
			line.chars[to++] = ch;
	}
	line.length = to;

	return line;
}

/*
 * Return a new text with one character for each cell that the driver would give
 * to @line, so that it can be measured and cut anywhere. This overwrites @line.
 */
struct text to_cells(struct text line)
{
	struct text cells;

	line = printable(line);
	cells = new_text(textlcd_shape_text(line.chars, line.length, NULL));
	cells.length = textlcd_shape_text(line.chars, line.length, cells.chars);

	return cells;
}

void put_char(FILE *stream, u32 ch)
{
	u8 bytes[TEXTLCD_UTF8_MAX];

	fwrite(bytes, 1, textlcd_utf8_encode(bytes, ch), stream);
}

/* Write @count of @cells, from @first on. Before and after the text are blanks. */
void put_cells(FILE *stream, struct text cells, long first, long count)
{
	long i;

	for (i = first; i < first + count; i++)
		put_char(stream, i >= 0 && (size_t)i < cells.length ? cells.chars[i] : ' ');
}
