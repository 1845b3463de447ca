// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turning the bytes of LCDd's clients into characters.
 *
 * Without a CharMap, a client may send Latin-1 or UTF-8, and none says which. LCDd scrolls by
 * bytes, so a string can begin or end with a piece of a UTF-8 character. Such a
 * piece must be dropped, yet it looks just like the é of a Latin-1 "café". So the
 * rest of the string decides. If that is all ASCII, the earlier steps of the same
 * scroll decide. Failing those, we go by which of the two is more likely.
 */
#include <stdio.h>

#include "decode.h"

/* A fast scroller moves by several bytes at a time. */
#define STEP_MAX	4
/* Fewer equal bytes than this can be chance. */
#define OVERLAP_MIN	3

/* Whether @after is @before moved to the left. */
static bool is_moved(const char *before, const char *after)
{
	size_t step, length = strlen(before);

	for (step = 1; step <= STEP_MAX && step + OVERLAP_MIN <= length; step++)
		if (!strncmp(before + step, after, length - step))
			return true;

	return false;
}

static void remember(struct decoder *decoder, const char *string)
{
	if (!strncmp(decoder->bytes, string, STRING_MAX))
		return;

	decoder->scrolling = is_moved(decoder->bytes, string) || is_moved(string, decoder->bytes);
	if (!decoder->scrolling)
		decoder->encoding = UNKNOWN;
	snprintf(decoder->bytes, sizeof(decoder->bytes), "%s", string);
}

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Latin-1 has nothing from 0x80 to 0x9f, but text that stands still may start with ° or «. */
static bool starts_cut(const struct decoder *decoder)
{
	u8 first = decoder->bytes[0];

	return is_continuation(first) && (first < 0xa0 || decoder->scrolling);
}

/* @rest is what the UTF-8 decoder was left with at the end of the string. */
static bool ends_cut(const struct decoder *decoder, const struct textlcd_utf8 *rest)
{
	u8 lead = rest->bytes[0];

	/* Text that stands still keeps its last letters, unless Latin-1 has no such letter. */
	if (rest->count != 1 || !decoder->scrolling)
		return rest->count > 1 && (decoder->scrolling || rest->bytes[1] < 0xa0);
	/* These two begin the western letters. */
	if (lead <= 0xc3)
		return true;

	/* The other leads, which include é, begin only scripts that the driver cannot show. */
	return lead <= 0xd4 || strchr("\xe1\xe2\xe3\xef\xf0", lead);
}

static size_t from_charmap(const struct decoder *decoder, const struct charmap *map, u32 *chars)
{
	size_t i;

	for (i = 0; decoder->bytes[i]; i++)
		chars[i] = map->chars[(u8)decoder->bytes[i]];

	return i;
}

/* Return the number of characters. */
size_t decode_string(struct decoder *decoder, const struct charmap *map, const char *string,
		     u32 chars[STRING_MAX])
{
	const u8 *bytes = (const u8 *)decoder->bytes;
	struct textlcd_utf8 utf8 = {};
	size_t i, count = 0;

	remember(decoder, string);
	if (!map->takes_utf8)
		return from_charmap(decoder, map, chars);

	/* Try UTF-8, without the pieces at either end. */
	for (i = 1; i < TEXTLCD_UTF8_MAX && is_continuation(*bytes); i++)
		bytes++;
	for (i = 0; bytes[i]; i++)
		count += textlcd_utf8_decode(&utf8, bytes[i], chars + count);
	for (i = 0; i < count; i++)
		chars[i] = chars[i] < 0x80 ? map->chars[chars[i]] : chars[i];

	if (utf8.guessed)
		decoder->encoding = LATIN_1;
	else if (count + utf8.count < strlen((const char *)bytes))
		decoder->encoding = UTF_8;

	if (decoder->encoding == UTF_8 ||
	    (decoder->encoding == UNKNOWN && (starts_cut(decoder) || ends_cut(decoder, &utf8))))
		return count;

	return from_charmap(decoder, map, chars);
}
