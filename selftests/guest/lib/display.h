/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display under test: a node of trees/tests.dts, bound on a fresh simulated
 * module. A helper that returns nothing ends the test if it fails.
 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/textlcd.h>

#include "kselftest.h"
#include "sim.h"

#define MS	1000000ULL

struct display {
	const char *node;
	const char *simulator;
	char name[16];		/* lcdN */
	int fd;			/* open for reading and writing */
	struct sim sim;		/* as at the last look() */
	char text[SIM_TEXT_SIZE];
};

/* Files. The first returns 0 or an errno; the second, a static string or NULL. */
__printf(2, 3) int put_file(const char *value, const char *path, ...);
__printf(1, 2) const char *get_file(const char *path, ...);

/* Nodes. start() is unbind_all(), plug() and attach(). */
const char *driver_of(const char *node);
const char *device_of(const char *node);
void unbind_all(void);
void plug(struct display *lcd, const char *node, const char *profile);
int bind_node(const char *node);
void unbind_node(const char *node);
void attach(struct display *lcd);
void start(struct display *lcd, const char *node);
void load_module(const char *name, const char *parameters);
void load_driver(const char *parameters);

/* The simulator. */
__printf(2, 3) void command(struct display *lcd, const char *format, ...);
const struct sim *look(struct display *lcd);
const char *glass(struct display *lcd);
const char *dots(struct display *lcd);
unsigned int bytes_sent(struct display *lcd);
bool light_is_on(struct display *lcd);
unsigned int report_breaches(struct display *lcd);

/* The driver. after() writes @text, and returns the glass. */
int open_device(const struct display *lcd, int flags);
void put(struct display *lcd, const char *text);
const char *after(struct display *lcd, const char *text);
int set_attribute(const struct display *lcd, const char *name, const char *value);
const char *attribute(const struct display *lcd, const char *name);
unsigned long counter(const struct display *lcd, const char *name);

/* The errno of a call that has returned @result, or 0. */
int error_of(long result);

/* The kernel's log since the last call. */
const char *new_log(void);
unsigned int occurrences(const char *text, const char *word);

__u64 now_ns(void);
void sleep_ms(unsigned int ms);

#endif
