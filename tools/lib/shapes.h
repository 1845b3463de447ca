/* SPDX-License-Identifier: GPL-2.0-only */
/* The large characters of big digits. */
#ifndef SHAPES_H
#define SHAPES_H

#include "portable.h"

#define LOW_ROWS	2
#define HIGH_ROWS	4

/**
 * struct shape - a large character, made of characters of the driver's font
 * @ch: what it stands for
 * @solid: it fills its cells to their edges, and so needs a gap beside another such
 * @unit: it follows the number, and is the first to shrink when room is short
 * @low: its rows when it is two high, all of one width
 * @high: the same when it is four high
 */
struct shape {
	u32 ch;
	bool solid;
	bool unit;
	const char *low[LOW_ROWS];
	const char *high[HIGH_ROWS];
};

const struct shape *find_shape(u32 ch);

#endif
