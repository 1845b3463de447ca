// SPDX-License-Identifier: GPL-2.0-only
/* Changes to the machine: commands that are undone unless the set-up ends well, and files. */
#include <fcntl.h>
#include <libgen.h>
#include <stdarg.h>
#include <sys/stat.h>

#include "setup.h"

#define COPY_SUFFIX	".textlcd-old"
#define NEW_SUFFIX	".textlcd-new"

/* The commands that undo the changes so far, with the latest first. */
static struct undo {
	const char *command;
	struct undo *next;
} *undos;

static char *format_text(const char *format, va_list arguments)
{
	char *text;

	if (vasprintf(&text, format, arguments) < 0)
		err(EXIT_FAILURE, NULL);

	return text;
}

char *text_of(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_text(format, arguments);
	va_end(arguments);

	return text;
}

/*
 * A terminal sends its signals to the command too, which must not end with its change half made.
 * system() would not do: it ignores SIGINT for a while, which discards one that is pending.
 */
bool run(const char *format, ...)
{
	va_list arguments;
	char *command;
	FILE *shell;

	va_start(arguments, format);
	command = format_text(format, arguments);
	va_end(arguments);

	shell = popen(text_of("trap '' HUP INT QUIT TERM; %s", command), "w");

	return shell && !pclose(shell);
}

/* Run @command. If that succeeds, remember how to @reverse it. */
bool change(const char *command, const char *reverse)
{
	struct undo *undo = malloc(sizeof(*undo));

	stop_if_interrupted();
	if (!undo || !run("%s", command)) {
		free(undo);
		return false;
	}
	*undo = (struct undo) { reverse, undos };
	undos = undo;

	return true;
}

/* A driver cannot have lines that we hold, and a bus that we have open cannot be removed. */
void undo_last_change(void)
{
	const char *command = undos->command;

	chip_close();
	smbus_close();
	undos = undos->next;
	run("%s", command);
}

void undo_changes(void)
{
	while (undos)
		undo_last_change();
}

void keep_changes(void)
{
	undos = NULL;
}

/* Write a whole new file beside @path, and only then give it that name. */
static bool write_atomically(const char *path, const char *bytes, size_t size, mode_t mode)
{
	const char *new = text_of("%s" NEW_SUFFIX, path);
	FILE *file = fopen(new, "we");
	bool good = file && fwrite(bytes, 1, size, file) == size && !fflush(file);
	int folder;

	/* FAT has no modes, and may refuse this. */
	if (good)
		fchmod(fileno(file), mode);
	good = good && !fsync(fileno(file));
	if (file && fclose(file))
		good = false;
	if (!good || rename(new, path)) {
		warn("cannot write %s", path);
		unlink(new);
		return false;
	}

	folder = open(dirname(strdupa(path)), O_RDONLY | O_DIRECTORY);
	fsync(folder);
	close(folder);

	return true;
}

/* Give @path new contents, or leave it as it is. Return whether that has worked. */
bool replace_file(const char *path, const char *bytes, bool with_copy)
{
	struct stat status = { .st_mode = 0644 };
	const char *old;

	path = realpath(path, NULL) ?: path;
	stat(path, &status);
	old = read_text(path);
	if (!strcmp(old, bytes))
		return true;

	if (with_copy) {
		if (!write_atomically(text_of("%s" COPY_SUFFIX, path), old, strlen(old),
				      status.st_mode))
			return false;
		printf("The file as it was is in %s" COPY_SUFFIX ".\n", path);
	}

	return write_atomically(path, bytes, strlen(bytes), status.st_mode);
}

/* Return all of a text file, which is empty if there is none. */
char *read_text(const char *path)
{
	FILE *file = fopen(path, "re");
	char *text = NULL;
	ssize_t length;
	size_t room;

	if (!file && errno == ENOENT)
		return text_of("%s", "");
	if (!file)
		err(EXIT_FAILURE, "%s", path);

	length = getdelim(&text, &room, '\0', file);
	if (ferror(file))
		err(EXIT_FAILURE, "%s", path);
	if (length > 0 && !text[length - 1])
		errx(EXIT_FAILURE, "%s has NUL bytes, so it is left alone", path);
	fclose(file);

	return length > 0 ? text : text_of("%s", "");
}
