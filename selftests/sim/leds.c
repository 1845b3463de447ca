// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip with one LED for each child of its node. Like leds-aw2013, its driver holds one mutex
 * both while it registers the LEDs and while it sets one. It can also read an LED back.
 * The device has two attributes:
 *
 *   levels   what each LED shows
 *   hang_ms  how long each setting takes from now on
 */
#include <linux/delay.h>
#include <linux/leds.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"

#define LEDS_MAX	4
/* Long enough for whoever watches the first LED to reach it while the probe goes on. */
#define REGISTER_MS	50

struct sim_led {
	struct led_classdev cdev;
	unsigned int level;
};

struct sim_leds {
	struct mutex lock; /* see above */
	struct sim_led led[LEDS_MAX];
	unsigned int hang_ms;
};

static int sim_led_set(struct led_classdev *cdev, enum led_brightness level)
{
	struct sim_leds *chip = dev_get_drvdata(cdev->dev->parent);

	mutex_lock(&chip->lock);
	if (READ_ONCE(chip->hang_ms))
		msleep(READ_ONCE(chip->hang_ms));
	WRITE_ONCE(container_of(cdev, struct sim_led, cdev)->level, level);
	mutex_unlock(&chip->lock);

	return 0;
}

static enum led_brightness sim_led_get(struct led_classdev *cdev)
{
	return READ_ONCE(container_of(cdev, struct sim_led, cdev)->level);
}

static ssize_t levels_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sim_led *led = ((struct sim_leds *)dev_get_drvdata(dev))->led;

	return sysfs_emit(buf, "%u %u %u %u\n", READ_ONCE(led[0].level), READ_ONCE(led[1].level),
			  READ_ONCE(led[2].level), READ_ONCE(led[3].level));
}
static DEVICE_ATTR_RO(levels);

static ssize_t hang_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct sim_leds *chip = dev_get_drvdata(dev);

	return kstrtouint(buf, 10, &chip->hang_ms) ?: count;
}
static DEVICE_ATTR_WO(hang_ms);

static struct attribute *sim_leds_attrs[] = { &dev_attr_levels.attr, &dev_attr_hang_ms.attr, NULL };
ATTRIBUTE_GROUPS(sim_leds);

static int sim_leds_probe(struct platform_device *pdev)
{
	struct sim_leds *chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	struct led_init_data init = {};
	struct sim_led *led;
	int ret = 0;

	if (!chip)
		return -ENOMEM;

	platform_set_drvdata(pdev, chip);
	mutex_init(&chip->lock);
	mutex_lock(&chip->lock);
	led = chip->led;
	device_for_each_child_node(&pdev->dev, init.fwnode) {
		if (ret || led == chip->led + LEDS_MAX)
			continue;
		led->cdev.brightness_set_blocking = sim_led_set;
		led->cdev.brightness_get = sim_led_get;
		ret = devm_led_classdev_register_ext(&pdev->dev, &led++->cdev, &init);
		msleep(REGISTER_MS);
	}
	mutex_unlock(&chip->lock);

	return ret;
}

static const struct of_device_id sim_leds_of_match[] = {
	{ .compatible = "textlcd,simulated-leds" },
	{ }
};

struct platform_driver sim_leds_driver = {
	.probe = sim_leds_probe,
	.driver = {
		.name = "textlcd-sim-leds",
		.of_match_table = sim_leds_of_match,
		.dev_groups = sim_leds_groups,
	},
};
