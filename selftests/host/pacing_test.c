// SPDX-License-Identifier: GPL-2.0-only
/* How the painter and the repair pace themselves on a bus that is slow, stalls or fails. */
#include "glass/repair.h"
#include "workbench.h"

#include "kselftest_harness.h"

/* About one transfer to an expander at 100 kHz. */
#define TRANSFER_NS	200000
/* An adapter whose bus is stuck gives up on each transfer after this long. */
#define STUCK_NS	1000000000
/* Longer than a whole cycle of E. */
#define INTERRUPT_NS	5000

static struct workbench bench;
static u32 slow_pins, stall_ns;

/* A change of any of slow_pins takes a transfer, and the next change of any pin stall_ns. */
static void take_time(struct workbench *changed)
{
	static u32 levels;

	if ((levels ^ changed->levels) & slow_pins)
		textlcd_spin(TRANSFER_NS);
	levels = changed->levels;
	textlcd_spin(changed->line_error ? STUCK_NS : stall_ns);
	stall_ns = 0;
}

/* As at probe, so that the driver has learnt nothing yet. */
static void start_slow(const struct wiring *wiring, u32 pins)
{
	struct textlcd_part part = textlcd_default_part(&textlcd_models[TEXTLCD_HD44780U]);

	workbench_start(&bench, wiring);
	slow_pins = pins;
	bench.watch = take_time;
	textlcd_parallel_init(&bench.par, bench.par.lines, wiring->wide, wiring->readable);
	textlcd_painter_init(&bench.painter, &bench.par.bus, 1, &part);
	workbench_paint(&bench);
}

/* Sleep until the repair is due, and let it advance. */
static void advance(u32 refresh_ms)
{
	struct textlcd_image image;

	textlcd_render(&bench.screen, 0, &image);
	textlcd_sleep_until(textlcd_repair_due(&bench.painter, refresh_ms));
	textlcd_repair_advance(&bench.painter, &image, refresh_ms);
}

/* Return the time from now to the end of the next repair. */
static u64 repair(u32 refresh_ms)
{
	u64 began = textlcd_now();

	do
		advance(refresh_ms);
	while (bench.painter.step);

	return textlcd_now() - began;
}

/* Taken for the speed of the bus, a stall would make repairs come twice as often. */
TEST(a_stall_is_forgotten)
{
	u64 usual_ns;
	int i;

	start_slow(&wirings[0], ~0U);
	repair(5000);
	usual_ns = repair(5000);

	/* Another driver holds the I2C bus for a second, in the middle of the last piece. */
	do
		advance(5000);
	while (bench.painter.step <= bench.painter.pieces);
	stall_ns = NSEC_PER_SEC;
	advance(5000);
	ASSERT_EQ(0, stall_ns);

	repair(5000);
	for (i = 0; i < 3; i++)
		EXPECT_LE(usual_ns * 9 / 10, repair(5000));
	EXPECT_STREQ("", workbench_fault(&bench) ?: "");
}

TEST(a_period_that_is_too_short_still_leaves_the_bus_some_rest)
{
	int i;

	start_slow(&wirings[0], ~0U);
	for (i = 0; i < 3; i++) {
		EXPECT_LE(textlcd_now() + 5 * NSEC_PER_MSEC,
			  textlcd_repair_due(&bench.painter, 50));
		repair(50);
	}
}

TEST(the_wait_for_a_retry_counts_from_the_failure)
{
	start_slow(&wirings[0], 0);
	bench.line_error = -EIO;
	ASSERT_EQ(-EIO, workbench_write(&bench, "x", 1));
	EXPECT_LE(textlcd_now() + 500 * NSEC_PER_MSEC, textlcd_repair_due(&bench.painter, 1000));
}

TEST(errors_of_the_wiring_are_not_blamed_on_the_module)
{
	static const int errors[] = { -ETIMEDOUT, -EPROTO };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(errors); i++) {
		start_slow(&wirings[1], 0);
		bench.line_error = errors[i];
		EXPECT_EQ(-EIO, workbench_write(&bench, "x", 1));
		EXPECT_EQ(0, bench.painter.timeouts + bench.painter.mismatches);
	}
}

/* The busy flag is not worth reading through an expander, even if E is not on it. */
TEST(data_lines_on_an_expander_are_slow_beside_a_fast_e)
{
	start_slow(&wirings[1], SIM_DATA_PINS);
	EXPECT_FALSE(bench.par.bus.polls);
	start_slow(&wirings[1], 0);
	EXPECT_TRUE(bench.par.bus.polls);
}

TEST(e_stays_low_for_long_enough_after_an_interrupt)
{
	int i;

	for (i = 0; i < WIRINGS; i++) {
		workbench_start(&bench, &wirings[i]);
		bench.interrupt_ns = INTERRUPT_NS;
		ASSERT_EQ(0, workbench_write(&bench, "text", 4));
		EXPECT_STREQ("text", workbench_glass(&bench, false));
		EXPECT_EQ(0, sim_breaches(&bench.sim));
	}
}

TEST_HARNESS_MAIN
