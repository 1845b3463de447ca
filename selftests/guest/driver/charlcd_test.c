// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd dialect leaves the same glass as the kernel's hd44780 driver. */
#include "fixture.h"
#include "random.h"

#define STREAMS	12
#define WRITES	12
/* The kernel's driver keeps the light on for 4 s after its probe. */
#define BOOT_FLASH_MS	4600

static struct display kernel;

/* Add a piece that the kernel's driver understands. @rows is how far y may go. */
static size_t add_piece(uint64_t *state, char *text, int columns, int rows)
{
	static const char *const controls[] = {
		"\n", "\n", "\r", "\b", "\b", "\t", "\e[H", "\e[Lk", "\e[Ll", "\e[Lr", "\e[LL",
		"\e[LR", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[LD", "\e[L+", "\e[L-", "\e[LF",
		"\e[Lf", "\e[Lx;", "\e[Lxy1;", "\e[Lx1 junk;", "\e[Lx2\n", "\e[LG9ff;",
		"\e[LG1 1f z3;", "\e[LG2ffffffffffffffffffffff;", "\e[LG3;", "\e[\n",
	};
	static const char *const rare[] = { "\f", "\e[2J", "\e[Ld", "\e[LI", "\e[Ln\e[LN\r" };
	size_t length = 0;
	int i;

	switch (below(state, 12)) {
	case 0 ... 3:
		for (i = below(state, columns); i >= 0; i--) {
			text[length] = below(state, 4) ? ' ' + below(state, 95) : below(state, 256);
			length += text[length] != '\e' && text[length] != '\f';
		}
		return length;
	case 4:
		return sprintf(text, "\e[Lx%uy%u;", below(state, columns + 4), below(state, rows));
	case 5:
		length = sprintf(text, "\e[LG%u", below(state, 8));
		for (i = below(state, 17); i; i--)
			text[length++] = "0123456789abcdeF"[below(state, 16)];
		text[length++] = ';';
		return length;
	default:
		return sprintf(text, "%s",
			       below(state, 12) ? PICK(state, controls) : PICK(state, rare));
	}
}

static void write_both(struct __test_metadata *_metadata, const char *text, size_t length)
{
	ASSERT_EQ(length, write(lcd->fd, text, length));
	ASSERT_EQ(length, write(kernel.fd, text, length));
}

static void start_both(struct __test_metadata *_metadata, const char *ours, const char *theirs)
{
	char text[32];
	int slot;

	start(lcd, ours);
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd"));
	/* A repair moves the cursor for a moment, and we may look just then. */
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	plug(&kernel, theirs, NULL);
	attach(&kernel);

	/* An undefined glyph is blank here, and junk there. */
	for (slot = 0; slot < 8; slot++)
		write_both(_metadata, text, sprintf(text, "\e[LG%d0%d00000000000000;", slot, slot));
	write_both(_metadata, "\e[L+\e[L-", 8);
}

static void compare(struct __test_metadata *_metadata, const char *ours, const char *theirs)
{
	const struct sim_chip *a = lcd->sim.chip, *b = kernel.sim.chip;
	int columns, rows, round, i;
	uint64_t seed, state;
	char text[512];
	size_t length;
	bool lit;

	start_both(_metadata, ours, theirs);
	columns = atoi(attribute(lcd, "columns"));
	rows = atoi(attribute(lcd, "rows"));
	lit = strcmp(attribute(lcd, "backlight"), "(absent)");
	if (lit)
		sleep_ms(BOOT_FLASH_MS);

	for (seed = 0; seed < STREAMS; seed++) {
		state = seed + 1000 * columns + 100000 * rows;
		for (round = 0; round < WRITES; round++) {
			for (length = 0, i = 0; i < 6; i++)
				length += add_piece(&state, text + length, columns, rows);
			write_both(_metadata, text, length);

			ASSERT_STREQ(dots(&kernel), dots(lcd))
				TH_LOG("seed %ju, write %d", (uintmax_t)seed, round);
			ASSERT_EQ(0, memcmp(a->ddram, b->ddram, sizeof(a->ddram)));
			ASSERT_EQ(b->cursor, a->cursor);
			ASSERT_EQ(b->blink, a->blink);
			if (lit)
				ASSERT_EQ(light_is_on(&kernel), light_is_on(lcd));
		}
	}
}

TEST_F_TIMEOUT(display, same_on_20x4, LONG_TEST_S)
{
	compare(_metadata, "w8-20x4", "kernel-8-20x4");
}

TEST_F_TIMEOUT(display, same_on_16x2, LONG_TEST_S)
{
	compare(_metadata, "r4-16x2", "kernel-4-16x2");
}

TEST_F_TIMEOUT(display, same_on_16x1, LONG_TEST_S)
{
	compare(_metadata, "bare-16x1", "kernel-4-16x1");
}

TEST_F_TIMEOUT(display, same_on_40x2, LONG_TEST_S)
{
	compare(_metadata, "bare-40x2", "kernel-4-40x2");
}

TEST_F_TIMEOUT(display, same_with_a_buffer_width, LONG_TEST_S)
{
	compare(_metadata, "stride-16x4", "kernel-stride-16x4");
}

TEST_F(display, same_in_one_line_mode)
{
	static const char text[] = "ab\ncd\e[Lnef\e[LF\2\e[Lx0y0;\3\e[LC\e[LR";

	start_both(_metadata, "w4-16x2", "kernel-4-16x2");
	write_both(_metadata, text, sizeof(text) - 1);
	EXPECT_STREQ(" {0200000000000000030000}{_}b", dots(lcd));
	EXPECT_STREQ(dots(&kernel), dots(lcd));
	EXPECT_EQ(0, memcmp(lcd->sim.chip->ddram, kernel.sim.chip->ddram, 80));
}

TEST_F(display, an_unknown_escape_swallows_no_text)
{
	static const char text[] = "a\e[31mb\e[Lzc\eXd\e(Be";

	start_both(_metadata, "w4-16x2", "kernel-4-16x2");
	write_both(_metadata, text, sizeof(text) - 1);
	EXPECT_STREQ("a", glass(&kernel));
	EXPECT_STREQ("abcde", glass(lcd));
}

TEST_F(display, bytes_go_untranslated)
{
	start(lcd, "w4-16x2");
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd\n"));
	EXPECT_STREQ("{FF}{FE}{C2}{B0}\\ x", after(lcd, "\xff\xfe°\\\txy\b"));
	EXPECT_EQ(EINVAL, set_attribute(lcd, "dialect", "ansi"));
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "terminal"));
	EXPECT_STREQ("{FF}{FE}{C2}{B0}\\ x{DF}", after(lcd, "°"));
}

TEST_F(display, shapes_that_the_kernel_lacks)
{
	start(lcd, "split-16x1");
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd"));
	EXPECT_STREQ("0123456789ABCDEF", after(lcd, "0123456789ABCDEFGH"));
	EXPECT_STREQ("0123456x", after(lcd, "\e[Lx9;\b\bx\e[Lk"));

	start(lcd, "w4-40x4");
	ASSERT_EQ(0, set_attribute(lcd, "dialect", "charlcd"));
	EXPECT_STREQ("e/b/c/d f", after(lcd, "a\nb\nc\nd\ne\e[Lx2y3;f"));
}

TEST_HARNESS_MAIN
