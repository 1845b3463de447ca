// SPDX-License-Identifier: GPL-2.0-only
/* A reading for bar or big, taken from a line as sensors and their tools print it. */
#include "widgets.h"

#define MINUS_SIGN	0x2212

/* Drop the name from name=value, as vcgencmd prints it. */
static struct text without_name(struct text line)
{
	struct text rest = trim_start(line);
	size_t i = 0;

	if (!rest.length || !is_letter(*rest.chars))
		return line;

	while (i < rest.length && rest.chars[i] != '=' && !is_blank(rest.chars[i]))
		i++;
	rest = trim_start((struct text) { rest.chars + i, rest.length - i });
	if (!rest.length || *rest.chars != '=')
		return line;

	return trim_start((struct text) { rest.chars + 1, rest.length - 1 });
}

/* Programs that keep to ASCII write 'C or *C. */
static bool is_degree_sign(u32 ch, u32 next)
{
	return ch == U'º' || ch == U'˚' ||
	       ((ch == '\'' || ch == '*') && (next == 'C' || next == 'F'));
}

/*
 * Return a new text: @cells without a name at their start or blanks at their end,
 * and with one spelling for each of minus, degree and blank.
 */
struct text to_reading(struct text cells)
{
	struct text text = trim_end(without_name(cells));
	struct text reading = new_text(2 * text.length);
	size_t i;

	for (i = 0; reading.chars && i < text.length; i++) {
		u32 ch = text.chars[i];

		if (ch == U'℃' || ch == U'℉') {
			reading.chars[reading.length++] = U'°';
			ch = ch == U'℃' ? 'C' : 'F';
		} else if (is_degree_sign(ch, i + 1 < text.length ? text.chars[i + 1] : 0)) {
			ch = U'°';
		}
		reading.chars[reading.length++] = ch == MINUS_SIGN ? '-' : is_blank(ch) ? ' ' : ch;
	}

	return reading;
}
