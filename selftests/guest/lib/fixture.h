/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests of one display, which fail if the data sheet has been broken by their end. */
#ifndef FIXTURE_H
#define FIXTURE_H

#include "kselftest_harness.h"

#include "display.h"

/* In the guest's time, which skips whatever is idle. */
#define LONG_TEST_S	1000000

static struct display under_test, *const lcd = &under_test;

FIXTURE(display) {
};

FIXTURE_SETUP(display)
{
	unbind_all();
	new_log();
}

FIXTURE_TEARDOWN(display)
{
	if (lcd->node)
		EXPECT_EQ(0, report_breaches(lcd));
}

#endif
