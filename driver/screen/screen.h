/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen: what the display should show, and the edits that change it. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include "layout.h"

/* What text can ask for that is not part of the screen. */
#define TEXTLCD_WANT_LIGHT_ON	BIT(0)
#define TEXTLCD_WANT_LIGHT_OFF	BIT(1)
#define TEXTLCD_WANT_FLASH	BIT(2)
#define TEXTLCD_WANT_REPAIR	BIT(3)

/* The distance between tab stops, as on a terminal. */
#define TEXTLCD_TAB_COLUMNS	8
/* Our own estimate: an inverted 3.3 V PWM then puts 0.7 V on V0, to suit a 5 V module. */
#define TEXTLCD_DEFAULT_CONTRAST	200

/* A picture has more dots than fit beside this flag, so some are in &textlcd_cell.more_dots. */
#define TEXTLCD_PICTURE_BIT	31
#define TEXTLCD_PICTURE		((u32)BIT(TEXTLCD_PICTURE_BIT))
#define TEXTLCD_ARRIVAL_BITS	23
#define TEXTLCD_MORE_DOTS_BITS	(32 - TEXTLCD_ARRIVAL_BITS)

/**
 * struct textlcd_cell - one character
 * @ch: its code point, TEXTLCD_CODE_BASE plus a code of the controller, or
 *	TEXTLCD_PICTURE plus the dots of a picture
 * @arrival: when the screen came to hold this character, in any cell. Of
 *	characters that need a glyph slot equally, the earliest gets it.
 * @more_dots: the rest of a picture
 */
struct textlcd_cell {
	u32 ch;
	u32 arrival : TEXTLCD_ARRIVAL_BITS;
	u32 more_dots : TEXTLCD_MORE_DOTS_BITS;
};

/* The dots of a picture, with HD_ROW_WIDTH bits for each row and the top row lowest. */
static inline u64 textlcd_cell_dots(const struct textlcd_cell *cell)
{
	return (u64)cell->more_dots << TEXTLCD_PICTURE_BIT | (cell->ch & ~TEXTLCD_PICTURE);
}

static inline u64 textlcd_pack_dots(const u8 *rows)
{
	unsigned int row;
	u64 dots = 0;

	for (row = TEXTLCD_GLYPH_ROWS; row--;)
		dots = dots << HD_ROW_WIDTH | (rows[row] & HD_ROW_DOTS);

	return dots;
}

/**
 * struct textlcd_position - where the next character goes
 * @row: counted from 0
 * @column: is off the row while a wrap is pending, and while text that does not
 *	wrap runs on into the hidden cells. With TEXTLCD_ENTRY_SHIFT it is any
 *	cell of the controller's line.
 * @scroll_pending: @row is the last of the scrolling region, and the cursor has
 *	gone down to the new row that the next scroll will bring in there
 *
 * The charlcd dialect keeps larger values here, as the kernel's driver does.
 */
struct textlcd_position {
	int row;
	int column;
	bool scroll_pending;
};

/**
 * struct textlcd_saved_cursor - a position to come back to
 * @at: the position
 * @scrolls: &textlcd_screen.scrolls at the time. It tells whether a scroll that
 *	was pending has happened since.
 */
struct textlcd_saved_cursor {
	struct textlcd_position at;
	u32 scrolls;
};

/**
 * struct textlcd_private_cursor - what ESC [ ? 1048 h has saved for one writer
 * @cursor: the position
 * @wrap: whether long lines wrapped
 * @valid: something has been saved
 */
struct textlcd_private_cursor {
	struct textlcd_saved_cursor cursor;
	bool wrap;
	bool valid;
};

/**
 * struct textlcd_screen - all that a display should show, from which each frame is rendered
 * @base: in a layer, the display's own screen; otherwise NULL. Of a layer, only the cells
 *	and the cursor are shown.
 * @layers: the lowest of the layers over this screen, or NULL
 * @layer_serial: counts the layers that have been opened
 * @layout: the module's shape
 * @rom: its TEXTLCD_ROM_*
 * @contrast: its level, which the controller or else a PWM sets
 * @cells: the display RAM of its controllers, hidden cells included
 * @arrivals: the latest &textlcd_cell.arrival
 * @at: the cursor
 * @saved: the cursor as ESC 7 last saved it
 * @top: the first row of the scrolling region
 * @bottom: its last row
 * @scrolls: how often the text has scrolled up
 * @cursor: the cell where the cursor is drawn, or TEXTLCD_NO_CELL
 * @shift: how far the text is shifted to the left, modulo TEXTLCD_CELLS
 * @display: TEXTLCD_DISPLAY_* bits
 * @entry: TEXTLCD_ENTRY_* bits
 * @function: TEXTLCD_FUNCTION_* bits
 * @wrap: long lines wrap
 * @overflowed: a long line has run into the hidden cells since the last clear.
 *	They are then erased and scrolled with their row. Otherwise they are left
 *	to the program that wrote them by address.
 * @greeting: it holds the greeting, which the first change clears
 * @user_slots: a bit for each slot that the user has defined
 * @user_rows: the user's glyphs, laid out as in CGRAM
 * @loaded: the dots that textlcd_render() has last given each slot; 0 for none
 * @wants: TEXTLCD_WANT_* bits, for the owner to act on and clear
 */
struct textlcd_screen {
	struct textlcd_screen *base;
	struct textlcd_overlay *layers;
	u64 layer_serial;
	struct textlcd_layout layout;
	unsigned int rom;
	u8 contrast;

	struct textlcd_cell cells[TEXTLCD_MAX_CELLS];
	u32 arrivals;

	struct textlcd_position at;
	struct textlcd_saved_cursor saved;
	int top;
	int bottom;
	u32 scrolls;
	int cursor;
	u8 shift;
	u8 display;
	u8 entry;
	u8 function;
	bool wrap;
	bool overflowed;
	bool greeting;

	u8 user_slots;
	u8 user_rows[HD_CGRAM_SIZE];
	u64 loaded[TEXTLCD_MAX_CHIPS][TEXTLCD_SLOTS];

	unsigned int wants;
};

/* The screen that has the light, the glyph slots, the shift and the switches. */
static inline struct textlcd_screen *textlcd_screen_base(struct textlcd_screen *screen)
{
	return screen->base ?: screen;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_layout *layout,
			 unsigned int rom);
void textlcd_screen_reset_modes(struct textlcd_screen *screen);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
struct textlcd_screen *textlcd_screen_edit(struct textlcd_screen *screen);
void textlcd_screen_home(struct textlcd_screen *screen);

struct textlcd_position textlcd_screen_position(const struct textlcd_screen *screen);
void textlcd_screen_move_to(struct textlcd_screen *screen, int row, int column);
void textlcd_screen_move_by(struct textlcd_screen *screen, int rows, int columns);
void textlcd_screen_set_column(struct textlcd_screen *screen, int column);
struct textlcd_saved_cursor textlcd_screen_save(const struct textlcd_screen *screen);
void textlcd_screen_restore_cursor(struct textlcd_screen *screen,
				   struct textlcd_saved_cursor saved);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_tab(struct textlcd_screen *screen);
void textlcd_screen_down(struct textlcd_screen *screen);
void textlcd_screen_up(struct textlcd_screen *screen);
void textlcd_screen_set_region(struct textlcd_screen *screen, int top, int bottom);

void textlcd_screen_set_cell(struct textlcd_screen *screen, unsigned int cell, u32 ch);
int textlcd_screen_put(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_put_picture(struct textlcd_screen *screen, const u8 *rows);
void textlcd_screen_erase(struct textlcd_screen *screen, int from, int to);
void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to);

void textlcd_screen_shift(struct textlcd_screen *screen, int right);
void textlcd_screen_set_entry(struct textlcd_screen *screen, u8 entry);
bool textlcd_screen_can_set_function(const struct textlcd_screen *screen, u8 function);
void textlcd_screen_set_function(struct textlcd_screen *screen, u8 function);
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count);
void textlcd_screen_release(struct textlcd_screen *screen, unsigned int slot);
void textlcd_screen_want(struct textlcd_screen *screen, unsigned int want);

#endif
