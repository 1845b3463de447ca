// SPDX-License-Identifier: GPL-2.0-only
/* libtextlcd on the driver: it keeps its display, and its simulated one agrees. */
#include <stdarg.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include "fixture.h"
#include "random.h"
#include "textlcd.h"

#define SEEDS		12
#define FRAMES		25
#define HEART_DOTS	"{000a1f1f0e040000}"
/* Above every descriptor that a test has open. */
#define FDS_MAX		64

static const unsigned char heart[8] = { 0, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };

/* While this is set, the driver seems to be one from before layers. */
static bool old_driver;

int ioctl(int fd, unsigned long request, ...)
{
	va_list arguments;
	void *argument;

	va_start(arguments, request);
	argument = va_arg(arguments, void *);
	va_end(arguments);
	if (old_driver && _IOC_NR(request) > _IOC_NR(TEXTLCD_SET_CONTRAST))
		request = _IO(TEXTLCD_IOCTL, 0xff);

	return syscall(SYS_ioctl, fd, request, argument);
}

static void draw_at_random(struct textlcd *handle, uint64_t state)
{
	struct textlcd_field field = { below(&state, 4), below(&state, 16), below(&state, 20) };
	char text[256];

	text[random_text(&state, text, sizeof(text) - 1)] = '\0';
	switch (below(&state, 8)) {
	case 0:
		textlcd_big(handle, field, "21.5°C");
		break;
	case 1:
		textlcd_bar(handle, field, below(&state, 100) / 100.0);
		break;
	case 2:
		textlcd_wrap(handle, field, text);
		break;
	case 3:
		textlcd_put(handle, field, textlcd_picture((unsigned char [8]) { state >> 59 }));
		break;
	default:
		textlcd_write(handle, text);
	}
}

TEST_F_TIMEOUT(display, the_simulated_display_reads_back_as_the_driver, LONG_TEST_S)
{
	static const char *const pairs[][2] = {
		{ "w4-16x2", "sim:16x2" }, { "r4-20x4", "sim:20x4" }, { "w4-40x4", "sim:40x4" },
		{ "a02-16x2", "sim:16x2,rom=a02" }, { "r4-80x1", "sim:80x1" },
		{ "bare-20x3", "sim:20x3" },
	};
	struct textlcd *handles[2][2];
	char texts[2][TEXTLCD_READ_SIZE];
	unsigned int seed, frame, i, which;
	uint64_t state;

	/* The console is a terminal, where the simulated display would be drawn. */
	ASSERT_NE(NULL, freopen("/dev/null", "w", stderr));
	for (seed = 0; seed < SEEDS * ARRAY_SIZE(pairs); seed++) {
		state = seed;
		start(lcd, pairs[seed % ARRAY_SIZE(pairs)][0]);
		for (i = 0; i < 2; i++) {
			handles[i][0] = textlcd_open(i ? pairs[seed % ARRAY_SIZE(pairs)][1] : NULL,
						     TEXTLCD_NO_WAIT);
			textlcd_write(handles[i][0], "\f");
			handles[i][1] = textlcd_layer(handles[i][0], TEXTLCD_AT(-1, seed % 16, 7),
						      0);
		}
		for (frame = 0; frame < FRAMES; frame++) {
			which = !below(&state, 3);
			for (i = 0; i < 2; i++) {
				draw_at_random(handles[i][which], state);
				ASSERT_EQ(0, textlcd_read(handles[i][0], texts[i]));
			}
			ASSERT_STREQ(texts[0], texts[1])
				printf("# seed %u, frame %u\n", seed, frame);
		}
		for (i = 0; i < 4; i++)
			textlcd_close(handles[i / 2][i % 2]);
	}
}

TEST_F(display, a_handle_returns_to_the_same_hardware)
{
	struct display second = { .simulator = "sim1" };
	struct textlcd *handle;

	start(lcd, "w4-16x2");
	handle = textlcd_open("lcd0", TEXTLCD_PERSISTENT);
	textlcd_write(handle, "mine");
	unbind_all();
	plug(&second, "second-16x2", "worst");
	attach(&second);
	ASSERT_STREQ("lcd0", second.name);
	EXPECT_EQ(0, textlcd_write(handle, ", still"));
	EXPECT_EQ(ENODEV, error_of(textlcd_check(handle)));

	attach(lcd);
	EXPECT_EQ(0, textlcd_check(handle));
	EXPECT_STREQ(lcd->name, textlcd_path(handle) + strlen("/dev/"));
	EXPECT_STREQ("mine, still", glass(lcd));
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(&second));
}

TEST_F(display, a_handle_redraws_only_what_is_its_own)
{
	struct textlcd *handle, *layer;

	start(lcd, "pwm-20x4");
	handle = textlcd_open(NULL, TEXTLCD_PERSISTENT);
	textlcd_write(handle, "\f\e[LG1001f;");
	textlcd_put(handle, TEXTLCD_AT(1, 0), textlcd_picture(heart));
	textlcd_put(handle, TEXTLCD_AT(1, 2), "\1");
	textlcd_set_backlight(handle, 40);
	layer = textlcd_layer(handle, TEXTLCD_AT(3, 0, .width = 4), 0);
	textlcd_write(layer, "pop");

	start(lcd, "pwm-20x4");
	put(lcd, "other\n\n\nbeneath\e[3Hcursor");
	set_attribute(lcd, "contrast", "9");
	textlcd_check(handle);
	textlcd_check(layer);
	put(lcd, "!");
	EXPECT_STREQ("other/" HEART_DOTS " {001f000000000000}/cursor!/pop ath", dots(lcd));
	EXPECT_EQ(40, atoi(attribute(lcd, "backlight")));
	EXPECT_EQ(9, atoi(attribute(lcd, "contrast")));
}

TEST_F(display, a_log_goes_on_where_it_was)
{
	static const char *const pieces[] = { "one\n", "0123456789abcdef", "x\n", "y" };
	static const char *const after[] = {
		"one", "one/0123456789abcdef", "0123456789abcdef/x", "x/y"
	};
	struct textlcd *handle;
	size_t i;

	start(lcd, "w4-16x2");
	handle = textlcd_open(NULL, TEXTLCD_PERSISTENT);
	for (i = 0; i < ARRAY_SIZE(pieces); i++) {
		start(lcd, "w4-16x2");
		textlcd_write(handle, pieces[i]);
		EXPECT_STREQ(after[i], glass(lcd));
	}
}

TEST_F(display, a_plain_handle_reports_an_unbind)
{
	struct textlcd *handle;

	start(lcd, "w4-16x2");
	handle = textlcd_open(NULL, 0);
	start(lcd, "w4-16x2");
	EXPECT_EQ(ENODEV, error_of(textlcd_write(handle, "x")));
	EXPECT_EQ(ENODEV, error_of(textlcd_write(handle, "x")));
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));
}

TEST_F(display, a_descriptor_that_is_no_longer_the_display_is_left_alone)
{
	struct textlcd *handle, *unused, *layer;
	int fd, first, log;
	struct stat status;

	start(lcd, "w4-16x2");
	first = dup(lcd->fd);
	close(first);
	unused = textlcd_open(NULL, 0);
	handle = textlcd_open(NULL, 0);
	layer = textlcd_layer(handle, TEXTLCD_AT(1, 0), 0);
	textlcd_write(layer, "pop");

	/* The first becomes another file of the same display, and the rest become a log. */
	log = open("/tmp/log", O_WRONLY | O_CREAT | O_TRUNC, 0600);
	for (fd = first; fd < FDS_MAX; fd++)
		dup2(fd == first ? lcd->fd : log, fd);
	EXPECT_EQ(0, textlcd_write(handle, "daemon"));
	EXPECT_EQ(0, textlcd_write(layer, "-up"));
	EXPECT_STREQ("daemon/pop-up", glass(lcd));

	textlcd_close(unused);
	textlcd_close(layer);
	textlcd_close(handle);
	for (fd = first; fd < FDS_MAX; fd++)
		EXPECT_EQ(0, fstat(fd, &status) ?: status.st_size);
}

TEST_F(display, an_old_driver_refuses_layers_and_pictures)
{
	struct textlcd *handle;

	start(lcd, "w4-16x2");
	old_driver = true;
	handle = textlcd_open(NULL, TEXTLCD_PERSISTENT);
	EXPECT_EQ(0, textlcd_write(handle, "plain"));
	EXPECT_EQ(NULL, textlcd_layer(handle, TEXTLCD_AT(0, 0), 0));
	EXPECT_NE(NULL, strstr(textlcd_error(), "reboot"));
	EXPECT_EQ(ENOTTY, error_of(textlcd_put(handle, TEXTLCD_AT(0, 0), textlcd_picture(heart))));
	EXPECT_STREQ("plain", glass(lcd));
}

TEST_HARNESS_MAIN
