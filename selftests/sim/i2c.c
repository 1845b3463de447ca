// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter, and the bus from it to a simulated module's chip. Its node may have:
 *
 *   clock-frequency   the speed; without it, 400 kHz
 *   max-write-length  a limit that the adapter declares
 *   smbus-only        "block" for a PC's adapter; "word" if it has no I2C block write either
 *
 * A multiplexer at MUX_ADDRESS takes any setting, and always lets the module through.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "board.h"

#define MUX_ADDRESS	0x70
/* With its acknowledge. */
#define BYTE_BITS	9

#define SMBUS_WORD	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA | \
			 I2C_FUNC_SMBUS_WORD_DATA | I2C_FUNC_SMBUS_BLOCK_DATA)

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_board *board;
	u32 bit_ns;
	u32 functionality;
};

static bool is_module(const struct sim *sim, u16 address)
{
	const struct sim_i2c *i2c = &sim->i2c;

	return address == i2c->address && !i2c->unplugged &&
	       (i2c->kind != SIM_AIP31068 || sim->powered);
}

/* The first byte after the address is acknowledged at @at. */
static int module_message(struct sim *sim, struct i2c_msg *msg, u64 at, u32 byte_ns)
{
	bool serial = sim->i2c.kind == SIM_AIP31068, read = msg->flags & I2C_M_RD;
	unsigned int i;

	sim->count.transfers++;
	sim->count.i2c_reads += read;
	sim->count.unsafe_buffers += !sim_dma_can_reach(msg->buf);
	sim->count.longest_message = max_t(u32, sim->count.longest_message, msg->len);
	if (sim_io_fails(sim) || (serial && read))
		return -ENXIO;

	for (i = 0; i < msg->len; i++, at += byte_ns) {
		/* A port is sampled as its byte begins. */
		if (read)
			msg->buf[i] = sim_expander_read(sim, at - byte_ns);
		else if (sim_is_due(&sim->i2c.nak_byte))
			return -EREMOTEIO;
		else if (i && i == sim->i2c.cut_length)
			return -EIO;
		else if (serial)
			sim_aip31068_write(sim, at, i, msg->buf[i]);
		else
			sim_expander_write(sim, at, i, msg->buf[i]);
	}

	return 0;
}

static int other_message(struct sim *sim, struct i2c_msg *msg)
{
	bool colour = msg->addr == sim->i2c.colour_address && !sim->i2c.unplugged;
	unsigned int i;

	if (msg->addr == SIM_SN3218_ADDRESS && msg->len == 2 && !(msg->flags & I2C_M_RD)) {
		sim_sn3218_write(&sim->sn3218, msg->buf[0], msg->buf[1]);
		return 0;
	}
	if (!msg->addr || (!colour && msg->addr != sim->i2c.bystander && msg->addr != MUX_ADDRESS))
		return -ENXIO;

	if (msg->addr == sim->i2c.bystander)
		sim->count.bystander_bytes += msg->len;
	for (i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = colour ? sim_colour_read(sim) : 0;
		else if (colour)
			sim_colour_write(sim, i, msg->buf[i]);
	}

	return 0;
}

static void wait_until(ktime_t end, bool spinning)
{
	while (ktime_before(ktime_get(), end)) {
		if (spinning) {
			/* QEMU runs these much faster than it reads the clock. */
			asm(".rept 1000\nnop\n.endr");
		} else {
			set_current_state(TASK_UNINTERRUPTIBLE);
			if (!schedule_hrtimeout(&end, HRTIMER_MODE_ABS))
				break;
		}
	}
}

/* One wait for the whole transfer. Its bytes then reach the chip with the times they had. */
static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_adapter *bus = i2c_get_adapdata(adapter);
	u32 byte_ns = BYTE_BITS * bus->bit_ns;
	struct sim *sim = &bus->board->sim;
	u64 at = ktime_get_ns(), ns = bus->bit_ns;
	int i, ret = 0;

	for (i = 0; i < count; i++) {
		if (sim->i2c.max_length && msgs[i].len > sim->i2c.max_length)
			return -EINVAL;
		ns += bus->bit_ns + (u64)(1 + msgs[i].len) * byte_ns;
	}

	wait_until(ns_to_ktime(at + ns), sim->bit_banged);

	spin_lock(&bus->board->lock);
	sim->count.longest_transfer_ns = max(sim->count.longest_transfer_ns, ns);
	for (i = 0; !ret && i < count; i++) {
		at += bus->bit_ns + byte_ns;
		if (is_module(sim, msgs[i].addr))
			ret = module_message(sim, &msgs[i], at + byte_ns, byte_ns);
		else
			ret = other_message(sim, &msgs[i]);
		at += (u64)msgs[i].len * byte_ns;
	}
	if (ret && sim->i2c.only_eio)
		ret = -EIO;
	spin_unlock(&bus->board->lock);

	return ret ?: count;
}

/* Of the reads, only the one of a single byte is needed. */
static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_adapter *bus = i2c_get_adapdata(adapter);
	u8 bytes[I2C_SMBUS_BLOCK_MAX + 2] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };

	if (size == I2C_SMBUS_QUICK) {
		msg.len = 0;
	} else if (direction == I2C_SMBUS_READ) {
		if (size != I2C_SMBUS_BYTE)
			return -EOPNOTSUPP;
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_WORD_DATA) {
		bytes[msg.len++] = data->word & 0xff;
		bytes[msg.len++] = data->word >> 8;
	} else if (size == I2C_SMBUS_BLOCK_DATA) {
		memcpy(bytes + 1, data->block, data->block[0] + 1);
		msg.len += data->block[0] + 1;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   bus->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return min(transfer(adapter, &msg, 1), 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return ((struct sim_adapter *)i2c_get_adapdata(adapter))->functionality;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

int sim_add_i2c(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	struct sim_adapter *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_FREQ, max_length = 0;
	struct i2c_adapter *adapter;
	const char *smbus = NULL;

	if (!bus)
		return -ENOMEM;

	fwnode_property_read_u32(node, "clock-frequency", &hz);
	fwnode_property_read_u32(node, "max-write-length", &max_length);
	fwnode_property_read_string(node, "smbus-only", &smbus);

	bus->board = board;
	bus->bit_ns = NSEC_PER_SEC / hz;
	bus->quirks.max_write_len = max_length;
	if (!smbus)
		bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	else if (!strcmp(smbus, "block"))
		bus->functionality = SMBUS_WORD | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	else
		bus->functionality = SMBUS_WORD;

	adapter = &bus->adapter;
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = smbus ? &smbus_algorithm : &i2c_algorithm;
	adapter->quirks = max_length ? &bus->quirks : NULL;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, node);
	i2c_set_adapdata(adapter, bus);

	return devm_i2c_add_adapter(dev, adapter);
}
