# SPDX-License-Identifier: GPL-2.0-only
# The library, lcdctl, lcdwire and LCDd's plug-in, built into OUT. All share plain-C files with
# the driver.

include paths.mk

OUT ?= ../build/tools
$(call check_path,OUT,$(value OUT))
# OUT may hold other projects' files too, so those with common names go in here.
WORK := $(OUT)/textlcd.work

ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
CFLAGS ?= -O2 -g
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config
GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
NO_GPIOD = $(PKG_CONFIG) finds no libgpiod, which on Debian is in libgpiod-dev

DRIVER := ../driver
VERSION := $(shell cat ../VERSION)
COMMON := $(wildcard */*.h */*/*.h $(DRIVER)/*.h $(DRIVER)/*/*.h $(DRIVER)/uapi/linux/*.h) \
	$(WORK)/tables.h $(WORK)/compiler ../VERSION
LIBRARY := $(wildcard lib/*.c $(DRIVER)/text/*.c $(DRIVER)/screen/*.c)
COMPILE = $(CC) -std=gnu11 -Wall -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -Iinclude -Ilcdctl -Ilib \
	-I$(DRIVER) -I$(DRIVER)/uapi -I$(WORK) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@
# A program that loads our code may have symbols of the same names, which must stay apart.
COMPILE_SHARED = $(filter-out -static,$(COMPILE)) -pthread -shared -fPIC -fvisibility=hidden

all: $(OUT)/libtextlcd.so.1 $(OUT)/lcdctl $(OUT)/textlcd.so \
	$(if $(GPIOD_MAJOR),$(OUT)/lcdwire,no-lcdwire)

$(OUT)/libtextlcd.so.1: $(LIBRARY) $(COMMON)
	$(COMPILE_SHARED) -DSHARED_LIBRARY -Wl,-soname,$(@F)

$(OUT)/lcdctl: $(wildcard lcdctl/*.c lcdctl/*/*.c) $(LIBRARY) $(COMMON)
	$(COMPILE) -pthread

$(OUT)/textlcd.so: $(wildcard lcdd/*.c) $(LIBRARY) $(COMMON)
	$(COMPILE_SHARED) -ldl

$(OUT)/lcdwire: $(filter-out lcdwire/gpiod%,$(wildcard lcdwire/*.c lcdwire/*/*.c)) \
		$(wildcard lcdwire/gpiod$(GPIOD_MAJOR).c) $(COMMON) \
		$(wildcard $(DRIVER)/screen/*.c $(DRIVER)/glass/*.c $(DRIVER)/bus/*.c)
	$(if $(GPIOD_MAJOR),,$(error cannot build lcdwire: $(NO_GPIOD)))
	$(COMPILE) -Ilcdwire $(GPIOD_CFLAGS) $(GPIOD_LIBS)

# An lcdwire from an earlier build may be for another architecture.
no-lcdwire:
	@rm -f $(OUT)/lcdwire
	@echo 'Leaving out lcdwire: $(NO_GPIOD).' >&2

# This file changes, and all is built again, when the compiler or its flags do.
$(WORK)/compiler: export COMPILER := $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(WORK)/compiler: FORCE
	@mkdir -p $(@D)
	@echo "$$COMPILER" | cmp -s - $@ || echo "$$COMPILER" >$@

clean:
	rm -f $(OUT)/libtextlcd.so.1 $(OUT)/lcdctl $(OUT)/lcdwire $(OUT)/textlcd.so
	rm -rf $(WORK)

include $(DRIVER)/screen/tables.mk

.PHONY: all no-lcdwire clean FORCE
