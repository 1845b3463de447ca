// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated module in the kernel. Its node is a GPIO and PWM controller. A
 * child "port" is a second GPIO controller on the same pins; a child "i2c" is a
 * bus with a PCF8574 in front of the module.
 *
 * In debugfs, textlcd-sim/NODE/control takes the commands of command.c, and
 * textlcd-sim/NODE/state is a struct sim.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "board.h"

static struct dentry *root;

static int command(struct sim_board *board, const char *line)
{
	int ret;

	spin_lock(&board->lock);
	ret = sim_command(&board->sim, ktime_get_ns(), line);
	if (!ret && str_has_prefix(line, "reset")) {
		board->outputs = 0;
		/* The expander comes up first, with every line high. */
		if (board->has_backpack) {
			sim_power(&board->sim, ktime_get_ns(), false);
			sim_backpack_latch(board, 0xff);
			sim_power(&board->sim, ktime_get_ns(), true);
			memset(&board->sim.count, 0, sizeof(board->sim.count));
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
	struct sim copy;

	spin_lock(&board->lock);
	copy = board->sim;
	spin_unlock(&board->lock);

	return simple_read_from_buffer(to, count, pos, &copy, sizeof(copy));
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

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	struct dentry *dir;

	if (!board)
		return -ENOMEM;

	platform_set_drvdata(pdev, board);
	spin_lock_init(&board->lock);
	board->has_backpack = !device_property_read_u32_array(dev, "backpack-pins", board->backpack,
							      ARRAY_SIZE(board->backpack));
	command(board, "reset je-an 20 4");

	dir = debugfs_create_dir(dev_name(dev), root);
	debugfs_create_file("control", 0200, dir, board, &sim_fops);
	debugfs_create_file("state", 0444, dir, board, &sim_fops);

	return devm_add_action_or_reset(dev, remove_files, dir) ?:
	       sim_add_gpio(board, dev, dev_fwnode(dev)) ?:
	       sim_add_pwm(board, dev) ?:
	       add_child(board, dev, "port", sim_add_gpio) ?:
	       add_child(board, dev, "i2c", sim_add_i2c);
}

/* This comes after the display's own shutdown, when no program is left to look. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	static char text[SIM_TEXT_SIZE];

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

static int __init sim_init(void)
{
	root = debugfs_create_dir("textlcd-sim", NULL);

	return platform_driver_register(&sim_driver);
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Pin-level simulator of a character display module");
MODULE_LICENSE("GPL");
