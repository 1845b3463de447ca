// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar and big. Both are text in the driver's font, and take none of the user's slots. */
#include <math.h>

#include "lcdctl.h"

/* By how many of a cell's five columns of dots are lit. */
static const char *const bar_cells[] = { " ", "▏", "▍", "▌", "▊", "█" };

#define DOTS	5

/* A full block, a bar at the top, one at the bottom, and both. */
#define F	"█"
#define T	"\U0001fb82"
#define B	"▂"
#define X	"〓"

static const struct shape {
	char ch;
	int width;
	const char *rows[2];
} shapes[] = {
	{ '0', 3, { F T F, F B F } },
	{ '1', 3, { T F " ", B F B } },
	{ '2', 3, { X X F, F B B } },
	{ '3', 3, { X X F, B B F } },
	{ '4', 3, { F B F, "  " F } },
	{ '5', 3, { F X X, B B F } },
	{ '6', 3, { F X X, F B F } },
	{ '7', 3, { T T F, "  " F } },
	{ '8', 3, { F X F, F B F } },
	{ '9', 3, { F X F, B B F } },
	{ '-', 2, { B B, "  " } },
	{ ':', 1, { "•", "•" } },
	{ '.', 1, { " ", B } },
	{ ' ', 1, { " ", " " } },
};

static double parse_value(const char *what, const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *end || !isfinite(value))
		errx(EXIT_USAGE, "%s must be a number such as 42 or 0.5, not '%s'", what, text);

	return value;
}

void run_bar(struct call *call)
{
	double full = parse_value("--max", call->options.max ?: "100");
	double value = parse_value("the value", call->words[0]);
	struct frame frame;
	struct field field;
	int cell, dots;

	if (full <= 0)
		errx(EXIT_USAGE, "--max must be more than 0");

	open_display(call, true);
	field = get_field(call, 1);
	dots = clamp(value / full, 0.0, 1.0) * field.width * DOTS + 0.5;

	begin_frame(call, &frame);
	go_to(&frame, field.row, field.column);
	for (cell = 0; cell < field.width; cell++)
		fputs(bar_cells[clamp(dots - cell * DOTS, 0, DOTS)], frame.stream);
	end_frame(call, &frame);
}

static const struct shape *shape_of(char ch)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++)
		if (shapes[i].ch == ch)
			return &shapes[i];

	errx(EXIT_USAGE, "big can draw only digits, blanks, and - : .");
}

/* Two digits need a blank between them; the other shapes part them by themselves. */
static bool needs_gap(const char *ch)
{
	return (isdigit(ch[0]) || ch[0] == '-') && isdigit(ch[1]);
}

void run_big(struct call *call)
{
	int row, before, width = 0;
	struct frame frame;
	struct field field;
	const char *ch;

	for (ch = call->words[0]; *ch; ch++)
		width += shape_of(*ch)->width + needs_gap(ch);

	open_display(call, true);
	field = get_field(call, 2);
	if (width > field.width)
		errx(EXIT_FAILURE, "'%s' takes %d columns, and there are %d", call->words[0], width,
		     field.width);
	before = indent(call, width, field.width);

	begin_frame(call, &frame);
	for (row = 0; row < 2; row++) {
		go_to(&frame, field.row + row, field.column);
		fprintf(frame.stream, "%*s", before, "");
		for (ch = call->words[0]; *ch; ch++)
			fprintf(frame.stream, "%s%*s", shape_of(*ch)->rows[row], needs_gap(ch), "");
		fprintf(frame.stream, "%*s", field.width - before - width, "");
	}
	end_frame(call, &frame);
}
