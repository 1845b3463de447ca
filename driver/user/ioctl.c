// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls of <linux/textlcd.h>. Those that need only the screen are in text/request.c. */
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "chardev.h"
#include "text/request.h"

static u32 slot_abilities(u8 absent_slots)
{
	if (!absent_slots)
		return 0;

	return absent_slots == U8_MAX ? TEXTLCD_HAS_NO_SLOTS : TEXTLCD_HAS_SIX_SLOTS;
}

static int get_info(struct textlcd *lcd, union textlcd_argument *arg)
{
	const struct textlcd_properties *props = &lcd->props;
	const struct textlcd_light *light = &lcd->light;

	arg->info = (struct textlcd_info) {
		.columns = props->layout.columns,
		.rows = props->layout.rows,
		.controllers = props->layout.chips,
		.bus_width = props->wide ? 8 : 4,
		.abilities = (props->readable ? TEXTLCD_CAN_READ : 0) |
			     (textlcd_light_is_wired(light) ? TEXTLCD_HAS_BACKLIGHT : 0) |
			     (textlcd_light_can_dim(light) ? TEXTLCD_CAN_DIM : 0) |
			     (light->has_colour ? TEXTLCD_HAS_COLOR : 0) |
			     (textlcd_has_contrast(lcd) ? TEXTLCD_HAS_CONTRAST : 0) |
			     (props->layout.split ? TEXTLCD_IS_SPLIT : 0) |
			     slot_abilities(props->layout.absent_slots) |
			     props->part.model->abilities,
		.rom = READ_ONCE(lcd->screen.rom),
	};

	return 0;
}

/*
 * Each read from the module runs after the same request has been served from the screen. The line
 * mode can change between the two, so the arguments are checked again.
 */
static int fetch_glyph(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_glyph *glyph = &arg->glyph;
	int ret, rows;

	if (!(glyph->flags & TEXTLCD_FROM_CONTROLLER))
		return 0;

	ret = textlcd_lock_bus(lcd);
	if (ret)
		return ret;

	rows = textlcd_glyph_rows(&lcd->screen, lcd->painter.glass->function, glyph);
	if (rows >= 0)
		ret = textlcd_painter_read_glyph(&lcd->painter, glyph->controller, glyph->slot,
						 glyph->rows, rows);
	textlcd_unlock_bus(lcd);

	return ret ? -EIO : min(rows, 0);
}

static int fetch_cells(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_cells *cells = &arg->cells;
	int ret, first;

	if (!(cells->flags & TEXTLCD_FROM_CONTROLLER))
		return 0;

	ret = textlcd_lock_bus(lcd);
	if (ret)
		return ret;

	first = textlcd_first_cell(&lcd->screen, lcd->painter.glass->function, cells);
	if (first >= 0)
		ret = textlcd_painter_read_cells(&lcd->painter, cells->controller, first,
						 cells->codes, cells->count);
	textlcd_unlock_bus(lcd);

	return ret ? -EIO : min(first, 0);
}

static int fetch_status(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_status *status = &arg->status;
	u8 byte;
	int ret;

	if (!TEXTLCD_RESERVED_IS_ZERO(status) || status->controller >= lcd->props.layout.chips)
		return -EINVAL;

	ret = textlcd_lock_bus(lcd);
	if (ret)
		return ret;

	ret = textlcd_painter_read_status(&lcd->painter, status->controller, &byte);
	textlcd_unlock_bus(lcd);
	status->busy = !!(byte & TEXTLCD_STATUS_BUSY);
	status->address = byte & ~TEXTLCD_STATUS_BUSY;

	return ret ? -EIO : 0;
}

static int check_level(bool wired, const struct textlcd_level *level)
{
	return wired ? textlcd_check_level(level) : -EOPNOTSUPP;
}

static int get_backlight(struct textlcd *lcd, union textlcd_argument *arg)
{
	arg->level.value = textlcd_light_level(&lcd->light);

	return check_level(textlcd_light_is_wired(&lcd->light), &arg->level);
}

static int set_backlight(struct textlcd *lcd, union textlcd_argument *arg)
{
	return check_level(textlcd_light_is_wired(&lcd->light), &arg->level) ?:
	       textlcd_set_backlight(lcd, arg->level.value);
}

static int get_contrast(struct textlcd *lcd, union textlcd_argument *arg)
{
	arg->level.value = READ_ONCE(lcd->screen.contrast);

	return check_level(textlcd_has_contrast(lcd), &arg->level);
}

static int set_contrast(struct textlcd *lcd, union textlcd_argument *arg)
{
	return check_level(textlcd_has_contrast(lcd), &arg->level) ?:
	       textlcd_set_contrast(lcd, arg->level.value);
}

static int get_color(struct textlcd *lcd, union textlcd_argument *arg)
{
	u8 rgb[TEXTLCD_CHANNELS];

	if (!lcd->light.has_colour)
		return -EOPNOTSUPP;

	textlcd_light_get_colour(&lcd->light, rgb);
	arg->color = (struct textlcd_color) { rgb[0], rgb[1], rgb[2] };

	return 0;
}

static int set_color(struct textlcd *lcd, union textlcd_argument *arg)
{
	const struct textlcd_color *color = &arg->color;
	u8 rgb[TEXTLCD_CHANNELS] = { color->red, color->green, color->blue };

	if (!lcd->light.has_colour)
		return -EOPNOTSUPP;
	if (!textlcd_color_is_valid(color))
		return -EINVAL;

	textlcd_light_set_colour(&lcd->light, rgb);

	return textlcd_light_wait(&lcd->light);
}

/* The parts of requests that need more than the screen. They may sleep on the hardware. */
static const struct handler {
	unsigned int number;
	int (*run)(struct textlcd *lcd, union textlcd_argument *arg);
} handlers[] = {
	{ TEXTLCD_GET_INFO, get_info },
	{ TEXTLCD_GET_GLYPH, fetch_glyph },
	{ TEXTLCD_READ_CELLS, fetch_cells },
	{ TEXTLCD_GET_STATUS, fetch_status },
	{ TEXTLCD_GET_BACKLIGHT, get_backlight },
	{ TEXTLCD_SET_BACKLIGHT, set_backlight },
	{ TEXTLCD_GET_CONTRAST, get_contrast },
	{ TEXTLCD_SET_CONTRAST, set_contrast },
	{ TEXTLCD_GET_COLOR, get_color },
	{ TEXTLCD_SET_COLOR, set_color },
};

static const struct handler *find_handler(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(handlers); i++)
		if (handlers[i].number == number)
			return &handlers[i];

	return NULL;
}

/* Serve a request from the screen. If it changes the screen, commit that as one frame. */
static int run_on_screen(struct file *file, unsigned int number, union textlcd_argument *arg)
{
	struct textlcd_file *self = file->private_data;
	struct textlcd *lcd = self->lcd;
	unsigned int frame;
	bool changed;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (number == TEXTLCD_SET_LAYER && lcd->dialect != TEXTLCD_DIALECT_TERMINAL)
		ret = -EOPNOTSUPP;
	else
		ret = textlcd_screen_request(&lcd->screen, &self->layer, number, arg);
	changed = !ret && textlcd_request_is_change(number);
	if (changed) {
		frame = textlcd_commit(lcd);
		WRITE_ONCE(self->frame, frame);
	}
	textlcd_unlock(lcd);

	return changed && !(file->f_flags & O_NONBLOCK) ? textlcd_wait(lcd, frame) : ret;
}

static int get_window_size(struct textlcd_file *self, void __user *user)
{
	const struct textlcd_layout *layout = &self->lcd->props.layout;
	struct winsize size = { .ws_row = layout->rows, .ws_col = layout->columns };
	int ret = textlcd_lock(self->lcd);

	if (ret)
		return ret;

	if (self->layer.screen.base) {
		size.ws_row = self->layer.place.rows;
		size.ws_col = self->layer.place.columns;
	}
	textlcd_unlock(self->lcd);

	return copy_to_user(user, &size, sizeof(size)) ? -EFAULT : 0;
}

long textlcd_ioctl(struct file *file, unsigned int number, unsigned long address)
{
	const struct handler *handler = find_handler(number);
	bool on_screen = textlcd_is_screen_request(number);
	struct textlcd_file *self = file->private_data;
	void __user *user = (void __user *)address;
	union textlcd_argument arg;
	int ret = 0;

	if (textlcd_is_gone(self->lcd))
		return -ENODEV;
	if (number == TIOCGWINSZ)
		return get_window_size(self, user);
	if (!on_screen && !handler)
		return -ENOTTY;
	if (textlcd_request_is_change(number) && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	/* The number is one of ours, so its size is that of a member of the union. */
	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(number) & _IOC_WRITE && copy_from_user(&arg, user, _IOC_SIZE(number)))
		return -EFAULT;

	if (on_screen)
		ret = run_on_screen(file, number, &arg);
	if (!ret && handler)
		ret = handler->run(self->lcd, &arg);

	if (!ret && _IOC_DIR(number) & _IOC_READ && copy_to_user(user, &arg, _IOC_SIZE(number)))
		return -EFAULT;

	return ret;
}
