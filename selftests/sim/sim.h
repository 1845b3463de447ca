/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character display module, simulated at its pins.
 *
 * This shares no code or constant with the driver, or both could be wrong
 * together. It builds into a kernel module and into programs. The state has no
 * pointers, so that a program can read it whole from debugfs.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/types.h>

#ifdef __KERNEL__
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#else
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#endif

/* Pins 0 to 7 are DB0 to DB7. */
enum sim_pin { SIM_RS = 8, SIM_RW, SIM_E1, SIM_E2, SIM_LIGHT, SIM_PINS };

/* An ST7032 or ST7036 has no data pins to wire, so its reset takes the place of one. */
#define SIM_RESET	0

#define SIM_PIN(pin)	(1U << (pin))
#define SIM_DATA_PINS	0xffU

/* The ways in which a host can break the data sheet. */
enum sim_breach {
	SIM_E_CYCLE,
	SIM_E_WIDTH,
	SIM_E_LOW,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_EARLY_SAMPLE,
	SIM_CLASH,
	SIM_WHILE_BUSY,
	SIM_BEFORE_POWER,
	SIM_STALE_READ,
	SIM_NO_SUCH_CELL,
	SIM_SHORT_RESET,
	SIM_FORBIDDEN,
	SIM_BOOSTER,
	SIM_OVERDRIVE,
	SIM_SPI_TIMING,
	SIM_BREACHES
};

/* Bus timing in ns: all minimums, but for read_delay. */
struct sim_edges {
	__u32 cycle, width, address_setup, address_hold, data_setup, data_hold, read_delay;
	__u32 low;
};

/* What kind of module this is. The first three times hold at sheet_khz. */
struct sim_profile {
	char name[16];
	struct sim_edges edges;
	__u32 instruction_us, data_us, clear_us, sheet_khz;
	__u32 power_up_ms;
	__u32 ws0010;
	__u32 sitronix;		/* 7032, 7036 or 0 */
	__u32 unused;
};

/* One controller. */
struct sim_chip {
	__u64 busy_until, began_at, rose_at, fell_at, follower_at;
	__u8 ddram[80];
	__u8 cgram[64];
	__u8 counter, counter_before, in_cgram, read_valid;
	__u8 shift, increment, shift_on_write;
	__u8 display, cursor, blink;
	__u8 eight_bit, two_lines, tall;
	__u8 second_nibble, held, answer;
	__u8 function_sets;
	__u8 font_table, graphic, dark, zeros;	/* WS0010 */
	__u8 table, bias, booster, follower, gain, contrast, thirds;	/* ST7032 and ST7036 */
	__u8 deaf, wrote;
	__u8 has_run;				/* something other than a function set */
};

struct sim_pwm {
	__u64 period, duty;
	__u32 enabled, inverted;
};

/* The chips that can stand between an I2C bus and the module. */
enum sim_i2c_kind { SIM_PCF8574, SIM_MCP23008, SIM_MCP23017, SIM_PCA9555, SIM_AIP31068, SIM_KINDS };

#define SIM_EXPANDER_LINES	16
/* For a line of an expander that goes to no pin of the module. */
#define SIM_NO_PIN		SIM_PINS

/* The module's end of an I2C bus. The first line and the second are commands of the same names. */
struct sim_i2c {
	__u32 kind, address, colour_address, bystander, max_length, nak_byte, keys, loaded;
	__u32 cut_length, only_eio;
	__u32 present;			/* there is an I2C chip at all */
	__u32 unplugged;
	__u32 outputs, levels;		/* the expander's lines that it drives, and how */
	__u8 pin[SIM_EXPANDER_LINES];	/* where each of its lines goes */
	__u8 regs[24], pointer;
	__u8 colour_regs[13], colour_pointer;	/* of a PCA9633 */
	__u8 colour[4];			/* how bright its channels are, from 0 to 255 */
	__u8 unused;
};

#define SIM_SN3218_ADDRESS	0x54
#define SIM_SN3218_CHANNELS	18

/* Every simulated I2C bus has one of these. */
struct sim_sn3218 {
	__u8 regs[22];
	__u8 level[SIM_SN3218_CHANNELS];
};

/* A spell during which something is not as it was at the last "zero" command. */
struct sim_upset {
	__u64 since;			/* 0 if there is none now */
	__u64 longest_ns, total_ns;
};

/* Since the last "reset" or "zero" command. */
struct sim_counts {
	__u32 breach[SIM_BREACHES];
	__u32 strobes;
	__u32 instructions, data;	/* bytes written */
	__u32 clears, display_offs, rw_rises;
	__u32 changes;			/* of anything that a viewer could see */
	__u32 cursor_moves;		/* while it was drawn */
	__u32 light_changes;
	__u32 cursor_jumps;		/* it was drawn in another place than before */
	__u32 transfers;		/* I2C messages to the module's chip */
	__u32 longest_message;		/* in bytes */
	__u32 i2c_reads;
	__u32 bystander_bytes;		/* written to or read from it */
	__u32 unsafe_buffers;		/* messages that DMA could not have carried */
	__u32 darkenings;		/* the PCA9633's channels have all gone dark */
	__u64 longest_transfer_ns;
	struct sim_upset cursor, shift;	/* of the first controller */
};

struct sim {
	struct sim_profile profile;
	struct sim_chip chip[2];
	struct sim_pwm pwm[2];
	struct sim_i2c i2c;
	struct sim_sn3218 sn3218;
	struct sim_counts count;
	struct sim_chip at_zero;	/* the first controller at the last "zero" command */
	__u64 powered_at, address_at, data_at;

	/* The commands of the same names. */
	__u32 khz, columns, rows, split;
	__u32 clear_us, keeps_address, early_flag_us, stuck_busy;
	__u32 invert, stuck_low, stuck_high, loose, shorted, swapped, floating;
	__u32 false_strobe, lose_strobe, fail_io, fail_call, report;
	__u32 powered, dip_at_resume, fail_pwm, link_wake_ns, link_pace_ns, link_dozes;
	__u32 job_us, strict_lines, font_table, supply_mv, slots, bit_banged, unbinds;

	__u32 cursor_was;	/* the address at which the cursor was last drawn */
	__u32 driven;	/* the pins that the host drives */
	__u32 sent;	/* their levels at the host's end of the wires */
	__u32 pins;	/* their levels at the module, pull-ups included */
};

/* module.c: all times are in ns. */
void sim_power(struct sim *sim, __u64 now, bool on);
void sim_drive(struct sim *sim, __u64 now, __u32 driven, __u32 levels);
__u32 sim_sample(struct sim *sim, __u64 now);
void sim_false_strobe(struct sim *sim, __u64 now, int chip);
bool sim_io_fails(struct sim *sim);
bool sim_is_due(__u32 *countdown);

/* chip.c */
void sim_chip_power_on(struct sim_chip *chip, const struct sim_profile *profile, __u64 now);
void sim_chip_instruction(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte);
void sim_chip_write(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs, __u8 lines);
__u8 sim_chip_answer(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs);
void sim_chip_end_read(struct sim *sim, struct sim_chip *chip, __u64 now, bool rs);
int sim_chip_cell(const struct sim_chip *chip, int address);

/* second_table.c */
void sim_sitronix_function_set(struct sim *sim, struct sim_chip *chip, __u8 byte);
bool sim_sitronix_instruction(struct sim *sim, struct sim_chip *chip, __u64 now, __u8 byte);
bool sim_sitronix_is_dark(const struct sim *sim);
unsigned int sim_drive_mv(const struct sim *sim);

/* expander.c and aip31068.c: @index counts the bytes of one I2C message. */
void sim_expander_power_on(struct sim *sim, __u64 now);
void sim_expander_write(struct sim *sim, __u64 now, unsigned int index, __u8 byte);
__u8 sim_expander_read(struct sim *sim, __u64 now);
void sim_serial_byte(struct sim *sim, __u64 now, bool rs, __u8 byte);
void sim_aip31068_write(struct sim *sim, __u64 now, unsigned int index, __u8 byte);
void sim_colour_power_on(struct sim *sim);
void sim_colour_write(struct sim *sim, unsigned int index, __u8 byte);
__u8 sim_colour_read(struct sim *sim);

/* sn3218.c */
void sim_sn3218_write(struct sim_sn3218 *chip, __u8 reg, __u8 byte);

/* command.c */
int sim_command(struct sim *sim, __u64 now, const char *line);

/* glass.c */
#define SIM_DARK	(-1)
#define SIM_GLYPH_ROWS	11
#define SIM_TEXT_SIZE	4096

int sim_code_at(const struct sim *sim, int row, int column);
bool sim_cursor_at(const struct sim *sim, int row, int column);
int sim_glyph_at(const struct sim *sim, int row, int column, __u8 *rows);
char *sim_text(const struct sim *sim, char *text, bool dots);
unsigned int sim_breaches(const struct sim *sim);
extern const char *const sim_breach_names[SIM_BREACHES];

#endif
