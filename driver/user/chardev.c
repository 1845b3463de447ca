// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN. */
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>
#include <linux/xarray.h>

#include "chardev.h"

/* A write of up to this many bytes is one frame. This is ABI. */
#define FRAME_BYTES	4096

/*
 * One character device serves all minor numbers, and open() finds the display here. With a
 * cdev for each display, an inode would cache the old one across an unbind.
 */
static DEFINE_XARRAY(displays);

static struct textlcd *get_display(unsigned int minor)
{
	struct textlcd *lcd;

	xa_lock(&displays);
	lcd = xa_load(&displays, minor);
	if (lcd)
		get_device(&lcd->dev);
	xa_unlock(&displays);

	return lcd;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = get_display(iminor(inode));
	struct textlcd_file *self;

	if (!lcd)
		return -ENODEV;

	self = kzalloc(sizeof(*self), GFP_KERNEL);
	if (!self) {
		put_device(&lcd->dev);
		return -ENOMEM;
	}

	self->lcd = lcd;
	self->term.layer = &self->layer;
	self->frame = READ_ONCE(lcd->frame);
	mutex_init(&self->read_lock);
	file->private_data = self;

	return 0;
}

/* Latin-2 or KOI8 comes out as wrong letters, so say why. */
static void log_guessed_encoding(struct textlcd_file *self)
{
	if (self->term.utf8.guessed && textlcd_notice_is_due(self->lcd, TEXTLCD_NOTICE_NOT_UTF8))
		dev_warn(&self->lcd->dev,
			 "%s wrote text that is not UTF-8: reading it as Windows-1252\n",
			 current->comm);
	self->term.utf8.guessed = false;
}

/*
 * Draw as much as there is of an unfinished character, and remove the layer. Even a display
 * that is gone may still paint its last frame, and must not find a layer that has been freed.
 */
static void finish_writing(struct textlcd_file *self, bool wait)
{
	struct textlcd *lcd = self->lcd;
	bool changed;

	mutex_lock(&lcd->lock);
	changed = !textlcd_is_gone(lcd) && textlcd_terminal_flush(&self->term, &lcd->screen);
	changed |= textlcd_layer_close(&self->layer);
	if (changed)
		self->frame = textlcd_commit(lcd);
	log_guessed_encoding(self);
	mutex_unlock(&lcd->lock);

	if (changed && wait)
		textlcd_wait(lcd, self->frame);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *self = file->private_data;

	finish_writing(self, !(file->f_flags & O_NONBLOCK));
	put_device(&self->lcd->dev);
	mutex_destroy(&self->read_lock);
	kfree(self);

	return 0;
}

static int write_frame(struct textlcd_file *self, const u8 *bytes, size_t count,
		       unsigned int *frame)
{
	struct textlcd *lcd = self->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = textlcd_terminal_admit(&self->term, lcd->dialect, bytes, count);
	if (!ret) {
		ret = textlcd_terminal_write(&self->term, &lcd->screen, lcd->dialect, bytes, count);
		*frame = textlcd_commit(lcd);
		WRITE_ONCE(self->frame, *frame);
		log_guessed_encoding(self);
	} else if (textlcd_notice_is_due(lcd, TEXTLCD_NOTICE_UTF16)) {
		dev_warn(&lcd->dev, "%s wrote UTF-16: convert the text to UTF-8\n", current->comm);
	}
	textlcd_unlock(lcd);

	return ret;
}

/* Warn of pwrite() or a seek, but not of an offset that a read has advanced. */
static void log_ignored_offset(struct textlcd_file *self, struct kiocb *iocb)
{
	if (iocb->ki_pos == iocb->ki_filp->f_pos && !READ_ONCE(self->seeked))
		return;

	if (!atomic_xchg(&self->lcd->offset_logged, true))
		dev_warn(&self->lcd->dev,
			 "%s wrote at an offset, which is ignored: place text with ESC[row;columnH\n",
			 current->comm);
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *self = iocb->ki_filp->private_data;
	unsigned int frame = 0;
	size_t done = 0;
	u8 *bytes;
	int ret;

	if (!iov_iter_count(from))
		return textlcd_is_gone(self->lcd) ? -ENODEV : 0;

	bytes = kmalloc(min_t(size_t, iov_iter_count(from), FRAME_BYTES), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	log_ignored_offset(self, iocb);

	/* Wait only for the last frame. The others would pass too fast to be read. */
	do {
		size_t count = min_t(size_t, iov_iter_count(from), FRAME_BYTES);

		if (done)
			cond_resched();
		ret = copy_from_iter_full(bytes, count, from) ?
		      write_frame(self, bytes, count, &frame) : -EFAULT;
		if (!ret)
			done += count;
	} while (!ret && iov_iter_count(from) && !signal_pending(current));
	kfree(bytes);

	if (!done || ret == -ENODEV || ret == -ENOSPC)
		return ret;
	if (iocb->ki_filp->f_flags & O_NONBLOCK)
		return done;

	ret = textlcd_wait(self->lcd, frame);

	return ret ? ret : (ssize_t)done;
}

static ssize_t textlcd_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct textlcd_file *self = file->private_data;
	loff_t start = *pos >= TEXTLCD_BENEATH ? TEXTLCD_BENEATH : 0;
	struct textlcd *lcd = self->lcd;
	loff_t offset = *pos - start;
	ssize_t ret;

	if (mutex_lock_interruptible(&self->read_lock))
		return -ERESTARTSYS;

	WRITE_ONCE(self->seeked, false);
	ret = textlcd_lock(lcd);
	if (!ret) {
		if (!offset || !self->length || start != self->start)
			self->length = start ? textlcd_text_beneath(&lcd->screen, self->text) :
					       textlcd_render_text(&lcd->screen, self->text);
		self->start = start;
		textlcd_unlock(lcd);
		ret = simple_read_from_buffer(to, count, &offset, self->text, self->length);
		*pos = start + offset;
	}
	mutex_unlock(&self->read_lock);

	return ret;
}

/* Note a seek, for log_ignored_offset(). Ignore stdio's step back after it has read ahead. */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct textlcd_file *self = file->private_data;
	loff_t ret = default_llseek(file, offset, whence);

	if (ret >= 0 && (whence == SEEK_SET || offset > 0))
		WRITE_ONCE(self->seeked, true);

	return ret;
}

/*
 * A write never has to wait for room, so POLLOUT is free to mean that the glass
 * shows this file's last frame. Other files' frames do not count, because another
 * writer may keep the display busy for ever.
 */
static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *self = file->private_data;
	struct textlcd *lcd = self->lcd;
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	poll_wait(file, &lcd->painted, wait);

	if (textlcd_is_gone(lcd))
		return EPOLLHUP | EPOLLERR;
	if (textlcd_is_shown(lcd, READ_ONCE(self->frame)))
		events |= textlcd_error(lcd) ? EPOLLERR : EPOLLOUT | EPOLLWRNORM;

	return events;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *self = file->private_data;

	return textlcd_sync(self->lcd);
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.write_iter = textlcd_write_iter,
	.read = textlcd_read,
	.llseek = textlcd_llseek,
	.poll = textlcd_poll,
	.fsync = textlcd_fsync,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void remove_device(void *data)
{
	struct textlcd *lcd = data;

	device_del(&lcd->dev);
	xa_erase(&displays, MINOR(lcd->dev.devt));
}

/* Show the display to its users, in /dev and in sysfs, until @dev is unbound. */
int devm_textlcd_publish(struct textlcd *lcd, struct device *dev)
{
	int ret = xa_insert(&displays, MINOR(lcd->dev.devt), lcd, GFP_KERNEL);

	if (ret)
		return ret;

	ret = device_add(&lcd->dev);
	if (ret) {
		xa_erase(&displays, MINOR(lcd->dev.devt));
		return ret;
	}

	return devm_add_action_or_reset(dev, remove_device, lcd);
}
