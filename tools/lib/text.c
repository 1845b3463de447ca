// SPDX-License-Identifier: GPL-2.0-only
/* Lines of text, measured in cells as the driver would. */
#include "lcdctl.h"
#include "screen/shaper.h"
#include "screen/utf8.h"

#define IDEOGRAPHIC_SPACE	0x3000
#define BYTE_ORDER_MARK		0xfeff
/* DOS ended a text file with this. */
#define END_OF_FILE_MARK	0x1a
/* The distance between the driver's tab stops. */
#define TAB_COLUMNS		8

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

bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* Of the Latin, Greek or Cyrillic alphabet, roughly. */
bool is_letter(u32 ch)
{
	return ch <= 'z' ? isalpha(ch) : ch >= U'À' && ch <= U'ԯ';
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

/*
 * Rewrite @line with only its tabs and the characters that draw. Colours and other
 * escapes are dropped. Progress meters go back over their own text, so what follows
 * a CR replaces the line, and what follows a backspace replaces one character.
 */
static struct text printable(struct text line)
{
	size_t from, to = 0, start = 0, end = 0;
	bool returned = false;

	for (from = 0; from < line.length; from++) {
		u32 ch = line.chars[from];

		if (ch == '\e') {
			from = escape_end(line, from);
		} else if (ch == '\r') {
			returned = true;
		} else if (ch == '\b') {
			to -= to > start;
		} else if (ch == '\n') {
			line.chars[end++] = ' ';
			start = end;
			to = end;
		} else if (ch >= ' ' || ch == '\t' || ch < TEXTLCD_SLOTS) {
			if (returned) {
				to = start;
				end = start;
			}
			line.chars[to++] = ch;
			end = max(end, to);
			returned = false;
		}
	}
	line.length = end;

	return line;
}

/*
 * Drop byte-order marks and a final Ctrl-Z, and make each CRLF a newline. A @saved text
 * with no newline ends its lines with CR, unless it starts as a meter does.
 */
void normalise_lines(struct text *text, bool saved)
{
	bool return_ends_line = saved && text->length && *text->chars != '\r';
	size_t from, to = 0, seen = trim_end(*text).length;

	for (from = 0; from < text->length; from++)
		return_ends_line &= text->chars[from] != '\n';

	for (from = 0; from < text->length; from++) {
		u32 ch = text->chars[from];

		if (ch == BYTE_ORDER_MARK || (ch == END_OF_FILE_MARK && from >= seen) ||
		    (ch == '\r' && from + 1 < text->length && text->chars[from + 1] == '\n'))
			continue;
		text->chars[to++] = ch == '\r' && return_ends_line ? '\n' : ch;
	}
	text->length = to;
}

/*
 * Return a new text with one character for each cell that the driver would give
 * to @line, so that it can be measured and cut anywhere. Its tabs are left for
 * expand_tabs(). This overwrites @line.
 */
struct text to_cells(struct text line)
{
	struct text cells;

	line = printable(line);
	cells = new_text(textlcd_shape_text(line.chars, line.length, NULL));
	cells.length = textlcd_shape_text(line.chars, line.length, cells.chars);

	return cells;
}

/**
 * expand_tabs() - replace each tab with blanks up to the display's next tab stop
 * @cells: the text
 * @column: the display's column in which it starts
 * @width: after how many cells it goes on in the next row, or SIZE_MAX for never
 *
 * A tab at the end of the text becomes one blank, so that it cannot start a row.
 *
 * Return: a new text.
 */
struct text expand_tabs(struct text cells, int column, size_t width)
{
	size_t i, room = cells.length, seen = trim_end(cells).length;
	struct text wide;

	for (i = 0; i < seen; i++)
		room += cells.chars[i] == '\t' ? TAB_COLUMNS : 0;
	wide = new_text(room);

	for (i = 0; i < cells.length; i++) {
		bool tab = cells.chars[i] == '\t';

		do
			wide.chars[wide.length++] = tab ? ' ' : cells.chars[i];
		while (tab && i < seen && wide.length % width &&
		       (column + wide.length % width) % TAB_COLUMNS);
	}

	return wide;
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
