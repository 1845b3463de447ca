// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl log. */
#include "reader.h"
#include "screen/layout.h"
#include "screen/utf8.h"

/**
 * struct tail - the end of the log, which is enough to draw it again
 * @bytes: the last whole lines, and then the unfinished one
 * @size: how many bytes there are
 * @line_start: where the unfinished line starts
 * @lines: how many whole lines there are, up to TEXTLCD_MAX_ROWS
 * @returned: a CR has come, so further text replaces the unfinished line
 */
struct tail {
	char bytes[(TEXTLCD_MAX_ROWS + 1) * (LINE_BYTES_MAX + 1)];
	size_t size, line_start;
	int lines;
	bool returned;
};

static void end_line(struct tail *tail)
{
	size_t first;

	tail->bytes[tail->size++] = '\n';
	if (tail->lines < TEXTLCD_MAX_ROWS) {
		tail->lines++;
	} else {
		first = (char *)memchr(tail->bytes, '\n', tail->size) + 1 - tail->bytes;
		tail->size -= first;
		memmove(tail->bytes, tail->bytes + first, tail->size);
	}
	tail->line_start = tail->size;
}

static void append(struct tail *tail, const char *bytes, size_t size)
{
	for (; size--; bytes++) {
		if (*bytes == '\n') {
			end_line(tail);
		} else if (*bytes != '\r') {
			if (tail->returned)
				tail->size = tail->line_start;
			if (tail->size - tail->line_start < LINE_BYTES_MAX)
				tail->bytes[tail->size++] = *bytes;
		}
		tail->returned = *bytes == '\r';
	}
}

static void write_bytes(struct call *call, const char *bytes, size_t size)
{
	struct frame frame;

	begin_frame(call, &frame, false);
	fwrite(bytes, 1, size, frame.stream);
	end_frame(call, &frame);
}

/* Row @row of @field on a @screen from read_screen(). */
static struct text field_row(const struct call *call, struct text screen,
			     struct textlcd_field field, int row)
{
	size_t at = (field.row + row) * (call->info->columns + 1) + field.column;

	return (struct text) { screen.chars + min(at, screen.length),
			       at + field.width <= screen.length ? field.width : 0 };
}

/*
 * Add to what the field shows, as a write to the device would. The first lines go below
 * those of an earlier run, and lines that another program has cleared stay away.
 */
static void adopt_field(struct call *call, struct tail *tail, struct textlcd_field field)
{
	u8 bytes[TEXTLCD_UTF8_MAX];
	struct text screen;
	int row, rows = 0;
	size_t i;

	/* Any write removes the greeting, which is no part of a log. */
	if (!tail->size)
		write_bytes(call, "\e[m", strlen("\e[m"));
	screen = read_screen(call->lcd, true);
	for (row = 0; row < field.height; row++)
		if (trim_end(field_row(call, screen, field, row)).length)
			rows = row + 1;

	if (screen.length && (!rows || !tail->size)) {
		*tail = (struct tail) {};
		for (row = 0; row < rows; row++) {
			struct text cells = trim_end(field_row(call, screen, field, row));

			for (i = 0; i < cells.length; i++)
				append(tail, (char *)bytes,
				       textlcd_utf8_encode(bytes, cells.chars[i]));
			end_line(tail);
		}
	}
	free(screen.chars);
}

/* Put @row below the @used rows of @cells, and scroll those if they fill @field. */
static void add_row(u32 *cells, struct textlcd_field field, int *used, struct text row)
{
	if (*used == field.height)
		memmove(cells, cells + field.width, --*used * field.width * sizeof(*cells));

	cells += (*used)++ * field.width;
	copy_cells(cells, row, 0, field.width);
}

static void draw_tail(struct call *call, const struct tail *tail, struct textlcd_field field)
{
	enum long_lines long_lines = call->options.wrap ? WRAP_WORDS : WRAP_AT_EDGE;
	struct text text = decode(tail->bytes, tail->size, NULL), lines = text;
	u32 cells[TEXTLCD_MAX_CELLS];
	int number, used = 0;

	copy_cells(cells, (struct text) {}, 0, ARRAY_SIZE(cells));
	for (number = 0; lines.length; number++) {
		struct text line = lay_out(next_line(&lines), field, long_lines);
		struct text rest = trim_end(line);

		/* An unfinished line gets a row only once it has something to show. */
		if (!rest.length && number < tail->lines)
			add_row(cells, field, &used, rest);
		while (rest.length)
			add_row(cells, field, &used, next_row(&rest, field.width, long_lines));
		free(line.chars);
	}
	free(text.chars);
	fill_field(call, field, cells);
}

/* The display has only one scrolling region and one cursor, so a field is scrolled here. */
static void log_in_field(struct call *call, struct tail *tail, const struct reader *reader)
{
	if (!call->layered)
		adopt_field(call, tail, get_field(call, 1));
	append(tail, reader->bytes, reader->size);
	draw_tail(call, tail, get_field(call, 1));
}

void run_log(struct call *call)
{
	const struct options *options = &call->options;
	bool placed = options->row || options->column || options->width || options->height ||
		      options->wrap || call->layered;
	struct tail tail = {};
	struct reader reader;

	open_display(call, true);
	get_field(call, 1);
	open_input(&reader, options);
	persist(call);

	while (!reader.ended) {
		struct pollfd input = { .fd = reader.fd, .events = POLLIN };

		wait_for(call, &input, 1, NEVER);
		reader.size = 0;
		if (input.revents)
			read_more(&reader);
		if (!reader.size)
			continue;

		/* Without a place, the driver lays the text out, and scrolls it. */
		if (placed)
			log_in_field(call, &tail, &reader);
		else
			write_bytes(call, reader.bytes, reader.size);
	}
	close_reader(&reader);
}
