// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print. */
#include "follow.h"
#include "screen/shaper.h"

static bool is_placed(const struct options *options)
{
	return options->row || options->column || options->width || options->height ||
	       options->align;
}

static void print_placed(struct call *call, struct text text)
{
	const struct options *options = &call->options;
	struct placing placing = {
		.long_lines = CUT,
		.pad = options->align || options->width || options->height || !options->column,
		.must_fit = true,
	};

	if (options->wrap)
		placing = replacing(call, WRAP_WORDS);
	while (text.length && text.chars[text.length - 1] == '\n')
		text.length--;
	place_text(call, text, &placing);
}

/*
 * Cut the blanks at the end of @line if they would spill into another row. If they pad
 * it to a whole number of rows, they are meant to wipe those rows, and so they stay.
 */
static struct text without_overhang(struct text line, size_t columns)
{
	struct text seen = trim_end(line);
	size_t i, cells, room, blanks = line.length - seen.length;

	/* After a control, such as an escape or a tab, the column is not known. */
	for (i = 0; i < seen.length; i++)
		if (seen.chars[i] >= TEXTLCD_SLOTS && seen.chars[i] < ' ')
			return line;

	cells = textlcd_shape_text(seen.chars, seen.length, NULL);
	room = cells ? columns - 1 - (cells - 1) % columns : columns;
	if (blanks > room && (cells + blanks) % columns)
		line.length = seen.length + room;

	return line;
}

/* White space that nobody sees in an editor must not scroll the text away. */
static void print_at_cursor(struct call *call, struct text text)
{
	/* The length of the white space at the end. Whole lines in it are left out. */
	size_t blank_end = text.length - trim_end(text).length;
	struct frame frame;
	bool first = true;

	begin_frame(call, &frame, false);
	do {
		size_t length = text.length;
		struct text line = next_line(&text);
		bool newline = line.length < length;

		/* A text without a newline keeps its blanks, since more may follow on its row. */
		if (newline || !first)
			line = without_overhang(line, call->info->columns);
		first = false;
		put_cells(frame.stream, line, 0, line.length);
		if (newline)
			putc('\n', frame.stream);
	} while (text.length > blank_end);
	end_frame(call, &frame);
}

/* If the options name no place, a long line wraps over the whole screen. */
static void print_line(struct call *call, struct text cells)
{
	struct placing placing = replacing(call, is_placed(&call->options) ? CUT : WRAP_AT_EDGE);

	place_text(call, cells, &placing);
}

void run_print(struct call *call)
{
	struct text text;

	open_display(call, true);
	/* A wrong place is reported before any wait for input. */
	get_field(call, 1);
	if (call->options.follow) {
		follow(call, NULL, print_line);
		return;
	}

	text = load_text(call, 0, ' ');
	if (is_placed(&call->options) || call->options.wrap)
		print_placed(call, text);
	else
		print_at_cursor(call, text);
	free(text.chars);
}
