/* SPDX-License-Identifier: GPL-2.0-only */
/* --follow: the newest line of a stream. */
#ifndef FOLLOW_H
#define FOLLOW_H

#include "reader.h"

/**
 * struct feed - a stream, of which only the newest line counts
 * @reader: the stream
 * @check: returns NULL for a line that can be drawn, and else what is wrong with
 *	it. Without one, every line is taken.
 * @lines: whole lines from the last read, each with a newline, and then the unfinished one
 * @whole_size: the size of the whole lines
 * @size: the size of both
 * @after_return: a CR has just ended a line, so a newline would belong to it
 * @is_meter: the unfinished line follows a CR, as a progress meter's does
 * @quiet_at: when to show the unfinished line if no more has come, or NEVER
 * @line: the cells of the newest line; its @chars are NULL before the first
 * @fresh: await_line() has not handed that line on yet
 * @skipped_last: the line that came last was skipped
 * @not_before: the earliest time for the next frame
 */
struct feed {
	struct reader reader;
	const char *(*check)(struct text cells);
	char lines[LINE_BYTES_MAX + CHUNK_BYTES * GROWTH_MAX + 1];
	size_t whole_size, size;
	bool after_return, is_meter;
	int64_t quiet_at;
	struct text line;
	bool fresh;
	bool skipped_last;
	int64_t not_before;
};

void open_feed(struct call *call, struct feed *feed, const char *(*check)(struct text cells));
bool await_line(struct call *call, struct feed *feed, int64_t deadline);
void pace_feed(struct feed *feed);
void close_feed(struct feed *feed);
void follow(struct call *call, const char *(*check)(struct text cells),
	    void (*draw)(struct call *call, struct text cells));

#endif
