// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big. */
#include "follow.h"
#include "shapes.h"

/* Return whether @line was drawn large. If not, say why, once. */
static bool draw_reading(struct call *call, struct text line)
{
	struct textlcd_field field = get_field(call, LOW_ROWS);
	u32 cells[TEXTLCD_MAX_CELLS];
	bool small;

	field.height = call->options.height && field.height == HIGH_ROWS ? HIGH_ROWS : LOW_ROWS;
	small = compose_big(cells, call->lcd, field, line, call->options.clear);
	if (small)
		warn_once("%s", textlcd_error());
	fill_field(call, field, cells);

	return !small;
}

static void draw_line(struct call *call, struct text line)
{
	draw_reading(call, line);
}

static const char *check_line(struct text line)
{
	return check_reading(line, true);
}

static void draw_operand(struct call *call)
{
	struct text text = word_to_cells(call->words[0]);
	const char *fault = check_reading(text, false);

	if (fault)
		errx(EXIT_USAGE, "%s", fault);

	open_display(call, true);
	call->failed = !draw_reading(call, text);
	free(text.chars);
}

void run_big(struct call *call)
{
	if (!call->options.follow) {
		draw_operand(call);
		return;
	}

	open_display(call, true);
	get_field(call, LOW_ROWS);
	follow(call, check_line, draw_line);
}
