// SPDX-License-Identifier: GPL-2.0-only
/*
 * textlcd.so, a driver for LCDd. This file has what LCDd looks up by name.
 *
 * In LCDd.conf, Driver=textlcd is enough. The section [textlcd] may have:
 *
 *   Device         the display; by default the first /dev/lcdN
 *   Contrast       0 to 1000; by default it stays as it is
 *   Brightness     0 to 1000, for a light that is on; by default it stays as it is
 *   OffBrightness  0 to 1000, for a light that is off; by default 0
 */
#include "device.h"
#include "lcdproc.h"

#define SECTION		"textlcd"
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

static struct device device;
static struct canvas canvas;

/* Whether LCDd wants the light on, or UNSET before it has said. */
static int lit;
/* In thousandths: the light's level when off and when on, and the contrast or UNSET. */
static int brightness[2];
static int contrast;

static void apply_light(void)
{
	if (lit != UNSET)
		device_set_level(&device, TEXTLCD_SET_BACKLIGHT, brightness[lit]);
}

static void apply_contrast(void)
{
	if (contrast != UNSET)
		device_set_level(&device, TEXTLCD_SET_CONTRAST, contrast);
}

/* Follow a level that was set outside LCDd, so that the light comes back to it. */
static void adopt_brightness(void)
{
	brightness[true] = device_get_level(&device, TEXTLCD_GET_BACKLIGHT) ?: brightness[true];
}

/* Change @level if LCDd.conf has @key. Return false if the value there is bad. */
static bool read_level(const char *key, int *level)
{
	long value = config_get_int(SECTION, key, 0, UNSET);

	if (!config_get_string(SECTION, key, 0, NULL))
		return true;
	if (value < 0 || value > LCDD_FULL) {
		report(LCDD_ERROR, "textlcd: %s must be a number from 0 to %d", key, LCDD_FULL);
		return false;
	}
	*level = value;

	return true;
}

/* LCDd rounds @promille down from a whole number of dots, and this gives that number back. */
static int bar_dots(int cells, int cell_dots, int promille)
{
	return (cells * cell_dots * clamp(promille, 0, LCDD_FULL) + LCDD_FULL / 2) / LCDD_FULL;
}

#pragma GCC visibility push(default)

const char *api_version = "0.5";
const char *symbol_prefix = "textlcd_";
int stay_in_foreground;
int supports_multiple;

int textlcd_init(struct lcdd_driver *driver)
{
	if (device_open(&device, config_get_string(SECTION, "Device", 0, NULL)))
		return -1;

	canvas.columns = device.info.columns;
	canvas.rows = device.info.rows;
	canvas_clear(&canvas);

	lit = UNSET;
	contrast = UNSET;
	brightness[false] = 0;
	brightness[true] = LCDD_FULL;
	adopt_brightness();
	if (!read_level("Contrast", &contrast) || !read_level("Brightness", &brightness[true]) ||
	    !read_level("OffBrightness", &brightness[false])) {
		device_close(&device);
		return -1;
	}
	apply_contrast();

	return 0;
}

void textlcd_close(struct lcdd_driver *driver)
{
	device_close(&device);
}

const char *textlcd_get_info(struct lcdd_driver *driver)
{
	return "textlcd " VERSION;
}

int textlcd_width(struct lcdd_driver *driver)
{
	return canvas.columns;
}

int textlcd_height(struct lcdd_driver *driver)
{
	return canvas.rows;
}

int textlcd_cellwidth(struct lcdd_driver *driver)
{
	return CELL_WIDTH;
}

int textlcd_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT;
}

void textlcd_clear(struct lcdd_driver *driver)
{
	canvas_clear(&canvas);
}

void textlcd_flush(struct lcdd_driver *driver)
{
	if (device_came_back(&device)) {
		apply_light();
		apply_contrast();
	}
	device_show(&device, &canvas);
}

void textlcd_string(struct lcdd_driver *driver, int x, int y, const char *string)
{
	canvas_string(&canvas, x, y, string);
}

void textlcd_chr(struct lcdd_driver *driver, int x, int y, char ch)
{
	canvas_string(&canvas, x, y, (char []) { ch, '\0' });
}

void textlcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	canvas_hbar(&canvas, x, y, bar_dots(cells, CELL_WIDTH, promille));
}

void textlcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	canvas_vbar(&canvas, x, y, bar_dots(cells, CELL_HEIGHT, promille));
}

void textlcd_num(struct lcdd_driver *driver, int x, int digit)
{
	if (digit >= 0 && digit <= LCDD_COLON)
		canvas_big(&canvas, x, "0123456789:"[digit]);
}

/* -1 makes LCDd draw the icon itself, in ASCII. */
int textlcd_icon(struct lcdd_driver *driver, int x, int y, int number)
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
void textlcd_heartbeat(struct lcdd_driver *driver, int on)
{
	static unsigned int frames;
	bool open = frames++ % BEAT_FRAMES >= BEAT_FRAMES / 2;

	if (on)
		canvas_put(&canvas, canvas.columns, 1,
			   open && !device_light_times_out(&device) ? U'♡' : U'♥');
}

void textlcd_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	canvas_cursor(&canvas, x, y, type == LCDD_CURSOR_OFF ? 0 :
		      type == LCDD_CURSOR_BLOCK ? TEXTLCD_DISPLAY_BLINK : TEXTLCD_DISPLAY_CURSOR);
}

/* LCDd calls this for every frame. Setting the level each time would restart the timeout. */
void textlcd_backlight(struct lcdd_driver *driver, int on)
{
	if (lit == !!on)
		return;

	if (!on && lit != UNSET)
		adopt_brightness();
	lit = !!on;
	apply_light();
}

int textlcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return brightness[!!on];
}

void textlcd_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	brightness[!!on] = clamp(promille, 0, LCDD_FULL);
	apply_light();
}

int textlcd_get_contrast(struct lcdd_driver *driver)
{
	return device_get_level(&device, TEXTLCD_GET_CONTRAST);
}

void textlcd_set_contrast(struct lcdd_driver *driver, int promille)
{
	contrast = clamp(promille, 0, LCDD_FULL);
	apply_contrast();
}

#pragma GCC visibility pop
