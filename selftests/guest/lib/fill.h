/* SPDX-License-Identifier: GPL-2.0-only */
/* Checks that a display takes text in every cell, for the tests of each bus. */
#ifndef FILL_H
#define FILL_H

#include "fixture.h"

/* Fill the glass twice over, with text that differs in every cell and has a glyph. */
static void check_fill(struct __test_metadata *_metadata, int columns, int rows)
{
	char text[256], expected[256];
	int round, i, length;

	for (round = 0; round < 2; round++) {
		length = sprintf(expected, "{00}");
		strcpy(text, "\f\\");
		for (i = 1; i < columns * rows; i++) {
			text[i + 1] = '0' + (i + 7 * round) % 43;
			if (i % columns == 0)
				expected[length++] = '/';
			expected[length++] = text[i + 1];
		}
		text[i + 1] = '\0';
		expected[length] = '\0';
		EXPECT_STREQ(expected, after(lcd, text)) TH_LOG("on %s", lcd->node);
	}

	EXPECT_EQ(0, strncmp("{0010080402010000}", dots(lcd), 18));
	EXPECT_EQ(0, report_breaches(lcd));
	/* A repair could otherwise hide a fault. */
	EXPECT_EQ(1, counter(lcd, "repairs"));
	close(lcd->fd);
}

static void check_attached(struct __test_metadata *_metadata)
{
	int columns = atoi(attribute(lcd, "columns"));

	check_fill(_metadata, columns, atoi(attribute(lcd, "rows")));
}

/* The driver keeps to the pace that its node gives, so a @slower module is rushed. */
static inline void check_node_is_trusted(struct __test_metadata *_metadata, const char *slower)
{
	check_attached(_metadata);
	command(lcd, "%s", slower);
	lcd->fd = open_device(lcd, O_WRONLY);
	put(lcd, "\fslow");
	EXPECT_LT(0, look(lcd)->count.breach[SIM_WHILE_BUSY]);
	command(lcd, "zero");
}

static inline void check_nodes(struct __test_metadata *_metadata, const char *const *nodes)
{
	for (; *nodes; nodes++) {
		start(lcd, *nodes);
		check_attached(_metadata);
	}
}

/* In 8-bit mode, in 4-bit mode, and holding each half byte. */
static inline void check_warm_starts(struct __test_metadata *_metadata, const char *node)
{
	int state;

	for (state = -2; state < 16; state++) {
		unbind_all();
		plug(lcd, node, NULL);
		command(lcd, "khz 125");
		command(lcd, "warm 0 %d %d", state == -2 ? 8 : 4, state < 0 ? -1 : state);
		attach(lcd);
		check_attached(_metadata);
	}
}

#endif
