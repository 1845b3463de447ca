// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character sets: the ROMs, the built-in font, and what stands in for
 * what. Plain C. The facts are in data/, from which tables.awk makes tables.h.
 */
#include "charset.h"

/* Indirect calls would be most of the cost of a lookup. The C library inlines its own. */
#ifndef __KERNEL__
#define __inline_bsearch bsearch
#endif

/* Each table is sorted by @ch. compare() needs @ch to be the first member, and a full u32. */

/* @ch is shown by @code. If @alias is set, the code reads back as another character. */
struct code {
	u32 ch : 23;
	u32 code : 8;
	u32 alias : 1;
};

/* @like can be shown in place of @ch. */
struct likeness {
	u32 ch;
	u32 like;
};

/* @ch is @letter with the accent @mark. */
struct accent {
	u32 ch;
	u16 letter;
	u16 mark;
};

/* @ch is spelt out as @chars, which end early with a 0. */
struct spelling {
	u32 ch;
	u16 chars[TEXTLCD_SPELLING_MAX];
};

struct glyph {
	u32 ch;
	u8 rows[TEXTLCD_GLYPH_ROWS];
};

/* The code point @first, and the @more that follow it. */
struct range {
	u32 first : 21;
	u32 more : 11;
};

/* The characters of @range stand for those from @plain on, or for the numbers from it on. */
struct run {
	struct range range;
	u16 plain;
	bool number;
};

#include "tables.h"

static const struct {
	const struct code *codes;
	size_t count;
} roms[TEXTLCD_ROMS] = {
	[TEXTLCD_ROM_A00] = { rom_a00, ARRAY_SIZE(rom_a00) },
	[TEXTLCD_ROM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
	[TEXTLCD_ROM_ST0B] = { rom_st0b, ARRAY_SIZE(rom_st0b) },
	[TEXTLCD_ROM_CYRILLIC] = { rom_cyrillic, ARRAY_SIZE(rom_cyrillic) },
	[TEXTLCD_ROM_ST7032] = { rom_st7032, ARRAY_SIZE(rom_st7032) },
};

const char *const textlcd_rom_names[TEXTLCD_ROMS] = {
	[TEXTLCD_ROM_A00] = "a00",
	[TEXTLCD_ROM_A02] = "a02",
	[TEXTLCD_ROM_ST0B] = "st0b",
	[TEXTLCD_ROM_CYRILLIC] = "cyrillic",
	[TEXTLCD_ROM_ST7032] = "st7032",
};

static int compare(const void *ch, const void *entry)
{
	return *(const u32 *)ch - *(const u32 *)entry;
}

/* The entry for @ch in a table, or NULL. */
static const void *find(u32 ch, const void *table, size_t count, size_t size)
{
	return __inline_bsearch(&ch, table, count, size, compare);
}

static int compare_code(const void *ch, const void *entry)
{
	return *(const u32 *)ch - ((const struct code *)entry)->ch;
}

static int compare_range(const void *ch, const void *entry)
{
	const struct range *range = entry;
	int offset = *(const u32 *)ch - range->first;

	return offset < 0 ? -1 : offset > range->more;
}

/* The same for a table whose entries start with a struct range. */
static const void *find_range(u32 ch, const void *table, size_t count, size_t size)
{
	return __inline_bsearch(&ch, table, count, size, compare_range);
}

/* Return 0 if the table does not have @ch. */
static u32 find_likeness(const struct likeness *table, size_t count, u32 ch)
{
	const struct likeness *found = find(ch, table, count, sizeof(*table));

	return found ? found->like : 0;
}

static u32 look_alike(u32 ch)
{
	return find_likeness(alike, ARRAY_SIZE(alike), ch);
}

static const u8 *find_glyph(u32 ch)
{
	const struct glyph *found = find(ch, font, ARRAY_SIZE(font), sizeof(*font));

	return found ? found->rows : NULL;
}

static int exact_code(unsigned int rom, u32 ch)
{
	const struct code *found;

	if (textlcd_in_every_rom(ch))
		return ch & 0xff;

	found = __inline_bsearch(&ch, roms[rom].codes, roms[rom].count, sizeof(*found),
				 compare_code);

	return found ? found->code : -ENOENT;
}

/* The code that shows @ch or its look-alike, or -ENOENT. */
int textlcd_rom_code(unsigned int rom, u32 ch)
{
	int code = exact_code(rom, ch);

	if (code >= 0)
		return code;

	ch = look_alike(ch);

	return ch ? exact_code(rom, ch) : -ENOENT;
}

/* Return the character that @code shows, or TEXTLCD_CODE_BASE + @code if none is known. */
u32 textlcd_rom_char(unsigned int rom, u8 code)
{
	const struct code *codes = roms[rom].codes;
	size_t i;

	if (textlcd_in_every_rom(code))
		return code;

	for (i = 0; i < roms[rom].count; i++)
		if (codes[i].code == code && !codes[i].alias)
			return codes[i].ch;

	return TEXTLCD_CODE_BASE + code;
}

/* Return the near stand-in for @ch, or 0. A chain of stand-ins never loops. */
static u32 near_stand_in(u32 ch)
{
	u32 like = find_likeness(nearest, ARRAY_SIZE(nearest), ch);
	const struct accent *accent;

	if (like)
		return like;

	accent = find(ch, accents, ARRAY_SIZE(accents), sizeof(*accents));

	return accent ? accent->letter : look_alike(ch);
}

/* The rough stand-in for @ch, or for the first of its near ones that has one; or 0. */
static u32 rough_stand_in(u32 ch)
{
	u32 like = 0;

	for (; ch && !like; ch = near_stand_in(ch))
		like = find_likeness(rough, ARRAY_SIZE(rough), ch);

	return like;
}

/* The ROM's code for @ch or else for the first of its near stand-ins; or -ENOENT. */
static int near_code(unsigned int rom, u32 ch)
{
	int code = -ENOENT;

	while (ch && (code = textlcd_rom_code(rom, ch)) < 0)
		ch = near_stand_in(ch);

	return code;
}

/* Find the two ways to show @ch: with a glyph slot, and without one. */
struct textlcd_form textlcd_form_of(unsigned int rom, u32 ch)
{
	struct textlcd_form form = { .fallback = TEXTLCD_FALLBACK_NEAR };
	u32 next;
	int code;

	/* A glyph is of use only if it comes nearer to @ch than the ROM does. */
	for (next = ch; next; next = near_stand_in(next)) {
		code = textlcd_rom_code(rom, next);
		if (code >= 0) {
			form.code = code;
			form.code_ch = next;
			return form;
		}
		if (!form.glyph) {
			form.glyph = find_glyph(next) ?: find_glyph(look_alike(next));
			form.glyph_ch = next;
		}
	}

	do {
		ch = rough_stand_in(ch);
		code = near_code(rom, ch);
	} while (ch && code < 0);
	form.code = ch ? code : '?';
	form.fallback = ch ? TEXTLCD_FALLBACK_ROUGH : TEXTLCD_FALLBACK_NONE;

	return form;
}

/* Whether @ch takes no cell: a control, a format character or a combining mark. */
bool textlcd_has_no_width(u32 ch)
{
	return find_range(ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width));
}

/* The Roman numerals from U+2160 on. The same ones follow in small letters. */
#define ROMAN_FIRST	0x2160

static const char roman[][TEXTLCD_SPELLING_MAX + 1] = {
	"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII",
	"L", "C", "D", "M",
};

static unsigned int spell_roman(unsigned int index, u32 *chars)
{
	const char *letters = roman[index % ARRAY_SIZE(roman)];
	unsigned int i;

	for (i = 0; letters[i]; i++)
		chars[i] = letters[i] + (index < ARRAY_SIZE(roman) ? 0 : 'a' - 'A');

	return i;
}

static unsigned int spell_run(const struct run *run, u32 ch, u32 *chars)
{
	u32 plain = run->plain + ch - run->range.first;
	unsigned int count = 0;

	if (run->number && plain >= 10)
		chars[count++] = '0' + plain / 10;
	chars[count++] = run->number ? '0' + plain % 10 : plain;

	return count;
}

/* Write the characters that spell out @ch to @chars, or else @ch. Return how many. */
unsigned int textlcd_spell(u32 ch, u32 chars[TEXTLCD_SPELLING_MAX])
{
	const struct spelling *found;
	const struct run *run;
	unsigned int i;

	chars[0] = ch;
	/* Most text is ASCII and accented letters, which come before both tables. */
	if (ch < spellings->ch && ch < runs->range.first)
		return 1;
	if (ch - ROMAN_FIRST < 2 * ARRAY_SIZE(roman))
		return spell_roman(ch - ROMAN_FIRST, chars);

	run = find_range(ch, runs, ARRAY_SIZE(runs), sizeof(*runs));
	if (run)
		return spell_run(run, ch, chars);

	found = find(ch, spellings, ARRAY_SIZE(spellings), sizeof(*found));
	if (!found)
		return 1;

	for (i = 0; i < TEXTLCD_SPELLING_MAX && found->chars[i]; i++)
		chars[i] = found->chars[i];

	return i;
}

/* @letter with the accent @mark; just @letter if there is no such character. */
u32 textlcd_compose(u32 letter, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents); i++)
		if (accents[i].letter == letter && accents[i].mark == mark)
			return accents[i].ch;

	return letter;
}
