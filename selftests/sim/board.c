// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated module in the kernel. Its node is a GPIO and PWM controller. A
 * child "port" or "sleepy-port" is another GPIO controller on the same pins. A
 * child "spi" is a bus to the module. A child "i2c" is a bus to a chip in front of
 * the module, which the node describes:
 *
 *   chip            one of chip_names
 *   chip-address    its address
 *   chip-pins       for each line of an expander, the module's pin or SIM_NO_PIN
 *   colour-address  where there is a PCA9633, its address
 *
 * In debugfs, textlcd-sim/NODE/control takes the commands of command.c and of
 * command() here, and textlcd-sim/NODE/state is a struct sim.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/uaccess.h>

#include "board.h"

static struct dentry *root;

static const char *const chip_names[SIM_KINDS] = {
	[SIM_PCF8574] = "pcf8574",
	[SIM_MCP23008] = "mcp23008",
	[SIM_MCP23017] = "mcp23017",
	[SIM_PCA9555] = "pca9555",
	[SIM_AIP31068] = "aip31068",
};

/* The I2C chips come up before the module does. */
static void plug_in(struct sim *sim, u64 now, bool on)
{
	sim_power(sim, now, false);
	sim->i2c.unplugged = !on;
	sim_colour_power_on(sim);
	if (sim->i2c.kind != SIM_AIP31068)
		sim_expander_power_on(sim, now);
	sim_power(sim, now, on);
}

static int command(struct sim_board *board, const char *line)
{
	struct sim *sim = &board->sim;
	unsigned int first, second;
	int ret = 0;
	u64 now;

	spin_lock(&board->lock);
	now = ktime_get_ns();
	if (sysfs_streq(line, "plugged 0") || sysfs_streq(line, "plugged 1")) {
		/* The module along with its I2C chips. */
		plug_in(sim, now, strchr(line, '1'));
	} else if (sysfs_streq(line, "expander-dip")) {
		sim_expander_power_on(sim, now);
	} else if (sscanf(line, "wire %u %u", &first, &second) == 2 &&
		   first < SIM_EXPANDER_LINES && second <= SIM_NO_PIN) {
		/* A line of the expander, to a pin of the module. */
		sim->i2c.pin[first] = second;
	} else {
		ret = sim_command(sim, now, line);
	}

	if (!ret && str_has_prefix(line, "reset")) {
		board->outputs = 0;
		sim->i2c = board->i2c;
		if (sim->i2c.present) {
			plug_in(sim, now, true);
			memset(&sim->count, 0, sizeof(sim->count));
		}
	}
	spin_unlock(&board->lock);

	return ret;
}

static ssize_t control_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	char line[64] = {};

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, from, count))
		return -EFAULT;

	return command(file->private_data, line) ?: (ssize_t)count;
}

static ssize_t state_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct sim_board *board = file->private_data;
	struct sim *copy = kmalloc(sizeof(*copy), GFP_KERNEL);
	ssize_t ret;

	if (!copy)
		return -ENOMEM;

	spin_lock(&board->lock);
	*copy = board->sim;
	spin_unlock(&board->lock);
	ret = simple_read_from_buffer(to, count, pos, copy, sizeof(*copy));
	kfree(copy);

	return ret;
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
	.read = state_read,
};

static void remove_files(void *dir)
{
	debugfs_remove(dir);
}

static int add_child(struct sim_board *board, struct device *dev, const char *name,
		     int (*add)(struct sim_board *, struct device *, struct fwnode_handle *))
{
	struct fwnode_handle *node = device_get_named_child_node(dev, name);
	int ret = node ? add(board, dev, node) : 0;

	fwnode_handle_put(node);

	return ret;
}

static int read_chip(struct sim_i2c *i2c, struct device *dev)
{
	int i, kind, lines = device_property_count_u32(dev, "chip-pins");
	u32 pins[SIM_EXPANDER_LINES];
	const char *name;

	if (device_property_read_string(dev, "chip", &name))
		return 0;

	kind = match_string(chip_names, SIM_KINDS, name);
	if (kind < 0 || lines > SIM_EXPANDER_LINES)
		return -EINVAL;

	i2c->present = true;
	i2c->kind = kind;
	device_property_read_u32(dev, "chip-address", &i2c->address);
	device_property_read_u32(dev, "colour-address", &i2c->colour_address);
	if (lines > 0)
		device_property_read_u32_array(dev, "chip-pins", pins, lines);
	for (i = 0; i < SIM_EXPANDER_LINES; i++)
		i2c->pin[i] = i < lines ? pins[i] : SIM_NO_PIN;

	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	struct dentry *dir;
	int ret;

	if (!board)
		return -ENOMEM;

	platform_set_drvdata(pdev, board);
	spin_lock_init(&board->lock);
	ret = read_chip(&board->i2c, dev);
	if (ret)
		return ret;

	command(board, "reset je-an 20 4");

	dir = debugfs_create_dir(dev_name(dev), root);
	debugfs_create_file("control", 0200, dir, board, &sim_fops);
	debugfs_create_file("state", 0444, dir, board, &sim_fops);

	return devm_add_action_or_reset(dev, remove_files, dir) ?:
	       sim_add_gpio(board, dev, dev_fwnode(dev)) ?:
	       sim_add_pwm(board, dev) ?:
	       add_child(board, dev, "port", sim_add_gpio) ?:
	       add_child(board, dev, "sleepy-port", sim_add_gpio) ?:
	       add_child(board, dev, "i2c", sim_add_i2c) ?:
	       add_child(board, dev, "spi", sim_add_spi);
}

/* Remove the SPI controller, as spi-bcm2835 does at shutdown, and report what that has changed. */
static void remove_spi(struct sim_board *board)
{
	struct sim *sim = &board->sim;
	u32 pins = sim->pins, driven = sim->driven;

	command(board, "zero");
	spi_unregister_controller(board->spi);
	pr_emerg("the unbind sent %u bytes, changed the light %u times and the pins %#x\n",
		 sim->count.transfers, sim->count.light_changes,
		 (pins ^ sim->pins) | (driven ^ sim->driven));
}

/* This comes after the display's own shutdown, when no program is left to look. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	static char text[SIM_TEXT_SIZE];

	if (board->sim.unbinds)
		remove_spi(board);
	if (board->sim.report)
		pr_emerg("%s shows \"%s\", light %s, %u breaches\n", pdev->name,
			 sim_text(&board->sim, text, false),
			 board->sim.pins & SIM_PIN(SIM_LIGHT) ? "on" : "off",
			 sim_breaches(&board->sim));
}

/* Like many PWM drivers, refuse while a channel runs. */
static int sim_suspend(struct device *dev)
{
	struct sim_board *board = dev_get_drvdata(dev);

	return board->sim.pwm[0].enabled || board->sim.pwm[1].enabled ? -EBUSY : 0;
}

static int sim_resume(struct device *dev)
{
	struct sim_board *board = dev_get_drvdata(dev);

	return board->sim.dip_at_resume ?
	       command(board, "power 1") ?: command(board, "dip-at-resume 0") : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "textlcd,simulator" },
	{ }
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "textlcd-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};

static struct platform_driver *const drivers[] = { &sim_driver, &sim_leds_driver };

static int __init sim_init(void)
{
	root = debugfs_create_dir("textlcd-sim", NULL);

	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Pin-level simulator of a character display module");
MODULE_LICENSE("GPL");
