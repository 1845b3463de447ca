// SPDX-License-Identifier: GPL-2.0-only
/* A 100 kHz I2C bus, on which a PCF8574 leads to a simulated module. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "board.h"

/* Start, address, one byte, two acknowledges and stop: 20 bits. */
#define TRANSFER_US	200

/* A 0 pulls a line down hard; a 1 is a weak pull-up, which the module can override. */
void sim_backpack_latch(struct sim_board *board, u8 latch)
{
	u32 driven = 0, levels = 0;
	unsigned int line;

	board->latch = latch;
	for (line = 0; line < ARRAY_SIZE(board->backpack); line++) {
		u32 pin = SIM_PIN(board->backpack[line]);

		if (latch & BIT(line))
			levels |= pin;
		if (!(levels & pin & SIM_DATA_PINS))
			driven |= pin;
	}
	sim_drive(&board->sim, ktime_get_ns(), driven, levels);
}

static u8 read_port(struct sim_board *board)
{
	u32 pins = sim_sample(&board->sim, ktime_get_ns());
	unsigned int line;
	u8 port = 0;

	for (line = 0; line < ARRAY_SIZE(board->backpack); line++)
		if (pins & SIM_PIN(board->backpack[line]))
			port |= BIT(line);

	return port & board->latch;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msg, int count)
{
	struct sim_board *board = i2c_get_adapdata(adapter);
	int ret = count;

	if (count != 1 || msg->len != 1)
		return -EOPNOTSUPP;

	usleep_range(TRANSFER_US - 1, TRANSFER_US);

	spin_lock(&board->lock);
	board->sim.count.transfers++;
	if (sim_io_fails(&board->sim))
		ret = -ENXIO;
	else if (msg->flags & I2C_M_RD)
		msg->buf[0] = read_port(board);
	else
		sim_backpack_latch(board, msg->buf[0]);
	spin_unlock(&board->lock);

	return ret;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

int sim_add_i2c(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	struct i2c_adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, node);
	i2c_set_adapdata(adapter, board);

	return devm_i2c_add_adapter(dev, adapter);
}
