// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl scroll. */
#include "follow.h"

/* With a short --delay, the rest at the start is no longer than this many steps. */
#define REST_STEPS	5

#define ENDLESS		(-1)

/**
 * struct marquee - a text that runs through a row
 * @cells: the text
 * @delay: between two steps
 * @step: how many cells the text has moved to the left
 * @rounds: how many are left to go, or ENDLESS
 * @due: when the next step is, or NEVER
 */
struct marquee {
	struct text cells;
	long delay;
	long step;
	long rounds;
	int64_t due;
};

static bool fits(const struct marquee *marquee, struct textlcd_field field)
{
	return marquee->cells.length <= (size_t)field.width;
}

static void draw(struct call *call, const struct marquee *marquee)
{
	struct textlcd_field field = get_field(call, 1);
	u32 cells[TEXTLCD_CELLS];

	field.height = 1;
	compose_marquee(cells, field, marquee->cells, marquee->step);
	fill_field(call, field, cells);
}

/* A text that fits stands still, for as long as its rounds would have taken. */
static void plan_step(struct call *call, struct marquee *marquee, int64_t last)
{
	long rest = max(marquee->delay, min(SCROLL_REST_MS, REST_STEPS * marquee->delay));
	struct textlcd_field field = get_field(call, 1);

	if (!marquee->rounds || (fits(marquee, field) && marquee->rounds == ENDLESS))
		marquee->due = NEVER;
	else if (fits(marquee, field))
		marquee->due = last + rest + (int64_t)marquee->delay *
			       (marquee_steps(marquee->cells, field.width) - 1);
	else
		marquee->due = next_tick(last, marquee->step ? marquee->delay : rest);
}

/* Draw the text where it is now, and go on from there. */
static void resume(struct call *call, struct marquee *marquee)
{
	int64_t now = now_ms();

	draw(call, marquee);
	plan_step(call, marquee, now);
}

static void take_step(struct call *call, struct marquee *marquee)
{
	struct textlcd_field field = get_field(call, 1);

	if (fits(marquee, field) || ++marquee->step >= marquee_steps(marquee->cells, field.width)) {
		marquee->step = 0;
		if (marquee->rounds > 0)
			marquee->rounds--;
	}
	draw(call, marquee);
	plan_step(call, marquee, marquee->due);
}

static void finish_rounds(struct call *call, struct marquee *marquee)
{
	while (marquee->rounds) {
		wait_for(call, NULL, 0, marquee->due);
		if (now_ms() >= marquee->due)
			take_step(call, marquee);
	}
}

/* Whether two texts start with the same @width cells, apart from the values of digits. */
static bool start_alike(struct text a, struct text b, size_t width)
{
	size_t i;

	for (i = 0; i < width; i++)
		if (a.chars[i] != b.chars[i] && !(is_digit(a.chars[i]) && is_digit(b.chars[i])))
			return false;

	return true;
}

/* A player may repeat its title each second with a new time, which must not restart the round. */
static void take_line(struct call *call, struct marquee *marquee, struct text line, long rounds)
{
	struct textlcd_field field = get_field(call, 1);
	struct text old = marquee->cells;
	bool was_moving = !fits(marquee, field);

	marquee->cells = expand_tabs(line, field.column, SIZE_MAX);
	if (was_moving && !fits(marquee, field) && start_alike(old, marquee->cells, field.width)) {
		if (marquee->step >= marquee_steps(marquee->cells, field.width))
			marquee->step = 0;
		draw(call, marquee);
	} else {
		marquee->step = 0;
		marquee->rounds = rounds;
		resume(call, marquee);
	}
	free(old.chars);
}

static void scroll_lines(struct call *call, struct marquee *marquee)
{
	long rounds = marquee->rounds;
	struct feed feed;

	open_feed(call, &feed, NULL);
	while (!feed.reader.ended) {
		if (await_line(call, &feed, marquee->due)) {
			take_line(call, marquee, trim_end(feed.line), rounds);
			pace_feed(&feed);
		}
		if (now_ms() >= marquee->due)
			take_step(call, marquee);
	}
	close_feed(&feed);

	/* Let the last line finish its round, so that it can be read and ends at its start. */
	if (fits(marquee, get_field(call, 1)))
		marquee->rounds = 0;
	else if (marquee->rounds == ENDLESS)
		marquee->rounds = 1;
}

/* Blanks at the end of the last line stay, since they widen the gap. Blank lines do not. */
static void start_text(struct call *call, struct marquee *marquee)
{
	struct text text = load_text(call, 0, ' ');
	size_t end = trim_end(text).length;

	while (end < text.length && text.chars[end] != '\n')
		end++;
	text.length = end;
	marquee->cells = lay_out(text, get_field(call, 1), CUT);
	free(text.chars);

	persist(call);
	resume(call, marquee);
}

void run_scroll(struct call *call)
{
	const struct options *options = &call->options;
	struct marquee marquee = {
		.delay = options->delay ? parse_number("--delay", options->delay, 0, DELAY_MAX_MS) :
					  SCROLL_DELAY_MS,
		.rounds = options->count ? parse_number("--count", options->count, 1, INT_MAX) :
					   ENDLESS,
		.due = NEVER,
	};

	open_display(call, true);
	get_field(call, 1);
	if (options->follow)
		scroll_lines(call, &marquee);
	else
		start_text(call, &marquee);
	finish_rounds(call, &marquee);
	free(marquee.cells.chars);
}
