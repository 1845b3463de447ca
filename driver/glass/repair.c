// SPDX-License-Identifier: GPL-2.0-only
/*
 * The periodic repair. Plain C.
 *
 * It sends everything again, because no bus can tell for sure that a module is healthy.
 * Nearly always it is, so the repair must go unnoticed. It is cut into steps, each of
 * which leaves the glass and the cursor as they should be, and frames go in between.
 */
#include "repair.h"

/* The steps for one controller. The later ones each rewrite a piece of its RAM. */
enum { STEP_RESTART, STEP_HOME, STEP_FIRST_PIECE };

/* The glyphs come first, so that no cell shows a glyph that is not yet mended. */
#define RAM_BYTES	(HD_CGRAM_SIZE + TEXTLCD_CELLS)

/* A piece takes about as long as the wait in each of the first two steps, which is fixed. */
#define PIECE_NS	5000000
/* Each piece also sets two addresses and switches the cursor off and on. */
#define PIECE_EXTRA_BYTES	4
/* What each of the first two steps sends, roughly. */
#define STEP_BYTES	10

/* The steps are spread over this part of refresh_ms, or further if the bus is slow. */
#define SPREAD_DIVISOR	10
/* This fraction of refresh_ms is a reserve, in case the paint thread runs late. */
#define RESERVE_DIVISOR	50
/* However short refresh_ms is, the bus is idle for this part of it between two repairs. */
#define IDLE_DIVISOR	10

/* Even on a slow bus, at least half of a piece's bytes are RAM data. */
static unsigned int count_pieces(const struct textlcd_painter *painter)
{
	unsigned int bytes = PIECE_NS / painter->byte_ns + PIECE_EXTRA_BYTES;

	return DIV_ROUND_UP(RAM_BYTES, bytes);
}

static unsigned int count_steps(const struct textlcd_painter *painter)
{
	return painter->chips * (STEP_FIRST_PIECE + painter->pieces);
}

/* How long all steps keep the bus busy. The longest frame takes about as long. */
static u64 bus_time_ns(const struct textlcd_painter *painter)
{
	u32 bytes = RAM_BYTES + count_pieces(painter) * PIECE_EXTRA_BYTES +
		    STEP_FIRST_PIECE * STEP_BYTES;
	u64 waits_ns = (u64)STEP_FIRST_PIECE * painter->bus->worst_ns[TEXTLCD_EXEC_HOME];

	return painter->chips * (waits_ns + (u64)bytes * painter->byte_ns);
}

/**
 * struct timetable - when repairs run
 * @period_ns: from the start of one repair to the start of the next
 * @spread_ns: from the start of a repair to when its last step must run
 */
struct timetable {
	u64 period_ns;
	u64 spread_ns;
};

/*
 * A glitch can spoil a repair from its first step on. So can a power dip that comes up to
 * TEXTLCD_POWER_UP_MS before that step. The next repair has to end within @refresh_ms of the fault,
 * even if the longest frame gets in ahead of its last step. Where @refresh_ms is too
 * short for all that, the steps move closer together.
 */
static struct timetable plan_repairs(const struct textlcd_painter *painter, u32 refresh_ms)
{
	u64 refresh_ns = (u64)refresh_ms * NSEC_PER_MSEC, bus_ns = bus_time_ns(painter);
	u64 lost_ns = TEXTLCD_POWER_UP_MS * NSEC_PER_MSEC + bus_ns +
		      (u64)refresh_ms * (NSEC_PER_MSEC / RESERVE_DIVISOR);
	u64 left_ns = refresh_ns - min(lost_ns, refresh_ns);
	/* Leave at least as much time between the steps as they take themselves. */
	u64 spread_ns = max((u64)refresh_ms * (NSEC_PER_MSEC / SPREAD_DIVISOR), 2 * bus_ns);

	spread_ns = min(spread_ns, left_ns / 2);

	return (struct timetable) { max(left_ns - spread_ns, refresh_ns / 2), spread_ns };
}

/* When step @step of the repair that is under way is due. */
static u64 step_time(const struct textlcd_painter *painter, u32 refresh_ms, unsigned int step)
{
	return painter->repair_began +
	       div_u64(plan_repairs(painter, refresh_ms).spread_ns * step, count_steps(painter));
}

/* When textlcd_repair_advance() next has something to do. */
u64 textlcd_repair_due(const struct textlcd_painter *painter, u32 refresh_ms)
{
	u64 period_ns, idle_ns = (u64)refresh_ms * (NSEC_PER_MSEC / IDLE_DIVISOR);

	if (painter->step && painter->known)
		return step_time(painter, refresh_ms, painter->step);

	period_ns = plan_repairs(painter, refresh_ms).period_ns;
	/* On a stuck bus a repair can take seconds to fail, so wait a whole period after it. */
	if (!painter->known)
		idle_ns = period_ns;

	return max(painter->repair_began + period_ns, painter->repair_ended + idle_ns);
}

/* A slot that is out of use is not rewritten. It is marked unknown, so its next use writes it. */
static void rewrite_ram(struct textlcd_controller *ctl, struct textlcd_image *glass,
			u8 slots_in_use, unsigned int from, unsigned int to)
{
	unsigned int at, cell;

	glass->slots &= slots_in_use;
	for (at = from; at < to; at++) {
		cell = at - HD_CGRAM_SIZE;
		if (at >= HD_CGRAM_SIZE)
			textlcd_controller_write(ctl, textlcd_cell_address(ctl, cell),
						 glass->ddram[cell]);
		else if (glass->slots & BIT(at / TEXTLCD_GLYPH_ROWS))
			textlcd_controller_write(ctl, HD_CGRAM | at, glass->cgram[at]);
	}
}

static int run_step(struct textlcd_painter *painter, const struct textlcd_image *images)
{
	unsigned int chip = painter->step / (STEP_FIRST_PIECE + painter->pieces);
	unsigned int step = painter->step % (STEP_FIRST_PIECE + painter->pieces);
	struct textlcd_controller *ctl = &painter->controller[chip];
	struct textlcd_image *glass = &painter->glass[chip];
	unsigned int piece = step - STEP_FIRST_PIECE;
	u64 began = textlcd_now(), bytes = ctl->bytes;

	painter->step = (painter->step + 1) % count_steps(painter);

	switch (step) {
	case STEP_RESTART:
		/* On a healthy controller this does not move the cursor. */
		textlcd_bus_reset(painter->bus);
		textlcd_controller_restart(ctl, glass->function, false);
		textlcd_bus_wait(painter->bus, chip);
		return textlcd_painter_conclude(painter);
	case STEP_HOME:
		textlcd_controller_home(ctl);
		textlcd_controller_shift(ctl, 0, glass->shift);
		break;
	default:
		rewrite_ram(ctl, glass, images[chip].slots, RAM_BYTES * piece / painter->pieces,
			    RAM_BYTES * (piece + 1) / painter->pieces);
		if (ctl->bytes == bytes)
			return 0;
	}
	textlcd_controller_seek_test_address(ctl);
	textlcd_controller_restore_cursor(ctl, glass);

	if (step != STEP_HOME)
		textlcd_painter_time_bytes(painter, began, ctl->bytes - bytes);

	return textlcd_painter_conclude(painter);
}

/*
 * A repair that is late by no more than a frame keeps its place in the timetable. One that
 * is later, as after a change of refresh_ms, counts from now so that its steps stay apart.
 */
static void begin_periodic_repair(struct textlcd_painter *painter, u64 due, u64 now)
{
	painter->repairs++;
	painter->pieces = count_pieces(painter);
	painter->repair_began = now - due <= bus_time_ns(painter) ? due : now;
}

/**
 * textlcd_repair_advance() - run the next step of the periodic repair, if it is due
 * @painter: the painter, which must know what the glass holds
 * @images: what it has last painted
 * @refresh_ms: the longest that a fault may last
 *
 * One step is all that a frame has to wait for, unless frames have held the repair up by
 * more than a step's share of the time. It then catches up, so that it still ends in time.
 *
 * Return: 0, or the bus's error. The next paint is then a whole repair.
 */
int textlcd_repair_advance(struct textlcd_painter *painter, const struct textlcd_image *images,
			   u32 refresh_ms)
{
	u64 due = textlcd_repair_due(painter, refresh_ms), now = textlcd_now();
	int error;

	if (now < due)
		return 0;
	if (!painter->step)
		begin_periodic_repair(painter, due, now);

	do {
		error = run_step(painter, images);
	} while (!error && painter->step &&
		 textlcd_now() >= step_time(painter, refresh_ms, painter->step + 1));
	painter->repair_ended = textlcd_now();

	return error;
}
