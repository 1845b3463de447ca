/* SPDX-License-Identifier: GPL-2.0-only */
/* How much a user can notice of the periodic repair, for a test and for the benchmark. */
#ifndef UPSET_H
#define UPSET_H

#include "display.h"

/* For a 20x4: all eight glyph slots in use, a cursor, and a shift of six cells. */
#define MENU	"\fMenu: áéíóúàèì\n\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LC\e[2;9H"

/* The longest one-cell write(), time without the cursor, and time without the shift. */
struct upset {
	__u64 write_ns, cursor_ns, shift_ns;
};

/* The last step of a repair begins within this long of its first. */
#define SPREAD_MS	700
#define POLL_MS		20

/* Return when the next repair has begun. */
static inline __u64 await_repair(struct display *lcd)
{
	unsigned long repairs = counter(lcd, "repairs");

	while (counter(lcd, "repairs") == repairs)
		sleep_ms(POLL_MS);

	return now_ns();
}

/*
 * Two repairs run alone. Through each of @repairs more, one cell is written again and
 * again, so that some write() comes just as each step has begun.
 */
static inline struct upset measure_upset(struct display *lcd, int repairs)
{
	char text[] = "\e7\e[1;1HM\e8";
	__u64 began, period, next;
	struct upset upset = {};

	put(lcd, MENU);
	command(lcd, "zero");
	began = await_repair(lcd);
	next = await_repair(lcd);
	period = next - began;
	sleep_ms(SPREAD_MS);
	upset.cursor_ns = look(lcd)->count.cursor.longest_ns;
	upset.shift_ns = lcd->sim.count.shift.longest_ns;

	while (repairs--) {
		next += period;
		sleep_ms((next - now_ns()) / MS - 5 * POLL_MS);
		while (now_ns() < next + SPREAD_MS * MS) {
			*strpbrk(text, "Mm") ^= 'M' ^ 'm';
			began = now_ns();
			put(lcd, text);
			if (now_ns() - began > upset.write_ns)
				upset.write_ns = now_ns() - began;
		}
	}

	return upset;
}

#endif
