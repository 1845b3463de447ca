// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any text, tried on seeded random streams. */
#include "random.h"
#include "workbench.h"

#include "kselftest_harness.h"

#define SEEDS	700

static struct workbench bench, other;

TEST(any_split_gives_the_same_glass)
{
	size_t length, done, count;
	uint64_t seed, state;
	char text[400];

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		length = random_text(&state, text, sizeof(text));
		workbench_start(&bench, &wirings[seed % WIRINGS]);
		workbench_start(&other, &wirings[seed % WIRINGS]);
		bench.dialect = seed % 5 ? TEXTLCD_DIALECT_TERMINAL : TEXTLCD_DIALECT_CHARLCD;
		other.dialect = bench.dialect;

		workbench_write(&bench, text, length);
		for (done = 0; done < length; done += count) {
			count = 1 + below(&state, min(length - done, 12UL));
			workbench_write(&other, text + done, count);
		}
		ASSERT_STREQ(workbench_glass(&bench, true), workbench_glass(&other, true))
			TH_LOG("seed %ju", (uintmax_t)seed);
	}
}

TEST(the_glass_equals_the_screen)
{
	uint64_t seed, state;
	char text[60];
	int frame;

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		workbench_start(&bench, &wirings[seed % WIRINGS]);
		for (frame = 0; frame < 20; frame++) {
			if (!below(&state, 10))
				textlcd_screen_set_entry(&bench.screen, below(&state, 4));
			if (!below(&state, 20))
				bench.screen.rom = below(&state, TEXTLCD_ROMS);
			workbench_write(&bench, text, random_text(&state, text, sizeof(text)));
			ASSERT_STREQ("", workbench_fault(&bench) ?: "")
				TH_LOG("seed %ju, frame %d", (uintmax_t)seed, frame);
		}
	}
}

static void write_chars(struct workbench *to, const u32 *chars, size_t count)
{
	u8 bytes[TEXTLCD_UTF8_MAX];

	while (count--)
		textlcd_terminal_write(&to->term, &to->screen, to->dialect, bytes,
				       textlcd_utf8_encode(bytes, *chars++));
	workbench_paint(to);
}

/* The cursor shows how many cells the text took. */
TEST(programs_count_cells_as_the_driver_does)
{
	static const u32 kinds[] = {
		'a', 'e', 'x', 1, 0xe9, 0x301, 0x304, 0x323, 0x93f,	/* letters and marks */
		0x30ac, 0x3071, 0x30cf, 0xff76, 0x3099, 0x309a,		/* kana */
		0xfb03, 0x1c6, 0x1112, 0x1161,				/* ligatures, Hangul */
		0x1f469, 0x2764, 0x200d, 0x200d, 0xfe0f, 0x1f3fd, 0x1f1e9, 0x1f1ea,	/* emoji */
	};
	u32 chars[24], cells[ARRAY_SIZE(chars) * TEXTLCD_SPELLING_MAX];
	uint64_t seed, state;
	size_t i, count;

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		for (i = 0; i < ARRAY_SIZE(chars); i++)
			chars[i] = PICK(&state, kinds);
		count = textlcd_shape_text(chars, i, cells);
		ASSERT_EQ(count, textlcd_shape_text(chars, i, NULL));

		workbench_start(&bench, &(struct wiring) { 80, 1 });
		workbench_start(&other, &(struct wiring) { 80, 1 });
		write_chars(&bench, chars, i);
		write_chars(&other, cells, count);
		ASSERT_STREQ(workbench_glass(&bench, true), workbench_glass(&other, true))
			TH_LOG("seed %ju", (uintmax_t)seed);

		workbench_write(&bench, "\e[LC", 4);
		ASSERT_TRUE(sim_cursor_at(&bench.sim, 0, count))
			TH_LOG("seed %ju", (uintmax_t)seed);
	}
}

/* No letter goes without its glyph while a slot shows nothing, or one that needs it less. */
TEST(slots_go_where_they_are_needed)
{
	static const u32 letters[] = {
		0x434, 0x43b, 0x444, 0x44e, 0x3bb,		/* no stand-in in ROM A00 */
		0x438, 0x43f, 0x44f, 0x3b3,			/* a rough one */
		0x43d, 0x442, 0xe9, 0x142, 0x20ac,		/* a near one */
	};
	static const char setup[] = "\e[LG211;\e[LG711;\e[?7l";
	int neediest_without, least_with;
	unsigned int i, slots, shortages = 0;
	uint64_t seed, state;
	u32 chars[24];

	for (seed = 0; seed < SEEDS; seed++) {
		state = seed;
		for (i = 0; i < ARRAY_SIZE(chars); i++)
			chars[i] = PICK(&state, letters);
		workbench_start(&bench, &wirings[0]);
		workbench_write(&bench, setup, strlen(setup));
		write_chars(&bench, chars, ARRAY_SIZE(chars));

		slots = 0;
		neediest_without = -1;
		least_with = TEXTLCD_FALLBACK_NONE;
		for (i = 0; i < bench.sim.columns; i++) {
			int need = textlcd_form_of(TEXTLCD_ROM_A00, chars[i]).fallback;
			int code = sim_code_at(&bench.sim, 0, i);

			if (code < TEXTLCD_SLOTS) {
				slots |= BIT(code);
				least_with = min(least_with, need);
			} else {
				neediest_without = max(neediest_without, need);
			}
		}
		shortages += neediest_without >= 0;
		ASSERT_TRUE(neediest_without < 0 ||
			    (slots == 0xff && neediest_without <= least_with))
			TH_LOG("seed %ju", (uintmax_t)seed);
	}
	EXPECT_LT(SEEDS / 2, shortages);
}

#define PLACES	32

/* The glyphs that each place has shown during a frame, the first and the last too. */
static u64 seen[PLACES][2 * TEXTLCD_GLYPH_ROWS];
static unsigned int seen_count[PLACES];

static u64 glyph_at(struct workbench *watched, int place)
{
	u8 rows[SIM_GLYPH_ROWS] = {};
	u64 dots;

	sim_glyph_at(&watched->sim, place / 16, place % 16, rows);
	memcpy(&dots, rows, sizeof(dots));

	return dots;
}

static void note_glyphs(struct workbench *watched)
{
	int place;

	for (place = 0; place < PLACES; place++) {
		u64 dots = glyph_at(watched, place);

		if (dots && (!seen_count[place] || seen[place][seen_count[place] - 1] != dots))
			seen[place][seen_count[place]++] = dots;
	}
}

/* Each row of @dots is from the old glyph or the new, as when one turns into the other. */
static bool is_between(u64 dots, u64 before, u64 after)
{
	u64 row;

	for (row = 0xff; row; row <<= 8)
		if ((dots ^ before) & row && (dots ^ after) & row)
			return false;

	return true;
}

TEST(no_cell_shows_anothers_glyph_even_in_passing)
{
	static const char *const letters[] = {
		"á", "é", "ł", "ż", "ő", "Ж", "щ", "λ", "€", "▃", "▌", "Ç",
		"\\", "~", "a", " ", " ", "н", "ệ", "ǆ", "⏸", "\1", "\6", "\7",
	};
	unsigned int frame, place, i, changes = 0;
	u64 before[PLACES];
	uint64_t state = 1;
	char text[128];

	workbench_start(&bench, &wirings[0]);
	/* The font has to borrow these slots, and to give them back. */
	strcpy(text, "\e[LG1011f;\e[LG5051f;\e[LG6061f;\e[LG7071f;");
	workbench_write(&bench, text, strlen(text));
	bench.watch = note_glyphs;
	for (frame = 0; frame < 1000; frame++) {
		strcpy(text, below(&state, 2) ? "\f" : "");
		for (i = below(&state, 20); i; i--)
			strcat(text, PICK(&state, letters));
		for (place = 0; place < PLACES; place++)
			before[place] = glyph_at(&bench, place);
		memset(seen_count, 0, sizeof(seen_count));
		if (!below(&state, 10))
			textlcd_painter_forget(&bench.painter);

		workbench_write(&bench, text, strlen(text));
		for (place = 0; place < PLACES; place++) {
			changes += seen_count[place] > 1;
			for (i = 0; i < seen_count[place]; i++)
				ASSERT_TRUE(is_between(seen[place][i], before[place],
						       glyph_at(&bench, place)))
					TH_LOG("frame %u, place %u", frame, place);
		}
	}
	EXPECT_LT(1000, changes);
}

TEST_HARNESS_MAIN
