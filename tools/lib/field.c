// SPDX-License-Identifier: GPL-2.0-only
/* Fields: checking them, and filling them with cells. */
#include "widgets.h"

static int fit_index(int *index, int count, const char *what)
{
	if (*index < -count || *index >= count)
		return fail(ERANGE, "there is no %s %d: the display has %d", what, *index, count);
	if (*index < 0)
		*index += count;

	return 0;
}

/* Make @field's place count from 0, and cut its size to @lcd. Return 0, or fail. */
int fit_field(const struct textlcd *lcd, struct textlcd_field *field, int least_rows)
{
	int columns = textlcd_columns(lcd), rows = textlcd_rows(lcd);

	if (fit_index(&field->row, rows, "row") || fit_index(&field->column, columns, "column"))
		return -1;
	if (field->width < 0 || field->height < 0 || (unsigned int)field->align > TEXTLCD_RIGHT)
		return fail(EINVAL, "there is no field of width %d, height %d and alignment %d",
			    field->width, field->height, field->align);

	field->width = min(field->width ?: INT_MAX, columns - field->column);
	field->height = min(field->height ?: INT_MAX, rows - field->row);
	if (field->height < least_rows)
		return fail(EINVAL, "this takes %d rows, and has %d", least_rows, field->height);

	return 0;
}

/* How many blanks go before @cells in a row of @field. */
int indent(struct textlcd_field field, size_t cells)
{
	int spare = field.width - min_t(size_t, cells, field.width);

	return field.align == TEXTLCD_RIGHT ? spare : field.align == TEXTLCD_CENTER ? spare / 2 : 0;
}

/* Copy @count of @cells, from @first on. Before and after the text are blanks. */
void copy_cells(u32 *to, struct text cells, long first, long count)
{
	for (; count--; first++)
		*to++ = first >= 0 && (size_t)first < cells.length ? cells.chars[first] : ' ';
}

void put_move(FILE *stream, int row, int column)
{
	fprintf(stream, "\e[%d;%dH", row + 1, column + 1);
}

void put_layer(FILE *stream, struct textlcd_layer place)
{
	fprintf(stream, "\e[LWx%uy%uw%uh%up%u;", place.column, place.row, place.columns, place.rows,
		place.priority);
}

/* Draw @cells, which fill @field row by row, and leave the cursor where it is. */
int draw_field(struct textlcd *lcd, struct textlcd_field field, u32 *cells)
{
	struct text text = { cells, field.height * field.width };
	struct textlcd *frame = textlcd_begin(lcd);
	int row;

	if (!frame)
		return -1;

	fputs(SAVE_CURSOR, frame->stream);
	for (row = 0; row < field.height; row++) {
		put_move(frame->stream, field.row + row, field.column);
		put_cells(frame->stream, text, row * field.width, field.width);
	}
	fputs(RESTORE_CURSOR, frame->stream);

	return textlcd_end(frame);
}
