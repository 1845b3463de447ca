// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big. */
#include "follow.h"
#include "screen/layout.h"
#include "shapes.h"

#define NO_DIGITS	"big can draw only digits large, and the text has none"
#define NO_READING	"a reading has only digits, with a word before and after them at most"

/**
 * struct picture - a text in large characters
 * @field: where it goes; as high as the characters
 * @small_units: the units °, C, F and % keep their ordinary size, to save room
 * @small_from: so do all characters from this index on
 * @column: where the next character goes, which may be past the field's edge
 * @cells: the field's, row by row
 */
struct picture {
	struct field field;
	bool small_units;
	size_t small_from;
	long column;
	u32 cells[TEXTLCD_MAX_CELLS];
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

static void set_cell(struct picture *picture, int row, long column, u32 ch)
{
	if (column < picture->field.width)
		picture->cells[row * picture->field.width + column] = ch;
}

static void add_shape(struct picture *picture, const struct shape *shape)
{
	const char *const *rows = picture->field.height == LOW_ROWS ? shape->low : shape->high;
	size_t i, width = 0;
	int row;

	for (row = 0; row < picture->field.height; row++) {
		struct text cells = decode(rows[row], strlen(rows[row]), "UTF-8");

		for (i = 0; i < cells.length; i++)
			set_cell(picture, row, picture->column + i, cells.chars[i]);
		width = cells.length;
		free(cells.chars);
	}
	picture->column += width;
}

static void start_picture(struct picture *picture, long column)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(picture->cells); i++)
		picture->cells[i] = ' ';
	picture->column = column;
}

/* Draw @text from @column on, and return its width. */
static long compose(struct picture *picture, struct text text, long column)
{
	bool after_solid = false, small = false;
	size_t i;

	start_picture(picture, column);
	for (i = 0; i < text.length; i++) {
		const struct shape *shape = shape_at(text, i);

		/* Punctuation after a small character, as in "Out:", is small too. */
		small = !shape || i >= picture->small_from ||
			(shape->unit ? picture->small_units : small && !shape->solid);
		if (small) {
			set_cell(picture, 0, picture->column++, text.chars[i]);
			after_solid = false;
			continue;
		}
		/* A hyphen stays close to the digit before it, as in a date. */
		picture->column += after_solid && shape->solid && shape->ch != '-';
		add_shape(picture, shape);
		after_solid = shape->solid;
	}

	return picture->column - column;
}

static void compose_plain(const struct call *call, struct picture *picture, struct text text)
{
	size_t i;

	start_picture(picture, indent(call, text.length, picture->field.width));
	for (i = 0; i < text.length; i++)
		set_cell(picture, 0, picture->column++, text.chars[i]);
}

/*
 * Make the last large part of @text small, such as its seconds or its decimals.
 * Return false if no large digit would be left. A run of digits is never split.
 */
static bool shrink_end(struct picture *picture, struct text text)
{
	size_t i = picture->small_from;

	while (i && is_digit(text.chars[i - 1]))
		i--;
	while (i && !is_digit(text.chars[i - 1]))
		i--;
	picture->small_from = i;

	return i;
}

/* Return whether any of @text can be large. If not, say why, once. */
static bool compose_large(struct call *call, struct picture *picture, struct text text)
{
	int room = picture->field.width;
	long width;

	picture->small_from = text.length;
	if (compose(picture, text, 0) > room) {
		text = trim_start(text);
		picture->small_from = text.length;
		picture->small_units = compose(picture, text, 0) > room;
	}
	while ((width = compose(picture, text, 0)) > room) {
		if (!shrink_end(picture, text)) {
			warn_once("the text takes %ld columns, and there are %d", width, room);
			return false;
		}
	}
	compose(picture, text, indent(call, width, room));

	return has_slots_for(call, picture->field, picture->cells, DIGIT_PARTS);
}

/* Return whether @line was drawn large. Otherwise it is small, to leave no old reading. */
static bool draw_reading(struct call *call, struct text line)
{
	struct picture picture = { .field = get_field(call, LOW_ROWS) };
	bool large, high = call->options.height && picture.field.height == HIGH_ROWS;
	struct text text = to_reading(line);

	picture.field.height = high ? HIGH_ROWS : LOW_ROWS;
	large = compose_large(call, &picture, text);
	if (!large)
		compose_plain(call, &picture, trim_start(text));
	fill_field(call, picture.field, picture.cells);
	free(text.chars);

	return large;
}

static void draw_line(struct call *call, struct text line)
{
	draw_reading(call, line);
}

/*
 * A text without digits, such as --:--, must have a shape for each character. In a
 * @stream, a reading may have a label before its digits and a unit after them. More
 * words than that are a message, such as "read failed with error 5".
 */
static const char *check_text(struct text line, bool stream)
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

static const char *check_line(struct text line)
{
	return check_text(line, true);
}

static void draw_operand(struct call *call)
{
	struct text text = word_to_cells(call->words[0]);
	const char *fault = check_text(text, false);

	if (fault)
		errx(EXIT_USAGE, "%s", fault);

	open_display(call, true);
	call->failed = !draw_reading(call, text);
	free(text.chars);
}

void run_big(struct call *call)
{
	if (!call->options.follow) {
		draw_operand(call);
		return;
	}

	open_display(call, true);
	get_field(call, LOW_ROWS);
	follow(call, check_line, draw_line);
}
