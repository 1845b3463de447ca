// SPDX-License-Identifier: GPL-2.0-only
/* Drawing a display in a terminal, for lcdctl show and for simulated displays. */
#include <locale.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "widgets.h"

/* ⓪, and ① to ⑦. */
static u32 slot_mark(unsigned int slot)
{
	return slot ? 0x2460 + slot - 1 : 0x24ea;
}

static void rule(FILE *stream, unsigned int columns, const char *left, const char *right)
{
	fputs(left, stream);
	while (columns--)
		fputs("─", stream);
	fprintf(stream, "%s\n", right);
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

static void show_glyph(FILE *stream, struct textlcd *lcd, unsigned int slot, int height)
{
	struct textlcd_glyph glyph = { .slot = slot };
	int row, dot;

	textlcd_ioctl(lcd, TEXTLCD_GET_GLYPH, &glyph);
	for (row = 0; row < height; row++) {
		put_char(stream, row ? ' ' : slot_mark(slot));
		putc(' ', stream);
		for (dot = DOTS - 1; dot >= 0; dot--)
			putc(glyph.rows[row] & BIT(dot) ? '#' : '.', stream);
		putc('\n', stream);
	}
}

/* Return a bit for each of the user's glyphs that @cells show. */
static u8 show_row(FILE *stream, const struct textlcd_info *info, u32 function, struct text cells)
{
	u8 slot, slots = 0;
	u32 ch;

	fputs("│", stream);
	for (; cells.length--; slots |= slot) {
		ch = *cells.chars++;
		slot = textlcd_is_code(ch) ? slot_bit(info, function, ch & 0xff) : 0;
		if (slot)
			ch = slot_mark(ffs(slot) - 1);
		else if (textlcd_is_code(ch))
			ch = U'¤';
		else
			ch = ch == TEXTLCD_OBJECT ? U'▒' : narrow(info->rom, ch);
		put_char(stream, ch);
	}
	fputs("│\n", stream);

	return slots;
}

int show_screen(FILE *stream, struct textlcd *lcd)
{
	const struct textlcd_info *info = &lcd->device->model->info;
	struct textlcd_mode function, display;
	char bytes[TEXTLCD_READ_SIZE];
	unsigned int slot, slots = 0;
	locale_t utf8, before;
	struct text text, rest;

	if (textlcd_ioctl(lcd, TEXTLCD_GET_DISPLAY, &display) ||
	    textlcd_ioctl(lcd, TEXTLCD_GET_FUNCTION, &function) || textlcd_read(lcd, bytes))
		return -1;
	text = decode_utf8(bytes);
	if (!text.chars)
		return -1;

	utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	before = uselocale(utf8);
	rule(stream, info->columns, "┌", "┐");
	for (rest = text; rest.length;)
		slots |= show_row(stream, info, function.flags, next_line(&rest));
	rule(stream, info->columns, "└", "┘");
	uselocale(before);
	if (utf8)
		freelocale(utf8);
	free(text.chars);

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (slots & BIT(slot))
			show_glyph(stream, lcd, slot, hd_tall_font(function.flags) ?
				   TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS);
	if (!(display.flags & TEXTLCD_DISPLAY_ON))
		fputs("The display is switched off; 'lcdctl display on' shows this.\n", stream);

	return 0;
}

static bool is_first_of_its_model(const struct device *device)
{
	const struct device *first = all_devices;

	while (first->model != device->model)
		first = first->next;

	return first == device;
}

static int terminal_rows(void)
{
	struct winsize size = {};

	ioctl(STDERR_FILENO, TIOCGWINSZ, &size);

	return size.ws_row ?: INT_MAX;
}

/* Replace @before with @after, which is drawn over it line by line so that nothing flickers. */
static void replace_drawing(const char *before, const char *after)
{
	int lines = 0, most = terminal_rows() - 1;
	size_t length;

	for (; before && *before; before++)
		lines += *before == '\n';
	if (lines)
		dprintf(STDERR_FILENO, "\r\e[%dA", min(lines, most));
	/* What has scrolled off the top could not be drawn over. */
	for (lines = 0; *after && lines < most; after += length + 1, lines++) {
		length = strcspn(after, "\n");
		dprintf(STDERR_FILENO, "%.*s\e[K\n", (int)length, after);
	}
	dprintf(STDERR_FILENO, "\e[J");
}

/* If standard error is a terminal, draw every simulated display there. Hold lock_models(). */
void show_simulations(void)
{
	static char *shown;
	struct device *device;
	char *drawing = NULL;
	FILE *stream;
	size_t size;

	stream = isatty(STDERR_FILENO) ? open_memstream(&drawing, &size) : NULL;
	if (!stream)
		return;

	for (device = all_devices; device; device = device->next)
		if (device->simulated && is_first_of_its_model(device))
			show_screen(stream, &(struct textlcd) { device });
	if (fclose(stream) || (shown && !strcmp(shown, drawing))) {
		free(drawing);
		return;
	}

	replace_drawing(shown, drawing);
	free(shown);
	shown = drawing;
}
