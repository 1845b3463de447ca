// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to characters: in a known encoding, or else in UTF-8 or Windows-1252. */
#include "lcdctl.h"
#include "screen/utf8.h"

enum piece_kind {
	PIECE_ASCII,
	PIECE_WHOLE,	/* a UTF-8 character of several bytes */
	PIECE_CUT,	/* what cut, head -c or printf's %.16s has left of one */
	PIECE_STRAY,	/* any other byte */
};

/**
 * struct piece - some bytes of a text that may be UTF-8
 * @kind: what they would be in UTF-8
 * @size: how many there are
 * @ch: their character, if they are ASCII or whole
 * @plausible: they are a whole or a cut character, and unlikely in Windows-1252 text
 */
struct piece {
	enum piece_kind kind;
	size_t size;
	u32 ch;
	bool plausible;
};

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

static bool is_line_end(u8 byte)
{
	return byte == '\n' || byte == '\r';
}

static bool is_text(u8 byte)
{
	return byte >= ' ' || isspace(byte);
}

/* The next three functions read their bytes as Windows-1252. */
static bool is_1252_letter(u8 byte)
{
	return isalpha(byte) || byte >= 0xc0;
}

static bool is_capital_after_small(u8 before, u8 lead)
{
	return islower(before) && lead < 0xdf && lead != 0xd7;
}

/* An ellipsis, an apostrophe, a dash, a no-break space or a soft hyphen. */
static bool joins_words(u8 byte)
{
	return strchr("\x85\x92\x96\x97\xa0\xad\xb4", byte);
}

/*
 * Windows-1252 looks like UTF-8 where a word ends in an accented letter and
 * punctuation follows, as in "weiß…". But no word ends in a capital after a small
 * letter, and most punctuation has no letter straight after it. The letters listed
 * here start most characters that follow a Latin letter in UTF-8, and end few words.
 */
static bool is_plausible_character(u8 before, u8 lead, u8 last, u8 after)
{
	return !is_1252_letter(before) || is_capital_after_small(before, lead) ||
	       (is_1252_letter(after) && !joins_words(last)) ||
	       strchr("\xc2\xc3\xc4\xc5\xe1\xe2\xf0", lead);
}

/*
 * A cut character looks like a word that ends in an accented letter. But no word is
 * only Â, Ã, Î, Ï, Ð, Ñ, â, ã or ð, and few signs follow one without an opening quote:
 * those that join words, and ™, ®, ², ³, š and ž.
 */
static bool is_plausible_cut(u8 before, const u8 *cut, size_t size)
{
	if (size > 1)
		return strchr("\xe2\xf0", *cut) ||
		       !(joins_words(cut[1]) || strchr("\x99\xae\xb2\xb3\x9a\x9e", cut[1]));

	return is_capital_after_small(before, *cut) ||
	       (!is_1252_letter(before) &&
		strchr("\xc2\xc3\xce\xcf\xd0\xd1\xe2\xe3\xf0", *cut));
}

static struct piece piece_at(const u8 *bytes, size_t size, size_t at)
{
	u8 before = at ? bytes[at - 1] : '\n', lead = bytes[at];
	struct piece stray = { PIECE_STRAY, 1 };
	struct textlcd_utf8 utf8 = {};
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count = 0;
	size_t end = at;
	bool plausible;

	if (lead < 0x80)
		return (struct piece) { PIECE_ASCII, 1, lead };

	/* A line can also have been cut at its start. */
	if (is_continuation(lead) && is_line_end(before)) {
		while (end < size && end - at < TEXTLCD_UTF8_MAX - 1 && is_continuation(bytes[end]))
			end++;
		return (struct piece) { PIECE_CUT, end - at };
	}

	/* The decoder returns the bytes of a broken sequence as several characters. */
	for (; end < size && (end == at || is_continuation(bytes[end])); end++) {
		count = textlcd_utf8_decode(&utf8, bytes[end], chars);
		if (count)
			break;
	}
	if (end == at)
		return stray;
	if (count == 1) {
		plausible = is_plausible_character(before, lead, bytes[end],
						   end + 1 < size ? bytes[end + 1] : '\n');
		return (struct piece) { PIECE_WHOLE, end - at + 1, *chars, plausible };
	}

	plausible = is_plausible_cut(before, bytes + at, end - at);
	if (end == size || is_line_end(bytes[end]))
		return (struct piece) { PIECE_CUT, end - at, .plausible = plausible };
	if (!plausible || (end - at == 1 && is_1252_letter(bytes[end])))
		return stray;

	/* Within a line, â can be a word of Welsh, so the rest of the text decides. */
	return (struct piece) { PIECE_CUT, end - at, .plausible = end - at > 1 || lead != 0xe2 };
}

/*
 * Unlike the driver, we can judge the whole text. If it has plausible UTF-8 characters, it is
 * UTF-8 unless stray bytes outnumber them. If it has none, any doubtful byte rules UTF-8 out.
 */
static bool is_utf8(const u8 *bytes, size_t size)
{
	size_t at, characters = 0, strays = 0, doubtful_cuts = 0;
	struct piece piece;

	for (at = 0; at < size; at += piece.size) {
		piece = piece_at(bytes, size, at);
		/* This is ß. In UTF-8 it starts only letters of N'Ko, which no display has. */
		if (bytes[at] == 0xdf && piece.kind == PIECE_WHOLE)
			piece.kind = PIECE_STRAY;
		characters += piece.kind == PIECE_WHOLE && piece.plausible;
		doubtful_cuts += piece.kind == PIECE_CUT && !piece.plausible;
		strays += piece.kind == PIECE_STRAY;
	}

	return characters ? characters >= strays : !strays && !doubtful_cuts;
}

static u32 guess_windows_1252(u8 byte)
{
	if (byte >= 0x80)
		warn_once("the text is not all UTF-8, and is read as Windows-1252. If that is\n"
			  "wrong, name its encoding, as in --encoding=ISO-8859-2 or --encoding=KOI8-R.");

	return textlcd_from_windows_1252(byte);
}

/* Characters that were cut are dropped. If @strict, a stray byte ends the program. */
static struct text from_utf8(const u8 *bytes, size_t size, bool strict)
{
	struct text text = new_text(size);
	struct piece piece;
	size_t at;

	for (at = 0; at < size; at += piece.size) {
		piece = piece_at(bytes, size, at);
		if (piece.kind == PIECE_STRAY && strict)
			errx(EXIT_FAILURE, "the text is not UTF-8 at byte %zu", at + 1);
		if (piece.kind == PIECE_STRAY)
			piece.ch = guess_windows_1252(bytes[at]);
		if (piece.kind != PIECE_CUT)
			text.chars[text.length++] = piece.ch;
	}

	return text;
}

static struct text from_windows_1252(const u8 *bytes, size_t size)
{
	struct text text = new_text(size);

	for (; text.length < size; text.length++)
		text.chars[text.length] = guess_windows_1252(bytes[text.length]);

	return text;
}

static struct text from_encoding(const u8 *bytes, size_t size, const char *encoding)
{
	iconv_t converter = open_converter("WCHAR_T", encoding);
	struct text text = new_text(size);
	size_t left = size, room = size * sizeof(*text.chars);
	char *in = (char *)bytes, *out = (char *)text.chars;

	/* The second call flushes a last letter, which iconv holds in case an accent follows. */
	if (iconv(converter, &in, &left, &out, &room) == (size_t)-1 ||
	    iconv(converter, NULL, NULL, &out, &room) == (size_t)-1)
		errx(EXIT_FAILURE, "the text is not %s at byte %zu", encoding, size - left + 1);

	text.length = (u32 *)out - text.chars;
	iconv_close(converter);

	return text;
}

/* With no @encoding this guesses, and cannot fail. The caller frees the characters. */
struct text decode(const void *bytes, size_t size, const char *encoding)
{
	if (encoding && strcasecmp(encoding, "UTF-8") && strcasecmp(encoding, "UTF8"))
		return from_encoding(bytes, size, encoding);
	if (encoding || is_utf8(bytes, size))
		return from_utf8(bytes, size, encoding);

	return from_windows_1252(bytes, size);
}

/* The encoding that a byte-order mark names, or NULL if @bytes start with none. */
const char *marked_encoding(const char *bytes, size_t size)
{
	if (size >= 4 && (!memcmp(bytes, "\xff\xfe\0\0", 4) || !memcmp(bytes, "\0\0\xfe\xff", 4)))
		return "UTF-32";
	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		return "UTF-16";
	if (size >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3))
		return "UTF-8";

	return NULL;
}

/*
 * Take the next @byte of a text whose encoding is not known, and return the byte to
 * use in its place, or DROP_BYTE. A NUL that ends a C string, as in the files of
 * /proc/device-tree, ends its line. In UTF-16 a NUL seldom follows two bytes of text,
 * and such a NUL is returned as it is.
 */
int filter_nul(struct nul_filter *filter, u8 byte)
{
	u8 last = filter->last, before_last = filter->before_last;

	/* Padding and a line end may follow the string. */
	if (filter->ended && (!byte || is_line_end(byte))) {
		filter->ended = byte != '\n';
		return DROP_BYTE;
	}

	*filter = (struct nul_filter) { .last = byte, .before_last = last };
	if (byte || !is_text(last) || !is_text(before_last))
		return byte;

	filter->ended = true;

	return last == '\n' ? DROP_BYTE : '\n';
}

iconv_t open_converter(const char *to, const char *from)
{
	/* iconv would take a name without a letter or a digit for the locale's encoding. */
	iconv_t converter = isalnum((u8)*from) ? iconv_open(to, from) : (iconv_t)-1;

	if (converter == (iconv_t)-1)
		errx(EXIT_USAGE, "unknown encoding '%s'; 'iconv -l' lists them.\n"
		     "If you meant echo's -e: here that is --encoding. For escapes, use:\n"
		     "printf 'a\\nb' | lcdctl print", from);

	return converter;
}
