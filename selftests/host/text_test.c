// SPDX-License-Identifier: GPL-2.0-only
/* Text, from bytes to the glass. */
#include "cases.h"
#include "workbench.h"

#include "kselftest_harness.h"

static struct workbench bench;
static char whole[SIM_TEXT_SIZE];

TEST(cases_whole_and_a_byte_at_a_time)
{
	const struct text_case *c;
	size_t i;

	for (c = text_cases; c->name; c++) {
		workbench_start(&bench, &wirings[0]);
		ASSERT_EQ(0, workbench_write(&bench, c->text, c->length));
		ASSERT_EQ(0, workbench_close(&bench));
		EXPECT_STREQ(c->glass, workbench_glass(&bench, false)) TH_LOG("%s", c->name);
		strcpy(whole, workbench_glass(&bench, true));

		workbench_start(&bench, &wirings[0]);
		for (i = 0; i < c->length; i++)
			ASSERT_EQ(0, workbench_write(&bench, c->text + i, 1));
		ASSERT_EQ(0, workbench_close(&bench));
		EXPECT_STREQ(whole, workbench_glass(&bench, true)) TH_LOG("%s", c->name);
		EXPECT_STREQ("", workbench_fault(&bench) ?: "") TH_LOG("%s", c->name);
	}
}

static const char *after(const char *text)
{
	workbench_write(&bench, text, strlen(text));

	return workbench_glass(&bench, false);
}

/* Dots of a letter that only the font has, and that takes all eight rows. */
TEST(font_reaches_cgram)
{
	workbench_start(&bench, &wirings[0]);
	after("\\ę");
	EXPECT_STREQ("{0010080402010000}{00000e111f100e03}", workbench_glass(&bench, true));
}

/* What read() gives for @text on a 16x2, without the blanks at the ends of the rows. */
static const char *reads(unsigned int rom, const char *text)
{
	static char seen[TEXTLCD_TEXT_SIZE + 1];
	size_t from, length, to = 0;

	workbench_start(&bench, &(struct wiring) { 16, 2, .rom = rom });
	after(text);
	length = textlcd_render_text(&bench.screen, (u8 *)seen);
	for (from = 0; from < length; from++) {
		while (seen[from] == '\n' && to && seen[to - 1] == ' ')
			to--;
		seen[to++] = seen[from];
	}
	seen[to] = '\0';

	return workbench_fault(&bench) ?: seen;
}

TEST(russian_is_russian_with_every_rom)
{
	static const char text[] = "Сегодня пятница\nВлажность 45%\n";

	EXPECT_STREQ("СегодHя пяTHица\nВлажHосTb 45%\n",
		     reads(TEXTLCD_ROM_A00, text));
	EXPECT_STREQ("Сегодня пятница\nВЛаЖностb 45%\n",
		     reads(TEXTLCD_ROM_A02, text));
	EXPECT_STREQ("Сегодня ПяTница\nВлажносTb 45%\n",
		     reads(TEXTLCD_ROM_ST0B, text));
	EXPECT_STREQ(text, reads(TEXTLCD_ROM_CYRILLIC, text));
}

TEST(greek_gives_its_slots_to_the_letters_without_a_stand_in)
{
	EXPECT_STREQ("Καλημέρα τI Ωρα\nφεYγεIσ ψXδ\n",
		     reads(TEXTLCD_ROM_A00, "Καλημέρα τι ώρα\nφεύγεις ψχδ"));
}

TEST(large_digits_keep_their_shape_beside_letters)
{
	EXPECT_STREQ("ДЛФЦ????\n█🮂▂〓•\n",
		     reads(TEXTLCD_ROM_A00, "ДЛФЦЩЫЭЮ\n█🮂▂〓•"));
}

TEST(a_bullet_in_text_gives_way_to_letters)
{
	EXPECT_STREQ("*\nДЛФЦЩЫЭЮ\n", reads(TEXTLCD_ROM_A00, "•\nДЛФЦЩЫЭЮ"));
}

TEST(names_and_symbols_are_shown_as_written)
{
	static const char *const texts[] = {
		"Љубав\n\n", "Қазақ\n\n", "çərşənbə\n\n", "Kɔkɔ\n\n",
		"Hawaiʻi\n\n", "❤ ♫ ✅ ⏸ ⏹ ⏭\n\n",
		"☀ 🌡+31°C\n\n", "コンニチハ\n\n",
	};
	unsigned int rom, i;
	char row[64];

	for (rom = 0; rom < TEXTLCD_ROMS; rom++) {
		for (i = 0; i < ARRAY_SIZE(texts); i++) {
			snprintf(row, strlen(texts[i]), "%s", texts[i]);
			EXPECT_STREQ(texts[i], reads(rom, row));
		}
	}
}

TEST(read_gives_the_cells_and_their_stand_ins)
{
	EXPECT_STREQ("Nhiêt đô\n\n", reads(TEXTLCD_ROM_A00, "Nhiệt độ"));
	EXPECT_STREQ("Nhiêt đô\n\n",
		     reads(TEXTLCD_ROM_A00, "Nhie\u0323\u0302t đo\u0302\u0323"));
	EXPECT_STREQ("άνθρωποι ώ\n\n",
		     reads(TEXTLCD_ROM_A00, "α\u0313\u0301νθρωποι ᾧ"));
	EXPECT_STREQ("ラシ゛オ ハ゜\nfi\n", reads(TEXTLCD_ROM_A00, "ラジオ ぱ\nﬁ"));
}

TEST(earlier_glyphs_keep_their_slots)
{
	workbench_start(&bench, &wirings[0]);
	after("\náéíóúàèì");
	EXPECT_STREQ("o/{00}{01}{02}{03}{04}{05}{06}{07}", after("\e[Hò"));
	EXPECT_STREQ("{02}/{00}{01}x{03}{04}{05}{06}{07}", after("\e[2;3Hx"));
}

TEST(the_user_evicts_a_font_glyph)
{
	workbench_start(&bench, &wirings[0]);
	after("áé");
	EXPECT_STREQ("{02}{01}{00}", after("\e[LG0ff00000000000011;\uf000"));
	EXPECT_STREQ("{02040e010f110f00}{02040e111f100e00}{1f00000000000011}",
		     workbench_glass(&bench, true));
}

static void define_glyphs(unsigned int count)
{
	char sequence[48];

	while (count--) {
		snprintf(sequence, sizeof(sequence), "\e[LG%u1%u1f1f1f1f1f1f1f;", count, count);
		after(sequence);
	}
}

TEST(idle_slots_are_lent_to_the_font)
{
	workbench_start(&bench, &wirings[0]);
	define_glyphs(7);
	EXPECT_STREQ("Caf{06} 5{07}", after("Café 5€"));
	EXPECT_EQ(NULL, workbench_fault(&bench));

	/* Writing its code takes the slot back, and the font borrows another. */
	EXPECT_STREQ("Caf{05} 5{07}{06}", after("\6"));
	EXPECT_NE(NULL, strstr(workbench_glass(&bench, true), "}{161f1f1f1f1f1f1f}"));

	/* The loan ends as soon as the font has enough without it. */
	EXPECT_STREQ("Caf{07} 5 {06}", after("\b\b "));
	EXPECT_EQ(0x15, bench.sim.chip[0].cgram[5 * 8]);
}

TEST(a_borrowed_tall_slot_shows_none_of_the_users_rows)
{
	workbench_start(&bench, &wirings[0]);
	define_glyphs(8);
	EXPECT_STREQ("{06}", after("\e[Ln\e[LFé"));
	EXPECT_EQ(NULL, workbench_fault(&bench));
}

TEST(each_controller_has_its_own_slots)
{
	workbench_start(&bench, &(struct wiring) { 40, 4 });
	EXPECT_STREQ("{00}{01}{02}{03}{04}{05}{06}{07}o//{00}{01}",
		     after("áéíóúàèìò\n\nòł"));
}

/* On four rows, of which the middle two scroll. */
static const char *in_region(const char *text)
{
	workbench_start(&bench, &(struct wiring) { 20, 4 });
	after("1\n2\n3\n4\e[2;3r");

	return after(text);
}

TEST(only_the_region_scrolls)
{
	EXPECT_STREQ("1/2/3/4", in_region("\e[3H\n"));
	EXPECT_STREQ("1/3/x/4", in_region("\e[3H\nx"));
	EXPECT_STREQ("1/x/2/4", in_region("\e[2H\eMx"));
	EXPECT_STREQ("x/2/3/4", in_region("\eMx"));
	EXPECT_STREQ("1/2/3/x", in_region("\e[4H\n\nx"));
}

TEST(moves_stop_at_the_margins_of_the_region)
{
	EXPECT_STREQ("1/2/x/4", in_region("\e[9Bx"));
	EXPECT_STREQ("1/x/3/4", in_region("\e[4H\e[9Ax"));
	EXPECT_STREQ("1/2/x/4", in_region("\e[3H\n\e[Ax"));
	EXPECT_STREQ("1/2/3/x", in_region("\e[4H\e[Bx"));
}

TEST(a_pending_scroll_is_between_the_region_and_the_next_row)
{
	EXPECT_STREQ("1/2/3/4", in_region("\e[3H\n\e[2K"));
	EXPECT_STREQ("1/2/3", in_region("\e[3H\n\e[J"));
	EXPECT_STREQ("///4", in_region("\e[3H\n\e[1J"));
	EXPECT_STREQ("1/2/3/x", in_region("\e[3H\n\e7\e[r\e8x"));
}

TEST(a_long_line_reaches_no_other_row)
{
	workbench_start(&bench, &(struct wiring) { 16, 4 });
	EXPECT_STREQ("123456789ABCDEF", after("\e[?7l0123456789ABCDEFGH\e[LL"));
	workbench_start(&bench, &(struct wiring) { 40, 4 });
	EXPECT_STREQ("a/b", after("\e[?7la\nb\e[1;40H xyz"));
}

TEST(a_single_row_has_a_line_of_80)
{
	workbench_start(&bench, &(struct wiring) { 8, 1 });
	EXPECT_STREQ("01234567", after("\e[?7l01234567\t\t\t\t\t\t\t\tabcdefghij"));
	EXPECT_STREQ("gh012345", after("\e[LR\e[LR"));
}

TEST(leftward_text_runs_off_the_left_edge)
{
	workbench_start(&bench, &wirings[0]);
	textlcd_screen_set_entry(&bench.screen, TEXTLCD_ENTRY_LEFTWARD);
	EXPECT_STREQ("ba", after("\e[?7l\e[2Gabcd"));
	EXPECT_STREQ("dcba", after("\e[LR\e[LR"));
}

TEST(erasing_leaves_hidden_cells_that_were_written_by_address)
{
	workbench_start(&bench, &wirings[0]);
	textlcd_screen_set_cell(&bench.screen, 16, TEXTLCD_CODE_BASE + 'x');
	EXPECT_STREQ("               x", after("\e[2J\n\n\n\e[LL"));
}

TEST(writers_do_not_mix)
{
	struct textlcd_terminal first;

	workbench_start(&bench, &wirings[0]);
	after("a");
	first = bench.term;
	bench.term = (struct textlcd_terminal) {};
	after("\ro");
	bench.term = first;
	EXPECT_STREQ("o", after("\u0308"));
}

TEST(each_writer_has_its_own_saved_cursor)
{
	struct textlcd_terminal first;

	workbench_start(&bench, &wirings[0]);
	after("a\e[?1048h");
	first = bench.term;
	bench.term = (struct textlcd_terminal) {};
	after("\nb\e[?1048h\e7");
	bench.term = first;
	EXPECT_STREQ("ac/b", after("\e[?1048lc"));
}

TEST(utf16_is_refused)
{
	workbench_start(&bench, &wirings[0]);
	EXPECT_EQ(0, workbench_write(&bench, "\xfe", 1));
	EXPECT_EQ(-EILSEQ, workbench_write(&bench, "\xff\0h", 3));
	EXPECT_EQ(-EILSEQ, workbench_write(&bench, "\0i", 2));
	workbench_close(&bench);
	EXPECT_STREQ("", workbench_glass(&bench, false));
}

TEST_HARNESS_MAIN
