// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show. */
#include <locale.h>
#include <wchar.h>

#include "lcdctl.h"
#include "screen/charset.h"
#include "screen/render.h"

/* ⓪, and ① to ⑦. */
static u32 slot_mark(unsigned int slot)
{
	return slot ? 0x2460 + slot - 1 : 0x24ea;
}

static void rule(const struct call *call, const char *left, const char *right)
{
	unsigned int column;

	fputs(left, stdout);
	for (column = 0; column < call->info.columns; column++)
		fputs("─", stdout);
	puts(right);
}

/* If there is no UTF-8 locale to ask, take East Asian scripts and emoji as wide. */
static bool is_wide(u32 ch)
{
	int width = wcwidth(ch);

	return width < 0 ? (ch >= 0x3000 && ch < TEXTLCD_CODE_BASE) ||
			   (ch >= 0x1f300 && ch < 0x1fb00) : width > 1;
}

/* A character that a terminal draws two cells wide would push the frame out. */
static u32 narrow(unsigned int rom, u32 ch)
{
	if (ch == U'〓')
		return '=';
	if (!is_wide(ch))
		return ch;

	ch = textlcd_rom_char(rom, textlcd_nearest_code(rom, ch));

	return is_wide(ch) ? U'¤' : ch;
}

static void show_glyph(struct call *call, unsigned int slot, int height)
{
	struct textlcd_glyph glyph = { .slot = slot };
	int row, dot;

	request(call, TEXTLCD_GET_GLYPH, &glyph);
	for (row = 0; row < height; row++) {
		put_char(stdout, row ? ' ' : slot_mark(slot));
		putchar(' ');
		for (dot = 4; dot >= 0; dot--)
			putchar(glyph.rows[row] & BIT(dot) ? '#' : '.');
		putchar('\n');
	}
}

void run_show(struct call *call)
{
	struct textlcd_mode function, display;
	struct textlcd_utf8 utf8 = {};
	unsigned int slot, slots = 0;
	u8 text[TEXTLCD_TEXT_SIZE];
	u32 ch[TEXTLCD_UTF8_MAX];
	ssize_t i, length;
	bool tall;

	setlocale(LC_CTYPE, "C.UTF-8");
	open_display(call, false);
	request(call, TEXTLCD_GET_DISPLAY, &display);
	request(call, TEXTLCD_GET_FUNCTION, &function);
	tall = hd_tall_font(function.flags);
	length = read(call->fd, text, sizeof(text));
	if (length < 0)
		err(EXIT_FAILURE, "%s", call->path);

	rule(call, "┌", "┐");
	for (i = 0; i < length; i++) {
		if (!i || text[i - 1] == '\n')
			fputs("│", stdout);
		if (!textlcd_utf8_decode(&utf8, text[i], ch))
			continue;

		if (*ch == '\n') {
			puts("│");
		} else if (*ch == TEXTLCD_OBJECT) {
			fputs("▒", stdout);
		} else if (!textlcd_is_code(*ch)) {
			put_char(stdout, narrow(call->info.rom, *ch));
		} else if (slot_bit(call, function.flags, *ch & 0xff)) {
			slot = ffs(slot_bit(call, function.flags, *ch & 0xff)) - 1;
			slots |= BIT(slot);
			put_char(stdout, slot_mark(slot));
		} else {
			fputs("¤", stdout);
		}
	}
	rule(call, "└", "┘");

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (slots & BIT(slot))
			show_glyph(call, slot, tall ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS);
	if (!(display.flags & TEXTLCD_DISPLAY_ON))
		puts("The display is switched off; 'lcdctl display on' shows this.");
}
