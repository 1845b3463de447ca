// SPDX-License-Identifier: GPL-2.0-only
/* The ESC [ L codes: those of the kernel's charlcd driver, layers and pictures. Plain C. */
#include "ansi.h"
#include "charlcd.h"
#include "lcd_escape.h"

/* The capital letter sets @bit in @flags, and the small one clears it. */
static u8 switched(u8 flags, u8 bit, char letter)
{
	return isupper(letter) ? flags | bit : flags & ~bit;
}

/*
 * The codes that mean the same in both dialects. Return whether @letter is one. Only the
 * cursor belongs to a layer.
 */
static bool common_code(struct textlcd_screen *screen, char letter)
{
	struct textlcd_screen *base = textlcd_screen_base(screen);

	switch (letter) {
	case 'D':
	case 'd':
		base->display = switched(base->display, TEXTLCD_DISPLAY_ON, letter);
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
		if (!base->layout.no_tall_font)
			base->function = switched(base->function, TEXTLCD_FUNCTION_TALL_FONT,
						  letter);
		return true;
	case '+':
		textlcd_screen_want(base, TEXTLCD_WANT_LIGHT_ON);
		return true;
	case '-':
		textlcd_screen_want(base, TEXTLCD_WANT_LIGHT_OFF);
		return true;
	case '*':
		textlcd_screen_want(base, TEXTLCD_WANT_FLASH);
		return true;
	case 'L':
	case 'R':
		textlcd_screen_shift(base, letter == 'R' ? 1 : -1);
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
		textlcd_screen_want(textlcd_screen_base(screen), TEXTLCD_WANT_REPAIR);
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
 * Read two hex digits for each row, from index @first on, and return how many rows there are.
 * As in the kernel's driver, a byte that is no hex digit still uses up its half of a pair. If
 * it is the second half, the next pair is merged into the same row.
 */
static unsigned int read_rows(const struct textlcd_lcd_escape *code, unsigned int first, u8 *rows)
{
	unsigned int i, count = 0;

	for (i = first; i < code->length && count < TEXTLCD_GLYPH_ROWS; i++) {
		int digit = hex_to_bin(code->text[i]);

		if (digit >= 0 && (i - first) % 2)
			rows[count++] |= digit;
		else if (digit >= 0)
			rows[count] |= digit << 4;
	}

	return count;
}

/* G, the slot, and the rows. */
static void define_glyph(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen)
{
	unsigned int slot = code->text[1] - '0';
	u8 rows[TEXTLCD_GLYPH_ROWS] = {};

	if (slot >= TEXTLCD_SLOTS)
		return;

	textlcd_screen_define(screen, slot, rows, read_rows(code, 2, rows));
	if (code->charlcd)
		textlcd_charlcd_go_to(screen, screen->at);
}

/* P and the rows. Those that are left out are blank. */
static void put_picture(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen)
{
	u8 rows[TEXTLCD_GLYPH_ROWS + 1] = {};

	/* Drop a last row that has only one digit. */
	rows[read_rows(code, 1, rows)] = 0;
	textlcd_screen_put_picture(screen, rows);
}

/* W, and any of x, y, w, h and p with a number. A letter without one counts as left out. */
static void open_layer(const struct textlcd_lcd_escape *code, struct textlcd_screen *base)
{
	static const char letters[] = "xywhp";
	struct textlcd_layer place = { .columns = TEXTLCD_NUMBER_MAX, .rows = TEXTLCD_NUMBER_MAX };
	u32 *values[] = { &place.column, &place.row, &place.columns, &place.rows, &place.priority };
	const char *next;
	u32 *value = NULL;

	for (next = code->text + 1; *next != ';'; next++) {
		if (!isdigit(*next))
			value = values[strchr(letters, *next) - letters];
		else if (value)
			*value = textlcd_add_digit(isdigit(next[-1]) ? *value : 0, *next);
	}
	textlcd_layer_open(code->layer, base, place);
}

/* The codes for layers and pictures. Return whether the code has ended. */
static bool own_code(const struct textlcd_lcd_escape *code, struct textlcd_screen *screen, u8 byte)
{
	if (code->text[0] != 'w' && byte != ';')
		return code->length == TEXTLCD_LCD_ESCAPE_MAX;

	if (code->text[0] == 'P')
		put_picture(code, screen);
	else if (code->layer && code->text[0] == 'W')
		open_layer(code, textlcd_screen_base(screen));
	else if (code->layer)
		textlcd_layer_close(code->layer);

	return true;
}

/* Whether @byte goes on with the sequence. If not, the sequence is dropped. */
bool textlcd_lcd_escape_accepts(const struct textlcd_lcd_escape *code, u8 byte)
{
	if (!code->length)
		return byte >= ' ' && byte <= '~';
	/* Once it knows the code, the kernel's driver takes all but a newline. */
	if (code->charlcd)
		return byte != '\n';
	if (code->text[0] == 'W')
		return isdigit(byte) || (byte && strchr("xywhp;", byte));
	if (code->text[0] == 'G' || code->text[0] == 'P')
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

	if (!code->charlcd && (letter == 'W' || letter == 'w' || letter == 'P'))
		return own_code(code, screen, byte);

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
		define_glyph(code, textlcd_screen_base(screen));
		return true;
	case 'N':
	case 'n':
		set_lines(code, textlcd_screen_base(screen));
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
