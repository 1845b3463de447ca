/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7032 and ST7036, which make their own drive voltage. */
#ifndef TEXTLCD_SITRONIX_H
#define TEXTLCD_SITRONIX_H

#include "model.h"

void textlcd_st7032_start(struct textlcd_start *start);
void textlcd_st7036_start(struct textlcd_start *start);
u8 textlcd_sitronix_usual_contrast(const struct textlcd_part *part);

#endif
