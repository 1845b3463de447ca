// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl scroll. */
#include "follow.h"

/* The liquid crystal takes up to 360 ms to change; faster text is a smear. */
#define SCROLL_DELAY_MS	"400"
/* Blanks between the end of scrolling text and its start. */
#define SCROLL_GAP	4

/* The text rests at its start so that the first word can be read, for the shorter of these. */
#define REST_MS		2000L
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

static bool fits(const struct marquee *marquee, struct field field)
{
	return marquee->cells.length <= (size_t)field.width;
}

static long steps_in_round(const struct marquee *marquee, struct field field)
{
	return max((long)marquee->cells.length + SCROLL_GAP, (long)field.width);
}

static void draw(struct call *call, const struct marquee *marquee)
{
	struct field field = get_field(call, 1);
	long first = fits(marquee, field) ? -indent(call, marquee->cells.length, field.width) :
					    marquee->step;
	long before_repeat = min(steps_in_round(marquee, field) - first, (long)field.width);
	struct frame frame;

	begin_frame(call, &frame, true);
	go_to(&frame, field.row, field.column);
	put_cells(frame.stream, marquee->cells, first, before_repeat);
	put_cells(frame.stream, marquee->cells, 0, field.width - before_repeat);
	end_frame(call, &frame);
}

/* A text that fits stands still, for as long as its rounds would have taken. */
static void plan_step(struct call *call, struct marquee *marquee, int64_t last)
{
	long rest = max(marquee->delay, min(REST_MS, REST_STEPS * marquee->delay));
	struct field field = get_field(call, 1);

	if (!marquee->rounds || (fits(marquee, field) && marquee->rounds == ENDLESS))
		marquee->due = NEVER;
	else if (fits(marquee, field))
		marquee->due = last + rest +
			       (int64_t)marquee->delay * (steps_in_round(marquee, field) - 1);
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
	struct field field = get_field(call, 1);

	if (fits(marquee, field) || ++marquee->step >= steps_in_round(marquee, field)) {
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
		if (call->redraw)
			resume(call, marquee);
		else if (now_ms() >= marquee->due)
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
	struct field field = get_field(call, 1);
	struct text old = marquee->cells;
	bool was_moving = !fits(marquee, field);

	marquee->cells = expand_tabs(line, field.column, SIZE_MAX);
	if (was_moving && !fits(marquee, field) && start_alike(old, marquee->cells, field.width)) {
		if (marquee->step >= steps_in_round(marquee, field))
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

	call->persistent = true;
	resume(call, marquee);
}

void run_scroll(struct call *call)
{
	const struct options *options = &call->options;
	struct marquee marquee = {
		.delay = parse_number("--delay", options->delay ?: SCROLL_DELAY_MS, 0,
				      DELAY_MAX_MS),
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
