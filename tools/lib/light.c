// SPDX-License-Identifier: GPL-2.0-only
/* The light, its colour and the contrast. */
#include "private.h"

#define HEX_DIGITS	6

static int get_level(struct textlcd *lcd, unsigned long request)
{
	struct textlcd_level level = {};

	return textlcd_ioctl(lcd, request, &level) ?: (int)level.value;
}

static int set_level(struct textlcd *lcd, unsigned long request, int value)
{
	if (value < 0 || value > TEXTLCD_LEVEL_MAX)
		return fail(EINVAL, "a level is from 0 to %d, not %d", TEXTLCD_LEVEL_MAX, value);

	return textlcd_ioctl(lcd, request, &(struct textlcd_level) { value });
}

int textlcd_backlight(struct textlcd *lcd)
{
	return get_level(lcd, TEXTLCD_GET_BACKLIGHT);
}

int textlcd_set_backlight(struct textlcd *lcd, int level)
{
	return set_level(lcd, TEXTLCD_SET_BACKLIGHT, level);
}

int textlcd_contrast(struct textlcd *lcd)
{
	return get_level(lcd, TEXTLCD_GET_CONTRAST);
}

int textlcd_set_contrast(struct textlcd *lcd, int level)
{
	return set_level(lcd, TEXTLCD_SET_CONTRAST, level);
}

/* Only the escape can restore a dimmed level. It also removes the greeting, so avoid it. */
int textlcd_light_on(struct textlcd *lcd)
{
	static const char escape[] = "\e[L+";
	int level = textlcd_backlight(lcd);

	if (level < 0)
		return level;
	if (!(lcd->device->model->info.abilities & TEXTLCD_CAN_DIM))
		level = TEXTLCD_LEVEL_MAX;

	return level ? textlcd_set_backlight(lcd, level) :
		       device_write(lcd->device, escape, strlen(escape));
}

int textlcd_color(struct textlcd *lcd)
{
	struct textlcd_color color = {};

	return textlcd_ioctl(lcd, TEXTLCD_GET_COLOR, &color) ?:
	       (int)(color.red << 16 | color.green << 8 | color.blue);
}

/* Return 0xRRGGBB for three numbers, which are decimal or start with 0x; or else -1. */
static int parse_numbers(const char *text)
{
	int channel, rgb = 0;
	unsigned long value;
	char *end;

	for (channel = 0; channel < 3; channel++, text = end) {
		text += strspn(text, " \t\n");
		value = strtoul(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
		if (!isdigit((u8)*text) || value > TEXTLCD_LEVEL_MAX)
			return -1;
		rgb = rgb << 8 | value;
	}

	return text[strspn(text, " \t\n")] ? -1 : rgb;
}

int parse_color(const char *text, struct textlcd_color *color)
{
	static const struct {
		const char *name;
		int rgb;
	} names[] = {
		{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
		{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
		{ "white", 0xffffff },
	};
	int rgb = parse_numbers(text);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(text, names[i].name))
			rgb = names[i].rgb;
	if (*text == '#' && strlen(text + 1) == HEX_DIGITS &&
	    strspn(text + 1, "0123456789abcdefABCDEF") == HEX_DIGITS)
		rgb = strtoul(text + 1, NULL, 16);
	if (rgb < 0)
		return fail(EINVAL, "'%s' is not a colour. Give red, green, blue, yellow, cyan,\n"
			    "magenta, white, '#rrggbb' or three numbers from 0 to 255.", text);

	*color = (struct textlcd_color) { rgb >> 16, rgb >> 8 & U8_MAX, rgb & U8_MAX };

	return 0;
}

int textlcd_set_color(struct textlcd *lcd, const char *text)
{
	struct textlcd_color color;

	return parse_color(text, &color) ?: textlcd_ioctl(lcd, TEXTLCD_SET_COLOR, &color);
}
