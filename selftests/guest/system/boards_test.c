// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays that the overlays describe. Each test needs a tree of its own, which
 * rig/boards.sh makes from trees/pi.dts, and then loads the driver as udev would.
 */
#include <linux/input.h>
#include <poll.h>

#include "kselftest_harness.h"

#include "display.h"

/* For the kernel's LED driver to reach its chip. */
#define SETTLE_MS	100
/* Several times the plate's poll-interval. */
#define KEY_WAIT_MS	500

static struct display header = { .node = "header", .simulator = "header" };
static struct display bus1 = { .node = "bus1", .simulator = "bus1" };
static struct display bus3 = { .node = "bus3", .simulator = "bus3" };

/* Whether text for /dev/lcd@number reaches the glass of @lcd, within the data sheet. */
static bool is_display(struct display *lcd, unsigned int number)
{
	char text[32], expected[32];

	snprintf(lcd->name, sizeof(lcd->name), "lcd%u", number);
	snprintf(text, sizeof(text), "\fnumber %u\n21°C", number);
	snprintf(expected, sizeof(expected), "number %u/21{DF}C", number);
	lcd->fd = open_device(lcd, O_RDWR);
	ksft_print_msg("%s shows \"%s\"\n", lcd->simulator, after(lcd, text));

	return !strcmp(expected, glass(lcd)) && !report_breaches(lcd);
}

/* Whether the light is on at boot, and then goes off when told to. */
static bool light_obeys(struct display *lcd)
{
	return light_is_on(lcd) && !set_attribute(lcd, "backlight", "0") && !light_is_on(lcd);
}

static int set_colour(const char *colour, const char *level)
{
	int error = put_file(level, "/sys/class/leds/%s:backlight/brightness", colour);

	sleep_ms(SETTLE_MS);

	return error;
}

/* The header's display is found first. Without its alias, the one on bus 3 would be lcd2. */
TEST(three_displays)
{
	load_driver("");
	EXPECT_TRUE(is_display(&header, 0));
	EXPECT_TRUE(is_display(&bus1, 2));
	EXPECT_TRUE(is_display(&bus3, 1));
	EXPECT_TRUE(light_obeys(&bus1));
}

TEST(mjkdz_as_second)
{
	command(&bus1, "invert %u", SIM_PIN(SIM_LIGHT));
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 1));
	EXPECT_TRUE(light_obeys(&bus1));
	EXPECT_LT(0, look(&bus1)->count.i2c_reads);
}

TEST(two_controllers_and_a_pwm)
{
	const struct sim_pwm *pwm;

	command(&bus1, "reset worst 40 4");
	command(&bus1, "wire 1 %u", SIM_E2);
	command(&bus1, "plugged 1");
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_STREQ("one/two/three/four", after(&bus1, "\fone\ntwo\nthree\nfour"));

	pwm = &look(&header)->pwm[0];
	EXPECT_TRUE(pwm->enabled && pwm->inverted);
	EXPECT_EQ(pwm->period / 5, pwm->duty);
}

/* As 0xRRGGBB. */
static unsigned int pca9633_colour(void)
{
	const __u8 *channel = look(&bus1)->i2c.colour;

	return channel[2] << 16 | channel[1] << 8 | channel[0];
}

TEST(aip31068)
{
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_EQ(0xffffff, pca9633_colour());
	EXPECT_EQ(0, set_colour("red", "16"));
	EXPECT_EQ(0, set_colour("green", "32"));
	EXPECT_EQ(0, set_colour("blue", "0"));
	EXPECT_EQ(0x102000, pca9633_colour());

	EXPECT_EQ(0, set_attribute(&bus1, "backlight", "0"));
	EXPECT_EQ(0, pca9633_colour());
	EXPECT_EQ(0, set_attribute(&bus1, "backlight", "127"));
	EXPECT_EQ(0x081000, pca9633_colour());
}

TEST(adafruit_backpack)
{
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_TRUE(light_obeys(&bus1));
}

enum { PLATE_RED = 1 << 6, PLATE_GREEN = 1 << 7, PLATE_BLUE = 1 << 8 };

/* A colour is lit while the expander drives its line low. */
static unsigned int plate_colour(void)
{
	const struct sim_i2c *expander = &look(&bus1)->i2c;

	return expander->outputs & ~expander->levels & (PLATE_RED | PLATE_GREEN | PLATE_BLUE);
}

/* The code of the next key that goes down, its negative if it comes up, or 0 for none. */
static int next_key(int fd)
{
	struct pollfd waiter = { .fd = fd, .events = POLLIN };
	struct input_event event;

	while (poll(&waiter, 1, KEY_WAIT_MS) > 0 && read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;

	return 0;
}

TEST(adafruit_plate)
{
	static const int keys[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	size_t line;
	int fd;

	load_driver("");
	sleep_ms(SETTLE_MS);
	fd = open("/dev/input/event0", O_RDONLY);
	ASSERT_LE(0, fd);
	EXPECT_TRUE(is_display(&bus1, 0));

	EXPECT_EQ(PLATE_RED | PLATE_GREEN | PLATE_BLUE, plate_colour());
	EXPECT_EQ(0, set_colour("red", "0"));
	EXPECT_EQ(PLATE_GREEN | PLATE_BLUE, plate_colour());
	EXPECT_EQ(0, set_colour("blue", "0"));
	EXPECT_EQ(PLATE_GREEN, plate_colour());

	EXPECT_EQ(0, next_key(fd));
	for (line = 0; line < ARRAY_SIZE(keys); line++) {
		command(&bus1, "keys %u", 1 << line);
		EXPECT_EQ(keys[line], next_key(fd));
		command(&bus1, "keys 0");
		EXPECT_EQ(-keys[line], next_key(fd));
	}

	/* The text and the colours share a port, and neither may disturb the other. */
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_EQ(PLATE_GREEN, plate_colour());

	put(&bus1, "\e[L-");
	EXPECT_EQ(0, plate_colour());
	put(&bus1, "\e[L+");
	EXPECT_EQ(PLATE_GREEN, plate_colour());

	/* For the suite: the simulator's report at shutdown gives green as the light. */
	command(&bus1, "wire 7 %u", SIM_LIGHT);
	command(&bus1, "invert %u", SIM_PIN(SIM_LIGHT));
	command(&bus1, "report 1");
	EXPECT_EQ(0, set_attribute(&bus1, "shutdown_text", "Bye"));
}

/* Either chip stays blank until it has been given settings for its supply. */
TEST(st7032_and_st7036)
{
	command(&bus1, "reset st7032 16 2");
	command(&bus1, "supply-mv 5000");
	command(&header, "reset st7036 16 3");
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_TRUE(is_display(&header, 1));
	EXPECT_STREQ("one/two/three", after(&header, "\fone\ntwo\nthree"));
	EXPECT_FALSE(look(&bus1)->chip[0].booster);
	EXPECT_TRUE(look(&header)->chip[0].booster);
}

/* Each of the light's @zones must show @channels, and the other channels must stay dark. */
static void check_displayotron(struct __test_metadata *_metadata, int zones, const char *channels)
{
	int i;

	command(&header, "reset st7036 16 3");
	load_driver("");
	EXPECT_TRUE(is_display(&header, 0));
	EXPECT_EQ(255, look(&bus1)->sn3218.level[0]);
	EXPECT_EQ(0, set_attribute(&header, "color", "1 2 3"));
	for (i = 0; i < SIM_SN3218_CHANNELS; i++)
		EXPECT_EQ(i < 3 * zones ? channels[i % 3] : 0, look(&bus1)->sn3218.level[i]);
}

TEST(displayotron_hat)
{
	check_displayotron(_metadata, 6, "\3\2\1");
}

TEST(displayotron_3000)
{
	check_displayotron(_metadata, 3, "\1\2\3");
}

/* One display on the header clashes with its own PWM, and the other with the backpack's. */
TEST(lines_on_pwm_pins)
{
	const char *log;

	new_log();
	load_driver("");
	log = new_log();
	EXPECT_EQ(1, occurrences(log, "data-gpios: entry 1 is GPIO 13, which is also"));
	EXPECT_EQ(1, occurrences(log, "backlight-gpios: entry 0 is GPIO 12, which is also"));
	EXPECT_EQ(0, look(&header)->driven);
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_TRUE(look(&header)->pwm[0].enabled);
}

TEST(released_overlays)
{
	load_driver("");
	EXPECT_TRUE(is_display(&header, 0));
	EXPECT_TRUE(look(&header)->pwm[0].enabled);
	EXPECT_TRUE(is_display(&bus1, 1));
	EXPECT_TRUE(light_obeys(&bus1));
}

/* These overlays do not give their LEDs to the display, which must leave them alone. */
TEST(released_aip31068)
{
	load_driver("");
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_EQ(0, set_colour("red", "16"));
	put(&bus1, "\e[L-");
	EXPECT_EQ(0x10ffff, pca9633_colour());
}

TEST(released_plate)
{
	load_driver("");
	sleep_ms(SETTLE_MS);
	EXPECT_TRUE(is_display(&bus1, 0));
	EXPECT_EQ(0, set_colour("red", "0"));
	put(&bus1, "\e[L-");
	EXPECT_EQ(PLATE_GREEN | PLATE_BLUE, plate_colour());
}

TEST_HARNESS_MAIN
