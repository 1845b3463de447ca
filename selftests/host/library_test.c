// SPDX-License-Identifier: GPL-2.0-only
/* libtextlcd on its simulated display. The guest's keeping_test has it on the driver. */
#include <math.h>
#include <pthread.h>

#include <linux/textlcd.h>

#include "textlcd.h"

#include "kselftest_harness.h"

#define THREADS		4
#define ROUNDS		300

static struct textlcd *lcd;

/* With / between the rows, and without the blanks at their ends. */
static const char *seen(void)
{
	static char text[TEXTLCD_READ_SIZE];
	char *from, *to = text;

	textlcd_read(lcd, text);
	for (from = text; *from; from++) {
		while (*from == '\n' && to > text && to[-1] == ' ')
			to--;
		*to++ = *from == '\n' ? '/' : *from;
	}
	while (to > text && to[-1] == '/')
		to--;
	*to = '\0';

	return text;
}

static bool failed(bool failure, int error, const char *words)
{
	return failure && errno == error && strstr(textlcd_error(), words);
}

FIXTURE(library) {
};

FIXTURE_SETUP(library)
{
	/* At a terminal, the display would be drawn among the results. */
	if (isatty(STDERR_FILENO))
		ASSERT_NE(NULL, freopen("/dev/null", "w", stderr));
	lcd = textlcd_open("sim:16x2", 0);
	ASSERT_NE(NULL, lcd);
}

FIXTURE_TEARDOWN(library)
{
	textlcd_close(lcd);
}

TEST_F(library, one_name_is_one_display_while_it_is_open)
{
	struct textlcd *other;

	setenv("TEXTLCD_DEVICE", "sim:16x2", 1);
	other = textlcd_open(NULL, 0);
	textlcd_write(other, "kept");
	textlcd_close(other);
	EXPECT_STREQ("kept", seen());

	textlcd_close(lcd);
	lcd = textlcd_open(NULL, 0);
	EXPECT_STREQ("", seen());
}

TEST_F(library, a_bad_name_is_explained)
{
	static const char *const names[] = {
		"sim:", "sim:16", "sim:2x16", "sim:0x0", "sim:41x4", "sim:-1x2", "sim:16x2x",
		"sim:16x2,rom=", "sim:16x2,rom=a03", "sim:16x2,wide", "sim:4294967312x2",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		EXPECT_TRUE(failed(!textlcd_open(names[i], 0), EINVAL, names[i]));
}

TEST_F(library, text_stays_text)
{
	textlcd_write(lcd, "ab");
	textlcd_put(lcd, TEXTLCD_AT(1, 0), "a\e[2J\n\f\t\xff");
	textlcd_put(lcd, TEXTLCD_AT(0, -3), "clipped");
	textlcd_write(lcd, "c");
	EXPECT_STREQ("abc          cli/a [2J   ÿ", seen());
}

TEST_F(library, a_field_is_replaced_and_aligned_by_cells)
{
	textlcd_write(lcd, "................................");
	textlcd_put(lcd, TEXTLCD_AT(0, 0, .align = TEXTLCD_RIGHT), "Henry Ⅷ");
	textlcd_put(lcd, TEXTLCD_AT(1, 2, .width = 5, .align = TEXTLCD_CENTER), "a\u0308");
	EXPECT_STREQ("      Henry VIII/..  ä  .........", seen());
	EXPECT_EQ(10, textlcd_cells("Henry Ⅷ"));
}

TEST_F(library, a_bad_field_draws_nothing)
{
	EXPECT_TRUE(failed(textlcd_put(lcd, TEXTLCD_AT(2, 0), "x"), ERANGE, "no row 2"));
	EXPECT_TRUE(failed(textlcd_wrap(lcd, TEXTLCD_AT(0, -17), "x"), ERANGE, "no column -17"));
	EXPECT_TRUE(failed(textlcd_scroll(lcd, TEXTLCD_AT(0, 0, -1), "x"), EINVAL, "width -1"));
	EXPECT_TRUE(failed(textlcd_bar(lcd, TEXTLCD_AT(0, 0), NAN), EINVAL, "nan"));
	EXPECT_TRUE(failed(textlcd_big(lcd, TEXTLCD_AT(1, 0), "1"), EINVAL, "takes 2 rows"));
	EXPECT_TRUE(failed(textlcd_big(lcd, TEXTLCD_AT(0, 0), "off"), EINVAL, "'off'"));
	EXPECT_TRUE(failed(!textlcd_layer(lcd, TEXTLCD_AT(0, 0), 10), EINVAL, "not 10"));
	EXPECT_STREQ("", seen());
}

TEST_F(library, the_widgets)
{
	textlcd_wrap(lcd, TEXTLCD_AT(0, 0, .width = 9), "one two three four five");
	textlcd_bar(lcd, TEXTLCD_AT(0, 10, .width = 4), 0.4);
	textlcd_scroll(lcd, TEXTLCD_AT(1, 10), "a long title");
	EXPECT_STREQ("one two   █▌/three     a long", seen());

	textlcd_wrap(lcd, TEXTLCD_AT(0, 0, .height = 2), "short\r\n");
	EXPECT_STREQ("short", seen());

	EXPECT_EQ(0, textlcd_big(lcd, TEXTLCD_AT(0, 0, .align = TEXTLCD_RIGHT), "4"));
	EXPECT_STREQ("             █▂█/               █", seen());
	EXPECT_EQ(1, textlcd_big(lcd, TEXTLCD_AT(0, 0), "12345"));
	EXPECT_NE(NULL, strstr(textlcd_error(), "19 columns"));
	EXPECT_STREQ("12345", seen());
}

TEST_F(library, a_frame_shows_at_its_end_or_never)
{
	struct textlcd *outer = textlcd_begin(lcd), *inner = textlcd_begin(outer);

	textlcd_write(inner, "lost");
	textlcd_close(inner);
	inner = textlcd_begin(outer);
	textlcd_write(inner, "kept");
	textlcd_end(inner);
	EXPECT_STREQ("", seen());
	textlcd_end(outer);
	EXPECT_STREQ("kept", seen());
	EXPECT_TRUE(failed(textlcd_end(lcd), EINVAL, "only a frame"));
}

TEST_F(library, layers)
{
	struct textlcd *layers[TEXTLCD_LAYERS_MAX];
	int i;

	textlcd_write(lcd, "0123456789\nbeneath");
	layers[0] = textlcd_layer(lcd, TEXTLCD_AT(0, 2, .width = 6), 5);
	layers[1] = textlcd_layer(layers[0], TEXTLCD_AT(1, -2), 0);
	EXPECT_EQ(6, textlcd_columns(layers[0]));
	textlcd_put(layers[0], TEXTLCD_AT(0, 0, .align = TEXTLCD_RIGHT), "hi");
	textlcd_write(layers[1], "up");
	EXPECT_STREQ("01    hi89/be    up", seen());

	for (i = 2; i < TEXTLCD_LAYERS_MAX; i++)
		layers[i] = textlcd_layer(lcd, TEXTLCD_AT(0, 0), 0);
	EXPECT_TRUE(failed(!textlcd_layer(lcd, TEXTLCD_AT(0, 0), 0), ENOSPC, "64 layers"));
	while (i--)
		textlcd_close(layers[i]);
	EXPECT_STREQ("0123456789/beneath", seen());
}

TEST_F(library, a_picture_is_one_character)
{
	static const unsigned char dots[8] = { 1, 2, 3, 4, 5, 6, 7, 31 };
	const char *picture = textlcd_picture(dots);
	struct textlcd_glyph glyph = {};

	EXPECT_EQ(picture, textlcd_picture(dots));
	EXPECT_EQ(1, textlcd_cells(picture));
	textlcd_write(lcd, picture);
	textlcd_put(lcd, TEXTLCD_AT(1, 1), picture);
	EXPECT_STREQ("\ufffc/ \ufffc", seen());
	textlcd_ioctl(lcd, TEXTLCD_GET_GLYPH, &glyph);
	EXPECT_EQ(0, memcmp(dots, glyph.rows, sizeof(dots)));
	EXPECT_TRUE(failed(!textlcd_picture((unsigned char [8]) { 32 }), EINVAL, "0x20"));
}

TEST_F(library, the_light)
{
	textlcd_set_backlight(lcd, 40);
	textlcd_write(lcd, "\e[L-");
	EXPECT_EQ(0, textlcd_backlight(lcd));
	textlcd_light_on(lcd);
	EXPECT_EQ(40, textlcd_backlight(lcd));
	textlcd_set_color(lcd, "255 0x80 1");
	EXPECT_EQ(0xff8001, textlcd_color(lcd));
	textlcd_set_contrast(lcd, 7);
	EXPECT_EQ(7, textlcd_contrast(lcd));
	EXPECT_TRUE(failed(textlcd_set_contrast(lcd, 256), EINVAL, "not 256"));
	EXPECT_TRUE(failed(textlcd_set_color(lcd, "pink"), EINVAL, "'pink'"));
}

static void *pop_up(void *unused)
{
	struct textlcd *layer;
	int round;

	for (round = 0; round < ROUNDS; round++) {
		layer = textlcd_layer(lcd, TEXTLCD_AT(0, 0), 0);
		textlcd_big(layer, TEXTLCD_AT(0, 0), "42");
		textlcd_scroll(lcd, TEXTLCD_AT(1, 0), "shared");
		textlcd_close(layer);
	}

	return NULL;
}

TEST_F(library, threads_share_a_handle)
{
	pthread_t threads[THREADS];
	int i;

	for (i = 0; i < THREADS; i++)
		pthread_create(&threads[i], NULL, pop_up, NULL);
	while (i--)
		pthread_join(threads[i], NULL);
	EXPECT_STREQ("/shared", seen());
}

TEST_HARNESS_MAIN
