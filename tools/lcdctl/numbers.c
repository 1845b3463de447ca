// SPDX-License-Identifier: GPL-2.0-only
/* A glyph that is given as numbers: bare, or as a list in the text of a program. */
#include <wchar.h>

#include "glass/hd44780.h"
#include "glyph.h"

#define BINARY_DIGITS	"01"
#define DECIMAL_DIGITS	"0123456789"
#define HEX_DIGITS	"0123456789abcdefABCDEF"

static bool consists_of(const char *word, const char *digits)
{
	return *word && !word[strspn(word, digits)];
}

/* The base that the prefix of @word names, or 0. Arduino writes binary as B01010. */
static int prefix_base(const char *word, const char **digits)
{
	*digits = word + (*word == 'B' ? 1 : strnlen(word, 2));
	if (!strncasecmp(word, "0x", 2) && **digits)
		return 16;
	if ((!strncasecmp(word, "0b", 2) || *word == 'B') && consists_of(*digits, BINARY_DIGITS))
		return 2;

	*digits = word;

	return 0;
}

/* Whether @word could not be meant as a row of a drawing, in which x, 0 and 1 are dots too. */
static bool is_surely_number(const char *word)
{
	const char *digits;

	if (prefix_base(word, &digits) == 16)
		return consists_of(digits, HEX_DIGITS) &&
		       (strlen(word) != DOTS || !consists_of(digits, BINARY_DIGITS));

	return consists_of(digits, HEX_DIGITS) &&
	       (digits != word || !consists_of(word, BINARY_DIGITS) || strlen(word) == CHAR_BIT);
}

/*
 * Without a prefix, five or eight zeroes and ones are binary. Pairs of digits are
 * hex if one has a letter or a leading 0, and are ambiguous otherwise, except
 * in a program's array. The rest is decimal.
 */
static int bare_base(const struct list *list)
{
	bool pairs = true, hex = false;
	int i;

	for (i = 0; i < min(list->count, LIST_MAX); i++) {
		const char *word = list->words[i].text;

		pairs &= strlen(word) == 2;
		hex |= *word == '0' || !consists_of(word, DECIMAL_DIGITS);
	}

	return !pairs ? 10 : hex ? 16 : list->kind != BARE ? 10 : 0;
}

static u8 read_row(const struct list *list, int row)
{
	const char *digits, *word = list->words[row].text;
	bool quoted = list->words[row].quoted;
	int base = prefix_base(word, &digits);
	unsigned long value;
	char *end;
	u8 dots;

	if (!base && (quoted || list->kind == YAML) && read_dots(word, &dots))
		return dots;
	if (!base && strlen(word) >= DOTS && consists_of(word, BINARY_DIGITS))
		base = 2;
	if (!base && quoted && strlen(word) > 2 && consists_of(word, BINARY_DIGITS))
		errx(EXIT_FAILURE, "row %d: '%s' does not have %d dots", row + 1, word, DOTS);
	base = base ?: bare_base(list);
	if (!base && consists_of(word, DECIMAL_DIGITS))
		errx(EXIT_FAILURE, "row %d: '%s' could be hex or decimal. Write 0x%s for hex, or\n"
		     "put the rows in braces for decimal.", row + 1, word, word);

	value = strtoul(digits, &end, base);
	if (!isxdigit(*digits) || *end)
		errx(EXIT_FAILURE, "row %d: '%.20s' is not a number such as 0x1f, 0b11111 or 31",
		     row + 1, word);
	if (base != 2 && strlen(digits) > CHAR_BIT)
		errx(EXIT_FAILURE, "row %d: '%.20s' has too many digits", row + 1, word);
	if (value > HD_ROW_DOTS)
		errx(EXIT_FAILURE, "row %d: '%.20s' is more than %d dots wide; the most is 0x1f",
		     row + 1, word, DOTS);

	return value;
}

/* The form of the driver's escape: sixteen hex digits, two for each row. */
static bool read_escape_form(struct text text, u8 *rows)
{
	char digits[2 * TEXTLCD_GLYPH_ROWS + 1] = "";
	size_t i;

	text = trim_start(trim_end(text));
	if (text.length != sizeof(digits) - 1)
		return false;
	for (i = 0; i < text.length; i++)
		digits[i] = min(text.chars[i], (u32)'~') ?: '~';
	if (!consists_of(digits, HEX_DIGITS))
		return false;

	for (i = 0; i < TEXTLCD_GLYPH_ROWS; i++) {
		rows[i] = hex_to_bin(digits[2 * i]) << 4 | hex_to_bin(digits[2 * i + 1]);
		if (rows[i] > HD_ROW_DOTS)
			errx(EXIT_FAILURE, "row %zu: '%.2s' is more than %d dots wide", i + 1,
			     digits + 2 * i, DOTS);
	}

	return true;
}

static bool contains(struct text text, const wchar_t *word)
{
	return memmem(text.chars, text.length * sizeof(u32), word, wcslen(word) * sizeof(u32));
}

/* Return false, with @rows untouched, if @text is rather a drawing. */
bool read_numbers(struct text text, u8 *rows, int height)
{
	struct list list;
	bool numeric;
	int row;

	if (read_escape_form(text, rows))
		return true;
	if (contains(text, L"#define") && contains(text, L"_width") && contains(text, L"_bits"))
		errx(EXIT_FAILURE, "this is an XBM file, whose rows have their left dot in the\n"
		     "lowest bit. Give a drawing, or numbers that have it in 0x10.");

	numeric = find_list(text, height, &list);
	for (row = 0; row < min(list.count, LIST_MAX); row++)
		numeric |= is_surely_number(list.words[row].text);
	if (!numeric)
		return false;

	if (!list.count)
		errx(EXIT_FAILURE, "the array is empty; it needs rows such as 0x0e");
	for (row = 0; row < min(list.count, height); row++)
		rows[row] = read_row(&list, row);
	if (list.count > height)
		errx(EXIT_FAILURE, "the glyph has more than %d rows; '%.20s' is the first too many",
		     height, list.words[height].text);

	return true;
}
