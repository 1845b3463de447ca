/* SPDX-License-Identifier: GPL-2.0-only */
/* Character sets: the ROMs, the built-in font, and what stands in for what. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include "portable.h"

#define TEXTLCD_ROMS	5

/* ROM A00 has an x with a macron, for which Unicode has no single character. */
#define TEXTLCD_X_BAR	0xf100
#define TEXTLCD_MACRON	0x0304
/* What a picture reads back as: the object replacement character. */
#define TEXTLCD_OBJECT	0xfffc

/* The most cells that one character takes, as the Roman numeral eight does. */
#define TEXTLCD_SPELLING_MAX	4

/* By TEXTLCD_ROM_*. */
extern const char *const textlcd_rom_names[TEXTLCD_ROMS];

static inline bool textlcd_is_code(u32 ch)
{
	return (ch & ~0xff) == TEXTLCD_CODE_BASE;
}

/* Whether the low byte of @ch is its code, whatever the ROM. */
static inline bool textlcd_in_every_rom(u32 ch)
{
	return (ch >= ' ' && ch <= 'z' && ch != '\\') || textlcd_is_code(ch);
}

#define TEXTLCD_FULL_BLOCK	0x2588

/* Whether @ch is one of the blocks, bars and dots that large digits are built from. */
static inline bool textlcd_is_digit_part(u32 ch)
{
	return ch == TEXTLCD_FULL_BLOCK || ch == 0x2580 || ch == 0x2582 || ch == 0x2584 ||
	       ch == 0x3013 || ch == 0x1fb82 || ch == 0x2022;
}

/* The blocks of arrows, symbols, bars and emoji. Punctuation and currency signs are text. */
static inline bool textlcd_is_pictograph(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1fbff);
}

/* How well the ROM can stand in for a character, from best to worst. */
enum textlcd_fallback {
	TEXTLCD_FALLBACK_NEAR,		/* the plain letter, its capital or a look-alike */
	TEXTLCD_FALLBACK_ROUGH,		/* something of roughly its shape */
	TEXTLCD_FALLBACK_NONE,		/* a question mark */
};

/**
 * struct textlcd_form - how a character can be shown with some ROM
 * @glyph: the rows of a glyph of the font; NULL if none is better than @code
 * @glyph_ch: what @glyph shows, which is the character or a stand-in
 * @code_ch: what @code shows, if that is the character or a near stand-in; or 0
 * @code: the ROM's best, for when there is no glyph or no slot
 * @fallback: how good @code is
 */
struct textlcd_form {
	const u8 *glyph;
	u32 glyph_ch;
	u32 code_ch;
	u8 code;
	u8 fallback;
};

struct textlcd_form textlcd_form_of(unsigned int rom, u32 ch);
int textlcd_rom_code(unsigned int rom, u32 ch);
u32 textlcd_rom_char(unsigned int rom, u8 code);
bool textlcd_has_no_width(u32 ch);
unsigned int textlcd_spell(u32 ch, u32 chars[TEXTLCD_SPELLING_MAX]);
u32 textlcd_compose(u32 letter, u32 mark);

static inline const u8 *textlcd_font_glyph(unsigned int rom, u32 ch)
{
	return textlcd_form_of(rom, ch).glyph;
}

static inline u8 textlcd_nearest_code(unsigned int rom, u32 ch)
{
	return textlcd_form_of(rom, ch).code;
}

#endif
