/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated module in the kernel, and the hardware that leads to it. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/device.h>
#include <linux/mm.h>
#include <linux/sched/task_stack.h>
#include <linux/spinlock.h>

#include "sim.h"

/**
 * struct sim_board - one "textlcd,simulator" node
 * @lock: protects the rest
 * @sim: the module
 * @outputs: the pins that GPIO lines drive
 * @levels: their levels
 * @reached_at: when the last access to a GPIO line got through, or will
 * @i2c: the I2C chip that each new module comes with, if any
 * @spi: the SPI controller, if any
 */
struct sim_board {
	spinlock_t lock; /* see above */
	struct sim sim;
	u32 outputs;
	u32 levels;
	u64 reached_at;
	struct sim_i2c i2c;
	struct spi_controller *spi;
};

static inline bool sim_dma_can_reach(const void *buffer)
{
	return virt_addr_valid(buffer) && !object_is_on_stack(buffer);
}

extern struct platform_driver sim_leds_driver;

int sim_add_gpio(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
int sim_add_pwm(struct sim_board *board, struct device *dev);
int sim_add_i2c(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
int sim_add_spi(struct sim_board *board, struct device *dev, struct fwnode_handle *node);

#endif
