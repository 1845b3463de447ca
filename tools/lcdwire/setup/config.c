// SPDX-License-Identifier: GPL-2.0-only
/*
 * Planning a change to config.txt. The new lines replace those for the same display, or else
 * go at the end. Every other byte stays as it is.
 */
#include <fnmatch.h>
#include <libgen.h>

#include "setup.h"

#define BLANKS		" \t\r\n"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
/* This stops a file that includes itself. */
#define INCLUDE_DEPTH_MAX	8

/* The firmware's filters for a model, as patterns for what follows "raspberrypi," in its tree. */
static const struct {
	const char *filter, *pattern;
} models[] = {
	{ "[pi1]", "@(model-[ab]*|compute-module)" }, { "[pi2]", "2-*" }, { "[pi3]", "3-*" },
	{ "[pi3+]", "3-*-plus" }, { "[pi4]", "4*" }, { "[pi400]", "400" }, { "[pi5]", "5*" },
	{ "[pi500]", "500" }, { "[pi0]", "model-zero*" }, { "[pi0w]", "model-zero*-w" },
	{ "[pi02]", "model-zero-2-w" }, { "[cm1]", "compute-module" },
	{ "[cm3]", "3-compute-module*" }, { "[cm4]", "4-compute-module*" },
	{ "[cm4s]", "4-compute-module-s" }, { "[cm5]", "5-compute-module" },
};

/**
 * struct scan - the state of a reading of config.txt, and of the files that it includes
 * @lines: the new lines
 * @place: of their display
 * @folder: that of config.txt
 * @filtered: a section is open, other than [all]
 * @other_model: that section is for another model, or for none
 * @conditional: it has a condition that is not a model, which may or may not hold
 * @in_old_overlay: the last overlay is one that is replaced
 * @unsure: a file that may not be read has been included, and may have opened a section
 * @edit: the file in which old lines have been found, with the new ones in their place
 */
struct scan {
	const char *lines;
	struct place place;
	const char *folder;
	bool filtered, other_model, conditional, in_old_overlay, unsure;
	struct config_edit edit;
};

/* Since Bookworm, /boot/config.txt only says where the file has gone. */
const char *config_path(void)
{
	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware/config.txt";

	return access("/boot/config.txt", F_OK) ? NULL : "/boot/config.txt";
}

/* What follows @keyword at the start of @line, or NULL. */
static const char *after(const char *line, const char *keyword)
{
	if (!strncmp(line, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		line += strlen(BYTE_ORDER_MARK);
	line += strspn(line, " \t");

	return strncasecmp(line, keyword, strlen(keyword)) ? NULL : line + strlen(keyword);
}

static const char *next_line(const char *line)
{
	line = strchrnul(line, '\n');

	return line + !!*line;
}

/* A model replaces the model before it. Other conditions add up, until [all]. */
static void enter_section(struct scan *scan, const char *line)
{
	char board[NAME_MAX];
	size_t i;

	scan->filtered = !after(line, "[all]");
	if (!scan->filtered) {
		scan->other_model = false;
		scan->conditional = false;
		return;
	}

	read_file(TREE "/compatible", board, sizeof(board));
	for (i = 0; i < ARRAY_SIZE(models); i++) {
		if (after(line, models[i].filter)) {
			scan->other_model = fnmatch(text_of("raspberrypi,%s", models[i].pattern),
						    board, FNM_EXTMATCH);
			return;
		}
	}
	scan->conditional = true;
	scan->other_model |= !!after(line, "[none]");
}

static char *without_comment(const char *text)
{
	return text_of("%.*s", (int)strcspn(text, "#\r\n"), text);
}

/* The overlay on @line, with the parameters of the dtparam lines up to the next overlay. */
static const char *whole_overlay(struct scan ahead, const char *line)
{
	const char *more, *text = without_comment(after(line, "dtoverlay="));

	for (line = next_line(line); *line; line = next_line(line)) {
		if (after(line, "["))
			enter_section(&ahead, line);
		if (ahead.other_model)
			continue;
		if (after(line, "dtoverlay="))
			break;

		more = after(line, "dtparam=");
		if (more)
			text = text_of("%s,%s", text, without_comment(more));
	}

	return text;
}

/* Whether the dtparam @line belongs to our overlay, and not to the board. */
static bool continues_overlay(const char *line)
{
	char *word, *rest = without_comment(after(line, "dtparam="));
	bool ours = false, others = false;

	while ((word = strtok_r(rest, ", \t", &rest))) {
		ours |= is_overlay_parameter(word);
		others |= !is_overlay_parameter(word);
	}
	if (ours && others)
		errx(EXIT_FAILURE, "this line is for both the display and the board. Split it:\n%s",
		     without_comment(line));

	return ours;
}

/* Whether @line is one of those that the new lines replace. */
static bool is_old_line(struct scan *scan, const char *line)
{
	bool is_overlay = after(line, "dtoverlay=");

	if (scan->other_model)
		return false;
	if (is_overlay)
		scan->in_old_overlay = is_for_same_display(whole_overlay(*scan, line), scan->place);
	if (!scan->in_old_overlay ||
	    !(is_overlay || (after(line, "dtparam=") && continues_overlay(line))))
		return false;
	if (!scan->conditional)
		return true;

	warnx("this line stays, because it is under a condition. Remove it if\n"
	      "that holds for this board: %s", without_comment(line));
	scan->in_old_overlay = !is_overlay;

	return false;
}

/* @lines with the line ends that @file has. */
static const char *with_ends_of(const char *file, const char *lines)
{
	const char *result = "", *end = strstr(file, "\r\n") ? "\r\n" : "\n";

	for (; *lines; lines = next_line(lines))
		result = text_of("%s%.*s%s", result, (int)strcspn(lines, "\n"), lines, end);

	return result;
}

static void scan_file(struct scan *scan, const char *path, int depth)
{
	const char *end, *name, *file = read_text(path), *line = file, *copied = file;
	struct config_edit *edit = &scan->edit;

	for (; *line; line = end) {
		end = next_line(line);
		name = after(line, "include ");
		scan->unsure |= name && scan->conditional;
		if (name && depth < INCLUDE_DEPTH_MAX && !scan->other_model && !scan->conditional) {
			name += strspn(name, " \t");
			scan_file(scan, text_of("%s/%.*s", scan->folder, (int)strcspn(name, BLANKS),
						name), depth + 1);
		}
		if (after(line, "["))
			enter_section(scan, line);

		if (!is_old_line(scan, line))
			continue;
		if (edit->path && copied == file)
			errx(EXIT_FAILURE, "both %s and %s have lines for this display",
			     edit->path, path);

		edit->bytes = text_of("%s%.*s%s", edit->bytes ?: "", (int)(line - copied), copied,
				      edit->path ? "" : with_ends_of(file, scan->lines));
		edit->replaced = text_of("%s%.*s", edit->replaced ?: "", (int)(end - line), line);
		edit->path = text_of("%s", path);
		copied = end;
	}
	if (copied != file)
		edit->bytes = text_of("%s%s", edit->bytes, copied);
}

/* Return the file that is to have @lines, and its new contents. Nothing is written here. */
struct config_edit plan_config(const char *lines, struct place place)
{
	struct scan scan = { lines, place, dirname(text_of("%s", config_path())) };
	const char *file = read_text(config_path());
	bool open_line = *file && file[strlen(file) - 1] != '\n';

	if (strstr(file, "has moved to /boot/firmware"))
		errx(EXIT_FAILURE, "the boot partition is not mounted on /boot/firmware");

	scan_file(&scan, config_path(), 0);
	if (scan.edit.path)
		return scan.edit;

	lines = text_of("%s%s%s", open_line ? "\n" : "",
			scan.filtered || scan.unsure ? "[all]\n" : "", lines);

	return (struct config_edit) {
		.path = text_of("%s", config_path()),
		.bytes = text_of("%s%s", file, with_ends_of(file, lines)),
	};
}
