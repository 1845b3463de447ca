/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as cells, and the widgets that are made of cells. lcdctl and the plug-in use these too. */
#ifndef WIDGETS_H
#define WIDGETS_H

#include "private.h"

/* Unlike ESC 7 and ESC 8, these use a position that belongs to our open file. */
#define SAVE_CURSOR	"\e[?1048h"
#define RESTORE_CURSOR	"\e[?1048l"

/* The width of a cell, in dots. */
#define DOTS		HD_ROW_WIDTH

#define NO_BREAK_SPACE		0xa0
/* DOS ended a text file with this. */
#define END_OF_FILE_MARK	0x1a

/* The liquid crystal takes up to 360 ms to change; faster text is a smear. */
#define SCROLL_DELAY_MS	400
/* A marquee rests at its start for this long, so that the first word can be read. */
#define SCROLL_REST_MS	2000

/* A text as Unicode code points, with no terminator. */
struct text {
	u32 *chars;
	size_t length;
};

/* What becomes of a line that is wider than its field. */
enum long_lines { CUT, WRAP_AT_EDGE, WRAP_WORDS };

/* Which of the font's glyphs compete with a drawing. Most letters give way to it. */
enum rivals { ALL_GLYPHS, SYMBOLS, DIGIT_PARTS };

/**
 * struct slot_use - what a glyph slot is used for
 * @slot: its number
 * @defined: the user has defined a glyph for it
 * @shows: whose glyph the screen shows with it
 */
struct slot_use {
	unsigned int slot;
	bool defined;
	enum { SHOWS_NOTHING, SHOWS_USER, SHOWS_FONT } shows;
};

/* text.c: a new text has no @chars if memory has run out, and the caller frees them. */
extern void (*on_no_memory)(void);

struct text new_text(size_t room);
struct text decode_utf8(const char *string);
struct text shape_text(struct text line);
struct text expand_tabs(struct text cells, int column, size_t width);
struct text read_screen(struct textlcd *lcd, bool beneath);
struct text next_line(struct text *rest);
struct text next_row(struct text *cells, size_t width, enum long_lines long_lines);
bool is_blank(u32 ch);
bool is_digit(u32 ch);
bool is_letter(u32 ch);
struct text trim_end(struct text text);
struct text trim_start(struct text text);
void put_char(FILE *stream, u32 ch);
void put_cells(FILE *stream, struct text cells, long first, long count);

/* reading.c */
struct text to_reading(struct text cells);

/* handle.c */
struct textlcd_field on_glass(const struct textlcd *lcd, struct textlcd_field field);

/* field.c */
int fit_field(const struct textlcd *lcd, struct textlcd_field *field, int least_rows);
int indent(struct textlcd_field field, size_t cells);
void copy_cells(u32 *to, struct text cells, long first, long count);
void put_move(FILE *stream, int row, int column);
void put_layer(FILE *stream, struct textlcd_layer place);
int draw_field(struct textlcd *lcd, struct textlcd_field field, u32 *cells);

/* widgets.c */
int64_t now_ms(void);
u32 bar_cell(int dots);
void compose_bar(u32 *cells, int width, double part);
long marquee_steps(struct text text, int width);
void compose_marquee(u32 *cells, struct textlcd_field field, struct text text, long step);

/* big.c */
const char *check_reading(struct text line, bool stream);
int compose_big(u32 *cells, struct textlcd *lcd, struct textlcd_field field, struct text line,
		bool cleared);

/* slots.c */
u8 usable_slots(const struct textlcd_info *info, u32 function);
u8 slot_bit(const struct textlcd_info *info, u32 function, u8 code);
int check_slots(struct textlcd *lcd, struct textlcd_field field, const u32 *cells,
		enum rivals rivals, bool cleared);
int survey_slots(struct textlcd *lcd, struct slot_use uses[TEXTLCD_SLOTS]);

#endif
