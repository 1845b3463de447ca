// SPDX-License-Identifier: GPL-2.0-only
/* What only the user can see: the light, the size and the character ROM. */
#include "setup.h"

/*
 * A letter ends every fourth cell of the controller's two lines. Look-alikes are left out, and
 * so are N and Y, which may be meant as answers.
 */
#define MARK_CELLS	4
#define LINE_MARKS	(HD_LINE_CELLS / MARK_CELLS)
static const char marks[] = "ABCDEFGHJKLMPRSTUWXZ";

/* How much darker an ST7032 is made each time that nothing can be read. */
#define CONTRAST_STEP	24

/* Fill both lines of the first controller, whichever part of them the glass shows. */
static void paint_lines(const struct wiring *wiring, const char *text)
{
	struct textlcd_layout layout = { HD_LINE_CELLS, 2, .chips = 1, .stride = HD_LINE_CELLS };

	paint(wiring, layout, text);
}

static void paint_marks(const struct wiring *wiring)
{
	char text[TEXTLCD_CELLS + 1] = "";
	int cell;

	for (cell = 0; cell < TEXTLCD_CELLS; cell++)
		text[cell] = (cell + 1) % MARK_CELLS ? '-' : marks[cell / MARK_CELLS];
	paint_lines(wiring, text);
}

static void ask_about_light(struct wiring *wiring)
{
	long given = wiring->given[LIGHT_LOW];

	if (confirm(true, "Is the display's backlight on?"))
		return;

	wiring->given[LIGHT_LOW] = !setting(wiring, LIGHT_LOW);
	paint_marks(wiring);
	if (confirm(true, "Is it on now?"))
		return;

	puts("Then it has no light, or its jumper or its wire is missing.");
	wiring->given[LIGHT_LOW] = given;
	paint_marks(wiring);
}

/*
 * Set the size from the last letter of each row. Rows 2 and 3 continue the lines of rows 0 and
 * 1, and the one row of a split module ends on the second line. Return whether it is a size.
 */
static bool read_size(struct wiring *wiring, const char *answer)
{
	int ends[TEXTLCD_MAX_ROWS], row, rows = 0, width;
	const char *mark;
	bool split;

	for (; *answer; answer++) {
		mark = strchr(marks, toupper((u8)*answer));
		if (mark && rows < TEXTLCD_MAX_ROWS)
			ends[rows++] = mark - marks + 1;
		else if (!strchr(" ,", *answer))
			return false;
	}
	if (!rows)
		return false;

	split = rows == 1 && ends[0] > LINE_MARKS;
	width = split ? 2 * (ends[0] - LINE_MARKS) : ends[0];
	if (!split && width * (rows > 2 ? 2 : 1) > LINE_MARKS)
		return false;
	for (row = 1; row < rows; row++)
		if (ends[row] != row % 2 * LINE_MARKS + (row / 2 + 1) * width)
			return false;

	wiring->given[COLUMNS] = width * MARK_CELLS;
	wiring->given[ROWS] = rows;
	wiring->given[SPLIT] = split;

	return true;
}

static void help_to_read(struct wiring *wiring)
{
	if (wiring->board == ST7032) {
		wiring->given[CONTRAST] = (setting(wiring, CONTRAST) + CONTRAST_STEP) %
					  (TEXTLCD_LEVEL_MAX + 1);
		printf("The contrast is now %ld of %d.\n", wiring->given[CONTRAST],
		       TEXTLCD_LEVEL_MAX);
	} else if (wiring->board == AIP31068) {
		puts("Its light stays dark for now, so read it by a lamp. If the glass is blank,\n"
		     "press Ctrl-C, and look again whether it has the black blobs.");
	} else {
		puts("Turn the contrast trimmer slowly from end to end. If you only see\n"
		     "blocks, press Ctrl-C and check the wires. For an OLED, run this again\n"
		     "with the parameter oled.");
	}
}

/* The pattern is only on the upper half of a 40x4, which then looks like a 40x2. */
static void ask_about_lower_half(struct wiring *wiring)
{
	const char *answer;
	unsigned int line;
	long pin;

	if (!confirm(false, "Are there two more rows below, which are blank or show blocks?"))
		return;

	wiring->given[ROWS] = TEXTLCD_MAX_ROWS;
	if (wiring->board == PCF8574) {
		wiring->pin[LINE_E2] = wiring->pin[TEXTLCD_LINE_RW];
		wiring->pin[TEXTLCD_LINE_RW] = NOT_WIRED;
		return;
	}

	do {
		answer = ask("Which GPIO number goes to its second E? ");
		pin = *answer && !answer[strspn(answer, "0123456789")] ? atol(answer) : NOT_WIRED;
		for_each_line(line, wired_lines(wiring))
			pin = pin == wiring->pin[line] ? NOT_WIRED : pin;
	} while (pin == NOT_WIRED || pin >= (long)chip_pins());
	wiring->pin[LINE_E2] = pin;
}

static void ask_about_size(struct wiring *wiring)
{
	const char *answer;

	for (;;) {
		answer = ask("\nEach row of the display should show dashes and letters.\n"
			     "Type the last letter of each row, all on one line, from the top.\n"
			     "If you see none, press only Enter: ");
		if (!*answer)
			help_to_read(wiring);
		else if (!read_size(wiring, answer))
			puts("No display ends in those. If a row ends in a dash, press Ctrl-C,\n"
			     "and run this again with its size, as in: display_width=27");
		else if (setting(wiring, ROWS) > 1 || confirm(false, "Does it have only one row?"))
			break;
		paint_marks(wiring);
	}

	if (setting(wiring, COLUMNS) > HD_LINE_CELLS / 2 && setting(wiring, ROWS) == 2 &&
	    overlays[wiring->board].movable & BIT(LINE_E2))
		ask_about_lower_half(wiring);
	printf("That is a %ldx%ld.\n", setting(wiring, COLUMNS), setting(wiring, ROWS));
}

static void ask_about_rom(struct wiring *wiring)
{
	static const char *const answers[] = {
		[TEXTLCD_ROM_A00] = "a Japanese letter, like ｱ",
		[TEXTLCD_ROM_A02] = "a plus over a minus, ±",
		[TEXTLCD_ROM_ST0B] = "two dots at the top, ¨",
		[TEXTLCD_ROM_CYRILLIC] = "a mirrored R, Я",
		"something else",
	};
	size_t rom;

	paint_lines(wiring, "Sign: \xb1");
	rom = choose("Which sign does the display show after \"Sign:\"?", answers,
		     ARRAY_SIZE(answers));
	if (rom < ARRAY_SIZE(answers) - 1)
		wiring->given[ROM] = rom;
	else
		puts("Then only plain ASCII is sure to come out right.");
}

/* What the user has given as a parameter is not asked. */
void ask_about_glass(struct wiring *wiring)
{
	paint_marks(wiring);
	if (wired_lines(wiring) & BIT(LINE_LIGHT) && wiring->given[LIGHT_LOW] == NOT_GIVEN &&
	    overlays[wiring->board].settings & BIT(LIGHT_LOW) && !setting(wiring, OLED))
		ask_about_light(wiring);
	if (wiring->given[COLUMNS] == NOT_GIVEN && wiring->given[ROWS] == NOT_GIVEN &&
	    wiring->given[SPLIT] == NOT_GIVEN)
		ask_about_size(wiring);
	if (wiring->given[ROM] == NOT_GIVEN && wiring->board != ST7032)
		ask_about_rom(wiring);
}
