// SPDX-License-Identifier: GPL-2.0-only
/* textlcd.so, a driver for LCDd. This file has what LCDd looks up by name. */
#include "display.h"
#include "lcdproc.h"
#include "settings.h"

#define UNSET		(-1)
/* LCDd draws eight frames a second, so the heart beats once a second. */
#define BEAT_FRAMES	8

static const struct {
	int number;
	u32 ch;
} icons[] = {
	{ 0x100, U'█' },	/* BLOCK_FILLED */
	{ 0x108, U'♡' },	/* HEART_OPEN */
	{ 0x109, U'♥' },	/* HEART_FILLED */
	{ 0x110, U'↑' },	/* ARROW_UP */
	{ 0x111, U'↓' },	/* ARROW_DOWN */
	{ 0x112, U'←' },	/* ARROW_LEFT */
	{ 0x113, U'→' },	/* ARROW_RIGHT */
	{ 0x120, U'□' },	/* CHECKBOX_OFF */
	{ 0x121, U'✓' },	/* CHECKBOX_ON */
	{ 0x122, U'▒' },	/* CHECKBOX_GRAY */
	{ 0x128, U'▶' },	/* SELECTOR_AT_LEFT */
	{ 0x129, U'◀' },	/* SELECTOR_AT_RIGHT */
	{ 0x130, U'…' },	/* ELLIPSIS */
	{ 0x200, U'■' },	/* STOP */
	{ 0x201, U'⏸' },	/* PAUSE */
	{ 0x202, U'▶' },	/* PLAY */
	{ 0x203, U'◀' },	/* PLAYR */
	{ 0x204, U'»' },	/* FF */
	{ 0x205, U'«' },	/* FR */
	{ 0x206, U'⏭' },	/* NEXT */
	{ 0x207, U'⏮' },	/* PREV */
	{ 0x208, U'●' },	/* REC */
};

static struct textlcd *lcd;
static struct canvas canvas;
static bool first_frame;

/* Whether LCDd wants the light on, or UNSET before it has said. */
static int lit;
/* In thousandths: the light's level when off and when on, and the contrast or UNSET. */
static int brightness[2];
static int contrast;

/* LCDd counts in thousandths. What is not wired has the level -1, which gives 0. */
static int to_promille(int level)
{
	return (max(level, 0) * LCDD_FULL + TEXTLCD_LEVEL_MAX / 2) / TEXTLCD_LEVEL_MAX;
}

static int to_level(int promille)
{
	return (promille * TEXTLCD_LEVEL_MAX + LCDD_FULL / 2) / LCDD_FULL;
}

static void apply_light(void)
{
	if (lit != UNSET)
		textlcd_set_backlight(lcd, to_level(brightness[lit]));
}

static void apply_contrast(void)
{
	if (contrast != UNSET)
		textlcd_set_contrast(lcd, to_level(contrast));
}

/* Follow a level that was set outside LCDd. The dim one may be left from LCDd's last run. */
static void adopt_brightness(void)
{
	int level = textlcd_backlight(lcd);

	if (level > 0 && level != to_level(brightness[false]))
		brightness[true] = to_promille(level);
}

/*
 * LCDd rounds @promille down from a whole number of dots, and this gives that number back. A
 * bar that its client has not set yet is one dot long, and in the top left corner.
 */
static int bar_dots(int x, int y, int length, int promille)
{
	int dots = (length * clamp(promille, 0, LCDD_FULL) + LCDD_FULL / 2) / LCDD_FULL;

	return x == 1 && y == 1 && dots == 1 ? 0 : dots;
}

#pragma GCC visibility push(default)

const char *api_version = "0.5";
const char *symbol_prefix = "lcdd_";
int stay_in_foreground;
int supports_multiple;

/* The next run takes the light's level for the one that is on, so do not leave it dim. */
void lcdd_close(struct lcdd_driver *driver)
{
	if (!lit && brightness[false]) {
		lit = true;
		apply_light();
	}
	textlcd_flush(lcd);
	textlcd_close(lcd);
	lcd = NULL;
}

int lcdd_init(struct lcdd_driver *driver)
{
	int given = UNSET;

	if (lcd) {
		report(LCDD_ERROR, "textlcd: one LCDd can drive only one display with this driver");
		return -1;
	}

	lit = UNSET;
	contrast = UNSET;
	brightness[false] = 0;
	brightness[true] = LCDD_FULL;
	if (!read_level("Contrast", &contrast) || !read_level("Brightness", &given) ||
	    !read_level("OffBrightness", &brightness[false]) || !read_charmap(&canvas.charmap))
		return -1;

	lcd = display_open(setting("Device"));
	if (!lcd)
		return -1;

	first_frame = true;
	canvas.columns = textlcd_columns(lcd);
	canvas.rows = textlcd_rows(lcd);
	canvas_clear(&canvas);

	if (given == UNSET)
		adopt_brightness();
	else
		brightness[true] = given;
	apply_contrast();

	return 0;
}

const char *lcdd_get_info(struct lcdd_driver *driver)
{
	return "textlcd " VERSION;
}

int lcdd_width(struct lcdd_driver *driver)
{
	return canvas.columns;
}

int lcdd_height(struct lcdd_driver *driver)
{
	return canvas.rows;
}

int lcdd_cellwidth(struct lcdd_driver *driver)
{
	return CELL_WIDTH;
}

int lcdd_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT;
}

void lcdd_clear(struct lcdd_driver *driver)
{
	canvas_clear(&canvas);
}

void lcdd_flush(struct lcdd_driver *driver)
{
	display_show(lcd, &canvas, first_frame);
	first_frame = false;
}

void lcdd_string(struct lcdd_driver *driver, int x, int y, const char *string)
{
	canvas_string(&canvas, x, y, string);
}

void lcdd_chr(struct lcdd_driver *driver, int x, int y, char ch)
{
	canvas_string(&canvas, x, y, (char []) { ch, '\0' });
}

void lcdd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	canvas_hbar(&canvas, x, y, bar_dots(x, y, cells * CELL_WIDTH, promille));
}

void lcdd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	canvas_vbar(&canvas, x, y, bar_dots(x, y, cells * CELL_HEIGHT, promille));
}

void lcdd_num(struct lcdd_driver *driver, int x, int digit)
{
	if (digit >= 0 && digit <= LCDD_COLON)
		canvas_big(&canvas, x, "0123456789:"[digit]);
}

/* -1 makes LCDd draw the icon itself, in ASCII. */
int lcdd_icon(struct lcdd_driver *driver, int x, int y, int number)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].number == number) {
			canvas_put(&canvas, x, y, icons[i].ch);
			return 0;
		}
	}

	return -1;
}

/* Each beat would restart the light's timeout, so the heart stands still while one is set. */
void lcdd_heartbeat(struct lcdd_driver *driver, int on)
{
	static unsigned int frames;
	bool open = frames++ % BEAT_FRAMES >= BEAT_FRAMES / 2;

	if (on)
		canvas_put(&canvas, canvas.columns, 1,
			   open && !display_light_times_out(lcd) ? U'♡' : U'♥');
}

void lcdd_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	canvas_cursor(&canvas, x, y, type == LCDD_CURSOR_OFF ? 0 :
		      type == LCDD_CURSOR_BLOCK ? TEXTLCD_DISPLAY_BLINK : TEXTLCD_DISPLAY_CURSOR);
}

/* LCDd calls this for every frame. Setting the level each time would restart the timeout. */
void lcdd_backlight(struct lcdd_driver *driver, int on)
{
	if (lit == !!on)
		return;

	if (!on && lit != UNSET)
		adopt_brightness();
	lit = !!on;
	apply_light();
}

int lcdd_get_brightness(struct lcdd_driver *driver, int on)
{
	return brightness[!!on];
}

void lcdd_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	brightness[!!on] = clamp(promille, 0, LCDD_FULL);
	apply_light();
}

int lcdd_get_contrast(struct lcdd_driver *driver)
{
	return to_promille(textlcd_contrast(lcd));
}

void lcdd_set_contrast(struct lcdd_driver *driver, int promille)
{
	contrast = clamp(promille, 0, LCDD_FULL);
	apply_contrast();
}

#pragma GCC visibility pop
