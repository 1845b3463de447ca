// SPDX-License-Identifier: GPL-2.0-only
/* The device properties that a display has on any bus. */
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "light/light.h"
#include "properties.h"
#include "screen/charset.h"
#include "text/terminal.h"

#define ROM_CHOICES \
	"\"a00\" or \"a02\" for Hitachi's ROMs, or else \"st0b\", \"cyrillic\" or \"st7032\""

static int default_dialect = TEXTLCD_DIALECT_TERMINAL;

static int dialect_set(const char *value, const struct kernel_param *param)
{
	int dialect = sysfs_match_string(textlcd_dialect_names, value);

	if (dialect < 0)
		return dialect;

	WRITE_ONCE(default_dialect, dialect);

	return 0;
}

static int dialect_get(char *buf, const struct kernel_param *param)
{
	return sysfs_emit(buf, "%s\n", textlcd_dialect_names[READ_ONCE(default_dialect)]);
}

static const struct kernel_param_ops dialect_ops = {
	.set = dialect_set,
	.get = dialect_get,
};
module_param_cb(dialect, &dialect_ops, NULL, 0644);
MODULE_PARM_DESC(dialect, "How new displays read bytes: terminal (default) or charlcd");

/* Leave @value alone if the property is absent. */
static int read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: must be one number from %u to %u\n",
				     name, min, max);
	return 0;
}

/* A size that is absent or malformed keeps the bus driver's default. If that is 0 it is refused. */
static int read_layout(struct textlcd_properties *props, struct device *dev)
{
	const char *const faults[] = {
		[TEXTLCD_LAYOUT_BAD_ROWS] = "display-height-chars: must be 1 to 4",
		[TEXTLCD_LAYOUT_BAD_COLUMNS] =
			"display-width-chars: must be 1 to 40, or to 80 with one row",
		[TEXTLCD_LAYOUT_BAD_CHIPS] = props->chips_fault,
		[TEXTLCD_LAYOUT_BAD_SPLIT] =
			"hit,split-row: needs 1 row and an even number of columns",
		[TEXTLCD_LAYOUT_BAD_STRIDE] =
			"internal-buffer-width: must be from the width to 40 less the width",
	};
	struct textlcd_layout *layout = &props->layout;
	enum textlcd_layout_fault fault;
	int ret;

	device_property_read_u32(dev, "display-width-chars", &layout->columns);
	device_property_read_u32(dev, "display-height-chars", &layout->rows);
	layout->split |= device_property_read_bool(dev, "hit,split-row");
	layout->stride = textlcd_layout_default_stride(layout);

	ret = read_number(dev, "internal-buffer-width", &layout->stride, 1, TEXTLCD_CELLS);
	if (ret)
		return ret;

	fault = textlcd_layout_fault(layout);

	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", faults[fault]) : 0;
}

static int read_slots(struct textlcd_layout *layout, struct device *dev)
{
	u32 slots = TEXTLCD_SLOTS;

	if (device_property_present(dev, "sitronix,glyph-slots") &&
	    (device_property_read_u32(dev, "sitronix,glyph-slots", &slots) ||
	     (slots != 0 && slots != 6 && slots != TEXTLCD_SLOTS)))
		return dev_err_probe(dev, -EINVAL, "sitronix,glyph-slots: must be 0, 6 or 8\n");
	layout->absent_slots = U8_MAX << slots;

	return 0;
}

/* Refuse what the controller's row in the table of models rules out, and complete the layout. */
static int fit_to_model(struct textlcd_properties *props, struct device *dev)
{
	const struct textlcd_model *model = props->part.model;
	struct textlcd_layout *layout = &props->layout;

	if (model->write_only && device_property_present(dev, "hit,bus-readable"))
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable: %s cannot be read\n",
				     model->write_only);
	if (model->usual_contrast &&
	    device_property_match_string(dev, "pwm-names", "contrast") >= 0)
		return dev_err_probe(dev, -EINVAL, "pwm-names: this chip sets its own contrast\n");
	if (model->max_rows && layout->rows > model->max_rows)
		return dev_err_probe(dev, -EINVAL, "display-height-chars: must be 1 to %u\n",
				     model->max_rows);

	if (model->third_cells && layout->rows == 3) {
		if (layout->columns > model->third_cells)
			return dev_err_probe(dev, -EINVAL,
					     "display-width-chars: must be 1 to %u with 3 rows\n",
					     model->third_cells);
		layout->stride = model->third_cells;
		layout->thirds = true;
		props->part.three_rows = true;
	}
	layout->no_tall_font = model->no_tall_font;

	return model->optional_slots ? read_slots(layout, dev) : 0;
}

/* Set @choice to the property's index in @names. Leave it alone if the property is absent. */
static int read_choice(struct device *dev, const char *name, unsigned int *choice,
		       const char *const *names, size_t count, const char *wanted)
{
	const char *value = "";
	int index;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	index = match_string(names, count, value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s: must be %s\n", name, wanted);
	*choice = index;

	return 0;
}

/* Start with the defaults for one controller of the kind @model. */
void textlcd_properties_init(struct textlcd_properties *props, const struct textlcd_model *model)
{
	*props = (struct textlcd_properties) {
		.layout.chips = 1,
		.chips_fault = "display-width-chars: must be 1 to 20 with 3 or 4 rows",
		.part = textlcd_default_part(model),
		.rom = model->rom,
		.dialect = READ_ONCE(default_dialect),
		.backlight = TEXTLCD_LEVEL_MAX,
		.contrast = TEXTLCD_DEFAULT_CONTRAST,
	};
}

/* The bus driver must have filled in what depends on its wiring by now. */
int textlcd_properties_read(struct textlcd_properties *props, struct device *dev)
{
	int err;

	if (props->part.model->usual_contrast)
		props->contrast = props->part.model->usual_contrast(&props->part);

	err = read_layout(props, dev) ?: fit_to_model(props, dev);
	if (err)
		return err;

	return read_choice(dev, "hit,rom", &props->rom, textlcd_rom_names, TEXTLCD_ROMS,
			   ROM_CHOICES) ?:
	       read_choice(dev, "hit,dialect", &props->dialect, textlcd_dialect_names,
			   TEXTLCD_DIALECTS, "\"terminal\" or \"charlcd\"") ?:
	       read_number(dev, "clock-frequency", &props->part.clock_hz,
			   TEXTLCD_MIN_HZ, TEXTLCD_MAX_HZ) ?:
	       read_number(dev, "hit,instruction-time-us", &props->part.instruction_us,
			   0, TEXTLCD_MAX_INSTRUCTION_US) ?:
	       read_number(dev, "hit,default-backlight", &props->backlight, 0, TEXTLCD_LEVEL_MAX) ?:
	       read_number(dev, "hit,default-contrast", &props->contrast, 0, TEXTLCD_LEVEL_MAX) ?:
	       textlcd_check_pwm_names(dev);
}
