// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl color. */
#include "lcdctl.h"

#define HEX_DIGITS	6

static struct textlcd_color from_rgb(u32 rgb)
{
	return (struct textlcd_color) { rgb >> 16, rgb >> 8 & U8_MAX, rgb & U8_MAX };
}

static struct textlcd_color parse_word(const char *word)
{
	static const struct {
		const char *name;
		u32 rgb;
	} names[] = {
		{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
		{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
		{ "white", 0xffffff },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(word, names[i].name))
			return from_rgb(names[i].rgb);
	if (*word == '#' && strlen(word + 1) == HEX_DIGITS &&
	    strspn(word + 1, "0123456789abcdefABCDEF") == HEX_DIGITS)
		return from_rgb(strtoul(word + 1, NULL, 16));

	errx(EXIT_USAGE, "'%s' is not a colour. Give red, green, blue, yellow, cyan, magenta,\n"
	     "white, '#rrggbb' in quotes, or three numbers from 0 to 255.", word);
}

/* The three numbers may also come as one word, as in: lcdctl color "$(lcdctl color)". */
static struct textlcd_color parse_color(const struct call *call)
{
	char text[64], numbers[3][sizeof(text)], rest;
	size_t length = 0;
	int i;

	for (i = 0; i < call->word_count && length < sizeof(text); i++)
		length += snprintf(text + length, sizeof(text) - length, "%s%s", i ? " " : "",
				   call->words[i]);
	if (length >= sizeof(text) ||
	    sscanf(text, "%s %s %s %c", numbers[0], numbers[1], numbers[2], &rest) != 3)
		return parse_word(text);

	return (struct textlcd_color) {
		.red = parse_number("red", numbers[0], 0, TEXTLCD_LEVEL_MAX),
		.green = parse_number("green", numbers[1], 0, TEXTLCD_LEVEL_MAX),
		.blue = parse_number("blue", numbers[2], 0, TEXTLCD_LEVEL_MAX),
	};
}

void run_color(struct call *call)
{
	struct textlcd_color color = {};

	if (call->word_count)
		color = parse_color(call);

	open_display(call, call->word_count);
	if (!(call->info.abilities & TEXTLCD_HAS_COLOR))
		errx(EXIT_FAILURE, "%s has no colour light, or its overlay lists no LEDs.\n"
		     "If you have just upgraded textlcd, reboot first.", call->path);

	request(call, call->word_count ? TEXTLCD_SET_COLOR : TEXTLCD_GET_COLOR, &color);
	if (!call->word_count)
		printf("%u %u %u\n", color.red, color.green, color.blue);
}
