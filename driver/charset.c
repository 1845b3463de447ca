// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character sets: the two ROMs, the built-in font, and what stands in for
 * what. Plain C. The facts are in data/, from which tables.awk makes tables.h.
 */
#include "charset.h"

/* Each of these tables is sorted by its first member, which compare() reads. */
struct pair {
	u32 ch;
	u16 value;
} __packed;

struct accented {
	u32 ch;
	u16 letter;
	u16 mark;
};

struct glyph {
	u32 ch;
	u8 rows[TEXTLCD_GLYPH_ROWS];
};

/* In a ROM's table, with the code: it shows another character that means the same. */
#define ALIAS	0x100

#include "tables.h"

static const struct {
	const struct pair *codes;
	size_t count;
} roms[TEXTLCD_ROMS] = {
	[TEXTLCD_ROM_A00] = { rom_a00, ARRAY_SIZE(rom_a00) },
	[TEXTLCD_ROM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
};

const char *const textlcd_rom_names[TEXTLCD_ROMS] = {
	[TEXTLCD_ROM_A00] = "a00",
	[TEXTLCD_ROM_A02] = "a02",
};

static int compare(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct pair *)entry)->ch;
}

static const struct pair *find_pair(const struct pair *table, size_t count, u32 ch)
{
	return bsearch(&ch, table, count, sizeof(*table), compare);
}

static const struct pair *find_alike(u32 ch)
{
	return find_pair(alike, ARRAY_SIZE(alike), ch);
}

static const struct glyph *find_glyph(u32 ch)
{
	return bsearch(&ch, font, ARRAY_SIZE(font), sizeof(*font), compare);
}

static int exact_code(unsigned int rom, u32 ch)
{
	const struct pair *found = find_pair(roms[rom].codes, roms[rom].count, ch);

	return found ? found->value & ~ALIAS : -ENOENT;
}

/* The code that shows @ch or its look-alike, or -ENOENT. */
int textlcd_rom_code(unsigned int rom, u32 ch)
{
	const struct pair *twin;
	int code;

	if (textlcd_in_every_rom(ch))
		return ch & 0xff;

	code = exact_code(rom, ch);
	if (code >= 0)
		return code;

	twin = find_alike(ch);

	return twin ? exact_code(rom, twin->value) : -ENOENT;
}

/* The character that @code shows, or else the one that stands for the code. */
u32 textlcd_rom_char(unsigned int rom, u8 code)
{
	size_t i;

	for (i = 0; i < roms[rom].count; i++)
		if (roms[rom].codes[i].value == code)
			return roms[rom].codes[i].ch;

	return TEXTLCD_CODE_BASE + code;
}

/* The rows of the font's glyph for @ch; NULL if there is none, or no need. */
const u8 *textlcd_font_glyph(unsigned int rom, u32 ch)
{
	const struct glyph *glyph;
	const struct pair *twin;

	if (textlcd_rom_code(rom, ch) >= 0)
		return NULL;

	glyph = find_glyph(ch);
	twin = glyph ? NULL : find_alike(ch);
	if (twin)
		glyph = find_glyph(twin->value);

	return glyph ? glyph->rows : NULL;
}

/* ASCII again, as East Asian keyboards type it. */
#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

/* A simpler character that can stand in for @ch. */
static u32 simplify(u32 ch)
{
	const struct pair *other = find_pair(nearest, ARRAY_SIZE(nearest), ch);
	const struct accented *accented;

	if (other)
		return other->value;
	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';
	accented = bsearch(&ch, accents, ARRAY_SIZE(accents), sizeof(*accents), compare);
	if (accented)
		return accented->letter;
	other = find_alike(ch);

	return other ? other->value : '?';
}

/* The ROM's best for @ch. Each step takes off an accent or goes towards ASCII. */
u8 textlcd_nearest_code(unsigned int rom, u32 ch)
{
	int code;

	while ((code = textlcd_rom_code(rom, ch)) < 0)
		ch = simplify(ch);

	return code;
}

/* Whether @ch takes no cell: a control, a format character or a combining mark. */
bool textlcd_has_no_width(u32 ch)
{
	static const struct {
		u32 first, last;
	} ranges[] = {
		{ 0x007f, 0x009f },	/* controls */
		{ 0x00ad, 0x00ad },	/* soft hyphen */
		{ 0x0300, 0x036f },	/* accents */
		{ 0x0483, 0x0489 },	/* Cyrillic accents */
		{ 0x061c, 0x061c },	/* Arabic letter mark */
		{ 0x180b, 0x180f },	/* Mongolian separators */
		{ 0x1ab0, 0x1aff },	/* more accents */
		{ 0x1dc0, 0x1dff },	/* more accents */
		{ 0x200b, 0x200f },	/* zero-width spaces, joiners, direction marks */
		{ 0x202a, 0x202e },	/* direction overrides */
		{ 0x2060, 0x206f },	/* word joiner, direction isolates */
		{ 0x20d0, 0x20ff },	/* accents for symbols */
		{ 0x3099, 0x309a },	/* kana voicing marks */
		{ 0xfe00, 0xfe0f },	/* variation selectors */
		{ 0xfe20, 0xfe2f },	/* half marks */
		{ 0xfeff, 0xfeff },	/* byte-order mark */
		{ 0x1f3fb, 0x1f3ff },	/* skin tones */
		{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ranges) && ch >= ranges[i].first; i++)
		if (ch <= ranges[i].last)
			return true;

	return false;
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
