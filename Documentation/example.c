// SPDX-License-Identifier: GPL-2.0-only
/*
 * A thermostat's display, for readings on standard input.
 * Build with: cc example.c $(pkg-config --cflags --libs textlcd)
 */
#include <err.h>
#include <stdio.h>

#include <textlcd.h>

#define ALARM_CELSIUS	30

int main(void)
{
	struct textlcd *frame, *lcd = textlcd_open(NULL, TEXTLCD_PERSISTENT);
	char reading[32];
	double celsius;

	if (!lcd)
		errx(1, "%s", textlcd_error());

	while (scanf("%lf", &celsius) == 1 && (frame = textlcd_begin(lcd))) {
		snprintf(reading, sizeof(reading), "%.1f°", celsius);
		textlcd_big(frame, TEXTLCD_AT(0, 0), reading);
		if (celsius > ALARM_CELSIUS)
			textlcd_put(frame, TEXTLCD_AT(-1, -3), "HOT");
		textlcd_end(frame);
		/* On a light of one colour this fails, and changes nothing. */
		textlcd_set_color(lcd, celsius > ALARM_CELSIUS ? "red" : "white");
	}
	textlcd_close(lcd);

	return 0;
}
