// SPDX-License-Identifier: GPL-2.0-only
/* How a module's rows lie in its controllers' RAM. Plain C. */
#include "layout.h"

static bool rows_share_lines(const struct textlcd_layout *layout)
{
	return layout->rows > 2 && layout->chips == 1;
}

u32 textlcd_layout_default_stride(const struct textlcd_layout *layout)
{
	if (rows_share_lines(layout))
		return layout->columns;
	return max_t(u32, layout->columns, HD_LINE_CELLS);
}

enum textlcd_layout_fault textlcd_layout_fault(const struct textlcd_layout *layout)
{
	if (layout->rows < 1 || layout->rows > TEXTLCD_MAX_ROWS)
		return TEXTLCD_LAYOUT_BAD_ROWS;
	if (layout->columns < 1 ||
	    layout->columns > (layout->rows == 1 ? TEXTLCD_CELLS : HD_LINE_CELLS))
		return TEXTLCD_LAYOUT_BAD_COLUMNS;
	if ((layout->chips == 2 && layout->rows != TEXTLCD_MAX_ROWS) ||
	    (rows_share_lines(layout) && 2 * layout->columns > HD_LINE_CELLS))
		return TEXTLCD_LAYOUT_BAD_CHIPS;
	if (layout->split && (layout->rows != 1 || layout->columns % 2))
		return TEXTLCD_LAYOUT_BAD_SPLIT;
	if (rows_share_lines(layout) &&
	    (layout->stride < layout->columns || layout->stride + layout->columns > HD_LINE_CELLS))
		return TEXTLCD_LAYOUT_BAD_STRIDE;

	return TEXTLCD_LAYOUT_GOOD;
}

/* How many cells of a row's line lie beyond the glass, and belong to no other row. */
unsigned int textlcd_layout_hidden_cells(const struct textlcd_layout *layout, u8 function)
{
	if (rows_share_lines(layout))
		return 0;
	if (layout->split)
		return HD_LINE_CELLS - layout->columns / 2;
	return (layout->rows == 1 ? hd_line_cells(function) : HD_LINE_CELLS) - layout->columns;
}

/* Whether a place is on the controller's second line, which is dark in one-line mode. */
bool textlcd_layout_on_second_line(const struct textlcd_layout *layout, unsigned int row,
				   unsigned int column)
{
	if (layout->thirds)
		return false;

	return layout->split ? column >= layout->columns / 2 : row % 2;
}

/**
 * textlcd_layout_cell() - find the cell behind a place on the glass
 * @layout: the module
 * @function: its TEXTLCD_FUNCTION_* bits
 * @row: a row of the module
 * @column: any; past the glass are the hidden cells, and then the line's start
 * @shift: how far the text is shifted to the left
 *
 * Return: the cell, plus TEXTLCD_CELLS on the second controller.
 */
unsigned int textlcd_layout_cell(const struct textlcd_layout *layout, u8 function,
				 unsigned int row, unsigned int column, unsigned int shift)
{
	bool second = textlcd_layout_on_second_line(layout, row, column);
	unsigned int first = second ? HD_LINE_CELLS : 0;
	unsigned int chip = 0;

	if (second && layout->split)
		column -= layout->columns / 2;
	if (layout->thirds)
		column += row * layout->stride;
	else if (row >= 2 && layout->chips == 2)
		chip = 1;
	else if (row >= 2)
		column += layout->stride;

	column = (column + shift) % hd_line_cells(function);

	return chip * TEXTLCD_CELLS + (first + column) % TEXTLCD_CELLS;
}

/* The same for a place on the glass, but TEXTLCD_NO_CELL if that is dark. */
int textlcd_layout_shown_cell(const struct textlcd_layout *layout, u8 function, unsigned int row,
			      unsigned int column, unsigned int shift)
{
	if (!(function & TEXTLCD_FUNCTION_TWO_LINES) &&
	    textlcd_layout_on_second_line(layout, row, column))
		return TEXTLCD_NO_CELL;

	return textlcd_layout_cell(layout, function, row, column, shift);
}
