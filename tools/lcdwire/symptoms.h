/* SPDX-License-Identifier: GPL-2.0-only */
/* Wires that are stuck, loose or shorted. Both functions print the faults that they find. */
#ifndef LCDWIRE_SYMPTOMS_H
#define LCDWIRE_SYMPTOMS_H

#include "lcdwire.h"

bool safe_to_write(const struct wiring *wiring);
bool find_dead_wire(const struct wiring *wiring);

#endif
