/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of lcdwire that are for modules on an I2C bus. */
#ifndef LCDWIRE_I2C_H
#define LCDWIRE_I2C_H

#include <limits.h>

#include "lcdwire.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define CLIENT		I2C_DEVICES "/%d-%04x"
#define TREE		"/sys/firmware/devicetree/base"
#define ADDRESSES	0x80

/* An ST7032 answers at an AiP31068's address, and neither can be read. */
#define SITRONIX_ADVICE \
	"  An ST7032 has the same address. Its thin glass carries the chip, with no black\n" \
	"  blob on a board, and stays blank until you load the overlay textlcd-st7032."

/**
 * struct client - a chip that the device tree or new_device has named to the kernel
 * @name: its compatible string without the vendor, or the name given to new_device
 * @driver: the driver that holds it, or ""
 * @gpiochip: the GPIO chip that this driver makes of it, or ""
 * @in_tree: it is from the device tree
 */
struct client {
	char name[NAME_MAX + 1], driver[NAME_MAX + 1], gpiochip[NAME_MAX + 1];
	bool in_tree;
};

/* sysfs.c: a function that returns a bus gives NOT_GIVEN if there is none. */
const char *path_to(const char *format, ...) __attribute__((format(printf, 1, 2)));
size_t read_file(const char *path, char *bytes, size_t size);
bool is_raspberry_pi(void);
int next_bus(int after);
int header_bus(void);
int bus_at_path(const char *path);
bool needs_i2c0(const char *path);
const char *path_of_bus(int bus);
const char *name_of_bus(int bus);
bool find_client(int bus, unsigned int address, struct client *client);
bool expander_has_display(int bus, unsigned int address);

/* smbus.c: one chip at a time. Any failure but those of a probe ends the program. */
enum answer { SILENT, ANSWERS, HELD, CANNOT_TELL };

enum answer smbus_probe(int bus, unsigned int address);
enum answer smbus_probe_held(int bus, unsigned int address);
void smbus_close(void);
void smbus_send(u8 byte);
u8 smbus_receive(void);
void smbus_write(u8 command, u8 byte);
u8 smbus_read(u8 command);

/* chips.c: for the chip that was probed last. */
extern const struct port expander_port;
struct textlcd_bus *start_aip31068_bus(void);

/* find.c */
bool take_chip(struct wiring *wiring, int bus, unsigned int address);
bool is_worth_a_probe(const struct wiring *wiring, unsigned int address);
int named_bus(const struct wiring *wiring);
int obvious_bus(void);
void open_i2c(struct wiring *wiring);

#endif
