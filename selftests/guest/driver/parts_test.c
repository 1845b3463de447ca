// SPDX-License-Identifier: GPL-2.0-only
/* What real controllers, expanders and boards do beyond the usual data sheet. */
#include "fill.h"

#define REFRESH_MS	5000

static void start_with(const char *node, const char *const *settings)
{
	unbind_all();
	plug(lcd, node, NULL);
	for (; *settings; settings++)
		command(lcd, "%s", *settings);
	attach(lcd);
}

#define START_WITH(node, ...)	start_with(node, (const char *[]) { __VA_ARGS__, NULL })

TEST_F(display, an_oled_that_takes_600_us)
{
	static const char *const nodes[] = { "oled-w4-16x2", "oled-r4-16x2", "oled-w8-16x2" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		START_WITH(nodes[i], "job-us 600");
		check_attached(_metadata);
	}
}

TEST_F(display, an_oled_that_is_said_to_be_faster)
{
	START_WITH("oled-brisk-16x2", "job-us 100");
	check_node_is_trusted(_metadata, "job-us 200");
}

TEST_F(display, an_oled_gets_its_russian_rom)
{
	static const char *const nodes[] = { "oled-w4-16x2", "oled-r4-16x2", "pcf-oled-16x2" };
	static const char hello[] = "{A8}p{B8}{B3}e{BF}";
	size_t i;

	START_WITH("oled-russian-16x2", "font-table 2");
	EXPECT_STREQ(hello, after(lcd, "Привет"));
	command(lcd, "instruction 0 0x38");
	sleep_ms(REFRESH_MS);
	EXPECT_STREQ(hello, glass(lcd));

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		START_WITH(nodes[i], "font-table 2");
		put(lcd, "Привет");
		ASSERT_EQ(0, set_attribute(lcd, "rom", "cyrillic"));
		EXPECT_STREQ(hello, glass(lcd));
		ASSERT_EQ(0, set_attribute(lcd, "rom", "a00"));
		EXPECT_EQ(0, look(lcd)->chip[0].font_table);
		EXPECT_EQ(0, report_breaches(lcd));
	}
	EXPECT_EQ(0, occurrences(new_log(), "ROM"));
}

TEST_F(display, a_rom_that_an_oled_cannot_have_is_logged)
{
	start(lcd, "oled-a02-16x2");
	EXPECT_EQ(1, occurrences(new_log(), "cannot have the ROM a02"));

	start(lcd, "oled-w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "rom", "st0b"));
	ASSERT_EQ(0, set_attribute(lcd, "rom", "st0b"));
	EXPECT_EQ(1, occurrences(new_log(), "cannot have the ROM st0b"));
	EXPECT_STREQ("still", after(lcd, "still"));
}

static void check_lost_power(struct __test_metadata *_metadata, const char *node)
{
	static const char *const faults[] = { "expander-dip", "plugged 1" };
	size_t i;
	bool lit;

	start(lcd, node);
	put(lcd, "steady");
	EXPECT_EQ(0, report_breaches(lcd));

	/* A healthy expander's lines are left alone. */
	command(lcd, "zero");
	sleep_ms(REFRESH_MS);
	EXPECT_EQ(0, look(lcd)->count.light_changes + lcd->sim.count.changes);
	EXPECT_EQ(0, report_breaches(lcd));

	for (i = 0; i < 2 * ARRAY_SIZE(faults); i++) {
		lit = i % 2;
		ASSERT_EQ(0, set_attribute(lcd, "backlight", lit ? "255" : "0"));
		command(lcd, "%s", faults[i / 2]);
		sleep_ms(REFRESH_MS);
		EXPECT_STREQ("steady", glass(lcd)) TH_LOG("%s on %s", faults[i / 2], node);
		EXPECT_EQ(lit, light_is_on(lcd)) TH_LOG("%s on %s", faults[i / 2], node);

		/* A light that has floated to the right level must still follow. */
		ASSERT_EQ(0, set_attribute(lcd, "backlight", lit ? "0" : "255"));
		sleep_ms(REFRESH_MS);
		EXPECT_EQ(!lit, light_is_on(lcd)) TH_LOG("%s on %s", faults[i / 2], node);
	}
	command(lcd, "zero");
}

TEST_F_TIMEOUT(display, an_mcp23x_that_loses_power, LONG_TEST_S)
{
	check_lost_power(_metadata, "mcp23008-16x2");
	check_lost_power(_metadata, "mcp23017-16x2");
}

TEST_F_TIMEOUT(display, a_pca953x_that_loses_power, LONG_TEST_S)
{
	check_lost_power(_metadata, "pca9555-16x2");
	check_lost_power(_metadata, "pca9555-readable-16x2");
}

static void check_dead(struct __test_metadata *_metadata, const char *node)
{
	start(lcd, node);
	command(lcd, "plugged 0");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "kept", 4))) TH_LOG("on %s", node);
	EXPECT_EQ(1, occurrences(new_log(), "cannot set a GPIO"));
	command(lcd, "plugged 1");
	sleep_ms(2000);
	EXPECT_STREQ("kept", glass(lcd)) TH_LOG("on %s", node);
	EXPECT_TRUE(light_is_on(lcd));
	command(lcd, "zero");
}

/* The drivers of these chips do not report a failed write. */
TEST_F(display, a_dead_mcp23x)
{
	check_dead(_metadata, "mcp23008-16x2");
}

TEST_F(display, a_dead_pca953x)
{
	check_dead(_metadata, "pca9555-16x2");
}

/* The base of the light's transistor keeps a PCF8574's pin too low to be read as high. */
static void check_loaded_light(struct __test_metadata *_metadata, const char *node,
			       unsigned int changes)
{
	START_WITH(node, "loaded 0x08");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
	sleep_ms(REFRESH_MS);
	EXPECT_TRUE(light_is_on(lcd));
	EXPECT_EQ(changes, lcd->sim.count.light_changes);
}

TEST_F(display, a_light_that_cannot_be_read_back_does_not_blink)
{
	check_loaded_light(_metadata, "pcf-20x4", 0);
	/* The expander starts with the light on, and probe requests its GPIO as off. */
	check_loaded_light(_metadata, "i2c-20x4", 2);
}

TEST_F(display, fast_lines_that_are_said_to_sleep)
{
	START_WITH("sleepy-20x4", "khz 100");
	check_attached(_metadata);
}

/* The link dozes off before each access, as it may if the driver is preempted. */
TEST_F(display, a_link_that_queues_writes)
{
	static const char *const nodes[] = { "w4-16x2", "r4-16x2", "w8-16x2", "sleepy-20x4" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		START_WITH(nodes[i], "link-pace-ns 200", "link-wake-ns 2000");
		check_attached(_metadata);
		START_WITH(nodes[i], "link-pace-ns 200", "link-wake-ns 2000", "link-dozes 1");
		check_attached(_metadata);
		/* Older kernels let the queue out as fast as the pins can go. */
		START_WITH(nodes[i], "link-pace-ns 50", "link-wake-ns 2000", "link-dozes 1");
		check_attached(_metadata);
	}
}

TEST_F(display, a_line_count_that_can_only_be_set_first)
{
	START_WITH("bare-16x1", "strict-lines 1");
	EXPECT_FALSE(look(lcd)->chip[0].two_lines);
	EXPECT_FALSE(lcd->sim.chip[0].tall);

	/* A backpack may have DB0-3 grounded, so that they say "one line" in 8-bit mode. */
	START_WITH("w4-16x2", "strict-lines 1", "stuck-low 0xf");
	check_attached(_metadata);
}

TEST_F(display, the_same_for_a_backpack_that_is_plugged_in_late)
{
	START_WITH("pcf-16x2", "strict-lines 1", "stuck-low 0xf", "plugged 0");
	command(lcd, "plugged 1");
	sleep_ms(2000);
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));
}

TEST_HARNESS_MAIN
