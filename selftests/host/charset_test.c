// SPDX-License-Identifier: GPL-2.0-only
/* The character tables, and UTF-8. */
#define _GNU_SOURCE
#include <iconv.h>
#include <locale.h>
#include <wchar.h>
#include <wctype.h>

#include "screen/shaper.h"
#include "screen/utf8.h"

#include "kselftest_harness.h"

#define LAST_CHARACTER	0x10ffff
/* The end of the plane that has the emoji. No table of forms goes further. */
#define LAST_SYMBOL	0x1ffff

static bool is_drawn(unsigned int rom, u32 ch)
{
	return textlcd_rom_code(rom, ch) >= 0 || textlcd_font_glyph(rom, ch) ||
	       textlcd_has_no_width(ch);
}

TEST(promised_characters_are_drawn)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0x17f },			/* Latin */
		{ 0x218, 0x21b },					/* Romanian */
		{ 0x386, 0x386 }, { 0x388, 0x38a }, { 0x38c, 0x38c },	/* Greek */
		{ 0x38e, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x401, 0x401 }, { 0x410, 0x44f }, { 0x451, 0x451 },	/* Russian */
		{ 0x404, 0x404 }, { 0x406, 0x407 }, { 0x454, 0x454 },	/* Ukrainian */
		{ 0x456, 0x457 }, { 0x490, 0x491 },
		{ 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2581, 0x258f },
	};
	unsigned int rom, i;
	u32 ch;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
				EXPECT_TRUE(is_drawn(rom, ch))
					TH_LOG("U+%04X with ROM %s", ch, textlcd_rom_names[rom]);
			}
}

/* Whether each cell of @ch, alone on a display, gets a glyph or a near stand-in. */
static bool is_legible(unsigned int rom, u32 ch)
{
	u32 cells[TEXTLCD_SPELLING_MAX];
	size_t count = textlcd_shape_text(&ch, 1, cells);
	struct textlcd_form form;

	while (count--) {
		form = textlcd_form_of(rom, cells[count]);
		if (!form.glyph && (form.fallback != TEXTLCD_FALLBACK_NEAR || form.code == '?'))
			return false;
	}

	return true;
}

TEST(whole_alphabets_are_legible)
{
	static const u32 ranges[][2] = {
		{ 0x00a0, 0x02ff },	/* Latin, IPA and modifier letters */
		{ 0x0370, 0x052f },	/* Greek and Cyrillic */
		{ 0x1e00, 0x1fff },	/* Latin Extended Additional and Greek Extended */
		{ 0x2c60, 0x2c7f },	/* Latin Extended-C */
		{ 0x3041, 0x30ff },	/* kana */
		{ 0xfb00, 0xfb06 },	/* ligatures */
		{ 0xff61, 0xff9f },	/* half-width kana */
	};
	unsigned int rom, i;
	u32 ch;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
				EXPECT_TRUE(!iswprint(ch) || is_legible(rom, ch))
					TH_LOG("U+%04X with ROM %s", ch, textlcd_rom_names[rom]);
			}
}

TEST(everyday_symbols_are_drawn)
{
	static const wchar_t *const kinds[] = {
		L"♫🎵▶⏸⏹⏭⏮⏩⏪🔀🔁🔇🔊",
		L"☀⛅☁🌧🌦🌨🌩⛈🌫❄🌡💧🌙",
		L"🔋🪫🔌⚡📶🛜",
		L"❤✅✔❌⚠🔒🔔⏰⌛🏠₽№",
	};
	const wchar_t *ch;
	unsigned int rom, i;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (i = 0; i < ARRAY_SIZE(kinds); i++)
			for (ch = kinds[i]; *ch; ch++) {
				EXPECT_TRUE(is_drawn(rom, *ch))
					TH_LOG("U+%04X", *ch);
			}
}

/* The C library's transliteration is the second opinion. It puts a circle in brackets. */
TEST(styled_letters_and_numbers_are_plain_ones)
{
	static const u32 ranges[][2] = {
		{ 0x2160, 0x217f },			/* Roman numerals */
		{ 0x2460, 0x24ea }, { 0x3251, 0x325f }, { 0x32b1, 0x32bf },	/* enclosed */
		{ 0x1d400, 0x1d6a3 }, { 0x1d7ce, 0x1d7ff },	/* mathematical */
		{ 0x210a, 0x210e }, { 0x2110, 0x2112 }, { 0x2119, 0x211d }, { 0x212f, 0x2131 },
		{ 0x1f110, 0x1f129 }, { 0xff21, 0xff3a },
	};
	u32 ch, cells[TEXTLCD_SPELLING_MAX];
	iconv_t converter;
	unsigned int i;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			char plain[8] = "", shown[8] = "", *in = (char *)&ch, *out = plain;
			size_t in_left = sizeof(ch), out_left = sizeof(plain) - 1;
			size_t count = textlcd_shape_text(&ch, 1, cells);

			if (!iswprint(ch))
				continue;
			iconv(converter, &in, &in_left, &out, &out_left);
			while (count--)
				shown[count] = textlcd_nearest_code(TEXTLCD_ROM_A00, cells[count]);
			EXPECT_STREQ(strtok(plain, "()."), shown) TH_LOG("U+%04X", ch);
		}
	}
	iconv_close(converter);
}

/* What @letters look like when no slot is left. */
static const char *without_slots(unsigned int rom, const wchar_t *letters)
{
	static u8 text[256];
	u8 *end = text;

	for (; *letters; letters++) {
		u8 code = textlcd_nearest_code(rom, *letters);

		end += textlcd_utf8_encode(end, textlcd_rom_char(rom, code));
	}
	*end = '\0';

	return (char *)text;
}

TEST(no_letter_stands_in_by_its_sound)
{
	static const wchar_t russian[] =
		L"абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
	static const wchar_t greek[] = L"αβγδεζηθικλμνξοπρσςτυφχψω";

	EXPECT_STREQ("a6Br?ee*3uuK?MHonpcTy?x?4w?'?b??R", without_slots(TEXTLCD_ROM_A00, russian));
	EXPECT_STREQ("aБBΓДeëЖЗИЙKЛMHoПpcTyΦxЦЧШЩЪЫbЭЮЯ",
		     without_slots(TEXTLCD_ROM_A02, russian));
	EXPECT_STREQ("αβy?εZHθIK?μv=oπρσσTY?X?Ω",
		     without_slots(TEXTLCD_ROM_A00, greek));
}

/* The C library is the second opinion. It may know more characters than the table does. */
TEST(marks_take_no_cell_and_letters_do)
{
	unsigned int marks = 0, missed = 0;
	wctype_t combining;
	u32 ch;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	combining = wctype("combining");
	for (ch = ' '; ch <= LAST_CHARACTER; ch++) {
		if (iswctype(ch, combining)) {
			marks++;
			missed += !textlcd_has_no_width(ch);
		} else if (iswalnum(ch) && wcwidth(ch) > 0) {
			EXPECT_FALSE(textlcd_has_no_width(ch)) TH_LOG("U+%04X", ch);
		}
	}
	EXPECT_LT(2000, marks);
	EXPECT_GT(marks / 20, missed);
}

static bool is_greek_cyrillic_or_kana(u32 ch)
{
	return (ch >= 0x370 && ch <= 0x52f) || (ch >= 0x1f00 && ch <= 0x1fff) ||
	       (ch >= 0x30a1 && ch <= 0x30fd) || (ch >= 0xff66 && ch <= 0xff9d) ||
	       ch == 0x2126 || ch == 0x2206 || ch == 0x2211;	/* as signs: omega, delta, sigma */
}

/*
 * Only those letters may have none, because it puts them first in line for a slot.
 * This would also hang if the tables sent a character round in a circle.
 */
TEST(every_other_glyph_has_a_stand_in)
{
	unsigned int rom;
	u32 ch;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++) {
		for (ch = ' '; ch <= LAST_SYMBOL; ch++) {
			struct textlcd_form form = textlcd_form_of(rom, ch);

			if (form.glyph && !is_greek_cyrillic_or_kana(ch))
				EXPECT_EQ(TEXTLCD_FALLBACK_NEAR, form.fallback)
					TH_LOG("U+%04X", ch);
			if (!textlcd_is_code(ch))
				ASSERT_LE(0x10, form.code) TH_LOG("U+%04X", ch);
		}
	}
}

/* Two that look the same should share a slot, through alike.txt. */
TEST(glyphs_differ)
{
	static const u8 *glyphs[4096];
	unsigned int i, count = 0;
	const u8 *glyph;
	u32 ch;

	for (ch = ' '; ch <= LAST_SYMBOL; ch++) {
		glyph = textlcd_font_glyph(TEXTLCD_ROM_A00, ch);
		for (i = 0; glyph && i < count; i++)
			EXPECT_TRUE(glyph == glyphs[i] || memcmp(glyph, glyphs[i], 8))
				TH_LOG("U+%04X", ch);
		if (glyph)
			glyphs[count++] = glyph;
	}
	EXPECT_LT(300, count);
}

TEST(codes_read_back_as_themselves)
{
	unsigned int rom, code;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (code = 0; code <= 0xff; code++)
			EXPECT_EQ(code, textlcd_rom_code(rom, textlcd_rom_char(rom, code)));
}

TEST(utf8_goes_there_and_back)
{
	u32 ch, chars[TEXTLCD_UTF8_MAX];
	struct textlcd_utf8 utf8 = {};
	u8 bytes[TEXTLCD_UTF8_MAX];
	unsigned int i, length;

	for (ch = 0; ch <= LAST_CHARACTER; ch = ch == 0xd7ff ? 0xe000 : ch + 1) {
		length = textlcd_utf8_encode(bytes, ch);
		for (i = 0; i < length; i++)
			ASSERT_EQ(i == length - 1, textlcd_utf8_decode(&utf8, bytes[i], chars));
		ASSERT_EQ(ch, chars[0]);
	}
}

TEST(windows_1252_agrees_with_iconv)
{
	iconv_t converter = iconv_open("WCHAR_T", "CP1252");
	unsigned int byte;

	for (byte = 0x80; byte <= 0xff; byte++) {
		u32 chars[TEXTLCD_UTF8_MAX], expected = 0xfffd;
		char input = byte, *in = &input, *out = (char *)&expected;
		size_t in_left = 1, out_left = sizeof(expected);
		struct textlcd_utf8 utf8 = {};

		iconv(converter, &in, &in_left, &out, &out_left);
		ASSERT_EQ(1, textlcd_utf8_decode(&utf8, byte, chars) ?:
			     textlcd_utf8_flush(&utf8, chars));
		EXPECT_EQ(expected, chars[0]);
	}
	iconv_close(converter);
}

TEST_HARNESS_MAIN
