/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal: turns one writer's bytes into edits of the screen. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "ansi.h"
#include "lcd_escape.h"
#include "screen/screen.h"
#include "screen/shaper.h"
#include "screen/utf8.h"

enum textlcd_dialect {
	TEXTLCD_DIALECT_TERMINAL,
	TEXTLCD_DIALECT_CHARLCD,
	TEXTLCD_DIALECTS
};

extern const char *const textlcd_dialect_names[TEXTLCD_DIALECTS];

enum textlcd_terminal_state {
	TEXTLCD_STATE_START,		/* nothing has been written */
	TEXTLCD_STATE_MARK,		/* one byte, which may start a UTF-16 mark */
	TEXTLCD_STATE_UTF16,		/* it did; nothing more is taken */
	TEXTLCD_STATE_TEXT,
	TEXTLCD_STATE_ESCAPE,		/* after ESC */
	TEXTLCD_STATE_INTERMEDIATE,	/* after ESC ( and the like */
	TEXTLCD_STATE_CSI,		/* after ESC [ */
	TEXTLCD_STATE_LCD_ESCAPE,	/* after ESC [ L */
	TEXTLCD_STATE_OSC,		/* just after ESC ] */
	TEXTLCD_STATE_PALETTE,		/* after ESC ] P */
	TEXTLCD_STATE_STRING,		/* in a title or another string */
};

/**
 * struct textlcd_terminal - the state that belongs to one writer
 * @layer: room for the writer's layer, or NULL if it may not have one
 * @dialect: the dialect that the other fields were filled in under
 * @state: where in an escape sequence the writer is
 * @utf8: an unfinished character
 * @shaper: the character just written, which the next one may attach to
 * @last_cell: where that is, or TEXTLCD_NO_CELL if it was clipped
 * @saved: the cursor that this writer has saved for itself, beneath the layers
 * @first_byte: for TEXTLCD_STATE_MARK
 * @csi: for TEXTLCD_STATE_CSI
 * @lcd_escape: for TEXTLCD_STATE_LCD_ESCAPE
 * @digits: for TEXTLCD_STATE_PALETTE, how many are still to come
 *
 * It starts as all zeroes, apart from @layer.
 */
struct textlcd_terminal {
	struct textlcd_overlay *layer;
	enum textlcd_dialect dialect;
	enum textlcd_terminal_state state;
	struct textlcd_utf8 utf8;
	struct textlcd_shaper shaper;
	int last_cell;
	struct textlcd_private_cursor saved;
	union {
		u8 first_byte;
		struct textlcd_csi csi;
		struct textlcd_lcd_escape lcd_escape;
		unsigned int digits;
	};
};

int textlcd_terminal_admit(struct textlcd_terminal *term, enum textlcd_dialect dialect,
			   const u8 *bytes, size_t count);
int textlcd_terminal_write(struct textlcd_terminal *term, struct textlcd_screen *base,
			   enum textlcd_dialect dialect, const u8 *bytes, size_t count);
bool textlcd_terminal_flush(struct textlcd_terminal *term, struct textlcd_screen *base);
void textlcd_terminal_print(struct textlcd_screen *screen, const char *text);

#endif
