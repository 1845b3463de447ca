// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl cursor. */
#include "lcdctl.h"

#define CURSOR_FLAGS	(TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK)

static u32 cursor_flags(const char *name)
{
	static const char *const names[] = {
		[0] = "off",
		[TEXTLCD_DISPLAY_CURSOR] = "line",
		[TEXTLCD_DISPLAY_BLINK] = "block",
		[CURSOR_FLAGS] = "both",
	};
	u32 flags;

	for (flags = 0; flags < ARRAY_SIZE(names); flags++)
		if (!strcmp(name, names[flags]))
			return flags;
	if (!strcmp(name, "on"))
		return TEXTLCD_DISPLAY_CURSOR;

	errx(EXIT_USAGE, "the cursor can be off, line, block or both, not '%s'", name);
}

void run_cursor(struct call *call)
{
	u32 flags = call->word_count ? cursor_flags(call->words[0]) : 0;
	const struct options *options = &call->options;
	bool moving = options->row || options->column;
	struct textlcd_cursor at;
	struct field to;

	open_display(call, moving || call->word_count);
	request(call, TEXTLCD_GET_CURSOR, &at);
	if (moving) {
		to = get_field(call, 1);
		at.row = options->row ? (u32)to.row : at.row;
		at.column = options->column ? (u32)to.column :
					      min(at.column, call->info.columns - 1);
		request(call, TEXTLCD_SET_CURSOR, &at);
	}

	if (call->word_count)
		change_display(call, CURSOR_FLAGS, flags);
	else if (!moving)
		printf("row %u, column %u\n", at.row, at.column);
}
