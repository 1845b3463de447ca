// SPDX-License-Identifier: GPL-2.0-only
/* A display in memory. Its text and its screen are the driver's own code. */
#include <sys/ioctl.h>

#include "widgets.h"

#define ROM_OPTION	",rom="

static struct textlcd_layout layout_of(const struct textlcd_info *info)
{
	struct textlcd_layout layout = {
		.columns = info->columns,
		.rows = info->rows,
		.chips = info->controllers,
		.split = info->abilities & TEXTLCD_IS_SPLIT,
		.absent_slots = ~usable_slots(info, TEXTLCD_FUNCTION_TWO_LINES),
	};

	layout.stride = textlcd_layout_default_stride(&layout);

	return layout;
}

/* Fill in @info for a name such as sim:20x4,rom=a02. Return 0, or fail. */
int describe_simulation(const char *name, struct textlcd_info *info)
{
	struct textlcd_layout layout;
	const char *option;
	int end = 0;

	*info = (struct textlcd_info) {
		.bus_width = 4,
		.abilities = TEXTLCD_HAS_BACKLIGHT | TEXTLCD_CAN_DIM | TEXTLCD_HAS_COLOR |
			     TEXTLCD_HAS_CONTRAST,
	};
	if (sscanf(name, "sim:%3ux%3u%n", &info->columns, &info->rows, &end) != 2 ||
	    (name[end] && strncmp(name + end, ROM_OPTION, strlen(ROM_OPTION))))
		return fail(EINVAL, "'%s' is not a name such as sim:16x2 or sim:20x4,rom=a02",
			    name);

	info->controllers = info->columns * info->rows > TEXTLCD_CELLS ? 2 : 1;
	layout = layout_of(info);
	if (textlcd_layout_fault(&layout))
		return fail(EINVAL, "%s: no display has that size. The columns come first.", name);
	if (!name[end])
		return 0;

	option = name + end + strlen(ROM_OPTION);
	for (; info->rom < TEXTLCD_ROMS; info->rom++)
		if (!strcmp(option, textlcd_rom_names[info->rom]))
			return 0;

	return fail(EINVAL, "%s: the ROM must be a00, a02, st0b, cyrillic or st7032", name);
}

/* Begin with a blank screen. The light stays as it has been set. */
void start_model(struct device *device, const struct textlcd_info *info)
{
	struct textlcd_layout layout = layout_of(info);
	struct model *model = device->model;

	if (!model->users) {
		model->level.value = TEXTLCD_LEVEL_MAX;
		model->contrast.value = TEXTLCD_DEFAULT_CONTRAST;
		model->color = (struct textlcd_color) { U8_MAX, U8_MAX, U8_MAX };
	}
	model->info = *info;
	textlcd_layer_close(&device->layer);
	device->term = (struct textlcd_terminal) { .layer = &device->layer };
	/* A newer driver may know a ROM that we do not. */
	textlcd_screen_init(&model->screen, &layout, info->rom < TEXTLCD_ROMS ? info->rom : 0);
	/* This is cleared by the first change beneath the layers. */
	model->screen.greeting = true;
}

static void switch_light(struct model *model, bool on)
{
	model->dark = !on;
	model->changed.dark = true;
}

int write_model(struct device *device, const char *bytes, size_t size)
{
	struct textlcd_screen *screen = &device->model->screen;
	struct textlcd_position before = screen->at;
	int ret;

	if (!size)
		return 0;

	ret = textlcd_terminal_admit(&device->term, TEXTLCD_DIALECT_TERMINAL, (u8 *)bytes, size);
	if (!ret)
		ret = textlcd_terminal_write(&device->term, screen, TEXTLCD_DIALECT_TERMINAL,
					     (u8 *)bytes, size);
	/* At the top left it stands anyway, unless another program has been quicker. */
	if (before.row != screen->at.row || before.column != screen->at.column ||
	    before.scroll_pending != screen->at.scroll_pending)
		device->moved_cursor = screen->at.row || screen->at.column ||
				       screen->at.scroll_pending;
	if (screen->wants & (TEXTLCD_WANT_LIGHT_ON | TEXTLCD_WANT_LIGHT_OFF))
		switch_light(device->model, screen->wants & TEXTLCD_WANT_LIGHT_ON);
	screen->wants = 0;
	if (device->simulated)
		show_simulations();

	return ret;
}

static int ask_backlight(struct model *model, bool change, struct textlcd_level *level)
{
	if (!(model->info.abilities & TEXTLCD_HAS_BACKLIGHT))
		return -EOPNOTSUPP;
	if (textlcd_check_level(level))
		return -EINVAL;

	if (change) {
		switch_light(model, level->value);
		model->changed.level |= !model->dark;
		model->level.value = level->value ?: model->level.value;
	}
	level->value = model->dark ? 0 : model->level.value;

	return 0;
}

static int ask_contrast(struct model *model, bool change, struct textlcd_level *level)
{
	if (!(model->info.abilities & TEXTLCD_HAS_CONTRAST))
		return -EOPNOTSUPP;
	if (textlcd_check_level(level))
		return -EINVAL;

	model->changed.contrast |= change;
	if (change)
		model->contrast = *level;
	*level = model->contrast;

	return 0;
}

static int ask_color(struct model *model, bool change, struct textlcd_color *color)
{
	if (!(model->info.abilities & TEXTLCD_HAS_COLOR))
		return -EOPNOTSUPP;
	if (!textlcd_color_is_valid(color))
		return -EINVAL;

	model->changed.color |= change;
	if (change)
		model->color = *color;
	*color = model->color;

	return 0;
}

static int run_request(struct device *device, unsigned long number, union textlcd_argument *arg)
{
	bool change = textlcd_request_is_change(number);
	struct model *model = device->model;

	switch (number) {
	case TEXTLCD_GET_INFO:
		arg->info = model->info;
		return 0;
	case TEXTLCD_GET_BACKLIGHT:
	case TEXTLCD_SET_BACKLIGHT:
		return ask_backlight(model, change, &arg->level);
	case TEXTLCD_GET_CONTRAST:
	case TEXTLCD_SET_CONTRAST:
		return ask_contrast(model, change, &arg->level);
	case TEXTLCD_GET_COLOR:
	case TEXTLCD_SET_COLOR:
		return ask_color(model, change, &arg->color);
	}

	/* As on a display that has no R/W wire, there is no controller to read. */
	if (number == TEXTLCD_GET_STATUS ||
	    (number == TEXTLCD_GET_GLYPH && arg->glyph.flags == TEXTLCD_FROM_CONTROLLER) ||
	    (number == TEXTLCD_READ_CELLS && arg->cells.flags == TEXTLCD_FROM_CONTROLLER))
		return -EOPNOTSUPP;

	device->moved_cursor |= number == TEXTLCD_SET_CURSOR && !device->layer.screen.base;

	return textlcd_screen_request(&model->screen, &device->layer, number, arg);
}

/* Answer an ioctl as the driver would. */
int ask_model(struct device *device, unsigned long number, void *argument)
{
	union textlcd_argument arg;
	int error;

	if (_IOC_TYPE(number) != TEXTLCD_IOCTL || _IOC_SIZE(number) > sizeof(arg))
		return -ENOTTY;
	if (_IOC_SIZE(number) && !argument)
		return -EFAULT;

	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(number) & _IOC_WRITE)
		memcpy(&arg, argument, _IOC_SIZE(number));
	error = run_request(device, number, &arg);
	if (!error && _IOC_DIR(number) & _IOC_READ)
		memcpy(argument, &arg, _IOC_SIZE(number));
	else if (!error && device->simulated)
		show_simulations();

	return error;
}
