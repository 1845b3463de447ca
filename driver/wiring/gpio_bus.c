// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a parallel bus, on gpiolib. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/log2.h>

#include "gpio_bus.h"
#include "gpio_line.h"
#include "lifecycle.h"

/* For a line on a long wire to reach its level before it is read back. */
#define SETTLE_US	1

static struct textlcd_lines *to_lines(struct textlcd_parallel *par)
{
	return container_of(par, struct textlcd_lines, par);
}

static struct gpio_desc **lines_of(struct textlcd_parallel *par)
{
	return to_lines(par)->line;
}

static unsigned int first_data_line(const struct textlcd_parallel *par)
{
	return par->bus.wide ? TEXTLCD_LINE_DB0 : TEXTLCD_LINE_DB4;
}

/* One call to gpiolib, so that an expander sees one transfer. */
static int lines_set(struct textlcd_parallel *par, unsigned int mask, unsigned int levels)
{
	struct gpio_desc **line = lines_of(par);
	struct gpio_desc *changed[TEXTLCD_LINES];
	unsigned long bits = mask, values = 0;
	unsigned int i, count = 0;

	/*
	 * Only the array form reports a failure on every kernel that can, but it costs twice
	 * as much CPU. Fast lines do not fail, and half of all edges are of one line.
	 */
	if (par->fast && is_power_of_2(mask)) {
		gpiod_set_value_cansleep(line[__ffs(mask)], !!(levels & mask));
		return 0;
	}

	for_each_set_bit(i, &bits, TEXTLCD_LINES) {
		if (!line[i])
			continue;
		if (levels & BIT(i))
			values |= BIT(count);
		changed[count++] = line[i];
	}

	return count ? gpiod_set_array_value_cansleep(count, changed, NULL, &values) : 0;
}

static int lines_get(struct textlcd_parallel *par)
{
	unsigned int first = first_data_line(par);
	unsigned long values = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(TEXTLCD_LINE_RS - first, lines_of(par) + first, NULL,
					     &values);

	return ret ?: values << first;
}

static int lines_release(struct textlcd_parallel *par)
{
	unsigned int i;
	int ret = 0;

	for (i = first_data_line(par); !ret && i < TEXTLCD_LINE_RS; i++)
		ret = gpiod_direction_input(lines_of(par)[i]);

	return ret;
}

static int lines_drive(struct textlcd_parallel *par, unsigned int levels)
{
	unsigned int i;
	int ret = 0;

	for (i = first_data_line(par); !ret && i < TEXTLCD_LINE_RS; i++)
		ret = gpiod_direction_output(lines_of(par)[i], !!(levels & BIT(i)));

	return ret;
}

/* A read cannot overtake posted writes, so they have reached the pins when it returns. */
static void lines_flush(struct textlcd_parallel *par)
{
	gpiod_get_raw_value_cansleep(lines_of(par)[TEXTLCD_LINE_E]);
}

/* Most kernels do not report a failed write to an expander, but do report a failed read. */
static int lines_check(struct textlcd_parallel *par)
{
	struct textlcd_lines *lines = to_lines(par);

	if (!lines->answering)
		return 0;

	return min(textlcd_line_read_back(lines->line[__ffs(lines->answering)]), 0);
}

/* Set the lines in @mask to @levels. Return 1 if all @watched lines then read back as @levels. */
static int lines_follow(struct textlcd_lines *lines, unsigned long watched, unsigned int mask,
			unsigned int levels)
{
	struct gpio_desc *read[TEXTLCD_LINES];
	unsigned long expected = 0, values = 0;
	unsigned int i, count = 0;
	int ret;

	for_each_set_bit(i, &watched, TEXTLCD_LINES) {
		if (levels & BIT(i))
			expected |= BIT(count);
		read[count++] = lines->line[i];
	}

	ret = lines_set(&lines->par, mask, levels);
	udelay(SETTLE_US);

	return ret ?: gpiod_get_array_value_cansleep(count, read, NULL, &values) ?:
	       values == expected;
}

/*
 * Whether the @watched lines are outputs: 1, 0 or a negative errno. With E low, RS and
 * the data lines can be moved at will, and no floating line follows both levels. That
 * also makes an expander's driver write its output register anew.
 */
static int are_driven(struct textlcd_lines *lines, unsigned long watched)
{
	unsigned int movable = watched & GENMASK(TEXTLCD_LINE_RS, TEXTLCD_LINE_DB0);
	int high = lines_follow(lines, watched, movable, movable);
	int low = lines_follow(lines, watched, movable, 0);

	return min(high, low);
}

/* A healthy expander is left alone, because E would float while it is briefly an input. */
static int lines_reinit_outputs(struct textlcd_parallel *par)
{
	struct textlcd_lines *lines = to_lines(par);
	int i, ret;

	if (!lines->reading_back)
		return lines_check(par);

	ret = are_driven(lines, lines->reading_back);
	for (i = TEXTLCD_LINES - 1; !ret && i >= 0; i--)
		if (lines->reading_back & BIT(i))
			ret = textlcd_line_force_output(lines->line[i], false);

	return min(ret, 0);
}

static const struct textlcd_line_ops lines_ops = {
	.set = lines_set,
	.get = lines_get,
	.release = lines_release,
	.drive = lines_drive,
	.flush = lines_flush,
	.check = lines_check,
	.reinit_outputs = lines_reinit_outputs,
};

/* One devres action frees all lines. One for each would cost over 1 KiB on arm64. */
static void put_lines(void *par)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_LINES; i++)
		if (lines_of(par)[i])
			gpiod_put(lines_of(par)[i]);
}

static int get_lines(struct textlcd_lines *lines, struct device *dev, const char *name,
		     unsigned int first, unsigned int count)
{
	struct gpio_desc *line;
	unsigned int i;

	for (i = 0; i < count; i++) {
		line = gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(line))
			return textlcd_line_error(dev, name, i, PTR_ERR(line));

		lines->line[first + i] = line;
	}

	return 0;
}

/* Only lines that can sleep may be on an expander. Not every expander can read its outputs. */
static void find_expanders(struct textlcd_lines *lines)
{
	unsigned long sleeping = 0;
	unsigned int i;
	int driven;

	for (i = 0; i < TEXTLCD_LINES; i++)
		if (lines->line[i] && gpiod_cansleep(lines->line[i]))
			sleeping |= BIT(i);
	if (!sleeping)
		return;

	driven = are_driven(lines, sleeping);
	lines->answering = driven >= 0 ? sleeping : 0;
	lines->reading_back = driven > 0 ? sleeping : 0;
}

int devm_textlcd_lines_init(struct textlcd_lines *lines, struct device *dev,
			    const struct textlcd_properties *props)
{
	unsigned int first;
	int ret;

	textlcd_parallel_init(&lines->par, &lines_ops, props->wide, props->readable);
	first = first_data_line(&lines->par);

	/*
	 * A PCF8574 starts with every line high, which is the middle of a read.
	 * E has to fall before R/W does, and both before we drive the data.
	 */
	ret = devm_textlcd_add_release(dev, put_lines, &lines->par) ?:
	      get_lines(lines, dev, "enable", TEXTLCD_LINE_E, props->layout.chips) ?:
	      get_lines(lines, dev, "rw", TEXTLCD_LINE_RW, gpiod_count(dev, "rw") > 0) ?:
	      get_lines(lines, dev, "rs", TEXTLCD_LINE_RS, 1) ?:
	      get_lines(lines, dev, "data", first, TEXTLCD_LINE_RS - first);
	if (ret)
		return ret;

	find_expanders(lines);

	return 0;
}
