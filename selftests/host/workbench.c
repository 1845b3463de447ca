// SPDX-License-Identifier: GPL-2.0-only
#include "screen/charset.h"
#include "workbench.h"

const struct wiring wirings[WIRINGS] = {
	{ 16, 2 },
	{ 20, 4, .readable = true },
	{ 8, 1, .wide = true },
	{ 16, 1, .split = true, .rom = TEXTLCD_ROM_A02 },
	{ 40, 4, .wide = true, .readable = true },
	{ 80, 1, .readable = true },
	{ 16, 4, .rom = TEXTLCD_ROM_A02 },
};

static u64 clock_ns = NSEC_PER_SEC;

static int update(struct textlcd_parallel *par, u32 mask, u32 levels, u32 driven)
{
	struct workbench *bench = (struct workbench *)par;

	if (bench->levels & SIM_PIN(SIM_E1))
		clock_ns += bench->interrupt_ns;
	bench->levels = (bench->levels & ~mask) | (levels & mask);
	bench->driven = driven;
	sim_drive(&bench->sim, clock_ns, driven, bench->levels);
	if (bench->watch)
		bench->watch(bench);

	return bench->line_error;
}

static u32 driven(struct textlcd_parallel *par)
{
	return ((struct workbench *)par)->driven;
}

/* The driver's line numbers happen to be the simulator's pin numbers. */
static int set(struct textlcd_parallel *par, unsigned int mask, unsigned int levels)
{
	return update(par, mask, levels, driven(par));
}

static int get(struct textlcd_parallel *par)
{
	return sim_sample(&((struct workbench *)par)->sim, clock_ns) & SIM_DATA_PINS;
}

static int release(struct textlcd_parallel *par)
{
	return update(par, 0, 0, driven(par) & ~SIM_DATA_PINS);
}

static int drive(struct textlcd_parallel *par, unsigned int levels)
{
	return update(par, SIM_DATA_PINS, levels, driven(par) | textlcd_data_lines(&par->bus));
}

u64 textlcd_now(void)
{
	return clock_ns;
}

void textlcd_spin(unsigned int ns)
{
	clock_ns += ns;
}

void textlcd_sleep_until(u64 deadline)
{
	clock_ns = max(clock_ns, deadline);
}

static const struct textlcd_line_ops lines = { set, get, release, drive };

/* On the slowest module there is, with its blank first frame painted. */
void workbench_start(struct workbench *bench, const struct wiring *wiring)
{
	struct textlcd_layout layout = {
		.columns = wiring->columns,
		.rows = wiring->rows,
		.chips = wiring->columns * wiring->rows > TEXTLCD_CELLS ? 2 : 1,
		.split = wiring->split,
	};
	struct textlcd_part part = textlcd_default_part(&textlcd_models[TEXTLCD_HD44780U]);
	char command[32];

	memset(bench, 0, sizeof(*bench));
	snprintf(command, sizeof(command), "reset worst %u %u", layout.columns, layout.rows);
	sim_command(&bench->sim, clock_ns, command);
	bench->sim.khz = 125;
	bench->sim.split = wiring->split;

	textlcd_parallel_init(&bench->par, &lines, wiring->wide, wiring->readable);
	update(&bench->par, 0, 0, textlcd_data_lines(&bench->par.bus) | ~SIM_DATA_PINS);

	layout.stride = textlcd_layout_default_stride(&layout);
	textlcd_screen_init(&bench->screen, &layout, wiring->rom);
	bench->term.layer = &bench->layer;
	textlcd_painter_init(&bench->painter, &bench->par.bus, layout.chips, &part);
	workbench_paint(bench);
}

int workbench_paint(struct workbench *bench)
{
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	unsigned int chip;

	if (bench->screen.wants & TEXTLCD_WANT_REPAIR)
		textlcd_painter_forget(&bench->painter);
	bench->screen.wants = 0;
	for (chip = 0; chip < bench->screen.layout.chips; chip++)
		textlcd_render(&bench->screen, chip, &images[chip]);

	return textlcd_painter_paint(&bench->painter, images);
}

int workbench_write(struct workbench *bench, const void *bytes, size_t count)
{
	int ret = count ? textlcd_terminal_admit(&bench->term, bench->dialect, bytes, count) : 0;

	if (ret)
		return ret;

	textlcd_terminal_write(&bench->term, &bench->screen, bench->dialect, bytes, count);

	return workbench_paint(bench);
}

int workbench_close(struct workbench *bench)
{
	textlcd_terminal_flush(&bench->term, &bench->screen);
	textlcd_layer_close(&bench->layer);
	bench->term = (struct textlcd_terminal) { .layer = &bench->layer };

	return workbench_paint(bench);
}

const char *workbench_glass(struct workbench *bench, bool dots)
{
	return sim_text(&bench->sim, bench->text, dots);
}

static const char *place_fault(struct workbench *bench, int row, int column)
{
	const struct textlcd_screen *screen = &bench->screen;
	unsigned int cell = textlcd_layout_cell(&screen->layout, screen->function, row, column,
						screen->shift);
	const struct textlcd_cell *seen = textlcd_layers_cell_at(screen, row, column) ?:
					  &screen->cells[cell];
	int cursor_cell;
	bool cursor = textlcd_layers_cursor(screen, &cursor_cell) && cursor_cell == (int)cell;
	bool dark = !(screen->display & TEXTLCD_DISPLAY_ON) ||
		    (!(screen->function & TEXTLCD_FUNCTION_TWO_LINES) &&
		     textlcd_layout_on_second_line(&screen->layout, row, column));
	int code = sim_code_at(&bench->sim, row, column);
	u32 ch = seen->ch;
	u8 rows[SIM_GLYPH_ROWS] = {};
	int i, height = sim_glyph_at(&bench->sim, row, column, rows);
	const u8 *glyph = textlcd_font_glyph(screen->rom, ch);

	if (dark || code == SIM_DARK)
		return dark == (code == SIM_DARK) ? NULL : "a cell is wrongly dark or lit";
	if (cursor != sim_cursor_at(&bench->sim, row, column))
		return "the cursor is in the wrong place";

	if (ch & TEXTLCD_PICTURE)
		return (height ? textlcd_pack_dots(rows) == textlcd_cell_dots(seen) : code == '?') ?
		       NULL : "a cell does not show its picture";
	if (height && !textlcd_is_code(ch)) {
		for (i = 0; i < height; i++)
			if (!glyph || rows[i] != (i < TEXTLCD_GLYPH_ROWS ? glyph[i] : 0))
				return "a cell shows another character's glyph";
		return NULL;
	}
	if (code != textlcd_nearest_code(screen->rom, ch))
		return "a cell has the wrong code";
	if (height && memcmp(rows, screen->user_rows + 8 * (code & (height > 8 ? 6 : 7)), height))
		return "a cell does not show the user's glyph";

	return NULL;
}

/* Whether the place shows @ch: as its code in the ROM, or as its own glyph of the font. */
static bool place_shows(struct workbench *bench, int row, int column, u32 ch)
{
	struct textlcd_form form = textlcd_form_of(bench->screen.rom, ch);
	int code = sim_code_at(&bench->sim, row, column);
	u8 rows[SIM_GLYPH_ROWS] = {};

	if (code == SIM_DARK)
		return ch == ' ' || !(bench->screen.display & TEXTLCD_DISPLAY_ON);
	if (ch == TEXTLCD_OBJECT)
		return code < TEXTLCD_SLOTS;
	if (form.code_ch == ch)
		return code == form.code;

	return form.glyph && form.glyph_ch == ch && sim_glyph_at(&bench->sim, row, column, rows) &&
	       !memcmp(rows, form.glyph, TEXTLCD_GLYPH_ROWS);
}

/* Compare the glass with what read() gives. */
static const char *read_fault(struct workbench *bench)
{
	static u32 chars[TEXTLCD_TEXT_SIZE], cells[TEXTLCD_TEXT_SIZE * TEXTLCD_SPELLING_MAX];
	struct textlcd_screen *screen = &bench->screen;
	size_t i, length, count = 0, width = screen->layout.columns + 1;
	struct textlcd_utf8 utf8 = {};
	u8 text[TEXTLCD_TEXT_SIZE];

	length = textlcd_render_text(screen, text);
	for (i = 0; i < length; i++)
		count += textlcd_utf8_decode(&utf8, text[i], chars + count);
	count = textlcd_shape_text(chars, count, cells);
	if (utf8.guessed || count != screen->layout.rows * width)
		return "read() does not give a character for each cell";

	for (i = 0; i < count; i++)
		if (i % width == width - 1 ? cells[i] != '\n' :
		    !place_shows(bench, i / width, i % width, cells[i]))
			return "read() does not give what is seen";

	return NULL;
}

/* Compare the glass with the screen. Return NULL, or what is wrong. */
const char *workbench_fault(struct workbench *bench)
{
	const char *fault = NULL;
	unsigned int i;

	for (i = 0; i < SIM_BREACHES; i++)
		if (bench->sim.count.breach[i])
			return sim_breach_names[i];
	if (bench->painter.mismatches || bench->painter.timeouts)
		return "a healthy module needed a repair";

	for (i = 0; !fault && i < bench->sim.rows * bench->sim.columns; i++)
		fault = place_fault(bench, i / bench->sim.columns, i % bench->sim.columns);

	return fault ?: read_fault(bench);
}
