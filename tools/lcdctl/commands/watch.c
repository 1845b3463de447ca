// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl watch. */
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include "reader.h"
#include "screen/layout.h"

#define WATCH_DELAY_MS	"1000"
/* The limits of --interval in the watch of procps: a tenth of a second, and 31 days. */
#define INTERVAL_MIN_S	0.1
#define INTERVAL_MAX_S	2678400.0
/* After this long, the user is told why nothing new is shown. */
#define SLOW_RUN_MS	10000
/* How long a command has between SIGTERM and SIGKILL. */
#define GRACE_S		1

enum { SIGNALS, OUTPUT };

/**
 * struct watch - the command, and its output
 * @call: the call, whose operands are the command
 * @signal_fd: gives SIGCHLD, and the signals that end us
 * @old_mask: the signal mask that we started with
 * @pid: the command's, and that of its process group; or 0 between runs
 * @reader: the command's standard output
 * @kept: takes the first lines of that, into @lines
 * @lines: those lines
 * @size: their size
 * @line_count: how many there are
 */
struct watch {
	struct call *call;
	int signal_fd;
	sigset_t old_mask;
	pid_t pid;
	struct reader reader;
	FILE *kept;
	char *lines;
	size_t size;
	int line_count;
};

static void catch_signals(struct watch *watch)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t caught;
	size_t i;

	/* If our parent has left SIGCHLD ignored, no status would come. */
	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&caught);
	sigaddset(&caught, SIGCHLD);
	/* A signal that is ignored, as under nohup, stays so. */
	for (i = 0; i < ARRAY_SIZE(endings); i++)
		if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&caught, endings[i]);

	sigprocmask(SIG_BLOCK, &caught, &watch->old_mask);
	watch->signal_fd = signalfd(-1, &caught, SFD_CLOEXEC | SFD_NONBLOCK);
	if (watch->signal_fd < 0)
		err(EXIT_FAILURE, "signalfd");
}

/* There is only one, which the program's exit has to find. */
static struct watch the_watch;

/* Leave no process of the command behind. */
static void stop_command(void)
{
	pid_t pid = the_watch.pid;
	sigset_t set;

	if (!pid)
		return;

	sigemptyset(&set);
	sigaddset(&set, SIGCHLD);
	kill(-pid, SIGTERM);
	if (!waitpid(pid, NULL, WNOHANG))
		sigtimedwait(&set, NULL, &(struct timespec) { .tv_sec = GRACE_S });
	kill(-pid, SIGKILL);
	waitpid(pid, NULL, WNOHANG);
	the_watch.pid = 0;
}

/* End as the signal would have ended us. */
static void end_by_signal(int number)
{
	sigset_t set;

	stop_command();
	sigemptyset(&set);
	sigaddset(&set, number);
	raise(number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	/* Process 1 of a container gets here, because the kernel ignores the signal for it. */
	exit(128 + number);
}

static void draw(struct watch *watch)
{
	struct placing placing = replacing(watch->call, CUT);
	struct text text = decode(watch->lines, watch->size, NULL);

	normalise_lines(&text, false);
	place_text(watch->call, trim_end(text), &placing);
	free(text.chars);
}

/* Sleep until @deadline or a signal. Return whether @output, if it is not -1, can be read. */
static bool await(struct watch *watch, int output, int64_t deadline)
{
	struct pollfd fds[] = {
		[SIGNALS] = { .fd = watch->signal_fd, .events = POLLIN },
		[OUTPUT] = { .fd = output, .events = POLLIN },
	};
	struct signalfd_siginfo info;

	wait_for(watch->call, fds, ARRAY_SIZE(fds), deadline);
	while (fds[SIGNALS].revents && read(watch->signal_fd, &info, sizeof(info)) > 0)
		if (info.ssi_signo != SIGCHLD)
			end_by_signal(info.ssi_signo);

	return fds[OUTPUT].revents;
}

/* Start the command in a process group of its own. Return 0 or an errno. */
static int start_command(struct watch *watch)
{
	char **words = watch->call->words;
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	int ends[2], error;

	if (pipe2(ends, O_CLOEXEC))
		return errno;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
	posix_spawnattr_setsigmask(&attributes, &watch->old_mask);
	error = posix_spawnp(&watch->pid, *words, &files, &attributes, words, environ);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&files);
	close(ends[1]);
	if (error) {
		close(ends[0]);
		watch->pid = 0;
		return error;
	}

	open_reader(&watch->reader, ends[0], "the output", watch->call->options.encoding);
	watch->kept = open_memstream(&watch->lines, &watch->size);
	if (!watch->kept)
		err(EXIT_FAILURE, NULL);
	watch->line_count = 0;

	return 0;
}

static void keep_first_lines(struct watch *watch)
{
	size_t i;

	for (i = 0; i < watch->reader.size && watch->line_count < TEXTLCD_MAX_ROWS; i++) {
		putc(watch->reader.bytes[i], watch->kept);
		watch->line_count += watch->reader.bytes[i] == '\n';
	}
}

/* Closing the pipe stops a command that is still writing, as head does. */
static void end_output(struct watch *watch)
{
	end_reading(&watch->reader);
	keep_first_lines(watch);
	close_reader(&watch->reader);
}

/*
 * Collect the output until the command ends, and return its status. The end of
 * the pipe would not do: a daemon that the command has started may hold it open.
 */
static int collect_output(struct watch *watch)
{
	int64_t slow = now_ms() + SLOW_RUN_MS;
	struct reader *reader = &watch->reader;
	int status = 0;

	for (;;) {
		if (watch->pid && waitpid(watch->pid, &status, WNOHANG))
			watch->pid = 0;

		if (await(watch, reader->ended ? -1 : reader->fd, watch->pid ? slow : 0)) {
			read_more(reader);
			keep_first_lines(watch);
			if (reader->ended || reader->total > INPUT_MAX)
				end_output(watch);
		} else if (!watch->pid) {
			break;
		}

		if (now_ms() >= slow) {
			warn_once("%s is still running, and is shown only when it ends. For a\n"
				  "command that never does, use: COMMAND | lcdctl print --follow",
				  *watch->call->words);
			slow = NEVER;
		}
	}
	if (!reader->ended)
		end_output(watch);

	return status;
}

/* Failing to start the command is fatal only the @first time. An upgrade may remove it briefly. */
static void run_once(struct watch *watch, bool first)
{
	const char *name = *watch->call->words;
	int status, error = start_command(watch);

	if (error && first)
		errx(EXIT_FAILURE, "cannot run '%s': %s%s", name, strerror(error),
		     strchr(name, ' ') ? ". For a line of shell, use: -- sh -c 'LINE'" : "");
	if (error) {
		warn_once("cannot run '%s': %s", name, strerror(error));
		return;
	}

	status = collect_output(watch);
	if (WIFEXITED(status) && WEXITSTATUS(status))
		warn_once("%s ended with status %d; showing its output all the same", name,
			  WEXITSTATUS(status));

	if (fclose(watch->kept))
		err(EXIT_FAILURE, NULL);
	draw(watch);
	free(watch->lines);
}

static int64_t period_ms(const struct options *options)
{
	if (options->interval && options->delay)
		errx(EXIT_USAGE, "give either --interval or --delay, not both");
	/* As in procps, a value out of range becomes the limit. */
	if (options->interval)
		return clamp(parse_seconds("--interval", options->interval), INTERVAL_MIN_S,
			     INTERVAL_MAX_S) * 1000 + 0.5;
	if (options->short_count && !options->delay)
		warnx("-n counts runs here; for the seconds between runs, use --interval");

	return parse_number("--delay", options->delay ?: WATCH_DELAY_MS, 0, DELAY_MAX_MS);
}

void run_watch(struct call *call)
{
	const struct options *options = &call->options;
	int64_t period = period_ms(options);
	long left = options->count ? parse_number("--count", options->count, 1, INT_MAX) : 0;
	struct watch *watch = &the_watch;
	int64_t due = now_ms();

	open_display(call, true);
	get_field(call, 1);
	persist(call);
	watch->call = call;
	catch_signals(watch);
	atexit(stop_command);

	run_once(watch, true);
	while (!options->count || --left) {
		due = next_tick(due, period);
		while (now_ms() < due)
			await(watch, -1, due);
		run_once(watch, false);
	}
	/* A layer may be held after this, and a signal must still end that. */
	sigprocmask(SIG_SETMASK, &watch->old_mask, NULL);
}
