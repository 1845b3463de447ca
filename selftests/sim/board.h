/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated module in the kernel, and the hardware that leads to it. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "sim.h"

/**
 * struct sim_board - one "textlcd,simulator" node
 * @lock: protects the rest
 * @sim: the module
 * @outputs: the pins that GPIO lines drive
 * @levels: their levels
 * @reached_at: when the last access to a GPIO line got through, or will
 * @backpack: for each line of a PCF8574, the pin that it goes to
 * @has_backpack: the module is behind one, not on GPIO lines
 * @latch: its outputs
 */
struct sim_board {
	spinlock_t lock; /* see above */
	struct sim sim;
	u32 outputs;
	u32 levels;
	u64 reached_at;
	u32 backpack[8];
	bool has_backpack;
	u8 latch;
};

int sim_add_gpio(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
int sim_add_pwm(struct sim_board *board, struct device *dev);
int sim_add_i2c(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
void sim_backpack_latch(struct sim_board *board, u8 latch);

#endif
