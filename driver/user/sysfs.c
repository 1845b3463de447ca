// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/textlcd/lcdN/. */
#include <linux/slab.h>

#include "display.h"
#include "screen/charset.h"
#include "sysfs.h"

/* A day. It keeps sums of periods far from overflow. */
#define PERIOD_MAX_MS	(24 * 60 * 60 * MSEC_PER_SEC)

/* Room for a full 40x4 of any characters, with escapes to spare. */
#define LAST_TEXT_MAX	1024

/* Decimal only, so that "010" is ten. Too large is EINVAL like any bad value. */
static int parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	return kstrtouint(buf, 10, &value) || value > max ? -EINVAL : value;
}

static ssize_t stored(int error, size_t count)
{
	return error ? error : (ssize_t)count;
}

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_light_level(&to_textlcd(dev)->light));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	int level = parse_number(buf, TEXTLCD_LEVEL_MAX);

	return level < 0 ? level : stored(textlcd_set_backlight(to_textlcd(dev), level), count);
}
static DEVICE_ATTR_RW(backlight);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->light.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	int ms = parse_number(buf, PERIOD_MAX_MS);

	if (ms < 0)
		return ms;

	textlcd_light_set_timeout(&to_textlcd(dev)->light, ms);

	return count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u8 rgb[TEXTLCD_CHANNELS];

	textlcd_light_get_colour(&to_textlcd(dev)->light, rgb);

	return sysfs_emit(buf, "%u %u %u\n", rgb[0], rgb[1], rgb[2]);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct textlcd_light *light = &to_textlcd(dev)->light;
	int i, words, ret;
	u8 rgb[TEXTLCD_CHANNELS];
	char **word;

	word = argv_split(GFP_KERNEL, buf, &words);
	if (!word)
		return -ENOMEM;

	ret = words == TEXTLCD_CHANNELS ? 0 : -EINVAL;
	for (i = 0; !ret && i < TEXTLCD_CHANNELS; i++)
		ret = kstrtou8(word[i], 10, &rgb[i]);
	argv_free(word);
	if (ret)
		return -EINVAL;

	textlcd_light_set_colour(light, rgb);

	return stored(textlcd_light_wait(light), count);
}
static DEVICE_ATTR_RW(color);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->screen.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int level = parse_number(buf, TEXTLCD_LEVEL_MAX);

	return level < 0 ? level : stored(textlcd_set_contrast(to_textlcd(dev), level), count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->props.layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->props.layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	return sysfs_emit(buf, "%s\n", textlcd_rom_names[READ_ONCE(lcd->screen.rom)]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(textlcd_rom_names, buf);

	return rom < 0 ? rom : stored(textlcd_set_rom(to_textlcd(dev), rom), count);
}
static DEVICE_ATTR_RW(rom);

static ssize_t dialect_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textlcd_dialect_names[READ_ONCE(to_textlcd(dev)->dialect)]);
}

static ssize_t dialect_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int ret, dialect = sysfs_match_string(textlcd_dialect_names, buf);
	struct textlcd *lcd = to_textlcd(dev);
	struct textlcd_screen *screen = &lcd->screen;

	ret = dialect < 0 ? dialect : textlcd_lock(lcd);
	if (ret)
		return ret;

	/* Each dialect can leave the cursor where the other would never put it. */
	if (dialect != lcd->dialect)
		textlcd_screen_move_to(screen, screen->at.row, screen->at.column);
	if (dialect == TEXTLCD_DIALECT_CHARLCD)
		textlcd_layers_close_all(screen);
	WRITE_ONCE(lcd->dialect, dialect);
	textlcd_commit(lcd);
	textlcd_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(dialect);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int ms = parse_number(buf, PERIOD_MAX_MS);

	return ms < 0 ? ms : stored(textlcd_set_refresh(to_textlcd(dev), ms), count);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t show_last_text(struct textlcd *lcd, bool reboot, char *buf)
{
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = sysfs_emit(buf, "%s\n", textlcd_last_text(lcd, reboot));
	textlcd_unlock(lcd);

	return ret;
}

static ssize_t store_last_text(struct textlcd *lcd, char **stored_text, const char *buf,
			       size_t count)
{
	size_t length = count - (count && buf[count - 1] == '\n');
	char *text;
	int ret;

	if (length > LAST_TEXT_MAX || memchr(buf, '\0', length))
		return -EINVAL;

	text = kmemdup_nul(buf, length, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	ret = textlcd_lock(lcd);
	if (!ret) {
		swap(*stored_text, text);
		textlcd_unlock(lcd);
	}
	kfree(text);

	return stored(ret, count);
}

static ssize_t shutdown_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_last_text(to_textlcd(dev), false, buf);
}

static ssize_t shutdown_text_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	return store_last_text(to_textlcd(dev), &to_textlcd(dev)->shutdown_text, buf, count);
}
static DEVICE_ATTR_RW(shutdown_text);

static ssize_t reboot_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_last_text(to_textlcd(dev), true, buf);
}

static ssize_t reboot_text_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	return store_last_text(to_textlcd(dev), &to_textlcd(dev)->reboot_text, buf, count);
}
static DEVICE_ATTR_RW(reboot_text);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_backlight.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_color.attr,
	&dev_attr_contrast.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_dialect.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_shutdown_text.attr,
	&dev_attr_reboot_text.attr,
	NULL
};

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));

	if (attr == &dev_attr_backlight.attr || attr == &dev_attr_backlight_timeout_ms.attr)
		return textlcd_light_is_wired(&lcd->light) ? attr->mode : 0;
	if (attr == &dev_attr_color.attr)
		return lcd->light.has_colour ? attr->mode : 0;
	if (attr == &dev_attr_contrast.attr)
		return textlcd_has_contrast(lcd) ? attr->mode : 0;

	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = attr_is_visible,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	NULL
};
