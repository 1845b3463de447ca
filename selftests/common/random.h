/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random choices, the same on every machine. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stddef.h>
#include <stdint.h>

#define PICK(state, array) ({ typeof(array) *from = &(array); \
			      (*from)[below(state, sizeof(*from) / sizeof(**from))]; })

/* A number from 0 to @limit - 1, from a linear congruential generator. */
static inline unsigned int below(uint64_t *state, unsigned int limit)
{
	*state = *state * 6364136223846793005ULL + 1442695040888963407ULL;

	return (*state >> 33) % limit;
}

size_t random_text(uint64_t *state, char *text, size_t size);

#endif
