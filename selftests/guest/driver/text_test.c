// SPDX-License-Identifier: GPL-2.0-only
/* Text in the terminal dialect, through /dev/lcd0. */
#include "cases.h"
#include "fixture.h"
#include "random.h"

TEST_F(display, cases)
{
	const struct text_case *c;

	for (c = text_cases; c->name; c++) {
		start(lcd, "r8-16x2");
		ASSERT_EQ(c->length, write(lcd->fd, c->text, c->length));
		close(lcd->fd);
		EXPECT_STREQ(c->glass, glass(lcd)) TH_LOG("%s", c->name);
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

TEST_F(display, rom_a02)
{
	start(lcd, "a02-16x2");
	EXPECT_STREQ("a02", attribute(lcd, "rom"));
	EXPECT_STREQ("{B0}{E1}\\{7E}{82}{92}{12}{98}{00}{01}",
		     after(lcd, "°á\\~ЖГ“🔔ØЬ"));
}

TEST_F(display, rom_st0b)
{
	start(lcd, "w4-16x2");
	EXPECT_EQ(0, set_attribute(lcd, "rom", "st0b"));
	EXPECT_STREQ("st0b", attribute(lcd, "rom"));
	EXPECT_STREQ("{B2}{82}{9B}\\{7E}{10}{D4}{E9}{F4}{00}", after(lcd, "°éñ\\~±Γλω█"));
}

TEST_F(display, rom_cyrillic)
{
	start(lcd, "w4-16x2");
	EXPECT_EQ(0, set_attribute(lcd, "rom", "cyrillic"));
	EXPECT_STREQ("cyrillic", attribute(lcd, "rom"));
	EXPECT_STREQ("B{BB}a{B6}{BD}oc{BF}{C4} {E0}{B5}/{00}{01}{02}{03}{04}",
		     after(lcd, "Влажность Дё\n{|}\\°"));
}

TEST_F(display, a_change_of_rom_redraws)
{
	start(lcd, "w4-16x2");
	EXPECT_STREQ("{DF}{00}{01}", after(lcd, "°á\\"));
	EXPECT_EQ(0, set_attribute(lcd, "rom", "a02\n"));
	EXPECT_STREQ("{B0}{E1}\\", glass(lcd));
	EXPECT_EQ(EINVAL, set_attribute(lcd, "rom", "a01"));
	EXPECT_STREQ("a02", attribute(lcd, "rom"));
}

TEST_F(display, rows_wrap_and_scroll_in_visual_order)
{
	start(lcd, "w4-20x4");
	EXPECT_STREQ("2/3/45678901234567890123/4", after(lcd, "1\n2\n3\n456789012345678901234\n"));
	start(lcd, "w4-40x4");
	EXPECT_STREQ("2/{00}/4/5{_}", after(lcd, "\e[LC1\n2\né\n4\n5"));
	EXPECT_STREQ("{_}2/{02040e111f100e00}/4/5", (put(lcd, "\e[H"), dots(lcd)));
}

TEST_F(display, utf16_is_refused)
{
	start(lcd, "w4-16x2");
	EXPECT_EQ(EILSEQ, error_of(write(lcd->fd, "\xff\xfeh\0i\0", 6)));
	EXPECT_EQ(EILSEQ, error_of(write(lcd->fd, "!\0", 2)));
	EXPECT_EQ(1, occurrences(new_log(), "UTF-16"));

	lcd->fd = open_device(lcd, O_WRONLY);
	EXPECT_EQ(EILSEQ, error_of(write(lcd->fd, "\xfe\xff\0h", 4)));
	EXPECT_STREQ("lcd0 16x2/textlcd", glass(lcd));
	for (int i = 0; i < 100; i++)
		EXPECT_EQ(EILSEQ, error_of(write(lcd->fd, "x", 1)));
	EXPECT_EQ(0, occurrences(new_log(), "UTF-16"));
}

/* Write @text through a file of its own. */
static void write_and_close(struct display *lcd, const char *text)
{
	close(lcd->fd);
	lcd->fd = open_device(lcd, O_WRONLY);
	put(lcd, text);
	put(lcd, text);
	close(lcd->fd);
	lcd->fd = open_device(lcd, O_WRONLY);
}

TEST_F_TIMEOUT(display, a_guessed_encoding_is_logged_once, LONG_TEST_S)
{
	start(lcd, "w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));

	write_and_close(lcd, "\fŁódź\n");
	EXPECT_EQ(0, occurrences(new_log(), "Windows-1252"));
	write_and_close(lcd, "\f\xa3 \xe4\n");
	EXPECT_EQ(1, occurrences(new_log(), "Windows-1252"));
	EXPECT_STREQ("{ED} {E1}", glass(lcd));

	for (int minute = 1; minute < 60; minute++) {
		sleep(60);
		write_and_close(lcd, "\xa3");
	}
	EXPECT_EQ(0, occurrences(new_log(), "Windows-1252"));

	/* After an hour it is said again. Only closing shows that this starts no character. */
	sleep(62);
	put(lcd, "\xe4");
	close(lcd->fd);
	EXPECT_EQ(1, occurrences(new_log(), "Windows-1252"));
}

TEST_F(display, text_as_people_save_it)
{
	static const char *const forms[] = {
		"\ufeffCafé €3\r\nSeñor Žižek\r\n",
		"Caf\xe9 \2003\nSe\xf1or \x8ei\236ek",
		"Cafe\u0301 €3\nSen\u0303or Z\u030ciz\u030cek\n",
	};
	static char clean[SIM_TEXT_SIZE];
	const char *next;
	size_t i;

	start(lcd, "w8-16x2");
	put(lcd, "Café €3\nSeñor Žižek");
	strcpy(clean, dots(lcd));
	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		put(lcd, "\f");
		for (next = forms[i]; *next; next++)
			ASSERT_EQ(1, write(lcd->fd, next, 1));
		EXPECT_STREQ(clean, dots(lcd));
	}
}

TEST_F(display, any_split_gives_the_same_glass)
{
	static char text[200], whole[SIM_TEXT_SIZE];
	size_t length, done, count;
	uint64_t seed, state;

	start(lcd, "w8-20x4");
	for (seed = 0; seed < 30; seed++) {
		state = seed;
		length = random_text(&state, text, sizeof(text));
		put(lcd, "\n\ec");
		ASSERT_EQ(length, write(lcd->fd, text, length));
		strcpy(whole, dots(lcd));

		put(lcd, "\n\ec");
		for (done = 0; done < length; done += count) {
			count = 1 + below(&state, length - done < 9 ? length - done : 9);
			ASSERT_EQ(count, write(lcd->fd, text + done, count));
		}
		ASSERT_STREQ(whole, dots(lcd)) TH_LOG("seed %ju", (uintmax_t)seed);
	}
}

TEST_F(display, endless_escapes)
{
	static const char *const starts[] = { "\e[", "\e]", "\e(", "\e[Lx", "\e[LG" };
	static const char fillers[] = "1;( 9";
	static char filler[100000];
	size_t i, j;

	start(lcd, "w8-16x2");
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		for (j = 0; fillers[j]; j++) {
			memset(filler, fillers[j], sizeof(filler) - 1);
			put(lcd, starts[i]);
			put(lcd, filler);
			EXPECT_STREQ("back", after(lcd, "\fback"));
		}
	}
}

TEST_HARNESS_MAIN
