// SPDX-License-Identifier: GPL-2.0-only
/* Laying lines of text out in a field, as print, watch and log do. */
#include "lcdctl.h"

/* Return the cells that @line takes in @field, as a new text. This overwrites @line. */
struct text lay_out(struct text line, struct textlcd_field field, enum long_lines long_lines)
{
	struct text cells = to_cells(line);
	struct text wide = expand_tabs(cells, field.column,
				       long_lines == CUT ? SIZE_MAX : (size_t)field.width);

	free(cells.chars);

	return wide;
}

/**
 * place_text() - draw lines of text in the field that the options give, as one frame
 * @call: the call
 * @text: the lines, which are overwritten
 * @placing: how
 *
 * Rows that an earlier text of this call has used, and this one does not, are blanked.
 */
void place_text(struct call *call, struct text text, const struct placing *placing)
{
	struct textlcd_field field = get_field(call, 1);
	struct frame frame;
	int row = 0;

	if (placing->whole_field || call->options.height)
		call->rows_used = field.height;

	begin_frame(call, &frame, true);
	do {
		struct text line = lay_out(next_line(&text), field, placing->long_lines);
		struct text rest = line;

		do {
			struct text cells = next_row(&rest, field.width, placing->long_lines);

			go_to(&frame, field.row + row++, field.column);
			put_cells(frame.stream, cells, -indent(field, cells.length),
				  placing->pad ? (size_t)field.width : cells.length);
		} while (rest.length && row < field.height);
		free(line.chars);
	} while (text.length && row < field.height);

	if (placing->must_fit && trim_end(text).length)
		errx(EXIT_FAILURE, "the text has more than the %d lines that fit from row %d;\n"
		     "--wrap would keep its start", field.height, field.row);

	call->rows_used = max(call->rows_used, row);
	for (; row < min(call->rows_used, field.height); row++) {
		go_to(&frame, field.row + row, field.column);
		fprintf(frame.stream, "%*s", field.width, "");
	}
	end_frame(call, &frame);
}

/*
 * Return how to place a text that replaces the last one. If the options name no place,
 * it replaces the whole screen. Otherwise it replaces only the rows used so far.
 */
struct placing replacing(const struct call *call, enum long_lines long_lines)
{
	const struct options *options = &call->options;

	return (struct placing) {
		.long_lines = options->wrap ? WRAP_WORDS : long_lines,
		.pad = true,
		.whole_field = !options->row && !options->column && !options->width,
	};
}
