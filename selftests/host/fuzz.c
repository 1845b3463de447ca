// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's way in. The first byte picks a display and a ROM, the second a
 * dialect, an entry mode and the size of a write; the rest is text.
 */
#include "workbench.h"

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static void require(bool good, const char *what)
{
	if (good)
		return;

	fprintf(stderr, "%s\n", what);
	abort();
}

static void start(struct workbench *bench, const u8 *data)
{
	workbench_start(bench, &wirings[data[0] % WIRINGS]);
	bench->screen.rom = data[0] / WIRINGS % TEXTLCD_ROMS;
	bench->dialect = data[1] & 1;
	textlcd_screen_set_entry(&bench->screen, data[1] >> 1 & 3);
}

int fuzz_one(const u8 *data, size_t size)
{
	static struct workbench whole, split;
	size_t done, count;
	const char *fault;

	if (size < 2)
		return 0;

	start(&whole, data);
	workbench_write(&whole, data + 2, size - 2);
	/* Closing removes the layer, so look at that first. */
	fault = workbench_fault(&whole);
	require(!fault, fault);
	workbench_close(&whole);

	start(&split, data);
	for (done = 2; done < size; done += count) {
		count = min(size - done, 1 + (size_t)(data[1] >> 3));
		workbench_write(&split, data + done, count);
	}
	workbench_close(&split);

	fault = workbench_fault(&whole) ?: workbench_fault(&split);
	require(!fault, fault);
	require(!strcmp(workbench_glass(&whole, true), workbench_glass(&split, true)),
		"a split has changed the glass");

	/* Whatever one dialect has left, the other must cope with. */
	whole.dialect = !whole.dialect;
	workbench_write(&whole, data + 2, size - 2);
	fault = workbench_fault(&whole);
	require(!fault, fault);

	return 0;
}
