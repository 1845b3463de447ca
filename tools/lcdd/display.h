/* SPDX-License-Identifier: GPL-2.0-only */
/* The plug-in's display. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "canvas.h"

struct textlcd *display_open(const char *name);
void display_show(struct textlcd *lcd, struct canvas *canvas, bool first);
bool display_light_times_out(const struct textlcd *lcd);

#endif
