// SPDX-License-Identifier: GPL-2.0-only
/* Probe: bad nodes, numbers, the greeting and the module's parameters. */
#include <linux/netlink.h>
#include <sched.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "fixture.h"

#define PIDS_MAX	32768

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

TEST_F(display, five_data_lines)
{
	check_refused(_metadata, "bad-five-data", "data-gpios: must be 4 or 8 lines, not 5");
}

TEST_F(display, no_rs)
{
	check_refused(_metadata, "bad-no-rs", "rs-gpios: must be 1 line");
}

TEST_F(display, no_enable)
{
	check_refused(_metadata, "bad-no-enable", "enable-gpios: must be 1 or 2 lines, not 0");
}

TEST_F(display, no_columns)
{
	check_refused(_metadata, "bad-no-columns", "display-width-chars: must be 1 to 40");
}

TEST_F(display, no_size)
{
	check_refused(_metadata, "bad-no-size", "display-height-chars: must be 1 to 4");
}

TEST_F(display, five_rows)
{
	check_refused(_metadata, "bad-five-rows", "display-height-chars: must be 1 to 4");
}

TEST_F(display, too_wide)
{
	check_refused(_metadata, "bad-too-wide", "display-width-chars: must be 1 to 40");
}

TEST_F(display, one_enable_for_40x4)
{
	check_refused(_metadata, "bad-one-enable", "enable-gpios: must be 2 lines");
}

TEST_F(display, two_enables_for_16x2)
{
	check_refused(_metadata, "bad-two-enables", "enable-gpios: must be 1 line");
}

TEST_F(display, readable_without_rw)
{
	check_refused(_metadata, "bad-no-rw", "hit,bus-readable: needs rw-gpios");
}

TEST_F(display, two_rw_lines)
{
	check_refused(_metadata, "bad-two-rws", "rw-gpios: must be 1 line");
}

TEST_F(display, split_with_two_rows)
{
	check_refused(_metadata, "bad-split", "hit,split-row: needs 1 row");
}

TEST_F(display, no_buffer)
{
	check_refused(_metadata, "bad-stride",
		      "internal-buffer-width: must be one number from 1 to 80");
}

TEST_F(display, overlapping_rows)
{
	check_refused(_metadata, "overlap-16x4", "internal-buffer-width: must be from the width");
}

TEST_F(display, unknown_rom)
{
	check_refused(_metadata, "bad-rom", "hit,rom: must be \"a00\" or \"a02\"");
}

TEST_F(display, clock_in_khz)
{
	check_refused(_metadata, "bad-clock",
		      "clock-frequency: must be one number from 50000 to 1000000");
}

TEST_F(display, level_too_high)
{
	check_refused(_metadata, "bad-level",
		      "hit,default-backlight: must be one number from 0 to 255");
}

TEST_F(display, unknown_pwm)
{
	check_refused(_metadata, "bad-pwm-name", "pwm-names: must be");
}

TEST_F(display, pin_used_twice)
{
	check_refused(_metadata, "twice-16x2", "data-gpios: entry 3 is used twice");
}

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

TEST_F(display, an_alias_that_comes_after_boot)
{
	load_module("alias", "name=lcd9 path=/late-16x2");
	start(lcd, "late-16x2");
	EXPECT_STREQ("lcd9 16x2/textlcd", glass(lcd));
}

TEST_F(display, the_light_stays_off_if_probe_ends_at_its_pwm)
{
	plug(lcd, "dimmed-16x2", NULL);
	command(lcd, "fail-pwm 1");
	EXPECT_EQ(EIO, bind_node(lcd->node));
	EXPECT_EQ(1, occurrences(new_log(), "cannot set the backlight"));
	EXPECT_EQ(0, look(lcd)->count.light_changes);
}

/* Any higher priority could delay an audio thread. */
TEST_F(display, frames_are_painted_at_the_lowest_real_time_priority)
{
	struct sched_param param;
	int pid = 1;

	start(lcd, "w4-16x2");
	while (strcmp(get_file("/proc/%d/comm", pid) ?: "", "lcd0"))
		ASSERT_GT(PIDS_MAX, pid++);
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(pid));
	ASSERT_EQ(0, sched_getparam(pid, &param));
	EXPECT_EQ(1, param.sched_priority);
	unbind_all();
	sleep_ms(10);
	EXPECT_EQ(-1, sched_getscheduler(pid));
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
