// SPDX-License-Identifier: GPL-2.0-only
/*
 * The periodic repair goes unnoticed, and still ends in time. The guest counts time by
 * instructions, so the host's load has no say in the times here.
 */
#include "fixture.h"
#include "upset.h"

#define REFRESH_MS	5000

static void check_upset(struct __test_metadata *_metadata, const char *node, unsigned int limit_ms)
{
	struct upset upset;

	start(lcd, node);
	upset = measure_upset(lcd, 1);
	EXPECT_EQ(0, report_breaches(lcd));
	TH_LOG("%s: write %.1f ms, cursor %.1f ms, shift %.1f ms", node, upset.write_ns / 1e6,
	       upset.cursor_ns / 1e6, upset.shift_ns / 1e6);
	EXPECT_GE(limit_ms * MS, upset.write_ns);
	EXPECT_GE(limit_ms * MS, upset.cursor_ns);
	EXPECT_GE(limit_ms * MS, upset.shift_ns);
	/* Each of the three has met a repair. */
	EXPECT_LT(4 * MS, upset.write_ns);
	EXPECT_LT(1 * MS, upset.cursor_ns);
	EXPECT_LT(1 * MS, upset.shift_ns);
}

TEST_F_TIMEOUT(display, steps_are_short_on_gpio, LONG_TEST_S)
{
	check_upset(_metadata, "w4-20x4", 8);
	check_upset(_metadata, "r4-20x4", 8);
}

TEST_F_TIMEOUT(display, steps_are_short_on_i2c, LONG_TEST_S)
{
	check_upset(_metadata, "pcf-20x4", 14);
	check_upset(_metadata, "aip-400k-20x4", 8);
}

TEST_F_TIMEOUT(display, steps_are_short_through_an_expander_driver, LONG_TEST_S)
{
	check_upset(_metadata, "i2c-20x4", 20);
}

TEST_F(display, the_cursor_shows_between_steps)
{
	__u64 began;

	start(lcd, "i2c-20x4");
	put(lcd, MENU);
	command(lcd, "zero");
	while (!look(lcd)->count.cursor.total_ns)
		sleep_ms(10);
	began = now_ns();
	while (look(lcd)->count.data < TEXTLCD_CELLS + 64)
		sleep_ms(10);
	EXPECT_GT((now_ns() - began) / 2, lcd->sim.count.cursor.total_ns);
	EXPECT_EQ(0, lcd->sim.count.cursor_jumps);
}

TEST_F(display, the_cursor_does_not_sweep_over_a_frame_or_a_read)
{
	static const char *const nodes[] = { "w4-20x4", "r4-20x4", "pcf-readable-20x4" };
	struct textlcd_cells cells = { .count = 20, .flags = TEXTLCD_FROM_CONTROLLER };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "\e[LC");
		command(lcd, "zero");
		EXPECT_STREQ("{_}Men{00}/12:00", after(lcd, "Menú\n12:00\e[H"));
		ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells);
		EXPECT_STREQ("{_}Men{00}/12:00", glass(lcd));
		EXPECT_EQ(0, lcd->sim.count.cursor_jumps + lcd->sim.count.cursor_moves);

		EXPECT_STREQ("Men{00}/12:01{_}", after(lcd, "\e[2;5H1"));
		EXPECT_EQ(1, lcd->sim.count.cursor_jumps);
	}
}

/* The longest frame there is: it changes every cell that shows, and all eight glyphs. */
static const char *longest_frame(int number)
{
	static char text[128];
	int length = sprintf(text, "\e[H%s", number % 2 ? "áéíóúàèì" : "łżőęśćńř");

	memset(text + length, 'a' + number % 26, 24);

	return text;
}

/* Only a repair reaches the harm: it is in a hidden cell, the last that a repair writes. */
static void check_flood(struct __test_metadata *_metadata, const char *node, int refresh_ms)
{
	unsigned long repairs;
	char setting[16];
	int frame = 0;
	__u64 harmed;

	start(lcd, node);
	sprintf(setting, "%d", refresh_ms);
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", setting));

	/* The worst time for a fault is just after a repair's first step. */
	repairs = counter(lcd, "repairs");
	while (counter(lcd, "repairs") == repairs)
		sleep_ms(2);
	harmed = now_ns();
	sleep_ms(refresh_ms * 2 / 3);
	command(lcd, "ddram 0 79 0x21");
	ASSERT_EQ(repairs + 1, counter(lcd, "repairs"));

	fcntl(lcd->fd, F_SETFL, O_NONBLOCK);
	while (look(lcd)->chip[0].ddram[79] != ' ' && now_ns() - harmed < 2 * refresh_ms * MS) {
		put(lcd, longest_frame(frame++));
		sleep_ms(3);
	}
	EXPECT_GE(refresh_ms * MS, now_ns() - harmed) TH_LOG("on %s", node);
	unbind_all();
	EXPECT_EQ(0, report_breaches(lcd));
}

TEST_F_TIMEOUT(display, a_flood_of_frames_does_not_make_repair_late, LONG_TEST_S)
{
	check_flood(_metadata, "w4-16x2", 500);
	check_flood(_metadata, "pcf-16x2", 1000);
	check_flood(_metadata, "pcf-16x2", REFRESH_MS);
	check_flood(_metadata, "mjkdz-16x2", REFRESH_MS);
}

/* The repair does not mend a slot that is out of use, so it must not trust it later. */
TEST_F(display, a_glyph_that_comes_back_is_whole)
{
	start(lcd, "w4-16x2");
	put(lcd, "é");
	put(lcd, "\f");
	command(lcd, "cgram 0 3 0x15");
	sleep_ms(REFRESH_MS);
	put(lcd, "é");
	EXPECT_STREQ("{02040e111f100e00}", dots(lcd));
}

TEST_HARNESS_MAIN
