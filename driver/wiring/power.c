// SPDX-License-Identifier: GPL-2.0-only
/* The supply and the reset line of a controller that makes its own drive voltage. */
#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "gpio_line.h"
#include "lifecycle.h"
#include "power.h"

/* The shortest reset pulse: ST7032 datasheet, p. 47; ST7036 datasheet, p. 57. */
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
	int min_mv = part->model->min_mv, max_mv = part->model->max_mv;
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
	if (uv < min_mv * 1000 || uv > max_mv * 1000)
		return dev_err_probe(dev, uv == -EPROBE_DEFER ? uv : -EINVAL,
				     "vdd-supply: must have a known voltage of %u.%u to %u.%u V, which decides which settings are safe\n",
				     min_mv / 1000, min_mv / 100 % 10,
				     max_mv / 1000, max_mv / 100 % 10);
	part->supply_mv = DIV_ROUND_UP(uv, 1000);

	return 0;
}

static int pulse_reset_line(struct device *dev)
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

/*
 * If the controller needs to know its supply, switch that on, note its voltage in @part, and
 * reset the controller. Call this before textlcd_properties_read().
 */
int devm_textlcd_power_on(struct textlcd_part *part, struct device *dev)
{
	if (!part->model->min_mv)
		return 0;

	return enable_supply(part, dev) ?: pulse_reset_line(dev);
}
