// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight that is made of the kernel's LEDs.
 *
 * The display's "backlight" node gets a device of its own, whose driver takes the LEDs. Only
 * that device is deferred while they have no driver, and a device link unbinds it before they
 * go. So text never depends on an LED.
 *
 * Scripts may set the colour through the LEDs' own brightness files. Those files therefore
 * hold the colour at full level, and only the hardware gets the scaled value.
 */
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "display.h"

#define UNKNOWN		UINT_MAX
#define NO_CHANNEL	(-1)

/* The first mode register of a PCA963x, whose sleep bit is set at power-on. */
#define PCA963X_MODE1	0x00
#define PCA963X_SLEEP	BIT(4)

/**
 * struct member - one LED of a light
 * @cdev: the LED, while the device is bound
 * @channel: its index in a colour, or NO_CHANNEL
 * @colour: its brightness at full level, or UNKNOWN until it has first been bound
 * @shown: the brightness that its hardware has, or UNKNOWN
 */
struct member {
	struct led_classdev *cdev;
	int channel;
	unsigned int colour;
	unsigned int shown;
};

/**
 * struct textlcd_leds - the LEDs that a "backlight" node lists
 * @dev: the node's device, a child of the display's parent
 * @light: the light. Its work uses @members while they are bound, and the probe before that.
 * @rebind: probes @dev again after it has been unbound
 * @end: of @members
 * @members: in the order of the list
 */
struct textlcd_leds {
	struct device dev;
	struct textlcd_light *light;
	struct work_struct rebind;
	struct member *end;
	struct member members[];
};

/*
 * Keep out writes to the LED's files. Its driver has finished probing, so no registration needs
 * this lock any more. The subclass tells lockdep so: some drivers register their LEDs under the
 * mutex that they also take to set one.
 */
static void lock_led(struct member *led)
{
	mutex_lock_nested(&led->cdev->led_access, SINGLE_DEPTH_NESTING);
}

static bool is_blinking(const struct member *led)
{
	return led->cdev->blink_delay_on || led->cdev->blink_delay_off;
}

/* Take over a brightness that a script or a trigger has set, and return whether there is one. */
static bool adopt_brightness(struct member *led)
{
	unsigned int brightness = READ_ONCE(led->cdev->brightness);

	/* A driver that can read its hardware puts our own scaled value there. */
	if (brightness == led->colour || is_blinking(led) ||
	    (led->cdev->brightness_get && brightness == led->shown))
		return false;

	led->colour = brightness;
	led->shown = UNKNOWN;

	return true;
}

/* The LED core has no call that sets the file and not the hardware. */
static void store_colour(struct member *led, unsigned int colour)
{
	led->colour = colour;
	WRITE_ONCE(led->cdev->brightness, colour);
}

/* Round up, so that an LED with few steps is lit at any level but 0. */
static unsigned int scale(unsigned int full, u8 level)
{
	return DIV_ROUND_UP_ULL((u64)full * level, TEXTLCD_LEVEL_MAX);
}

/* Scale the LED's colour to @level and set it, unless the timer trigger is blinking it. */
static int show_level(struct member *led, u8 level, bool rewrite)
{
	struct led_classdev *cdev = led->cdev;
	unsigned int value;
	int err = 0;

	lock_led(led);
	adopt_brightness(led);
	value = scale(led->colour, level);
	if ((rewrite || value != led->shown) && !is_blinking(led)) {
		/* The core may still have to deliver an earlier value, which must not come last. */
		flush_work(&cdev->set_brightness_work);
		if (cdev->brightness_set)
			led_set_brightness(cdev, value);
		else
			err = led_set_brightness_sync(cdev, value);
		store_colour(led, led->colour);
		led->shown = err ? UNKNOWN : value;
	}
	mutex_unlock(&cdev->led_access);

	return err;
}

/* Once a chip has failed, skip its other LEDs, because each could take a bus timeout. */
static int show_level_on_all(struct textlcd_leds *leds, u8 level, bool rewrite)
{
	struct device *failed_chip = NULL;
	int err, result = 0;
	struct member *led;

	for (led = leds->members; led < leds->end; led++) {
		if (led->cdev->dev->parent == failed_chip)
			continue;
		err = show_level(led, level, rewrite);
		if (err) {
			failed_chip = led->cdev->dev->parent;
			result = err;
		}
	}

	return result;
}

/*
 * A PCA963x sleeps after a dip in its supply, and its driver wakes it only when its first LED
 * comes on. Switching all off at every repair would flicker, so ask the chip whether it sleeps.
 */
static bool chip_is_asleep(struct device *chip)
{
#if IS_REACHABLE(CONFIG_I2C)
	struct i2c_client *client = i2c_verify_client(chip);

	if (client && strstarts(client->name, "pca963"))
		return max(i2c_smbus_read_byte_data(client, PCA963X_MODE1), 0) & PCA963X_SLEEP;
#endif
	return false;
}

/*
 * Scale the LEDs to @level, and return 0 or the error of an LED's driver. With
 * TEXTLCD_LIGHT_RECOLOUR in @todo they take on @colour. @colour is then set to their colour.
 */
int textlcd_leds_apply(struct textlcd_leds *leds, u8 level, u8 *colour, unsigned int todo)
{
	u8 actual[TEXTLCD_CHANNELS] = {};
	bool rewrite = todo & TEXTLCD_LIGHT_REWRITE;
	struct member *led;

	for (led = leds->members; led < leds->end; led++) {
		unsigned int full = led->cdev->max_brightness;

		lock_led(led);
		/* A write to one LED may have relit the others at old values, so rewrite all. */
		rewrite |= adopt_brightness(led);
		if (led->channel != NO_CHANNEL) {
			if (todo & TEXTLCD_LIGHT_RECOLOUR)
				store_colour(led, scale(full, colour[led->channel]));
			actual[led->channel] = div_u64((u64)led->colour * TEXTLCD_LEVEL_MAX, full);
		}
		mutex_unlock(&led->cdev->led_access);
	}
	memcpy(colour, actual, sizeof(actual));

	if (rewrite && level && chip_is_asleep(leds->members->cdev->dev->parent))
		show_level_on_all(leds, 0, true);

	return show_level_on_all(leds, level, rewrite);
}

static void textlcd_leds_unlink(void *link)
{
	device_link_del(link);
}

static int devm_get_member(struct device *dev, struct member *led, unsigned int index)
{
	struct device_link *link;
	struct device *chip;

	led->cdev = devm_of_led_get(dev, index);
	if (IS_ERR(led->cdev))
		return dev_err_probe(dev, PTR_ERR(led->cdev), "cannot get LED %u\n", index);

	/* A driver that is still probing may hold its locks, or fail and free the LED. */
	chip = led->cdev->dev->parent;
	if (READ_ONCE(chip->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	link = device_link_add(dev, chip, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "cannot link to %s\n", dev_name(chip));
	/* The chip's driver may have begun to unbind before the link was made. */
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE)
		return -EPROBE_DEFER;

	/* This makes the display suspend and shut down before the LED, and resume after it. */
	link = device_link_add(dev->parent, led->cdev->dev, DL_FLAG_STATELESS);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "cannot link the display to LED %u\n", index);

	return devm_add_action_or_reset(dev, textlcd_leds_unlink, link);
}

static void textlcd_leds_remove(void *data)
{
	struct textlcd_leds *leds = data;
	struct member *led;

	/* flush_work() would not do, because frames go on queueing the work. */
	mutex_lock(&leds->light->output_lock);
	WRITE_ONCE(leds->light->leds_bound, false);
	mutex_unlock(&leds->light->output_lock);

	for (led = leds->members; led < leds->end; led++)
		adopt_brightness(led);
	/* Switch all off now, because we also lose control of LEDs whose chips remain bound. */
	if (textlcd_is_running(container_of(leds->light, struct textlcd, light)))
		show_level_on_all(leds, 0, false);

	/* Removing the chip deletes the link. Probe again, to defer until a new chip appears. */
	schedule_work(&leds->rebind);
}

static void textlcd_leds_rebind(struct work_struct *work)
{
	struct textlcd_leds *leds = container_of(work, struct textlcd_leds, rebind);

	if (device_attach(&leds->dev) < 0)
		dev_dbg(&leds->dev, "waiting for the LEDs\n");
}

/* The first time, the LEDs keep the colour that they have, or become white if they are dark. */
static int textlcd_leds_probe(struct device *dev)
{
	struct textlcd_leds *leds = container_of(dev, struct textlcd_leds, dev);
	bool can_dim = false, lit = false;
	struct member *led;
	int err;

	for (led = leds->members; led < leds->end; led++) {
		err = devm_get_member(dev, led, led - leds->members);
		if (err)
			return err;
		can_dim |= led->cdev->max_brightness > 1;
		lit |= led->cdev->brightness > 0;
	}

	for (led = leds->members; led < leds->end; led++) {
		lock_led(led);
		if (led->colour == UNKNOWN)
			led->colour = lit ? led->cdev->brightness : led->cdev->max_brightness;
		store_colour(led, led->colour);
		mutex_unlock(&led->cdev->led_access);
		led->shown = UNKNOWN;
	}

	err = devm_add_action(dev, textlcd_leds_remove, leds);
	if (err)
		return err;

	WRITE_ONCE(leds->light->leds_can_dim, can_dim);
	/* Pairs with textlcd_light_work(). */
	smp_store_release(&leds->light->leds_bound, true);
	textlcd_light_update(leds->light, TEXTLCD_LIGHT_REWRITE);

	return 0;
}

/* The device matches no hardware, so it has a bus of its own. */
static TEXTLCD_BUS_TYPE textlcd_leds_bus = {
	.name = "textlcd-leds",
};

static struct device_driver textlcd_leds_driver = {
	.name = "textlcd-leds",
	.owner = THIS_MODULE,
	.bus = &textlcd_leds_bus,
	.probe = textlcd_leds_probe,
	.suppress_bind_attrs = true,
};

/* An LED's channel is its "color", or else red, green and blue take turns along the list. */
static int read_channel(struct fwnode_handle *node, unsigned int index)
{
	struct fwnode_handle *led = fwnode_find_reference(node, "leds", index);
	u32 id = LED_COLOR_ID_RED + index % TEXTLCD_CHANNELS;

	if (!IS_ERR(led)) {
		fwnode_property_read_u32(led, "color", &id);
		fwnode_handle_put(led);
	}

	return id - LED_COLOR_ID_RED < TEXTLCD_CHANNELS ? id - LED_COLOR_ID_RED : NO_CHANNEL;
}

static void textlcd_leds_release(struct device *dev)
{
	fwnode_handle_put(dev_fwnode(dev));
	kfree(container_of(dev, struct textlcd_leds, dev));
}

static void textlcd_leds_delete(void *data)
{
	struct textlcd_leds *leds = data;

	if (device_is_registered(&leds->dev))
		device_del(&leds->dev);
	cancel_work_sync(&leds->rebind);
	put_device(&leds->dev);
}

/* Add a device for the "backlight" node of @dev, if it has one. @name is the display's. */
int devm_textlcd_leds_add(struct textlcd_light *light, struct device *dev, const char *name)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, "backlight");
	unsigned int channels = 0;
	struct textlcd_leds *leds;
	struct member *led;
	int count;

	if (!node)
		return 0;

	count = fwnode_property_count_u32(node, "leds");
	leds = count > 0 ? kzalloc(struct_size(leds, members, count), GFP_KERNEL) : NULL;
	if (!leds) {
		fwnode_handle_put(node);
		if (count > 0)
			return -ENOMEM;
		return dev_err_probe(dev, -EINVAL, "backlight: leds: must list one or more LEDs\n");
	}

	leds->end = leds->members + count;
	for (led = leds->members; led < leds->end; led++) {
		led->colour = UNKNOWN;
		led->channel = read_channel(node, led - leds->members);
		if (led->channel != NO_CHANNEL)
			channels |= BIT(led->channel);
	}
	leds->light = light;
	light->leds = leds;
	light->leds_can_dim = true;
	light->has_colour = hweight32(channels) == TEXTLCD_CHANNELS;
	INIT_WORK(&leds->rebind, textlcd_leds_rebind);

	device_initialize(&leds->dev);
	device_set_node(&leds->dev, node);
	leds->dev.parent = dev;
	leds->dev.bus = &textlcd_leds_bus;
	leds->dev.release = textlcd_leds_release;

	return devm_add_action_or_reset(dev, textlcd_leds_delete, leds) ?:
	       dev_set_name(&leds->dev, "%s-leds", name) ?: device_add(&leds->dev);
}

int __init textlcd_leds_register(void)
{
	int err = bus_register(&textlcd_leds_bus);

	if (err)
		return err;

	err = driver_register(&textlcd_leds_driver);
	if (err)
		bus_unregister(&textlcd_leds_bus);

	return err;
}

void textlcd_leds_unregister(void)
{
	driver_unregister(&textlcd_leds_driver);
	bus_unregister(&textlcd_leds_bus);
}
