// SPDX-License-Identifier: GPL-2.0-only
/* The painter: sends the difference between an image and the glass. Plain C. */
#include "painter.h"

/*
 * Some controllers say that they are ready if the busy flag is read too soon.
 * That spoils nearly every long frame, but no repair, because repairs read the
 * flag late. Noise, in contrast, spoils only a frame now and then. So each spoilt
 * frame adds SUSPICION_STEP to a score, and each good one takes 1 off. When the
 * score reaches SUSPICION_LIMIT, the next LATE_POLL_FRAMES frames read the flag late.
 */
#define SUSPICION_STEP	8
#define SUSPICION_LIMIT	32
#define LATE_POLL_FRAMES	100000

/* The running mean of a byte's time gives earlier measurements the weight of this many bytes. */
#define PAST_BYTES	32
/* Bytes that seem more than this many times slower than the last ones were held up. */
#define STALL_FACTOR	2
/* No bus is slower. A byte that seems to be was held up by something else. */
#define BYTE_MAX_NS	(20 * NSEC_PER_MSEC)

void textlcd_painter_init(struct textlcd_painter *painter, struct textlcd_bus *bus,
			  unsigned int chips, const struct textlcd_part *part)
{
	unsigned int chip;

	*painter = (struct textlcd_painter) { .bus = bus, .chips = chips, .cold = true };
	for (chip = 0; chip < chips; chip++)
		textlcd_controller_init(&painter->controller[chip], bus, chip, part);
	painter->byte_ns = bus->worst_ns[TEXTLCD_EXEC_DATA];
}

/* Make the next paint a repair in one go. */
void textlcd_painter_forget(struct textlcd_painter *painter)
{
	painter->known = false;
}

/* The module may have been without power until now. */
void textlcd_painter_powered(struct textlcd_painter *painter)
{
	unsigned int chip;

	for (chip = 0; chip < painter->chips; chip++)
		textlcd_controller_powered(&painter->controller[chip]);
	painter->cold = true;
	textlcd_painter_forget(painter);
}

/* The slots that do not hold what @image wants in them. */
static u8 stale_slots(const struct textlcd_image *glass, const struct textlcd_image *image)
{
	u8 stale = image->slots & ~glass->slots;
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		unsigned int at = slot * TEXTLCD_GLYPH_ROWS;

		if (memcmp(glass->cgram + at, image->cgram + at, TEXTLCD_GLYPH_ROWS))
			stale |= BIT(slot);
	}

	return stale & image->slots;
}

/*
 * A cell that still shows a slot would change along with it, to a character
 * that is meant for another place. Move such cells off their slots first.
 */
static void vacate_slots(struct textlcd_controller *ctl, struct textlcd_image *glass,
			 const struct textlcd_image *image)
{
	u8 stale = stale_slots(glass, image);
	unsigned int cell;

	for (cell = 0; stale && cell < TEXTLCD_CELLS; cell++) {
		u8 code = image->ddram[cell];

		if (code == glass->ddram[cell] ||
		    !(hd_code_slots(image->function, glass->ddram[cell]) & stale))
			continue;
		if (hd_code_slots(image->function, code) & stale)
			code = ' ';
		textlcd_controller_write(ctl, textlcd_cell_address(ctl, cell), code);
		glass->ddram[cell] = code;
	}
}

/* @glass keeps the slots that fall out of use: their glyphs often come back. */
static void paint_glyphs(struct textlcd_controller *ctl, struct textlcd_image *glass,
			 const struct textlcd_image *image)
{
	unsigned int at;

	for (at = 0; image->slots && at < HD_CGRAM_SIZE; at++) {
		u8 slot = BIT(at / TEXTLCD_GLYPH_ROWS);

		if (!(image->slots & slot) ||
		    (glass->slots & slot && glass->cgram[at] == image->cgram[at]))
			continue;
		textlcd_controller_write(ctl, HD_CGRAM | at, image->cgram[at]);
		glass->cgram[at] = image->cgram[at];
	}
	glass->slots |= image->slots;
}

/* In the order of the RAM, so that a run of cells needs only one address. */
static void paint_cells(struct textlcd_controller *ctl, struct textlcd_image *glass,
			const struct textlcd_image *image, bool all)
{
	unsigned int cell;

	for (cell = 0; cell < TEXTLCD_CELLS; cell++) {
		if (!all && glass->ddram[cell] == image->ddram[cell])
			continue;
		textlcd_controller_write(ctl, textlcd_cell_address(ctl, cell), image->ddram[cell]);
		glass->ddram[cell] = image->ddram[cell];
	}
}

/* Shift by rewriting cells, for a controller whose own shift wraps at another column. */
static void shift_by_hand(struct textlcd_image *shifted, const struct textlcd_image *image,
			  int cells)
{
	unsigned int line = hd_line_cells(image->function);
	int cell, from;

	*shifted = *image;
	shifted->shift = 0;
	for (cell = 0; cell < TEXTLCD_CELLS; cell++) {
		from = cell - cell % line + (cell + image->shift) % line;
		shifted->ddram[cell] = image->ddram[from];
		if (from == image->cursor)
			shifted->cursor = cell;
	}
	if (shifted->cursor >= cells)
		shifted->display &= TEXTLCD_DISPLAY_ON;
}

/* Update the mean time of a byte, given that @count bytes were sent from @began until now. */
void textlcd_painter_time_bytes(struct textlcd_painter *painter, u64 began, unsigned int count)
{
	u32 ns, past_ns = painter->byte_ns;

	if (painter->bus->error || !count)
		return;

	ns = clamp_t(u64, div_u64(textlcd_now() - began, count), 1, BYTE_MAX_NS);
	if (!painter->cold) {
		ns = min(ns, STALL_FACTOR * past_ns);
		ns = div_u64((u64)past_ns * PAST_BYTES + (u64)ns * count, PAST_BYTES + count);
	}
	painter->byte_ns = ns;
}

static void restart_chip(struct textlcd_controller *ctl, struct textlcd_image *glass, u8 function,
			 bool cold)
{
	textlcd_controller_restart(ctl, function, cold);
	if (!cold)
		textlcd_controller_home(ctl);
	/* A readable module that is dead should not be sent a whole screen first. */
	textlcd_controller_finish(ctl);
	glass->function = function;
	glass->shift = 0;
}

/* The periodic repair sizes its steps by how long this takes. */
static void paint_all_cells(struct textlcd_painter *painter, unsigned int chip,
			    const struct textlcd_image *image)
{
	struct textlcd_controller *ctl = &painter->controller[chip];
	u64 began;

	textlcd_bus_wait(painter->bus, chip);
	began = textlcd_now();
	paint_cells(ctl, &painter->glass[chip], image, true);
	textlcd_bus_wait(painter->bus, chip);
	textlcd_painter_time_bytes(painter, began, ctl->cells);
}

static void paint_chip(struct textlcd_painter *painter, unsigned int chip,
		       const struct textlcd_image *image, bool repair)
{
	struct textlcd_controller *ctl = &painter->controller[chip];
	struct textlcd_image *glass = &painter->glass[chip];
	bool new_settings = memcmp(&ctl->settings, &image->settings, sizeof(ctl->settings));
	struct textlcd_image shifted;
	u64 bytes = ctl->bytes;

	if (ctl->part.model->long_lines || ctl->part.three_rows) {
		shift_by_hand(&shifted, image, ctl->cells);
		image = &shifted;
	}

	ctl->settings = image->settings;
	if (repair)
		restart_chip(ctl, glass, image->function, painter->cold);
	else if (new_settings)
		textlcd_controller_send_settings(ctl);
	textlcd_controller_shift(ctl, glass->shift, image->shift);
	glass->shift = image->shift;

	vacate_slots(ctl, glass, image);
	if (repair)
		glass->slots = 0;
	paint_glyphs(ctl, glass, image);
	if (repair)
		paint_all_cells(painter, chip, image);
	else
		paint_cells(ctl, glass, image, false);
	if (ctl->bytes != bytes)
		textlcd_controller_seek_test_address(ctl);

	glass->cursor = image->cursor;
	glass->display = image->display;
	textlcd_controller_restore_cursor(ctl, glass);
}

/* Update the counters and return the bus's error. After an error the glass is unknown. */
int textlcd_painter_conclude(struct textlcd_painter *painter)
{
	int error = painter->bus->error;
	unsigned int chip;

	painter->bytes = 0;
	for (chip = 0; chip < painter->chips; chip++)
		painter->bytes += painter->controller[chip].bytes;

	if (error == -ETIMEDOUT)
		painter->timeouts++;
	else if (error == -EPROTO)
		painter->mismatches++;
	if (error)
		textlcd_painter_forget(painter);

	return error;
}

static void begin_repair(struct textlcd_painter *painter)
{
	painter->repairs++;
	/* Wait for power-up first: the reset lowers E, which is a write if R/W is grounded. */
	textlcd_sleep_until(painter->controller[0].not_before);
	painter->repair_began = textlcd_now();
	painter->step = 0;
	textlcd_bus_reset(painter->bus);

	/* An I2C chip answers as soon as it is plugged in, long before its module is ready. */
	if (painter->absent && !painter->bus->error) {
		painter->absent = false;
		textlcd_painter_powered(painter);
	}
	painter->known = true;
}

static int paint_once(struct textlcd_painter *painter, const struct textlcd_image *images)
{
	bool repair = !painter->known;
	unsigned int chip;

	if (repair)
		begin_repair(painter);
	painter->bus->poll_late = repair || painter->suspicion >= SUSPICION_LIMIT;
	for (chip = 0; chip < painter->chips; chip++)
		paint_chip(painter, chip, &images[chip], repair);
	painter->bus->poll_late = true;
	if (repair)
		painter->repair_ended = textlcd_now();

	return textlcd_painter_conclude(painter);
}

static int paint_pass(struct textlcd_painter *painter, const struct textlcd_image *images)
{
	int error;

	do {
		error = paint_once(painter, images);
	} while (error == TEXTLCD_MAYBE_TOO_LONG);

	return error;
}

static void weigh_suspicion(struct textlcd_painter *painter, int frame_error)
{
	if (frame_error == -EPROTO) {
		painter->suspicion += SUSPICION_STEP;
		if (painter->suspicion >= SUSPICION_LIMIT)
			painter->suspicion = LATE_POLL_FRAMES;
	} else if (painter->suspicion && --painter->suspicion == SUSPICION_LIMIT) {
		painter->suspicion = 0;
	}
}

/**
 * textlcd_painter_paint() - make the glass show an image
 * @painter: the painter
 * @images: one for each controller
 *
 * A pass that goes wrong is followed at once by a repair.
 *
 * Return: 0, or the error that ended the last repair.
 */
int textlcd_painter_paint(struct textlcd_painter *painter, const struct textlcd_image *images)
{
	int first_error, error;
	bool frame;

	/* The datasheet does not say what a new line mode does to RAM and shift. */
	if (images->function != painter->glass->function) {
		painter->cold = true;
		textlcd_painter_forget(painter);
	}
	frame = painter->known;

	first_error = paint_pass(painter, images);
	error = first_error ? paint_pass(painter, images) : 0;
	/* Noise comes in bursts. After a wrong answer the module is there, so try a third time. */
	if (error == -EPROTO || (error && first_error == -EPROTO))
		error = paint_pass(painter, images);

	if (frame && !error)
		weigh_suspicion(painter, first_error);
	/* A module that does not answer is most likely unplugged. */
	painter->cold = error;
	painter->absent = error && error != -ETIMEDOUT && error != -EPROTO;

	return error;
}
