// SPDX-License-Identifier: GPL-2.0-only
/*
 * Add name=path to the device tree's aliases, as an overlay does after boot.
 * The tree then points into this module, so it cannot be unloaded.
 */
#include <linux/module.h>
#include <linux/of.h>

static struct property alias;
static char *path;
module_param_named(name, alias.name, charp, 0);
module_param(path, charp, 0);

static int __init alias_init(void)
{
	struct device_node *aliases;
	int ret;

	if (!alias.name || !path)
		return -EINVAL;

	alias.value = path;
	alias.length = strlen(path) + 1;
	aliases = of_find_node_by_path("/aliases");
	ret = aliases ? of_add_property(aliases, &alias) : -ENOENT;
	of_node_put(aliases);

	return ret;
}
module_init(alias_init);

MODULE_DESCRIPTION("A late device-tree alias for the textlcd tests");
MODULE_LICENSE("GPL");
