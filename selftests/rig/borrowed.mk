# SPDX-License-Identifier: GPL-2.0-only
# Kbuild for the drivers that the tests need and Debian's kernel lacks.
obj-m := auxdisplay/charlcd.o auxdisplay/hd44780_common.o auxdisplay/hd44780.o gpio/gpio-pcf857x.o
ccflags-y := -DCONFIG_CHARLCD_BL_FLASH
