// SPDX-License-Identifier: GPL-2.0-only
/* The plug-in's display: opening it, and sending it frames and levels. */
#include <grp.h>
#include <unistd.h>

#include "display.h"
#include "lcdproc.h"

/*
 * LCDd is about to give up root, and does not take on the groups of its new user.
 * It needs the node's group to open the node again, after a rebind or a SIGHUP.
 * Without root this fails, but then LCDd could open the node as it is.
 */
static void join_group(gid_t group)
{
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];

	if (!group || getgroups(count, groups) != count)
		return;

	groups[count] = group;
	setgroups(count + 1, groups);
}

/*
 * @name is NULL for the usual display. A slow bus must not hold up LCDd's clients, so nothing
 * waits for the glass. Return NULL after reporting an error.
 */
struct textlcd *display_open(const char *name)
{
	struct textlcd *lcd = textlcd_open(name, TEXTLCD_NO_WAIT | TEXTLCD_PERSISTENT);

	if (lcd)
		join_group(lcd->device->node.st_gid);
	else
		report(LCDD_ERROR, "textlcd: %s", textlcd_error());

	return lcd;
}

/*
 * Every frame is written whole, and the driver sends only the cells that differ. The @first
 * one also resets what an earlier program may have left, such as a shift.
 */
void display_show(struct textlcd *lcd, struct canvas *canvas, bool first)
{
	struct textlcd_field all = { .width = canvas->columns, .height = canvas->rows };
	bool was_gone = lcd->device->trouble == -ENODEV;
	struct textlcd *frame = textlcd_begin(lcd);

	if (!frame)
		return;

	textlcd_write(frame, first ? "\ec" : "");
	draw_field(frame, all, canvas->cells);
	if (canvas->cursor)
		put_move(frame->stream, canvas->cursor_y - 1, canvas->cursor_x - 1);
	textlcd_write(frame, canvas->cursor & TEXTLCD_DISPLAY_CURSOR ? "\e[LC" : "\e[Lc");
	textlcd_write(frame, canvas->cursor & TEXTLCD_DISPLAY_BLINK ? "\e[LB" : "\e[Lb");
	textlcd_end(frame);

	if (!was_gone && lcd->device->trouble == -ENODEV)
		report(LCDD_WARNING, "textlcd: %s is gone; waiting for it", textlcd_path(lcd));
}

bool display_light_times_out(const struct textlcd *lcd)
{
	char value[ATTRIBUTE_SIZE];

	return atoi(read_attribute(lcd->device, "backlight_timeout_ms", value));
}
