// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big. */
#include "follow.h"
#include "screen/layout.h"
#include "shapes.h"

#define ONLY_DIGITS	"big can draw only digits, blanks, and - + : . , ° C F %"

/**
 * struct picture - a text in large characters
 * @field: where it goes; as high as the characters
 * @small_units: units keep their ordinary size, to save room
 * @column: where the next character goes, which may be past the field's edge
 * @cells: the field's, row by row
 */
struct picture {
	struct field field;
	bool small_units;
	long column;
	u32 cells[TEXTLCD_MAX_CELLS];
};

/* Return a new text in which signs that look alike have become the ones with a shape. */
static struct text simplify(struct text text)
{
	struct text simple = new_text(2 * text.length);
	size_t i;

	for (i = 0; i < text.length; i++) {
		u32 ch = text.chars[i];

		if (ch == U'℃' || ch == U'℉') {
			simple.chars[simple.length++] = U'°';
			ch = ch == U'℃' ? 'C' : 'F';
		}
		simple.chars[simple.length++] = ch == MINUS_SIGN ? '-' : ch == U'º' ? U'°' :
						is_blank(ch) ? ' ' : ch;
	}

	return simple;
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
	bool after_solid = false;
	size_t i;

	start_picture(picture, column);
	for (i = 0; i < text.length; i++) {
		const struct shape *shape = find_shape(text.chars[i]);

		if (shape->unit && picture->small_units) {
			set_cell(picture, 0, picture->column++, shape->ch);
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

/* Return whether @text can be shown in large characters. If not, say why, once. */
static bool compose_large(struct call *call, struct picture *picture, struct text text)
{
	int room = picture->field.width;
	long width = compose(picture, text, 0);

	if (width > room) {
		picture->small_units = true;
		width = compose(picture, text, 0);
	}
	if (width > room) {
		warn_once("the text takes %ld columns, and there are %d", width, room);
		return false;
	}
	compose(picture, text, indent(call, width, room));

	return has_slots_for(call, picture->field, picture->cells);
}

static void draw_line(struct call *call, struct text line)
{
	struct picture picture = { .field = get_field(call, LOW_ROWS) };
	bool high = call->options.height && picture.field.height == HIGH_ROWS;
	struct text text = simplify(line);

	picture.field.height = high ? HIGH_ROWS : LOW_ROWS;
	if (!compose_large(call, &picture, text)) {
		if (!call->options.follow)
			exit(EXIT_FAILURE);
		/* A small reading is better than an old one. */
		compose_plain(call, &picture, text);
	}
	fill_field(call, picture.field, picture.cells);
	free(text.chars);
}

static const char *check_line(struct text line)
{
	struct text text = simplify(line);
	size_t i;

	for (i = 0; i < text.length && find_shape(text.chars[i]); i++)
		;
	free(text.chars);

	return i < text.length ? ONLY_DIGITS : NULL;
}

static void draw_operand(struct call *call)
{
	struct text text = decode(call->words[0], strlen(call->words[0]), NULL);

	/* A reading from a serial line ends in a CR, which $(...) does not remove. */
	text.length -= text.length && text.chars[text.length - 1] == '\r';
	if (check_line(text))
		errx(EXIT_USAGE, "%s", ONLY_DIGITS);

	open_display(call, true);
	draw_line(call, text);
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
