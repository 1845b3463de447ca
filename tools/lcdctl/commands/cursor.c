// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl cursor. */
#include "lcdctl.h"

#define CURSOR_FLAGS	(TEXTLCD_DISPLAY_CURSOR | TEXTLCD_DISPLAY_BLINK)

static u32 cursor_flags(const char *name)
{
	static const struct {
		const char *name;
		u32 flags;
	} styles[] = {
		{ "off", 0 }, { "hidden", 0 }, { "both", CURSOR_FLAGS },
		{ "line", TEXTLCD_DISPLAY_CURSOR }, { "underline", TEXTLCD_DISPLAY_CURSOR },
		{ "on", TEXTLCD_DISPLAY_CURSOR },
		{ "block", TEXTLCD_DISPLAY_BLINK }, { "blink", TEXTLCD_DISPLAY_BLINK },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(styles); i++)
		if (!strcmp(name, styles[i].name))
			return styles[i].flags;

	errx(EXIT_USAGE, "the cursor can be off, line, block or both, not '%s'", name);
}

void run_cursor(struct call *call)
{
	u32 flags = call->word_count ? cursor_flags(call->words[0]) : 0;
	const struct options *options = &call->options;
	bool moving = options->row || options->column;
	struct textlcd_cursor at;
	struct textlcd_field to;

	open_display(call, moving || call->word_count);
	request(call, TEXTLCD_GET_CURSOR, &at);
	if (moving) {
		to = get_field(call, 1);
		at.row = options->row ? (u32)to.row : at.row;
		at.column = options->column ? (u32)to.column :
					      min(at.column, call->info->columns - 1);
		request(call, TEXTLCD_SET_CURSOR, &at);
	}

	if (call->word_count)
		change_display(call, CURSOR_FLAGS, flags);
	else if (!moving)
		printf("row %u, column %u\n", at.row, at.column);
}
