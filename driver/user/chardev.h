/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcdN. */
#ifndef TEXTLCD_CHARDEV_H
#define TEXTLCD_CHARDEV_H

#include <linux/fs.h>

#include "display.h"
#include "screen/render.h"

/**
 * struct textlcd_file - an open file
 * @lcd: the display, on which this file holds a reference
 * @term: what is half written, under @lcd->lock
 * @layer: its layer, if that is open; likewise under @lcd->lock
 * @frame: the last that this file made, or the display's when it was opened
 * @seeked: lseek() has moved the offset, and no read has followed
 * @read_lock: protects the rest
 * @start: the offset of @text in the file, which is 0 or TEXTLCD_BENEATH
 * @length: of @text
 * @text: the screen as it was when reading began, so that short reads agree
 */
struct textlcd_file {
	struct textlcd *lcd;
	struct textlcd_terminal term;
	struct textlcd_overlay layer;
	unsigned int frame;
	bool seeked;

	struct mutex read_lock; /* see above */
	loff_t start;
	size_t length;
	u8 text[TEXTLCD_TEXT_SIZE];
};

extern const struct file_operations textlcd_fops;

int devm_textlcd_publish(struct textlcd *lcd, struct device *dev);
long textlcd_ioctl(struct file *file, unsigned int number, unsigned long address);

#endif
