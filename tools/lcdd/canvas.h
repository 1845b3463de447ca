/* SPDX-License-Identifier: GPL-2.0-only */
/* The next frame, while LCDd draws it. */
#ifndef CANVAS_H
#define CANVAS_H

#include "decode.h"
#include "widgets.h"

/* Dots in a cell. */
#define CELL_WIDTH	DOTS
#define CELL_HEIGHT	TEXTLCD_GLYPH_ROWS

/**
 * struct canvas - a frame
 * @columns: of the display
 * @rows: of the display
 * @cells: a character for each, row by row
 * @big_digit: by column, whether a big digit starts there
 * @cursor: TEXTLCD_DISPLAY_CURSOR, TEXTLCD_DISPLAY_BLINK, or 0 for none
 * @cursor_x: its column
 * @cursor_y: its row
 * @charmap: how strings are read
 * @decoders: for the strings that start in each cell; they last from frame to frame
 */
struct canvas {
	int columns;
	int rows;
	u32 cells[TEXTLCD_MAX_CELLS];
	bool big_digit[TEXTLCD_CELLS];
	unsigned int cursor;
	int cursor_x;
	int cursor_y;
	struct charmap charmap;
	struct decoder decoders[TEXTLCD_MAX_CELLS];
};

/* Columns @x and rows @y count from 1, as LCDd's do. Anything past an edge is dropped. */
void canvas_clear(struct canvas *canvas);
void canvas_put(struct canvas *canvas, int x, int y, u32 ch);
void canvas_string(struct canvas *canvas, int x, int y, const char *string);
void canvas_hbar(struct canvas *canvas, int x, int y, int dots);
void canvas_vbar(struct canvas *canvas, int x, int y, int dots);
void canvas_big(struct canvas *canvas, int x, char ch);
void canvas_cursor(struct canvas *canvas, int x, int y, unsigned int cursor);

#endif
