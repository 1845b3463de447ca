// SPDX-License-Identifier: GPL-2.0-only
/* What an ST7032 or ST7036 has beside its bus: a supply, a reset line, and its glass. */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "glass/sitronix.h"
#include "gpio_line.h"
#include "lifecycle.h"
#include "power.h"

/* The shortest pulse that the sheets allow. */
#define RESET_US	100

static void put_supply(void *supply)
{
	regulator_put(supply);
}

static void disable_supply(void *supply)
{
	regulator_disable(supply);
}

/* A guess could harm the chip, so the kernel's dummy regulator will not do. */
static int enable_supply(struct textlcd_part *part, struct device *dev)
{
	struct regulator *supply = regulator_get_optional(dev, "vdd");
	int ret, uv;

	if (!IS_ENABLED(CONFIG_REGULATOR))
		return dev_err_probe(dev, -ENODEV,
				     "vdd-supply: needs a kernel with CONFIG_REGULATOR\n");
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply),
				     "vdd-supply: is needed, because its voltage decides which settings are safe\n");

	ret = devm_textlcd_add_release(dev, put_supply, supply);
	if (ret)
		return ret;

	ret = regulator_enable(supply) ?: devm_textlcd_add_release(dev, disable_supply, supply);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot switch it on\n");

	uv = regulator_get_voltage(supply);
	if (uv < TEXTLCD_SITRONIX_MIN_MV * 1000 || uv > TEXTLCD_SITRONIX_MAX_MV * 1000)
		return dev_err_probe(dev, uv == -EPROBE_DEFER ? uv : -EINVAL,
				     "vdd-supply: must have a known voltage of 2.7 to 5.5 V, which decides which settings are safe\n");
	part->supply_mv = DIV_ROUND_UP(uv, 1000);

	return 0;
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

static int check_glass(struct textlcd_properties *props, struct device *dev)
{
	bool st7036 = props->part.model == &textlcd_models[TEXTLCD_ST7036];
	struct textlcd_layout *layout = &props->layout;

	if (device_property_present(dev, "hit,bus-readable"))
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable: this chip cannot be read\n");
	if (device_property_match_string(dev, "pwm-names", "contrast") >= 0)
		return dev_err_probe(dev, -EINVAL, "pwm-names: this chip sets its own contrast\n");
	if (layout->rows > 2 + st7036)
		return dev_err_probe(dev, -EINVAL, "display-height-chars: must be 1 to %d\n",
				     2 + st7036);
	if (layout->rows < 3)
		return 0;

	if (layout->columns > TEXTLCD_ST7036_THIRD)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: must be 1 to 16 with 3 rows\n");
	layout->stride = TEXTLCD_ST7036_THIRD;
	layout->thirds = true;
	props->part.three_rows = true;

	return 0;
}

static int reset(struct device *dev)
{
	struct gpio_desc *line = devm_textlcd_line_get_optional(dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(line))
		return PTR_ERR(line);

	if (line) {
		fsleep(RESET_US);
		gpiod_set_value_cansleep(line, 0);
	}

	return 0;
}

/* Call this in place of textlcd_properties_read(). It leaves the chip with power, and reset. */
int devm_textlcd_sitronix_init(struct textlcd_properties *props, struct device *dev)
{
	int ret = enable_supply(&props->part, dev);

	if (ret)
		return ret;

	props->wide = true;
	props->rom = TEXTLCD_ROM_ST7032;
	props->contrast = textlcd_sitronix_usual_contrast(&props->part);
	/* The bit for the tall font means double height here. */
	props->layout.no_tall_font = true;

	return textlcd_properties_read(props, dev) ?:
	       check_glass(props, dev) ?:
	       read_slots(&props->layout, dev) ?:
	       reset(dev);
}
