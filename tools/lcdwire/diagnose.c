// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is wrong with the wires, on a bus that may be read.
 *
 * A fault on one wire can look like a fault on another, so a wire is named only on
 * evidence that no other gives. Each step counts on what the steps before it have
 * ruled out. Where the evidence does not single out a wire, none is named.
 */
#include "symptoms.h"
#include "trials.h"

enum verdict { FAULTY, SOUND, MENDED };

static enum verdict examine(struct wiring *wiring, bool *oled)
{
	/* With the wrong layout every line is another, so no symptom would mean what it seems. */
	if (wiring->board == PCF8574 && module_works(wiring, oled))
		return SOUND;
	if (wiring->board == PCF8574 && find_layout(wiring, oled))
		return MENDED;

	if (!safe_to_write(wiring))
		return FAULTY;
	if (module_works(wiring, oled))
		return SOUND;
	if (find_swap(wiring, RS | RW | enable_lines(wiring), oled))
		return MENDED;
	if (find_dead_wire(wiring))
		return FAULTY;
	if (find_reversal(wiring, oled) || find_swap(wiring, data_lines(wiring), oled))
		return MENDED;

	puts("The module answers, but wrongly, and no single wire explains it. Compare the\n"
	     "wires with the parameters, or run lcdwire with --walk and measure at the module.");

	return FAULTY;
}

/* Say what is wrong. Return whether the module can be used, with @wiring set right if need be. */
bool diagnose(struct wiring *wiring)
{
	enum verdict verdict;
	bool oled;

	pause_for(TEXTLCD_POWER_UP_MS * NSEC_PER_MSEC);

	verdict = examine(wiring, &oled);
	lower_lines(wiring);
	if (verdict == FAULTY)
		return false;

	puts(verdict == SOUND ? "The module answers, and its data lines are sound." :
				"The last lines below allow for that, so the wires can stay.");
	if (oled != setting(wiring, OLED))
		puts(oled ? "It is an OLED, and needs the parameter oled." :
			    "It is not an OLED, so the parameter oled is left out.");
	wiring->given[OLED] = oled;

	return true;
}
