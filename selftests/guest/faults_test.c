// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded faults across the wirings: each must heal within refresh_ms. There
 * are 1,000, or as many as FAULTS in the environment says.
 */
#include "fixture.h"
#include "random.h"

#define REFRESH_MS	5000
#define FRAMES		4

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

	for (i = 0; i < chips; i++)
		if (chip[i].eight_bit != healthy[i].eight_bit || chip[i].second_nibble ||
		    chip[i].two_lines != healthy[i].two_lines || chip[i].tall ||
		    !chip[i].increment || chip[i].shift_on_write)
			return false;

	return true;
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

	if (kind == 2 || kind == 4)
		command(lcd, "power 1");
	else if (kind == 3)
		command(lcd, "strobe %d", chip);
	else if (kind == 5)
		command(lcd, "instruction %d %u", chip, below(state, 256) >> below(state, 4));
	else if (kind == 6)
		command(lcd, "ddram %d %u %u", chip, below(state, 8), below(state, 256));
	else if (kind == 7)
		command(lcd, "cgram %d %u %u", chip, below(state, 32), below(state, 256));
}

static void campaign(struct __test_metadata *_metadata, const char *node, int percent)
{
	int faults = atoi(getenv("FAULTS") ?: "1000") * percent / 100;
	int chips = strstr(node, "40x4") ? 2 : 1;
	int fault, frame = 0, harmed = 0, healed = 0;
	uint64_t state = percent + strlen(node) + node[0] + node[1];
	__u64 deadline;
	bool whole;

	start(lcd, node);
	learn_frames(&state);

	for (fault = 0; fault < faults; fault++) {
		frame = (frame + 1 + below(&state, FRAMES - 1)) % FRAMES;
		inject(_metadata, &state, frame, chips);
		deadline = now_ns() + REFRESH_MS * MS;

		whole = is_whole(frame, chips);
		harmed += !whole;
		while (!whole && now_ns() + REFRESH_MS / 10 * MS < deadline) {
			sleep_ms(REFRESH_MS / 10 - 1);
			whole = is_whole(frame, chips);
		}
		healed += whole;
		if (!whole)
			TH_LOG("fault %d: %s", fault, lcd->text);
	}

	ksft_print_msg("%s: %d faults, %d left harm, %d right within refresh_ms\n",
		       node, faults, harmed, healed);
	EXPECT_EQ(faults, healed);
	EXPECT_LT(faults / 4, harmed);
	unbind_all();
	command(lcd, "zero");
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

TEST_HARNESS_MAIN
