/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CASES_H
#define CASES_H

/* Text, and the glass that it leaves on a fresh 16x2 with ROM A00, as sim_text() has it. */
struct text_case {
	const char *name;
	unsigned long length;
	const char *text;
	const char *glass;
};

/* The last has no name. */
extern const struct text_case text_cases[];

#endif
