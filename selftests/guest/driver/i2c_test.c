// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own I2C clients, on buses of each speed and limit. */
#include <glob.h>
#include <linux/i2c-dev.h>
#include <signal.h>
#include <sys/wait.h>

#include "fill.h"

#define SENSOR		0x48
#define LED		"/sys/class/leds/lcd0::backlight"

static const char full[] =
	"\fThis text is long enough to fill all four rows of the display, to the last cell.";

/* With the slowest oscillator that the data sheets allow, after an optional @setting. */
static void start_slow(const char *node, const char *setting)
{
	unbind_all();
	plug(lcd, node, NULL);
	command(lcd, "khz %d", strstr(node, "aip-") ? 190 : 125);
	if (setting)
		command(lcd, "%s", setting);
	attach(lcd);
}

TEST_F(display, every_speed_and_adapter)
{
	static const char *const nodes[] = {
		"pcf-20x4", "pcf-readable-20x4", "pcf-400k-20x4", "pcf-400k-readable-20x4",
		"pcf-1m-20x4", "pcf-1m-readable-20x4", "pcf-muxed-20x4", "pcf-untold-20x4",
		"pcf-10k-16x2", "pcf-short-20x4", "pcf-smbus-20x4", "pcf-remapped-16x2",
		"pcf-oled-16x2", "pcf-400k-oled-16x2", "aip-16x2", "aip-400k-20x4",
		"aip-words-16x2",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start_slow(nodes[i], NULL);
		check_attached(_metadata);
	}
}

TEST_F(display, two_controllers)
{
	static const char *const nodes[] = { "pcf-40x4", "pcf-400k-40x4" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start_slow(nodes[i], NULL);
		check_attached(_metadata);
	}
}

TEST_F(display, limits_that_the_adapter_does_not_declare)
{
	static const char *const nodes[] = { "pcf-400k-20x4", "pcf-readable-20x4", "aip-16x2" };
	static const unsigned int limits[] = { 61, 32, 7, 2 };
	size_t node, limit;
	char setting[32];

	for (node = 0; node < ARRAY_SIZE(nodes); node++) {
		for (limit = 0; limit < ARRAY_SIZE(limits); limit++) {
			sprintf(setting, "max-length %u", limits[limit]);
			start_slow(nodes[node], setting);
			check_attached(_metadata);
		}
	}
}

/* The longest message of a frame that fills the glass, which must come out whole. */
static unsigned int longest_message(struct __test_metadata *_metadata)
{
	unsigned long repairs;

	put(lcd, "\f");
	EXPECT_EQ(0, report_breaches(lcd));
	command(lcd, "zero");
	repairs = counter(lcd, "repairs");
	put(lcd, "0123456789abcdefghijklmnopqrstu");
	EXPECT_EQ(0, strncmp("0123456789abcdef", glass(lcd), 16));
	EXPECT_EQ(repairs, counter(lcd, "repairs"));

	return lcd->sim.count.longest_message;
}

TEST_F(display, an_adapter_that_fails_long_messages_as_a_ch341a_does)
{
	static const struct {
		const char *node;
		unsigned int limit;
	} cases[] = {
		{ "pcf-20x4", 26 }, { "pcf-untold-20x4", 27 }, { "pcf-readable-20x4", 26 },
		{ "pcf-400k-20x4", 5 }, { "aip-16x2", 7 },
	};
	char setting[32];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		sprintf(setting, "cut-length %u", cases[i].limit);
		start_slow(cases[i].node, setting);
		EXPECT_EQ(0, strncmp("lcd0 ", glass(lcd), 5)) TH_LOG("on %s", lcd->node);
		EXPECT_EQ(cases[i].limit, longest_message(_metadata));
		EXPECT_EQ(0, occurrences(new_log(), "textlcd"));
	}
}

TEST_F(display, faults_do_not_make_a_good_adapter_slow)
{
	int nth;

	/* One bad transfer, at each point of the first repair. */
	for (nth = 1; nth < 20; nth++) {
		plug(lcd, "pcf-20x4", NULL);
		command(lcd, "only-eio 1");
		command(lcd, "fail-call %d", nth);
		attach(lcd);
		command(lcd, "fail-call 0");
		EXPECT_EQ(60, longest_message(_metadata)) TH_LOG("call %d", nth);
		unbind_all();
	}

	/* A bad contact that looks like a limit, and then an outage. */
	start_slow("pcf-20x4", "cut-length 9");
	command(lcd, "cut-length 0");
	command(lcd, "only-eio 1");
	command(lcd, "plugged 0");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, full, sizeof(full) - 1)));
	EXPECT_EQ(1, occurrences(new_log(), "no answer"));
	sleep_ms(10000);
	command(lcd, "plugged 1");
	EXPECT_EQ(60, longest_message(_metadata));
}

TEST_F(display, a_declared_limit_is_never_tried)
{
	start(lcd, "pcf-short-20x4");
	put(lcd, full);
	EXPECT_EQ(10, look(lcd)->count.longest_message);
	EXPECT_EQ(0, occurrences(new_log(), "quirk"));
}

TEST_F(display, messages_are_safe_for_dma)
{
	static const char *const nodes[] = { "pcf-readable-20x4", "aip-16x2" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "dark\e[L-");
		EXPECT_LT(0, look(lcd)->count.transfers);
		EXPECT_EQ(0, lcd->sim.count.unsafe_buffers);
	}
}

TEST_F(display, warm_backpack)
{
	check_warm_starts(_metadata, "pcf-16x2");
}

TEST_F(display, a_backpack_starts_without_a_stray_write)
{
	start(lcd, "pcf-20x4");
	EXPECT_EQ(80, look(lcd)->count.data);
	EXPECT_EQ(0, lcd->sim.count.rw_rises);
}

TEST_F(display, a_frame_is_a_few_messages)
{
	start(lcd, "pcf-20x4");
	command(lcd, "zero");
	put(lcd,
	    "\fABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRSTUVWXYZAB");
	EXPECT_EQ(80, look(lcd)->count.data);
	EXPECT_EQ(6, lcd->sim.count.transfers);

	start(lcd, "aip-16x2");
	command(lcd, "zero");
	put(lcd, "\fABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF");
	EXPECT_EQ(32, look(lcd)->count.data);
	EXPECT_GE(4, lcd->sim.count.transfers);
	EXPECT_EQ(0, lcd->sim.count.i2c_reads);
}

/* The folder of the adapter that @simulator has. */
static const char *adapter_of(const char *simulator)
{
	static glob_t found;
	char pattern[64];

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/%s/i2c-*", simulator);

	return glob(pattern, 0, NULL, &found) ? "none" : found.gl_pathv[0];
}

/* The guest counts time by instructions, so the host's load has no say in this. */
static __u64 longest_wait_of_a_sensor(struct __test_metadata *_metadata, const char *node)
{
	__u64 began, longest = 0;
	char text[82] = "\f";
	int i, sensor;
	pid_t writer;

	start(lcd, node);
	command(lcd, "bystander %d", SENSOR);
	sensor = openat(open("/dev", O_PATH), basename(adapter_of(lcd->simulator)), O_RDWR);
	ASSERT_EQ(0, ioctl(sensor, I2C_SLAVE, SENSOR));

	writer = fork();
	for (i = 0; !writer; i++) {
		memset(text + 1, 'a' + i % 26, 80);
		put(lcd, text);
	}
	for (i = 0; i < 60; i++) {
		usleep(100 * i);
		began = now_ns();
		ASSERT_EQ(1, read(sensor, text, 1));
		if (now_ns() - began > longest)
			longest = now_ns() - began;
	}
	kill(writer, SIGKILL);
	wait(NULL);

	return longest;
}

TEST_F(display, a_sensor_gets_the_bus_between_two_bytes_through_an_expander)
{
	EXPECT_GE(2 * MS, longest_wait_of_a_sensor(_metadata, "i2c-20x4"));
}

TEST_F(display, a_sensor_gets_the_bus_between_two_messages)
{
	__u64 longest = longest_wait_of_a_sensor(_metadata, "pcf-20x4");

	EXPECT_LT(4 * MS, longest);
	EXPECT_GE(6 * MS, longest);
	EXPECT_GE(6 * MS, look(lcd)->count.longest_transfer_ns);

	start(lcd, "pcf-10k-16x2");
	EXPECT_GE(6 * MS, look(lcd)->count.longest_transfer_ns);
}

TEST_F(display, reads)
{
	static const char *const nodes[] = { "pcf-readable-20x4", "pcf-1m-readable-20x4" };
	struct textlcd_cells cells = { .count = 4, .flags = TEXTLCD_FROM_CONTROLLER };
	struct textlcd_status status = {};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start_slow(nodes[i], NULL);
		put(lcd, "read");
		command(lcd, "ddram 0 1 0x5a");
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells));
		EXPECT_EQ(0, memcmp("rZad", cells.codes, 4));
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_STATUS, &status));
		EXPECT_EQ(4, status.address);
		EXPECT_FALSE(look(lcd)->pins & SIM_PIN(SIM_E1));
		EXPECT_EQ(0, report_breaches(lcd));
	}

	start(lcd, "aip-16x2");
	EXPECT_EQ(EOPNOTSUPP, error_of(ioctl(lcd->fd, TEXTLCD_GET_STATUS, &status)));
}

/* It is on when the backpack gets power, and stays so through probe, frames and repairs. */
TEST_F(display, the_light_never_blinks)
{
	start(lcd, "pcf-readable-20x4");
	put(lcd, full);
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
	sleep_ms(5000);
	EXPECT_TRUE(light_is_on(lcd));
	EXPECT_EQ(0, lcd->sim.count.light_changes);

	start(lcd, "pcf-dark-16x2");
	put(lcd, "dark");
	sleep_ms(5000);
	EXPECT_FALSE(light_is_on(lcd));
	EXPECT_EQ(1, lcd->sim.count.light_changes);
}

TEST_F(display, the_light_obeys)
{
	start(lcd, "pcf-16x2");
	put(lcd, "\e[L-");
	EXPECT_FALSE(light_is_on(lcd));
	ASSERT_EQ(0, set_attribute(lcd, "backlight", "1"));
	EXPECT_TRUE(light_is_on(lcd));
	ASSERT_EQ(0, put_file("0", LED "/brightness"));
	sleep_ms(20);
	EXPECT_FALSE(light_is_on(lcd));

	/* Here the pin is low for light. */
	start(lcd, "pcf-remapped-16x2");
	EXPECT_FALSE(light_is_on(lcd));
	unbind_all();
	EXPECT_TRUE(light_is_on(lcd));

	start(lcd, "pcf-pwm-20x4");
	ASSERT_EQ(0, set_attribute(lcd, "backlight", "6"));
	ASSERT_EQ(0, set_attribute(lcd, "contrast", "5"));
	EXPECT_TRUE(light_is_on(lcd));
	EXPECT_EQ(6000, lcd->sim.pwm[0].duty);
	EXPECT_EQ(1000, lcd->sim.pwm[1].duty);

	start(lcd, "aip-16x2");
	EXPECT_STREQ("(absent)", attribute(lcd, "backlight"));
}

TEST_F(display, a_blinking_light_does_no_harm_to_frames)
{
	start(lcd, "pcf-readable-20x4");
	ASSERT_EQ(0, put_file("timer", LED "/trigger"));
	ASSERT_EQ(0, put_file("4", LED "/delay_on"));
	ASSERT_EQ(0, put_file("4", LED "/delay_off"));
	check_attached(_metadata);
	EXPECT_LT(5, lcd->sim.count.light_changes);
}

static void check_missing(struct __test_metadata *_metadata, const char *node)
{
	plug(lcd, node, NULL);
	command(lcd, "plugged 0");
	attach(lcd);
	EXPECT_EQ(1, occurrences(new_log(), "no answer at address 0x10 (decimal 16)"));
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "kept", 4)));

	command(lcd, "plugged 1");
	sleep_ms(2000);
	EXPECT_STREQ("kept", glass(lcd));

	command(lcd, "plugged 0");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, " on", 3)));
	command(lcd, "plugged 1");
	/* The chip answers at once, while the module still needs time after power-on. */
	EXPECT_STREQ("kept on time", after(lcd, " time"));
	EXPECT_EQ(0, report_breaches(lcd));
}

TEST_F(display, a_missing_backpack)
{
	check_missing(_metadata, "pcf-20x4");
	put(lcd, "\e[L-");
	command(lcd, "plugged 0");
	EXPECT_EQ(EIO, set_attribute(lcd, "backlight", "255"));
	EXPECT_EQ(EIO, set_attribute(lcd, "backlight", "0"));
	command(lcd, "plugged 1");
	sleep_ms(2000);
	EXPECT_FALSE(light_is_on(lcd));
	command(lcd, "zero");
}

TEST_F(display, a_missing_aip31068)
{
	check_missing(_metadata, "aip-16x2");
}

TEST_F(display, a_message_that_is_cut_short_is_made_good_at_once)
{
	static const char *const nodes[] = { "pcf-400k-20x4", "aip-16x2" };
	size_t i;
	int byte;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		for (byte = 1; byte < 16; byte++) {
			put(lcd, "\f");
			command(lcd, "nak-byte %d", byte);
			EXPECT_STREQ("whole again, now", after(lcd, "whole again, now"));
			EXPECT_EQ(0, lcd->sim.i2c.nak_byte);
		}
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

static void check_new_device(struct __test_metadata *_metadata, const char *simulator,
			     const char *name, int columns, int rows)
{
	bool aip = !strcmp(name, "aip31068");
	const char *address = aip ? "0x3e" : "0x27";
	char line[32];

	*lcd = (struct display) { .node = name, .simulator = simulator, .name = "lcd0" };
	command(lcd, "reset %s %d %d", aip ? name : "worst", columns, rows);
	command(lcd, "split %d", rows == 1);

	sprintf(line, "%s %s", name, address);
	ASSERT_EQ(0, put_file("1", "/sys/bus/i2c/drivers_autoprobe"));
	EXPECT_EQ(0, put_file(line, "%s/new_device", adapter_of(simulator)));
	ASSERT_EQ(0, put_file("0", "/sys/bus/i2c/drivers_autoprobe"));
	lcd->fd = open_device(lcd, O_RDWR);
	check_fill(_metadata, columns, rows);

	ASSERT_EQ(0, put_file(address, "%s/delete_device", adapter_of(simulator)));
	EXPECT_EQ(ENOENT, error_of(access("/dev/lcd0", F_OK)));
	EXPECT_STREQ("", glass(lcd));
	EXPECT_FALSE(light_is_on(lcd));
}

TEST_F(display, new_device)
{
	static const char *const names[] = {
		"lcd0802", "lcd1601", "lcd1602", "lcd1604", "lcd2002", "lcd2004", "lcd2402",
		"lcd4002",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		check_new_device(_metadata, i % 2 ? "sim-untold" : "sim-smbus", names[i],
				 atoi(names[i] + 3) / 100, atoi(names[i] + 3) % 100);
	check_new_device(_metadata, "sim-aip", "aip31068", 16, 2);
}

TEST_F(display, new_device_suggests_a_backpacks_name_only_for_a_backpack)
{
	static const char *const cases[][2] = {
		{ "st7032 0x3e", "needs a device tree that gives its supply" },
		{ "sitronix,st7036 0x3e", "needs a device tree that gives its supply" },
		{ "icore,aip31068 0x3e", "the name must be aip31068" },
		{ "hd44780u-pcf8574 0x3e", "as lcd1602 does" },
	};
	size_t i;

	plug(lcd, "aip-16x2", "st7032");
	command(lcd, "address 0x3e");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, put_file("1", "/sys/bus/i2c/drivers_autoprobe"));
		EXPECT_EQ(0, put_file(cases[i][0], "%s/new_device", adapter_of(lcd->simulator)));
		ASSERT_EQ(0, put_file("0", "/sys/bus/i2c/drivers_autoprobe"));
		EXPECT_EQ(1, occurrences(new_log(), cases[i][1])) TH_LOG("%s", cases[i][0]);
		ASSERT_EQ(0, put_file("0x3e", "%s/delete_device", adapter_of(lcd->simulator)));
	}
	EXPECT_EQ(0, look(lcd)->count.transfers);
}

TEST_F(display, an_alias_names_a_client)
{
	start(lcd, "pcf-aliased-8x2");
	EXPECT_STREQ("lcd8 8x2/textlcd", glass(lcd));
}

TEST_F(display, bad_nodes)
{
	static const char *const cases[][2] = {
		{ "pcf-twice-16x2", "hit,enable-pins: pin 2 is used twice" },
		{ "bad-pcf-ninth-pin", "hit,rs-pin: pins are 0 to 7, not 8" },
		{ "bad-pcf-three-data", "hit,data-pins: has the wrong number of pins" },
		{ "bad-pcf-no-rw", "hit,bus-readable: two enable pins leave no pin for R/W" },
		{ "bad-pcf-one-enable", "hit,enable-pins: must be 2 pins" },
		{ "bad-pcf-no-size", "display-height-chars: must be 1 to 4" },
		{ "bad-aip-readable", "hit,bus-readable: an AiP31068 cannot be read" },
		{ "bad-aip-too-big", "display-width-chars: must be 1 to 20" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		plug(lcd, cases[i][0], NULL);
		EXPECT_EQ(EINVAL, bind_node(lcd->node));
		EXPECT_EQ(1, occurrences(new_log(), cases[i][1])) TH_LOG("%s", lcd->node);
		EXPECT_EQ(0, look(lcd)->count.transfers);
	}
}

TEST_HARNESS_MAIN
