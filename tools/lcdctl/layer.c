// SPDX-License-Identifier: GPL-2.0-only
/* --layer and --for: a command's field as a layer, which goes when the command ends. */
#include "lcdctl.h"

/* A year. */
#define DURATION_MAX_S	31536000.0

void read_layer_options(struct call *call)
{
	const struct options *options = &call->options;
	double seconds;

	call->layered = options->layer || options->duration;
	call->priority = parse_number("--layer", options->layer ?: "0", 0, TEXTLCD_PRIORITY_MAX);
	call->end_at = NEVER;
	if (!options->duration)
		return;

	seconds = parse_seconds("--for", options->duration);
	if (!seconds)
		errx(EXIT_USAGE, "--for must be more than 0");
	call->duration_ms = max(min(seconds, DURATION_MAX_S) * 1000 + 0.5, 1.0);
}

/* Put the escape in front of @frame that makes its rows a blank layer. */
void add_layer(struct call *call, struct frame *frame)
{
	struct textlcd_field area = frame->area;
	struct textlcd_layer place = {
		area.column, area.row, area.width, area.height, call->priority
	};
	char *bytes = frame->bytes;
	size_t size = frame->size;
	FILE *stream = open_memstream(&frame->bytes, &frame->size);

	if (!stream)
		err(EXIT_FAILURE, NULL);
	put_layer(stream, place);
	fwrite(bytes, 1, size, stream);
	if (fclose(stream))
		err(EXIT_FAILURE, NULL);
	free(bytes);
}

/*
 * Keep the last frame on the glass when the command has done its work. One that follows a
 * stream or counts its rounds has come to its end, unless --for names a later one.
 */
void hold_layer(struct call *call)
{
	if (call->persistent && call->end_at == NEVER)
		return;

	for (;;)
		wait_for(call, NULL, 0, NEVER);
}
