// SPDX-License-Identifier: GPL-2.0-only
/* Handles: displays, frames and layers. */
#include "widgets.h"

/* This takes @device over, and hands its failure on. */
static struct textlcd *new_handle(struct device *device)
{
	struct textlcd *lcd = device ? calloc(1, sizeof(*lcd)) : NULL;

	if (lcd) {
		lcd->device = device;
	} else if (device) {
		explain(NULL, ENOMEM);
		device_close(device);
	}

	return lcd;
}

struct textlcd *textlcd_open(const char *name, unsigned int flags)
{
	const char *usual = getenv("TEXTLCD_DEVICE");

	if (!name && usual && *usual)
		name = usual;

	return new_handle(device_open(name, flags));
}

void textlcd_close(struct textlcd *lcd)
{
	if (!lcd)
		return;

	if (!lcd->parent)
		device_close(lcd->device);
	if (lcd->stream)
		fclose(lcd->stream);
	free(lcd->bytes);
	free(lcd);
}

const char *textlcd_path(const struct textlcd *lcd)
{
	return lcd->device->path;
}

/* The part of the glass that a handle draws on. */
static struct textlcd_layer area_of(const struct textlcd *lcd)
{
	const struct device *device = lcd->device;
	struct textlcd_layer area = {};

	lock_models();
	area.columns = device->model->info.columns;
	area.rows = device->model->info.rows;
	if (device->layer.screen.base)
		area = device->layer.place;
	unlock_models();

	return area;
}

int textlcd_columns(const struct textlcd *lcd)
{
	return area_of(lcd).columns;
}

int textlcd_rows(const struct textlcd *lcd)
{
	return area_of(lcd).rows;
}

/* Where a field of @lcd is on the glass. */
struct textlcd_field on_glass(const struct textlcd *lcd, struct textlcd_field field)
{
	struct textlcd_layer area = area_of(lcd);

	field.row += area.row;
	field.column += area.column;

	return field;
}

struct textlcd *textlcd_begin(struct textlcd *lcd)
{
	struct textlcd *frame = calloc(1, sizeof(*frame));

	if (frame) {
		*frame = (struct textlcd) { lcd->device, lcd, .cleared = lcd->cleared };
		frame->stream = open_memstream(&frame->bytes, &frame->size);
		if (frame->stream)
			return frame;
	}
	free(frame);
	explain(NULL, ENOMEM);

	return NULL;
}

/* Add @bytes to a frame, or send them as one. They must not hold a picture's character. */
static int send_bytes(struct textlcd *lcd, const char *bytes, size_t size)
{
	if (!lcd->parent)
		return device_write(lcd->device, bytes, size);

	lcd->cleared |= !!memchr(bytes, '\f', size);

	return fwrite(bytes, 1, size, lcd->stream) == size ? 0 : explain(NULL, ENOMEM);
}

int textlcd_end(struct textlcd *frame)
{
	int ret, error;

	if (!frame->parent)
		return fail(EINVAL, "only a frame from textlcd_begin() can be ended");

	if (fflush(frame->stream) || ferror(frame->stream))
		ret = explain(NULL, ENOMEM);
	else
		ret = send_text(frame->parent, frame->bytes, frame->size);
	error = errno;
	textlcd_close(frame);
	errno = error;

	return ret;
}

/* The same for bytes that may hold the character of a picture. */
int send_text(struct textlcd *lcd, const char *bytes, size_t size)
{
	struct textlcd *frame;

	if (!has_pictures(bytes, size))
		return send_bytes(lcd, bytes, size);
	/* It would print the letters of the escape. */
	if (lcd->device->old_driver)
		return explain(lcd->device, ENOTTY);

	frame = textlcd_begin(lcd);
	if (!frame)
		return -1;
	spell_pictures(frame->stream, bytes, size);

	return textlcd_end(frame);
}

int textlcd_write(struct textlcd *lcd, const char *text)
{
	return send_text(lcd, text, strlen(text));
}

int textlcd_read(struct textlcd *lcd, char text[TEXTLCD_READ_SIZE])
{
	return device_read(lcd->device, text, false);
}

int textlcd_read_beneath(struct textlcd *lcd, char text[TEXTLCD_READ_SIZE])
{
	return device_read(lcd->device, text, true);
}

struct textlcd *textlcd_layer(struct textlcd *lcd, struct textlcd_field field, int priority)
{
	struct textlcd_layer place = area_of(lcd);
	struct device *device;

	if (priority < 0 || priority > TEXTLCD_PRIORITY_MAX) {
		fail(EINVAL, "the priority must be from 0 to %d, not %d", TEXTLCD_PRIORITY_MAX,
		     priority);
		return NULL;
	}
	if (fit_field(lcd, &field, 1))
		return NULL;

	place.column += field.column;
	place.row += field.row;
	place.columns = field.width;
	place.rows = field.height;
	/* A layer that is opened on another one must not be hidden by it. */
	place.priority = max_t(u32, place.priority, priority);

	device = device_open_again(lcd->device);
	if (!device)
		return NULL;
	if (!textlcd_ioctl(&(struct textlcd) { device }, TEXTLCD_SET_LAYER, &place))
		return new_handle(device);

	device_close(device);

	return NULL;
}
