/* SPDX-License-Identifier: GPL-2.0-only */
/* The plug-in's /dev/lcdN. */
#ifndef DEVICE_H
#define DEVICE_H

#include <limits.h>

#include "canvas.h"

/**
 * struct device - a display, which may be unbound and come back
 * @path: of its node
 * @fd: the open node, or -1 while it is gone
 * @info: what the driver says of it
 * @fresh: no frame has been sent since it was opened
 */
struct device {
	char path[PATH_MAX];
	int fd;
	struct textlcd_info info;
	bool fresh;
};

int device_open(struct device *device, const char *path);
bool device_came_back(struct device *device);
void device_close(struct device *device);

void device_show(struct device *device, const struct canvas *canvas);
int device_get_level(const struct device *device, unsigned long request);
void device_set_level(const struct device *device, unsigned long request, int promille);
bool device_light_times_out(const struct device *device);

#endif
