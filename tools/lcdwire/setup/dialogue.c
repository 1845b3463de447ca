// SPDX-License-Identifier: GPL-2.0-only
/* Questions. A signal is taken only between two steps, so it never cuts a change in half. */
#include <poll.h>
#include <signal.h>
#include <stdarg.h>

#include "setup.h"

#define STOPPED	"stopped; the machine is as it was"

/* The option --yes was given. */
bool unattended;

static sigset_t while_asking;

static void interrupt(int number)
{
}

void begin_dialogue(bool yes)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	sigset_t blocked;
	size_t i;

	unattended = yes;
	sigemptyset(&blocked);
	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		signal(endings[i], interrupt);
		sigaddset(&blocked, endings[i]);
	}
	sigprocmask(SIG_BLOCK, &blocked, &while_asking);
	signal(SIGPIPE, interrupt);
	setlinebuf(stdout);
}

/* For a run that asks nothing, and so would never take a signal. */
void stop_if_interrupted(void)
{
	if (ppoll(NULL, 0, &(struct timespec) {}, &while_asking))
		errx(EXIT_FAILURE, STOPPED);
}

/* A byte at a time, so that no answer that was typed ahead is hidden from ppoll(). */
static char read_byte(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char byte;

	if (ppoll(&input, 1, NULL, &while_asking) > 0 && read(STDIN_FILENO, &byte, 1) == 1)
		return byte;

	putchar('\n');
	errx(EXIT_FAILURE, STOPPED);
}

/* Return the answer without the blanks around it. It lasts until the next question. */
const char *ask(const char *format, ...)
{
	static char answer[256];
	va_list arguments;
	size_t length = 0;
	char byte;

	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	fflush(stdout);

	while ((byte = read_byte()) != '\n')
		if (length < sizeof(answer) - 1 && (length || !isspace((u8)byte)))
			answer[length++] = byte;
	while (length && isspace((u8)answer[length - 1]))
		length--;
	answer[length] = '\0';

	return answer;
}

/* Enter alone gives the @usual answer. */
bool confirm(bool usual, const char *question)
{
	for (;;) {
		const char *answer = ask("\n%s [%s] ", question, usual ? "Y/n" : "y/N");

		if (!*answer)
			return usual;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

/* Return the index of one of at most nine @answers. There is no default. */
int choose(const char *question, const char *const *answers, int count)
{
	const char *answer;
	int i;

	printf("\n%s\n", question);
	for (i = 0; i < count; i++)
		printf("  %d  %s\n", i + 1, answers[i]);
	do
		answer = ask("Type a number from 1 to %d: ", count);
	while (*answer < '1' || *answer > '0' + count || answer[1]);

	return *answer - '1';
}
