/* SPDX-License-Identifier: GPL-2.0-only */
/* The plug-in's section of LCDd.conf. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "decode.h"

const char *setting(const char *key);
bool read_level(const char *key, int *level);
bool read_charmap(struct charmap *map);

#endif
