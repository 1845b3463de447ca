// SPDX-License-Identifier: GPL-2.0-only
/* The device properties that a display has on any bus. */
#include <linux/device.h>
#include <linux/property.h>

#include "light/output.h"
#include "properties.h"
#include "screen/charset.h"

/* An inverted 3.3 V PWM then puts 0.7 V on V0, which suits a 5 V module. */
#define DEFAULT_CONTRAST	200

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
	struct textlcd_layout *layout = &props->layout;
	const char *fault;
	int ret;

	device_property_read_u32(dev, "display-width-chars", &layout->columns);
	device_property_read_u32(dev, "display-height-chars", &layout->rows);
	layout->split |= device_property_read_bool(dev, "hit,split-row");
	layout->stride = textlcd_layout_default_stride(layout);

	ret = read_number(dev, "internal-buffer-width", &layout->stride, 1, TEXTLCD_CELLS);
	if (ret)
		return ret;

	fault = textlcd_layout_fault(layout);
	if (!fault)
		return 0;

	/* The layout speaks of enable-gpios, which a node on an I2C bus does not have. */
	if (props->chips_fault && str_has_prefix(fault, "enable-gpios"))
		fault = props->chips_fault;

	return dev_err_probe(dev, -EINVAL, "%s\n", fault);
}

static int read_rom(struct textlcd_properties *props, struct device *dev)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "hit,rom"))
		return 0;

	device_property_read_string(dev, "hit,rom", &name);
	rom = match_string(textlcd_rom_names, TEXTLCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL,
				     "hit,rom: must be \"a00\" or \"a02\" for Hitachi's ROMs, or else \"st0b\" or \"cyrillic\"\n");
	props->rom = rom;

	return 0;
}

/* Start with the defaults for one controller of the kind @model. */
void textlcd_properties_init(struct textlcd_properties *props, const struct textlcd_model *model)
{
	*props = (struct textlcd_properties) {
		.layout.chips = 1,
		.part = textlcd_default_part(model),
		.rom = TEXTLCD_ROM_A00,
		.backlight = TEXTLCD_LEVEL_MAX,
		.contrast = DEFAULT_CONTRAST,
	};
}

/* The bus driver must have filled in what depends on its wiring by now. */
int textlcd_properties_read(struct textlcd_properties *props, struct device *dev)
{
	return read_layout(props, dev) ?:
	       read_rom(props, dev) ?:
	       read_number(dev, "clock-frequency", &props->part.clock_hz,
			   TEXTLCD_MIN_HZ, TEXTLCD_MAX_HZ) ?:
	       read_number(dev, "hit,instruction-time-us", &props->part.instruction_us,
			   0, TEXTLCD_MAX_INSTRUCTION_US) ?:
	       read_number(dev, "hit,default-backlight", &props->backlight, 0, TEXTLCD_LEVEL_MAX) ?:
	       read_number(dev, "hit,default-contrast", &props->contrast, 0, TEXTLCD_LEVEL_MAX) ?:
	       textlcd_check_pwm_names(dev);
}
