// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text shaping: which cells a run of characters takes. Plain C.
 *
 * The answer never depends on the ROM, because a change of ROM redraws the same
 * cells. Nor does it wait for the next character, which may never come.
 */
#include "shaper.h"

#define ZERO_WIDTH_JOINER	0x200d
#define BLACK_FLAG		0x2691

/* From a hiragana to the katakana of the same sound. */
#define HIRAGANA_TO_KATAKANA	0x60
/* From a combining voicing mark to the one that has a cell of its own. */
#define COMBINING_TO_SPACING	2

static bool is_hiragana(u32 ch)
{
	return (ch >= 0x3041 && ch <= 0x3096) || ch == 0x309d || ch == 0x309e;
}

/* In full width or in half width. */
static bool is_katakana(u32 ch)
{
	return (ch >= 0x30a1 && ch <= 0x30fd) || (ch >= 0xff66 && ch <= 0xff9d);
}

static bool is_combining_voicing_mark(u32 ch)
{
	return ch == 0x3099 || ch == 0x309a;
}

/* Two of these letters name a country, and stand for its flag. */
static bool is_regional_indicator(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

/* Return whether @ch belongs to the last cell, and if so make it part of that. */
static bool attach(struct textlcd_shaper *shaper, u32 ch)
{
	bool ends_flag = shaper->half_flag && is_regional_indicator(ch);
	bool joins_emoji = shaper->joiner && textlcd_is_pictograph(ch) &&
			   !is_regional_indicator(ch);

	if (textlcd_has_no_width(ch)) {
		if (ch == ZERO_WIDTH_JOINER)
			shaper->joiner = textlcd_is_pictograph(shaper->last);
		else
			shaper->last = textlcd_compose(shaper->last, ch);
		return true;
	}
	if (!ends_flag && !joins_emoji)
		return false;

	shaper->joiner = false;
	shaper->half_flag = false;

	return true;
}

/**
 * textlcd_shape() - take the next character of a text
 * @shaper: the state of that text
 * @ch: the character
 * @cells: returns the characters of the new cells
 *
 * Return: the number of new cells. If it is 0, @ch may have been an accent that
 * changed @shaper->last, and the caller puts that in the last cell.
 */
unsigned int textlcd_shape(struct textlcd_shaper *shaper, u32 ch, u32 cells[TEXTLCD_SPELLING_MAX])
{
	bool flag = is_regional_indicator(ch);
	unsigned int count;

	if (is_combining_voicing_mark(ch) && is_katakana(shaper->last))
		ch += COMBINING_TO_SPACING;
	else if (attach(shaper, ch))
		return 0;
	else if (is_hiragana(ch))
		ch += HIRAGANA_TO_KATAKANA;
	else if (flag)
		ch = BLACK_FLAG;

	count = textlcd_spell(ch, cells);
	*shaper = (struct textlcd_shaper) { .last = cells[count - 1], .half_flag = flag };

	return count;
}
