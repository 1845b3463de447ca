// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO controller whose line n goes straight to pin n of a simulated module. */
#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "board.h"

/* The link to the lines dozes off when it has been idle for this long. */
#define LINK_IDLE_NS	10000

/*
 * When an access that is made now gets through. As on a Raspberry Pi 5, accesses
 * queue while the link wakes, which takes link_wake_ns, and then arrive link_pace_ns
 * apart. With link_dozes it is asleep whenever its queue is empty, as if the caller
 * had been preempted before each access.
 */
static u64 reach(struct sim_board *board)
{
	u64 now = ktime_get_ns();

	if (now > board->reached_at + (board->sim.link_dozes ? 0 : LINK_IDLE_NS))
		now += board->sim.link_wake_ns;
	board->reached_at = max(board->reached_at + board->sim.link_pace_ns, now);

	return board->reached_at;
}

static int update(struct gpio_chip *gc, u32 mask, u32 levels, u32 to_output, u32 to_input)
{
	struct sim_board *board = gpiochip_get_data(gc);
	int ret = -EIO;
	u32 now_set;

	spin_lock(&board->lock);
	if (!sim_io_fails(&board->sim)) {
		board->outputs = (board->outputs | to_output) & ~to_input;
		/* A paced link carries a write for each line, the lowest first. */
		do {
			now_set = board->sim.link_pace_ns ? mask & -mask : mask;
			board->levels = (board->levels & ~now_set) | (levels & now_set);
			sim_drive(&board->sim, reach(board), board->outputs, board->levels);
			mask &= ~now_set;
		} while (mask);
		ret = 0;
	}
	spin_unlock(&board->lock);

	return ret;
}

#ifdef HAVE_SET_RV
static int set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	return update(gc, *mask, *bits, 0, 0);
}

static int set(struct gpio_chip *gc, unsigned int line, int value)
{
	return update(gc, BIT(line), value ? ~0U : 0, 0, 0);
}
#else
static void set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	update(gc, *mask, *bits, 0, 0);
}

static void set(struct gpio_chip *gc, unsigned int line, int value)
{
	update(gc, BIT(line), value ? ~0U : 0, 0, 0);
}
#endif

/* On a real controller these two go through pinctrl, which takes a mutex. */
static int direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	might_sleep();

	return update(gc, BIT(line), value ? ~0U : 0, BIT(line), 0);
}

static int direction_input(struct gpio_chip *gc, unsigned int line)
{
	might_sleep();

	return update(gc, 0, 0, 0, BIT(line));
}

/* Linux 6.12 refuses a reserved line only if the controller has this function. */
static int request_line(struct gpio_chip *gc, unsigned int line)
{
	return 0;
}

/* Some controllers make a line an input when its user gives it back. */
static void free_line(struct gpio_chip *gc, unsigned int line)
{
	if (((struct sim_board *)gpiochip_get_data(gc))->sim.unbinds)
		direction_input(gc, line);
}

static int get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gc);

	return READ_ONCE(board->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						       GPIO_LINE_DIRECTION_IN;
}

static int get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim_board *board = gpiochip_get_data(gc);
	u64 at;

	spin_lock(&board->lock);
	at = reach(board);
	/* A look at a control line takes nothing from the module. */
	if (*mask & SIM_DATA_PINS)
		*bits = sim_sample(&board->sim, at) & *mask;
	else
		*bits = (board->sim.pins ^ board->sim.invert) & *mask;
	/* A read cannot queue. */
	while ((board->sim.link_wake_ns || board->sim.link_pace_ns) &&
	       ktime_get_ns() < board->reached_at)
		cpu_relax();
	spin_unlock(&board->lock);

	return 0;
}

static int get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	return get_multiple(gc, &mask, &bits) ?: !!bits;
}

int sim_add_gpio(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	struct gpio_chip *gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);

	if (!gc)
		return -ENOMEM;

	gc->label = fwnode_get_name(node);
	gc->parent = dev;
	gc->fwnode = node;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_PINS;
	/* As some kernels say of pins that are as fast as any. */
	gc->can_sleep = !strcmp(gc->label, "sleepy-port");
	gc->request = request_line;
	gc->free = free_line;
	gc->direction_input = direction_input;
	gc->direction_output = direction_output;
	gc->get_direction = get_direction;
	gc->get = get;
	gc->get_multiple = get_multiple;
#ifdef HAVE_SET_RV
	gc->set_rv = set;
	gc->set_multiple_rv = set_multiple;
#else
	gc->set = set;
	gc->set_multiple = set_multiple;
#endif

	return devm_gpiochip_add_data(dev, gc, board);
}
