/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * ioctl interface of /dev/lcdN, the textlcd driver's character displays.
 *
 * Every request that takes a structure the kernel reads wants its reserved
 * fields zero; begin with "= { 0 }". All structures are the same for 32-bit
 * and 64-bit programs. TIOCGWINSZ also works.
 *
 * A change returns once the glass shows it, or at once with O_NONBLOCK.
 *
 * EINVAL      a bad value; nothing was changed
 * EBADF       a change through a descriptor that is not open for writing
 * EOPNOTSUPP  the display is not wired for this
 * EIO         the module does not answer; a change is kept, and shown later
 * ENOSPC      the display has TEXTLCD_LAYERS_MAX layers already
 * ENODEV      the display was unbound
 * ENOTTY      no such request
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define TEXTLCD_CELLS		80	/* in one controller, hidden ones too */
#define TEXTLCD_SLOTS		8	/* glyphs; their codes are 0-7 */
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11
#define TEXTLCD_LEVEL_MAX	255	/* backlight and contrast */
#define TEXTLCD_LAYERS_MAX	64	/* on one display */
#define TEXTLCD_PRIORITY_MAX	9	/* of a layer */

/* In text, the character TEXTLCD_CODE_BASE + n is the controller's code n. */
#define TEXTLCD_CODE_BASE	0xf000

/* pread() at this offset gives the text beneath the layers, as it was written. */
#define TEXTLCD_BENEATH		0x10000

/* textlcd_info.abilities */
#define TEXTLCD_CAN_READ	0x01	/* the controller can be read */
#define TEXTLCD_HAS_BACKLIGHT	0x02
#define TEXTLCD_CAN_DIM		0x04	/* the backlight is more than on or off */
#define TEXTLCD_HAS_CONTRAST	0x08
#define TEXTLCD_IS_SPLIT	0x10	/* one row, in halves at 0x00 and 0x40 */
#define TEXTLCD_IS_OLED		0x20
#define TEXTLCD_HAS_SIX_SLOTS	0x40	/* the glass has only the glyph slots 0-5 */
#define TEXTLCD_HAS_NO_SLOTS	0x80
#define TEXTLCD_HAS_COLOR	0x100	/* the backlight has red, green and blue */

/* textlcd_info.rom */
#define TEXTLCD_ROM_A00		0	/* Japanese */
#define TEXTLCD_ROM_A02		1	/* European */
#define TEXTLCD_ROM_ST0B	2	/* the ST7066U's 0B: western European and Greek */
#define TEXTLCD_ROM_CYRILLIC	3	/* English and Russian, from Winstar and MELT */
#define TEXTLCD_ROM_ST7032	4	/* the ST7032's and ST7036's: western European and kana */

/**
 * struct textlcd_info - what the display is
 * @columns: visible characters in a row
 * @rows: visible rows
 * @controllers: 1, or 2 if the lower two rows have a controller of their own
 * @bus_width: 4 or 8 data lines
 * @abilities: TEXTLCD_CAN_*, TEXTLCD_HAS_* and TEXTLCD_IS_* bits
 * @rom: the TEXTLCD_ROM_* that text is translated for
 * @reserved: zero
 */
struct textlcd_info {
	__u32 columns;
	__u32 rows;
	__u32 controllers;
	__u32 bus_width;
	__u32 abilities;
	__u32 rom;
	__u32 reserved[10];
};

/**
 * struct textlcd_cursor - a position, counted from 0 on the unshifted display
 * @column: less than textlcd_info.columns
 * @row: less than textlcd_info.rows
 * @reserved: zero
 */
struct textlcd_cursor {
	__u32 column;
	__u32 row;
	__u32 reserved[2];
};

/* textlcd_mode.flags for TEXTLCD_GET_DISPLAY and TEXTLCD_SET_DISPLAY */
#define TEXTLCD_DISPLAY_BLINK	0x01	/* the cursor's cell blinks */
#define TEXTLCD_DISPLAY_CURSOR	0x02	/* the cursor's cell is underlined */
#define TEXTLCD_DISPLAY_ON	0x04

/* textlcd_mode.flags for TEXTLCD_GET_ENTRY and TEXTLCD_SET_ENTRY */
#define TEXTLCD_ENTRY_SHIFT	0x01	/* the text moves, not the cursor */
#define TEXTLCD_ENTRY_LEFTWARD	0x02	/* write from right to left */

/* textlcd_mode.flags for TEXTLCD_GET_FUNCTION and TEXTLCD_SET_FUNCTION */
#define TEXTLCD_FUNCTION_TALL_FONT	0x04	/* counts only with one line */
#define TEXTLCD_FUNCTION_TWO_LINES	0x08	/* two lines of 40, not one of 80 */

/**
 * struct textlcd_mode - one group of the controller's switches
 * @flags: TEXTLCD_DISPLAY_*, TEXTLCD_ENTRY_* or TEXTLCD_FUNCTION_* bits
 * @reserved: zero
 */
struct textlcd_mode {
	__u32 flags;
	__u32 reserved[3];
};

/**
 * struct textlcd_shift - a move of the cursor, or of all the text
 * @cells: how far to the right, from -TEXTLCD_CELLS to TEXTLCD_CELLS. The
 *	cursor stops at the ends of its row; the text goes round.
 * @reserved: zero
 */
struct textlcd_shift {
	__s32 cells;
	__u32 reserved[3];
};

/* textlcd_glyph.flags and textlcd_cells.flags: ask the module, not the driver */
#define TEXTLCD_FROM_CONTROLLER	0x01

/**
 * struct textlcd_glyph - a character of the user's own
 * @slot: 0-7, which is also its code. The tall font has only the even slots.
 * @controller: which one to read; 0 to define or release, which act on all
 * @flags: TEXTLCD_FROM_CONTROLLER to read from the module; else 0
 * @defined: set by TEXTLCD_GET_GLYPH: 1 if the user has defined the glyph, else
 *	0. Pass 0 or 1; it is ignored.
 * @rows: from the top, five dots each with 0x10 on the left. Those past
 *	TEXTLCD_GLYPH_ROWS (TEXTLCD_TALL_GLYPH_ROWS with the tall font) are 0.
 * @reserved: zero
 *
 * While no cell has a glyph's code, the driver's font may borrow its slot. The
 * glyph stays defined, and only TEXTLCD_FROM_CONTROLLER shows the difference.
 */
struct textlcd_glyph {
	__u32 slot;
	__u32 controller;
	__u32 flags;
	__u32 defined;
	__u8 rows[16];
	__u32 reserved[4];
};

/**
 * struct textlcd_cells - a run of a controller's display RAM
 * @controller: less than textlcd_info.controllers
 * @address: of the first cell: 0x00-0x27 or 0x40-0x67 with two lines, where a
 *	run goes on from 0x27 to 0x40; 0x00-0x4f with one line
 * @count: at least 1, and not past the last cell
 * @flags: TEXTLCD_FROM_CONTROLLER to read from the module; else 0
 * @codes: the controller's character codes, untranslated
 * @reserved: zero
 */
struct textlcd_cells {
	__u32 controller;
	__u32 address;
	__u32 count;
	__u32 flags;
	__u8 codes[TEXTLCD_CELLS];
	__u32 reserved[4];
};

/**
 * struct textlcd_status - the status register, read from the module
 * @controller: which one to read
 * @busy: returns the busy flag; 1 means that the controller is stuck
 * @address: returns the address counter, which is at the cursor if that is
 *	on this controller
 * @reserved: zero
 */
struct textlcd_status {
	__u32 controller;
	__u32 busy;
	__u32 address;
	__u32 reserved[5];
};

/**
 * struct textlcd_level - backlight or contrast
 * @value: 0 to TEXTLCD_LEVEL_MAX; higher is brighter, or darker text
 * @reserved: zero
 */
struct textlcd_level {
	__u32 value;
	__u32 reserved[3];
};

/**
 * struct textlcd_color - the colour of the backlight at its full level
 * @red: 0 to TEXTLCD_LEVEL_MAX
 * @green: likewise
 * @blue: likewise
 * @reserved: zero
 */
struct textlcd_color {
	__u32 red;
	__u32 green;
	__u32 blue;
	__u32 reserved[5];
};

/**
 * struct textlcd_layer - an opaque rectangle over the screen, which belongs to one open file
 * @column: of its left edge on the glass
 * @row: of its top edge
 * @columns: its width; 0 reaches the edge of the glass
 * @rows: its height; 0 reaches the edge of the glass
 * @priority: 0 to TEXTLCD_PRIORITY_MAX. A higher one is on top, and among equals the newer.
 * @reserved: zero
 *
 * While a file has a layer, its text, its requests for the cursor, TEXTLCD_CLEAR,
 * TEXTLCD_HOME and TIOCGWINSZ go to that layer.
 */
struct textlcd_layer {
	__u32 column;
	__u32 row;
	__u32 columns;
	__u32 rows;
	__u32 priority;
	__u32 reserved[3];
};

#define TEXTLCD_IOCTL		0xd7

#define TEXTLCD_GET_INFO	_IOR(TEXTLCD_IOCTL, 0x00, struct textlcd_info)
/* Blank every cell, go home, and write from left to right. */
#define TEXTLCD_CLEAR		_IO(TEXTLCD_IOCTL, 0x01)
/* Put the cursor at the top left, and undo any shift of the display. */
#define TEXTLCD_HOME		_IO(TEXTLCD_IOCTL, 0x02)
/* Start the controller afresh and paint the screen, which stays as it is. */
#define TEXTLCD_REINIT		_IO(TEXTLCD_IOCTL, 0x03)
#define TEXTLCD_GET_CURSOR	_IOR(TEXTLCD_IOCTL, 0x04, struct textlcd_cursor)
#define TEXTLCD_SET_CURSOR	_IOW(TEXTLCD_IOCTL, 0x05, struct textlcd_cursor)
#define TEXTLCD_GET_DISPLAY	_IOR(TEXTLCD_IOCTL, 0x06, struct textlcd_mode)
#define TEXTLCD_SET_DISPLAY	_IOW(TEXTLCD_IOCTL, 0x07, struct textlcd_mode)
#define TEXTLCD_GET_ENTRY	_IOR(TEXTLCD_IOCTL, 0x08, struct textlcd_mode)
#define TEXTLCD_SET_ENTRY	_IOW(TEXTLCD_IOCTL, 0x09, struct textlcd_mode)
#define TEXTLCD_GET_FUNCTION	_IOR(TEXTLCD_IOCTL, 0x0a, struct textlcd_mode)
#define TEXTLCD_SET_FUNCTION	_IOW(TEXTLCD_IOCTL, 0x0b, struct textlcd_mode)
#define TEXTLCD_SHIFT_CURSOR	_IOW(TEXTLCD_IOCTL, 0x0c, struct textlcd_shift)
#define TEXTLCD_SHIFT_DISPLAY	_IOW(TEXTLCD_IOCTL, 0x0d, struct textlcd_shift)
#define TEXTLCD_GET_GLYPH	_IOWR(TEXTLCD_IOCTL, 0x0e, struct textlcd_glyph)
#define TEXTLCD_DEFINE_GLYPH	_IOW(TEXTLCD_IOCTL, 0x0f, struct textlcd_glyph)
/* The glyph is no longer defined. Cells that have its code go on showing it. */
#define TEXTLCD_RELEASE_GLYPH	_IOW(TEXTLCD_IOCTL, 0x10, struct textlcd_glyph)
#define TEXTLCD_READ_CELLS	_IOWR(TEXTLCD_IOCTL, 0x11, struct textlcd_cells)
/* The cursor stays where it is. */
#define TEXTLCD_WRITE_CELLS	_IOW(TEXTLCD_IOCTL, 0x12, struct textlcd_cells)
#define TEXTLCD_GET_STATUS	_IOWR(TEXTLCD_IOCTL, 0x13, struct textlcd_status)
#define TEXTLCD_GET_BACKLIGHT	_IOR(TEXTLCD_IOCTL, 0x14, struct textlcd_level)
#define TEXTLCD_SET_BACKLIGHT	_IOW(TEXTLCD_IOCTL, 0x15, struct textlcd_level)
#define TEXTLCD_GET_CONTRAST	_IOR(TEXTLCD_IOCTL, 0x16, struct textlcd_level)
#define TEXTLCD_SET_CONTRAST	_IOW(TEXTLCD_IOCTL, 0x17, struct textlcd_level)
#define TEXTLCD_GET_COLOR	_IOR(TEXTLCD_IOCTL, 0x18, struct textlcd_color)
/* A light that is off stays off. */
#define TEXTLCD_SET_COLOR	_IOW(TEXTLCD_IOCTL, 0x19, struct textlcd_color)
/* All zeroes if this file has no layer. */
#define TEXTLCD_GET_LAYER	_IOR(TEXTLCD_IOCTL, 0x1a, struct textlcd_layer)
/* Give this file a blank layer, or move and blank its layer. It must lie within the glass. */
#define TEXTLCD_SET_LAYER	_IOW(TEXTLCD_IOCTL, 0x1b, struct textlcd_layer)
/* Closing the file does this too. */
#define TEXTLCD_REMOVE_LAYER	_IO(TEXTLCD_IOCTL, 0x1c)

#endif /* _UAPI_LINUX_TEXTLCD_H */
