// SPDX-License-Identifier: GPL-2.0-only
/* The ESC [ L codes of the kernel's charlcd driver, for both dialects. Plain C. */
#include "ansi.h"
#include "charlcd.h"
#include "lcd_escape.h"

/* The capital letter sets @bit in @flags, and the small one clears it. */
static u8 switched(u8 flags, u8 bit, char letter)
{
	return isupper(letter) ? flags | bit : flags & ~bit;
}

/* The codes that mean the same in both dialects. Return whether @letter is one. */
static bool common_code(struct textlcd_screen *screen, char letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->display = switched(screen->display, TEXTLCD_DISPLAY_ON, letter);
		return true;
	case 'C':
	case 'c':
		screen->display = switched(screen->display, TEXTLCD_DISPLAY_CURSOR, letter);
		return true;
	case 'B':
	case 'b':
		screen->display = switched(screen->display, TEXTLCD_DISPLAY_BLINK, letter);
		return true;
	case 'F':
	case 'f':
		if (!screen->layout.no_tall_font)
			screen->function = switched(screen->function, TEXTLCD_FUNCTION_TALL_FONT,
						    letter);
		return true;
	case '+':
		textlcd_screen_want(screen, TEXTLCD_WANT_LIGHT_ON);
		return true;
	case '-':
		textlcd_screen_want(screen, TEXTLCD_WANT_LIGHT_OFF);
		return true;
	case '*':
		textlcd_screen_want(screen, TEXTLCD_WANT_FLASH);
		return true;
	case 'L':
	case 'R':
		textlcd_screen_shift(screen, letter == 'R' ? 1 : -1);
		return true;
	default:
		return false;
	}
}

static void terminal_code(struct textlcd_screen *screen, char letter)
{
	switch (letter) {
	case 'l':
	case 'r':
		textlcd_screen_move_by(screen, 0, letter == 'r' ? 1 : -1);
		break;
	case 'k':
		textlcd_screen_erase(screen, screen->at.column, TEXTLCD_CELLS);
		break;
	case 'I':
		textlcd_screen_reset_modes(screen);
		textlcd_screen_want(screen, TEXTLCD_WANT_REPAIR);
		break;
	}
}

static void set_lines(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen)
{
	u8 function = switched(screen->function, TEXTLCD_FUNCTION_TWO_LINES, code->text[0]);

	if (!textlcd_screen_can_set_function(screen, function))
		return;

	if (code->charlcd)
		textlcd_charlcd_set_function(screen, function);
	else
		textlcd_screen_set_function(screen, function);
}

/* Any run of x<number> and y<number>. If it is anything else, stay put. */
static void go_to(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen)
{
	struct textlcd_position to = screen->at;
	const char *next = code->text;

	while (*next != ';') {
		int *axis = *next == 'x' ? &to.column : &to.row;

		if ((*next != 'x' && *next != 'y') || !isdigit(next[1]))
			return;
		for (*axis = 0, next++; isdigit(*next); next++)
			*axis = textlcd_add_digit(*axis, *next);
	}

	if (code->charlcd)
		textlcd_charlcd_go_to(screen, to);
	else if (strchr(code->text, 'y'))
		textlcd_screen_move_to(screen, to.row, to.column);
	else
		textlcd_screen_set_column(screen, to.column);
}

/*
 * G, the slot, and two hex digits for each row. As in the kernel's driver, a byte
 * that is no hex digit still uses up its half of a pair. If it is the second half,
 * the next pair is merged into the same row.
 */
static void define_glyph(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen)
{
	unsigned int slot = code->text[1] - '0';
	u8 rows[TEXTLCD_GLYPH_ROWS] = {};
	unsigned int i, count = 0;

	if (slot >= TEXTLCD_SLOTS)
		return;

	for (i = 2; i < code->length && count < ARRAY_SIZE(rows); i++) {
		int digit = hex_to_bin(code->text[i]);

		if (digit >= 0 && i % 2)
			rows[count++] |= digit;
		else if (digit >= 0)
			rows[count] |= digit << 4;
	}
	textlcd_screen_define(screen, slot, rows, count);

	if (code->charlcd)
		textlcd_charlcd_go_to(screen, screen->at);
}

/* Whether @byte goes on with the sequence. If not, the sequence is dropped. */
bool textlcd_lcd_escape_accepts(const struct textlcd_lcd_escape *code, u8 byte)
{
	if (!code->length)
		return byte >= ' ' && byte <= '~';
	/* Once it knows the code, the kernel's driver takes all but a newline. */
	if (code->charlcd)
		return byte != '\n';
	if (code->text[0] == 'G')
		return byte == ';' || hex_to_bin(byte) >= 0;
	return byte == ';' || byte == 'x' || byte == 'y' || isdigit(byte);
}

/* Add @byte, and carry the code out if it is whole. Return whether it has ended. */
bool textlcd_lcd_escape_feed(struct textlcd_lcd_escape *code, struct textlcd_screen *screen,
			     u8 byte)
{
	char letter;

	code->text[code->length++] = byte;
	letter = code->text[0];

	switch (letter) {
	case 'x':
	case 'y':
		if (byte != ';')
			break;
		go_to(code, screen);
		return true;
	case 'G':
		if (!strchr(code->text, ';'))
			break;
		define_glyph(code, screen);
		return true;
	case 'N':
	case 'n':
		set_lines(code, screen);
		return true;
	default:
		if (common_code(screen, letter))
			return true;
		if (code->charlcd)
			textlcd_charlcd_code(screen, letter);
		else
			terminal_code(screen, letter);
		return true;
	}

	return code->length == TEXTLCD_LCD_ESCAPE_MAX;
}
