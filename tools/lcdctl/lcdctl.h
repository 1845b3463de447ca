/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <iconv.h>
#include <poll.h>

#include "tool.h"
#include "widgets.h"

/* The longest --delay is an hour. */
#define DELAY_MAX_MS	3600000
/* The most input that is read whole. The limit stops "lcdctl print </dev/zero". */
#define INPUT_MAX	(16 << 20)

#define NUL_BYTES_MESSAGE \
	"the text has NUL bytes. If it is UTF-16, give --encoding=UTF-16LE\n" \
	"or UTF-16BE; if they stand for glyph 0, give --encoding=UTF-8."

/* Warn only the first time that this line of the program is reached. */
#define warn_once(...) do { \
	static bool warned; \
	if (!warned) \
		warnx(__VA_ARGS__); \
	warned = true; \
} while (0)

/* The options, as given; NULL or false if they were not. */
struct options {
	const char *device, *row, *column, *width, *height, *align, *file, *encoding;
	const char *delay, *interval, *count, *max, *page, *layer, *duration;
	bool clear, json, release, wrap, follow;
	/* The count was given as -n, which is the interval in the watch of procps. */
	bool short_count;
};

/**
 * struct frame - bytes on their way to the display
 * @stream: takes them
 * @bytes: has them once @stream is closed
 * @size: how many there are
 * @keeps_cursor: the frame leaves the cursor where it found it
 * @area: what positions are relative to. That is the frame's layer, or else the screen.
 */
struct frame {
	FILE *stream;
	char *bytes;
	size_t size;
	bool keeps_cursor;
	struct textlcd_field area;
};

/**
 * struct call - one run of a command
 * @options: its options
 * @words: its operands
 * @word_count: how many there are
 * @lcd: the display
 * @info: what it is now
 * @persistent: the command keeps running when the display fails or is unbound
 * @trouble: the outage that the user has been told of: ENODEV, EIO or 0
 * @failed: the command has said that it could not draw as it was asked
 * @rows_used: the most rows of its field that place_text() has drawn in
 * @layered: its field is a layer
 * @priority: of that layer
 * @duration_ms: how long --for shows it
 * @end_at: when the program ends by itself, or NEVER
 */
struct call {
	struct options options;
	char **words;
	int word_count;
	struct textlcd *lcd;
	const struct textlcd_info *info;
	bool persistent;
	int trouble;
	bool failed;
	int rows_used;
	bool layered;
	int priority;
	int64_t duration_ms, end_at;
};

/**
 * struct placing - how lines of text go into a field
 * @long_lines: what becomes of those that are too wide
 * @pad: fill each row with blanks to the field's width
 * @must_fit: lines that do not fit are an error; otherwise they are dropped
 * @whole_field: blank the rows below the text
 */
struct placing {
	enum long_lines long_lines;
	bool pad;
	bool must_fit;
	bool whole_field;
};

/* What filter_nul() remembers: the last two bytes, and whether a string has just ended. */
struct nul_filter {
	u8 last, before_last;
	bool ended;
};

#define DROP_BYTE	(-1)

/* If the display is still failing, the command has already said so. */
static inline int exit_status(const struct call *call)
{
	return call->trouble || call->failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* device.c: a failure ends the program, but a persistent call survives EIO and ENODEV. */
void display_failed(void) __attribute__((noreturn));
void watch_display(struct call *call);
void request(struct call *call, unsigned long number, void *arg);
void open_display(struct call *call, bool writing);
void persist(struct call *call);
const char *attribute(const struct call *call, const char *name);
bool speaks_charlcd(const struct call *call);

/* frame.c */
enum textlcd_align parse_align(const struct options *options);
struct textlcd_field get_field(struct call *call, int rows);
void begin_frame(struct call *call, struct frame *frame, bool placed);
void go_to(struct frame *frame, int row, int column);
void end_frame(struct call *call, struct frame *frame);
void fill_field(struct call *call, struct textlcd_field field, u32 *cells);

/* decode.c */
struct text decode(const void *bytes, size_t size, const char *encoding);
const char *marked_encoding(const char *bytes, size_t size);
int filter_nul(struct nul_filter *filter, u8 byte);
iconv_t open_converter(const char *to, const char *from);

/* input.c */
struct text load_text(struct call *call, int first, char separator);

/* layer.c */
void read_layer_options(struct call *call);
void add_layer(struct call *call, struct frame *frame);
void hold_layer(struct call *call);

/* lines.c */
void normalise_lines(struct text *text, bool saved);
struct text to_cells(struct text line);
struct text word_to_cells(const char *word);

/* place.c */
struct text lay_out(struct text line, struct textlcd_field field, enum long_lines long_lines);
void place_text(struct call *call, struct text text, const struct placing *placing);
struct placing replacing(const struct call *call, enum long_lines long_lines);

/* switches.c */
void change_display(struct call *call, u32 mask, u32 flags);
void set_or_print(struct call *call, const char *value, unsigned long get, unsigned long set);

/* wait.c: times are in milliseconds on the monotonic clock. */
#define NEVER		INT64_MAX
#define WAIT_FDS_MAX	2

double parse_seconds(const char *what, const char *word);
int64_t next_tick(int64_t last, int64_t period);
void wait_for(struct call *call, struct pollfd *fds, int count, int64_t deadline);

/* commands/ has a file for each. */
void run_print(struct call *call);
void run_scroll(struct call *call);
void run_watch(struct call *call);
void run_log(struct call *call);
void run_clear(struct call *call);
void run_reset(struct call *call);
void run_cursor(struct call *call);
void run_display(struct call *call);
void run_backlight(struct call *call);
void run_color(struct call *call);
void run_contrast(struct call *call);
void run_glyph(struct call *call);
void run_bar(struct call *call);
void run_big(struct call *call);
void run_show(struct call *call);
void run_info(struct call *call);
void run_test(struct call *call);

#endif
