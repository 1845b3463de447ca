// SPDX-License-Identifier: GPL-2.0-only
/* On trees/nodes.dts: a backlight that is made of the kernel's LEDs. */
#include <sys/wait.h>

#include "fixture.h"

#define LEDS		"/sys/class/leds"
#define GPIO_LEDS	"/sys/bus/platform/drivers/leds-gpio"
#define PCA963X_LEDS	"/sys/bus/i2c/drivers/leds-pca963x"

#define WHITE		0xffffff
#define YELLOW		0xffff00
#define RED		0xff0000
#define BLUE		0x0000ff

/* For work that the kernel does by itself. This allows for a busy host, in real time. */
#define PATIENCE_MS	10000
#define POLL_MS		10
/* Long enough for a change that must not come. */
#define SETTLE_MS	100
#define TIMEOUT_S	300

#define PLATE_RED_LINE	6

struct board {
	const char *node;
	const char *prefix;		/* of the LEDs' names */
	const char *driver, *device;	/* of the LEDs */
	bool can_dim;
};

static const struct board grove = { "aip-16x2", "pca963x:grove", PCA963X_LEDS, "1-0062", true };
static const struct board plate = { "mcp23017-16x2", "plate", GPIO_LEDS, "plate_leds", false };
static const struct board *board;

/* What the simulated chip shows, as 0xRRGGBB. The plate's lines are active low. */
static unsigned int colour(void)
{
	const struct sim_i2c *chip = &look(lcd)->i2c;
	unsigned int lit = (chip->outputs & ~chip->levels) >> PLATE_RED_LINE;

	if (board == &grove)
		return chip->colour[2] << 16 | chip->colour[1] << 8 | chip->colour[0];

	return (lit & 1 ? 0xff0000 : 0) | (lit & 2 ? 0xff00 : 0) | (lit & 4 ? 0xff : 0);
}

/* The colour, once it is @wanted or has had ample time to be. */
static unsigned int colour_soon(unsigned int wanted)
{
	unsigned int ms;

	for (ms = 0; ms < PATIENCE_MS && colour() != wanted; ms += POLL_MS)
		sleep_ms(POLL_MS);

	return colour();
}

/* Write 0xRRGGBB to the LEDs' own files, and return whether the chip then shows it in full. */
static bool write_colour(unsigned int rgb)
{
	unsigned int i, value, full = 0;
	char text[8];

	/* Work that is left over from the last change would dim the colour at once. */
	sleep_ms(SETTLE_MS);
	for (i = 0; i < 3; i++) {
		value = rgb >> (16 - 8 * i) & 0xff;
		full = full << 8 | (value && !board->can_dim ? 0xff : value);
		sprintf(text, "%u", value);
		if (put_file(text, LEDS "/%s_%c/brightness", board->prefix, "rgb"[i]))
			return false;
	}

	return colour_soon(full) == full;
}

/* @verb is "bind" or "unbind". */
static int led_driver(const char *verb)
{
	return put_file(board->device, "%s/%s", board->driver, verb);
}

static int set_level(const char *level)
{
	return set_attribute(lcd, "backlight", level);
}

static unsigned int abilities(void)
{
	struct textlcd_info info = {};

	ioctl(lcd->fd, TEXTLCD_GET_INFO, &info);

	return info.abilities & (TEXTLCD_HAS_BACKLIGHT | TEXTLCD_CAN_DIM);
}

/* With pm_test the kernel suspends every device and resumes it. Its wait between would spin. */
static int suspend_and_resume(void)
{
	return put_file("devices", "/sys/power/pm_test") ?:
	       put_file("0", "/sys/module/suspend/parameters/pm_test_delay") ?:
	       put_file("freeze", "/sys/power/state");
}

static void start_board(const struct board *wanted)
{
	board = wanted;
	unbind_all();
	led_driver("unbind");
	plug(lcd, board->node, NULL);
	led_driver("bind");
	attach(lcd);
}

/* A new simulated module forgets which lines are outputs, so its LED is bound afresh. */
static void start_lamp(struct display *display)
{
	put_file("lamp", GPIO_LEDS "/unbind");
	plug(display, "lamp-16x2", NULL);
	put_file("lamp", GPIO_LEDS "/bind");
	attach(display);
}

/* A test that runs on a PCA9633, and then on an MCP23017. */
#define TEST_BOTH(name) \
	static void check_##name(struct __test_metadata *_metadata); \
	TEST_F_TIMEOUT(display, name, TIMEOUT_S) \
	{ \
		start_board(&grove); \
		check_##name(_metadata); \
		EXPECT_EQ(0, report_breaches(lcd)); \
		start_board(&plate); \
		check_##name(_metadata); \
	} \
	static void check_##name(struct __test_metadata *_metadata)

TEST_BOTH(every_way_to_switch_keeps_the_colour)
{
	struct textlcd_level off = { 0 }, on = { 255 };

	EXPECT_EQ(WHITE, colour());
	EXPECT_EQ(TEXTLCD_HAS_BACKLIGHT | (board->can_dim ? TEXTLCD_CAN_DIM : 0), abilities());
	ASSERT_TRUE(write_colour(YELLOW));

	EXPECT_EQ(0, set_level("0"));
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, set_level("255"));
	EXPECT_EQ(YELLOW, colour());

	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_SET_BACKLIGHT, &off));
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_SET_BACKLIGHT, &on));
	EXPECT_EQ(YELLOW, colour());

	put(lcd, "\e[L-");
	EXPECT_EQ(0, colour());
	put(lcd, "\e[L+");
	EXPECT_EQ(YELLOW, colour());
	put(lcd, "\e[L-\e[L*");
	EXPECT_EQ(YELLOW, colour());
	EXPECT_EQ(0, colour_soon(0));
}

TEST_BOTH(the_level_scales_the_colour)
{
	ASSERT_TRUE(write_colour(0xff6400));
	EXPECT_EQ(0, set_level("51"));
	EXPECT_EQ(board->can_dim ? 0x331400 : YELLOW, colour());
	EXPECT_STREQ(board->can_dim ? "51" : "255", attribute(lcd, "backlight"));
	EXPECT_STREQ(board->can_dim ? "100" : "1",
		     get_file(LEDS "/%s_g/brightness", board->prefix));

	/* Red is written with its old value, and must be dimmed again all the same. */
	ASSERT_TRUE(write_colour(0xff00c8));
	put(lcd, "a frame");
	EXPECT_EQ(board->can_dim ? 0x330028 : 0xff00ff,
		  colour_soon(board->can_dim ? 0x330028 : 0xff00ff));
}

TEST_BOTH(a_colour_can_be_set_in_the_dark)
{
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "2000"));
	EXPECT_EQ(0, colour_soon(0));
	ASSERT_TRUE(write_colour(RED));
	put(lcd, "alarm");
	EXPECT_EQ(RED, colour());
	EXPECT_EQ(0, colour_soon(0));

	EXPECT_EQ(0, set_level("0"));
	ASSERT_TRUE(write_colour(RED));
	EXPECT_EQ(0, set_level("0"));
	EXPECT_EQ(0, colour());
}

TEST_BOTH(text_leaves_the_leds_own_files_alone)
{
	ASSERT_TRUE(write_colour(0));
	put(lcd, "\fdark\e[L+");
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, colour());
	ASSERT_TRUE(write_colour(BLUE));
	EXPECT_STREQ("blue", after(lcd, "\fblue"));
	EXPECT_EQ(BLUE, colour());
}

TEST_BOTH(the_colour_outlasts_an_unbind)
{
	ASSERT_TRUE(write_colour(BLUE));
	unbind_all();
	EXPECT_EQ(0, colour());
	attach(lcd);
	EXPECT_EQ(BLUE, colour());
}

TEST_BOTH(leds_go_and_come_late)
{
	ASSERT_EQ(0, led_driver("unbind"));
	EXPECT_STREQ("gone", after(lcd, "\fgone"));
	EXPECT_EQ(0, set_level("0"));
	ASSERT_EQ(0, led_driver("bind"));
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, colour_soon(0));
	EXPECT_EQ(0, set_level("255"));
	EXPECT_EQ(WHITE, colour_soon(WHITE));

	unbind_all();
	ASSERT_EQ(0, led_driver("unbind"));
	attach(lcd);
	EXPECT_STREQ("early", after(lcd, "\fearly"));
	EXPECT_EQ(0, set_level("51"));
	ASSERT_EQ(0, led_driver("bind"));
	EXPECT_EQ(board->can_dim ? 0x333333 : WHITE,
		  colour_soon(board->can_dim ? 0x333333 : WHITE));
}

/* The kernel with KASAN and lockdep makes the most of this. */
TEST_BOTH(leds_go_amid_changes)
{
	unsigned int i;
	int status;

	if (!fork()) {
		for (i = 0; i < 20; i++)
			if (led_driver("unbind") || led_driver("bind"))
				_exit(1);
		_exit(0);
	}
	for (i = 0; !waitpid(-1, &status, WNOHANG); i++) {
		EXPECT_EQ(0, set_level(i % 2 ? "0" : "99"));
		put(lcd, "\rx");
		sleep_ms(1);
	}
	EXPECT_EQ(0, status);
	EXPECT_EQ(0, set_level("255"));
	EXPECT_EQ(WHITE, colour_soon(WHITE));
}

/* These LEDs are registered after the display, and would by themselves resume after it. */
TEST_BOTH(a_dark_light_stays_dark_after_a_suspend)
{
	ASSERT_EQ(0, led_driver("unbind") ?: led_driver("bind"));
	EXPECT_EQ(WHITE, colour_soon(WHITE));
	ASSERT_TRUE(write_colour(YELLOW));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(YELLOW, colour_soon(YELLOW));

	EXPECT_EQ(0, set_level("0"));
	ASSERT_EQ(0, suspend_and_resume());
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, set_level("255"));
	EXPECT_EQ(YELLOW, colour());
}

TEST_F_TIMEOUT(display, a_suspend_switches_the_leds_off, TIMEOUT_S)
{
	start_lamp(lcd);
	command(lcd, "zero");
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_TRUE(light_is_on(lcd));
	EXPECT_EQ(2, lcd->sim.count.light_changes);
}

TEST_F_TIMEOUT(display, a_failing_led_chip_spares_the_text, TIMEOUT_S)
{
	start_board(&grove);
	command(lcd, "colour-address 0x63");
	EXPECT_STREQ("one", after(lcd, "\fone\e[L-"));
	sleep_ms(2500);
	EXPECT_STREQ("two", after(lcd, "\ftwo"));
	EXPECT_EQ(1, occurrences(new_log(), "cannot set the backlight's LEDs"));
	command(lcd, "colour-address 0x62");
	EXPECT_EQ(0, colour_soon(0));
}

TEST_F_TIMEOUT(display, the_colour_returns_with_a_module_that_was_unplugged, TIMEOUT_S)
{
	start_board(&grove);
	ASSERT_TRUE(write_colour(YELLOW));
	command(lcd, "plugged 0");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "away", 4)));
	command(lcd, "plugged 1");
	EXPECT_EQ(YELLOW, colour_soon(YELLOW));
}

TEST_F_TIMEOUT(display, two_displays_keep_their_own_leds, TIMEOUT_S)
{
	struct display other;

	start_board(&grove);
	start_lamp(&other);
	EXPECT_TRUE(light_is_on(&other));
	put(&other, "\e[L-");
	EXPECT_FALSE(light_is_on(&other));
	EXPECT_EQ(WHITE, colour());
	unbind_node(other.node);
	EXPECT_EQ(0, set_level("0"));
	EXPECT_EQ(0, colour());
}

TEST_F_TIMEOUT(display, leds_with_no_driver, TIMEOUT_S)
{
	start(lcd, "orphan-16x2");
	EXPECT_STREQ("off", after(lcd, "\foff\e[L-"));
	EXPECT_EQ(0, set_level("9"));
	EXPECT_STREQ("on", after(lcd, "\fon"));
}

TEST_F_TIMEOUT(display, a_disabled_node_is_no_light, TIMEOUT_S)
{
	start(lcd, "unlit-16x2");
	EXPECT_EQ(0, abilities());
}

TEST_HARNESS_MAIN
