// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver, for a module behind a backpack or with an I2C interface of its own. */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus/aip31068.h"
#include "i2c_driver.h"
#include "pinmux.h"
#include "power.h"

/* An SMBus write carries a command byte, and after it at most this. */
#define SMBUS_BYTE_LENGTH	1
#define SMBUS_WORD_LENGTH	2
/* Long enough for a waiting task to wake and take the bus, but no longer than its transfer. */
#define GIVE_WAY_US		200

/**
 * struct chip_info - one compatible string, or one name for new_device
 * @model: the controller
 * @init: sets up the bus, and reads the properties
 * @columns: the size, where no firmware node gives it
 * @rows: likewise
 * @split: likewise, whether the only row is in two halves
 */
struct chip_info {
	enum textlcd_model_id model;
	int (*init)(struct textlcd_client *chip, struct textlcd_properties *props,
		    struct textlcd_wiring *wiring);
	u8 columns;
	u8 rows;
	bool split;
};

static struct textlcd_client *to_client(struct textlcd_i2c_link *link)
{
	return container_of(link, struct textlcd_client, link);
}

static struct i2c_client *client_of(struct textlcd_i2c_link *link)
{
	return to_client(link)->client;
}

/* A lock that has just been released still counts as locked if a task is waiting for it. */
static bool bus_is_wanted(struct i2c_adapter *adapter)
{
	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		if (rt_mutex_base_is_locked(&adapter->bus_lock.rtmutex) ||
		    rt_mutex_base_is_locked(&adapter->mux_lock.rtmutex))
			return true;

	return false;
}

/*
 * Call this before each write. The bus's lock goes to the task of highest priority, so the
 * paint thread would keep other chips off the bus for a whole frame. A bit-banged bus never
 * sleeps, so on a kernel without preemption it would keep the CPU for as long.
 */
static void give_way(struct i2c_client *client)
{
	if (bus_is_wanted(client->adapter))
		usleep_range(GIVE_WAY_US, 2 * GIVE_WAY_US);
	else
		cond_resched();
}

static int plain_send(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int count)
{
	u8 *buffer = memcpy(to_client(link)->buffer, bytes, count);
	int ret;

	give_way(client_of(link));
	ret = i2c_master_send_dmasafe(client_of(link), buffer, count);
	if (ret < 0)
		return ret;

	return ret == count ? 0 : -EIO;
}

static int plain_receive(struct textlcd_i2c_link *link)
{
	u8 *buffer = to_client(link)->buffer;
	int ret = i2c_master_recv_dmasafe(client_of(link), buffer, 1);

	if (ret < 0)
		return ret;

	return ret ? *buffer : -EIO;
}

/*
 * On the wire an SMBus command is just the first byte. The SMBus block write is
 * of no use, because it would put its count byte on the pins.
 */
static int smbus_send(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = client_of(link);
	unsigned int length = count - 1;

	give_way(client);
	if (!length)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], length, bytes + 1);
	if (length == SMBUS_BYTE_LENGTH)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | bytes[2] << 8);
}

static int smbus_receive(struct textlcd_i2c_link *link)
{
	return i2c_smbus_read_byte(client_of(link));
}

/* How many bytes smbus_send() can put after the command. */
static unsigned int smbus_max_length(struct i2c_adapter *adapter)
{
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return I2C_SMBUS_BLOCK_MAX;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 0;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA))
		return SMBUS_BYTE_LENGTH;

	return SMBUS_WORD_LENGTH;
}

/* A multiplexer's channel runs at the speed of the adapter above it. Return 0 if none says. */
static u32 bus_speed(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz;

	for (dev = &adapter->dev; dev && i2c_verify_adapter(dev); dev = dev->parent)
		if (!device_property_read_u32(dev, "clock-frequency", &hz))
			return hz;

	return 0;
}

static void client_init(struct textlcd_client *chip, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int max_length = adapter->quirks ? adapter->quirks->max_write_len : 0;
	bool plain = i2c_check_functionality(adapter, I2C_FUNC_I2C);

	chip->client = client;
	chip->link.send = plain ? plain_send : smbus_send;
	chip->link.receive = plain ? plain_receive : smbus_receive;
	if (!plain)
		max_length = min_not_zero(max_length, 1 + smbus_max_length(adapter));
	textlcd_i2c_link_limit(&chip->link, bus_speed(adapter), max_length);
}

/* The ST7032 and ST7036 have the AiP31068's bus too. */
static int devm_aip31068_init(struct textlcd_client *chip, struct textlcd_properties *props,
			      struct textlcd_wiring *wiring)
{
	struct device *dev = &chip->client->dev;
	struct textlcd_aip31068 *aip;

	if (chip->link.max_length < TEXTLCD_AIP31068_MIN_LENGTH)
		return dev_err_probe(dev, -ENODEV, "the adapter cannot send two bytes\n");

	aip = devm_kzalloc(dev, sizeof(*aip), GFP_KERNEL);
	if (!aip)
		return -ENOMEM;

	textlcd_aip31068_init(aip, &chip->link);
	wiring->bus = &aip->bus;
	props->wide = true;

	return devm_textlcd_power_on(&props->part, dev) ?: textlcd_properties_read(props, dev);
}

#define SITRONIX(model)	(&(const struct chip_info) { model, devm_aip31068_init })
#define AIP31068(...) \
	(&(const struct chip_info) { TEXTLCD_AIP31068, devm_aip31068_init, __VA_ARGS__ })
#define BACKPACK(model, ...) \
	(&(const struct chip_info) { model, devm_textlcd_backpack_init, __VA_ARGS__ })
#define LCD_BACKPACK(...)	((kernel_ulong_t)BACKPACK(TEXTLCD_HD44780U, __VA_ARGS__))

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780u-pcf8574", .data = BACKPACK(TEXTLCD_HD44780U) },
	{ .compatible = "winstar,ws0010-pcf8574", .data = BACKPACK(TEXTLCD_WS0010) },
	{ .compatible = "icore,aip31068", .data = AIP31068() },
	{ .compatible = "sitronix,st7032", .data = SITRONIX(TEXTLCD_ST7032) },
	{ .compatible = "sitronix,st7036", .data = SITRONIX(TEXTLCD_ST7036) },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

/* The sizes are as sellers write them. Nearly all 16x1 modules are built as two halves. */
static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ .name = "lcd0802", .driver_data = LCD_BACKPACK(8, 2) },
	{ .name = "lcd1601", .driver_data = LCD_BACKPACK(16, 1, .split = true) },
	{ .name = "lcd1602", .driver_data = LCD_BACKPACK(16, 2) },
	{ .name = "lcd1604", .driver_data = LCD_BACKPACK(16, 4) },
	{ .name = "lcd2002", .driver_data = LCD_BACKPACK(20, 2) },
	{ .name = "lcd2004", .driver_data = LCD_BACKPACK(20, 4) },
	{ .name = "lcd2402", .driver_data = LCD_BACKPACK(24, 2) },
	{ .name = "lcd4002", .driver_data = LCD_BACKPACK(40, 2) },
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)AIP31068(16, 2) },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

/* An address that is typed as i2cdetect prints it is taken as decimal, so say which was tried. */
static const char *describe_failure(struct i2c_client *client)
{
	return devm_kasprintf(&client->dev, GFP_KERNEL,
			      "no answer at address 0x%02x (decimal %u) on i2c-%d; check the wires, and give the address with 0x",
			      client->addr, client->addr, i2c_adapter_id(client->adapter));
}

/*
 * new_device also takes the compatible strings, with or without their vendor. A backpack's
 * name must not be suggested for another chip, which would take port bytes for instructions.
 */
static int refuse_name(struct i2c_client *client)
{
	const struct of_device_id *id;

	for (id = textlcd_i2c_of_match; id->compatible[0]; id++) {
		const struct chip_info *info = id->data;

		if (!strstr(id->compatible, client->name))
			continue;
		if (textlcd_models[info->model].min_mv)
			return dev_err_probe(&client->dev, -ENODEV,
					     "this chip needs a device tree that gives its supply, because wrong settings can harm it\n");
		if (info->model == TEXTLCD_AIP31068)
			return dev_err_probe(&client->dev, -ENODEV,
					     "without a device tree the name must be aip31068\n");
	}

	return dev_err_probe(&client->dev, -ENODEV,
			     "without a device tree the name must give the size, as lcd1602 does\n");
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	const struct chip_info *info = device_get_match_data(&client->dev);
	struct textlcd_wiring wiring = {};
	struct device *dev = &client->dev;
	struct textlcd_properties props;
	struct textlcd_client *chip;

	if (!info && !id)
		return refuse_name(client);

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	wiring.failure = describe_failure(client);
	if (!chip || !wiring.failure)
		return -ENOMEM;

	chip->buffer = devm_kmalloc(dev, TEXTLCD_I2C_MAX_LENGTH, GFP_KERNEL);
	if (!chip->buffer)
		return -ENOMEM;

	info = info ?: (const struct chip_info *)id->driver_data;
	textlcd_properties_init(&props, &textlcd_models[info->model]);
	props.layout.columns = info->columns;
	props.layout.rows = info->rows;
	props.layout.split = info->split;
	client_init(chip, client);
	textlcd_check_pinmux(dev, false);

	return info->init(chip, &props, &wiring) ?: textlcd_probe(dev, &props, &wiring);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

struct i2c_driver textlcd_i2c_driver = {
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = textlcd_i2c_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
