/* SPDX-License-Identifier: GPL-2.0-only */
/* A bus of separate lines, each of which the host sets by itself. */
#ifndef TEXTLCD_PARALLEL_H
#define TEXTLCD_PARALLEL_H

#include "bus.h"

/* Lines, as bit numbers in a mask or a set of levels. DB0-7 are bits 0-7. */
enum textlcd_line {
	TEXTLCD_LINE_DB0 = 0,
	TEXTLCD_LINE_DB4 = 4,
	TEXTLCD_LINE_RS = 8,
	TEXTLCD_LINE_RW,
	TEXTLCD_LINE_E,		/* one for each controller */
	TEXTLCD_LINES = TEXTLCD_LINE_E + TEXTLCD_MAX_CHIPS
};

struct textlcd_parallel;

/**
 * struct textlcd_line_ops - the lines, from gpiolib or libgpiod
 * @set: give the lines in a mask their levels, at once where the hardware
 *	can. Lines that are not wired are ignored.
 * @get: return the levels of the data lines
 * @release: make the data lines inputs
 * @drive: make the data lines outputs, with these levels
 * @flush: flush posted writes, so that all levels that were set have reached the pins
 * @check: fail if the lines' controller does not answer, where @set cannot tell
 * @reinit_outputs: make every line a low output again, in case its expander has lost
 *	power. It is called with all lines set low, and may move all but E and R/W.
 *
 * All of them may sleep, and return a negative errno if they can fail. Those after
 * @drive may be NULL.
 */
struct textlcd_line_ops {
	int (*set)(struct textlcd_parallel *par, unsigned int mask, unsigned int levels);
	int (*get)(struct textlcd_parallel *par);
	int (*release)(struct textlcd_parallel *par);
	int (*drive)(struct textlcd_parallel *par, unsigned int levels);
	void (*flush)(struct textlcd_parallel *par);
	int (*check)(struct textlcd_parallel *par);
	int (*reinit_outputs)(struct textlcd_parallel *par);
};

/**
 * struct textlcd_pending - what one controller may still be busy with
 * @kind: what it is executing, or TEXTLCD_EXEC_KINDS if the busy flag cannot tell when it ends
 * @since: when it began
 * @until: when it is sure to have ended; 0 if it is known to have
 * @pace_ns: for each kind, how long to sleep before reading the busy flag
 */
struct textlcd_pending {
	enum textlcd_exec kind;
	u64 since;
	u64 until;
	u32 pace_ns[TEXTLCD_EXEC_KINDS];
};

/**
 * struct textlcd_parallel - a bus of lines
 * @bus: for the layers above
 * @lines: how to reach the lines
 * @timed: never poll the busy flag; the owner may set this before first use
 * @fast: a line has been set in much less time than an instruction takes
 * @slow_strobes: how many strobes have been slow while @fast is unset, up to a limit
 * @released: the data lines may be inputs
 * @unchecked: bytes written since the lines' controller last answered
 * @levels: what the outputs were last set to
 * @flush_strobes: for how many more strobes to flush posted writes after E falls
 * @rose_at: when an E line last rose
 * @rise_after: the earliest that an E line may rise again
 * @pending: for each controller
 */
struct textlcd_parallel {
	struct textlcd_bus bus;
	const struct textlcd_line_ops *lines;
	bool timed;

	bool fast;
	unsigned int slow_strobes;
	bool released;
	unsigned int unchecked;
	unsigned int levels;
	unsigned int flush_strobes;
	u64 rose_at;
	u64 rise_after;
	struct textlcd_pending pending[TEXTLCD_MAX_CHIPS];
};

static inline unsigned int textlcd_data_lines(const struct textlcd_bus *bus)
{
	return bus->wide ? 0xff : 0xf0;
}

void textlcd_parallel_init(struct textlcd_parallel *par, const struct textlcd_line_ops *lines,
			   bool wide, bool readable);
void textlcd_parallel_prepare_read(struct textlcd_parallel *par, bool rs);

#endif
