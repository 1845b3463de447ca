// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 and ST7036, on I2C and SPI: their glass, their contrast, and what harms them. */
#include "fill.h"

#define REFRESH_MS	5000
#define FULL_BLOCK	"{1f1f1f1f1f1f1f1f}"

static unsigned int drive_mv(void)
{
	return sim_drive_mv(look(lcd));
}

static unsigned int harm(void)
{
	const __u32 *breach = look(lcd)->count.breach;

	return breach[SIM_BOOSTER] + breach[SIM_OVERDRIVE] + breach[SIM_FORBIDDEN];
}

static int set_contrast(unsigned int value)
{
	struct textlcd_level level = { .value = value };

	return error_of(ioctl(lcd->fd, TEXTLCD_SET_CONTRAST, &level));
}

TEST_F(display, every_sitronix_size_and_bus)
{
	static const char *const nodes[] = {
		"st7032-16x2", "st7032-5000mv-16x2", "st7032-2700mv-16x2", "st7032-400k-8x2",
		"st7032-6slots-16x2", "st7036-16x3", "spi-st7036-16x3", "spi-st7036-5000mv-16x2",
		"spi-st7036-8x1", "spi-st7032-16x2",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		EXPECT_LT(4450, drive_mv()) TH_LOG("on %s", lcd->node);
		EXPECT_GT(4550, drive_mv()) TH_LOG("on %s", lcd->node);
		EXPECT_EQ(0, lcd->sim.count.unsafe_buffers);
		check_attached(_metadata);
	}
}

TEST_F(display, the_st7032s_rom)
{
	start(lcd, "st7032-16x2");
	EXPECT_STREQ("st7032", attribute(lcd, "rom"));
	EXPECT_STREQ("{82}{ED}{EF}{1E}{DF}{B1}/{1A}{F6}", after(lcd, "éõøΩ°ア\nΣ¼"));
	put(lcd, "\f█");
	EXPECT_STREQ(FULL_BLOCK, dots(lcd));

	/* With eight slots, code 8 shows the first, which the font must then leave alone. */
	EXPECT_STREQ("{08}{01}", after(lcd, "\ec\uf008█"));
}

TEST_F(display, three_rows)
{
	struct textlcd_mode two_lines = { .flags = TEXTLCD_FUNCTION_TWO_LINES };

	start(lcd, "spi-st7036-16x3");
	EXPECT_STREQ("2/3/4{_}", after(lcd, "\e[LC1\n2\n3\n4"));
	EXPECT_STREQ(" 2/ 3/ 4{_}", after(lcd, "\e[LR"));
	EXPECT_STREQ("//               x", after(lcd, "\f\e[3;15Hx\e[LR"));
	sleep_ms(REFRESH_MS);
	EXPECT_STREQ("//               x", glass(lcd));
	EXPECT_EQ(EOPNOTSUPP, error_of(ioctl(lcd->fd, TEXTLCD_SET_FUNCTION, &two_lines)));

	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd"));
	EXPECT_STREQ("a/b/c", after(lcd, "\f\e[Lca\nb\nc"));
}

TEST_F(display, there_is_no_tall_font)
{
	static const char *const nodes[] = { "st7032-16x2", "spi-st7036-8x1", "st7036-16x3" };
	struct textlcd_mode tall = { .flags = TEXTLCD_FUNCTION_TALL_FONT };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		EXPECT_EQ(EOPNOTSUPP, error_of(ioctl(lcd->fd, TEXTLCD_SET_FUNCTION, &tall)));
		EXPECT_STREQ("low", after(lcd, "\e[LFlow"));
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

TEST_F(display, glass_with_six_slots_or_none)
{
	struct textlcd_glyph glyph = { .slot = 6 };
	struct textlcd_info info;

	start(lcd, "st7032-6slots-16x2");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(TEXTLCD_HAS_CONTRAST | TEXTLCD_HAS_SIX_SLOTS, info.abilities);
	EXPECT_STREQ("{00}{01}{02}{03}{04}{05}zz", after(lcd, "ąćęłńśźż"));
	EXPECT_EQ(EOPNOTSUPP, error_of(ioctl(lcd->fd, TEXTLCD_DEFINE_GLYPH, &glyph)));
	glyph.slot = 5;
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_DEFINE_GLYPH, &glyph));

	start(lcd, "st7032-0slots-16x2");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(TEXTLCD_HAS_CONTRAST | TEXTLCD_HAS_NO_SLOTS, info.abilities);
	EXPECT_STREQ("l{82}#", after(lcd, "łé█"));
	EXPECT_EQ(EOPNOTSUPP, error_of(ioctl(lcd->fd, TEXTLCD_DEFINE_GLYPH, &glyph)));
}

TEST_F_TIMEOUT(display, every_contrast_is_safe_at_every_supply, LONG_TEST_S)
{
	static const char *const nodes[] = {
		"st7032-16x2", "st7032-5000mv-16x2", "st7032-2700mv-16x2", "st7032-3500mv-16x2",
		"st7032-5500mv-16x2", "spi-st7036-16x3", "spi-st7036-5000mv-16x2",
	};
	unsigned int level, last_mv;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "text");
		for (last_mv = 0, level = 0; level <= 255; level++) {
			ASSERT_EQ(0, set_contrast(level));
			EXPECT_LE(last_mv, drive_mv());
			EXPECT_EQ(level / 4, lcd->sim.chip[0].contrast);
			last_mv = drive_mv();
		}
		EXPECT_LT(4500, last_mv);
		EXPECT_EQ(EINVAL, set_contrast(256));
		EXPECT_STREQ("text", glass(lcd));
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

TEST_F(display, contrast_is_one_value_that_text_leaves_alone)
{
	struct textlcd_level level = {};

	start(lcd, "st7032-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "contrast", "101"));
	EXPECT_EQ(25, look(lcd)->chip[0].contrast);
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));

	put(lcd, "\ec\e[LI");
	EXPECT_EQ(25, look(lcd)->chip[0].contrast);
	EXPECT_STREQ("101", attribute(lcd, "contrast"));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_CONTRAST, &level));
	EXPECT_EQ(101, level.value);
}

/* A byte fails, or is lost without a word, at each point of a change of contrast. */
TEST_F_TIMEOUT(display, no_failed_transfer_in_the_second_table_does_harm, LONG_TEST_S)
{
	static const char *const nodes[] = {
		"st7032-16x2", "st7032-5000mv-16x2", "spi-st7036-16x3", "spi-st7036-5000mv-16x2",
	};
	static const char *const faults[] = { "nak-byte", "lose-strobe" };
	char expected[SIM_TEXT_SIZE];
	unsigned int nth, level;
	size_t i;

	for (i = 0; i < 2 * ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i / 2]);
		put(lcd, "ąćęłńśźż");
		strcpy(expected, dots(lcd));
		for (nth = 1; nth <= 10; nth++) {
			level = nth % 2 ? 255 : 60;
			put(lcd, "\fбгджзийл");
			command(lcd, "%s %u", faults[i % 2], nth);
			ASSERT_EQ(0, set_contrast(level));
			command(lcd, "%s 0", faults[i % 2]);
			/* In the wrong table, these glyphs' addresses set booster and gain. */
			put(lcd, "\fąćęłńśźż");
			if (i % 2)
				ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
			EXPECT_STREQ(expected, dots(lcd));
			EXPECT_EQ(level / 4, lcd->sim.chip[0].contrast);
			EXPECT_EQ(0, harm()) TH_LOG("%s %u on %s", faults[i % 2], nth, lcd->node);
		}
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

/* As a Winstar's example leaves it: the highest gain, with a low contrast. */
TEST_F(display, another_programs_gain_does_no_harm)
{
	static const int instructions[] = { 0x39, 0x74, 0x54, 0x6f };
	size_t i;

	plug(lcd, "st7032-16x2", NULL);
	for (i = 0; i < ARRAY_SIZE(instructions); i++)
		command(lcd, "instruction 0 %d", instructions[i]);
	attach(lcd);
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));
}

TEST_F_TIMEOUT(display, repair_restores_the_second_table_unseen, LONG_TEST_S)
{
	static const char *const nodes[] = { "st7032-16x2", "spi-st7036-16x3" };
	static const int upsets[] = { 0x39, 0x60, 0x70, 0x50, 0x18 };
	unsigned int mv;
	size_t i, j;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "steady █");
		ASSERT_EQ(0, set_contrast(77));
		mv = drive_mv();
		command(lcd, "zero");
		sleep_ms(2 * REFRESH_MS);
		EXPECT_LT(0, bytes_sent(lcd));
		EXPECT_EQ(0, lcd->sim.count.changes);

		for (j = 0; j < ARRAY_SIZE(upsets); j++)
			command(lcd, "instruction 0 %d", upsets[j]);
		EXPECT_STREQ("", glass(lcd));
		sleep_ms(REFRESH_MS);
		EXPECT_STREQ("steady " FULL_BLOCK, dots(lcd));
		EXPECT_EQ(mv, drive_mv());
		EXPECT_EQ(0, lcd->sim.chip[0].table);
		EXPECT_EQ(0, harm());
		command(lcd, "zero");
	}
}

TEST_F(display, the_reset_line_is_used)
{
	plug(lcd, "spi-st7036-16x3", NULL);
	attach(lcd);
	EXPECT_EQ(look(lcd)->data_at, lcd->sim.powered_at);
	EXPECT_TRUE(lcd->sim.pins & lcd->sim.driven & SIM_PIN(SIM_RESET));
}

TEST_F(display, a_failed_spi_bus_is_reported)
{
	start(lcd, "spi-st7032-16x2");
	command(lcd, "fail-io 1");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "kept", 4)));
	EXPECT_EQ(EIO, set_contrast(40));
	EXPECT_EQ(1, occurrences(new_log(), "cannot send on SPI"));
	command(lcd, "fail-io 0");
	sleep_ms(2000);
	EXPECT_STREQ("kept", glass(lcd));
	EXPECT_EQ(10, lcd->sim.chip[0].contrast);
}

TEST_F(display, bad_sitronix_nodes)
{
	static const char *const cases[][2] = {
		{ "st7032-no-supply", "vdd-supply: is needed, because its voltage" },
		{ "st7032-unknown-supply", "vdd-supply: must have a known voltage" },
		{ "st7032-low-supply", "of 2.7 to 5.5 V" },
		{ "st7032-three-rows", "display-height-chars: must be 1 to 2" },
		{ "st7036-too-wide", "display-width-chars: must be 1 to 16" },
		{ "st7032-seven-slots", "sitronix,glyph-slots: must be 0, 6 or 8" },
		{ "st7032-readable", "hit,bus-readable: this chip cannot be read" },
		{ "spi-st7036-no-rs", "rs-gpios: entry 0: cannot get this GPIO" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		plug(lcd, cases[i][0], NULL);
		EXPECT_NE(0, bind_node(lcd->node));
		EXPECT_EQ(1, occurrences(new_log(), cases[i][1])) TH_LOG("%s", lcd->node);
		EXPECT_EQ(0, look(lcd)->count.transfers);
	}
}

TEST_HARNESS_MAIN
