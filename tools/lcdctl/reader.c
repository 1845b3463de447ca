// SPDX-License-Identifier: GPL-2.0-only
/* Text from a pipe or a file, as it arrives, in bounded memory. */
#include <fcntl.h>

#include "reader.h"

/* The longest byte-order mark, which is UTF-32's. */
#define MARK_BYTES_MAX	4

/* The reader takes @fd over. */
void open_reader(struct reader *reader, int fd, const char *name, const char *encoding)
{
	*reader = (struct reader) { .fd = fd, .name = name, .encoding = encoding };
}

/* Read the --file, or else standard input. */
void open_input(struct reader *reader, const struct options *options)
{
	const char *name = options->file ?: "-";
	bool standard = !strcmp(name, "-");
	int fd = standard ? STDIN_FILENO : open(name, O_RDONLY);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", name);

	open_reader(reader, fd, standard ? "standard input" : name, options->encoding);
}

void close_reader(struct reader *reader)
{
	if (reader->converter)
		iconv_close(reader->converter);
	close(reader->fd);
}

static void keep(struct reader *reader, const char *bytes, size_t size)
{
	for (; size--; bytes++) {
		int byte = reader->encoding ? (u8)*bytes : filter_nul(&reader->nuls, *bytes);

		if (byte == DROP_BYTE)
			continue;
		if (!byte && !reader->encoding) {
			warn_once(NUL_BYTES_MESSAGE);
		} else if (byte == '\n' || byte == '\r') {
			reader->bytes[reader->size++] = byte;
			reader->line_size = 0;
		} else if (reader->line_size < LINE_BYTES_MAX) {
			reader->bytes[reader->size++] = byte;
			reader->line_size++;
		}
	}
}

/* Return how many bytes at the end of @reader->raw are an unfinished character. */
static size_t convert(struct reader *reader)
{
	char utf8[CHUNK_BYTES * GROWTH_MAX], *out = utf8, *in = reader->raw;
	size_t left = reader->raw_size, room = sizeof(utf8);

	while (left && iconv(reader->converter, &in, &left, &out, &room) == (size_t)-1 &&
	       errno != EINVAL) {
		warn_once("%s has bytes that are not %s; they are left out", reader->name,
			  reader->encoding);
		in++;
		left--;
	}
	keep(reader, utf8, out - utf8);
	memmove(reader->raw, in, left);

	return left;
}

static void take_raw(struct reader *reader)
{
	if (!reader->started) {
		/* These bytes may be the start of a byte-order mark. */
		if (!reader->ended && reader->raw_size < MARK_BYTES_MAX &&
		    memchr("\0\xef\xfe\xff", *reader->raw, 4))
			return;

		reader->started = true;
		reader->encoding = marked_encoding(reader->raw, reader->raw_size) ?:
				   reader->encoding;
		if (reader->encoding)
			reader->converter = open_converter("UTF-8", reader->encoding);
	}

	if (reader->converter) {
		reader->raw_size = convert(reader);
	} else {
		keep(reader, reader->raw, reader->raw_size);
		reader->raw_size = 0;
	}
}

/* Take the stream as ended. Bytes that were held back are then in @reader->bytes. */
void end_reading(struct reader *reader)
{
	reader->size = 0;
	reader->ended = true;
	take_raw(reader);
}

/* Read once. What comes replaces the last call's in @reader->bytes. */
void read_more(struct reader *reader)
{
	ssize_t count = read(reader->fd, reader->raw + reader->raw_size,
			     sizeof(reader->raw) - reader->raw_size);

	if (count < 0 && errno != EAGAIN && errno != EINTR)
		err(EXIT_FAILURE, "%s", reader->name);
	if (!count) {
		end_reading(reader);
		return;
	}

	reader->size = 0;
	if (count > 0) {
		reader->total += count;
		reader->raw_size += count;
		take_raw(reader);
	}
}
