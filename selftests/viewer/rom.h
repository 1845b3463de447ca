/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ROM_H
#define ROM_H

/* Rows of five dots from the top, with a blank after each; NULL if not drawn. */
extern const char *const rom_dots[256];

#endif
