// SPDX-License-Identifier: GPL-2.0-only
/* How the commands that keep running sleep, while they keep an eye on the display. */
#include "lcdctl.h"

/* How often to look for a display that is unbound, or whose module has failed. */
#define RETRY_MS	500

/* As in the watch of procps, a comma is a decimal point too. */
double parse_seconds(const char *what, const char *word)
{
	char *end, *number = strdupa(word), *comma = strchr(number, ',');
	double seconds;

	if (comma)
		*comma = '.';
	seconds = strtod(number, &end);
	if (end == number || *end || number[strspn(number, "0123456789.")])
		errx(EXIT_USAGE, "%s must be seconds, such as 2 or 0.5, not '%s'", what, word);

	return seconds;
}

/* Return the time one @period after @last, so that ticks do not drift, or now if that is past. */
int64_t next_tick(int64_t last, int64_t period)
{
	return max(last + period, now_ms());
}

/**
 * wait_for() - sleep until a file is ready or a time has come
 * @call: the call, whose display the library draws again when it is back
 * @fds: the files, as for poll()
 * @count: how many there are, up to WAIT_FDS_MAX
 * @deadline: the time, or NEVER
 *
 * This may return early, so call it in a loop. It ends the program when --for has run out.
 */
void wait_for(struct call *call, struct pollfd *fds, int count, int64_t deadline)
{
	/* A display that has failed always reports POLLERR, so it is checked on a timer. */
	struct pollfd all[1 + WAIT_FDS_MAX] = { { call->trouble ? -1 : call->lcd->device->fd } };
	int64_t timeout = clamp_t(int64_t, min(deadline, call->end_at) - now_ms(), 0,
				  call->trouble ? RETRY_MS : INT_MAX);
	int i;

	for (i = 0; i < count; i++)
		all[1 + i] = (struct pollfd) { .fd = fds[i].fd, .events = fds[i].events };
	if (poll(all, 1 + count, timeout) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "poll");
	for (i = 0; i < count; i++)
		fds[i].revents = all[1 + i].revents;

	if (call->trouble || all[0].revents) {
		textlcd_check(call->lcd);
		watch_display(call);
	}
	if (now_ms() >= call->end_at)
		exit(exit_status(call));
}
