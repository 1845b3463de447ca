// SPDX-License-Identifier: GPL-2.0-only
/* The test of a real bus. It uses only ioctls, so it works in either dialect. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>

#include "readback.h"

/* A module that fails this many frames in a row is not there, and more would tell nothing. */
#define FAILURES_IN_A_ROW_MAX	5

static unsigned long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000ULL + now.tv_nsec / 1000;
}

/* Return whether the request succeeded. Only then does its time count. */
static bool timed_request(int fd, unsigned long request, void *arg, struct readback_times *times)
{
	unsigned long long took, start = now_us();

	if (ioctl(fd, request, arg))
		return false;

	took = now_us() - start;
	if (!times->count++ || took < times->least)
		times->least = took;
	if (took > times->most)
		times->most = took;
	times->total += took;

	return true;
}

static struct readback_counters read_counters(const struct readback *run)
{
	struct readback_counters counters = {};
	char path[80], name[32];
	unsigned long long value;
	FILE *file;

	snprintf(path, sizeof(path), "/sys/kernel/debug/textlcd/%s", run->name);
	file = fopen(path, "r");
	if (!file)
		return counters;

	while (fscanf(file, "%31s %llu", name, &value) == 2) {
		if (!strcmp(name, "repairs")) {
			counters.repairs = value;
			counters.known = true;
		} else if (!strcmp(name, "mismatches")) {
			counters.mismatches = value;
		} else if (!strcmp(name, "busy_timeouts")) {
			counters.timeouts = value;
		}
	}
	fclose(file);

	return counters;
}

static void compare(struct readback *run, const __u8 *sent, const __u8 *got)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_CELLS; i++) {
		run->wrong_cells += sent[i] != got[i];
		run->wrong_bits |= sent[i] ^ got[i];
	}
	run->cells += TEXTLCD_CELLS;
}

/* Return whether the module answered. */
static bool try_frame(struct readback *run, unsigned short seed[3])
{
	struct textlcd_cells sent = {
		.controller = run->frames++ % run->info.controllers,
		.count = TEXTLCD_CELLS,
	};
	struct textlcd_cells got = sent, wanted = sent;
	unsigned int i;

	/* POSIX fixes this generator, so every board gets the same frames. */
	for (i = 0; i < TEXTLCD_CELLS; i++)
		sent.codes[i] = nrand48(seed) >> 16;
	got.flags = TEXTLCD_FROM_CONTROLLER;

	if (!timed_request(run->fd, TEXTLCD_WRITE_CELLS, &sent, &run->writes)) {
		run->failed_writes++;
		return false;
	}
	if (!timed_request(run->fd, TEXTLCD_READ_CELLS, &got, &run->reads) ||
	    ioctl(run->fd, TEXTLCD_READ_CELLS, &wanted)) {
		run->failed_reads++;
		return false;
	}

	if (memcmp(wanted.codes, sent.codes, sizeof(sent.codes)))
		run->overwritten++;
	else
		compare(run, sent.codes, got.codes);

	return true;
}

/**
 * readback_run() - send seeded frames, and read each back from the module
 * @run: returns the results
 * @fd: the display, open for reading and writing. It is left blank.
 * @frames: how many to send
 *
 * Return: 0 if the test has run, whatever it found; -EOPNOTSUPP if the bus cannot
 * be read; or another error if @fd is no display.
 */
int readback_run(struct readback *run, int fd, unsigned int frames)
{
	unsigned short seed[3] = { 4, 47, 80 };
	struct readback_counters before;
	unsigned int failures = 0;
	unsigned long long start;
	struct stat status;

	*run = (struct readback) { .fd = fd };
	if (ioctl(fd, TEXTLCD_GET_INFO, &run->info) || fstat(fd, &status))
		return -errno;
	if (!(run->info.abilities & TEXTLCD_CAN_READ))
		return -EOPNOTSUPP;
	snprintf(run->name, sizeof(run->name), "lcd%u", minor(status.st_rdev));

	/* Undo any shift, which would move an OLED's cells. If this fails, so will the frames. */
	ioctl(fd, TEXTLCD_CLEAR);

	before = read_counters(run);
	start = now_us();
	while (run->frames < frames && failures < FAILURES_IN_A_ROW_MAX)
		failures = try_frame(run, seed) ? 0 : failures + 1;
	run->elapsed_us = now_us() - start;

	run->counters = read_counters(run);
	run->counters.known &= before.known;
	run->counters.repairs -= before.repairs;
	run->counters.mismatches -= before.mismatches;
	run->counters.timeouts -= before.timeouts;

	ioctl(fd, TEXTLCD_CLEAR);

	return 0;
}

/* A fault that the driver has noticed and repaired is still a fault of the bus. */
bool readback_passed(const struct readback *run)
{
	const struct readback_counters *counters = &run->counters;

	return run->cells && !run->wrong_cells && !run->failed_writes && !run->failed_reads &&
	       !(counters->known && (counters->mismatches || counters->timeouts));
}
