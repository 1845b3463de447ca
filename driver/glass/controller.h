/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller: its instructions and its address counter. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus/bus.h"
#include "image.h"
#include "model.h"

/* The wait after power-on: HD44780U datasheet, Figure 23; ST7032 datasheet, p. 33. */
#define TEXTLCD_POWER_UP_MS	40

/**
 * struct textlcd_controller - an HD44780 or one of its kin
 * @bus: the way to it. Errors collect there: -ETIMEDOUT for a busy flag that
 *	stays set, -EPROTO for an address counter that is not where it should be.
 * @chip: its number on the bus
 * @part: what kind of controller it is
 * @cells: how many it has. A write to any other is dropped.
 * @lag_ns: how long after the busy flag has cleared the address counter can move
 * @settings: the ROM and contrast to send to a model that has such settings
 * @function: TEXTLCD_FUNCTION_* bits as last set
 * @switches: TEXTLCD_DISPLAY_* bits as last set
 * @address: where the address counter is, as the instruction that would put it
 *	there; 0 if that is not known
 * @lagging: the last byte was data, so the address counter may not have moved yet
 * @unchecked: bytes since the address counter was last compared with @address
 * @not_before: when its supply will have been up for long enough
 * @bytes: instructions and data sent so far
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	unsigned int chip;
	struct textlcd_part part;
	unsigned int cells;
	u32 lag_ns;

	struct textlcd_settings settings;
	u8 function;
	u8 switches;
	u8 address;
	bool lagging;
	unsigned int unchecked;
	u64 not_before;
	u64 bytes;
};

static inline u8 textlcd_cell_address(const struct textlcd_controller *ctl, unsigned int cell)
{
	return HD_DDRAM | hd_cell_address(ctl->function, cell);
}

/*
 * All but the first two sleep. An @address is HD_DDRAM or HD_CGRAM plus an offset.
 *
 * The cursor is drawn at the address counter. So functions that move the counter to reach
 * the RAM switch the cursor off first, and textlcd_controller_restore_cursor() brings it back.
 */
void textlcd_controller_init(struct textlcd_controller *ctl, struct textlcd_bus *bus,
			     unsigned int chip, const struct textlcd_part *part);
void textlcd_controller_powered(struct textlcd_controller *ctl);
void textlcd_controller_restart(struct textlcd_controller *ctl, u8 function, bool cold);
void textlcd_controller_send_settings(struct textlcd_controller *ctl);
void textlcd_controller_home(struct textlcd_controller *ctl);
void textlcd_controller_shift(struct textlcd_controller *ctl, unsigned int from, unsigned int to);
void textlcd_controller_switch(struct textlcd_controller *ctl, u8 switches);
void textlcd_controller_seek(struct textlcd_controller *ctl, u8 address);
void textlcd_controller_write(struct textlcd_controller *ctl, u8 address, u8 byte);
void textlcd_controller_read(struct textlcd_controller *ctl, u8 address, u8 *bytes,
			     unsigned int count);
void textlcd_controller_seek_test_address(struct textlcd_controller *ctl);
void textlcd_controller_restore_cursor(struct textlcd_controller *ctl,
				       const struct textlcd_image *image);
void textlcd_controller_finish(struct textlcd_controller *ctl);

#endif
