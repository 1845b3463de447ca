/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * libtextlcd: character displays, real or simulated.
 * Build with: cc program.c $(pkg-config --cflags --libs textlcd)
 *
 * A function that fails returns -1 or NULL, and sets errno and textlcd_error(). Text is UTF-8.
 * Threads may share a handle, but not a frame. No function is safe in a signal handler.
 */
#ifndef LIBTEXTLCD_H
#define LIBTEXTLCD_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A handle: a display, a layer or a frame. Every function takes any of the three. */
struct textlcd;

enum textlcd_align { TEXTLCD_LEFT, TEXTLCD_CENTER, TEXTLCD_RIGHT };

/*
 * Where to draw. Rows and columns count from 0, or from the far edge if they are negative, and
 * a place that does not exist gives ERANGE. A width of 0 reaches the edge.
 */
struct textlcd_field {
	int row, column, width, height;
	enum textlcd_align align;
};

/* For example, TEXTLCD_AT(1, 0) or TEXTLCD_AT(0, 8, .width = 6, .align = TEXTLCD_RIGHT). */
#define TEXTLCD_AT(...)	((struct textlcd_field) { .row = __VA_ARGS__ })

/* A change returns at once, and not when the glass shows it. */
#define TEXTLCD_NO_WAIT		0x01
/* Nothing fails while the module is away or unbound. See textlcd_check(). */
#define TEXTLCD_PERSISTENT	0x02

/*
 * Open a display, and leave its screen as it is. @name is "1", "lcd1", a path, or a simulated
 * display such as "sim:16x2" or "sim:20x4,rom=a02". NULL means $TEXTLCD_DEVICE, or else the
 * first display.
 */
struct textlcd *textlcd_open(const char *name, unsigned int flags);
/* Free a handle, which may be NULL. A display keeps its text, but a layer or a frame is lost. */
void textlcd_close(struct textlcd *lcd);
/* What has last gone wrong in this thread, and how to cure it. */
const char *textlcd_error(void);

/* The device's path, or the name of a simulated display. */
const char *textlcd_path(const struct textlcd *lcd);
/* The size of the display or the layer. */
int textlcd_columns(const struct textlcd *lcd);
int textlcd_rows(const struct textlcd *lcd);

/*
 * Fail with EIO or ENODEV if the display is away. A persistent handle finds the same hardware
 * again in any call, and puts back its own text and light. So call this now and then while idle.
 */
int textlcd_check(struct textlcd *lcd);
/* Wait until the glass shows all changes so far. This is for TEXTLCD_NO_WAIT. */
int textlcd_flush(struct textlcd *lcd);

/* Begin a frame, which gathers all that is drawn on it. End it before you close @lcd. */
struct textlcd *textlcd_begin(struct textlcd *lcd);
/* Show the whole frame at once, without flicker, and free it. */
int textlcd_end(struct textlcd *frame);

/*
 * Cover @field with a blank layer until that is closed. A height of 0 reaches the edge. The
 * highest @priority, from 0 to 9, is on top, and among equals the newest layer. After a rebind,
 * the layer that was used last counts as the newest.
 */
struct textlcd *textlcd_layer(struct textlcd *lcd, struct textlcd_field field, int priority);

/*
 * These five draw in a field, and leave the cursor alone. Their text is only text: a control
 * character shows as a blank, or from 1 to 7 as that glyph. What does not fit is cut off.
 */

/* One line. With a width or an alignment it replaces the whole field. */
int textlcd_put(struct textlcd *lcd, struct textlcd_field field, const char *text);
/* Lines, broken between words. With a height of 0 they replace only the rows that they need. */
int textlcd_wrap(struct textlcd *lcd, struct textlcd_field field, const char *text);
/* A marquee as it stands now, so call this for each frame. A new text starts it again. */
int textlcd_scroll(struct textlcd *lcd, struct textlcd_field field, const char *text);
/* A bar, of which @part, from 0 to 1, is filled. */
int textlcd_bar(struct textlcd *lcd, struct textlcd_field field, double part);
/*
 * A reading such as "21.5°C", two rows high, or four if that is the height. If it lacks room or
 * glyph slots, it is drawn small: the result is then 1, and textlcd_error() says why. A word
 * with no digit gives EINVAL.
 */
int textlcd_big(struct textlcd *lcd, struct textlcd_field field, const char *text);

/* How many cells textlcd_put() needs for @text. */
int textlcd_cells(const char *text);
/*
 * Return a string of one character, which shows these dots in any text on any display. It
 * stays valid. @rows go from the top, and each has five dots with 0x10 on the left.
 */
const char *textlcd_picture(const unsigned char rows[8]);

/* Write at the cursor as on a terminal, with controls and escapes. "\f" clears. */
int textlcd_write(struct textlcd *lcd, const char *text);

/* Room for the text of any screen. */
#define TEXTLCD_READ_SIZE	1024
/* What the whole display shows, with a newline after each row. */
int textlcd_read(struct textlcd *lcd, char text[TEXTLCD_READ_SIZE]);
/* The same for the text beneath the layers. */
int textlcd_read_beneath(struct textlcd *lcd, char text[TEXTLCD_READ_SIZE]);

/*
 * The rest does not wait for the end of a frame. What is not wired gives EOPNOTSUPP. Use the
 * display's handle and not a layer's, so that the last level comes back after a rebind.
 */

/* The levels, from 0 to 255. */
int textlcd_backlight(struct textlcd *lcd);
int textlcd_set_backlight(struct textlcd *lcd, int level);
int textlcd_contrast(struct textlcd *lcd);
int textlcd_set_contrast(struct textlcd *lcd, int level);
/* Switch the light on at the level that it last had. */
int textlcd_light_on(struct textlcd *lcd);
/* The light's colour, as 0xRRGGBB. */
int textlcd_color(struct textlcd *lcd);
/* Take red, green, blue, yellow, cyan, magenta, white, "#ff8000" or "255 128 0". */
int textlcd_set_color(struct textlcd *lcd, const char *color);

/* Any request of <linux/textlcd.h>. */
int textlcd_ioctl(struct textlcd *lcd, unsigned long request, void *argument);

#ifdef __cplusplus
}
#endif

#endif
