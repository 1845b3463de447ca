/* SPDX-License-Identifier: GPL-2.0-only */
/* Text from a pipe or a file, as it arrives, in bounded memory. */
#ifndef READER_H
#define READER_H

#include "lcdctl.h"

/* A longer line is cut. At its usual pace, scroll needs an hour for a line of this length. */
#define LINE_BYTES_MAX	8192
/* How much is read at a time. */
#define CHUNK_BYTES	16384
/* No encoding's characters grow more than this when they are converted to UTF-8. */
#define GROWTH_MAX	4

/**
 * struct reader - the state of one stream
 * @fd: where it comes from
 * @name: what messages call it
 * @encoding: from --encoding or a byte-order mark, or NULL to guess for each line
 * @converter: from that to UTF-8, or NULL
 * @started: the first bytes have been checked for a byte-order mark
 * @ended: the stream has ended
 * @nuls: tells the NULs that end strings from those of UTF-16
 * @line_size: how many bytes have come since the last CR or newline
 * @total: how many bytes have been read
 * @raw: bytes that have not been converted yet
 * @raw_size: how many there are
 * @bytes: what the last read has brought, in UTF-8 if the encoding is known
 * @size: how many there are
 */
struct reader {
	int fd;
	const char *name;
	const char *encoding;
	iconv_t converter;
	bool started, ended;
	struct nul_filter nuls;
	size_t line_size;
	u64 total;
	char raw[CHUNK_BYTES];
	size_t raw_size;
	char bytes[CHUNK_BYTES * GROWTH_MAX];
	size_t size;
};

void open_reader(struct reader *reader, int fd, const char *name, const char *encoding);
void open_input(struct reader *reader, const struct options *options);
void read_more(struct reader *reader);
void end_reading(struct reader *reader);
void close_reader(struct reader *reader);

#endif
