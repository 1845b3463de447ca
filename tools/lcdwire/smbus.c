// SPDX-License-Identifier: GPL-2.0-only
/*
 * Transfers through /dev/i2c-N. They are the simplest that SMBus has, which the
 * kernel also makes on a plain I2C adapter, and too short for any limit on length.
 */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "i2c.h"

static int fd = -1, open_bus;
static unsigned int open_address;

void smbus_close(void)
{
	if (fd >= 0)
		close(fd);
	fd = -1;
}

static void open_adapter(int bus)
{
	char path[32];

	smbus_close();
	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	fd = open(path, O_RDWR | O_CLOEXEC);
	open_bus = bus;

	if (fd < 0 && errno == ENOENT)
		errx(EXIT_FAILURE, "there is no %s; run 'sudo modprobe i2c-dev'", path);
	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "no permission for %s; join the group i2c, or use sudo", path);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
}

static int try_transfer(u8 direction, u8 command, u32 size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, size, data };

	return ioctl(fd, I2C_SMBUS, &request);
}

/* An empty write changes no chip. A byte would switch a relay, and a read can hang an AiP31068. */
static enum answer probe(int bus, unsigned int address, unsigned long request)
{
	unsigned long functions;

	open_adapter(bus);
	open_address = address;
	if (ioctl(fd, request, (unsigned long)address)) {
		if (errno == EBUSY)
			return HELD;
		err(EXIT_FAILURE, "0x%02x on i2c-%d", address, bus);
	}

	if (ioctl(fd, I2C_FUNCS, &functions) || !(functions & I2C_FUNC_SMBUS_QUICK))
		return CANNOT_TELL;
	if (!try_transfer(I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL))
		return ANSWERS;

	return errno == EOPNOTSUPP ? CANNOT_TELL : SILENT;
}

/* Choose a chip, and see whether it is there. */
enum answer smbus_probe(int bus, unsigned int address)
{
	return probe(bus, address, I2C_SLAVE);
}

/* The same for a display's chip, which its driver holds even if it is not there. */
enum answer smbus_probe_held(int bus, unsigned int address)
{
	return probe(bus, address, I2C_SLAVE_FORCE);
}

static u8 transfer(u8 direction, u8 command, u32 size, u8 byte)
{
	union i2c_smbus_data data = { .byte = byte };

	if (try_transfer(direction, command, size, &data))
		err(EXIT_FAILURE, "0x%02x on i2c-%d does not answer", open_address, open_bus);

	return data.byte;
}

void smbus_send(u8 byte)
{
	transfer(I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0);
}

u8 smbus_receive(void)
{
	return transfer(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

void smbus_write(u8 command, u8 byte)
{
	transfer(I2C_SMBUS_WRITE, command, I2C_SMBUS_BYTE_DATA, byte);
}

u8 smbus_read(u8 command)
{
	return transfer(I2C_SMBUS_READ, command, I2C_SMBUS_BYTE_DATA, 0);
}
