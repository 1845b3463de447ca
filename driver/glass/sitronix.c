// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032 and ST7036, which make their own drive voltage. Plain C.
 *
 * Pages are cited in pairs: the ST7032 datasheet's, and then the ST7036's. The drive is gain x
 * supply x (contrast + 36) / 100 (pp. 42, 52), and must never pass 7 V (pp. 48, 58). So the supply
 * alone decides booster and gain, and we choose gains with which all 64 contrasts are safe. A
 * change of contrast takes two instructions, and is safe even if only one arrives.
 */
#include "sitronix.h"

/* In function set. The instructions below are in table 1. */
#define TABLE_1			0x01

/* A bias of 1/5. On an ST7032 it also sets the oscillator to its usual frequency. */
#define BIAS			0x14
#define BIAS_QUARTER		0x08
#define BIAS_THREE_ROWS		0x01
#define POWER			0x50	/* with the contrast's upper two bits */
#define POWER_BOOSTER		0x04
#define FOLLOWER		0x60	/* with the gain */
#define FOLLOWER_ON		0x08
#define CONTRAST		0x70	/* with its lower four bits */

#define CONTRAST_MAX		63
#define CONTRAST_OFFSET		36
#define LEVELS_PER_STEP		((TEXTLCD_LEVEL_MAX + 1) / (CONTRAST_MAX + 1))
/* The highest supply on which the booster may run (pp. 41, 51). */
#define BOOSTER_MAX_MV		3500
/* What libraries set on an AQM0802. No datasheet gives it, and some makers set up to 5.6 V. */
#define USUAL_DRIVE_MV		4500

/**
 * struct drive - how the drive voltage is made
 * @booster: POWER_BOOSTER or 0
 * @gain: for FOLLOWER
 * @gain_percent: what that means
 */
struct drive {
	u8 booster;
	u8 gain;
	u8 gain_percent;
};

/*
 * The drive is steady only up to 0.5 V below the booster's output (pp. 41, 51), which is twice the
 * supply. With the booster we stay below that, and reach 6.24 V at most. Without it the drive can
 * come nearer to the supply, as with EA's own 4.8 V for a 5 V DOGM163.
 */
static struct drive drive_of(const struct textlcd_part *part)
{
	if (part->supply_mv <= BOOSTER_MAX_MV)
		return (struct drive) { POWER_BOOSTER, 3, 180 };

	return (struct drive) { 0, 0, 100 };
}

/* The level that comes nearest to the usual drive. */
u8 textlcd_sitronix_usual_contrast(const struct textlcd_part *part)
{
	int full_mv = drive_of(part).gain_percent * part->supply_mv / 100;
	int contrast = (100 * USUAL_DRIVE_MV + full_mv / 2) / full_mv - CONTRAST_OFFSET;

	return min(contrast, CONTRAST_MAX) * LEVELS_PER_STEP;
}

/* This is the datasheets' start-up sequence (pp. 33, 43), but we also set the gain first. */
static void start_with_bias(struct textlcd_start *start, u8 bias)
{
	u8 contrast = start->settings.contrast / LEVELS_PER_STEP;
	struct drive drive = drive_of(start->part);
	const u8 instructions[TEXTLCD_START_MAX] = {
		start->function | TABLE_1,
		/* The gain goes first, because another program may have left a higher one. */
		FOLLOWER | (start->cold ? 0 : FOLLOWER_ON) | drive.gain,
		bias,
		CONTRAST | (contrast & 0xf),
		POWER | drive.booster | contrast >> 4,
		FOLLOWER | FOLLOWER_ON | drive.gain,
		start->function,
	};

	memcpy(start->instructions, instructions, sizeof(instructions));
	start->length = sizeof(instructions);
}

void textlcd_st7032_start(struct textlcd_start *start)
{
	start_with_bias(start, BIAS);
}

/* The biases are those of the examples in EA's DOG-M datasheet, p. 7. */
void textlcd_st7036_start(struct textlcd_start *start)
{
	u8 bias = drive_of(start->part).booster ? BIAS : BIAS | BIAS_QUARTER;

	/* To us three rows are one line, but the chip needs N and FX (ST7036 pp. 20, 36). */
	if (start->part->three_rows) {
		start->function |= TEXTLCD_FUNCTION_TWO_LINES;
		bias |= BIAS_THREE_ROWS;
	}
	start_with_bias(start, bias);
}
