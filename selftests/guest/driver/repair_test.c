// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair, one kind of fault at a time, and modules that do not answer. */
#include <poll.h>

#include "fixture.h"

#define REFRESH_MS	5000

/* A glyph, a shift, the cursor, and text that the shift has hidden. */
#define FRAME		"\fxé 21°C\nrow two\e[LL\e[LC\e[Lx3y1;"
#define FRAME_DOTS	"{02040e111f100e00} 21{DF}C/ow{_} two"

static void start_with_frame(const char *node)
{
	start(lcd, node);
	put(lcd, FRAME);
}

/* The glass, the hidden cell, and the modes that only the next frame would show. */
static bool is_whole(void)
{
	const struct sim_chip *chip = lcd->sim.chip;

	return !strcmp(FRAME_DOTS, dots(lcd)) && memchr(chip->ddram, 'x', 40) && !chip->blink &&
	       chip->increment && !chip->shift_on_write && !chip->second_nibble &&
	       chip->eight_bit == !!strstr(lcd->node, "8-");
}

/* Looking more than once keeps us from meeting only the middle of a repair. */
static bool heals(void)
{
	bool whole = false;
	int i;

	for (i = 0; i < 10 && !whole; i++) {
		sleep_ms(REFRESH_MS / 10 - 1);
		whole = is_whole();
	}
	command(lcd, "zero");

	return whole;
}

TEST_F(display, a_healthy_display_sees_nothing)
{
	static const char *const nodes[] = {
		"w4-16x2", "r8-20x4", "pwm-20x4", "i2c-20x4", "w4-40x4",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "é\nsteady");
		EXPECT_EQ(0, report_breaches(lcd));
		command(lcd, "zero");
		sleep_ms(REFRESH_MS);
		EXPECT_LE(88, look(lcd)->count.data);
		EXPECT_EQ(0, lcd->sim.count.changes) TH_LOG("on %s", nodes[i]);
		EXPECT_EQ(0, lcd->sim.count.clears);
		EXPECT_EQ(0, lcd->sim.count.display_offs);
		EXPECT_EQ(0, lcd->sim.count.light_changes);
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

TEST_F(display, the_cursor_does_not_sweep_the_glass)
{
	start_with_frame("w4-16x2");
	command(lcd, "zero");
	sleep_ms(REFRESH_MS);
	EXPECT_TRUE(is_whole());
	EXPECT_LE(88, lcd->sim.count.data);
	EXPECT_EQ(0, lcd->sim.count.cursor_moves + lcd->sim.count.display_offs);
}

TEST_F(display, an_oled_is_shifted_by_hand)
{
	start_with_frame("oled-w4-16x2");
	EXPECT_STREQ(FRAME_DOTS, dots(lcd));
	EXPECT_STREQ(" x{00} 21{DF}C/ row{_} two", after(lcd, "\e[LR\e[LR"));
	EXPECT_EQ(0, lcd->sim.chip[0].shift);
}

TEST_F(display, a_failing_light_does_not_put_repair_off)
{
	int i;

	start(lcd, "defaults-16x2");
	put(lcd, "text");
	command(lcd, "fail-pwm 1");
	command(lcd, "ddram 0 0 0x21");
	for (i = 0; i < 20; i++) {
		EXPECT_EQ(EIO, error_of(write(lcd->fd, "\e[L+", 4)));
		sleep_ms(100);
	}
	EXPECT_STREQ("text", glass(lcd));
}

TEST_F_TIMEOUT(display, refresh_ms, LONG_TEST_S)
{
	start_with_frame("w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	command(lcd, "zero");
	command(lcd, "ddram 0 2 0x21");
	sleep_ms(4 * REFRESH_MS);
	EXPECT_EQ(0, look(lcd)->count.strobes);

	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "500"));
	sleep_ms(500);
	EXPECT_TRUE(is_whole());
	sleep_ms(10000);
	EXPECT_LE(22, counter(lcd, "repairs"));
	EXPECT_GE(30, counter(lcd, "repairs"));
}

TEST_F_TIMEOUT(display, frames_do_not_put_repair_off, LONG_TEST_S)
{
	int i;

	start_with_frame("w4-16x2");
	command(lcd, "instruction 0 0x08");
	for (i = 0; i < 49; i++) {
		sleep_ms(100);
		put(lcd, FRAME);
	}
	EXPECT_TRUE(is_whole());
}

static void check_instructions(struct __test_metadata *_metadata, const char *node)
{
	int byte;

	start_with_frame(node);
	for (byte = 0; byte <= 0xff; byte++) {
		command(lcd, "instruction 0 %d", byte);
		ASSERT_TRUE(heals()) TH_LOG("after %#x: %s", byte, lcd->text);
	}
}

TEST_F_TIMEOUT(display, every_stray_instruction, LONG_TEST_S)
{
	check_instructions(_metadata, "w4-16x2");
}

TEST_F_TIMEOUT(display, every_stray_instruction_8_bit, LONG_TEST_S)
{
	check_instructions(_metadata, "w8-16x2");
}

/* Put @fault at each strobe in turn of a frame that changes glyph, text, shift and cursor. */
static void check_strobes(struct __test_metadata *_metadata, const char *node, const char *fault)
{
	static const char other[] = "\fxł 22°C\nrow\e[Lc";
	unsigned long mismatches;
	unsigned int strobe;

	start(lcd, node);
	for (strobe = 1;; strobe++) {
		/* With every slot in use, the glyph has to be sent each time. */
		put(lcd, "\fáàíóúèìò");
		put(lcd, other);
		mismatches = counter(lcd, "mismatches");
		command(lcd, "%s %u", fault, strobe);
		put(lcd, FRAME);
		if (look(lcd)->false_strobe || lcd->sim.lose_strobe)
			break;

		/*
		 * A reader finds out at once, unless the address counter cannot
		 * tell: a lost shift does not move it, and on 4 bits a second
		 * slip can make up for the first.
		 */
		if (counter(lcd, "mismatches") != mismatches)
			EXPECT_TRUE(is_whole()) TH_LOG("%s %u: %s", fault, strobe, lcd->text);
		if (!strcmp(node, "r8-16x2"))
			EXPECT_EQ(0, memcmp("row two", lcd->sim.chip[0].ddram + 40, 7));
		ASSERT_TRUE(is_whole() || heals()) TH_LOG("%s %u: %s", fault, strobe, lcd->text);
	}
	EXPECT_LT(15, strobe);
	/* On 8 bits a false strobe only does the work of the true one, which is then dropped. */
	EXPECT_EQ(node[0] == 'r' && (node[1] == '4' || fault[0] == 'l'), mismatches > 0);
	command(lcd, "%s 0", fault);
	command(lcd, "zero");
}

TEST_F_TIMEOUT(display, false_strobes, LONG_TEST_S)
{
	check_strobes(_metadata, "w4-16x2", "false-strobe");
}

TEST_F_TIMEOUT(display, lost_strobes, LONG_TEST_S)
{
	check_strobes(_metadata, "w4-16x2", "lose-strobe");
}

TEST_F_TIMEOUT(display, false_strobes_readable, LONG_TEST_S)
{
	check_strobes(_metadata, "r4-16x2", "false-strobe");
}

TEST_F_TIMEOUT(display, lost_strobes_readable, LONG_TEST_S)
{
	check_strobes(_metadata, "r4-16x2", "lose-strobe");
}

TEST_F_TIMEOUT(display, false_strobes_readable_8_bit, LONG_TEST_S)
{
	check_strobes(_metadata, "r8-16x2", "false-strobe");
}

TEST_F_TIMEOUT(display, lost_strobes_readable_8_bit, LONG_TEST_S)
{
	check_strobes(_metadata, "r8-16x2", "lose-strobe");
}

TEST_F_TIMEOUT(display, a_fault_in_the_repair_itself, LONG_TEST_S)
{
	int strobe;

	start_with_frame("w4-16x2");
	for (strobe = 1; strobe < 40; strobe++) {
		command(lcd, "%s-strobe %d", strobe % 2 ? "false" : "lose", strobe / 2 + 1);
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
		ASSERT_TRUE(heals()) TH_LOG("strobe %d: %s", strobe, lcd->text);
	}
}

TEST_F_TIMEOUT(display, corrupted_ram, LONG_TEST_S)
{
	start_with_frame("w4-16x2");
	command(lcd, "ddram 0 0 0");
	command(lcd, "ddram 0 42 0xff");
	command(lcd, "cgram 0 3 0x15");
	EXPECT_FALSE(is_whole());
	EXPECT_TRUE(heals());
}

/* At every time in the period, the moments just before a repair among them. */
TEST_F_TIMEOUT(display, power_dips, LONG_TEST_S)
{
	__u64 deadline;
	bool whole;
	int ms;

	start_with_frame("w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "500"));
	for (ms = 0; ms < 450; ms += 5) {
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
		sleep_ms(ms);
		command(lcd, "power 1");
		deadline = now_ns() + 499 * MS;
		/* The cursor is off during each step of the next repair, so look often. */
		sleep_ms(470);
		while (!(whole = is_whole()) && now_ns() + 2 * MS < deadline)
			sleep_ms(2);
		ASSERT_TRUE(whole) TH_LOG("%d ms after a repair: %s", ms, lcd->text);
	}
	command(lcd, "zero");
}

TEST_F_TIMEOUT(display, plugged_in_late, LONG_TEST_S)
{
	static const char *const nodes[] = { "w4-16x2", "r4-16x2", "r8-16x2", "oled-r4-16x2" };
	size_t i;

	for (i = 0; i < 2 * ARRAY_SIZE(nodes); i++) {
		unbind_all();
		plug(lcd, nodes[i / 2], NULL);
		command(lcd, "power 0");
		command(lcd, "floating %d", i % 2 ? 0xff : 0);
		attach(lcd);
		EXPECT_EQ(i < 2 ? 0 : EIO, error_of(write(lcd->fd, FRAME, strlen(FRAME))));
		sleep_ms(7000);
		command(lcd, "power 1");
		EXPECT_TRUE(heals()) TH_LOG("on %s: %s", lcd->node, lcd->text);
	}
}

TEST_F(display, a_reader_repairs_before_write_returns)
{
	static const char *const nodes[] = { "r4-20x4", "r8-20x4", "i2c-readable-20x4" };
	static const char *const faults[] = { "power 1", "instruction 0 1", "instruction 0 0x45" };
	size_t node, fault;

	for (node = 0; node < ARRAY_SIZE(nodes); node++) {
		start(lcd, nodes[node]);
		for (fault = 0; fault < ARRAY_SIZE(faults); fault++) {
			put(lcd, "\fbefore");
			command(lcd, "%s", faults[fault]);
			sleep_ms(50);
			EXPECT_STREQ("before, after", after(lcd, ", after"))
				TH_LOG("%s on %s", faults[fault], lcd->node);
		}
		EXPECT_EQ(ARRAY_SIZE(faults), counter(lcd, "mismatches"));
	}
	command(lcd, "zero");
}

/* The first fault brings a repair, and the second makes that one see a stuck flag. */
TEST_F(display, a_reader_outlasts_a_fault_in_its_repair)
{
	int strobe;

	start(lcd, "r4-20x4");
	for (strobe = 3; strobe < 80; strobe++) {
		put(lcd, "\fbefore");
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
		command(lcd, "instruction 0 0xc5");
		command(lcd, "lose-strobe %d", strobe);
		ASSERT_EQ(1, write(lcd->fd, "!", 1)) TH_LOG("strobe %d", strobe);
	}
	unbind_all();
	command(lcd, "zero");
}

static void check_failure(struct __test_metadata *_metadata, const char *node, const char *fault,
			  const char *message)
{
	static const char full[] =
		"\fThis text is long enough to fill all four rows of the display, to the last cell";
	struct pollfd wait = { .events = POLLOUT };
	__u64 began;
	int i;

	start(lcd, node);
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	command(lcd, "%s 1", fault);
	/* Some of these come while the driver is trying by itself. */
	for (i = 0; i < 25; i++) {
		sleep_ms(i < 5 ? 0 : 500 + 15 * i);
		began = now_ns();
		EXPECT_EQ(EIO, error_of(write(lcd->fd, full, strlen(full))));
		EXPECT_GT(100 * MS, now_ns() - began);
	}
	EXPECT_EQ(EIO, error_of(ioctl(lcd->fd, TEXTLCD_CLEAR)));
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "kept", 4)));
	EXPECT_EQ(EIO, error_of(fsync(lcd->fd)));
	wait.fd = lcd->fd;
	EXPECT_EQ(1, poll(&wait, 1, 0));
	EXPECT_EQ(POLLERR, wait.revents);
	EXPECT_EQ(1, occurrences(new_log(), message));

	command(lcd, "%s 0", fault);
	sleep_ms(1200);
	EXPECT_STREQ("kept", glass(lcd));
	command(lcd, "zero");
	EXPECT_STREQ("kept on", after(lcd, " on"));
}

TEST_F(display, stuck_busy_flag)
{
	check_failure(_metadata, "r4-20x4", "stuck-busy", "stays busy");
	EXPECT_LT(0, counter(lcd, "busy_timeouts"));
}

TEST_F(display, stuck_busy_flag_behind_a_backpack)
{
	check_failure(_metadata, "i2c-readable-20x4", "stuck-busy", "stays busy");
}

/* Every kernel reports a failure to turn a line round. */
TEST_F(display, failing_gpio)
{
	check_failure(_metadata, "r4-20x4", "fail-io", "lcd0: ");
}

/* Most kernels do not report a failure to set one, so there a read has to find it. */
TEST_F(display, failing_write_only_backpack)
{
	check_failure(_metadata, "i2c-20x4", "fail-io", "cannot set a GPIO");
}

TEST_F(display, a_failure_soon_after_another_is_logged_in_the_end)
{
	start(lcd, "r4-20x4");
	command(lcd, "stuck-busy 1");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "a", 1)));
	command(lcd, "stuck-busy 0");
	put(lcd, "b");
	command(lcd, "power 0");
	EXPECT_EQ(EIO, error_of(write(lcd->fd, "c", 1)));
	EXPECT_EQ(1, occurrences(new_log(), "lcd0: the module"));
	sleep_ms(12000);
	EXPECT_EQ(1, occurrences(new_log(), "answers wrongly"));
	command(lcd, "zero");
}

TEST_F(display, a_light_that_fails_to_time_out_is_tried_again)
{
	start(lcd, "pwm-20x4");
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	ASSERT_EQ(0, set_attribute(lcd, "backlight_timeout_ms", "100"));
	command(lcd, "fail-call 1");
	sleep_ms(200);
	EXPECT_TRUE(light_is_on(lcd));
	sleep_ms(1200);
	EXPECT_FALSE(light_is_on(lcd));
}

TEST_F(display, failing_pwm)
{
	start(lcd, "pwm-20x4");
	command(lcd, "fail-io 1");
	EXPECT_EQ(EIO, set_attribute(lcd, "contrast", "5"));
	EXPECT_EQ(EIO, set_attribute(lcd, "backlight", "6"));
	sleep_ms(100);
	command(lcd, "fail-io 0");
	sleep_ms(1000);
	EXPECT_EQ(1000, look(lcd)->pwm[1].duty);
	EXPECT_EQ(6000, lcd->sim.pwm[0].duty);
	command(lcd, "zero");
}

TEST_HARNESS_MAIN
