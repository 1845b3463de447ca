/* SPDX-License-Identifier: GPL-2.0-only */
/* The two ways of giving a glyph. A mistake in either ends the program. */
#ifndef GLYPH_H
#define GLYPH_H

#include "lcdctl.h"

/* One more than the rows of any glyph, so that a list that is too long can be told. */
#define LIST_MAX	(TEXTLCD_TALL_GLYPH_ROWS + 1)

/* An element of a list. A longer one is cut, and is no number anyway. */
struct word {
	char text[32];
	bool quoted;
};

/**
 * struct list - some words that may be a glyph's rows
 * @kind: BARE outside all brackets; ARRAY within them; CALL if they follow a name, as
 *	a function's arguments or a subscript do; YAML for lines that start with a hyphen
 * @words: the first of them. A list within this one is the word NESTED.
 * @count: how many there are in all
 * @row_like: how many of them start as a row would
 * @nested: how many of them are lists
 * @is_code: it has keys or statements, and so is no array of rows
 * @name: the last name before it, for messages
 */
struct list {
	enum { BARE, ARRAY, CALL, YAML } kind;
	struct word words[LIST_MAX];
	int count, row_like, nested;
	bool is_code;
	struct word name;
};

#define NESTED		"[...]"

/* drawing.c */
bool read_dots(const char *word, u8 *row);
void read_drawing(struct text text, u8 *rows, int height);

/* lists.c */
bool find_list(struct text text, int height, struct list *list);

/* numbers.c */
bool read_numbers(struct text text, u8 *rows, int height);

#endif
