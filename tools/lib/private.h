/* SPDX-License-Identifier: GPL-2.0-only */
/* The inside of the library: handles, devices and models. lcdctl and the plug-in see it too. */
#ifndef PRIVATE_H
#define PRIVATE_H

#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/stat.h>

#include "text/request.h"
#include "text/terminal.h"

/* All else is compiled with hidden visibility. */
#ifdef SHARED_LIBRARY
#pragma GCC visibility push(default)
#include "textlcd.h"
#pragma GCC visibility pop
#else
#include "textlcd.h"
#endif

#define CLASS		"/sys/class/textlcd"

/* Flags of textlcd_open() for lcdctl, which also inspects displays that it cannot draw on. */
#define OPEN_READ_ONLY		0x100
#define OPEN_ANY_DIALECT	0x200

/* More than the value of any attribute that is read here. */
#define ATTRIBUTE_SIZE	32

/**
 * struct model - a display in memory, which runs the driver's own code
 * @screen: its text
 * @info: what it is
 * @users: how many devices share it
 * @level: the light's last level that was not 0
 * @dark: the light is off
 * @contrast: its level
 * @color: the light's colour
 * @changed: which of those have been set
 *
 * It is either a simulated display, or the record of what one handle has sent to a real one.
 */
struct model {
	struct textlcd_screen screen;
	struct textlcd_info info;
	int users;
	struct textlcd_level level;
	bool dark;
	struct textlcd_level contrast;
	struct textlcd_color color;
	struct { bool level, dark, contrast, color; } changed;
};

/**
 * struct marquee_clock - when textlcd_scroll() began with a text
 * @hash: of the text
 * @start_ms: the time
 */
struct marquee_clock {
	u64 hash;
	int64_t start_ms;
};

/**
 * struct device - one open file of a display, or what stands for one on a simulated display
 * @next: in the list of all devices
 * @flags: those of textlcd_open()
 * @simulated: the model is all there is
 * @model: the model, which like the next four is under lock_models()
 * @term: this file's state in the model
 * @layer: its layer there
 * @clocks: for each cell where a marquee may start
 * @moved_cursor: the cursor is where this file has last left it
 * @io_lock: protects the rest. It is held while the driver paints, and before lock_models().
 * @process: the one that has drawn what the model holds
 * @path: of the node
 * @hardware: the display's parent in sysfs, which outlasts a rebind; NULL without sysfs
 * @fd: the node, or -1
 * @node: what fstat() said of it
 * @mark: what F_SETSIG has stored in the open file, to tell it from others of that node
 * @old_driver: the loaded driver has no layers and no pictures
 * @trouble: -ENODEV while the display is unbound, -EIO while the module fails, or 0
 */
struct device {
	struct device *next;
	unsigned int flags;
	bool simulated;
	struct model *model;
	struct textlcd_terminal term;
	struct textlcd_overlay layer;
	struct marquee_clock clocks[TEXTLCD_MAX_CELLS];
	bool moved_cursor;

	pthread_mutex_t io_lock;
	pid_t process;
	char path[PATH_MAX];
	char *hardware;
	int fd;
	struct stat node;
	int mark;
	bool old_driver;
	int trouble;
};

/**
 * struct textlcd - a handle
 * @device: where it draws. A frame borrows its parent's.
 * @parent: for a frame, the handle that it was begun on; otherwise NULL
 * @stream: takes a frame's bytes
 * @bytes: has them once @stream is closed
 * @size: how many there are
 * @cleared: the frame blanks the screen
 */
struct textlcd {
	struct device *device;
	struct textlcd *parent;
	FILE *stream;
	char *bytes;
	size_t size;
	bool cleared;
};

/* errors.c and advice.c: these set errno and textlcd_error(), and return -1. */
int fail(int error, const char *format, ...) __attribute__((format(printf, 2, 3)));
int explain(const struct device *device, int error);
int explain_no_display(const char *path);

/* find.c */
void find_path(const char *name, char path[PATH_MAX]);
bool find_hardware(const char *hardware, char path[PATH_MAX]);
bool list_displays(char *list, size_t size);
char *hardware_of(dev_t node);
const char *read_attribute(const struct device *device, const char *name,
			   char value[ATTRIBUTE_SIZE]);

/* node.c: these return 0 or a negative errno. */
int open_node(struct device *device, const char *path, struct textlcd_info *info);
int write_node(struct device *device, const char *bytes, size_t size);
int reach_node(struct device *device);
void close_node(struct device *device);

/* device.c */
extern struct device *all_devices;

void lock_models(void);
void unlock_models(void);
struct device *device_open(const char *name, unsigned int flags);
struct device *device_open_again(struct device *device);
void device_close(struct device *device);
int device_write(struct device *device, const char *bytes, size_t size);
int device_read(struct device *device, char text[TEXTLCD_READ_SIZE], bool beneath);

/* model.c: the caller holds lock_models(). The last two return 0 or a negative errno. */
int describe_simulation(const char *name, struct textlcd_info *info);
void start_model(struct device *device, const struct textlcd_info *info);
int write_model(struct device *device, const char *bytes, size_t size);
int ask_model(struct device *device, unsigned long number, void *argument);

/* redraw.c: the caller holds the device's I/O lock. */
void follow_cursor(struct device *device);
void forget_replaced_text(struct device *device);
void forget_text(struct device *device);
int redraw(struct device *device, const struct textlcd_info *info);

/* handle.c */
int send_text(struct textlcd *lcd, const char *bytes, size_t size);

/* picture.c */
void put_picture(FILE *stream, u64 dots);
bool has_pictures(const char *bytes, size_t size);
void spell_pictures(FILE *stream, const char *bytes, size_t size);

/* light.c */
int parse_color(const char *text, struct textlcd_color *color);

/* show.c */
int show_screen(FILE *stream, struct textlcd *lcd);
void show_simulations(void);

#endif
