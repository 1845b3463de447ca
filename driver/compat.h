/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every difference between the kernels that we build for, from Linux 6.1 on.
 *
 * Stable trees back-port, so version numbers mislead. Instead, for each line
 * "probe: HEADER WORD" here, Kbuild defines HAVE_WORD if the header has WORD.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

/* probe: linux/pwm.h pwm_apply_might_sleep */
#ifndef HAVE_pwm_apply_might_sleep
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* The member of struct i2c_driver for a probe function that takes only the client. */
/* probe: linux/i2c.h probe_new */
#ifdef HAVE_probe_new
#define TEXTLCD_I2C_PROBE probe_new
#else
#define TEXTLCD_I2C_PROBE probe
#endif

/* A struct bus_type, which is const from Linux 6.4 on and must not be before. */
#define TEXTLCD_BUS_TYPE typeof(*((struct device *)NULL)->bus)

/* probe: linux/hex.h hex_to_bin */
#ifdef HAVE_hex_to_bin
#include <linux/hex.h>
#endif

#endif
