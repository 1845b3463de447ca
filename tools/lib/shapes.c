// SPDX-License-Identifier: GPL-2.0-only
/* The large characters of big digits. */
#include "shapes.h"

/* A full block; a thin bar at the top, one at the bottom, and both; the upper and lower half. */
#define F	"█"
#define T	"\U0001fb82"
#define B	"▂"
#define X	"〓"
#define N	"▀"
#define V	"▄"
/* A dot with clear columns on both sides, so that it joins no neighbour. */
#define O	"•"
#define _	" "

#define DIGIT(digit)	.ch = (digit), .solid = true
#define UNIT(sign)	.ch = (sign), .solid = true, .unit = true

static const struct shape shapes[] = {
	{ DIGIT('0'), .low = { F T F, F B F }, .high = { F N F, F _ F, F _ F, F V F } },
	{ DIGIT('1'), .low = { T F _, B F B }, .high = { N F _, _ F _, _ F _, V F V } },
	{ DIGIT('2'), .low = { X X F, F B B }, .high = { N N F, V V F, F _ _, F V V } },
	{ DIGIT('3'), .low = { X X F, B B F }, .high = { N N F, V V F, _ _ F, V V F } },
	{ DIGIT('4'), .low = { F B F, _ _ F }, .high = { F _ F, F V F, _ _ F, _ _ F } },
	{ DIGIT('5'), .low = { F X X, B B F }, .high = { F N N, F V V, _ _ F, V V F } },
	{ DIGIT('6'), .low = { F X X, F B F }, .high = { F N N, F V V, F _ F, F V F } },
	{ DIGIT('7'), .low = { T T F, _ _ F }, .high = { N N F, _ _ F, _ _ F, _ _ F } },
	{ DIGIT('8'), .low = { F X F, F B F }, .high = { F N F, F V F, F _ F, F V F } },
	{ DIGIT('9'), .low = { F X F, B B F }, .high = { F N F, F V F, _ _ F, V V F } },
	{ DIGIT('-'), .low = { B B, _ _ }, .high = { _ _, V V, _ _, _ _ } },
	{ DIGIT('+'), .low = { B F B, _ F _ }, .high = { _ _ _, V F V, _ N _, _ _ _ } },
	{ UNIT('C'), .low = { F T T, F B B }, .high = { F N N, F _ _, F _ _, F V V } },
	{ UNIT('F'), .low = { F X X, F _ _ }, .high = { F N N, F V _, F _ _, F _ _ } },
	{ UNIT('%'), .low = { O "/", "/" O }, .high = { N _ F, _ V N, V N _, F _ V } },
	{ U'°', .unit = true, .low = { "°", _ }, .high = { "°", _, _, _ } },
	{ ':', .low = { O, O }, .high = { _, O, O, _ } },
	{ '.', .low = { _, O }, .high = { _, _, _, O } },
	{ ',', .low = { _, "," }, .high = { _, _, _, "," } },
	{ ' ', .low = { _, _ }, .high = { _, _, _, _ } },
};

/* Return NULL if @ch has no shape. */
const struct shape *find_shape(u32 ch)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++)
		if (shapes[i].ch == ch)
			return &shapes[i];

	return NULL;
}
