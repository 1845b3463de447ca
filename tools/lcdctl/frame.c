// SPDX-License-Identifier: GPL-2.0-only
/* Where a command draws, and the frames that it sends there. */
#include "lcdctl.h"
#include "screen/render.h"

/* Unlike ESC 7 and ESC 8, these use a position that belongs to our open file. */
#define SAVE_CURSOR	"\e[?1048h"
#define RESTORE_CURSOR	"\e[?1048l"

/* Return the field that the options describe. It must be at least @rows high. */
struct field get_field(struct call *call, int rows)
{
	const struct options *options = &call->options;
	int columns = call->info.columns;
	struct field field;

	if (rows > (int)call->info.rows)
		errx(EXIT_FAILURE, "this takes %d rows, and the display has %u", rows,
		     call->info.rows);

	field.row = parse_number("--row", options->row ?: "0", 0, call->info.rows - rows);
	field.column = parse_number("--column", options->column ?: "0", 0, columns - 1);
	field.width = columns - field.column;
	if (options->width)
		field.width = parse_number("--width", options->width, 1, field.width);

	field.height = call->info.rows - field.row;
	if (options->height)
		field.height = min_t(int, field.height, parse_number("--height", options->height,
								     rows, TEXTLCD_MAX_ROWS));

	return field;
}

/* How many blanks --align puts before @cells in @width. */
int indent(const struct call *call, size_t cells, int width)
{
	const char *align = call->options.align ?: "left";
	int spare = width - min_t(size_t, cells, width);

	if (!strcmp(align, "left"))
		return 0;
	if (!strcmp(align, "center") || !strcmp(align, "centre"))
		return spare / 2;
	if (!strcmp(align, "right"))
		return spare;

	errx(EXIT_USAGE, "--align must be left, center or right, not '%s'", align);
}

/* A frame that is @placed uses go_to(), and leaves the cursor where it found it. */
void begin_frame(struct call *call, struct frame *frame, bool placed)
{
	if (speaks_charlcd(call))
		errx(EXIT_FAILURE, "%s is set to the charlcd dialect, which has no UTF-8. Write\n"
		     "'terminal' to its attribute 'dialect', in /sys/class/textlcd.", call->path);

	/* --clear wipes the text of other programs, so their cursor need not be kept. */
	frame->keeps_cursor = placed && !call->options.clear;
	frame->area = (struct field) { 0, 0, call->info.columns, call->info.rows };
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
	fprintf(frame->stream, "\e[%d;%dH", row + 1, column - frame->area.column + 1);
}

void send_frame(struct call *call, const struct frame *frame)
{
	size_t done;
	ssize_t count;

	for (done = 0; done < frame->size && call->fd >= 0; done += count) {
		count = write(call->fd, frame->bytes + done, frame->size - done);
		if (count < 0) {
			display_failed(call, errno);
			break;
		}
		call->trouble = 0;
	}
	call->redraw = false;
}

void end_frame(struct call *call, struct frame *frame)
{
	if (frame->keeps_cursor)
		fputs(RESTORE_CURSOR, frame->stream);
	if (fclose(frame->stream))
		err(EXIT_FAILURE, NULL);
	if (call->layered)
		add_layer(call, frame);

	send_frame(call, frame);
	/* --for counts from the first frame, since waiting for the text does not show it. */
	if (call->duration_ms && call->end_at == NEVER)
		call->end_at = now_ms() + call->duration_ms;
	free(call->last_frame.bytes);
	call->last_frame = *frame;
}

/* Draw @cells, which fill @field row by row, as one frame. */
void fill_field(struct call *call, struct field field, u32 *cells)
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

/*
 * Return the visible cells, or those @beneath the layers, as a new text, row by row, with a
 * blank after each row. It is empty while the display is unbound.
 */
struct text read_screen(struct call *call, bool beneath)
{
	u8 bytes[TEXTLCD_TEXT_SIZE];
	ssize_t size = beneath ? pread(call->fd, bytes, sizeof(bytes), TEXTLCD_BENEATH) : 0;
	struct text text, cells;

	/* A driver that has no layers has nothing at that offset. */
	if (!size)
		size = pread(call->fd, bytes, sizeof(bytes), 0);
	text = decode(bytes, max(size, 0), "UTF-8");
	cells = to_cells(text);
	free(text.chars);

	return cells;
}
