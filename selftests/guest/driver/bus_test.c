// SPDX-License-Identifier: GPL-2.0-only
/* Every module, wiring, shape and starting state gives the right glass. */
#include "fill.h"

static void check_module(struct __test_metadata *_metadata, const char *profile, const char *size)
{
	static const char *const buses[] = { "w4", "w8", "r4", "r8" };
	static const int clocks[] = { 125, 270, 350 };
	static char node[16];
	size_t bus, clock;

	for (bus = 0; bus < ARRAY_SIZE(buses); bus++) {
		for (clock = 0; clock < ARRAY_SIZE(clocks); clock++) {
			unbind_all();
			snprintf(node, sizeof(node), "%s-%s", buses[bus], size);
			plug(lcd, node, profile);
			command(lcd, "khz %d", clocks[clock]);
			attach(lcd);
			check_attached(_metadata);
			EXPECT_EQ(node[0] == 'r', look(lcd)->count.rw_rises > 0);
			EXPECT_EQ(node[1] == '8', lcd->sim.chip[0].eight_bit);
		}
	}
}

TEST_F(display, jhd162a)
{
	check_module(_metadata, "jhd162a", "16x2");
}

TEST_F(display, jhd202c)
{
	check_module(_metadata, "jhd202c", "20x2");
}

TEST_F(display, gb202a)
{
	check_module(_metadata, "gb202a", "20x2");
}

TEST_F(display, je_an_20402)
{
	check_module(_metadata, "je-an", "20x4");
}

TEST_F(display, pc2002)
{
	check_module(_metadata, "pc2002", "20x2");
}

TEST_F(display, worst_of_all)
{
	check_module(_metadata, "worst", "20x4");
}

TEST_F(display, shapes)
{
	check_nodes(_metadata, (const char *[]) {
		"bare-8x1", "bare-8x2", "bare-16x1", "split-16x1", "bare-16x4", "bare-20x3",
		"bare-24x2", "bare-40x1", "bare-40x2", "r4-80x1", "w4-27x4", "w4-40x4", "r4-40x4",
		"r8-40x4", NULL
	});
}

TEST_F(display, internal_buffer_width)
{
	start(lcd, "stride-16x4");
	put(lcd, "a\nb\nc\nd");
	EXPECT_EQ('c', look(lcd)->chip[0].ddram[20]);
	EXPECT_EQ('d', lcd->sim.chip[0].ddram[60]);
}

TEST_F(display, wirings)
{
	check_nodes(_metadata, (const char *[]) {
		"i2c-20x4", "i2c-readable-20x4", "mjkdz-16x2", "mixed-16x2", "oled-w4-16x2",
		"oled-r4-16x2", "oled-w8-16x2", NULL
	});
}

TEST_F(display, active_low_lights)
{
	start(lcd, "mixed-16x2");
	EXPECT_TRUE(light_is_on(lcd));
	start(lcd, "mjkdz-16x2");
	EXPECT_FALSE(light_is_on(lcd));
	put(lcd, "\e[L-");
	EXPECT_TRUE(light_is_on(lcd));
}

TEST_F(display, a_backpack_starts_without_a_stray_write)
{
	start(lcd, "i2c-20x4");
	EXPECT_EQ(80, look(lcd)->count.data);
	EXPECT_EQ(0, lcd->sim.count.rw_rises);
}

TEST_F(display, waits_scale_with_clock_frequency)
{
	plug(lcd, "slow-20x4", NULL);
	command(lcd, "khz 50");
	attach(lcd);
	check_attached(_metadata);

	start(lcd, "clocked-20x4");
	check_node_is_trusted(_metadata, "khz 125");
}

TEST_F(display, warm_4_bit)
{
	check_warm_starts(_metadata, "w4-16x2");
}

TEST_F(display, warm_8_bit)
{
	check_warm_starts(_metadata, "w8-16x2");
}

TEST_F(display, warm_readable)
{
	check_warm_starts(_metadata, "r4-16x2");
}

TEST_F(display, warm_one_line)
{
	check_warm_starts(_metadata, "bare-16x1");
}

TEST_F(display, warm_backpack)
{
	check_warm_starts(_metadata, "i2c-20x4");
}

TEST_F(display, warm_oled)
{
	check_warm_starts(_metadata, "oled-w4-16x2");
}

TEST_F(display, warm_oled_8_bit)
{
	check_warm_starts(_metadata, "oled-w8-16x2");
}

static void check_quirk(struct __test_metadata *_metadata, const char *quirk)
{
	static const char *const nodes[] = { "w4-16x2", "r4-16x2", "w8-16x2" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		unbind_all();
		plug(lcd, nodes[i], NULL);
		command(lcd, "%s", quirk);
		command(lcd, "warm 0 4 0");
		attach(lcd);
		check_attached(_metadata);
	}
}

TEST_F(display, clear_that_takes_5_ms)
{
	check_quirk(_metadata, "clear-us 5000");
}

TEST_F(display, clear_that_keeps_its_address)
{
	check_quirk(_metadata, "keeps-address 1");
}

TEST_F(display, link_that_queues_writes_while_it_wakes)
{
	check_quirk(_metadata, "link-wake-ns 2000");
}

TEST_F(display, busy_flag_that_lies_when_read_early)
{
	char text[32];
	int frame;

	plug(lcd, "r4-20x4", NULL);
	command(lcd, "khz 190");
	command(lcd, "early-flag-us 80");
	attach(lcd);
	for (frame = 0; frame < 40; frame++) {
		if (frame == 20)
			command(lcd, "zero");
		snprintf(text, sizeof(text), "\f%d %d", 11111 * frame, 9999999 - 11111 * frame);
		EXPECT_STREQ(text + 1, after(lcd, text));
	}
}

static long context_switches(void)
{
	return atol(strstr(get_file("/proc/stat"), "ctxt ") + strlen("ctxt "));
}

/* A sleep is two switches: to the idle task, and back. */
TEST_F(display, the_wait_after_each_byte_is_a_sleep)
{
	static const char *const nodes[] = { "w4-20x4", "r4-20x4", "clocked-20x4" };
	long before;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		command(lcd, "zero");
		before = context_switches();
		put(lcd, "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRSTUVWXYZ");
		EXPECT_LE(52, bytes_sent(lcd));
		EXPECT_LE(2 * bytes_sent(lcd), context_switches() - before);
	}
}

TEST_F(display, a_byte_is_four_transfers_to_a_backpack)
{
	start(lcd, "i2c-20x4");
	put(lcd, "\f");
	put(lcd, "A");
	command(lcd, "zero");
	EXPECT_STREQ("ABCDEFGHIJK", after(lcd, "BCDEFGHIJK"));
	EXPECT_EQ(10, bytes_sent(lcd));
	/* One read after the frame shows that the expander is still there. */
	EXPECT_EQ(1, lcd->sim.count.i2c_reads);
	EXPECT_EQ(40, lcd->sim.count.transfers - lcd->sim.count.i2c_reads);
}

/* A byte is two strobes, and each look at the flag two more. */
TEST_F(display, the_flag_is_read_about_once_a_byte_at_any_pace)
{
	static const int clocks[] = { 125, 350, 190 };
	char text[82] = "\f";
	size_t i;
	int frame;

	start(lcd, "r4-20x4");
	for (i = 0; i < ARRAY_SIZE(clocks); i++) {
		command(lcd, "khz %d", clocks[i]);
		for (frame = 0; frame < 10; frame++) {
			if (frame == 5)
				command(lcd, "zero");
			memset(text + 1, 'a' + frame, 80);
			put(lcd, text);
		}
		EXPECT_LE(400, bytes_sent(lcd));
		EXPECT_GT(420, 100 * lcd->sim.count.strobes / bytes_sent(lcd));
	}
}

TEST_F(display, only_the_difference_is_sent)
{
	start(lcd, "w4-20x4");
	put(lcd, "12:00:00\nZażółć");
	command(lcd, "zero");
	put(lcd, "\f12:00:00\nZażółć");
	EXPECT_EQ(0, look(lcd)->count.strobes);

	EXPECT_STREQ("12:00:01/Za{00}{01}{02}{03}", after(lcd, "\f12:00:01\nZażółć"));
	EXPECT_EQ(1, lcd->sim.count.data);
	EXPECT_EQ(1, lcd->sim.count.instructions);
}

TEST_F(display, the_same_frame_sends_nothing_on_a_readable_bus)
{
	start(lcd, "r4-20x4");
	put(lcd, "\e[LCsame");
	command(lcd, "zero");
	put(lcd, "\fsame");
	EXPECT_EQ(0, bytes_sent(lcd));
}

TEST_HARNESS_MAIN
