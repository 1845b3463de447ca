// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 backpack: its pin map, and the backlight that shares its port with the bus. */
#include <linux/mutex.h>
#include <linux/property.h>

#include "bus/pcf8574.h"
#include "i2c_driver.h"

/* The pins of the usual backpack. DB5 to DB7 follow DB4. */
enum { USUAL_RS, USUAL_RW, USUAL_E, USUAL_LIGHT, USUAL_DB4 };

/**
 * struct backpack - one PCF8574
 * @pcf: the bus
 * @link: what @pcf sends through. It puts the light's bit into every byte.
 * @light: for the backlight's output
 * @chip: the link to the chip itself
 * @light_bit: the light's pin, as a mask
 * @light_active_low: the light is on while that pin is low
 * @lock: protects the rest, and is held over each message. The light changes
 *	between two of the bus's messages, so it need not wait for a frame to end.
 * @light_level: @light_bit or 0
 * @port: the last byte that reached the pins, or a negative errno if that is not known
 */
struct backpack {
	struct textlcd_pcf8574 pcf;
	struct textlcd_i2c_link link;
	struct textlcd_switch light;
	struct textlcd_i2c_link *chip;
	u8 light_bit;
	bool light_active_low;

	struct mutex lock; /* see above */
	u8 light_level;
	int port;
};

static int send_with_light(struct backpack *pack, const u8 *bytes, unsigned int count)
{
	u8 message[TEXTLCD_I2C_MAX_LENGTH];
	unsigned int i;
	int ret;

	lockdep_assert_held(&pack->lock);

	for (i = 0; i < count; i++)
		message[i] = (bytes[i] & ~pack->light_bit) | pack->light_level;
	ret = pack->chip->send(pack->chip, message, count);
	pack->port = ret ?: bytes[count - 1];

	return ret;
}

static int backpack_send(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int count)
{
	struct backpack *pack = container_of(link, struct backpack, link);
	int ret;

	mutex_lock(&pack->lock);
	ret = send_with_light(pack, bytes, count);
	mutex_unlock(&pack->lock);

	return ret;
}

static int backpack_receive(struct textlcd_i2c_link *link)
{
	struct backpack *pack = container_of(link, struct backpack, link);
	int ret;

	mutex_lock(&pack->lock);
	ret = pack->chip->receive(pack->chip);
	mutex_unlock(&pack->lock);

	return ret;
}

/* The other pins stay as they are, so this is safe even in the middle of a strobe. */
static int backpack_switch_light(struct textlcd_switch *light, bool on)
{
	struct backpack *pack = container_of(light, struct backpack, light);
	u8 port, level = on != pack->light_active_low ? pack->light_bit : 0;
	int ret = 0;

	mutex_lock(&pack->lock);
	if (level != pack->light_level || pack->port < 0) {
		pack->light_level = level;
		ret = pack->port < 0 ? pack->chip->receive(pack->chip) : pack->port;
		if (ret >= 0) {
			port = textlcd_pcf8574_hold(&pack->pcf, ret);
			ret = send_with_light(pack, &port, 1);
		}
	}
	mutex_unlock(&pack->lock);

	return ret;
}

/*
 * Turn the @count pin numbers of a property into masks. Without the property they
 * run upwards from @usual. @used collects all pins.
 */
static int read_pins(struct device *dev, const char *name, u32 usual, u8 *masks, int count,
		     u8 *used)
{
	u32 pins[TEXTLCD_PCF8574_DATA_PINS];
	int i;

	for (i = 0; i < count; i++)
		pins[i] = usual + i;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != count ||
	     device_property_read_u32_array(dev, name, pins, count)))
		return dev_err_probe(dev, -EINVAL, "%s: has the wrong number of pins\n", name);

	for (i = 0; i < count; i++) {
		if (pins[i] >= TEXTLCD_PCF8574_PINS)
			return dev_err_probe(dev, -EINVAL, "%s: pins are 0 to 7, not %u\n", name,
					     pins[i]);
		if (*used & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is used twice\n", name,
					     pins[i]);
		masks[i] = BIT(pins[i]);
		*used |= masks[i];
	}

	return 0;
}

/* The port has only eight pins, so a module with two E lines has R/W wired to ground. */
static int read_map(struct backpack *pack, struct textlcd_pcf8574_map *map,
		    struct textlcd_properties *props, struct device *dev)
{
	bool two = device_property_count_u32(dev, "hit,enable-pins") == TEXTLCD_MAX_CHIPS;
	int chips = two ? TEXTLCD_MAX_CHIPS : 1;
	u8 used = 0;

	props->layout.chips = chips;
	props->chips_fault = two ? "hit,enable-pins: must be 1 pin, unless there are 4 rows" :
		"hit,enable-pins: must be 2 pins for 4 rows of more than 20 columns";
	props->readable = device_property_read_bool(dev, "hit,bus-readable");
	pack->light_active_low = device_property_read_bool(dev, "hit,backlight-active-low");
	if (two && props->readable)
		return dev_err_probe(dev, -EINVAL,
				     "hit,bus-readable: two enable pins leave no pin for R/W\n");

	return read_pins(dev, "hit,rs-pin", USUAL_RS, &map->rs, 1, &used) ?:
	       (two ? 0 : read_pins(dev, "hit,rw-pin", USUAL_RW, &map->rw, 1, &used)) ?:
	       read_pins(dev, "hit,enable-pins", USUAL_E, map->enable, chips, &used) ?:
	       read_pins(dev, "hit,backlight-pin", USUAL_LIGHT, &pack->light_bit, 1, &used) ?:
	       read_pins(dev, "hit,data-pins", USUAL_DB4, map->data, ARRAY_SIZE(map->data), &used);
}

int devm_textlcd_backpack_init(struct textlcd_client *chip, struct textlcd_properties *props,
			       struct textlcd_wiring *wiring)
{
	struct device *dev = &chip->client->dev;
	struct textlcd_pcf8574_map map = {};
	struct backpack *pack;
	int ret;

	if (!i2c_check_functionality(chip->client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(chip->client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -ENODEV, "the adapter cannot send and receive a byte\n");

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	ret = read_map(pack, &map, props, dev) ?: textlcd_properties_read(props, dev);
	if (ret)
		return ret;

	mutex_init(&pack->lock);
	pack->port = -ENODATA;
	pack->chip = &chip->link;
	pack->link = chip->link;
	pack->link.send = backpack_send;
	pack->link.receive = backpack_receive;
	pack->light.set = backpack_switch_light;
	textlcd_pcf8574_init(&pack->pcf, &pack->link, &map, props->readable);

	wiring->bus = &pack->pcf.bus;
	wiring->light = &pack->light;

	return 0;
}
