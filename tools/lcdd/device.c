// SPDX-License-Identifier: GPL-2.0-only
/* The plug-in's /dev/lcdN: opening it, finding it again, and sending it frames. */
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "lcdproc.h"

/* The driver takes a write of up to this many bytes as one frame. Ours need under 1000. */
#define FRAME_BYTES	4096

/* Return a static string, which is empty if the attribute is not there. */
static const char *read_attribute(const struct device *device, const char *name)
{
	static char value[32];
	char path[PATH_MAX];
	struct stat status;
	FILE *file;

	if (fstat(device->fd, &status))
		return "";
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s",
		 major(status.st_rdev), minor(status.st_rdev), name);

	file = fopen(path, "re");
	if (!file)
		return "";
	if (fscanf(file, "%31s", value) != 1)
		*value = '\0';
	fclose(file);

	return value;
}

/* This waits until the glass shows the last frame. */
void device_close(struct device *device)
{
	if (device->fd < 0)
		return;

	fsync(device->fd);
	close(device->fd);
	device->fd = -1;
}

/*
 * With O_NONBLOCK a slow bus does not hold up LCDd's clients, and a module that is
 * unplugged causes no error: the driver shows the last frame when it is back.
 */
static int open_node(struct device *device)
{
	int error;

	device->fresh = true;
	device->fd = open(device->path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (device->fd < 0)
		return errno;

	if (ioctl(device->fd, TEXTLCD_GET_INFO, &device->info))
		error = errno;
	else
		error = strcmp(read_attribute(device, "dialect"), "charlcd") ? 0 : EILSEQ;
	if (error)
		device_close(device);

	return error;
}

static const char *explain(int error)
{
	switch (error) {
	case ENOENT:
		return "no such display; 'ls /sys/class/textlcd' lists them";
	case EACCES:
		return "no permission; start LCDd as root, or as a member of the device's group";
	case ENOTTY:
		return "not a textlcd display";
	case EILSEQ:
		return "the charlcd dialect has no UTF-8; set the attribute dialect to terminal";
	default:
		return strerror(error);
	}
}

/*
 * LCDd is about to give up root, and does not take on the groups of its new user.
 * It needs the node's group to open the node again, after a rebind or a SIGHUP.
 * Without root this fails, but then LCDd could open the node as it is.
 */
static void join_group(const struct device *device)
{
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];
	struct stat status;

	if (fstat(device->fd, &status) || !status.st_gid || getgroups(count, groups) != count)
		return;

	groups[count] = status.st_gid;
	setgroups(count + 1, groups);
}

/* @path is NULL for the first display. Return 0, or report the error and return -1. */
int device_open(struct device *device, const char *path)
{
	glob_t found = {};
	int error;

	if (!path)
		path = glob("/dev/lcd[0-9]*", 0, NULL, &found) ? "/dev/lcd0" : found.gl_pathv[0];
	snprintf(device->path, sizeof(device->path), "%s", path);
	globfree(&found);

	error = open_node(device);
	if (error) {
		report(LCDD_ERROR, "textlcd: %s: %s", device->path, explain(error));
		return -1;
	}
	join_group(device);

	return 0;
}

/* If the display is gone, try to open it. Return whether that has just succeeded. */
bool device_came_back(struct device *device)
{
	return device->fd < 0 && !open_node(device);
}

static size_t compose(char *frame, const struct canvas *canvas, bool reset)
{
	const u32 *cell = canvas->cells;
	/* An earlier program may have left the text shifted, or the display off. */
	char *end = stpcpy(frame, reset ? "\ec" : "");
	int x, y;

	for (y = 1; y <= canvas->rows; y++) {
		end += sprintf(end, "\e[%dH", y);
		for (x = 1; x <= canvas->columns; x++)
			end += textlcd_utf8_encode((u8 *)end, *cell++);
	}

	if (canvas->cursor)
		end += sprintf(end, "\e[%d;%dH", canvas->cursor_y, canvas->cursor_x);
	end = stpcpy(end, canvas->cursor & TEXTLCD_DISPLAY_CURSOR ? "\e[LC" : "\e[Lc");
	end = stpcpy(end, canvas->cursor & TEXTLCD_DISPLAY_BLINK ? "\e[LB" : "\e[Lb");

	return end - frame;
}

/* Every frame is written whole. The driver sends only the cells that differ. */
void device_show(struct device *device, const struct canvas *canvas)
{
	char frame[FRAME_BYTES];

	if (device->fd < 0)
		return;

	if (write(device->fd, frame, compose(frame, canvas, device->fresh)) >= 0) {
		device->fresh = false;
	} else if (errno == ENODEV) {
		report(LCDD_WARNING, "textlcd: %s is gone; waiting for it", device->path);
		device_close(device);
	}
}

/* Return the level in thousandths, or 0 if the display has none. */
int device_get_level(const struct device *device, unsigned long request)
{
	struct textlcd_level level = {};

	ioctl(device->fd, request, &level);

	return (level.value * LCDD_FULL + TEXTLCD_LEVEL_MAX / 2) / TEXTLCD_LEVEL_MAX;
}

/* No failure needs handling: the output is not wired, or the driver keeps the level for later. */
void device_set_level(const struct device *device, unsigned long request, int promille)
{
	struct textlcd_level level = {
		.value = (promille * TEXTLCD_LEVEL_MAX + LCDD_FULL / 2) / LCDD_FULL,
	};

	ioctl(device->fd, request, &level);
}

bool device_light_times_out(const struct device *device)
{
	return atoi(read_attribute(device, "backlight_timeout_ms"));
}
