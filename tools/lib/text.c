// SPDX-License-Identifier: GPL-2.0-only
/* Lines of text, measured in cells as the driver would. */
#include "widgets.h"

#define IDEOGRAPHIC_SPACE	0x3000

/* A program that would rather end than check each new text can set this. */
void (*on_no_memory)(void);

/* An empty text with room for this many characters. */
struct text new_text(size_t room)
{
	struct text text = { calloc(room + 1, sizeof(*text.chars)) };

	if (!text.chars && on_no_memory)
		on_no_memory();
	if (!text.chars)
		explain(NULL, ENOMEM);

	return text;
}

/* As in the driver, a byte that is not UTF-8 is taken for Windows-1252. */
struct text decode_utf8(const char *string)
{
	struct text text = new_text(strlen(string));
	struct textlcd_utf8 utf8 = {};

	if (!text.chars)
		return text;

	while (*string)
		text.length += textlcd_utf8_decode(&utf8, *string++, text.chars + text.length);
	text.length += textlcd_utf8_flush(&utf8, text.chars + text.length);

	return text;
}

/* Return a new text with one character for each cell, so that it can be cut anywhere. */
struct text shape_text(struct text line)
{
	struct text cells = new_text(textlcd_shape_text(line.chars, line.length, NULL));

	if (cells.chars)
		cells.length = textlcd_shape_text(line.chars, line.length, cells.chars);

	return cells;
}

/*
 * Return the visible cells, or those @beneath the layers, as a new text, with a newline
 * after each row. It is empty if the display cannot be read.
 */
struct text read_screen(struct textlcd *lcd, bool beneath)
{
	char bytes[TEXTLCD_READ_SIZE];
	struct text text, cells;

	device_read(lcd->device, bytes, beneath);
	text = decode_utf8(bytes);
	cells = shape_text(text);
	free(text.chars);

	return cells;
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

/* Take as many of @cells as go on one row of @width, and return those. */
struct text next_row(struct text *cells, size_t width, enum long_lines long_lines)
{
	struct text row = { cells->chars, min(cells->length, width) };
	size_t end = row.length;

	if (long_lines == WRAP_WORDS && cells->length > width) {
		while (end && cells->chars[end] != ' ')
			end--;
		/* A word that is longer than a row is broken at the edge. */
		if (trim_end((struct text) { row.chars, end }).length)
			row.length = end;
	}

	end = long_lines == CUT ? cells->length : row.length;
	cells->chars += end;
	cells->length -= end;
	if (long_lines != WRAP_WORDS)
		return row;

	*cells = trim_start(*cells);

	return trim_end(row);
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
		room += cells.chars[i] == '\t' ? TEXTLCD_TAB_COLUMNS : 0;
	wide = new_text(room);

	for (i = 0; wide.chars && i < cells.length; i++) {
		bool tab = cells.chars[i] == '\t';

		do
			wide.chars[wide.length++] = tab ? ' ' : cells.chars[i];
		while (tab && i < seen && wide.length % width &&
		       (column + wide.length % width) % TEXTLCD_TAB_COLUMNS);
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
