// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded faults across the wirings: each must heal within refresh_ms. There
 * are 1,500, or as many as FAULTS in the environment says.
 */
#include "fixture.h"
#include "random.h"

#define REFRESH_MS	5000
#define FRAMES		4
/* The sum of the campaigns' shares. */
#define SHARES		150
/* A periodic repair is spread over at least this long. */
#define REPAIR_MS	400

/* What a frame looks like when nothing goes wrong. */
static struct {
	char text[96];
	char dots[SIM_TEXT_SIZE];
	unsigned int strobes;
} frames[FRAMES];

static struct sim_chip healthy[2];

static void learn_frames(uint64_t *state)
{
	static const char *const words[] = {
		"21°C ", "é", "Łódź ", "12:00 ", "\n", "▃", "ok ",
	};
	static const char *const modes[] = { "\e[Lc\e[Lb", "\e[LC\e[Lb", "\e[Lc\e[LB\e[LR" };
	int frame, i;

	for (frame = 0; frame < FRAMES; frame++) {
		strcpy(frames[frame].text, "\f");
		for (i = 0; i < 4; i++)
			strcat(frames[frame].text, PICK(state, words));
		strcat(frames[frame].text, modes[frame % ARRAY_SIZE(modes)]);

		command(lcd, "zero");
		put(lcd, frames[frame].text);
		strcpy(frames[frame].dots, dots(lcd));
		frames[frame].strobes = lcd->sim.count.strobes;
	}
	memcpy(healthy, lcd->sim.chip, sizeof(healthy));
}

static bool is_whole(int frame, int chips)
{
	const struct sim_chip *chip = lcd->sim.chip;
	int i;

	if (strcmp(frames[frame].dots, dots(lcd)))
		return false;

	/* What the second table of an ST7032 or ST7036 holds. */
	if (chip->table || chip->bias != healthy->bias || chip->booster != healthy->booster ||
	    chip->gain != healthy->gain || chip->contrast != healthy->contrast)
		return false;

	for (i = 0; i < chips; i++)
		if (chip[i].eight_bit != healthy[i].eight_bit || chip[i].second_nibble ||
		    chip[i].two_lines != healthy[i].two_lines || chip[i].tall ||
		    !chip[i].increment || chip[i].shift_on_write)
			return false;

	return true;
}

/* Our own clients of I2C and SPI also meet faults of their bus. */
static bool is_client(void)
{
	return strcmp(device_of(lcd->node), lcd->node);
}

/* Whether an I2C chip loses its power along with the module. */
static bool has_plug(void)
{
	return (is_client() && !strstr(lcd->node, "spi-")) || strstr(lcd->node, "pca");
}

/* Harm a module that is at rest, or between two strobes. @kind is from 3 to 7. */
static void harm(uint64_t *state, int kind, int chip)
{
	if (kind == 4)
		command(lcd, has_plug() ? "plugged 1" : "power 1");
	else if (kind == 3)
		command(lcd, "strobe %d", chip);
	else if (kind == 5)
		command(lcd, "instruction %d %u", chip, below(state, 256) >> below(state, 4));
	else if (kind == 6)
		command(lcd, "ddram %d %u %u", chip, below(state, 8), below(state, 256));
	else if (kind == 7)
		command(lcd, "cgram %d %u %u", chip, below(state, 32), below(state, 256));
}

/* Write @frame, and harm the module within a step of the next repair, or between two. */
static void inject_in_repair(struct __test_metadata *_metadata, uint64_t *state, int frame,
			     int chips)
{
	int kind = below(state, 8), chip = below(state, chips);
	unsigned long repairs;

	put(lcd, frames[frame].text);
	repairs = counter(lcd, "repairs");
	/* No repair has fewer strobes than a controller has cells. */
	if (kind < 2)
		command(lcd, "%s-strobe %u", kind ? "false" : "lose",
			1 + below(state, TEXTLCD_CELLS));
	if (kind == 2)
		command(lcd, is_client() ? "nak-byte %u" : "false-strobe %u", 1 + below(state, 12));

	while (counter(lcd, "repairs") == repairs)
		sleep_ms(REPAIR_MS / 4);
	while (look(lcd)->false_strobe || lcd->sim.lose_strobe || lcd->sim.i2c.nak_byte)
		sleep_ms(10);
	if (kind > 2) {
		sleep_ms(below(state, REPAIR_MS));
		harm(state, kind, chip);
	}
}

/* Write @frame, and harm the module before, during or after that. */
static void inject(struct __test_metadata *_metadata, uint64_t *state, int frame, int chips)
{
	int kind = below(state, 8), chip = below(state, chips);
	const char *text = frames[frame].text;
	int error;

	if (kind < 2)
		command(lcd, "%s-strobe %u", kind ? "false" : "lose",
			1 + below(state, frames[frame].strobes / 2 + 1));
	if (kind == 2) {
		command(lcd, "floating %d", below(state, 2) ? 0xff : 0);
		command(lcd, "power 0");
	}
	/* A reader may find that the module is not there. */
	error = error_of(write(lcd->fd, text, strlen(text)));
	if (kind != 2)
		EXPECT_EQ(0, error);

	/* If the frame was shorter than that, it gets a false strobe after it. */
	if (kind < 2 && (look(lcd)->false_strobe || lcd->sim.lose_strobe)) {
		command(lcd, "%s-strobe 0", kind ? "false" : "lose");
		kind = 3;
	}
	if (kind >= 2)
		sleep_ms(below(state, REFRESH_MS / 10));

	if (kind == 2)
		command(lcd, "power 1");
	else
		harm(state, kind, chip);
}

typedef void injector(struct __test_metadata *_metadata, uint64_t *state, int frame, int chips);

static void run_campaign(struct __test_metadata *_metadata, const char *node, int share,
			 injector *inject_fault)
{
	int faults = atoi(getenv("FAULTS") ?: "1500") * share / SHARES;
	int chips = strstr(node, "40x4") ? 2 : 1;
	int fault, frame = 0, harmed = 0, healed = 0;
	uint64_t state = share + strlen(node) + node[0] + node[1];
	__u64 deadline;
	bool whole;

	start(lcd, node);
	learn_frames(&state);

	for (fault = 0; fault < faults; fault++) {
		frame = (frame + 1 + below(&state, FRAMES - 1)) % FRAMES;
		inject_fault(_metadata, &state, frame, chips);
		deadline = now_ns() + REFRESH_MS * MS;

		whole = is_whole(frame, chips);
		harmed += !whole;
		/* The cursor is off during each step of a repair, so look often at the end. */
		while (!whole && now_ns() + 25 * MS < deadline) {
			sleep_ms(now_ns() + REFRESH_MS / 8 * MS < deadline ? REFRESH_MS / 10 : 23);
			whole = is_whole(frame, chips);
		}
		healed += whole;
		if (!whole)
			TH_LOG("fault %d: %s", fault, lcd->text);
	}

	ksft_print_msg("%s%s: %d faults, %d made the glass wrong, %d right within refresh_ms\n",
		       node, inject_fault == inject ? "" : ", in a repair", faults, harmed, healed);
	EXPECT_EQ(faults, healed);
	EXPECT_LT(faults / 4, harmed);
	unbind_all();
	command(lcd, "zero");
}

static void campaign(struct __test_metadata *_metadata, const char *node, int share)
{
	run_campaign(_metadata, node, share, inject);
}

TEST_F_TIMEOUT(display, write_only_4_bit, LONG_TEST_S)
{
	campaign(_metadata, "w4-20x4", 25);
}

TEST_F_TIMEOUT(display, write_only_8_bit, LONG_TEST_S)
{
	campaign(_metadata, "w8-20x4", 15);
}

TEST_F_TIMEOUT(display, readable_4_bit, LONG_TEST_S)
{
	campaign(_metadata, "r4-20x4", 15);
}

TEST_F_TIMEOUT(display, readable_8_bit, LONG_TEST_S)
{
	campaign(_metadata, "r8-20x4", 10);
}

TEST_F_TIMEOUT(display, one_line, LONG_TEST_S)
{
	campaign(_metadata, "bare-16x1", 7);
}

TEST_F_TIMEOUT(display, split_row, LONG_TEST_S)
{
	campaign(_metadata, "split-16x1", 5);
}

TEST_F_TIMEOUT(display, two_controllers, LONG_TEST_S)
{
	campaign(_metadata, "w4-40x4", 5);
}

TEST_F_TIMEOUT(display, two_readable_controllers, LONG_TEST_S)
{
	campaign(_metadata, "r4-40x4", 3);
}

TEST_F_TIMEOUT(display, oled, LONG_TEST_S)
{
	campaign(_metadata, "oled-w4-16x2", 7);
}

TEST_F_TIMEOUT(display, readable_oled, LONG_TEST_S)
{
	campaign(_metadata, "oled-r4-16x2", 3);
}

TEST_F_TIMEOUT(display, backpack, LONG_TEST_S)
{
	campaign(_metadata, "i2c-20x4", 3);
}

TEST_F_TIMEOUT(display, readable_backpack, LONG_TEST_S)
{
	campaign(_metadata, "i2c-readable-20x4", 2);
}

TEST_F_TIMEOUT(display, i2c_clients, LONG_TEST_S)
{
	campaign(_metadata, "pcf-20x4", 5);
	campaign(_metadata, "pcf-400k-readable-20x4", 3);
	campaign(_metadata, "pcf-40x4", 2);
	campaign(_metadata, "aip-16x2", 5);
}

TEST_F_TIMEOUT(display, st7032_and_st7036, LONG_TEST_S)
{
	campaign(_metadata, "st7032-16x2", 3);
	campaign(_metadata, "spi-st7036-16x3", 3);
	run_campaign(_metadata, "st7032-5000mv-16x2", 2, inject_in_repair);
	run_campaign(_metadata, "spi-st7036-5000mv-16x2", 2, inject_in_repair);
}

TEST_F_TIMEOUT(display, expander_with_registers, LONG_TEST_S)
{
	campaign(_metadata, "pca9555-16x2", 2);
}

TEST_F_TIMEOUT(display, in_the_middle_of_a_repair, LONG_TEST_S)
{
	run_campaign(_metadata, "w4-20x4", 8, inject_in_repair);
	run_campaign(_metadata, "r4-20x4", 3, inject_in_repair);
	run_campaign(_metadata, "w4-40x4", 2, inject_in_repair);
	run_campaign(_metadata, "i2c-20x4", 2, inject_in_repair);
	run_campaign(_metadata, "pcf-20x4", 5, inject_in_repair);
	run_campaign(_metadata, "aip-16x2", 3, inject_in_repair);
}

TEST_HARNESS_MAIN
