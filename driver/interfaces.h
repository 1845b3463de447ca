/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which user space reaches a display. */
#ifndef TEXTLCD_INTERFACES_H
#define TEXTLCD_INTERFACES_H

#include <linux/fs.h>

#include "display.h"

extern const struct file_operations textlcd_fops;
extern const struct attribute_group *textlcd_groups[];

long textlcd_ioctl(struct textlcd *lcd, struct file *file, unsigned int request, void __user *arg,
		   unsigned int *frame);

#endif
