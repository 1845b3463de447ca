/* SPDX-License-Identifier: GPL-2.0-only */
/* The numbers and functions of LCDd's interface 0.5. No package has a header for them. */
#ifndef LCDPROC_H
#define LCDPROC_H

/*
 * LCDd passes this to each of our functions. Its layout has changed within version
 * 0.5 of the interface, so we never look inside.
 */
struct lcdd_driver;

/* LCDd gives lengths and levels in thousandths. */
#define LCDD_FULL	1000

/* The big "digit" that is a colon. */
#define LCDD_COLON	10

enum lcdd_cursor {
	LCDD_CURSOR_OFF = 0,
	LCDD_CURSOR_ON = 1,
	LCDD_CURSOR_BLOCK = 4,
	LCDD_CURSOR_UNDER = 5,
};

enum lcdd_report {
	LCDD_ERROR = 1,
	LCDD_WARNING = 2,
};

/* A driver exports this, which LCDd puts before the name of each of its functions. */
extern const char *symbol_prefix __attribute__((visibility("default")));

/* LCDd's executable exports these. */
void report(int level, const char *format, ...);
const char *config_get_string(const char *section, const char *key, int skip, const char *preset);
long config_get_int(const char *section, const char *key, int skip, long preset);

#endif
