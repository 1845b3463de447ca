// SPDX-License-Identifier: GPL-2.0-only
/* Reading a whole text from the operands, a file or standard input. */
#include <sys/stat.h>

#include "lcdctl.h"

/* Return whether it is a regular file, rather than a running program's output. */
static bool copy_file(FILE *to, const char *name)
{
	FILE *from = strcmp(name, "-") ? fopen(name, "r") : stdin;
	char block[BUFSIZ];
	struct stat status;
	size_t count;

	if (!from || fstat(fileno(from), &status))
		err(EXIT_FAILURE, "%s", name);
	if (isatty(fileno(from)))
		warnx("reading from the terminal; Ctrl-D ends the text");

	while ((count = fread(block, 1, sizeof(block), from))) {
		fwrite(block, 1, count, to);
		if (ftell(to) > INPUT_MAX)
			errx(EXIT_FAILURE, "%s has more than %d MiB", name, INPUT_MAX >> 20);
	}
	if (ferror(from))
		err(EXIT_FAILURE, "%s", name);
	fclose(from);

	return S_ISREG(status.st_mode);
}

/*
 * Turn the NULs that end C strings into newlines, and return the new size. Any other
 * NUL ends the program. So does one in a text that has none at its end, since that
 * is more likely to mean glyph 0.
 */
static size_t end_strings(char *bytes, size_t size)
{
	size_t from, to = 0, end = size;
	struct nul_filter filter = {};

	while (bytes[end - 1] == '\n' || bytes[end - 1] == '\r')
		end--;
	if (bytes[end - 1])
		errx(EXIT_FAILURE, NUL_BYTES_MESSAGE);

	for (from = 0; from < size; from++) {
		int byte = filter_nul(&filter, bytes[from]);

		if (!byte)
			errx(EXIT_FAILURE, NUL_BYTES_MESSAGE);
		if (byte != DROP_BYTE)
			bytes[to++] = byte;
	}

	return to;
}

/*
 * Return the operands from the @first on, with @separator between them and a newline at the
 * end. If there are none, read --file or standard input. The caller frees the characters.
 */
struct text load_text(struct call *call, int first, char separator)
{
	const struct options *options = &call->options;
	const char *encoding;
	bool saved = false;
	struct text text;
	FILE *stream;
	char *bytes;
	size_t size;
	int i;

	if (first < call->word_count && options->file)
		errx(EXIT_USAGE, "give either operands or --file, not both");

	stream = open_memstream(&bytes, &size);
	if (!stream)
		err(EXIT_FAILURE, NULL);
	for (i = first; i < call->word_count; i++)
		fprintf(stream, "%s%c", call->words[i],
			i + 1 < call->word_count ? separator : '\n');
	if (first == call->word_count)
		saved = copy_file(stream, options->file ?: "-");

	if (fclose(stream))
		err(EXIT_FAILURE, NULL);

	encoding = marked_encoding(bytes, size) ?: options->encoding;
	if (!encoding && memchr(bytes, '\0', size))
		size = end_strings(bytes, size);

	text = decode(bytes, size, encoding);
	free(bytes);
	/* A glyph's rows, which newlines separate, are no progress meter even in a pipe. */
	normalise_lines(&text, saved || separator == '\n');

	return text;
}
