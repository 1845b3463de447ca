/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver's plain-C layers, wired to a simulated module in one program.
 * Time passes only where the driver waits, which is the worst case for timing.
 */
#ifndef WORKBENCH_H
#define WORKBENCH_H

#include "bus/parallel.h"
#include "glass/painter.h"
#include "screen/render.h"
#include "sim.h"
#include "text/terminal.h"

struct wiring {
	unsigned int columns, rows;
	bool wide, readable, split;
	unsigned int rom;
};

struct workbench {
	struct textlcd_parallel par;	/* first, for the line operations */
	struct sim sim;
	u32 driven, levels;
	struct textlcd_painter painter;
	struct textlcd_screen screen;
	struct textlcd_terminal term;
	struct textlcd_overlay layer;
	enum textlcd_dialect dialect;
	/* If set, called whenever a pin has changed. */
	void (*watch)(struct workbench *bench);
	/* While E is high, setting a line is held up for this long. */
	u32 interrupt_ns;
	/* What setting a line returns. */
	int line_error;
	char text[SIM_TEXT_SIZE];
};

#define WIRINGS	7
extern const struct wiring wirings[WIRINGS];

void workbench_start(struct workbench *bench, const struct wiring *wiring);
int workbench_paint(struct workbench *bench);
int workbench_write(struct workbench *bench, const void *bytes, size_t count);
int workbench_close(struct workbench *bench);
const char *workbench_glass(struct workbench *bench, bool dots);
const char *workbench_fault(struct workbench *bench);

#endif
