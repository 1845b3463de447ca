/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's instructions (HD44780U datasheet, Table 6) and memory map (p. 29).
 *
 * The driver cites these editions: Hitachi HD44780U ADE-207-272(Z), Sitronix ST7032 V1.4 and
 * ST7036 V1.1, Winstar WS0010 version A, and TI PCF8574 SCPS068K. A time or limit for which no
 * source is named is our own choice. None has been measured on a real module.
 */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include "portable.h"

#define HD_CLEAR		0x01
#define HD_HOME			0x02
#define HD_ENTRY		0x04
#define HD_ENTRY_INCREMENT	0x02
#define HD_DISPLAY		0x08	/* with TEXTLCD_DISPLAY_* */
#define HD_SHIFT_LEFT		0x18
#define HD_SHIFT_RIGHT		0x1c
#define HD_FUNCTION		0x20	/* with TEXTLCD_FUNCTION_* */
#define HD_FUNCTION_8_BIT	0x10
#define HD_CGRAM		0x40	/* with an address */
#define HD_DDRAM		0x80	/* with an address */

#define HD_LINE_CELLS		40	/* in two-line mode */
#define HD_SECOND_LINE		0x40
#define HD_CGRAM_SIZE		(TEXTLCD_SLOTS * TEXTLCD_GLYPH_ROWS)
#define HD_ROW_WIDTH		5
#define HD_ROW_DOTS		0x1f
/* Codes 0x08-0x0f repeat the glyphs of 0x00-0x07. */
#define HD_CGRAM_CODES		0x10

/* A cell is a place in display RAM, counted from 0 without the address gap. */
#define TEXTLCD_NO_CELL		(-1)

static inline unsigned int hd_line_cells(u8 function)
{
	return function & TEXTLCD_FUNCTION_TWO_LINES ? HD_LINE_CELLS : TEXTLCD_CELLS;
}

static inline u8 hd_cell_address(u8 function, unsigned int cell)
{
	return cell < hd_line_cells(function) ? cell : cell - HD_LINE_CELLS + HD_SECOND_LINE;
}

static inline int hd_address_cell(u8 function, unsigned int address)
{
	if (address < hd_line_cells(function))
		return address;
	if (function & TEXTLCD_FUNCTION_TWO_LINES &&
	    address >= HD_SECOND_LINE && address < HD_SECOND_LINE + HD_LINE_CELLS)
		return address - HD_SECOND_LINE + HD_LINE_CELLS;
	return TEXTLCD_NO_CELL;
}

static inline bool hd_tall_font(u8 function)
{
	return function == TEXTLCD_FUNCTION_TALL_FONT;
}

/* The 8-byte slots behind a character code, as a mask. A tall glyph has two. */
static inline u8 hd_code_slots(u8 function, unsigned int code)
{
	if (code >= HD_CGRAM_CODES)
		return 0;
	code %= TEXTLCD_SLOTS;
	return hd_tall_font(function) ? 3 << (code & ~1) : 1 << code;
}

#endif
