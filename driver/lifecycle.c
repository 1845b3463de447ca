// SPDX-License-Identifier: GPL-2.0-only
/* The life of a display, whatever bus it is on: probe, suspend, shutdown and unbind. */
#include <linux/debugfs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "lifecycle.h"
#include "user/chardev.h"
#include "user/sysfs.h"

/* Minor numbers. One I2C bus has room for 16 backpacks. */
#define MAX_DISPLAYS	64
#define NAME_STEM	"lcd"

static char *boot_text;
module_param(boot_text, charp, 0444);
MODULE_PARM_DESC(boot_text, "Text to show instead of the greeting; \\n starts a row");

static struct class textlcd_class = {
	.name = KBUILD_MODNAME,
	.dev_groups = textlcd_groups,
};

static int major;
static DEFINE_IDA(numbers);
static struct dentry *debugfs_root;
static const struct device_driver *const *bus_drivers;

static bool is_display(const struct device_node *np)
{
	const struct device_driver *const *driver;

	for (driver = bus_drivers; *driver; driver++)
		if (of_match_node((*driver)->of_match_table, np))
			return true;

	return false;
}

/*
 * Return the node of the alias lcd@number if it is a display, or NULL. No reference is taken.
 * of_alias_get_id() would not know an alias that an overlay added after boot.
 */
static const struct device_node *aliased_display(unsigned int number)
{
	char alias[sizeof(NAME_STEM) + 10];
	struct device_node *np;
	bool ours;

	snprintf(alias, sizeof(alias), NAME_STEM "%u", number);
	np = of_find_node_by_path(alias);
	ours = np && is_display(np) && of_device_is_available(np);
	of_node_put(np);

	return ours ? np : NULL;
}

/* Take the lowest free number whose alias names @owner, or that has no alias if @owner is NULL. */
static int take_number_of(const struct device_node *owner)
{
	unsigned int number;
	int ret = -ENOSPC;

	for (number = 0; ret == -ENOSPC && number < MAX_DISPLAYS; number++)
		if (aliased_display(number) == owner)
			ret = ida_alloc_range(&numbers, number, number, GFP_KERNEL);

	return ret;
}

/* This runs at unbind, so that a file that is still open does not keep the number in use. */
static void free_number(void *data)
{
	struct textlcd *lcd = data;

	ida_free(&numbers, MINOR(lcd->dev.devt));
}

static int devm_name_device(struct textlcd *lcd, struct device *dev)
{
	int number = take_number_of(dev->of_node);

	if (number == -ENOSPC)
		number = take_number_of(NULL);
	if (number < 0)
		return dev_err_probe(dev, number, "cannot get a number\n");

	lcd->dev.devt = MKDEV(major, number);

	return devm_add_action_or_reset(dev, free_number, lcd) ?:
	       dev_set_name(&lcd->dev, NAME_STEM "%d", number);
}

static void release_device(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	kfree(lcd->shutdown_text);
	kfree(lcd->reboot_text);
	kfree(lcd);
}

struct hardware_release {
	void (*release)(void *data);
	void *data;
};

static void release_unless_shut_down(struct device *dev, void *res)
{
	struct textlcd *lcd = dev_get_drvdata(dev);
	struct hardware_release *action = res;

	if (!lcd || lcd->state != TEXTLCD_SHUT_DOWN)
		action->release(action->data);
}

/*
 * Like devm_add_action_or_reset(), but @release is not called at an unbind that follows the
 * shutdown, as spi-bcm2835 causes. Giving back a line, a PWM or a supply can switch it off.
 */
int devm_textlcd_add_release(struct device *dev, void (*release)(void *data), void *data)
{
	struct hardware_release *action;

	action = devres_alloc(release_unless_shut_down, sizeof(*action), GFP_KERNEL);
	if (!action) {
		release(data);
		return -ENOMEM;
	}

	*action = (struct hardware_release) { release, data };
	devres_add(dev, action);

	return 0;
}

/* After a shutdown this is skipped too, so that the releases after it can still see the state. */
static void drop_device(void *data)
{
	struct textlcd *lcd = data;

	dev_set_drvdata(lcd->dev.parent, NULL);
	put_device(&lcd->dev);
}

static struct textlcd *devm_alloc_device(struct device *dev)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = dev;
	lcd->dev.release = release_device;
	dev_set_drvdata(dev, lcd);

	return devm_textlcd_add_release(dev, drop_device, lcd) ? NULL : lcd;
}

static int counters_show(struct seq_file *file, void *unused)
{
	const struct textlcd_painter *painter = file->private;

	seq_printf(file, "bytes_sent %llu\nbusy_timeouts %llu\nmismatches %llu\nrepairs %llu\n",
		   painter->bytes, painter->timeouts, painter->mismatches, painter->repairs);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void remove_counters(void *file)
{
	debugfs_remove(file);
}

static int devm_add_counters(struct textlcd *lcd, struct device *dev)
{
	struct dentry *file = debugfs_create_file(dev_name(&lcd->dev), 0444, debugfs_root,
						  &lcd->painter, &counters_fops);

	return devm_add_action_or_reset(dev, remove_counters, file);
}

static int start_with_greeting(struct textlcd *lcd)
{
	const struct textlcd_layout *layout = &lcd->props.layout;
	char *text;
	int ret;

	if (boot_text)
		text = kstrdup(boot_text, GFP_KERNEL);
	else	/* With wrap off, a small display clips it instead of scrolling. */
		text = kasprintf(GFP_KERNEL, "\e[?7l%s %ux%u\n%s\e[?7h", dev_name(&lcd->dev),
				 layout->columns, layout->rows,
				 layout->rows > 1 ? KBUILD_MODNAME : "");
	if (!text)
		return -ENOMEM;

	string_unescape_any_inplace(text);
	ret = textlcd_display_start(lcd, text);
	kfree(text);

	return ret;
}

/* Leave the last text on the glass, and the light to match. Only the first call counts. */
static void stop_display(struct textlcd *lcd, enum textlcd_state final)
{
	if (textlcd_is_gone(lcd))
		return;

	textlcd_display_halt(lcd, final);
	textlcd_display_stop(lcd);
	textlcd_light_follow_state(&lcd->light);
}

static void stop_at_unbind(void *lcd)
{
	stop_display(lcd, TEXTLCD_UNBOUND);
}

/**
 * textlcd_probe() - make a display of a module that a bus driver has found
 * @dev: the bus driver's device, whose driver data this sets
 * @props: as textlcd_properties_read() has left them
 * @wiring: the way to the module, which must last until @dev is unbound
 *
 * Devres undoes every step, in reverse: the users go first and the light last.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_probe(struct device *dev, const struct textlcd_properties *props,
		  const struct textlcd_wiring *wiring)
{
	struct textlcd *lcd = devm_alloc_device(dev);
	int err;

	if (!lcd)
		return -ENOMEM;

	textlcd_display_init(lcd, props, wiring);

	err = devm_name_device(lcd, dev);
	if (err)
		return err;

	err = devm_textlcd_light_init(&lcd->light, dev);
	if (err)
		return err;

	err = devm_add_action_or_reset(dev, stop_at_unbind, lcd);
	if (err)
		return err;

	textlcd_display_run(lcd);
	if (textlcd_light_follow_state(&lcd->light))
		return -EIO;

	err = start_with_greeting(lcd);
	if (err)
		return err;

	return devm_add_counters(lcd, dev) ?: devm_textlcd_publish(lcd, dev);
}

void textlcd_shutdown(struct device *dev)
{
	stop_display(dev_get_drvdata(dev), TEXTLCD_SHUT_DOWN);
}

/* Suspend even if the light cannot be switched off. */
static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_display_halt(lcd, TEXTLCD_SUSPENDED);
	textlcd_light_follow_state(&lcd->light);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_display_run(lcd);
	textlcd_light_follow_state(&lcd->light);

	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};

/* Set up what all displays share. @drivers lists the bus drivers, and ends with NULL. */
int __init textlcd_devices_init(const struct device_driver *const *drivers)
{
	int ret;

	bus_drivers = drivers;
	ret = IS_REACHABLE(CONFIG_LEDS_CLASS) ? textlcd_leds_register() : 0;
	if (ret)
		return ret;

	ret = __register_chrdev(0, 0, MAX_DISPLAYS, KBUILD_MODNAME, &textlcd_fops);
	if (ret < 0)
		goto unregister_leds;
	major = ret;

	ret = class_register(&textlcd_class);
	if (ret)
		goto unregister_chrdev;

	debugfs_root = debugfs_create_dir(KBUILD_MODNAME, NULL);

	return 0;

unregister_chrdev:
	__unregister_chrdev(major, 0, MAX_DISPLAYS, KBUILD_MODNAME);
unregister_leds:
	if (IS_REACHABLE(CONFIG_LEDS_CLASS))
		textlcd_leds_unregister();

	return ret;
}

void textlcd_devices_exit(void)
{
	debugfs_remove(debugfs_root);
	class_unregister(&textlcd_class);
	__unregister_chrdev(major, 0, MAX_DISPLAYS, KBUILD_MODNAME);
	if (IS_REACHABLE(CONFIG_LEDS_CLASS))
		textlcd_leds_unregister();
	ida_destroy(&numbers);
}
