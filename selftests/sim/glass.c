// SPDX-License-Identifier: GPL-2.0-only
/* What a viewer sees on a simulated module. */
#include "sim.h"

const char *const sim_breach_names[SIM_BREACHES] = {
	[SIM_E_CYCLE] = "E cycle too short",
	[SIM_E_WIDTH] = "E pulse too short",
	[SIM_E_LOW] = "E low too briefly",
	[SIM_ADDRESS_SETUP] = "RS or R/W set too late",
	[SIM_ADDRESS_HOLD] = "RS or R/W changed too soon",
	[SIM_DATA_SETUP] = "data set too late",
	[SIM_DATA_HOLD] = "data changed too soon",
	[SIM_EARLY_SAMPLE] = "data read too soon",
	[SIM_CLASH] = "two drivers on the data lines",
	[SIM_WHILE_BUSY] = "access while busy",
	[SIM_BEFORE_POWER] = "access too soon after power",
	[SIM_STALE_READ] = "read without an address",
	[SIM_NO_SUCH_CELL] = "address without a cell",
	[SIM_SPI_TIMING] = "SPI too fast, or in a wrong mode",
	[SIM_SHORT_RESET] = "reset too short",
	[SIM_FORBIDDEN] = "forbidden function set",
	[SIM_BOOSTER] = "booster on too high a supply",
	[SIM_OVERDRIVE] = "drive voltage too high",
};

unsigned int sim_breaches(const struct sim *sim)
{
	unsigned int i, sum = 0;

	for (i = 0; i < SIM_BREACHES; i++)
		sum += sim->count.breach[i];

	return sum;
}

static const struct sim_chip *chip_of(const struct sim *sim, int row)
{
	return &sim->chip[sim->columns * sim->rows > 80 && row >= 2];
}

/* The index into ddram that a place on the glass shows, or SIM_DARK. */
static int cell_at(const struct sim *sim, int row, int column)
{
	const struct sim_chip *chip = chip_of(sim, row);
	int common = row % 2, segment = column;

	if (sim->split) {
		common = column / (sim->columns / 2);
		segment = column % (sim->columns / 2);
	} else if (row >= 2 && chip == sim->chip) {
		segment += sim->columns;
	}

	if (!sim->powered || !chip->display || chip->dark || chip->graphic ||
	    chip->font_table != sim->font_table)
		return SIM_DARK;
	if (sim->profile.sitronix && sim_sitronix_is_dark(sim))
		return SIM_DARK;
	if (chip->thirds)
		return (16 * row + column + chip->shift) % 48;
	if (chip->two_lines)
		return segment < 40 ? 40 * common + (segment + chip->shift) % 40 : SIM_DARK;
	return common ? SIM_DARK : (segment + chip->shift) % 80;
}

int sim_code_at(const struct sim *sim, int row, int column)
{
	int cell = cell_at(sim, row, column);

	return cell == SIM_DARK ? SIM_DARK : chip_of(sim, row)->ddram[cell];
}

/* Whether an underline or a blinking block is there. */
bool sim_cursor_at(const struct sim *sim, int row, int column)
{
	const struct sim_chip *chip = chip_of(sim, row);
	int cell = cell_at(sim, row, column);

	return (chip->cursor || chip->blink) && !chip->in_cgram && cell != SIM_DARK &&
	       cell == sim_chip_cell(chip, chip->counter);
}

/* If a place shows CGRAM, fill in its @rows and return how many; else 0. */
int sim_glyph_at(const struct sim *sim, int row, int column, __u8 *rows)
{
	const struct sim_chip *chip = chip_of(sim, row);
	int code = sim_code_at(sim, row, column);
	int i, height = chip->tall ? SIM_GLYPH_ROWS : 8;

	if (code < 0 || code >= (sim->slots < 8 ? (int)sim->slots : 0x10))
		return 0;

	for (i = 0; i < height; i++)
		rows[i] = chip->cgram[8 * (code & (chip->tall ? 6 : 7)) + i] & 0x1f;

	return height;
}

static char *print_place(const struct sim *sim, char *text, int row, int column, bool dots)
{
	int code = sim_code_at(sim, row, column);
	__u8 rows[SIM_GLYPH_ROWS];
	int i, height = dots ? sim_glyph_at(sim, row, column, rows) : 0;

	if (sim_cursor_at(sim, row, column))
		text += sprintf(text, "{_}");
	if (code == SIM_DARK || (code >= ' ' && code <= '}'))
		return text + sprintf(text, "%c", code == SIM_DARK ? ' ' : code);
	if (!height)
		return text + sprintf(text, "{%02X}", code);

	*text++ = '{';
	for (i = 0; i < height; i++)
		text += sprintf(text, "%02x", rows[i]);
	*text++ = '}';

	return text;
}

/*
 * Describe the glass in @text, of SIM_TEXT_SIZE, and return that. Rows are
 * parted by "/", and blanks at the end of a row or of the glass are left out.
 * A code that is not ASCII is "{DF}", or with @dots the rows of its glyph.
 * "{_}" stands before the cursor.
 */
char *sim_text(const struct sim *sim, char *text, bool dots)
{
	char *next = text, *end = text;
	unsigned int row, column;

	for (row = 0; row < sim->rows; row++) {
		char *start = next;

		for (column = 0; column < sim->columns; column++)
			next = print_place(sim, next, row, column, dots);
		while (next > start && next[-1] == ' ')
			next--;
		if (next > start)
			end = next;
		*next++ = '/';
	}
	*end = '\0';

	return text;
}
