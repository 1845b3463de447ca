/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcdN. */
#ifndef TEXTLCD_CHARDEV_H
#define TEXTLCD_CHARDEV_H

#include <linux/fs.h>

#include "display.h"

extern const struct file_operations textlcd_fops;

int devm_textlcd_publish(struct textlcd *lcd, struct device *dev);
long textlcd_ioctl(struct textlcd *lcd, struct file *file, unsigned int request, void __user *arg,
		   unsigned int *frame);

#endif
