/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdwire --setup: from a wired module to a display that is there at every boot. */
#ifndef SETUP_H
#define SETUP_H

#include "i2c.h"

/* Takes a printf format as its first argument. */
#define PRINTS	__attribute__((format(printf, 1, 2)))

/**
 * struct place - where a display is wired, which tells it from another display
 * @address: on I2C, or NOT_GIVEN for the header
 * @bus: the number of that bus
 * @pins: on the header, a bit for each of its pins
 * @second: it has the parameter of that name
 */
struct place {
	long address;
	int bus;
	u64 pins;
	bool second;
};

/* dialogue.c */
extern bool unattended;

void begin_dialogue(bool yes);
void stop_if_interrupted(void);
const char *ask(const char *format, ...) PRINTS;
bool confirm(bool usual, const char *question);
int choose(const char *question, const char *const *answers, int count);

/* changes.c: the commands are lines of shell. A string from text_of() is never freed. */
char *text_of(const char *format, ...) PRINTS;
bool run(const char *format, ...) PRINTS;
bool change(const char *command, const char *reverse);
void undo_last_change(void);
void undo_changes(void);
void keep_changes(void);
bool replace_file(const char *path, const char *bytes, bool with_copy);
char *read_text(const char *path);

/* search.c: @superseded is a display that does not answer and is to go, if it has an address. */
extern struct place superseded;

bool switch_i2c_on(bool header);
enum board find_chip(struct wiring *wiring, int only, bool named);
void ask_about_silent(const struct wiring *wiring);

/* module.c */
void find_module(struct wiring *wiring, const char *parameters, bool backpack, int bus,
		 const char *chip);

/* looks.c */
void ask_about_glass(struct wiring *wiring);

/* driver.c */
bool is_display_chip(int bus, unsigned int address);
void release_module(const struct wiring *wiring);
void release_superseded(void);
bool start_overlay(const struct wiring *wiring, const char *lines);
bool start_new_device(const struct wiring *wiring, const char *name);

/* overlay_line.c */
u64 pin_bit(long pin);
struct place place_of(const struct wiring *wiring);
bool is_for_same_display(const char *overlay_and_parameters, struct place place);
bool is_overlay_parameter(const char *word);

/* config.c */

/**
 * struct config_edit - a change to a file that has been planned
 * @path: the file
 * @bytes: its new contents
 * @replaced: the old lines that go, or NULL
 */
struct config_edit {
	char *path, *bytes, *replaced;
};

const char *config_path(void);
struct config_edit plan_config(const char *lines, struct place place);

/* elsewhere.c */
#define RULES	"/etc/udev/rules.d/70-textlcd.rules"

struct config_edit plan_rules(const struct wiring *wiring, const char *name, char **lines);
void print_node(const struct wiring *wiring);

#endif
