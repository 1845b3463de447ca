// SPDX-License-Identifier: GPL-2.0-only
/* The display: the library's failures end the program, and its outages are warnings. */
#include "lcdctl.h"

void display_failed(void)
{
	errx(EXIT_FAILURE, "%s", textlcd_error());
}

/* Warn once for each outage, even if the error changes during it. */
void watch_display(struct call *call)
{
	int before = call->trouble;

	call->trouble = -call->lcd->device->trouble;
	if (before || !call->trouble)
		return;

	explain(call->lcd->device, call->trouble);
	if (call->trouble == EIO)
		warnx("%s", textlcd_error());
	else
		warnx("%s is gone; waiting for it to come back", textlcd_path(call->lcd));
}

void request(struct call *call, unsigned long number, void *arg)
{
	if (textlcd_ioctl(call->lcd, number, arg))
		display_failed();
}

void open_display(struct call *call, bool writing)
{
	call->lcd = textlcd_open(call->options.device,
				 OPEN_ANY_DIALECT | (writing ? 0 : OPEN_READ_ONLY) |
				 (call->layered ? TEXTLCD_PERSISTENT : 0));
	if (!call->lcd)
		display_failed();
	call->info = &call->lcd->device->model->info;

	/* An older driver would print the letters of the escape. */
	if (call->layered)
		request(call, TEXTLCD_GET_LAYER, &(struct textlcd_layer) {});
}

/* From here on the command keeps running, and outlives the display's failures. */
void persist(struct call *call)
{
	call->persistent = true;
	call->lcd->device->flags |= TEXTLCD_PERSISTENT;
}

/* The result lasts until the next call. */
const char *attribute(const struct call *call, const char *name)
{
	static char value[ATTRIBUTE_SIZE];

	return read_attribute(call->lcd->device, name, value);
}

bool speaks_charlcd(const struct call *call)
{
	return !strcmp(attribute(call, "dialect"), "charlcd");
}
