// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight that is made of the kernel's LEDs, whose own brightness files set its colour.
 *
 * Each LED's brightness stays as the user wrote it, and only its hardware gets the
 * scaled value. So the colour outlasts a dark spell, and even an unbind.
 *
 * The text must not depend on the LEDs, so nothing here defers a probe or fails a frame.
 * A reference from of_led_get() does not keep an LED's driver from freeing it. Instead
 * this file watches the LED class, which tells it of each LED that comes or goes.
 */
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "colour.h"
#include "portable.h"

/* How soon to try again when an LED is being registered, or its file is being written. */
#define BUSY_RETRY_MS	20
/* How soon to try again when an LED's hardware has failed. */
#define FAULT_RETRY_MS	1000

#define UNKNOWN		UINT_MAX

/**
 * struct known_led - one of the machine's LEDs
 * @entry: in known_leds
 * @cdev: the LED
 * @examined: its registration is complete, so its firmware node can be trusted
 * @member: in the list of the light that it is part of; empty if there is none
 * @colour: its brightness at full level
 * @shown: the value that its hardware has, or UNKNOWN
 */
struct known_led {
	struct list_head entry;
	struct led_classdev *cdev;
	bool examined;
	struct list_head member;
	unsigned int colour;
	unsigned int shown;
};

/*
 * This protects both lists and what is on them. Holding it also keeps every known LED
 * registered. The LED core calls led_added() with led_access held, so under this lock
 * led_access may only be tried.
 */
static DEFINE_MUTEX(colour_lock);
static LIST_HEAD(known_leds);
static LIST_HEAD(lights);

/* The queue is freezable because an LED's bus may be suspended. */
static void update_after(struct textlcd_colour *light, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, &light->work, msecs_to_jiffies(ms));
}

static bool lists_led(const struct textlcd_colour *light, const struct led_classdev *cdev)
{
	struct fwnode_handle *node;
	bool listed = false;
	unsigned int i;

	for (i = 0; i < light->count && !listed; i++) {
		node = fwnode_find_reference(light->node, "leds", i);
		if (IS_ERR(node))
			continue;
		listed = node == dev_fwnode(cdev->dev);
		fwnode_handle_put(node);
	}

	return listed;
}

/* Once all of its LEDs are there, see what the light can do. One that starts dark is made white. */
static void complete_light(struct textlcd_colour *light)
{
	bool can_dim = false, lit = false;
	unsigned int present = 0;
	struct known_led *led;

	list_for_each_entry(led, &light->leds, member) {
		present++;
		can_dim |= led->cdev->max_brightness > 1;
		lit |= led->cdev->brightness > 0;
	}
	if (present < light->count)
		return;

	WRITE_ONCE(light->can_dim, can_dim);
	if (lit)
		return;

	list_for_each_entry(led, &light->leds, member) {
		led->colour = led->cdev->max_brightness;
		led->cdev->brightness = led->colour;
		led->shown = UNKNOWN;
	}
}

/* Take @led if the light lists it. Return -EAGAIN if it is too early to tell. */
static int adopt(struct textlcd_colour *light, struct known_led *led)
{
	if (!led->examined) {
		if (!mutex_trylock(&led->cdev->led_access))
			return -EAGAIN;
		mutex_unlock(&led->cdev->led_access);
		led->examined = true;
	}
	if (!list_empty(&led->member) || !lists_led(light, led->cdev))
		return 0;

	list_add_tail(&led->member, &light->leds);
	led->colour = led->cdev->brightness;
	led->shown = UNKNOWN;
	/* The display then suspends and shuts down before the LED does, and resumes after it. */
	if (!device_link_add(light->dev, led->cdev->dev, DL_FLAG_STATELESS))
		dev_warn(light->dev, "cannot link to the LED %s\n", dev_name(led->cdev->dev));
	complete_light(light);

	return 0;
}

/* Whether the user or a trigger has changed the LED. A driver may read our own value back. */
static bool has_new_colour(const struct known_led *led)
{
	unsigned int brightness = READ_ONCE(led->cdev->brightness);

	return brightness != led->colour &&
	       !(led->cdev->brightness_get && brightness == led->shown);
}

static int set_hardware(struct known_led *led, unsigned int value)
{
	struct led_classdev *cdev = led->cdev;
	int ret = 0;

	/* An LED that the timer trigger blinks is left to it. */
	if (cdev->blink_delay_on || cdev->blink_delay_off || cdev->flags & LED_UNREGISTERING)
		return 0;

	/* The core may still have to deliver an earlier value, which must not come last. */
	flush_work(&cdev->set_brightness_work);
	if (cdev->brightness_set)
		led_set_brightness(cdev, value);
	else
		ret = led_set_brightness_sync(cdev, value);
	cdev->brightness = led->colour;
	led->shown = ret ? UNKNOWN : value;

	return ret;
}

static int show(struct known_led *led, u8 level, bool rewrite)
{
	unsigned int value;
	int ret = 0;

	if (!mutex_trylock(&led->cdev->led_access))
		return -EAGAIN;

	if (has_new_colour(led)) {
		led->colour = led->cdev->brightness;
		led->shown = UNKNOWN;
	}
	/* Round up, so that an LED with few levels is lit at any level but 0. */
	value = DIV_ROUND_UP_ULL((u64)led->colour * level, TEXTLCD_LEVEL_MAX);
	if (value != led->shown || (rewrite && value != led->colour))
		ret = set_hardware(led, value);
	mutex_unlock(&led->cdev->led_access);

	return ret;
}

static void update(struct textlcd_colour *light)
{
	bool rewrite = READ_ONCE(light->rewrite);
	struct known_led *led;
	int error = 0;

	lockdep_assert_held(&colour_lock);

	if (list_empty(&light->entry))
		return;
	if (rewrite)
		WRITE_ONCE(light->rewrite, false);

	list_for_each_entry(led, &known_leds, entry)
		error = adopt(light, led) ?: error;
	/* Whoever has changed one LED has probably written to the others too. */
	list_for_each_entry(led, &light->leds, member)
		rewrite |= has_new_colour(led);
	list_for_each_entry(led, &light->leds, member)
		error = show(led, READ_ONCE(light->level), rewrite) ?: error;

	if (error) {
		textlcd_colour_rewrite(light);
		update_after(light, error == -EAGAIN ? BUSY_RETRY_MS : FAULT_RETRY_MS);
	}
	if (error == -EAGAIN)
		return;
	if (error && !light->failing)
		dev_err(light->dev, "cannot set the backlight's LEDs: %pe\n", ERR_PTR(error));
	/* The level may have changed during the retry that has ended a failure. */
	if (!error && light->failing)
		update_after(light, BUSY_RETRY_MS);
	WRITE_ONCE(light->failing, error != 0);
}

static void colour_work(struct work_struct *work)
{
	mutex_lock(&colour_lock);
	update(container_of(work, struct textlcd_colour, work.work));
	mutex_unlock(&colour_lock);
}

/*
 * Scale the LEDs to @level, and keep trying if that fails. This may sleep, and the caller
 * must serialise its calls. Each frame also comes here, with the level unchanged. The user
 * may have set a new colour since, which the work then dims so that the frame need not wait.
 */
void textlcd_colour_set(struct textlcd_colour *light, u8 level)
{
	bool changed = level != light->level;

	WRITE_ONCE(light->level, level);
	/* A hung bus must not delay every frame, so leave this level for the next retry. */
	if (READ_ONCE(light->failing))
		return;

	if (changed || READ_ONCE(light->rewrite)) {
		mutex_lock(&colour_lock);
		update(light);
		mutex_unlock(&colour_lock);
	} else if (level < TEXTLCD_LEVEL_MAX) {
		queue_delayed_work(system_freezable_wq, &light->work, 0);
	}
}

/* The LED has no firmware node yet, so every light has to look at it later. */
static int led_added(struct device *dev)
{
	struct known_led *led = kzalloc(sizeof(*led), GFP_KERNEL);
	struct textlcd_colour *light;

	if (!led)
		return -ENOMEM;

	led->cdev = dev_get_drvdata(dev);
	INIT_LIST_HEAD(&led->member);
	mutex_lock(&colour_lock);
	list_add_tail(&led->entry, &known_leds);
	list_for_each_entry(light, &lights, entry)
		update_after(light, 0);
	mutex_unlock(&colour_lock);

	return 0;
}

/* The driver core drops the LED's device link itself. */
static void led_removed(struct device *dev)
{
	struct known_led *led;

	mutex_lock(&colour_lock);
	list_for_each_entry(led, &known_leds, entry) {
		if (led->cdev == dev_get_drvdata(dev)) {
			list_del(&led->member);
			list_del(&led->entry);
			kfree(led);
			break;
		}
	}
	mutex_unlock(&colour_lock);
}

/* Before Linux 6.4, these two callbacks also get the interface. */
static int __maybe_unused led_added_old(struct device *dev, struct class_interface *unused)
{
	return led_added(dev);
}

static void __maybe_unused led_removed_old(struct device *dev, struct class_interface *unused)
{
	led_removed(dev);
}

static struct class_interface watcher = {
	.add_dev = __builtin_choose_expr(__same_type(watcher.add_dev, &led_added),
					 led_added, led_added_old),
	.remove_dev = __builtin_choose_expr(__same_type(watcher.remove_dev, &led_removed),
					    led_removed, led_removed_old),
};

/* The watcher is registered while there are lights. This is taken before colour_lock. */
static DEFINE_MUTEX(watcher_lock);

/* Begin to look for the LEDs. The LED class is not exported, so take it from @any_led. */
int textlcd_colour_start(struct textlcd_colour *light, struct led_classdev *any_led)
{
	int ret = 0;

	mutex_lock(&watcher_lock);
	if (list_empty(&lights)) {
		watcher.class = any_led->dev->class;
		ret = class_interface_register(&watcher);
	}
	if (!ret) {
		mutex_lock(&colour_lock);
		list_add_tail(&light->entry, &lights);
		update(light);
		mutex_unlock(&colour_lock);
	}
	mutex_unlock(&watcher_lock);

	return ret;
}

static void release_leds(struct textlcd_colour *light)
{
	struct known_led *led, *next;

	mutex_lock(&colour_lock);
	list_del_init(&light->entry);
	list_for_each_entry_safe(led, next, &light->leds, member) {
		device_link_remove(light->dev, led->cdev->dev);
		list_del_init(&led->member);
	}
	mutex_unlock(&colour_lock);
}

static void colour_stop(void *data)
{
	struct textlcd_colour *light = data;

	mutex_lock(&watcher_lock);
	if (!list_empty(&light->entry)) {
		release_leds(light);
		if (list_empty(&lights))
			class_interface_unregister(&watcher);
	}
	mutex_unlock(&watcher_lock);

	cancel_delayed_work_sync(&light->work);
	fwnode_handle_put(light->node);
}

/*
 * Read the "backlight" node of @dev, and leave @result alone if there is none. Otherwise the
 * caller frees it with kfree(), when no open file can reach it any more.
 */
int devm_textlcd_colour_init(struct textlcd_colour **result, struct device *dev)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, "backlight");
	struct textlcd_colour *light;
	int count;

	if (!node)
		return 0;

	count = fwnode_property_count_u32(node, "leds");
	light = count > 0 ? kzalloc(sizeof(*light), GFP_KERNEL) : NULL;
	if (!light) {
		fwnode_handle_put(node);
		if (count > 0)
			return -ENOMEM;
		return dev_err_probe(dev, -EINVAL, "backlight: leds: must list one or more LEDs\n");
	}

	*result = light;
	light->dev = dev;
	light->node = node;
	light->count = count;
	light->can_dim = true;
	INIT_LIST_HEAD(&light->entry);
	INIT_LIST_HEAD(&light->leds);
	INIT_DELAYED_WORK(&light->work, colour_work);

	return devm_add_action_or_reset(dev, colour_stop, light);
}
