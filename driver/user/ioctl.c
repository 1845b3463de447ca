// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls of <linux/textlcd.h>. */
#include <linux/nospec.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "chardev.h"
#include "screen/charset.h"
#include "screen/render.h"

union argument {
	struct textlcd_info info;
	struct textlcd_cursor cursor;
	struct textlcd_mode mode;
	struct textlcd_shift shift;
	struct textlcd_glyph glyph;
	struct textlcd_cells cells;
	struct textlcd_status status;
	struct textlcd_level level;
	struct textlcd_color color;
};

static bool is_zero(const void *bytes, size_t size)
{
	return !memchr_inv(bytes, 0, size);
}

#define RESERVED_IS_ZERO(arg) is_zero((arg)->reserved, sizeof((arg)->reserved))

static u32 slot_abilities(u8 absent_slots)
{
	if (!absent_slots)
		return 0;

	return absent_slots == U8_MAX ? TEXTLCD_HAS_NO_SLOTS : TEXTLCD_HAS_SIX_SLOTS;
}

static int get_info(struct textlcd *lcd, union argument *arg)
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
		.rom = lcd->screen.rom,
	};

	return 0;
}

static int clear(struct textlcd *lcd, union argument *arg)
{
	textlcd_screen_clear(textlcd_edit(lcd));

	return 0;
}

static int home(struct textlcd *lcd, union argument *arg)
{
	textlcd_screen_home(textlcd_edit(lcd));

	return 0;
}

static int reinit(struct textlcd *lcd, union argument *arg)
{
	textlcd_screen_want(&lcd->screen, TEXTLCD_WANT_REPAIR);

	return 0;
}

/* Under the greeting, the next character goes to the top left. */
static int get_cursor(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_position at = textlcd_screen_position(&lcd->screen);

	if (!lcd->greeting) {
		arg->cursor.column = at.column;
		arg->cursor.row = at.row;
	}

	return 0;
}

static int set_cursor(struct textlcd *lcd, union argument *arg)
{
	const struct textlcd_cursor *to = &arg->cursor;

	if (!RESERVED_IS_ZERO(to) || to->column >= lcd->props.layout.columns ||
	    to->row >= lcd->props.layout.rows)
		return -EINVAL;

	textlcd_screen_move_to(textlcd_edit(lcd), to->row, to->column);

	return 0;
}

static bool mode_is_valid(const struct textlcd_mode *mode, u32 flags)
{
	return RESERVED_IS_ZERO(mode) && !(mode->flags & ~flags);
}

static int get_display(struct textlcd *lcd, union argument *arg)
{
	arg->mode.flags = lcd->screen.display;

	return 0;
}

static int set_display(struct textlcd *lcd, union argument *arg)
{
	if (!mode_is_valid(&arg->mode,
			   TEXTLCD_DISPLAY_ON | TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK))
		return -EINVAL;

	textlcd_edit(lcd)->display = arg->mode.flags;

	return 0;
}

static int get_entry(struct textlcd *lcd, union argument *arg)
{
	arg->mode.flags = lcd->screen.entry;

	return 0;
}

static int set_entry(struct textlcd *lcd, union argument *arg)
{
	if (!mode_is_valid(&arg->mode, TEXTLCD_ENTRY_SHIFT | TEXTLCD_ENTRY_LEFTWARD))
		return -EINVAL;

	textlcd_screen_set_entry(textlcd_edit(lcd), arg->mode.flags);

	return 0;
}

static int get_function(struct textlcd *lcd, union argument *arg)
{
	arg->mode.flags = lcd->screen.function;

	return 0;
}

static int set_function(struct textlcd *lcd, union argument *arg)
{
	if (!mode_is_valid(&arg->mode, TEXTLCD_FUNCTION_TWO_LINES | TEXTLCD_FUNCTION_TALL_FONT))
		return -EINVAL;
	if (!textlcd_screen_can_set_function(&lcd->screen, arg->mode.flags))
		return -EOPNOTSUPP;

	textlcd_screen_set_function(textlcd_edit(lcd), arg->mode.flags);

	return 0;
}

static bool shift_is_valid(const struct textlcd_shift *shift)
{
	return RESERVED_IS_ZERO(shift) &&
	       shift->cells >= -TEXTLCD_CELLS && shift->cells <= TEXTLCD_CELLS;
}

static int shift_cursor(struct textlcd *lcd, union argument *arg)
{
	if (!shift_is_valid(&arg->shift))
		return -EINVAL;

	textlcd_screen_move_by(textlcd_edit(lcd), 0, arg->shift.cells);

	return 0;
}

static int shift_display(struct textlcd *lcd, union argument *arg)
{
	if (!shift_is_valid(&arg->shift))
		return -EINVAL;

	textlcd_screen_shift(textlcd_edit(lcd), arg->shift.cells);

	return 0;
}

static bool source_is_valid(const struct textlcd *lcd, u32 controller, u32 flags)
{
	return controller < lcd->props.layout.chips && !(flags & ~TEXTLCD_FROM_CONTROLLER);
}

/* The height of @glyph with these TEXTLCD_FUNCTION_* bits, or -EINVAL. */
static int glyph_rows(const struct textlcd *lcd, u8 function, const struct textlcd_glyph *glyph)
{
	bool tall = hd_tall_font(function);

	if (!RESERVED_IS_ZERO(glyph) || !source_is_valid(lcd, glyph->controller, glyph->flags) ||
	    glyph->slot >= TEXTLCD_SLOTS || (tall && glyph->slot % 2) || glyph->defined > 1)
		return -EINVAL;

	return tall ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS;
}

static int get_glyph(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_glyph *glyph = &arg->glyph;
	int rows = glyph_rows(lcd, lcd->screen.function, glyph);
	struct textlcd_image image;
	unsigned int slot;
	const u8 *cgram;

	if (rows < 0)
		return rows;

	slot = array_index_nospec(glyph->slot, TEXTLCD_SLOTS);
	glyph->defined = !!(lcd->screen.user_slots & BIT(slot));
	textlcd_render(&lcd->screen, glyph->controller, &image);
	/* The user's glyph reads back as defined, even while the font has borrowed its slot. */
	cgram = glyph->defined ? lcd->screen.user_rows : image.cgram;
	memset(glyph->rows, 0, sizeof(glyph->rows));
	memcpy(glyph->rows, cgram + slot * TEXTLCD_GLYPH_ROWS, rows);

	return 0;
}

static int define_glyph(struct textlcd *lcd, union argument *arg)
{
	const struct textlcd_glyph *glyph = &arg->glyph;
	int i, rows = glyph_rows(lcd, lcd->screen.function, glyph);

	if (rows < 0 || glyph->controller || glyph->flags)
		return -EINVAL;
	for (i = 0; i < (int)ARRAY_SIZE(glyph->rows); i++)
		if (glyph->rows[i] > (i < rows ? HD_ROW_DOTS : 0))
			return -EINVAL;
	if (lcd->props.layout.absent_slots & BIT(glyph->slot))
		return -EOPNOTSUPP;

	textlcd_screen_define(textlcd_edit(lcd), glyph->slot, glyph->rows, rows);

	return 0;
}

static int release_glyph(struct textlcd *lcd, union argument *arg)
{
	const struct textlcd_glyph *glyph = &arg->glyph;

	if (glyph_rows(lcd, lcd->screen.function, glyph) < 0 || glyph->controller || glyph->flags)
		return -EINVAL;

	textlcd_screen_release(textlcd_edit(lcd), glyph->slot);

	return 0;
}

/* The first of @cells with these TEXTLCD_FUNCTION_* bits, or -EINVAL. */
static int first_cell(const struct textlcd *lcd, u8 function, const struct textlcd_cells *cells)
{
	int first = hd_address_cell(function, cells->address);

	if (!RESERVED_IS_ZERO(cells) || !source_is_valid(lcd, cells->controller, cells->flags) ||
	    first == TEXTLCD_NO_CELL || !cells->count || cells->count > TEXTLCD_CELLS - first)
		return -EINVAL;

	return array_index_nospec(first, TEXTLCD_CELLS);
}

static int read_cells(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_cells *cells = &arg->cells;
	int first = first_cell(lcd, lcd->screen.function, cells);
	struct textlcd_image image;

	if (first < 0)
		return first;

	textlcd_render(&lcd->screen, cells->controller, &image);
	memcpy(cells->codes, image.ddram + first, cells->count);

	return 0;
}

static int write_cells(struct textlcd *lcd, union argument *arg)
{
	const struct textlcd_cells *cells = &arg->cells;
	int first = first_cell(lcd, lcd->screen.function, cells);
	struct textlcd_screen *screen;
	unsigned int i;

	if (first < 0 || cells->flags)
		return -EINVAL;

	screen = textlcd_edit(lcd);
	first += cells->controller * TEXTLCD_CELLS;
	for (i = 0; i < cells->count; i++)
		textlcd_screen_set_cell(screen, first + i, TEXTLCD_CODE_BASE + cells->codes[i]);

	return 0;
}

/*
 * The reads from the module follow the request of the same name on the screen.
 * The line mode can change between the two, so they check the request again.
 */
static int fetch_glyph(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_glyph *glyph = &arg->glyph;
	int ret, rows;

	if (!(glyph->flags & TEXTLCD_FROM_CONTROLLER))
		return 0;

	ret = textlcd_lock_bus(lcd);
	if (ret)
		return ret;

	rows = glyph_rows(lcd, lcd->painter.glass->function, glyph);
	if (rows >= 0)
		ret = textlcd_painter_read_glyph(&lcd->painter, glyph->controller, glyph->slot,
						 glyph->rows, rows);
	textlcd_unlock_bus(lcd);

	return ret ? -EIO : min(rows, 0);
}

static int fetch_cells(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_cells *cells = &arg->cells;
	int ret, first;

	if (!(cells->flags & TEXTLCD_FROM_CONTROLLER))
		return 0;

	ret = textlcd_lock_bus(lcd);
	if (ret)
		return ret;

	first = first_cell(lcd, lcd->painter.glass->function, cells);
	if (first >= 0)
		ret = textlcd_painter_read_cells(&lcd->painter, cells->controller, first,
						 cells->codes, cells->count);
	textlcd_unlock_bus(lcd);

	return ret ? -EIO : min(first, 0);
}

static int fetch_status(struct textlcd *lcd, union argument *arg)
{
	struct textlcd_status *status = &arg->status;
	u8 byte;
	int ret;

	if (!RESERVED_IS_ZERO(status) || !source_is_valid(lcd, status->controller, 0))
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
	if (!wired)
		return -EOPNOTSUPP;

	return RESERVED_IS_ZERO(level) && level->value <= TEXTLCD_LEVEL_MAX ? 0 : -EINVAL;
}

static int get_backlight(struct textlcd *lcd, union argument *arg)
{
	arg->level.value = textlcd_light_level(&lcd->light);

	return check_level(textlcd_light_is_wired(&lcd->light), &arg->level);
}

static int set_backlight(struct textlcd *lcd, union argument *arg)
{
	return check_level(textlcd_light_is_wired(&lcd->light), &arg->level) ?:
	       textlcd_set_backlight(lcd, arg->level.value);
}

static int get_contrast(struct textlcd *lcd, union argument *arg)
{
	arg->level.value = lcd->screen.contrast;

	return check_level(textlcd_has_contrast(lcd), &arg->level);
}

static int set_contrast(struct textlcd *lcd, union argument *arg)
{
	return check_level(textlcd_has_contrast(lcd), &arg->level) ?:
	       textlcd_set_contrast(lcd, arg->level.value);
}

static int get_color(struct textlcd *lcd, union argument *arg)
{
	u8 rgb[TEXTLCD_CHANNELS];

	if (!lcd->light.has_colour)
		return -EOPNOTSUPP;

	textlcd_light_get_colour(&lcd->light, rgb);
	arg->color = (struct textlcd_color) { rgb[0], rgb[1], rgb[2] };

	return 0;
}

static int set_color(struct textlcd *lcd, union argument *arg)
{
	const struct textlcd_color *color = &arg->color;
	u8 rgb[TEXTLCD_CHANNELS] = { color->red, color->green, color->blue };

	if (!lcd->light.has_colour)
		return -EOPNOTSUPP;
	if (!RESERVED_IS_ZERO(color) ||
	    max3(color->red, color->green, color->blue) > TEXTLCD_LEVEL_MAX)
		return -EINVAL;

	textlcd_light_set_colour(&lcd->light, rgb);

	return textlcd_light_wait(&lcd->light);
}

/**
 * struct handler - one ioctl
 * @number: all of it, so that a wrong size or direction is an unknown request
 * @screen: its part under @lcd->lock, if any. If the request is a change, and
 *	this succeeds, that is a frame.
 * @hardware: its part after that, if any; it may sleep on the hardware
 */
struct handler {
	unsigned int number;
	int (*screen)(struct textlcd *lcd, union argument *arg);
	int (*hardware)(struct textlcd *lcd, union argument *arg);
};

static const struct handler handlers[] = {
	{ TEXTLCD_GET_INFO, get_info },
	{ TEXTLCD_CLEAR, clear },
	{ TEXTLCD_HOME, home },
	{ TEXTLCD_REINIT, reinit },
	{ TEXTLCD_GET_CURSOR, get_cursor },
	{ TEXTLCD_SET_CURSOR, set_cursor },
	{ TEXTLCD_GET_DISPLAY, get_display },
	{ TEXTLCD_SET_DISPLAY, set_display },
	{ TEXTLCD_GET_ENTRY, get_entry },
	{ TEXTLCD_SET_ENTRY, set_entry },
	{ TEXTLCD_GET_FUNCTION, get_function },
	{ TEXTLCD_SET_FUNCTION, set_function },
	{ TEXTLCD_SHIFT_CURSOR, shift_cursor },
	{ TEXTLCD_SHIFT_DISPLAY, shift_display },
	{ TEXTLCD_GET_GLYPH, get_glyph, fetch_glyph },
	{ TEXTLCD_DEFINE_GLYPH, define_glyph },
	{ TEXTLCD_RELEASE_GLYPH, release_glyph },
	{ TEXTLCD_READ_CELLS, read_cells, fetch_cells },
	{ TEXTLCD_WRITE_CELLS, write_cells },
	{ TEXTLCD_GET_STATUS, NULL, fetch_status },
	{ TEXTLCD_GET_BACKLIGHT, get_backlight },
	{ TEXTLCD_SET_BACKLIGHT, NULL, set_backlight },
	{ TEXTLCD_GET_CONTRAST, get_contrast },
	{ TEXTLCD_SET_CONTRAST, NULL, set_contrast },
	{ TEXTLCD_GET_COLOR, NULL, get_color },
	{ TEXTLCD_SET_COLOR, NULL, set_color },
};

/* A request that returns nothing is there to change something. */
static bool is_change(const struct handler *handler)
{
	return !(_IOC_DIR(handler->number) & _IOC_READ);
}

static int run_on_screen(struct textlcd *lcd, struct file *file, const struct handler *handler,
			 union argument *arg, unsigned int *last_frame)
{
	unsigned int frame;
	bool changed;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = handler->screen(lcd, arg);
	changed = !ret && is_change(handler);
	if (changed) {
		frame = textlcd_commit(lcd);
		WRITE_ONCE(*last_frame, frame);
	}
	textlcd_unlock(lcd);

	return changed && !(file->f_flags & O_NONBLOCK) ? textlcd_wait(lcd, frame) : ret;
}

static int run(struct textlcd *lcd, struct file *file, const struct handler *handler,
	       void __user *user, unsigned int *frame)
{
	unsigned int direction = _IOC_DIR(handler->number);
	size_t size = _IOC_SIZE(handler->number);
	union argument arg;
	int ret = 0;

	if (is_change(handler) && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	memset(&arg, 0, sizeof(arg));
	if (direction & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;

	if (handler->screen)
		ret = run_on_screen(lcd, file, handler, &arg, frame);
	if (!ret && handler->hardware)
		ret = handler->hardware(lcd, &arg);

	if (!ret && direction & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;

	return ret;
}

static int get_window_size(const struct textlcd_layout *layout, void __user *user)
{
	struct winsize size = { .ws_row = layout->rows, .ws_col = layout->columns };

	return copy_to_user(user, &size, sizeof(size)) ? -EFAULT : 0;
}

/* If the request makes a frame, that goes to @frame. */
long textlcd_ioctl(struct textlcd *lcd, struct file *file, unsigned int request, void __user *arg,
		   unsigned int *frame)
{
	unsigned int i;

	if (textlcd_is_gone(lcd))
		return -ENODEV;
	if (request == TIOCGWINSZ)
		return get_window_size(&lcd->props.layout, arg);

	for (i = 0; i < ARRAY_SIZE(handlers); i++)
		if (handlers[i].number == request)
			return run(lcd, file, &handlers[i], arg, frame);

	return -ENOTTY;
}
