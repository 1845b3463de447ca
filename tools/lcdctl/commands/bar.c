// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar. */
#include <math.h>

#include "follow.h"

/* More than any number needs. */
#define NUMBER_MAX	64

/**
 * struct value - a number that the user gave
 * @number: the number
 * @percent: it is a percentage of a full bar, whatever --max is
 */
struct value {
	double number;
	bool percent;
};

/* A comma is a decimal point, unless it might part thousands, as in 1,000. */
static void replace_decimal_comma(char *number)
{
	char *comma = strchr(number, ',');

	if (comma && strspn(comma + 1, "0123456789") != 3)
		*comma = '.';
}

/* Take @sign off the end of @text, with the blanks before it. Return whether it was there. */
static bool take_sign(struct text *text, u32 sign)
{
	if (!text->length || text->chars[text->length - 1] != sign)
		return false;
	text->length--;
	*text = trim_end(*text);

	return true;
}

static bool parse_value(struct text cells, struct value *value)
{
	struct text reading = to_reading(cells), text = trim_start(reading), degrees = text;
	char number[NUMBER_MAX + 1] = "", *end;
	size_t i;

	value->percent = take_sign(&text, '%');
	if ((take_sign(&degrees, 'C') || take_sign(&degrees, 'F')) && take_sign(&degrees, U'°'))
		text = degrees;

	for (i = 0; i < text.length && text.length <= NUMBER_MAX; i++)
		number[i] = min(text.chars[i], (u32)'~') ?: '~';
	free(reading.chars);
	replace_decimal_comma(number);
	value->number = strtod(number, &end);

	return end != number && !*end && isfinite(value->number);
}

static struct value value_of(const char *what, const char *word)
{
	struct text text = word_to_cells(word);
	struct value value;

	if (!parse_value(text, &value))
		errx(EXIT_USAGE, "%s must be a number such as 42, 0.5 or 50%%, not '%s'",
		     what, word);
	free(text.chars);

	return value;
}

static double full_bar(const struct call *call)
{
	double full = value_of("--max", call->options.max ?: "100").number;

	if (full <= 0)
		errx(EXIT_USAGE, "--max must be more than 0");

	return full;
}

static void draw_bar(struct call *call, struct value value)
{
	double part = value.number / (value.percent ? 100 : full_bar(call));
	struct textlcd_field field = get_field(call, 1);
	u32 cells[TEXTLCD_CELLS];

	field.height = 1;
	compose_bar(cells, field.width, part);

	/* Made of # and |, a bar can still be read, so a lack of slots is only a warning. */
	if (check_slots(call->lcd, field, cells, SYMBOLS, call->options.clear))
		warn_once("%s", textlcd_error());
	fill_field(call, field, cells);
}

static const char *check_line(struct text line)
{
	return parse_value(line, &(struct value) {}) ? NULL :
	       "bar needs a number such as 42, 0.5 or 50%";
}

static void draw_line(struct call *call, struct text line)
{
	struct value value;

	if (parse_value(line, &value))
		draw_bar(call, value);
}

void run_bar(struct call *call)
{
	struct value value = {};

	full_bar(call);
	if (!call->options.follow)
		value = value_of("the value", call->words[0]);

	open_display(call, true);
	get_field(call, 1);
	if (call->options.follow)
		follow(call, check_line, draw_line);
	else
		draw_bar(call, value);
}
