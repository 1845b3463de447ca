// SPDX-License-Identifier: GPL-2.0-only
/* Probe: bad nodes, numbers, the greeting and the module's parameters. */
#include <linux/netlink.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "fixture.h"

static void check_refused(struct __test_metadata *_metadata, const char *node, const char *why)
{
	const char *log;

	plug(lcd, node, NULL);
	EXPECT_NE(0, bind_node(node));
	log = new_log();
	EXPECT_EQ(1, occurrences(log, why)) TH_LOG("%s", log);
	EXPECT_EQ(1, occurrences(log, ": error -")) TH_LOG("%s", log);

	/* Nothing is left: no device, and the number and the lines are free. */
	EXPECT_EQ(ENOENT, error_of(access("/sys/class/textlcd/lcd0", F_OK)));
	EXPECT_EQ(0, look(lcd)->count.strobes);
	start(lcd, "r8-16x2");
	EXPECT_STREQ("lcd0", lcd->name);
}

#define BAD(name, node, why) TEST_F(display, name) { check_refused(_metadata, node, why); }

BAD(five_data_lines, "bad-five-data", "data-gpios: must be 4 or 8 lines, not 5")
BAD(no_rs, "bad-no-rs", "rs-gpios: must be 1 line")
BAD(no_enable, "bad-no-enable", "enable-gpios: must be 1 or 2 lines, not 0")
BAD(no_columns, "bad-no-columns", "display-width-chars: must be 1 to 40")
BAD(no_size, "bad-no-size", "display-height-chars: must be 1 to 4")
BAD(five_rows, "bad-five-rows", "display-height-chars: must be 1 to 4")
BAD(too_wide, "bad-too-wide", "display-width-chars: must be 1 to 40")
BAD(one_enable_for_40x4, "bad-one-enable", "enable-gpios: must be 2 lines")
BAD(two_enables_for_16x2, "bad-two-enables", "enable-gpios: must be 1 line")
BAD(readable_without_rw, "bad-no-rw", "hit,bus-readable: needs rw-gpios")
BAD(split_with_two_rows, "bad-split", "hit,split-row: needs 1 row")
BAD(no_buffer, "bad-stride", "internal-buffer-width: must be one number from 1 to 80")
BAD(overlapping_rows, "overlap-16x4", "internal-buffer-width: must be from the width")
BAD(unknown_rom, "bad-rom", "hit,rom: must be \"a00\" or \"a02\"")
BAD(clock_in_khz, "bad-clock", "clock-frequency: must be one number from 50000 to 1000000")
BAD(level_too_high, "bad-level", "hit,default-backlight: must be one number from 0 to 255")
BAD(unknown_pwm, "bad-pwm-name", "pwm-names: must be")
BAD(pin_used_twice, "twice-16x2", "data-gpios: entry 3 is used twice")

TEST_F(display, several_at_once)
{
	static struct display second, third, fourth;

	start(lcd, "w4-20x4");
	plug(&second, "second-16x2", NULL);
	attach(&second);
	plug(&third, "seventh-16x2", NULL);
	attach(&third);
	plug(&fourth, "i2c-20x4", NULL);
	attach(&fourth);

	/* An alias keeps lcd1 for a node that is not bound yet. */
	EXPECT_STREQ("lcd0", lcd->name);
	EXPECT_STREQ("lcd2", second.name);
	EXPECT_STREQ("lcd7", third.name);
	EXPECT_STREQ("lcd3", fourth.name);

	put(lcd, "first");
	put(&second, "second");
	put(&third, "third");
	put(&fourth, "fourth");
	unbind_node(third.node);
	plug(&third, "promised-8x2", NULL);
	attach(&third);
	EXPECT_STREQ("first", glass(lcd));
	EXPECT_STREQ("second", glass(&second));
	EXPECT_STREQ("lcd1 8x2/textlcd", glass(&third));
	EXPECT_STREQ("fourth", glass(&fourth));
}

TEST_F(display, greeting)
{
	start(lcd, "bare-8x1");
	EXPECT_STREQ("lcd0 8x1", glass(lcd));
	start(lcd, "w4-16x2");
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));

	close(open_device(lcd, O_WRONLY | O_TRUNC));
	EXPECT_EQ(0, write(lcd->fd, "", 0));
	EXPECT_EQ(0, set_attribute(lcd, "backlight", "0"));
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));
	EXPECT_STREQ("0123456789ABCDEF/X", after(lcd, "0123456789ABCDEFX"));
}

TEST_F(display, boot_text)
{
	load_driver("boot_text=\"Starting\\nup, 21°C\"");
	start(lcd, "w4-16x2");
	EXPECT_STREQ("Starting/up, 21{DF}C", glass(lcd));
	EXPECT_STREQ("x", after(lcd, "x"));
	close(lcd->fd);

	load_driver("boot_text=");
	start(lcd, "w4-16x2");
	EXPECT_STREQ("", glass(lcd));
	close(lcd->fd);
	load_driver("");
}

TEST_F(display, default_dialect)
{
	load_driver("dialect=charlcd");
	EXPECT_EQ(EINVAL, put_file("vt100", "/sys/module/textlcd/parameters/dialect"));
	start(lcd, "w4-16x2");
	EXPECT_STREQ("charlcd", attribute(lcd, "dialect"));
	EXPECT_STREQ("c/b", after(lcd, "a\nb\nc"));
	close(lcd->fd);
	load_driver("");
}

/* The listener has the higher priority, so it looks before probe can go on. */
TEST_F(display, attributes_come_before_the_uevent)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	int events = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);
	char event[2048];

	ASSERT_EQ(0, bind(events, (struct sockaddr *)&address, sizeof(address)));
	plug(lcd, "pwm-20x4", NULL);
	if (!fork())
		_exit(nice(19) < 0 || bind_node(lcd->node));

	do {
		ASSERT_LT(0, read(events, event, sizeof(event)));
	} while (!strstr(event, "/textlcd/lcd0") || strncmp(event, "add@", 4));
	strcpy(lcd->name, "lcd0");
	EXPECT_STREQ("200", attribute(lcd, "contrast"));
	EXPECT_STREQ("255", attribute(lcd, "backlight"));
	EXPECT_STREQ("20", attribute(lcd, "columns"));
	wait(NULL);
}

TEST_HARNESS_MAIN
