// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl color. */
#include "lcdctl.h"

void run_color(struct call *call)
{
	struct textlcd_color color = {};
	char *text;

	/* The three numbers may also come as one word, as in: lcdctl color "$(lcdctl color)". */
	if (call->word_count) {
		if (asprintf(&text, call->word_count == 1 ? "%s" : "%s %s %s", call->words[0],
			     call->words[1], call->word_count == 3 ? call->words[2] : "") < 0)
			err(EXIT_FAILURE, NULL);
		if (parse_color(text, &color))
			errx(EXIT_USAGE, "%s", textlcd_error());
		free(text);
	}

	open_display(call, call->word_count);
	if (!(call->info->abilities & TEXTLCD_HAS_COLOR))
		errx(EXIT_FAILURE, "%s has no colour light, or its overlay lists no LEDs.\n"
		     "If you have just upgraded textlcd, reboot first.", textlcd_path(call->lcd));

	request(call, call->word_count ? TEXTLCD_SET_COLOR : TEXTLCD_GET_COLOR, &color);
	if (!call->word_count)
		printf("%u %u %u\n", color.red, color.green, color.blue);
}
