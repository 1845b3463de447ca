// SPDX-License-Identifier: GPL-2.0-only
/* What the ANSI escape sequences do. Plain C. */
#include "ansi.h"

enum { ERASE_TO_END, ERASE_TO_START, ERASE_ALL };
enum { MODE_WRAP = 7, MODE_CURSOR = 25, MODE_SAVE_CURSOR = 1048 };

void textlcd_csi_collect(struct textlcd_csi *csi, u8 byte)
{
	if (isdigit(byte)) {
		if (csi->last < TEXTLCD_CSI_PARAMS)
			csi->params[csi->last] = textlcd_add_digit(csi->params[csi->last], byte);
	} else if (byte == ';') {
		if (csi->last < TEXTLCD_CSI_PARAMS)
			csi->last++;
	} else if (byte == '?' && !csi->length) {
		csi->private = true;
	} else {
		csi->foreign = true;
	}

	if (csi->length < U8_MAX)
		csi->length++;
}

static void erase_in_line(struct textlcd_screen *screen, unsigned int how)
{
	int column = screen->at.column;

	if (how <= ERASE_ALL)
		textlcd_screen_erase(screen, how == ERASE_TO_END ? column : 0,
				     how == ERASE_TO_START ? column + 1 : TEXTLCD_CELLS);
}

static void erase_in_display(struct textlcd_screen *screen, unsigned int how)
{
	/* While a scroll is pending, the cursor counts as below its row. */
	int rows_above = screen->at.row + screen->at.scroll_pending;

	if (how == ERASE_TO_START || how == ERASE_ALL)
		textlcd_screen_erase_rows(screen, 0, rows_above);
	if (how == ERASE_TO_END || how == ERASE_ALL)
		textlcd_screen_erase_rows(screen, screen->at.row + 1, TEXTLCD_MAX_ROWS);
	erase_in_line(screen, how);
}

/* Rows count from 1. A VT100 too ignores a region that ends above its start. */
static void set_region(struct textlcd_screen *screen, int top, int bottom)
{
	if (top <= bottom)
		textlcd_screen_set_region(screen, top - 1, bottom - 1);
}

static void set_mode(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
		     unsigned int mode)
{
	switch (mode) {
	case MODE_WRAP:
		screen->wrap = true;
		break;
	case MODE_CURSOR:
		screen->display |= TEXTLCD_DISPLAY_CURSOR;
		break;
	case MODE_SAVE_CURSOR:
		saved->cursor = textlcd_screen_save(screen);
		saved->wrap = screen->wrap;
		saved->valid = true;
		break;
	}
}

static void reset_mode(struct textlcd_screen *screen, const struct textlcd_private_cursor *saved,
		       unsigned int mode)
{
	switch (mode) {
	case MODE_WRAP:
		screen->wrap = false;
		break;
	case MODE_CURSOR:
		screen->display &= ~(TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK);
		break;
	case MODE_SAVE_CURSOR:
		if (!saved->valid)
			break;
		screen->wrap = saved->wrap;
		textlcd_screen_restore_cursor(screen, saved->cursor);
		break;
	}
}

static void private_csi(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
			const struct textlcd_csi *csi, u8 final)
{
	unsigned int i;

	for (i = 0; i <= csi->last && i < TEXTLCD_CSI_PARAMS; i++) {
		if (final == 'h')
			set_mode(screen, saved, csi->params[i]);
		else if (final == 'l')
			reset_mode(screen, saved, csi->params[i]);
	}
}

void textlcd_ansi_csi(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
		      const struct textlcd_csi *csi, u8 final)
{
	/* As a count or a position, 0 means 1. */
	int first = csi->params[0] ?: 1;
	int second = csi->params[1] ?: 1;

	if (csi->foreign)
		return;
	if (csi->private) {
		private_csi(screen, saved, csi, final);
		return;
	}

	switch (final) {
	case 'A':
		textlcd_screen_move_by(screen, -first, 0);
		break;
	case 'B':
	case 'e':
		textlcd_screen_move_by(screen, first, 0);
		break;
	case 'C':
	case 'a':
		textlcd_screen_move_by(screen, 0, first);
		break;
	case 'D':
		textlcd_screen_move_by(screen, 0, -first);
		break;
	case 'E':
	case 'F':
		textlcd_screen_move_by(screen, final == 'E' ? first : -first, 0);
		textlcd_screen_set_column(screen, 0);
		break;
	case 'G':
	case '`':
		textlcd_screen_set_column(screen, first - 1);
		break;
	case 'H':
	case 'f':
		textlcd_screen_move_to(screen, first - 1, second - 1);
		break;
	case 'd':
		textlcd_screen_move_to(screen, first - 1, screen->at.column);
		break;
	case 'J':
		erase_in_display(screen, csi->params[0]);
		break;
	case 'K':
		erase_in_line(screen, csi->params[0]);
		break;
	case 'X':
		textlcd_screen_erase(screen, screen->at.column, screen->at.column + first);
		break;
	case 'r':
		set_region(screen, first, csi->params[1] ?: TEXTLCD_NUMBER_MAX);
		break;
	case 's':
		textlcd_ansi_escape(screen, saved, '7');
		break;
	case 'u':
		textlcd_ansi_escape(screen, saved, '8');
		break;
	}
}

/* ESC and one byte. */
void textlcd_ansi_escape(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
			 u8 final)
{
	switch (final) {
	case '7':
		screen->saved = textlcd_screen_save(screen);
		break;
	case '8':
		textlcd_screen_restore_cursor(screen, screen->saved);
		break;
	case 'E':
		textlcd_screen_return(screen);
		fallthrough;
	case 'D':
		textlcd_screen_down(screen);
		break;
	case 'M':
		textlcd_screen_up(screen);
		break;
	case 'c':
		textlcd_screen_reset(screen);
		saved->valid = false;
		break;
	}
}
