/* SPDX-License-Identifier: GPL-2.0-only */
/* How a module's rows lie in its controllers' RAM. */
#ifndef TEXTLCD_LAYOUT_H
#define TEXTLCD_LAYOUT_H

#include "glass/hd44780.h"

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	(TEXTLCD_MAX_CHIPS * TEXTLCD_CELLS)

/**
 * struct textlcd_layout - the shape of a module
 * @columns: visible characters in a row
 * @rows: visible rows
 * @chips: controllers; with two, each has two rows
 * @stride: the binding's internal-buffer-width. With one controller, rows 2 and
 *	3 start this far into the lines of rows 0 and 1.
 * @split: the only row has its right half on the controller's second line
 * @thirds: its three rows follow each other on one line, @stride cells apart
 * @no_tall_font: its controller has none
 * @absent_slots: a bit for each glyph slot that it lacks
 */
struct textlcd_layout {
	u32 columns;
	u32 rows;
	u32 chips;
	u32 stride;
	bool split;
	bool thirds;
	bool no_tall_font;
	u8 absent_slots;
};

/* Which member of a layout is invalid. */
enum textlcd_layout_fault {
	TEXTLCD_LAYOUT_GOOD,
	TEXTLCD_LAYOUT_BAD_ROWS,
	TEXTLCD_LAYOUT_BAD_COLUMNS,
	TEXTLCD_LAYOUT_BAD_CHIPS,
	TEXTLCD_LAYOUT_BAD_SPLIT,
	TEXTLCD_LAYOUT_BAD_STRIDE,
};

/* The TEXTLCD_FUNCTION_* bits that light all of the glass. */
static inline u8 textlcd_layout_function(const struct textlcd_layout *layout)
{
	if (layout->thirds)
		return 0;

	return layout->rows > 1 || layout->split ? TEXTLCD_FUNCTION_TWO_LINES : 0;
}

u32 textlcd_layout_default_stride(const struct textlcd_layout *layout);
enum textlcd_layout_fault textlcd_layout_fault(const struct textlcd_layout *layout);
unsigned int textlcd_layout_hidden_cells(const struct textlcd_layout *layout, u8 function);
bool textlcd_layout_on_second_line(const struct textlcd_layout *layout, unsigned int row,
				   unsigned int column);
unsigned int textlcd_layout_cell(const struct textlcd_layout *layout, u8 function,
				 unsigned int row, unsigned int column, unsigned int shift);
int textlcd_layout_shown_cell(const struct textlcd_layout *layout, u8 function, unsigned int row,
			      unsigned int column, unsigned int shift);

#endif
