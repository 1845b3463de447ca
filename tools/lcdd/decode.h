/* SPDX-License-Identifier: GPL-2.0-only */
/* Turning the bytes of LCDd's clients into characters. */
#ifndef DECODE_H
#define DECODE_H

#include <linux/textlcd.h>

#include "screen/utf8.h"

/* Enough to fill the widest row. The rest of a string is ignored. */
#define STRING_MAX	(TEXTLCD_CELLS * TEXTLCD_UTF8_MAX)

enum encoding { UNKNOWN, UTF_8, LATIN_1 };

/**
 * struct charmap - how the clients' bytes are read
 * @takes_utf8: a string that looks like UTF-8 is read as that
 * @chars: the character for each byte otherwise
 */
struct charmap {
	bool takes_utf8;
	u32 chars[U8_MAX + 1];
};

/**
 * struct decoder - what is known about the strings at one place of the screen
 * @bytes: the last string
 * @encoding: its encoding, if it or an earlier part of the same text has shown that
 * @scrolling: it is the string before it, moved sideways
 *
 * It starts as all zeroes.
 */
struct decoder {
	char bytes[STRING_MAX + 1];
	enum encoding encoding;
	bool scrolling;
};

size_t decode_string(struct decoder *decoder, const struct charmap *map, const char *string,
		     u32 chars[STRING_MAX]);

#endif
