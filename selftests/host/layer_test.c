// SPDX-License-Identifier: GPL-2.0-only
/* Layers and pictures, from bytes to the glass. */
#include "random.h"
#include "text/request.h"
#include "workbench.h"

#include "kselftest_harness.h"

#define SEEDS	700

#define HEART	"\e[LP000a1f1f0e040000;"

static struct workbench bench, other;

/* Further open files. The bench's own writer stays on the screen beneath. */
static struct writer {
	struct textlcd_terminal term;
	struct textlcd_overlay layer;
} writers[TEXTLCD_LAYERS_MAX + 1];

static void start(const struct wiring *wiring)
{
	size_t i;

	workbench_start(&bench, wiring);
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = (struct writer) { .term.layer = &writers[i].layer };
}

static int send_bytes(int writer, const char *text, size_t length)
{
	return textlcd_terminal_write(&writers[writer].term, &bench.screen, bench.dialect,
				      (const u8 *)text, length) ?: workbench_paint(&bench);
}

static const char *from(int writer, const char *text)
{
	send_bytes(writer, text, strlen(text));

	return workbench_glass(&bench, false);
}

static const char *beneath(const char *text)
{
	workbench_write(&bench, text, strlen(text));

	return workbench_glass(&bench, false);
}

static const char *read_back(void)
{
	static char text[TEXTLCD_TEXT_SIZE + 1];

	text[textlcd_render_text(&bench.screen, (u8 *)text)] = '\0';

	return text;
}

static unsigned int bytes_sent(void)
{
	return bench.sim.count.instructions + bench.sim.count.data;
}

TEST(a_layer_covers_the_screen_and_gives_it_back)
{
	unsigned int bytes;

	start(&wirings[0]);
	beneath("0123456789abcdef\nsecond row");
	EXPECT_STREQ("012hi  789abcdef/second row", from(0, "\e[LWx3w4h1;hi"));
	EXPECT_EQ(0, strncmp("012hi  789abcdef\nsecond row", read_back(), 27));

	bytes = bytes_sent();
	EXPECT_STREQ("012hi  789abcdef/second row", beneath("\e[1;4HWXYZ"));
	EXPECT_EQ(bytes, bytes_sent());

	EXPECT_STREQ("012WXYZ789abcdef/seconmoved", from(0, "\e[LWx5y1;moved"));
	EXPECT_STREQ("012WXYZ789abcdef/second row", from(0, "\e[Lw"));
	EXPECT_STREQ("012WXYZ!89abcdef/second row", from(0, "!"));
}

TEST(a_layer_gives_the_greeting_back)
{
	start(&wirings[0]);
	beneath("Starting\nup");
	bench.screen.greeting = true;
	EXPECT_STREQ("Starting/pop", from(0, "\e[LWy1;\fpop"));
	EXPECT_STREQ("Starting/up", from(0, "\e[Lw"));
	EXPECT_STREQ("", from(0, "\e[m"));
}

TEST(a_layer_has_its_own_private_cursor)
{
	start(&wirings[0]);
	EXPECT_STREQ("ab/x", from(0, "ab\e[?1048h\e[LWy1;\e[?1048lx\e[?1048h"));
	EXPECT_STREQ("ab/y", from(0, "\e[LWy1;\e[?1048ly"));
	EXPECT_STREQ("abc", from(0, "\e[Lw\e[H\e[?1048lc"));
}

TEST(a_layer_is_a_small_terminal)
{
	start(&wirings[1]);
	beneath("....................\n....................\n....................\nlast");
	EXPECT_STREQ("..abc.............../..de .............../..................../last",
		     from(0, "\e[LWx2w3h2;abcde"));
	EXPECT_STREQ("..de .............../..f  .............../..................../last",
		     from(0, "\nf"));
	EXPECT_STREQ("..  x.............../..   .............../..................../last",
		     from(0, "\f\e[1;99Hx"));
	EXPECT_STREQ("..y  .............../..   .............../..................../last",
		     from(0, "\e[?7l\ecy"));
}

TEST(a_layer_is_cut_to_the_glass)
{
	start(&wirings[0]);
	beneath("below");
	EXPECT_STREQ("below/              c", from(0, "\e[LWx14y1w99h99;abc"));
	EXPECT_STREQ("below", from(0, "\e[LWx16;nowhere"));
	EXPECT_STREQ("below", from(0, "\e[LWy99999999;nowhere"));
	EXPECT_STREQ("below", from(0, "\e[LWw0;nowhere"));
	EXPECT_STREQ("all", from(0, "\e[LWxywhp;all"));
}

TEST(the_highest_priority_is_on_top_and_then_the_newest)
{
	start(&wirings[0]);
	from(0, "\e[LWp5w2h1;aa");
	from(1, "\e[LWw6h1;bbbbbb");
	EXPECT_STREQ("aaccbb", from(2, "\e[LWw4h1;cccc"));
	/* A layer that is moved is no newer for that. */
	EXPECT_STREQ("aaccB", from(1, "\e[LWw5h1;BBBBB"));
	EXPECT_STREQ("BBBBB", from(1, "\e[LWw5h1p99;BBBBB"));
}

TEST(the_topmost_layer_that_shows_a_cursor_has_it)
{
	start(&wirings[0]);
	EXPECT_STREQ("ab{_}", beneath("ab\e[?25h"));
	EXPECT_STREQ("ab{_}/x", from(0, "\e[LWy1;x"));
	EXPECT_STREQ("ab/x{_}", from(0, "\e[LC"));
	EXPECT_STREQ("ab/xy", from(1, "\e[LWx1y1;y"));
	EXPECT_STREQ("ab{_}/xy", from(0, "\e[Lc"));
	EXPECT_STREQ("a/x", from(1, "\e[LWx1;"));
}

TEST(the_display_keeps_its_glyphs_shift_switches_and_light)
{
	start(&wirings[0]);
	beneath("\e[LG01f;\1abcdef");
	EXPECT_STREQ("abcdef/{01}", from(0, "\e[LWy1;\e[LG10e;\ec\e[LL\f\e[H\1"));
	EXPECT_STREQ("abcdef/{0e00000000000000}", workbench_glass(&bench, true));
	EXPECT_EQ(0x1f, bench.sim.chip[0].cgram[0]);
	from(0, "\e[Ld");
	EXPECT_FALSE(bench.sim.chip[0].display);
	textlcd_terminal_write(&writers[0].term, &bench.screen, 0, (const u8 *)"\e[L-", 4);
	EXPECT_EQ(TEXTLCD_WANT_LIGHT_OFF, bench.screen.wants);
}

TEST(covered_characters_take_no_slot)
{
	start(&wirings[0]);
	beneath("дфцщыэюж");
	from(0, "\e[LW;áéíóúàèì");
	EXPECT_EQ(0, strncmp("áéíóúàèì ", read_back(), strlen("áéíóúàèì ")));
}

TEST(one_layer_too_many_is_refused_with_its_text)
{
	int i;

	start(&wirings[0]);
	beneath("below");
	for (i = 0; i < TEXTLCD_LAYERS_MAX; i++)
		ASSERT_EQ(0, send_bytes(i, "\e[LWy1;x", 8));
	EXPECT_EQ(-ENOSPC, send_bytes(i, "\e[LW;lost", 9));
	EXPECT_EQ(-ENOSPC, send_bytes(i, "lost too", 8));
	EXPECT_EQ(-ENOSPC, send_bytes(i, "\e[LW;\e[Lw", 9));
	EXPECT_EQ(0, send_bytes(0, "\e[LWy1p1;moved", 14));
	EXPECT_STREQ("below/moved", beneath(""));

	from(0, "\e[Lw");
	EXPECT_STREQ("at last", from(i, "\e[LW;at last"));
}

TEST(the_charlcd_dialect_has_neither_layers_nor_pictures)
{
	start(&wirings[0]);
	from(0, "\e[LW;layer");
	bench.dialect = TEXTLCD_DIALECT_CHARLCD;
	EXPECT_STREQ("x1;1f;", from(0, "\e[LWx1;\e[LP1f;"));
}

/* It must look like a display of its own size that has been sent the same text. */
TEST(a_layer_stays_in_its_place_on_any_glass)
{
	static const char *const pieces[] = {
		"a", "Text ", "0123456789", "\n", "\r", "\b", "\t", "\f", "\e[H", "\e[2;3H", "\e[A",
		"\e[5C", "\e[K", "\e[1J", "\eM", "\e[2r", "\e[?7l", "\e[?7h", "\e7", "\e8",
	};
	unsigned int i, x, y, columns, rows;
	uint64_t seed, state;
	char text[256];

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		start(&wirings[seed % WIRINGS]);
		x = below(&state, bench.sim.columns);
		y = below(&state, bench.sim.rows);
		columns = 1 + below(&state, bench.sim.columns - x);
		rows = 1 + below(&state, bench.sim.rows - y);
		/* There is no module of three rows by more than 20 columns to compare with. */
		if (rows > 2 && columns > 20)
			rows = 2;
		workbench_start(&other, &(struct wiring) { columns, rows });

		sprintf(text, "\e[LWx%uy%uw%uh%u;", x, y, columns, rows);
		from(0, text);
		for (*text = '\0', i = 0; i < 20; i++)
			strcat(text, PICK(&state, pieces));
		from(0, text);
		workbench_write(&other, text, strlen(text));
		for (i = below(&state, 50); i; i--)
			beneath("#\e[LL");

		for (i = 0; i < rows * columns; i++)
			ASSERT_EQ(sim_code_at(&other.sim, i / columns, i % columns),
				  sim_code_at(&bench.sim, y + i / columns, x + i % columns))
				TH_LOG("seed %ju", (uintmax_t)seed);
	}
}

/* Random text, without the codes that belong to the display even when a layer's file sends them. */
static size_t text_for_a_layer(uint64_t *state, char *text, size_t size)
{
	size_t length = sprintf(text, "\e[LWx%uy%uw%uh%up%u;", below(state, 18), below(state, 3),
				below(state, 30), below(state, 5), below(state, 10));
	char *code = text + length;

	length += sprintf(code, "\e[LP%04x;", below(state, 0x2000));
	length += random_text(state, text + length, size - length - 1);
	text[length] = '\0';
	for (; (code = strchr(code, 'L')); code++)
		if (code[1] && strchr("LRNnFfG", code[1]))
			code[1] = 'k';

	return length;
}

TEST(a_closed_layer_leaves_the_glass_as_if_it_had_never_been)
{
	uint64_t seed, state;
	char text[120];
	size_t length;
	int frame;

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		start(&wirings[seed % WIRINGS]);
		workbench_start(&other, &wirings[seed % WIRINGS]);
		for (frame = 0; frame < 8; frame++) {
			length = random_text(&state, text, sizeof(text));
			workbench_write(&bench, text, length);
			workbench_write(&other, text, length);
			length = text_for_a_layer(&state, text, sizeof(text));
			send_bytes(below(&state, 3), text, length);
			ASSERT_STREQ("", workbench_fault(&bench) ?: "")
				TH_LOG("seed %ju, frame %d", (uintmax_t)seed, frame);
		}
		for (frame = 0; frame < 3; frame++)
			textlcd_layer_close(&writers[frame].layer);
		workbench_paint(&bench);
		ASSERT_STREQ(workbench_glass(&other, true), workbench_glass(&bench, true))
			TH_LOG("seed %ju", (uintmax_t)seed);
	}
}

TEST(a_picture_carries_its_own_dots)
{
	start(&wirings[0]);
	beneath("I" HEART "\e[LP1f;\e[LPff0102030405061f;");
	EXPECT_STREQ("I{000a1f1f0e040000}{1f00000000000000}{1f0102030405061f}",
		     workbench_glass(&bench, true));
	EXPECT_EQ(0, strncmp("I\ufffc\ufffc\ufffc ", read_back(), 11));
	/* They differ only in their last row. */
	beneath("\f\e[LP0000000000000001;\e[LP0000000000000002;");
	EXPECT_STREQ("{0000000000000001}{0000000000000002}", workbench_glass(&bench, true));
}

TEST(equal_pictures_share_a_slot_and_a_ninth_is_a_question_mark)
{
	char text[16];
	int i;

	start(&wirings[0]);
	from(0, "\e[LWy1;" HEART);
	EXPECT_STREQ("{00}{00}/{00}", beneath(HEART HEART));
	for (i = 1; i <= 8; i++) {
		sprintf(text, "\e[LP%02x;", i);
		beneath(text);
	}
	EXPECT_STREQ("{00}{00}{01}{02}{03}{04}{05}{06}{07}?/{00}", beneath(""));
	EXPECT_NE(NULL, strstr(read_back(), "\ufffc?"));
	EXPECT_STREQ("{00}{00} {02}{03}{04}{05}{06}{07}{01}/{00}", beneath("\e[1;3H "));
}

TEST(a_program_may_use_any_number_of_pictures)
{
	char text[32], dots[32];
	int i;

	start(&wirings[0]);
	for (i = 0; i < 1000; i++) {
		sprintf(text, "\r\e[LP%02x%02x;", i / 32, i % 32);
		sprintf(dots, "{%02x%02x000000000000}", i / 32, i % 32);
		beneath(text);
		ASSERT_STREQ(dots, workbench_glass(&bench, true));
	}
}

TEST(icons_bars_and_pictures_come_before_readable_letters)
{
	start(&wirings[1]);
	beneath("Zażółć gęślą jaźń\n⏸");
	EXPECT_NE(NULL, strstr(read_back(), "⏸"));
	beneath("\fГруппа крови, мятеж\nчёрный день\n");
	beneath("⏸ ▶ ⏹\n██▌");
	EXPECT_NE(NULL, strstr(read_back(), "⏸ ▶ ⏹"));
	EXPECT_NE(NULL, strstr(read_back(), "██▌"));
	EXPECT_EQ(NULL, strchr(read_back(), '?'));
	beneath("\fZażółć gęślą jaźń\n" HEART);
	EXPECT_NE(NULL, strstr(read_back(), "\ufffc"));
}

TEST(punctuation_and_currency_signs_do_not)
{
	start(&wirings[1]);
	beneath("Zażółć gęślą jaźń\n«€» ¿¡ № §");
	EXPECT_NE(NULL, strstr(read_back(), "Zażółć gęślą jaź"));
}

TEST_HARNESS_MAIN
