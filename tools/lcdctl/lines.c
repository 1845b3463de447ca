// SPDX-License-Identifier: GPL-2.0-only
/* Lines as programs print them and editors save them, without their escapes and line ends. */
#include "lcdctl.h"

#define BYTE_ORDER_MARK		0xfeff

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
	return shape_text(printable(line));
}

/* Return the cells of a @word of the command line, as a new text. */
struct text word_to_cells(const char *word)
{
	struct text text = decode(word, strlen(word), NULL), cells = to_cells(text);

	free(text.chars);

	return cells;
}
