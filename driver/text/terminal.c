// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal: turns one writer's bytes into edits of the screen. Plain C.
 *
 * This file finds where each character and escape sequence ends. A byte that
 * cannot go on with a sequence ends it and is then taken for what it is, so a
 * broken sequence costs no text.
 */
#include "charlcd.h"
#include "terminal.h"

#define BEL	0x07
#define ESC	0x1b
#define DEL	0x7f

/* The Linux console's ESC ] P n rr gg bb has no terminator. */
#define PALETTE_DIGITS	7

const char *const textlcd_dialect_names[TEXTLCD_DIALECTS] = {
	[TEXTLCD_DIALECT_TERMINAL] = "terminal",
	[TEXTLCD_DIALECT_CHARLCD] = "charlcd",
};

static bool is_charlcd(const struct textlcd_terminal *term)
{
	return term->dialect == TEXTLCD_DIALECT_CHARLCD;
}

/* A printable ASCII character takes one cell whatever came before it. */
static void put_ascii(struct textlcd_terminal *term, struct textlcd_screen *screen, u8 byte)
{
	term->shaper = (struct textlcd_shaper) { .last = byte };
	term->last_cell = textlcd_screen_put(screen, byte);
}

static void put(struct textlcd_terminal *term, struct textlcd_screen *screen, u32 ch)
{
	u32 letter = term->shaper.last, cells[TEXTLCD_SPELLING_MAX];
	unsigned int i, count = textlcd_shape(&term->shaper, ch, cells);

	for (i = 0; i < count; i++)
		term->last_cell = textlcd_screen_put(screen, cells[i]);
	if (count || term->shaper.last == letter)
		return;

	/* An accent has joined the letter, which may be clipped, or gone by now. */
	if (term->last_cell != TEXTLCD_NO_CELL && screen->cells[term->last_cell].ch == letter)
		textlcd_screen_set_cell(screen, term->last_cell, term->shaper.last);
}

static void control(struct textlcd_terminal *term, struct textlcd_screen *screen, u8 byte)
{
	term->shaper = (struct textlcd_shaper) {};

	switch (byte) {
	case 0 ... TEXTLCD_SLOTS - 1:
		textlcd_screen_put(screen, TEXTLCD_CODE_BASE + byte);
		break;
	case '\b':
		textlcd_screen_move_by(screen, 0, -1);
		break;
	case '\t':
		textlcd_screen_tab(screen);
		break;
	case '\n':
		textlcd_screen_down(screen);
		fallthrough;
	case '\r':
		textlcd_screen_return(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case ESC:
		term->state = TEXTLCD_STATE_ESCAPE;
		break;
	}
}

static void characters(struct textlcd_terminal *term, struct textlcd_screen *screen,
		       const u32 *chars, unsigned int count)
{
	for (; count--; chars++) {
		if (*chars < ' ')
			control(term, screen, *chars);
		else
			put(term, screen, *chars);
	}
}

static void text_byte(struct textlcd_terminal *term, struct textlcd_screen *screen, u8 byte)
{
	u32 chars[TEXTLCD_UTF8_MAX];

	term->state = TEXTLCD_STATE_TEXT;
	if (is_charlcd(term) && byte == ESC)
		term->state = TEXTLCD_STATE_ESCAPE;
	else if (is_charlcd(term))
		textlcd_charlcd_byte(screen, byte);
	else if (byte >= ' ' && byte < DEL && !term->utf8.count)
		put_ascii(term, screen, byte);
	else
		characters(term, screen, chars, textlcd_utf8_decode(&term->utf8, byte, chars));
}

static struct textlcd_private_cursor *saved_cursor(struct textlcd_terminal *term,
						   const struct textlcd_screen *screen)
{
	return screen->base ? &term->layer->saved : &term->saved;
}

/* The functions for each state take a printable ASCII byte, and return the next state. */

static enum textlcd_terminal_state escape_byte(struct textlcd_terminal *term,
					       struct textlcd_screen *screen, u8 byte)
{
	if (byte == '[') {
		term->csi = (struct textlcd_csi) {};
		return TEXTLCD_STATE_CSI;
	}
	if (byte < '0')
		return TEXTLCD_STATE_INTERMEDIATE;
	if (is_charlcd(term))
		return TEXTLCD_STATE_TEXT;
	if (byte == ']')
		return TEXTLCD_STATE_OSC;
	/* ANSI's other strings, and the title of screen and tmux. */
	if (strchr("PX^_k", byte))
		return TEXTLCD_STATE_STRING;

	textlcd_ansi_escape(screen, saved_cursor(term, screen), byte);
	return TEXTLCD_STATE_TEXT;
}

static enum textlcd_terminal_state csi_byte(struct textlcd_terminal *term,
					    struct textlcd_screen *screen, u8 byte)
{
	if (byte < '@') {
		textlcd_csi_collect(&term->csi, byte);
		return TEXTLCD_STATE_CSI;
	}
	if (byte == 'L' && !term->csi.length) {
		term->lcd_escape = (struct textlcd_lcd_escape) {
			.layer = term->layer,
			.charlcd = is_charlcd(term),
		};
		return TEXTLCD_STATE_LCD_ESCAPE;
	}

	if (is_charlcd(term))
		textlcd_charlcd_csi(screen, &term->csi, byte);
	else
		textlcd_ansi_csi(screen, saved_cursor(term, screen), &term->csi, byte);
	return TEXTLCD_STATE_TEXT;
}

/* The Linux console's palette sequences look like strings, but have no end mark. */
static enum textlcd_terminal_state osc_byte(struct textlcd_terminal *term, u8 byte)
{
	term->digits = PALETTE_DIGITS;
	if (byte == 'P')
		return TEXTLCD_STATE_PALETTE;
	return byte == 'R' ? TEXTLCD_STATE_TEXT : TEXTLCD_STATE_STRING;
}

/* Return whether @byte belongs to the escape sequence under way, if there is one. */
static bool sequence_byte(struct textlcd_terminal *term, struct textlcd_screen *screen, u8 byte)
{
	switch (term->state) {
	case TEXTLCD_STATE_LCD_ESCAPE:
		if (!textlcd_lcd_escape_accepts(&term->lcd_escape, byte))
			return false;
		if (textlcd_lcd_escape_feed(&term->lcd_escape, screen, byte))
			term->state = TEXTLCD_STATE_TEXT;
		return true;
	case TEXTLCD_STATE_OSC:
	case TEXTLCD_STATE_STRING:
		/* Any control ends a string, so one with no end loses only its line. */
		if (byte == BEL)
			term->state = TEXTLCD_STATE_TEXT;
		else if (term->state == TEXTLCD_STATE_OSC)
			term->state = osc_byte(term, byte);
		return byte >= ' ' || byte == BEL;
	default:
		break;
	}

	if (byte < ' ' || byte >= DEL)
		return false;

	switch (term->state) {
	case TEXTLCD_STATE_ESCAPE:
		term->state = escape_byte(term, screen, byte);
		return true;
	case TEXTLCD_STATE_INTERMEDIATE:
		if (byte >= '0')
			term->state = TEXTLCD_STATE_TEXT;
		return true;
	case TEXTLCD_STATE_CSI:
		term->state = csi_byte(term, screen, byte);
		return true;
	case TEXTLCD_STATE_PALETTE:
		if (!--term->digits)
			term->state = TEXTLCD_STATE_TEXT;
		return isxdigit(byte);
	default:
		return false;
	}
}

static bool is_utf16_mark(u8 first, u8 second)
{
	return (first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff);
}

/**
 * textlcd_terminal_admit() - check bytes before they are written
 * @term: the writer
 * @dialect: the display's
 * @bytes: what it is about to write
 * @count: how many there are; at least 1
 *
 * Return: 0, or -EILSEQ from the time that the writer starts with a UTF-16
 * byte-order mark. Such text would be half NULs, which are glyphs here.
 */
int textlcd_terminal_admit(struct textlcd_terminal *term, enum textlcd_dialect dialect,
			   const u8 *bytes, size_t count)
{
	if (dialect == TEXTLCD_DIALECT_TERMINAL &&
	    ((term->state == TEXTLCD_STATE_START && count > 1 &&
	      is_utf16_mark(bytes[0], bytes[1])) ||
	     (term->state == TEXTLCD_STATE_MARK && is_utf16_mark(term->first_byte, bytes[0]))))
		term->state = TEXTLCD_STATE_UTF16;

	return term->state == TEXTLCD_STATE_UTF16 ? -EILSEQ : 0;
}

/* Draw what there is of an unfinished character. Return whether there was any. */
bool textlcd_terminal_flush(struct textlcd_terminal *term, struct textlcd_screen *base)
{
	struct textlcd_screen *screen = textlcd_layer_target(term->layer, base);
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count;

	if (term->state == TEXTLCD_STATE_MARK) {
		text_byte(term, screen, term->first_byte);
		return true;
	}

	count = textlcd_utf8_flush(&term->utf8, chars);
	characters(term, screen, chars, count);

	return count;
}

static bool layer_is_refused(const struct textlcd_terminal *term)
{
	return term->layer && term->layer->refused;
}

/* Whether @byte may belong to ESC [ L W or ESC [ L w, which leave the greeting alone. */
static bool may_be_layer_code(const struct textlcd_terminal *term, u8 byte)
{
	switch (term->state) {
	case TEXTLCD_STATE_ESCAPE:
		return byte == '[';
	case TEXTLCD_STATE_CSI:
		return byte == 'L' && !term->csi.length;
	case TEXTLCD_STATE_LCD_ESCAPE:
		return textlcd_lcd_escape_accepts(&term->lcd_escape, byte) &&
		       tolower(term->lcd_escape.length ? term->lcd_escape.text[0] : byte) == 'w';
	default:
		return byte == ESC;
	}
}

static void change_dialect(struct textlcd_terminal *term, struct textlcd_screen *base,
			   enum textlcd_dialect dialect)
{
	textlcd_terminal_flush(term, base);
	if (term->layer && dialect == TEXTLCD_DIALECT_CHARLCD)
		textlcd_layer_close(term->layer);
	*term = (struct textlcd_terminal) {
		.layer = term->layer,
		.dialect = dialect,
		.state = term->state == TEXTLCD_STATE_START ? term->state : TEXTLCD_STATE_TEXT,
	};
}

/**
 * textlcd_terminal_write() - carry out a writer's bytes, on its layer if it has one
 * @term: the writer
 * @base: the display's screen
 * @dialect: the display's
 * @bytes: the bytes
 * @count: how many there are
 *
 * Return: 0, or -ENOSPC if a layer has been refused. Its text is dropped until it is removed.
 */
int textlcd_terminal_write(struct textlcd_terminal *term, struct textlcd_screen *base,
			   enum textlcd_dialect dialect, const u8 *bytes, size_t count)
{
	struct textlcd_screen *screen;
	bool refused = false;

	if (term->dialect != dialect)
		change_dialect(term, base, dialect);

	screen = textlcd_layer_target(term->layer, base);
	for (; count--; bytes++) {
		/* Most bytes are text, which needs none of the checks below. */
		if (term->state == TEXTLCD_STATE_TEXT && !screen->greeting) {
			text_byte(term, screen, *bytes);
			continue;
		}

		if (screen->greeting && !may_be_layer_code(term, *bytes))
			textlcd_screen_edit(screen);
		if (term->state == TEXTLCD_STATE_MARK)
			textlcd_terminal_flush(term, base);

		if (term->state == TEXTLCD_STATE_START && *bytes >= 0xfe && !is_charlcd(term)) {
			term->state = TEXTLCD_STATE_MARK;
			term->first_byte = *bytes;
		} else if (!sequence_byte(term, screen, *bytes)) {
			text_byte(term, screen, *bytes);
		} else if (term->state == TEXTLCD_STATE_TEXT) {
			/* The sequence that has just ended may have opened or removed the layer. */
			screen = textlcd_layer_target(term->layer, base);
			refused |= layer_is_refused(term);
		}
	}

	return refused || layer_is_refused(term) ? -ENOSPC : 0;
}

/* Write a whole text of the driver's own, in the terminal dialect. */
void textlcd_terminal_print(struct textlcd_screen *screen, const char *text)
{
	struct textlcd_terminal term = {};

	textlcd_terminal_write(&term, screen, TEXTLCD_DIALECT_TERMINAL, (const u8 *)text,
			       strlen(text));
	textlcd_terminal_flush(&term, screen);
}
