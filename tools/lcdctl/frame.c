// SPDX-License-Identifier: GPL-2.0-only
/* Where a command draws, and the frames that it sends there. */
#include "lcdctl.h"

enum textlcd_align parse_align(const struct options *options)
{
	const char *align = options->align ?: "left";

	if (!strcmp(align, "left"))
		return TEXTLCD_LEFT;
	if (!strcmp(align, "center") || !strcmp(align, "centre"))
		return TEXTLCD_CENTER;
	if (!strcmp(align, "right"))
		return TEXTLCD_RIGHT;

	errx(EXIT_USAGE, "--align must be left, center or right, not '%s'", align);
}

/* Return the field that the options describe. It must be at least @rows high. */
struct textlcd_field get_field(struct call *call, int rows)
{
	const struct options *options = &call->options;
	struct textlcd_field field = { .align = parse_align(options) };
	int columns = call->info->columns;

	if (rows > (int)call->info->rows)
		errx(EXIT_FAILURE, "this takes %d rows, and the display has %u", rows,
		     call->info->rows);

	field.row = parse_number("--row", options->row ?: "0", 0, call->info->rows - rows);
	field.column = parse_number("--column", options->column ?: "0", 0, columns - 1);
	field.width = columns - field.column;
	if (options->width)
		field.width = parse_number("--width", options->width, 1, field.width);

	field.height = call->info->rows - field.row;
	if (options->height)
		field.height = min_t(int, field.height, parse_number("--height", options->height,
								     rows, TEXTLCD_MAX_ROWS));

	return field;
}

/* A frame that is @placed uses go_to(), and leaves the cursor where it found it. */
void begin_frame(struct call *call, struct frame *frame, bool placed)
{
	if (speaks_charlcd(call))
		errx(EXIT_FAILURE, "%s is set to the charlcd dialect, which has no UTF-8. Write\n"
		     "'terminal' to its attribute 'dialect', in /sys/class/textlcd.",
		     textlcd_path(call->lcd));

	/* --clear wipes the text of other programs, so their cursor need not be kept. */
	frame->keeps_cursor = placed && !call->options.clear;
	frame->area = (struct textlcd_field) { 0, 0, call->info->columns, call->info->rows };
	/* The layer grows to the rows that go_to() reaches. */
	if (call->layered && frame->keeps_cursor) {
		frame->area = get_field(call, 1);
		frame->area.height = 1;
	}

	frame->stream = open_memstream(&frame->bytes, &frame->size);
	if (!frame->stream)
		err(EXIT_FAILURE, NULL);
	if (call->options.clear)
		putc('\f', frame->stream);
	if (frame->keeps_cursor)
		fputs(SAVE_CURSOR, frame->stream);
}

void go_to(struct frame *frame, int row, int column)
{
	row -= frame->area.row;
	frame->area.height = max(frame->area.height, row + 1);
	put_move(frame->stream, row, column - frame->area.column);
}

void end_frame(struct call *call, struct frame *frame)
{
	if (frame->keeps_cursor)
		fputs(RESTORE_CURSOR, frame->stream);
	if (fclose(frame->stream))
		err(EXIT_FAILURE, NULL);
	if (call->layered)
		add_layer(call, frame);

	if (send_text(call->lcd, frame->bytes, frame->size))
		display_failed();
	free(frame->bytes);
	watch_display(call);

	/* --for counts from the first frame, since waiting for the text does not show it. */
	if (call->duration_ms && call->end_at == NEVER)
		call->end_at = now_ms() + call->duration_ms;
}

/* Draw @cells, which fill @field row by row, as one frame. */
void fill_field(struct call *call, struct textlcd_field field, u32 *cells)
{
	struct text text = { cells, field.height * field.width };
	struct frame frame;
	int row;

	begin_frame(call, &frame, true);
	for (row = 0; row < field.height; row++) {
		go_to(&frame, field.row + row, field.column);
		put_cells(frame.stream, text, row * field.width, field.width);
	}
	end_frame(call, &frame);
}
