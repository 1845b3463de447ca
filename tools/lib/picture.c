// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures as characters. Each gets the next code point of Unicode's last private plane, and
 * becomes the driver's escape sequence on its way to a display.
 */
#include "widgets.h"

#define FIRST_PICTURE	0x100000
/* The last two code points of a plane are not characters. */
#define PICTURES_MAX	0xfffe
/* In UTF-8, this byte starts the characters of that plane and no others. */
#define PLANE_LEAD	0xf4

/* This is under lock_models(). Only the pages that are used take memory. */
static struct picture {
	u64 dots;
	char text[TEXTLCD_UTF8_MAX + 1];
} pictures[PICTURES_MAX];
static unsigned int picture_count;

const char *textlcd_picture(const unsigned char rows[8])
{
	u64 dots = textlcd_pack_dots(rows);
	unsigned int i;

	for (i = 0; i < TEXTLCD_GLYPH_ROWS; i++) {
		if (rows[i] > HD_ROW_DOTS) {
			fail(EINVAL, "the row %#x is more than five dots wide", rows[i]);
			return NULL;
		}
	}

	lock_models();
	for (i = 0; i < picture_count && pictures[i].dots != dots; i++)
		;
	if (i == picture_count && i < PICTURES_MAX) {
		pictures[i].dots = dots;
		textlcd_utf8_encode((u8 *)pictures[i].text, FIRST_PICTURE + picture_count++);
	}
	unlock_models();
	if (i < PICTURES_MAX)
		return pictures[i].text;

	fail(ENOSPC, "a program can have %d different pictures", PICTURES_MAX);

	return NULL;
}

void put_picture(FILE *stream, u64 dots)
{
	int row;

	fputs("\e[LP", stream);
	for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++, dots >>= HD_ROW_WIDTH)
		fprintf(stream, "%02x", (u8)dots & HD_ROW_DOTS);
	putc(';', stream);
}

/* The picture whose character starts @bytes, or NULL. */
static const struct picture *picture_at(const char *bytes, size_t size)
{
	struct textlcd_utf8 utf8 = {};
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int i, count = 0;
	bool known;

	if ((u8)*bytes != PLANE_LEAD || size < TEXTLCD_UTF8_MAX)
		return NULL;

	for (i = 0; i < TEXTLCD_UTF8_MAX; i++)
		count = textlcd_utf8_decode(&utf8, bytes[i], chars);
	lock_models();
	known = count == 1 && *chars - FIRST_PICTURE < picture_count;
	unlock_models();

	return known ? &pictures[*chars - FIRST_PICTURE] : NULL;
}

bool has_pictures(const char *bytes, size_t size)
{
	while (size && !picture_at(bytes, size)) {
		bytes++;
		size--;
	}

	return size;
}

/* Copy @bytes to @stream, with an escape sequence for each picture. */
void spell_pictures(FILE *stream, const char *bytes, size_t size)
{
	const struct picture *picture;
	size_t i;

	for (i = 0; i < size; i += picture ? TEXTLCD_UTF8_MAX : 1) {
		picture = picture_at(bytes + i, size - i);
		if (picture)
			put_picture(stream, picture->dots);
		else
			putc(bytes[i], stream);
	}
}
