/* SPDX-License-Identifier: GPL-2.0-only */
/* /sys/class/textlcd/lcdN/. */
#ifndef TEXTLCD_SYSFS_H
#define TEXTLCD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *textlcd_groups[];

#endif
