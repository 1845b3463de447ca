// SPDX-License-Identifier: GPL-2.0-only
/* The attributes, and the backlight by every way to it. */
#include "fixture.h"

#define LED	"/sys/class/leds/lcd0::backlight"

/* The nodes' periods are multiples of 255 ns. */
static int pwm_level(int channel)
{
	const struct sim_pwm *pwm = &look(lcd)->pwm[channel];

	return pwm->enabled ? pwm->duty / (pwm->period / 255) : -1;
}

static void expect_backlight(struct __test_metadata *_metadata, int level)
{
	struct textlcd_level got;

	EXPECT_EQ(level, atoi(attribute(lcd, "backlight")));
	EXPECT_EQ(level, atoi(get_file(LED "/brightness")));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_BACKLIGHT, &got));
	EXPECT_EQ(level, got.value);
	EXPECT_EQ(level > 0, light_is_on(lcd));
	if (!strcmp(lcd->node, "pwm-20x4"))
		EXPECT_EQ(level, pwm_level(0));
}

/* The LED class does not wait for the hardware. */
static void set_led(struct __test_metadata *_metadata, const char *level)
{
	EXPECT_EQ(0, put_file(level, LED "/brightness"));
	sleep_ms(10);
}

TEST_F(display, defaults)
{
	start(lcd, "pwm-20x4");
	EXPECT_STREQ("20", attribute(lcd, "columns"));
	EXPECT_STREQ("4", attribute(lcd, "rows"));
	EXPECT_STREQ("a00", attribute(lcd, "rom"));
	EXPECT_STREQ("terminal", attribute(lcd, "dialect"));
	EXPECT_STREQ("5000", attribute(lcd, "refresh_ms"));
	EXPECT_STREQ("0", attribute(lcd, "backlight_timeout_ms"));
	EXPECT_STREQ("", attribute(lcd, "shutdown_text"));
	EXPECT_EQ(EACCES, set_attribute(lcd, "columns", "16"));
	EXPECT_EQ(EACCES, set_attribute(lcd, "rows", "2"));
	expect_backlight(_metadata, 255);
	EXPECT_EQ(200, pwm_level(1));
}

TEST_F(display, defaults_from_the_tree)
{
	start(lcd, "defaults-16x2");
	EXPECT_EQ(0, pwm_level(0));
	EXPECT_EQ(77, pwm_level(1));
	EXPECT_FALSE(lcd->sim.pwm[0].inverted);
	EXPECT_TRUE(lcd->sim.pwm[1].inverted);
	put(lcd, "\e[L+");
	EXPECT_EQ(255, pwm_level(0));
}

TEST_F(display, absent_where_not_wired)
{
	start(lcd, "bare-8x2");
	EXPECT_STREQ("(absent)", attribute(lcd, "backlight"));
	EXPECT_STREQ("(absent)", attribute(lcd, "contrast"));
	EXPECT_EQ(ENOENT, error_of(access(LED, F_OK)));
	EXPECT_STREQ("ab", after(lcd, "a\e[L+\e[L*\e[L-b"));
	start(lcd, "w4-16x2");
	EXPECT_STREQ("(absent)", attribute(lcd, "contrast"));
}

TEST_F(display, every_level)
{
	char text[8];
	int level;

	start(lcd, "pwm-20x4");
	for (level = 0; level <= 255; level++) {
		sprintf(text, "%d\n", level);
		ASSERT_EQ(0, set_attribute(lcd, "backlight", text));
		ASSERT_EQ(0, set_attribute(lcd, "contrast", text));
		expect_backlight(_metadata, level);
		EXPECT_EQ(level, pwm_level(1));
		EXPECT_EQ(level, atoi(attribute(lcd, "contrast")));
	}
}

TEST_F(display, bad_values_change_nothing)
{
	static const char *const names[] = {
		"backlight", "contrast", "backlight_timeout_ms", "refresh_ms",
	};
	static const char *const values[] = { "-1", "86400001", "99999999999", "on", "1.5", "\n" };
	static char text[1100];
	size_t name, value;

	start(lcd, "pwm-20x4");
	for (name = 0; name < ARRAY_SIZE(names); name++) {
		ASSERT_EQ(0, set_attribute(lcd, names[name], "0200"));
		for (value = 0; value < ARRAY_SIZE(values); value++)
			EXPECT_EQ(EINVAL, set_attribute(lcd, names[name], values[value]));
		EXPECT_STREQ("200", attribute(lcd, names[name]));
	}
	EXPECT_EQ(EINVAL, set_attribute(lcd, "backlight", "256"));
	EXPECT_EQ(EINVAL, set_attribute(lcd, "contrast", "256"));
	EXPECT_EQ(200, pwm_level(0));
	EXPECT_EQ(200, pwm_level(1));

	EXPECT_EQ(0, set_attribute(lcd, "shutdown_text", "Good\nbye\n"));
	EXPECT_EQ(EINVAL, set_attribute(lcd, "shutdown_text", memset(text, 'x', 1025)));
	EXPECT_STREQ("Good\nbye", attribute(lcd, "shutdown_text"));
}

TEST_F(display, every_way_agrees)
{
	start(lcd, "pwm-20x4");
	set_led(_metadata, "40");
	expect_backlight(_metadata, 40);
	put(lcd, "\e[L+\e[L-");
	expect_backlight(_metadata, 0);
	put(lcd, "\e[L-\e[L+");
	expect_backlight(_metadata, 40);
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_SET_BACKLIGHT, &(struct textlcd_level) { 7 }));
	expect_backlight(_metadata, 7);
}

TEST_F(display, an_on_off_light)
{
	start(lcd, "i2c-20x4");
	EXPECT_EQ(0, set_attribute(lcd, "backlight", "0"));
	expect_backlight(_metadata, 0);
	EXPECT_EQ(0, set_attribute(lcd, "backlight", "1"));
	expect_backlight(_metadata, 255);
	set_led(_metadata, "0");
	expect_backlight(_metadata, 0);
	set_led(_metadata, "9");
	expect_backlight(_metadata, 255);
}

TEST_F(display, text_leaves_the_light_off)
{
	start(lcd, "i2c-20x4");
	EXPECT_EQ(0, set_attribute(lcd, "backlight", "0"));
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "100"));
	command(lcd, "zero");
	EXPECT_STREQ("dark", after(lcd, "a\f\ec\e[LIdark"));
	sleep_ms(6000);
	EXPECT_EQ(0, look(lcd)->count.light_changes);
	expect_backlight(_metadata, 0);
}

TEST_F(display, triggers)
{
	start(lcd, "w4-16x2");
	ASSERT_EQ(0, put_file("timer", LED "/trigger"));
	sleep_ms(100);
	command(lcd, "zero");
	sleep_ms(3100);
	EXPECT_EQ(6, look(lcd)->count.light_changes);
}

TEST_F(display, contrast_is_no_change_of_the_screen)
{
	start(lcd, "pwm-20x4");
	put(lcd, "same");
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "500"));
	sleep_ms(700);
	EXPECT_EQ(0, set_attribute(lcd, "contrast", "100"));
	put(lcd, "\fsame");
	EXPECT_EQ(0, pwm_level(0));
}

TEST_F(display, timeout)
{
	start(lcd, "pwm-20x4");
	put(lcd, "same");
	EXPECT_EQ(0, set_attribute(lcd, "backlight", "80"));
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "1000"));
	sleep_ms(900);
	put(lcd, "\fother");
	sleep_ms(900);
	EXPECT_EQ(80, pwm_level(0));

	/* Neither the same text nor a repair is a change. */
	put(lcd, "\fother\e[H");
	sleep_ms(300);
	EXPECT_EQ(0, pwm_level(0));
	sleep_ms(6000);
	EXPECT_EQ(0, pwm_level(0));
	EXPECT_STREQ("80", attribute(lcd, "backlight"));

	put(lcd, "new");
	EXPECT_EQ(80, pwm_level(0));
	sleep_ms(1200);
	EXPECT_EQ(0, pwm_level(0));
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "0"));
	sleep_ms(2000);
	EXPECT_EQ(80, pwm_level(0));
}

TEST_F(display, flash)
{
	start(lcd, "w4-16x2");
	put(lcd, "\e[L-\e[L*");
	EXPECT_TRUE(light_is_on(lcd));
	sleep_ms(3900);
	EXPECT_TRUE(light_is_on(lcd));
	sleep_ms(700);
	expect_backlight(_metadata, 0);
}

TEST_F(display, shutdown_text_serves_for_a_reboot_until_reboot_text_is_written)
{
	start(lcd, "w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "shutdown_text", "Safe to unplug\n"));
	EXPECT_STREQ("Safe to unplug", attribute(lcd, "reboot_text"));
	ASSERT_EQ(0, set_attribute(lcd, "reboot_text", "\n"));
	EXPECT_STREQ("", attribute(lcd, "reboot_text"));
	EXPECT_STREQ("Safe to unplug", attribute(lcd, "shutdown_text"));
}

TEST_HARNESS_MAIN
