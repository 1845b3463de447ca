// SPDX-License-Identifier: GPL-2.0-only
/* Keeping /dev/lcdN open, through rebinds and through programs that close every descriptor. */
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "private.h"

/* F_SETSIG takes a signal's number. Without O_ASYNC, that signal is never sent. */
#define MARKS	63

/* Whether our descriptor is still the file that we opened. */
static bool is_ours(const struct device *device)
{
	struct stat now;

	return device->fd >= 0 && !fstat(device->fd, &now) && now.st_rdev == device->node.st_rdev &&
	       now.st_ino == device->node.st_ino && fcntl(device->fd, F_GETSIG) == device->mark;
}

void close_node(struct device *device)
{
	if (is_ours(device))
		close(device->fd);
	device->fd = -1;
}

/* A daemon may have closed its standard streams. What it prints must not reach the display. */
static int open_above_stderr(const char *path, int flags)
{
	int low = open(path, flags | O_NOCTTY | O_CLOEXEC), fd;

	if (low < 0 || low > STDERR_FILENO)
		return low;

	fd = fcntl(low, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	close(low);

	return fd;
}

static int examine(struct device *device, struct textlcd_info *info)
{
	static unsigned int opens;
	char dialect[ATTRIBUTE_SIZE];

	if (ioctl(device->fd, TEXTLCD_GET_INFO, info) || fstat(device->fd, &device->node))
		return -errno;

	/* Before the first open has succeeded there is no model. */
	if ((device->model || !(device->flags & OPEN_ANY_DIALECT)) &&
	    !strcmp(read_attribute(device, "dialect", dialect), "charlcd"))
		return -EPROTO;

	device->old_driver = ioctl(device->fd, TEXTLCD_GET_LAYER, &(struct textlcd_layer) {});
	fcntl(device->fd, F_SETSIG, __atomic_add_fetch(&opens, 1, __ATOMIC_RELAXED) % MARKS + 1);
	device->mark = fcntl(device->fd, F_GETSIG);

	return 0;
}

/* Open @path, which must be the device's hardware if that is known. */
int open_node(struct device *device, const char *path, struct textlcd_info *info)
{
	char *hardware;
	int error;

	device->fd = open_above_stderr(path, (device->flags & OPEN_READ_ONLY ? O_RDONLY : O_RDWR) |
					     (device->flags & TEXTLCD_NO_WAIT ? O_NONBLOCK : 0));
	if (device->fd < 0)
		return -errno;

	error = examine(device, info);
	hardware = error ? NULL : hardware_of(device->node.st_rdev);
	if (!device->hardware) {
		device->hardware = hardware;
	} else {
		/* After a chroot there may be no sysfs to ask. */
		if (hardware && strcmp(hardware, device->hardware))
			error = -ENODEV;
		free(hardware);
	}
	if (error) {
		close(device->fd);
		device->fd = -1;
	}

	return error;
}

/* The display may have another number by now. */
static int open_node_again(struct device *device, struct textlcd_info *info)
{
	int error = open_node(device, device->path, info);
	char path[PATH_MAX];

	if (error && device->hardware && find_hardware(device->hardware, path)) {
		error = open_node(device, path, info);
		if (!error)
			strcpy(device->path, path);
	}

	return error;
}

/* Make sure that the descriptor is the display, and that this shows what we have drawn. */
int reach_node(struct device *device)
{
	struct pollfd file = { .fd = device->fd };
	ino_t last_node = device->node.st_ino;
	struct textlcd_info info;
	bool was_unbound;
	int error;

	if (is_ours(device)) {
		if (poll(&file, 1, 0) <= 0 || !(file.revents & POLLHUP))
			return 0;
		device->trouble = -ENODEV;
	}
	/* An open file would keep the driver from being unloaded. */
	close_node(device);

	was_unbound = device->trouble == -ENODEV;
	if (was_unbound && !(device->flags & TEXTLCD_PERSISTENT))
		return -ENODEV;

	/* No error is final, because udev sets the group of a new node only after a moment. */
	error = open_node_again(device, &info);
	if (error)
		return device->flags & TEXTLCD_PERSISTENT || error == -ENOENT ? -ENODEV : error;

	device->trouble = 0;
	/* If the program has only closed our descriptor, the screen has lost only our layer. */
	if (was_unbound || device->node.st_ino != last_node || device->layer.screen.base)
		error = redraw(device, &info);
	if (error == -EIO)
		device->trouble = -EIO;

	return error == -ENODEV ? error : 0;
}

/* A signal can cut a write of several frames short. */
int write_node(struct device *device, const char *bytes, size_t size)
{
	ssize_t count;

	do {
		count = write(device->fd, bytes, size);
		if (count < 0 && errno != EINTR)
			return -errno;
		bytes += max(count, 0);
		size -= max(count, 0);
	} while (size);

	return 0;
}
