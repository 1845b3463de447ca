/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's types and helpers that the driver's plain-C files use, for programs. */
#ifndef TEXTLCD_USERSPACE_H
#define TEXTLCD_USERSPACE_H

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <linux/types.h>

typedef __s8 s8;
typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define U8_MAX		0xff
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#define fallthrough	__attribute__((__fallthrough__))

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))
#define hweight8(bits)		__builtin_popcount((u8)(bits))

#define min(a, b) ({ __auto_type min_a = (a); __auto_type min_b = (b); \
		     min_a < min_b ? min_a : min_b; })
#define max(a, b) ({ __auto_type max_a = (a); __auto_type max_b = (b); \
		     max_a > max_b ? max_a : max_b; })
#define clamp(value, low, high)		min(max(value, low), high)
#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_t(type, value, low, high)	min_t(type, max_t(type, value, low), high)

#define div_u64(n, d)		((u64)(n) / (d))
#define DIV_ROUND_UP(n, d)	((unsigned int)DIV_ROUND_UP_ULL(n, d))
#define DIV_ROUND_UP_ULL(n, d) ({ u64 divisor = (d); ((n) + divisor - 1) / divisor; })

#define array_index_nospec(index, size)	((void)(size), (index))

static inline const void *memchr_inv(const void *bytes, int value, size_t size)
{
	const u8 *byte;

	for (byte = bytes; size--; byte++)
		if (*byte != value)
			return byte;

	return NULL;
}

static inline int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;
	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

#endif
