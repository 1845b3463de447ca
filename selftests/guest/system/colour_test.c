// SPDX-License-Identifier: GPL-2.0-only
/* On trees/nodes.dts: a backlight that is made of the kernel's LEDs. */
#include <sys/wait.h>

#include "fixture.h"

#define LEDS		"/sys/class/leds"
#define GPIO_LEDS	"/sys/bus/platform/drivers/leds-gpio"
#define LOCKING_LEDS	"/sys/bus/platform/drivers/textlcd-sim-leds"
#define SIMULATORS	"/sys/bus/platform/drivers/textlcd-sim"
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
#define REFRESH_MS	5000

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

/* The colour after refresh_ms. Only a guest that runs in real time may take longer. */
static unsigned int colour_after_a_repair(unsigned int wanted)
{
	sleep_ms(REFRESH_MS);

	return sysconf(_SC_NPROCESSORS_ONLN) > 1 ? colour_soon(wanted) : colour();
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

TEST_BOTH(the_attribute_sets_the_colour)
{
	static const char *const bad[] = {
		"1 2", "1 2 3 4", "256 0 0", "-1 0 0", "red", "1,2,3", "1 2 3x", "\n",
		"4294967297 0 0",
	};
	size_t i;

	EXPECT_STREQ("255 255 255", attribute(lcd, "color"));
	EXPECT_EQ(0, set_attribute(lcd, "color", "255 100 0\n"));
	EXPECT_EQ(board->can_dim ? 0xff6400 : YELLOW, colour());
	EXPECT_STREQ(board->can_dim ? "255 100 0" : "255 255 0", attribute(lcd, "color"));
	EXPECT_EQ(0, set_level("51"));
	EXPECT_EQ(board->can_dim ? 0x331400 : YELLOW, colour());

	EXPECT_EQ(0, set_level("0"));
	EXPECT_EQ(0, set_attribute(lcd, "color", " 0  0\t255"));
	EXPECT_EQ(0, colour());
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, set_attribute(lcd, "color", bad[i]));
	EXPECT_EQ(0, set_level("255"));
	EXPECT_EQ(BLUE, colour());
	EXPECT_STREQ("0", get_file(LEDS "/%s_r/brightness", board->prefix));

	ASSERT_TRUE(write_colour(RED));
	EXPECT_STREQ("255 0 0", attribute(lcd, "color"));
}

TEST_BOTH(the_ioctls_set_the_colour)
{
	struct textlcd_color yellow = { 255, 255, 0 }, got = {};

	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_SET_COLOR, &yellow));
	EXPECT_EQ(YELLOW, colour());
	EXPECT_EQ(EINVAL, error_of(ioctl(lcd->fd, TEXTLCD_SET_COLOR,
					 &(struct textlcd_color) { .blue = 256 })));
	EXPECT_EQ(EINVAL, error_of(ioctl(lcd->fd, TEXTLCD_SET_COLOR,
					 &(struct textlcd_color) { .reserved = { 1 } })));
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_COLOR, &got));
	EXPECT_EQ(0, memcmp(&yellow, &got, sizeof(got)));
}

TEST_BOTH(a_colour_does_not_end_a_timeout)
{
	EXPECT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "200"));
	EXPECT_EQ(0, colour_soon(0));
	EXPECT_EQ(0, set_attribute(lcd, "color", "255 0 0"));
	EXPECT_EQ(0, colour());
}

TEST_BOTH(the_colour_outlasts_an_unbind_of_the_leds)
{
	ASSERT_TRUE(write_colour(YELLOW));
	ASSERT_EQ(0, led_driver("unbind") ?: led_driver("bind"));
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(YELLOW, colour_soon(YELLOW));

	ASSERT_EQ(0, led_driver("unbind"));
	EXPECT_EQ(0, set_attribute(lcd, "color", "0 0 255"));
	EXPECT_STREQ("0 0 255", attribute(lcd, "color"));
	ASSERT_EQ(0, led_driver("bind"));
	EXPECT_EQ(BLUE, colour_soon(BLUE));
}

/* Such a write leaves no trace in the LED's file. */
TEST_BOTH(an_led_that_is_given_its_old_value_goes_dark_again)
{
	EXPECT_EQ(0, set_level("0"));
	ASSERT_TRUE(write_colour(WHITE));
	EXPECT_EQ(0, colour_after_a_repair(0));

	EXPECT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	ASSERT_TRUE(write_colour(WHITE));
	put(lcd, "\e[L-");
	EXPECT_EQ(0, colour());
}

TEST_BOTH(the_colour_heals_after_a_dip)
{
	unsigned int dimmed = board->can_dim ? 0x331400 : YELLOW;

	ASSERT_TRUE(write_colour(0xff6400));
	EXPECT_EQ(0, set_level("51"));
	command(lcd, "plugged 1");
	EXPECT_EQ(0, colour());
	EXPECT_EQ(dimmed, colour_after_a_repair(dimmed));
	/* The driver could not know of the dip, and may have written too early. */
	command(lcd, "zero");
}

TEST_F_TIMEOUT(display, a_repair_does_not_show_in_a_healthy_light, TIMEOUT_S)
{
	start_board(&grove);
	ASSERT_TRUE(write_colour(0xff6400));
	EXPECT_EQ(0, set_level("51"));
	EXPECT_EQ(0, set_attribute(lcd, "refresh_ms", "300"));
	command(lcd, "zero");
	sleep_ms(1500);
	EXPECT_EQ(0, look(lcd)->count.light_changes);
	EXPECT_EQ(0x331400, colour());
}

static void fail_one_write(void)
{
	command(lcd, "colour-address 0x63");
	set_level("99");
	command(lcd, "colour-address 0x62");
}

TEST_F_TIMEOUT(display, the_light_goes_off_just_after_a_failure, TIMEOUT_S)
{
	start_board(&grove);
	fail_one_write();
	unbind_all();
	EXPECT_EQ(0, colour());

	attach(lcd);
	fail_one_write();
	command(lcd, "zero");
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_LT(0, look(lcd)->count.darkenings);
}

TEST_F_TIMEOUT(display, a_loose_wire_to_the_leds_is_logged_once, TIMEOUT_S)
{
	int i;

	start_board(&grove);
	for (i = 0; i < 6; i++) {
		fail_one_write();
		sleep_ms(1200);
		EXPECT_EQ(0x636363, colour_soon(0x636363));
		EXPECT_EQ(0, set_level("255"));
	}
	EXPECT_EQ(1, occurrences(new_log(), "cannot set the backlight's LEDs"));
}

static const char *locking_levels_soon(const char *wanted)
{
	const char *path = LOCKING_LEDS "/locking-leds/levels";
	unsigned int ms;

	for (ms = 0; ms < PATIENCE_MS && strcmp(get_file("%s", path), wanted); ms += POLL_MS)
		sleep_ms(POLL_MS);

	return get_file("%s", path);
}

TEST_F_TIMEOUT(display, an_led_driver_that_locks_its_probe_binds_late, TIMEOUT_S)
{
	start(lcd, "locking-16x2");
	ASSERT_EQ(0, put_file("locking-leds", LOCKING_LEDS "/unbind"));
	EXPECT_EQ(0, set_level("51"));
	ASSERT_EQ(0, put_file("locking-leds", LOCKING_LEDS "/bind"));
	EXPECT_STREQ("51 51 51 51", locking_levels_soon("51 51 51 51"));
	EXPECT_STREQ("alive", after(lcd, "\falive"));

	/* Now the display comes in the middle of that probe. */
	unbind_all();
	ASSERT_EQ(0, put_file("locking-leds", LOCKING_LEDS "/unbind"));
	if (!fork())
		_exit(put_file("locking-leds", LOCKING_LEDS "/bind"));
	sleep_ms(70);
	attach(lcd);
	wait(NULL);
	EXPECT_STREQ("255 255 255 255", locking_levels_soon("255 255 255 255"));
}

TEST_F_TIMEOUT(display, the_color_property_gives_an_leds_channel, TIMEOUT_S)
{
	start(lcd, "locking-16x2");
	EXPECT_EQ(0, set_attribute(lcd, "color", "10 20 30"));
	EXPECT_STREQ("30 10 20 255", locking_levels_soon("30 10 20 255"));
}

/* Such a read puts the scaled value into the LED's file. */
TEST_F_TIMEOUT(display, reading_an_led_back_does_not_change_the_colour, TIMEOUT_S)
{
	start(lcd, "locking-16x2");
	EXPECT_EQ(0, set_attribute(lcd, "color", "10 20 30"));
	EXPECT_EQ(0, set_level("0"));
	EXPECT_STREQ("0", get_file(LEDS "/lock_r/brightness"));
	EXPECT_EQ(0, set_level("0"));
	EXPECT_EQ(0, set_level("255"));
	EXPECT_STREQ("30 10 20 255", locking_levels_soon("30 10 20 255"));
}

/* Each LED takes seconds, so the last is still lit when the frames have been painted. */
TEST_F_TIMEOUT(display, frames_do_not_wait_for_an_led_that_hangs, TIMEOUT_S)
{
	start(lcd, "locking-16x2");
	ASSERT_EQ(0, put_file("3000", LOCKING_LEDS "/locking-leds/hang_ms"));
	EXPECT_STREQ("one", after(lcd, "\fone\e[L-"));
	EXPECT_STREQ("two", after(lcd, "\ftwo"));
	EXPECT_STREQ(" 255", strrchr(get_file(LOCKING_LEDS "/locking-leds/levels"), ' '));
	ASSERT_EQ(0, put_file("0", LOCKING_LEDS "/locking-leds/hang_ms"));
	EXPECT_STREQ("0 0 0 0", locking_levels_soon("0 0 0 0"));
}

/* Here the LED chip's device goes too, and not only its driver. */
TEST_F_TIMEOUT(display, the_leds_return_with_their_bus, TIMEOUT_S)
{
	struct display other = { .simulator = "grove" };

	start_board(&grove);
	start(lcd, "borrowing-16x2");
	EXPECT_EQ(0, set_attribute(lcd, "color", "1 2 3"));
	ASSERT_EQ(0, put_file("grove", SIMULATORS "/unbind"));
	EXPECT_STREQ("away", after(lcd, "\faway"));
	ASSERT_EQ(0, put_file("grove", SIMULATORS "/bind") ?: led_driver("bind"));
	sleep_ms(10 * SETTLE_MS);
	EXPECT_EQ(0, memcmp("\3\2\1", look(&other)->i2c.colour, 3));
}

TEST_F_TIMEOUT(display, one_led_has_no_colour, TIMEOUT_S)
{
	start_lamp(lcd);
	EXPECT_STREQ("(absent)", attribute(lcd, "color"));
	EXPECT_EQ(EOPNOTSUPP,
		  error_of(ioctl(lcd->fd, TEXTLCD_SET_COLOR, &(struct textlcd_color) {})));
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
