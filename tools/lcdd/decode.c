// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turning the bytes of LCDd's clients into characters.
 *
 * Some clients send Latin-1 and others UTF-8, and none says which. LCDd scrolls by
 * bytes, so a string can begin or end with a piece of a UTF-8 character. Such a
 * piece must be dropped, yet it looks just like the é of a Latin-1 "café". So the
 * rest of the string decides. If that is all ASCII, the earlier steps of the same
 * scroll decide, and a string that stands still is Latin-1.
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

/* Decode without the pieces at either end, and note what the rest says of the encoding. */
static size_t from_utf8(struct decoder *decoder, u32 *chars)
{
	const u8 *byte = (const u8 *)decoder->bytes;
	struct textlcd_utf8 utf8 = {};
	size_t i, count = 0;

	for (i = 1; i < TEXTLCD_UTF8_MAX && (*byte & 0xc0) == 0x80; i++)
		byte++;
	for (i = 0; byte[i]; i++)
		count += textlcd_utf8_decode(&utf8, byte[i], chars + count);

	if (utf8.guessed)
		decoder->encoding = LATIN_1;
	else if (count + utf8.count < i)
		decoder->encoding = UTF_8;

	return count;
}

static size_t from_latin_1(const struct decoder *decoder, u32 *chars)
{
	size_t i;

	for (i = 0; decoder->bytes[i]; i++)
		chars[i] = textlcd_from_windows_1252(decoder->bytes[i]);

	return i;
}

/* Return the number of characters. */
size_t decode_string(struct decoder *decoder, const char *string, u32 chars[STRING_MAX])
{
	size_t count;

	remember(decoder, string);
	count = from_utf8(decoder, chars);
	if (decoder->encoding == LATIN_1 || (decoder->encoding == UNKNOWN && !decoder->scrolling))
		return from_latin_1(decoder, chars);

	return count;
}
