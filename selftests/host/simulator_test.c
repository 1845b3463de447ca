// SPDX-License-Identifier: GPL-2.0-only
/* The simulator catches each kind of haste, to the nanosecond, and no other. */
#include "sim.h"

#include "kselftest_harness.h"

#define RS	SIM_PIN(SIM_RS)
#define RW	SIM_PIN(SIM_RW)
#define E	SIM_PIN(SIM_E1)
#define ALL	(SIM_DATA_PINS | RS | RW | E)
#define CONTROL	(RS | RW | E)
#define LONG	10000000

static struct sim sim;
static __u64 now;

static void pins(__u64 after, __u32 driven, __u32 levels)
{
	now += after;
	sim_drive(&sim, now, driven, levels);
}

static void strobe(__u64 after, __u32 levels)
{
	pins(0, ALL, levels);
	pins(after - 500, ALL, levels | E);
	pins(500, ALL, levels);
	now += 20;
}

static __u8 fetch(__u64 after, __u32 rs)
{
	__u8 byte;

	pins(0, CONTROL, rs | RW);
	pins(after, CONTROL, rs | RW | E);
	byte = sim_sample(&sim, now + 400);
	pins(500, CONTROL, rs | RW);
	now += 20;

	return byte;
}

/* A JHD162A at 250 kHz, in 8-bit mode with two lines. */
static void start(void)
{
	now = LONG;
	sim_command(&sim, now, "reset jhd162a 16 2");
	sim_command(&sim, now, "khz 250");
	strobe(5 * LONG, 0x38);
	strobe(LONG, 0x38);
	now += LONG;
}

/* Each of these is just right with a @haste of 0 ns, and just wrong with 1. */

static void e_cycle(int haste)
{
	pins(0, CONTROL, RW);
	pins(100, CONTROL, RW | E);
	pins(500, CONTROL, RW);
	pins(500 - haste, CONTROL, RW | E);
}

static void e_width(int haste)
{
	pins(0, ALL, E | 0x38);
	pins(450 - haste, ALL, 0x38);
}

static void e_low(int haste)
{
	sim.profile.edges.low = 230;
	pins(0, CONTROL, RW);
	pins(100, CONTROL, RW | E);
	pins(5000, CONTROL, RW);
	pins(230 - haste, CONTROL, RW | E);
}

static void address_setup(int haste)
{
	pins(0, ALL, RS);
	pins(60 - haste, ALL, RS | E);
}

static void address_hold(int haste)
{
	e_width(0);
	pins(20 - haste, ALL, RS | 0x38);
}

static void data_setup(int haste)
{
	pins(0, ALL, E);
	pins(500, ALL, E | 0x06);
	pins(195 - haste, ALL, 0x06);
}

static void data_hold(int haste)
{
	e_width(0);
	pins(10 - haste, ALL, 0);
}

static void early_sample(int haste)
{
	pins(0, CONTROL, RW);
	pins(100, CONTROL, RW | E);
	sim_sample(&sim, now + 360 - haste);
}

static void clash(int haste)
{
	pins(0, CONTROL | haste, RW);
	pins(100, CONTROL | haste, RW | E);
}

static void while_busy(int haste)
{
	strobe(LONG, 0x01);
	strobe(1640000 - 20 - haste, 0x06);
}

static void before_power(int haste)
{
	sim_power(&sim, now, true);
	pins(4 * LONG - haste, ALL, E);
}

static void stale_read(int haste)
{
	strobe(LONG, RS | 'a');
	if (!haste)
		strobe(LONG, 0x80);
	fetch(LONG, RS);
}

static void no_such_cell(int haste)
{
	strobe(LONG, 0x80 + 0x27 + haste);
	strobe(LONG, RS | 'a');
}

static void instruct(__u8 byte)
{
	now += LONG;
	sim_chip_instruction(&sim, sim.chip, now, byte);
}

/* An ST7032 in its second table. */
static void start_st7032(__u32 supply_mv)
{
	sim_command(&sim, now, "reset st7032 16 2");
	sim.supply_mv = supply_mv;
	instruct(0x39);
}

static void short_reset(int haste)
{
	start_st7032(3300);
	pins(LONG, SIM_PIN(SIM_RESET), 0);
	pins(100000 - haste, SIM_PIN(SIM_RESET), SIM_PIN(SIM_RESET));
}

static void forbidden(int haste)
{
	start_st7032(3300);
	instruct(haste ? 0x3c : 0x34);
}

static void booster(int haste)
{
	start_st7032(3500 + haste);
	instruct(0x56);
}

/* A gain of 2 on 5 V gives exactly 7 V at a contrast of 34. */
static void overdrive(int haste)
{
	start_st7032(5000);
	instruct(0x6c);
	instruct(0x72 + haste);
}

TEST(each_check_trips)
{
	static void (*const sequences[SIM_BREACHES])(int) = {
		e_cycle, e_width, e_low, address_setup, address_hold, data_setup, data_hold,
		early_sample, clash, while_busy, before_power, stale_read, no_such_cell,
		short_reset, forbidden, booster, overdrive,
	};
	int breach, haste;

	/* The SPI controller is kernel code, and makes the last check itself. */
	for (breach = 0; breach < SIM_SPI_TIMING; breach++) {
		for (haste = 0; haste <= 1; haste++) {
			start();
			sequences[breach](haste);
			EXPECT_EQ(haste, sim.count.breach[breach])
				TH_LOG("%s", sim_breach_names[breach]);
			EXPECT_EQ(haste, sim_breaches(&sim))
				TH_LOG("beside: %s", sim_breach_names[breach]);
		}
	}
}

TEST(a_write_while_busy_is_dropped)
{
	start();
	strobe(LONG, RS | 'a');
	strobe(39000, RS | 'b');
	strobe(2000, RS | 'c');
	EXPECT_EQ(0, memcmp("ac ", sim.chip[0].ddram, 3));
}

TEST(the_counter_lags_the_flag)
{
	start();
	strobe(LONG, 0x80 + 0x27);
	strobe(LONG, RS | 'a');
	EXPECT_EQ(0x80 | 0x27, fetch(38000, 0));
	EXPECT_EQ(0x27, fetch(2000, 0));
	EXPECT_EQ(0x40, fetch(6000, 0));
}

/* The driver under test uses none of these. */
TEST(entry_modes_and_cursor_moves)
{
	char text[SIM_TEXT_SIZE];

	start();
	strobe(LONG, 0x0e);
	strobe(LONG, 0x04);
	strobe(LONG, 0x83);
	strobe(LONG, RS | 'a');
	strobe(LONG, RS | 'b');
	EXPECT_STREQ(" {_} ba", sim_text(&sim, text, false));
	strobe(LONG, 0x14);
	strobe(LONG, 0x07);
	strobe(LONG, RS | 'c');
	EXPECT_STREQ(" c{_}a", sim_text(&sim, text, false));
	strobe(LONG, 0x04);
	strobe(LONG, 0x01);
	strobe(LONG, RS | 'd');
	EXPECT_STREQ("d{_}", sim_text(&sim, text, false));
}

TEST(a_stray_instruction_ends_half_a_byte)
{
	start();
	sim_command(&sim, now, "warm 0 4 7");
	sim_command(&sim, now, "instruction 0 0x38");
	strobe(LONG, 0x28);
	strobe(LONG, 0xc0);
	strobe(LONG, 0x50);
	EXPECT_EQ(0x45, sim.chip[0].counter);
}

TEST_HARNESS_MAIN
