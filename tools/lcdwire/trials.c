// SPDX-License-Identifier: GPL-2.0-only
/* Whether the module works with the pins as they are given, or with some in other places. */
#include "trials.h"

/* The timing allows for the slowest module, so that slowness is not taken for a bad wire. */
void start_controller(const struct wiring *wiring, struct textlcd_controller *ctl,
		      unsigned int chip, enum textlcd_model_id model)
{
	struct textlcd_layout layout = wiring_layout(wiring);
	struct textlcd_part part = textlcd_default_part(&textlcd_models[model]);

	part.clock_hz = TEXTLCD_MIN_HZ;
	part.instruction_us = TEXTLCD_MAX_INSTRUCTION_US;
	textlcd_controller_init(ctl, start_parallel_bus(wiring), chip, &part);
	textlcd_controller_restart(ctl, textlcd_layout_function(&layout), true);
}

/*
 * RAM reads back right through swapped lines. The address counter does not:
 * as it counts, its carries show the order of its bits.
 */
static bool controller_counts(struct textlcd_controller *ctl)
{
	unsigned int cell;

	for (cell = 0; cell < TEXTLCD_CELLS; cell++) {
		textlcd_controller_write(ctl, textlcd_cell_address(ctl, cell), ' ');
		textlcd_controller_finish(ctl);
	}

	return !ctl->bus->error;
}

/* The instruction that switches a WS0010 on moves the cursor of any other controller. */
static bool is_oled(struct textlcd_controller *ctl)
{
	u8 counter;

	textlcd_controller_seek(ctl, HD_DDRAM);
	textlcd_bus_write(ctl->bus, ctl->chip, TEXTLCD_EXEC_INSTRUCTION,
			  TEXTLCD_WS0010_POWER_ON);
	textlcd_bus_wait(ctl->bus, ctl->chip);
	textlcd_bus_poll(ctl->bus, ctl->chip, &counter);

	return !counter;
}

/* Once it has been in use, neither an OLED nor an LCD takes the other's way to start. */
bool controller_works(const struct wiring *wiring, struct textlcd_controller *ctl,
		      unsigned int chip)
{
	bool oled = setting(wiring, OLED);

	start_controller(wiring, ctl, chip, oled ? TEXTLCD_WS0010 : TEXTLCD_HD44780U);
	if (controller_counts(ctl))
		return true;
	start_controller(wiring, ctl, chip, oled ? TEXTLCD_HD44780U : TEXTLCD_WS0010);

	return controller_counts(ctl);
}

/* Whether every controller works with the pins as they now are. If so, set @oled. */
bool module_works(const struct wiring *wiring, bool *oled)
{
	struct textlcd_controller ctl;
	unsigned int chip;

	for (chip = 0; chip < chips_of(wiring); chip++)
		if (!controller_works(wiring, &ctl, chip))
			return false;
	*oled = is_oled(&ctl);

	return true;
}

static void swap_pins(struct wiring *wiring, unsigned int a, unsigned int b)
{
	long pin = wiring->pin[a];

	wiring->pin[a] = wiring->pin[b];
	wiring->pin[b] = pin;
}

/* Try each swap of two @lines, and keep the one that works. */
bool find_swap(struct wiring *wiring, unsigned int lines, bool *oled)
{
	unsigned int a, b;

	lines &= overlays[wiring->board].movable;
	for_each_line(a, lines) {
		for_each_line(b, lines & ~(BIT(a + 1) - 1)) {
			swap_pins(wiring, a, b);
			if (module_works(wiring, oled)) {
				printf("%s and %s are swapped.\n", line_names[a].signal,
				       line_names[b].signal);
				return true;
			}
			swap_pins(wiring, a, b);
		}
	}

	return false;
}

static void reverse_pins(struct wiring *wiring)
{
	unsigned int low, high;

	for (low = ffs(data_lines(wiring)) - 1, high = DATA_LINES - 1; low < high; low++, high--)
		swap_pins(wiring, low, high);
}

bool find_reversal(struct wiring *wiring, bool *oled)
{
	if (!(overlays[wiring->board].movable & data_lines(wiring)))
		return false;

	reverse_pins(wiring);
	if (module_works(wiring, oled)) {
		puts("The data lines are in reverse order.");
		return true;
	}
	reverse_pins(wiring);

	return false;
}

bool find_layout(struct wiring *wiring, bool *oled)
{
	struct wiring given = *wiring;
	unsigned int index = 0;
	const char *name;

	while ((name = use_backpack_layout(wiring, index++))) {
		if (module_works(wiring, oled)) {
			printf("The backpack has the %s layout.\n", name);
			return true;
		}
	}
	*wiring = given;
	lower_lines(wiring);
	pause_for(ANY_INSTRUCTION_NS);

	return false;
}
