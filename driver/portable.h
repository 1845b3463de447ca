/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that the plain-C layers use of the kernel: types and a few helpers.
 * With this the same files build into the module, lcdwire and the host tests.
 */
#ifndef TEXTLCD_PORTABLE_H
#define TEXTLCD_PORTABLE_H

#include <linux/textlcd.h>

#ifdef __KERNEL__

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/nospec.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "compat.h"

#else

#include "userspace.h"

#endif

/* The most controllers that a module has, as on a 40x4. */
#define TEXTLCD_MAX_CHIPS	2

#endif
