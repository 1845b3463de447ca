// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls. This also runs as a 32-bit program. */
#include <stddef.h>

#include "fixture.h"

/* Make @request on a structure with these members; give its errno, or 0. */
#define CALL(request, type, ...) \
	error_of(ioctl(lcd->fd, TEXTLCD_##request, &(struct textlcd_##type) { __VA_ARGS__ }))

static const struct {
	unsigned int request, number;
	size_t reserved;	/* its offset, if the kernel reads the structure */
} abi[] = {
	{ TEXTLCD_GET_INFO, 0x8040d700 },
	{ TEXTLCD_CLEAR, 0x0000d701 },
	{ TEXTLCD_HOME, 0x0000d702 },
	{ TEXTLCD_REINIT, 0x0000d703 },
	{ TEXTLCD_GET_CURSOR, 0x8010d704 },
	{ TEXTLCD_SET_CURSOR, 0x4010d705, 8 },
	{ TEXTLCD_GET_DISPLAY, 0x8010d706 },
	{ TEXTLCD_SET_DISPLAY, 0x4010d707, 4 },
	{ TEXTLCD_GET_ENTRY, 0x8010d708 },
	{ TEXTLCD_SET_ENTRY, 0x4010d709, 4 },
	{ TEXTLCD_GET_FUNCTION, 0x8010d70a },
	{ TEXTLCD_SET_FUNCTION, 0x4010d70b, 4 },
	{ TEXTLCD_SHIFT_CURSOR, 0x4010d70c, 4 },
	{ TEXTLCD_SHIFT_DISPLAY, 0x4010d70d, 4 },
	{ TEXTLCD_GET_GLYPH, 0xc030d70e, 32 },
	{ TEXTLCD_DEFINE_GLYPH, 0x4030d70f, 32 },
	{ TEXTLCD_RELEASE_GLYPH, 0x4030d710, 32 },
	{ TEXTLCD_READ_CELLS, 0xc070d711, 96 },
	{ TEXTLCD_WRITE_CELLS, 0x4070d712, 96 },
	{ TEXTLCD_GET_STATUS, 0xc020d713, 12 },
	{ TEXTLCD_GET_BACKLIGHT, 0x8010d714 },
	{ TEXTLCD_SET_BACKLIGHT, 0x4010d715, 4 },
	{ TEXTLCD_GET_CONTRAST, 0x8010d716 },
	{ TEXTLCD_SET_CONTRAST, 0x4010d717, 4 },
};

#define EXPECT_AT(offset, type, member) EXPECT_EQ(offset, offsetof(struct textlcd_##type, member))

/* Programs are built against these. They can never change. */
TEST(numbers_and_layouts)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(abi); i++)
		EXPECT_EQ(abi[i].number, abi[i].request);

	EXPECT_AT(0, info, columns);
	EXPECT_AT(4, info, rows);
	EXPECT_AT(8, info, controllers);
	EXPECT_AT(12, info, bus_width);
	EXPECT_AT(16, info, abilities);
	EXPECT_AT(20, info, rom);
	EXPECT_AT(0, cursor, column);
	EXPECT_AT(4, cursor, row);
	EXPECT_AT(0, mode, flags);
	EXPECT_AT(0, shift, cells);
	EXPECT_AT(0, glyph, slot);
	EXPECT_AT(4, glyph, controller);
	EXPECT_AT(8, glyph, flags);
	EXPECT_AT(12, glyph, defined);
	EXPECT_AT(16, glyph, rows);
	EXPECT_AT(0, cells, controller);
	EXPECT_AT(4, cells, address);
	EXPECT_AT(8, cells, count);
	EXPECT_AT(12, cells, flags);
	EXPECT_AT(16, cells, codes);
	EXPECT_AT(0, status, controller);
	EXPECT_AT(4, status, busy);
	EXPECT_AT(8, status, address);
	EXPECT_AT(0, level, value);
}

TEST(constants)
{
	static const unsigned int pairs[][2] = {
		{ TEXTLCD_CAN_READ, 1 }, { TEXTLCD_HAS_BACKLIGHT, 2 }, { TEXTLCD_CAN_DIM, 4 },
		{ TEXTLCD_HAS_CONTRAST, 8 }, { TEXTLCD_IS_SPLIT, 16 }, { TEXTLCD_IS_OLED, 32 },
		{ TEXTLCD_ROM_A00, 0 }, { TEXTLCD_ROM_A02, 1 }, { TEXTLCD_FROM_CONTROLLER, 1 },
		{ TEXTLCD_DISPLAY_BLINK, 1 }, { TEXTLCD_DISPLAY_CURSOR, 2 },
		{ TEXTLCD_DISPLAY_ON, 4 },
		{ TEXTLCD_ENTRY_SHIFT, 1 }, { TEXTLCD_ENTRY_LEFTWARD, 2 },
		{ TEXTLCD_FUNCTION_TALL_FONT, 4 }, { TEXTLCD_FUNCTION_TWO_LINES, 8 },
		{ TEXTLCD_CODE_BASE, 0xf000 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++)
		EXPECT_EQ(pairs[i][1], pairs[i][0]);
}

static void check_info(struct __test_metadata *_metadata, const char *node,
		       struct textlcd_info expected)
{
	struct textlcd_info info;
	struct winsize size;

	start(lcd, node);
	memset(&info, 0xff, sizeof(info));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(0, memcmp(&expected, &info, sizeof(info))) TH_LOG("on %s", node);
	ASSERT_EQ(0, ioctl(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(expected.columns, size.ws_col);
	EXPECT_EQ(expected.rows, size.ws_row);
}

TEST_F(display, info)
{
	check_info(_metadata, "pwm-20x4", (struct textlcd_info) { 20, 4, 1, 4, 0x0f });
	check_info(_metadata, "r8-40x4", (struct textlcd_info) { 40, 4, 2, 8, 0x01 });
	check_info(_metadata, "split-16x1", (struct textlcd_info) { 16, 1, 1, 4, 0x10 });
	check_info(_metadata, "oled-w4-16x2", (struct textlcd_info) { 16, 2, 1, 4, 0x22 });
	check_info(_metadata, "a02-16x2", (struct textlcd_info) { 16, 2, 1, 4, 0, 1 });
}

TEST_F(display, clear_and_home)
{
	start(lcd, "w4-16x2");
	EXPECT_STREQ(" ab/ c{_}", after(lcd, "ab\nc\e[LR\e[LC"));
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_HOME));
	EXPECT_STREQ("{_}ab/c", glass(lcd));
	EXPECT_EQ(0, CALL(SET_ENTRY, mode, TEXTLCD_ENTRY_LEFTWARD));
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_CLEAR));
	EXPECT_STREQ("{_}", glass(lcd));
	EXPECT_STREQ("xy{_}", after(lcd, "xy"));
}

TEST_F(display, cursor)
{
	struct textlcd_cursor at;

	start(lcd, "w4-20x4");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_CURSOR, &at));
	EXPECT_EQ(0, at.column + at.row);
	EXPECT_EQ(0, CALL(SET_CURSOR, cursor, 2, 3));
	EXPECT_STREQ("///  a{_}", after(lcd, "a\e[LC"));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_CURSOR, &at));
	EXPECT_EQ(3, at.column);
	EXPECT_EQ(3, at.row);

	EXPECT_EQ(0, CALL(SHIFT_CURSOR, shift, -2));
	EXPECT_STREQ("/// {_} a", glass(lcd));
	EXPECT_EQ(0, CALL(SHIFT_CURSOR, shift, 80));
	EXPECT_TRUE(sim_cursor_at(look(lcd), 3, 19));
}

TEST_F(display, display_switches)
{
	const struct sim_chip *chip = lcd->sim.chip;
	struct textlcd_mode mode;
	unsigned int flags;

	start(lcd, "w4-16x2");
	for (flags = 0; flags < 8; flags++) {
		EXPECT_EQ(0, CALL(SET_DISPLAY, mode, flags));
		look(lcd);
		EXPECT_EQ(flags, chip->display << 2 | chip->cursor << 1 | chip->blink);
		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_DISPLAY, &mode));
		EXPECT_EQ(flags, mode.flags);
	}
}

TEST_F(display, entry_modes)
{
	struct textlcd_mode mode;

	start(lcd, "bare-8x2");
	EXPECT_EQ(0, CALL(SET_CURSOR, cursor, 2, 0));
	EXPECT_EQ(0, CALL(SET_ENTRY, mode, TEXTLCD_ENTRY_LEFTWARD));
	EXPECT_STREQ("cba/      ed", after(lcd, "abcde"));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_ENTRY, &mode));
	EXPECT_EQ(TEXTLCD_ENTRY_LEFTWARD, mode.flags);

	put(lcd, "\f\e[LC\e[8G");
	EXPECT_EQ(0, CALL(SET_ENTRY, mode, TEXTLCD_ENTRY_SHIFT));
	EXPECT_STREQ("    abc{_}", after(lcd, "abc"));
	EXPECT_STREQ("defghij{_}", after(lcd, "defghij"));
	EXPECT_EQ(10, lcd->sim.chip[0].shift);
}

TEST_F(display, shift_of_the_display)
{
	start(lcd, "w4-20x4");
	put(lcd, "one\n2\nthree");
	command(lcd, "zero");
	EXPECT_EQ(0, CALL(SHIFT_DISPLAY, shift, -2));
	EXPECT_STREQ("e                 th//ree               on/                  2",
		     glass(lcd));
	EXPECT_EQ(2, bytes_sent(lcd));
	EXPECT_EQ(0, CALL(SHIFT_DISPLAY, shift, 43));
	EXPECT_STREQ(" one/ 2/ three", glass(lcd));
}

TEST_F(display, lines_and_tall_font)
{
	struct textlcd_mode mode;

	start(lcd, "r4-16x2");
	put(lcd, "a\2\nb");
	EXPECT_EQ(0, CALL(SET_FUNCTION, mode, TEXTLCD_FUNCTION_TALL_FONT));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_FUNCTION, &mode));
	EXPECT_EQ(TEXTLCD_FUNCTION_TALL_FONT, mode.flags);
	EXPECT_EQ(0, CALL(DEFINE_GLYPH, glyph, 2, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 }));
	EXPECT_STREQ("a{0102030405060708090a0b}", dots(lcd));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, 3));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, 2, .rows[11] = 1));

	EXPECT_EQ(0, CALL(SET_FUNCTION, mode, TEXTLCD_FUNCTION_TWO_LINES));
	EXPECT_STREQ("a{0102030405060708}/b", dots(lcd));

	start(lcd, "r4-80x1");
	EXPECT_EQ(EOPNOTSUPP, CALL(SET_FUNCTION, mode, TEXTLCD_FUNCTION_TWO_LINES));
}

TEST_F(display, glyphs)
{
	struct textlcd_glyph glyph = { .slot = 0 };

	start(lcd, "r4-16x2");
	EXPECT_EQ(0, CALL(DEFINE_GLYPH, glyph, 0, .rows = { 0x1f, 1, 2, 3, 4, 5, 6, 7 }));
	EXPECT_STREQ("{00}{01}{02}{03}{04}{05}{06}{07}i", after(lcd, "\uf000áéíóúàèì"));
	EXPECT_EQ(0, strncmp("{1f01020304050607}", dots(lcd), 18));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(1, glyph.defined);
	EXPECT_EQ(0, memcmp("\x1f\1\2\3\4\5\6\7\0", glyph.rows, 9));

	command(lcd, "cgram 0 3 0xea");
	glyph.flags = TEXTLCD_FROM_CONTROLLER;
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(0, memcmp("\x1f\1\2\x0a\4\5\6\7\0", glyph.rows, 9));

	/* Once it is off the glass the font borrows the slot, and it stays defined. */
	EXPECT_STREQ(" {01}{02}{03}{04}{05}{06}{07}{00}", after(lcd, "\r "));
	glyph.flags = 0;
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(1, glyph.defined);
	EXPECT_EQ(0, memcmp("\x1f\1\2\3\4\5\6\7\0", glyph.rows, 9));
	EXPECT_STREQ("{00}{01}{02}{03}{04}{05}{06}{07}i", after(lcd, "\r\uf000"));
	EXPECT_EQ(0, strncmp("{1f01020304050607}", dots(lcd), 18));

	put(lcd, "\r ");
	EXPECT_EQ(0, CALL(RELEASE_GLYPH, glyph, 0));
	EXPECT_STREQ(" {01}{02}{03}{04}{05}{06}{07}{00}", glass(lcd));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(0, glyph.defined);
}

TEST_F(display, a_glyph_goes_to_both_controllers)
{
	start(lcd, "w4-40x4");
	EXPECT_EQ(0, CALL(DEFINE_GLYPH, glyph, 5, .rows = { 9 }));
	put(lcd, "\5\n\n\5");
	EXPECT_STREQ("{0900000000000000}//{0900000000000000}", dots(lcd));
}

TEST_F(display, cells)
{
	struct textlcd_cells cells = { .address = 0x26, .count = 4 };

	start(lcd, "r4-16x2");
	put(lcd, "a\e[LC");
	EXPECT_EQ(0, CALL(WRITE_CELLS, cells, .address = 0x26, .count = 4, .codes = "wx\xdf\n"));
	EXPECT_STREQ("a{_}/{DF}{0A}", glass(lcd));
	EXPECT_EQ(0, memcmp("wx", lcd->sim.chip[0].ddram + 38, 2));

	command(lcd, "ddram 0 39 %d", '!');
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells));
	EXPECT_STREQ("wx\xdf\n", (char *)cells.codes);
	cells.flags = TEXTLCD_FROM_CONTROLLER;
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells));
	EXPECT_STREQ("w!\xdf\n", (char *)cells.codes);
	EXPECT_STREQ("a{_}/{DF}{0A}", glass(lcd));
}

TEST_F(display, cells_of_the_second_controller)
{
	struct textlcd_cells cells = { 1, 0, TEXTLCD_CELLS, TEXTLCD_FROM_CONTROLLER };

	start(lcd, "r8-40x4");
	EXPECT_EQ(0, CALL(WRITE_CELLS, cells, 1, 0x41, 2, .codes = "hi"));
	EXPECT_STREQ("/// hi", glass(lcd));
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells));
	EXPECT_EQ(0, memcmp(lcd->sim.chip[1].ddram, cells.codes, TEXTLCD_CELLS));
}

TEST_F(display, status)
{
	struct textlcd_status status = {};

	start(lcd, "r4-20x4");
	put(lcd, "\e[4;3H");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_STATUS, &status));
	EXPECT_EQ(0, status.busy);
	EXPECT_EQ(0x56, status.address);
	EXPECT_EQ(0x56, look(lcd)->chip[0].counter);

	command(lcd, "stuck-busy 1");
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_STATUS, &status));
	EXPECT_EQ(1, status.busy);
	EXPECT_EQ(EIO, CALL(READ_CELLS, cells, .count = 1, .flags = TEXTLCD_FROM_CONTROLLER));
	unbind_all();
	command(lcd, "zero");
}

TEST_F(display, reinit)
{
	start(lcd, "w4-16x2");
	put(lcd, "é\e[LC");
	command(lcd, "power 1");
	sleep_ms(40);
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_REINIT));
	EXPECT_STREQ("{02040e111f100e00}{_}", dots(lcd));
}

TEST_F(display, bad_values_change_nothing)
{
	start(lcd, "pwm-20x4");
	command(lcd, "zero");

	EXPECT_EQ(EINVAL, CALL(SET_CURSOR, cursor, 20, 0));
	EXPECT_EQ(EINVAL, CALL(SET_CURSOR, cursor, 0, 4));
	EXPECT_EQ(EINVAL, CALL(SET_CURSOR, cursor, -1, -1));
	EXPECT_EQ(EINVAL, CALL(SET_DISPLAY, mode, 8));
	EXPECT_EQ(EINVAL, CALL(SET_ENTRY, mode, 4));
	EXPECT_EQ(EINVAL, CALL(SET_FUNCTION, mode, 0x10));
	EXPECT_EQ(EINVAL, CALL(SHIFT_CURSOR, shift, 81));
	EXPECT_EQ(EINVAL, CALL(SHIFT_DISPLAY, shift, -81));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, 8));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, .rows[7] = 0x20));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, .rows[8] = 1));
	EXPECT_EQ(EINVAL, CALL(DEFINE_GLYPH, glyph, .flags = 1));
	EXPECT_EQ(EINVAL, CALL(RELEASE_GLYPH, glyph, 8));
	EXPECT_EQ(EINVAL, CALL(GET_GLYPH, glyph, .controller = 1));
	EXPECT_EQ(EINVAL, CALL(GET_GLYPH, glyph, .flags = 2));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .address = 0x28, .count = 1));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .address = 0x67, .count = 2));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .address = 0x140, .count = 1));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .count = 0));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .count = 1, .flags = 1));
	EXPECT_EQ(EINVAL, CALL(WRITE_CELLS, cells, .controller = 1, .count = 1));
	EXPECT_EQ(EINVAL, CALL(READ_CELLS, cells, .address = 1, .count = -1));
	EXPECT_EQ(EINVAL, CALL(GET_STATUS, status, 1));
	EXPECT_EQ(EINVAL, CALL(SET_BACKLIGHT, level, 256));
	EXPECT_EQ(EINVAL, CALL(SET_CONTRAST, level, 256));

	EXPECT_EQ(0, fsync(lcd->fd));
	EXPECT_STREQ("lcd0 20x4/textlcd", glass(lcd));
	EXPECT_EQ(0, lcd->sim.count.strobes + lcd->sim.count.light_changes);
}

/* Zeroes are a valid argument for every request, but for the count of cells. */
static int call_with(int fd, unsigned int request, size_t set_byte)
{
	union {
		struct textlcd_cells cells;
		char bytes[sizeof(struct textlcd_cells)];
	} arg = {};

	arg.cells.count = _IOC_SIZE(request) == sizeof(arg.cells);
	if (set_byte)
		arg.bytes[set_byte] = 1;

	return error_of(ioctl(fd, request, &arg));
}

TEST_F(display, reserved_space_must_be_zero)
{
	size_t i, byte;

	start(lcd, "pwm-20x4");
	for (i = 0; i < ARRAY_SIZE(abi); i++) {
		EXPECT_EQ(0, call_with(lcd->fd, abi[i].request, 0));
		for (byte = abi[i].reserved; byte && byte < _IOC_SIZE(abi[i].request); byte++)
			EXPECT_EQ(EINVAL, call_with(lcd->fd, abi[i].request, byte));
	}
}

TEST_F(display, a_reader_can_change_nothing)
{
	size_t i;
	int fd;

	start(lcd, "pwm-20x4");
	fd = open_device(lcd, O_RDONLY);
	for (i = 0; i < ARRAY_SIZE(abi); i++)
		EXPECT_EQ(abi[i].number & 0x80000000 ? 0 : EBADF, call_with(fd, abi[i].request, 0));
	EXPECT_STREQ("lcd0 20x4/textlcd", glass(lcd));
}

TEST_F(display, what_is_not_wired)
{
	start(lcd, "bare-8x2");
	EXPECT_EQ(EOPNOTSUPP, CALL(GET_STATUS, status, 0));
	EXPECT_EQ(EOPNOTSUPP, CALL(GET_GLYPH, glyph, .flags = TEXTLCD_FROM_CONTROLLER));
	EXPECT_EQ(EOPNOTSUPP,
		  CALL(READ_CELLS, cells, .count = 1, .flags = TEXTLCD_FROM_CONTROLLER));
	EXPECT_EQ(EOPNOTSUPP, CALL(GET_BACKLIGHT, level, 0));
	EXPECT_EQ(EOPNOTSUPP, CALL(SET_BACKLIGHT, level, 0));
	EXPECT_EQ(EOPNOTSUPP, CALL(GET_CONTRAST, level, 0));
	EXPECT_EQ(EOPNOTSUPP, CALL(SET_CONTRAST, level, 0));
	EXPECT_EQ(0, look(lcd)->count.rw_rises);
}

TEST_F(display, unknown_requests)
{
	start(lcd, "bare-8x2");
	EXPECT_EQ(ENOTTY, call_with(lcd->fd, _IO(TEXTLCD_IOCTL, 0x18), 0));
	EXPECT_EQ(ENOTTY, call_with(lcd->fd, _IOR(TEXTLCD_IOCTL, 0, int), 0));
	EXPECT_EQ(ENOTTY, call_with(lcd->fd, TCGETS, 0));
}

TEST_F(display, after_unbind)
{
	size_t i;

	start(lcd, "pwm-20x4");
	unbind_all();
	for (i = 0; i < ARRAY_SIZE(abi); i++)
		EXPECT_EQ(ENODEV, call_with(lcd->fd, abi[i].request, 0));
	EXPECT_EQ(ENODEV, call_with(lcd->fd, TIOCGWINSZ, 0));
}

TEST_F(display, backlight_and_contrast)
{
	struct textlcd_level level;

	start(lcd, "pwm-20x4");
	EXPECT_EQ(0, CALL(SET_BACKLIGHT, level, 100));
	EXPECT_EQ(0, CALL(SET_CONTRAST, level, 50));
	EXPECT_EQ(100000, look(lcd)->pwm[0].duty);
	EXPECT_EQ(10000, lcd->sim.pwm[1].duty);
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_BACKLIGHT, &level));
	EXPECT_EQ(100, level.value);
	ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_GET_CONTRAST, &level));
	EXPECT_EQ(50, level.value);
	EXPECT_STREQ("lcd0 20x4/textlcd", glass(lcd));
}

TEST_HARNESS_MAIN
