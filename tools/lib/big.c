// SPDX-License-Identifier: GPL-2.0-only
/* Big digits: laying a reading out in large characters. */
#include "shapes.h"
#include "widgets.h"

#define NO_DIGITS	"big can draw only digits large, and the text has none"
#define NO_READING	"a reading has only digits, with a word before and after them at most"

/**
 * struct banner - a text in large characters
 * @field: where it goes; as high as the characters
 * @small_units: the units °, C, F and % keep their ordinary size, to save room
 * @small_from: so do all characters from this index on
 * @column: where the next character goes, which may be past the field's edge
 * @cells: the field's, row by row
 */
struct banner {
	struct textlcd_field field;
	bool small_units;
	size_t small_from;
	long column;
	u32 *cells;
};

static bool is_letter_at(struct text text, size_t i)
{
	return i < text.length && is_letter(text.chars[i]);
}

/* The shape for character @i of @text, or NULL. A C or an F within a word is no unit. */
static const struct shape *shape_at(struct text text, size_t i)
{
	if (is_letter_at(text, i) &&
	    ((i && is_letter_at(text, i - 1)) || is_letter_at(text, i + 1)))
		return NULL;

	return find_shape(text.chars[i]);
}

static void set_cell(struct banner *banner, int row, long column, u32 ch)
{
	if (column < banner->field.width)
		banner->cells[row * banner->field.width + column] = ch;
}

static void add_shape(struct banner *banner, const struct shape *shape)
{
	const char *const *rows = banner->field.height == LOW_ROWS ? shape->low : shape->high;
	u32 chars[TEXTLCD_UTF8_MAX];
	int row, width = 0;

	for (row = 0; row < banner->field.height; row++) {
		struct textlcd_utf8 utf8 = {};
		const char *byte;

		for (width = 0, byte = rows[row]; *byte; byte++)
			if (textlcd_utf8_decode(&utf8, *byte, chars))
				set_cell(banner, row, banner->column + width++, *chars);
	}
	banner->column += width;
}

static void start_banner(struct banner *banner, long column)
{
	copy_cells(banner->cells, (struct text) {}, 0, banner->field.width * banner->field.height);
	banner->column = column;
}

/* Draw @text from @column on, and return its width. */
static long compose(struct banner *banner, struct text text, long column)
{
	bool after_solid = false, small = false;
	size_t i;

	start_banner(banner, column);
	for (i = 0; i < text.length; i++) {
		const struct shape *shape = shape_at(text, i);

		/* Punctuation after a small character, as in "Out:", is small too. */
		small = !shape || i >= banner->small_from ||
			(shape->unit ? banner->small_units : small && !shape->solid);
		if (small) {
			set_cell(banner, 0, banner->column++, text.chars[i]);
			after_solid = false;
			continue;
		}
		/* A hyphen stays close to the digit before it, as in a date. */
		banner->column += after_solid && shape->solid && shape->ch != '-';
		add_shape(banner, shape);
		after_solid = shape->solid;
	}

	return banner->column - column;
}

/*
 * Make the last large part of @text small, such as its seconds or its decimals.
 * Return false if no large digit would be left. A run of digits is never split.
 */
static bool shrink_end(struct banner *banner, struct text text)
{
	size_t i = banner->small_from;

	while (i && is_digit(text.chars[i - 1]))
		i--;
	while (i && !is_digit(text.chars[i - 1]))
		i--;
	banner->small_from = i;

	return i;
}

/* Fail unless some of @text can be large. */
static int compose_large(struct banner *banner, struct text text)
{
	int room = banner->field.width;
	long width;

	banner->small_from = text.length;
	if (compose(banner, text, 0) > room) {
		text = trim_start(text);
		banner->small_from = text.length;
		banner->small_units = compose(banner, text, 0) > room;
	}
	while ((width = compose(banner, text, 0)) > room)
		if (!shrink_end(banner, text))
			return fail(ENOSPC, "the text takes %ld columns, and there are %d", width,
				    room);
	compose(banner, text, indent(banner->field, width));

	return 0;
}

/*
 * Fill @cells with @line, for a @field of the glass that is LOW_ROWS or HIGH_ROWS high. If it
 * cannot be large, it is small, so that no old reading is left. The result is then 1.
 */
int compose_big(u32 *cells, struct textlcd *lcd, struct textlcd_field field, struct text line,
		bool cleared)
{
	struct banner banner = { .field = field, .cells = cells };
	struct text text = to_reading(line), plain = trim_start(text);
	bool small;

	if (!text.chars)
		return -1;

	small = compose_large(&banner, text) ||
		check_slots(lcd, field, cells, DIGIT_PARTS, cleared);
	if (small) {
		start_banner(&banner, 0);
		copy_cells(cells, plain, -indent(field, plain.length), field.width);
	}
	free(text.chars);

	return small;
}

/*
 * Return what is wrong with a reading, or NULL.
 *
 * A text without digits, such as --:--, must have a shape for each character. In a
 * @stream, a reading may have a label before its digits and a unit after them. More
 * words than that are a message, such as "read failed with error 5".
 */
const char *check_reading(struct text line, bool stream)
{
	struct text text = to_reading(line);
	bool digits = false, counted = false;
	int before = 0, after = 0;
	size_t i;

	for (i = 0; i < text.length; i++) {
		digits |= is_digit(text.chars[i]);
		if (text.chars[i] == ' ') {
			counted = false;
		} else if (!counted && !shape_at(text, i)) {
			before += !digits;
			after += digits;
			counted = true;
		}
	}
	free(text.chars);

	if (before && !digits)
		return NO_DIGITS;

	return stream && (before > 1 || after > 1) ? NO_READING : NULL;
}
