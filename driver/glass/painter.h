/* SPDX-License-Identifier: GPL-2.0-only */
/* The painter: sends the difference between an image and the glass. */
#ifndef TEXTLCD_PAINTER_H
#define TEXTLCD_PAINTER_H

#include "controller.h"
#include "image.h"

/**
 * struct textlcd_painter - the module, and what it is believed to hold
 * @bus: the way to the module
 * @chips: how many controllers it has
 * @controller: each of them
 * @glass: what was last sent to each
 * @known: @glass can be trusted. If not, the next paint is a repair in one go.
 * @cold: the module may just have been powered on, so a repair may blank it
 * @absent: the last paint failed because the wiring itself did not answer
 * @suspicion: grows when a frame gets a wrong answer but the repair after it succeeds. Once it
 *	has reached its limit, it counts down the frames that still read the busy flag late.
 * @byte_ns: how long a byte has lately taken, with its wait and its share of the checks
 * @repair_began: when the last repair began
 * @repair_ended: when it last left the bus
 * @step: the next step of the periodic repair; 0 if none is under way
 * @pieces: into how many steps that repair cuts a controller's RAM
 * @bytes: instructions and data sent to all controllers
 * @repairs: how many have begun, in one go or in steps
 * @timeouts: busy flags that stayed set
 * @mismatches: address counters that were in the wrong place
 */
struct textlcd_painter {
	struct textlcd_bus *bus;
	unsigned int chips;
	struct textlcd_controller controller[TEXTLCD_MAX_CHIPS];
	struct textlcd_image glass[TEXTLCD_MAX_CHIPS];
	bool known;
	bool cold;
	bool absent;
	unsigned int suspicion;

	u32 byte_ns;
	u64 repair_began;
	u64 repair_ended;
	unsigned int step;
	unsigned int pieces;

	u64 bytes;
	u64 repairs;
	u64 timeouts;
	u64 mismatches;
};

void textlcd_painter_init(struct textlcd_painter *painter, struct textlcd_bus *bus,
			  unsigned int chips, const struct textlcd_part *part);
void textlcd_painter_forget(struct textlcd_painter *painter);
void textlcd_painter_powered(struct textlcd_painter *painter);
void textlcd_painter_time_bytes(struct textlcd_painter *painter, u64 began, unsigned int count);
int textlcd_painter_conclude(struct textlcd_painter *painter);

/* These sleep, and return 0 or the bus's error. */
int textlcd_painter_paint(struct textlcd_painter *painter, const struct textlcd_image *images);

/* readback.c: likewise. */
int textlcd_painter_read_cells(struct textlcd_painter *painter, unsigned int chip,
			       unsigned int first, u8 *codes, unsigned int count);
int textlcd_painter_read_glyph(struct textlcd_painter *painter, unsigned int chip,
			       unsigned int slot, u8 *rows, unsigned int count);
int textlcd_painter_read_status(struct textlcd_painter *painter, unsigned int chip, u8 *status);

#endif
