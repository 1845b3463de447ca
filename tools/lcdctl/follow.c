// SPDX-License-Identifier: GPL-2.0-only
/* --follow: the newest line of a stream. */
#include "follow.h"

/*
 * After a frame, input is read but not drawn for this long. The pause leaves the bus
 * to other programs, and is well within the 130 ms that the liquid crystal takes.
 */
#define FRAME_GAP_MS	50

/*
 * How long the input must be quiet before an unfinished line is shown. A progress
 * meter writes each update at once. Any other line may be coming in slow pieces.
 */
#define METER_QUIET_MS	50
#define QUIET_MS	300

/* The display must be open. From here on the call outlives its failures. */
void open_feed(struct call *call, struct feed *feed, const char *(*check)(struct text cells))
{
	*feed = (struct feed) { .check = check, .quiet_at = NEVER };
	open_input(&feed->reader, &call->options);
	persist(call);
}

/* If the last line was skipped, the display is out of date, and so the program fails. */
void close_feed(struct feed *feed)
{
	close_reader(&feed->reader);
	free(feed->line.chars);
	if (feed->skipped_last)
		exit(EXIT_FAILURE);
}

static void end_line(struct feed *feed)
{
	feed->lines[feed->size++] = '\n';
	feed->whole_size = feed->size;
}

/* Add what was read to the unfinished line. A CR alone ends a line too. */
static void split_lines(struct feed *feed)
{
	size_t i;

	feed->size -= feed->whole_size;
	memmove(feed->lines, feed->lines + feed->whole_size, feed->size);
	feed->whole_size = 0;

	for (i = 0; i < feed->reader.size; i++) {
		char byte = feed->reader.bytes[i];

		if (byte == '\r') {
			if (feed->size > feed->whole_size) {
				end_line(feed);
				feed->after_return = true;
			}
			feed->is_meter = true;
			continue;
		}

		if (byte != '\n')
			feed->lines[feed->size++] = byte;
		else if (!feed->after_return)
			end_line(feed);
		feed->is_meter &= byte != '\n';
		feed->after_return = false;
	}
}

static void replace_line(struct feed *feed, struct text cells)
{
	free(feed->line.chars);
	feed->line = cells;
	feed->fresh = true;
}

enum outcome { TAKEN, BLANK, SKIPPED };

/* A line that is not @final may yet become a good one, so it is skipped in silence. */
static enum outcome take_line(struct feed *feed, const char *bytes, size_t size, bool final)
{
	struct text text = decode(bytes, size, NULL), cells = to_cells(text);
	const char *fault = feed->check ? feed->check(cells) : NULL;
	bool blank = !trim_end(cells).length;

	free(text.chars);
	if (fault && !blank && final)
		warn_once("skipping '%.*s' and any further such lines: %s",
			  (int)min_t(size_t, size, TEXTLCD_CELLS), bytes, fault);
	if (fault || blank) {
		free(cells.chars);
		return blank ? BLANK : SKIPPED;
	}
	replace_line(feed, cells);

	return TAKEN;
}

/* Going backwards spares the work of decoding the lines that a later one replaces. */
static void take_newest_line(struct feed *feed)
{
	const char *lines = feed->lines, *end = lines + feed->whole_size;
	enum outcome outcome = BLANK, newest = BLANK;

	while (end > lines && outcome != TAKEN) {
		const char *newline = memrchr(lines, '\n', end - 1 - lines);
		const char *start = newline ? newline + 1 : lines;

		outcome = take_line(feed, start, end - 1 - start, true);
		if (newest == BLANK)
			newest = outcome;
		end = start;
	}

	/*
	 * A blank line that comes together with text only ends that text, as in many
	 * files. One that comes later clears, unless a number is expected.
	 */
	if (newest != BLANK)
		feed->skipped_last = newest == SKIPPED;
	else if (feed->whole_size && !feed->check && !feed->fresh && now_ms() >= feed->not_before)
		replace_line(feed, new_text(0));
}

static void take_unfinished_line(struct feed *feed)
{
	enum outcome outcome = take_line(feed, feed->lines + feed->whole_size,
					 feed->size - feed->whole_size, feed->reader.ended);

	if (outcome != BLANK)
		feed->skipped_last = outcome == SKIPPED;
	feed->quiet_at = NEVER;
}

static void take_input(struct feed *feed)
{
	read_more(&feed->reader);
	split_lines(feed);
	take_newest_line(feed);

	if (feed->size == feed->whole_size)
		feed->quiet_at = NEVER;
	else if (feed->reader.ended)
		take_unfinished_line(feed);
	else
		feed->quiet_at = now_ms() + (feed->is_meter ? METER_QUIET_MS : QUIET_MS);
}

/**
 * await_line() - wait until there is something to draw
 * @call: the call
 * @feed: the feed
 * @deadline: when to stop waiting, or NEVER
 *
 * Return: true if @feed->line is new; false at @deadline, or if the stream has ended.
 */
bool await_line(struct call *call, struct feed *feed, int64_t deadline)
{
	struct pollfd input = { .fd = feed->reader.fd, .events = POLLIN };

	while (!feed->reader.ended) {
		int64_t wake = min(deadline, feed->quiet_at);

		wait_for(call, &input, 1, feed->fresh ? min(wake, feed->not_before) : wake);
		if (input.revents)
			take_input(feed);
		else if (now_ms() >= feed->quiet_at)
			take_unfinished_line(feed);

		if (feed->fresh && (feed->reader.ended || now_ms() >= feed->not_before)) {
			feed->fresh = false;
			return true;
		}
		if (now_ms() >= deadline)
			break;
	}

	return false;
}

/* Call this when a line has been drawn. */
void pace_feed(struct feed *feed)
{
	feed->not_before = now_ms() + FRAME_GAP_MS;
}

/* Draw each line that passes @check, until the stream ends. */
void follow(struct call *call, const char *(*check)(struct text cells),
	    void (*draw)(struct call *call, struct text cells))
{
	struct feed feed;

	open_feed(call, &feed, check);
	while (await_line(call, &feed, NEVER)) {
		draw(call, feed.line);
		pace_feed(&feed);
	}
	close_feed(&feed);
}
