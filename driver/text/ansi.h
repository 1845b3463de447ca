/* SPDX-License-Identifier: GPL-2.0-only */
/* What the ANSI escape sequences do. */
#ifndef TEXTLCD_ANSI_H
#define TEXTLCD_ANSI_H

#include "screen/screen.h"

/* As many as the Linux console takes; further ones are ignored. */
#define TEXTLCD_CSI_PARAMS	16

/* Numbers in escapes stop growing here, far off any screen. */
#define TEXTLCD_NUMBER_MAX	0xffff

static inline u16 textlcd_add_digit(u16 number, u8 digit)
{
	return min(number * 10 + digit - '0', TEXTLCD_NUMBER_MAX);
}

/**
 * struct textlcd_csi - what stands between ESC [ and the final byte
 * @params: its numbers; one that is left out is 0
 * @last: the index of the last of them
 * @length: its bytes, up to 255
 * @private: it starts with '?'
 * @foreign: it has some other byte that none of our sequences has
 */
struct textlcd_csi {
	u16 params[TEXTLCD_CSI_PARAMS];
	u8 last;
	u8 length;
	bool private;
	bool foreign;
};

void textlcd_csi_collect(struct textlcd_csi *csi, u8 byte);
void textlcd_ansi_csi(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
		      const struct textlcd_csi *csi, u8 final);
void textlcd_ansi_escape(struct textlcd_screen *screen, struct textlcd_private_cursor *saved,
			 u8 final);

#endif
