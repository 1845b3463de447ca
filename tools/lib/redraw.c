// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting back what one handle has drawn, on a display that has been bound again. Other
 * programs may have been quicker, so blank cells and unchanged settings are not sent.
 */
#include <sys/ioctl.h>
#include <unistd.h>

#include "screen/render.h"
#include "widgets.h"

static const struct textlcd_cell *cell_at(const struct textlcd_screen *screen, int row, int column)
{
	return &screen->cells[textlcd_layout_cell(&screen->layout, screen->function, row, column,
						  0)];
}

/* Other programs move the cursor too, and the model must put our text where the driver does. */
void follow_cursor(struct device *device)
{
	struct textlcd_screen *screen = &device->model->screen;
	struct textlcd_position ours = textlcd_screen_position(screen);
	struct textlcd_cursor real;

	if (device->layer.screen.base || ioctl(device->fd, TEXTLCD_GET_CURSOR, &real) ||
	    ((int)real.row == ours.row && (int)real.column == ours.column))
		return;

	lock_models();
	textlcd_screen_move_to(textlcd_screen_edit(screen), real.row, real.column);
	device->moved_cursor = false;
	unlock_models();
}

/* A cell that another program has drawn over is no longer ours. */
void forget_replaced_text(struct device *device)
{
	struct textlcd_screen *screen = &device->model->screen;
	char real[TEXTLCD_READ_SIZE] = "", ours[TEXTLCD_READ_SIZE] = "";
	unsigned int cell, width = screen->layout.columns + 1;
	struct text now, before;
	size_t i;

	if (pread(device->fd, real, TEXTLCD_TEXT_SIZE, TEXTLCD_BENEATH) <= 0)
		return;

	lock_models();
	textlcd_text_beneath(screen, (u8 *)ours);
	now = decode_utf8(real);
	before = decode_utf8(ours);
	for (i = 0; now.length == before.length && i < now.length; i++) {
		cell = textlcd_layout_cell(&screen->layout, screen->function, i / width, i % width,
					   screen->shift);
		if (now.chars[i] != before.chars[i])
			textlcd_screen_set_cell(screen, cell, ' ');
	}
	unlock_models();
	free(now.chars);
	free(before.chars);
}

/* After a fork, what the parent has drawn and set stays the parent's. */
void forget_text(struct device *device)
{
	lock_models();
	textlcd_screen_reset(&device->model->screen);
	memset(&device->model->changed, 0, sizeof(device->model->changed));
	device->moved_cursor = false;
	unlock_models();
}

static bool is_empty(const struct textlcd_cell *cell)
{
	return cell->ch == ' ' || cell->ch == TEXTLCD_CODE_BASE + ' ';
}

static void put_cell(FILE *stream, const struct textlcd_cell *cell)
{
	if (cell->ch & TEXTLCD_PICTURE)
		put_picture(stream, textlcd_cell_dots(cell));
	else
		put_char(stream, cell->ch);
}

static void put_row(FILE *stream, const struct textlcd_screen *screen, int row, int columns)
{
	int column, next = -1;

	/* Only text that runs on from the last column reaches the hidden cells. */
	if (screen->overflowed)
		columns += textlcd_layout_hidden_cells(&screen->layout, screen->function);

	for (column = 0; column < columns; column++) {
		if (is_empty(cell_at(screen, row, column)) && !screen->overflowed)
			continue;
		if (column != next)
			put_move(stream, row, column);
		put_cell(stream, cell_at(screen, row, column));
		next = column + 1;
	}
}

static void put_cursor(FILE *stream, const struct textlcd_screen *screen)
{
	struct textlcd_position at = textlcd_screen_position(screen);

	put_move(stream, at.row, at.column);
	/* Only a character in the last column leaves a wrap pending. */
	if (screen->at.column > at.column)
		put_cell(stream, cell_at(screen, at.row, at.column));
	if (screen->at.scroll_pending)
		fputs("\eD", stream);
}

/* The display may have come back smaller. */
static void put_text(FILE *stream, const struct textlcd_screen *screen,
		     const struct textlcd_info *info)
{
	unsigned int row;

	fputs(SAVE_CURSOR "\e[?7l", stream);
	for (row = 0; row < min(screen->layout.rows, info->rows); row++)
		put_row(stream, screen, row, min(screen->layout.columns, info->columns));
	fputs(RESTORE_CURSOR, stream);
	if (screen->top || screen->bottom != (int)screen->layout.rows - 1)
		fprintf(stream, "\e[%d;%dr", screen->top + 1, screen->bottom + 1);
	if (!screen->wrap)
		fputs("\e[?7l", stream);
	if (screen->display & TEXTLCD_DISPLAY_CURSOR)
		fputs("\e[LC", stream);
	if (screen->display & TEXTLCD_DISPLAY_BLINK)
		fputs("\e[LB", stream);
}

/* What belongs to the display, even if it was set from a layer. */
static void put_settings(FILE *stream, const struct textlcd_screen *screen)
{
	u8 changed = screen->function ^ textlcd_layout_function(&screen->layout);
	unsigned int slot, i;

	if (changed & TEXTLCD_FUNCTION_TWO_LINES)
		fputs(screen->function & TEXTLCD_FUNCTION_TWO_LINES ? "\e[LN" : "\e[Ln", stream);
	if (changed & TEXTLCD_FUNCTION_TALL_FONT)
		fputs("\e[LF", stream);
	if (!(screen->display & TEXTLCD_DISPLAY_ON))
		fputs("\e[Ld", stream);
	for (i = 0; i < screen->shift; i++)
		fputs("\e[LL", stream);

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		if (!(screen->user_slots & BIT(slot)))
			continue;
		fprintf(stream, "\e[LG%u", slot);
		for (i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
			fprintf(stream, "%02x", screen->user_rows[slot * TEXTLCD_GLYPH_ROWS + i]);
		putc(';', stream);
	}
}

static void put_all(FILE *stream, const struct device *device, const struct textlcd_info *info)
{
	const struct model *model = device->model;

	if (!model->screen.greeting)
		put_text(stream, &model->screen, info);
	if (device->moved_cursor)
		put_cursor(stream, &model->screen);
	if (device->layer.screen.base && !device->old_driver) {
		put_layer(stream, device->layer.place);
		put_text(stream, &device->layer.screen, info);
		put_cursor(stream, &device->layer.screen);
	}
	put_settings(stream, &model->screen);
	if (model->changed.dark)
		fputs(model->dark ? "\e[L-" : "\e[L+", stream);
}

/* The display is now as @info says. */
int redraw(struct device *device, const struct textlcd_info *info)
{
	struct model *model = device->model;
	struct textlcd_mode entry = { .flags = model->screen.entry };
	char *bytes = NULL;
	size_t size;
	FILE *stream = open_memstream(&bytes, &size);
	int error = -ENOMEM;

	if (!stream)
		return error;

	/* The driver keeps a level even if the module fails, so errors need no handling. */
	if (model->changed.color)
		ioctl(device->fd, TEXTLCD_SET_COLOR, &model->color);
	if (model->changed.contrast)
		ioctl(device->fd, TEXTLCD_SET_CONTRAST, &model->contrast);
	if (model->changed.level)
		ioctl(device->fd, TEXTLCD_SET_BACKLIGHT, &model->level);

	put_all(stream, device, info);
	if (!fclose(stream)) {
		error = write_node(device, bytes, size);
		if (entry.flags)
			ioctl(device->fd, TEXTLCD_SET_ENTRY, &entry);

		lock_models();
		start_model(device, info);
		write_model(device, bytes, size);
		model->screen.entry = entry.flags;
		unlock_models();
	}
	free(bytes);

	return error;
}
