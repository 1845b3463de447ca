// SPDX-License-Identifier: GPL-2.0-only
/* The simulator, against code that is not ours and against a hasty host. */
#include <glob.h>
#include <linux/gpio.h>

#include "fixture.h"

#define RS	SIM_PIN(SIM_RS)
#define RW	SIM_PIN(SIM_RW)
#define E	SIM_PIN(SIM_E1)

TEST_F(display, the_kernels_driver_draws_on_it)
{
	static const char *const nodes[] = { "kernel-4-20x4", "kernel-8-20x4", "kernel-i2c-20x4" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(lcd, nodes[i]);
		put(lcd, "\e[LG10102040810080402;one\ntwo\nthree\nfour \1\e[LR\e[LC");
		EXPECT_STREQ(" one/ two/ three/ four {0102040810080402}{_}", dots(lcd));
		EXPECT_EQ(0, report_breaches(lcd));
		close(lcd->fd);
	}
}

/* A kernel may have other GPIO chips before it. */
static int open_gpio_chip(void)
{
	glob_t found;

	if (glob("/sys/bus/platform/devices/sim0/gpiochip*", 0, NULL, &found))
		return -1;

	return openat(open("/dev", O_PATH), basename(found.gl_pathv[0]), O_RDWR);
}

static void set_lines(int fd, unsigned int levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = 2 * E - 1 };

	ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

/* A program is too slow to trip the other checks; host/simulator_test.c does. */
TEST_F(display, haste_through_gpiolib_is_counted)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4, 5, 6, 7, SIM_RS, SIM_RW, SIM_E1 },
		.num_lines = 11,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	const __u32 *breach = lcd->sim.count.breach;

	plug(lcd, "w8-16x2", NULL);
	ASSERT_EQ(0, ioctl(open_gpio_chip(), GPIO_V2_GET_LINE_IOCTL, &request));

	set_lines(request.fd, E | RS | 'a');
	set_lines(request.fd, 0);
	sleep_ms(50);
	set_lines(request.fd, RW);
	set_lines(request.fd, RW | E);
	set_lines(request.fd, RW);

	look(lcd);
	EXPECT_EQ(1, breach[SIM_BEFORE_POWER]);
	EXPECT_EQ(1, breach[SIM_ADDRESS_SETUP]);
	EXPECT_EQ(1, breach[SIM_ADDRESS_HOLD]);
	EXPECT_EQ(1, breach[SIM_DATA_HOLD]);
	EXPECT_EQ(1, breach[SIM_WHILE_BUSY]);
	EXPECT_EQ(1, breach[SIM_CLASH]);
	EXPECT_EQ(' ', lcd->sim.chip[0].ddram[0]);
	command(lcd, "zero");
}

TEST_HARNESS_MAIN
