// SPDX-License-Identifier: GPL-2.0-only
/* Layers, as open files have them. The host's layer_test has what they draw. */
#include <signal.h>
#include <sys/wait.h>

#include "fixture.h"

#define REFRESH_MS	5000

static int say(int fd, const char *text)
{
	return error_of(write(fd, text, strlen(text)));
}

static int set_layer(int fd, struct textlcd_layer place)
{
	return error_of(ioctl(fd, TEXTLCD_SET_LAYER, &place));
}

TEST_F(display, a_layer_goes_when_its_program_is_killed)
{
	pid_t child;

	start(lcd, "w4-16x2");
	put(lcd, "12:00");
	child = fork();
	if (!child) {
		say(open_device(lcd, O_WRONLY), "\e[LW;Door open");
		pause();
	}
	sleep_ms(100);
	command(lcd, "zero");
	EXPECT_STREQ("Door open", after(lcd, "\f12:01"));
	EXPECT_EQ(0, bytes_sent(lcd));

	kill(child, SIGKILL);
	wait(NULL);
	sleep_ms(100);
	EXPECT_STREQ("12:01", glass(lcd));
}

TEST_F(display, opening_and_drawing_is_one_frame)
{
	int fd;

	start(lcd, "w4-16x2");
	put(lcd, "same");
	fd = open_device(lcd, O_WRONLY);
	command(lcd, "zero");
	EXPECT_EQ(0, say(fd, "\e[LW;same"));
	EXPECT_EQ(0, bytes_sent(lcd));
	EXPECT_EQ(0, say(fd, "!"));
	close(fd);
	EXPECT_STREQ("same", glass(lcd));
}

TEST_F(display, the_ioctls_follow_the_layer)
{
	struct textlcd_mode cursor = { TEXTLCD_DISPLAY_ON | TEXTLCD_DISPLAY_CURSOR }, mode;
	struct textlcd_layer place;
	struct textlcd_cursor at;
	struct winsize size;
	int fd;

	start(lcd, "w4-20x4");
	put(lcd, "one\ntwo.......\nthree.....");
	fd = open_device(lcd, O_RDWR);
	ASSERT_EQ(0, set_layer(fd, (struct textlcd_layer) { 4, 1, 3, 0, 7 }));
	EXPECT_STREQ("one/two.   .../thre   ...", glass(lcd));
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_GET_LAYER, &place));
	EXPECT_EQ(0, memcmp(&(struct textlcd_layer) { 4, 1, 3, 3, 7 }, &place, sizeof(place)));
	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_TRUE(size.ws_col == 3 && size.ws_row == 3);

	EXPECT_EQ(EINVAL, error_of(ioctl(fd, TEXTLCD_SET_CURSOR, &(struct textlcd_cursor) { 3 })));
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_SET_CURSOR, &(struct textlcd_cursor) { 1, 1 }));
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_SET_DISPLAY, &cursor));
	say(fd, "x");
	EXPECT_STREQ("one/two.   .../thre x{_} ...", glass(lcd));
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_GET_CURSOR, &at));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_DISPLAY, &mode));
	EXPECT_TRUE(at.column == 2 && at.row == 1 && mode.flags == TEXTLCD_DISPLAY_ON);

	EXPECT_EQ(0, ioctl(fd, TEXTLCD_SHIFT_DISPLAY, &(struct textlcd_shift) { 1 }));
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_CLEAR));
	EXPECT_STREQ(" one/ two{_}   ..../ thr   ....", glass(lcd));
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_REMOVE_LAYER));
	EXPECT_STREQ(" one/ two......./ three.....", glass(lcd));
	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size) ?: ioctl(fd, TEXTLCD_GET_LAYER, &place));
	EXPECT_TRUE(size.ws_col == 20 && size.ws_row == 4 && !place.columns);
}

TEST_F(display, a_bad_rectangle_changes_nothing)
{
	static const struct textlcd_layer bad[] = {
		{ .column = 16 }, { .row = 2 }, { .column = 1, .columns = 16 }, { .rows = 3 },
		{ .column = 1, .columns = -1 }, { .priority = 10 }, { .reserved = { 0, 0, 1 } },
	};
	size_t i;

	start(lcd, "w4-16x2");
	put(lcd, "below\e[LWy1;above");
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, set_layer(lcd->fd, bad[i]));
	EXPECT_EQ(EBADF, set_layer(open_device(lcd, O_RDONLY), (struct textlcd_layer) {}));
	EXPECT_STREQ("below/above!", after(lcd, "!"));
}

TEST_F(display, short_reads_of_the_two_views_do_not_mix)
{
	char text[6] = "";
	int fd;

	start(lcd, "w4-16x2");
	put(lcd, "1 below\e[LW;2 above");
	fd = open_device(lcd, O_RDONLY);
	EXPECT_EQ(2, read(fd, text, 2));
	EXPECT_EQ(5, pread(fd, text, 5, TEXTLCD_BENEATH + 2));
	EXPECT_STREQ("below", text);
	EXPECT_EQ(5, read(fd, text, 5));
	EXPECT_STREQ("above", text);
}

TEST_F(display, a_display_takes_64_layers)
{
	int i, last, extra;

	start(lcd, "w4-16x2");
	put(lcd, "below");
	for (i = 0; i < TEXTLCD_LAYERS_MAX; i++) {
		last = open_device(lcd, O_WRONLY);
		ASSERT_EQ(0, say(last, "\e[LWy1;above"));
	}
	extra = open_device(lcd, O_WRONLY);
	EXPECT_EQ(ENOSPC, set_layer(extra, (struct textlcd_layer) {}));
	EXPECT_EQ(ENOSPC, say(extra, "\e[LW;lost"));
	EXPECT_EQ(ENOSPC, say(extra, "lost"));
	EXPECT_STREQ("below!/above", after(lcd, "!"));
	close(last);
	EXPECT_EQ(0, say(extra, "\e[LW;at last"));
	EXPECT_STREQ("at last", glass(lcd));
}

TEST_F(display, a_repair_restores_layers_and_pictures)
{
	start(lcd, "w4-16x2");
	put(lcd, "below\e[LWx2h1;\e[LP1f;!");
	command(lcd, "power 1");
	sleep_ms(REFRESH_MS);
	EXPECT_STREQ("be{1f00000000000000}!", dots(lcd));
	command(lcd, "zero");
}

TEST_F(display, the_charlcd_dialect_ends_all_layers)
{
	start(lcd, "w4-16x2");
	put(lcd, "below\e[LW;above");
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd"));
	EXPECT_EQ(0, fsync(lcd->fd));
	EXPECT_STREQ("below", glass(lcd));
	EXPECT_EQ(EOPNOTSUPP, set_layer(lcd->fd, (struct textlcd_layer) {}));
}

TEST_F(display, a_layer_on_three_rows)
{
	start(lcd, "st7036-16x3");
	EXPECT_STREQ("ne             t/w[a]           t/h[b]",
		     after(lcd, "one\ntwo\nthree\e[LWx1y1w3;[a][b]\e[LL"));
}

TEST_HARNESS_MAIN
