// SPDX-License-Identifier: GPL-2.0-only
/* read(), write(), poll(), fsync(), and several programs at once. */
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "fixture.h"

#define HUGE	(64 << 20)

/* With a | for each newline. */
static const char *screen(void)
{
	static char text[1024];
	ssize_t length = pread(lcd->fd, text, sizeof(text) - 1, 0);

	text[length < 0 ? 0 : length] = '\0';
	while (strchr(text, '\n'))
		*strchr(text, '\n') = '|';

	return text;
}

static int events(int fd, int timeout_ms)
{
	struct pollfd wait = { .fd = fd, .events = POLLOUT };

	poll(&wait, 1, timeout_ms);

	return wait.revents;
}

TEST_F(display, read_gives_the_visible_screen)
{
	start(lcd, "bare-8x2");
	EXPECT_STREQ("21{DF}C {00}/A{01}?{02}{F8}", after(lcd, "21°C ł\nА\1日ệx\u0304"));
	EXPECT_STREQ("21°C ł  |А\uf001?êx\u0304   |", screen());
	EXPECT_STREQ(" ab", after(lcd, "\fab\e[LR"));
	EXPECT_STREQ(" ab     |        |", screen());
	EXPECT_STREQ("{DF}\\", after(lcd, "\f\uf0df\uf05c\nhidden\e[Ln"));
	EXPECT_STREQ("°¥      |        |", screen());
}

TEST_F(display, short_reads_see_one_screen_and_then_the_end)
{
	char text[32] = {};
	int i;

	start(lcd, "bare-8x1");
	put(lcd, "é2345678");
	for (i = 0; read(lcd->fd, text + i, 1) == 1; i++)
		put(lcd, "\fchanged");
	EXPECT_STREQ("é2345678\n", text);
	EXPECT_EQ(0, lseek(lcd->fd, 0, SEEK_SET));
	EXPECT_EQ(9, read(lcd->fd, text, sizeof(text)));
}

TEST_F(display, a_write_ignores_its_offset_and_the_log_says_so_once)
{
	char text[8];

	start(lcd, "w4-16x2");
	ASSERT_EQ(4, read(lcd->fd, text, 4));
	put(lcd, "a");
	ASSERT_EQ(2, lseek(lcd->fd, -2, SEEK_CUR));
	put(lcd, "b");
	ASSERT_EQ(6, lseek(lcd->fd, 6, SEEK_SET));
	ASSERT_EQ(4, read(lcd->fd, text, 4));
	ASSERT_EQ(4, pread(lcd->fd, text, 4, 1));
	EXPECT_STREQ("abc", after(lcd, "c"));
	EXPECT_EQ(0, occurrences(new_log(), "offset"));

	ASSERT_EQ(1, pwrite(lcd->fd, "d", 1, 6));
	ASSERT_EQ(1, pwrite(lcd->fd, "e", 1, 7));
	EXPECT_STREQ("abcde", glass(lcd));
	EXPECT_EQ(1, occurrences(new_log(), "offset, which is ignored: place text with ESC["));

	start(lcd, "w4-16x2");
	ASSERT_EQ(0, lseek(lcd->fd, 0, SEEK_SET));
	put(lcd, "top");
	EXPECT_EQ(1, occurrences(new_log(), "offset"));

	start(lcd, "w4-16x2");
	ASSERT_EQ(0, system("printf 21 | dd of=/dev/lcd0 bs=1 seek=6 2>/dev/null"));
	EXPECT_STREQ("21", glass(lcd));
	EXPECT_EQ(1, occurrences(new_log(), "dd wrote at an offset"));
}

TEST_F(display, the_cursor_belongs_to_the_display)
{
	const char *const lines[] = { "a\n", "b\n", "c\n" };
	size_t i;

	start(lcd, "w4-16x2");
	for (i = 0; i < ARRAY_SIZE(lines); i++)
		EXPECT_EQ(0, put_file(lines[i], "/dev/lcd0"));
	EXPECT_STREQ("b/c", glass(lcd));

	command(lcd, "zero");
	close(open_device(lcd, O_RDWR));
	close(lcd->fd);
	EXPECT_EQ(0, look(lcd)->count.strobes);
}

TEST_F(display, half_a_sequence_belongs_to_the_file)
{
	int escape, letter;

	start(lcd, "w4-16x2");
	escape = open_device(lcd, O_WRONLY);
	letter = open_device(lcd, O_WRONLY);
	ASSERT_EQ(3, write(escape, "\e[2", 3));
	ASSERT_EQ(1, write(letter, "\xc3", 1));
	EXPECT_STREQ("Jab", after(lcd, "Jab"));
	ASSERT_EQ(1, write(letter, "\xa4", 1));
	ASSERT_EQ(4, write(escape, ";2Hx", 4));
	EXPECT_STREQ("Jab{E1}/ x", glass(lcd));
}

TEST_F(display, a_containers_node_reaches_the_display_that_has_its_number_now)
{
	struct stat node;
	int old;

	start(lcd, "w4-16x2");
	ASSERT_EQ(0, fstat(lcd->fd, &node));
	ASSERT_EQ(0, mknod("/tmp/lcd0", node.st_mode, node.st_rdev));
	old = open("/tmp/lcd0", O_WRONLY);
	ASSERT_EQ(3, write(old, "old", 3));

	unbind_all();
	EXPECT_EQ(ENODEV, put_file("none", "/tmp/lcd0"));
	start(lcd, "w4-20x4");
	EXPECT_EQ(0, put_file("new", "/tmp/lcd0"));
	EXPECT_EQ(ENODEV, error_of(write(old, "old", 3)));
	EXPECT_STREQ("new", glass(lcd));
	unlink("/tmp/lcd0");
}

TEST_F(display, nonblocking_frames_merge)
{
	char text[16];
	int fd, i;

	start(lcd, "i2c-20x4");
	put(lcd, "\f");
	fd = open_device(lcd, O_WRONLY | O_NONBLOCK);
	EXPECT_EQ(POLLOUT, events(fd, 0));
	command(lcd, "zero");

	for (i = 0; i < 100; i++)
		ASSERT_EQ(9, write(fd, text, sprintf(text, "\f%8d", 10101010 + 111111 * i)));
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_HOME));
	EXPECT_EQ(0, events(fd, 0));
	EXPECT_STRNE(text + 1, glass(lcd));

	EXPECT_EQ(POLLOUT, events(fd, 1000));
	EXPECT_STREQ(text + 1, glass(lcd));
	EXPECT_GT(30, bytes_sent(lcd));

	ASSERT_EQ(7, write(fd, "\fsynced", 7));
	EXPECT_EQ(0, fsync(fd));
	EXPECT_STREQ("synced", glass(lcd));
}

TEST_F(display, a_restless_writer_does_not_starve_poll)
{
	char text[16];
	pid_t other;
	int fd, i;

	start(lcd, "i2c-20x4");
	fd = open_device(lcd, O_WRONLY | O_NONBLOCK);
	other = fork();
	if (!other) {
		fd = open_device(lcd, O_WRONLY | O_NONBLOCK);
		for (i = 0; write(fd, text, sprintf(text, "\e[2H%d", i)) > 0; i++)
			usleep(200);
		_exit(1);
	}

	sleep_ms(50);
	ASSERT_EQ(7, write(fd, "\e[Hmine", 7));
	EXPECT_EQ(POLLOUT, events(fd, 1000));
	EXPECT_EQ(0, strncmp("mine/", glass(lcd), 5));
	kill(other, SIGKILL);
	wait(NULL);
}

TEST_F(display, writev_is_one_frame)
{
	struct iovec parts[] = { { "\f", 1 }, { "same", 4 } };

	start(lcd, "w4-16x2");
	put(lcd, "same");
	command(lcd, "zero");
	EXPECT_EQ(5, writev(lcd->fd, parts, 2));
	EXPECT_EQ(0, look(lcd)->count.strobes);
}

/* Each frame starts with the row's first cell, and ends 4 KiB later with its last. */
TEST_F(display, a_frame_is_atomic)
{
	static char frame[4096];
	const char *text;
	int writer, i, status;

	start(lcd, "bare-8x1");
	put(lcd, "aa");
	for (writer = 0; writer < 4; writer++) {
		if (fork())
			continue;
		lcd->fd = open_device(lcd, O_WRONLY);
		memset(frame, '\r', sizeof(frame));
		frame[1] = 'a' + writer;
		sprintf(frame + sizeof(frame) - 6, "\e[2G%c", frame[1]);
		for (i = 0; i < 50; i++) {
			if (write(lcd->fd, frame, sizeof(frame)) != sizeof(frame))
				_exit(1);
		}
		_exit(0);
	}

	for (i = 0; i < 200; i++) {
		text = screen();
		ASSERT_EQ(text[0], text[1]);
		usleep(100);
	}
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	text = glass(lcd);
	EXPECT_EQ(text[0], text[1]);
}

static void *huge_text(void)
{
	void *text = mmap(NULL, HUGE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	/* A huge page of zeros would count as memory that the write took. */
	madvise(text, HUGE, MADV_NOHUGEPAGE);

	return text;
}

static void ignore(int signal)
{
}

TEST_F(display, a_huge_write_yields_to_a_signal)
{
	ssize_t done;

	start(lcd, "bare-8x1");
	signal(SIGALRM, ignore);
	ualarm(20000, 0);
	done = write(lcd->fd, huge_text(), HUGE);
	EXPECT_LT(0, done);
	EXPECT_GT(HUGE, done);
	EXPECT_STREQ("{00}{00}{00}{00}{00}{00}{00}{00}", glass(lcd));
}

static pid_t start_huge_write(void)
{
	pid_t hog = fork();

	if (!hog)
		_exit(write(open_device(lcd, O_WRONLY), huge_text(), HUGE) < 0);
	sleep_ms(10);

	return hog;
}

static void end_huge_write(struct __test_metadata *_metadata, pid_t hog)
{
	EXPECT_EQ(0, waitpid(hog, NULL, WNOHANG));
	kill(hog, SIGKILL);
	wait(NULL);
}

TEST_F(display, a_huge_write_yields_to_other_writers)
{
	pid_t hog;

	start(lcd, "w4-16x2");
	hog = start_huge_write();
	put(lcd, "\e[L-");
	EXPECT_FALSE(light_is_on(lcd));
	end_huge_write(_metadata, hog);
}

static long free_bytes(void)
{
	struct sysinfo info;

	sysinfo(&info);

	return info.freeram * info.mem_unit;
}

/* The count of free pages moves in batches, and the writer itself needs some. */
TEST_F(display, a_huge_write_takes_little_memory)
{
	long before;
	pid_t hog;

	start(lcd, "bare-8x1");
	before = free_bytes();
	hog = start_huge_write();
	EXPECT_GT(HUGE / 64, before - free_bytes());
	end_huge_write(_metadata, hog);
}

TEST_F(display, a_long_write_ends_with_its_last_lines)
{
	static char text[100000];
	size_t length = 0;
	int line;

	start(lcd, "w4-16x2");
	for (line = 0; line < 9000; line++)
		length += sprintf(text + length, "ä %d\n", line);
	EXPECT_STREQ("{E1} 8998/{E1} 8999", after(lcd, text));
}

TEST_F(display, bad_pointers)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *hole = pages + 4096;

	start(lcd, "bare-8x1");
	put(lcd, "kept");
	memset(pages, 'x', 4096);
	munmap(hole, 4096);

	EXPECT_EQ(EFAULT, error_of(write(lcd->fd, hole, 1)));
	EXPECT_EQ(EFAULT, error_of(write(lcd->fd, hole - 2, 4)));
	EXPECT_EQ(EFAULT, error_of(read(lcd->fd, hole, 1)));
	EXPECT_EQ(EFAULT, error_of(ioctl(lcd->fd, TEXTLCD_GET_INFO, hole)));
	EXPECT_EQ(EFAULT, error_of(ioctl(lcd->fd, TEXTLCD_WRITE_CELLS, hole - 8)));
	EXPECT_EQ(EFAULT, error_of(ioctl(lcd->fd, TIOCGWINSZ, hole)));
	EXPECT_STREQ("kept", glass(lcd));

	/* Whole frames before the hole count. */
	EXPECT_EQ(4096, write(lcd->fd, pages, 5000));
	EXPECT_STREQ("xxxx", glass(lcd));
}

TEST_HARNESS_MAIN
