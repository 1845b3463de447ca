/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the module works with the pins as they are given, or with some in other places. */
#ifndef LCDWIRE_TRIALS_H
#define LCDWIRE_TRIALS_H

#include "glass/controller.h"
#include "lcdwire.h"

/* For any instruction, since a miswired one can be a Clear. */
#define ANY_INSTRUCTION_NS	(10 * NSEC_PER_MSEC)

static inline void pause_for(u32 ns)
{
	textlcd_sleep_until(textlcd_now() + ns);
}

void start_controller(const struct wiring *wiring, struct textlcd_controller *ctl,
		      unsigned int chip, enum textlcd_model_id model);
bool controller_works(const struct wiring *wiring, struct textlcd_controller *ctl,
		      unsigned int chip);
bool module_works(const struct wiring *wiring, bool *oled);

/* If one of these finds working pins, it prints that, keeps them in @wiring and sets @oled. */
bool find_swap(struct wiring *wiring, unsigned int lines, bool *oled);
bool find_reversal(struct wiring *wiring, bool *oled);
bool find_layout(struct wiring *wiring, bool *oled);

#endif
