# SPDX-License-Identifier: GPL-2.0-only
# lcdctl and lcdwire, built into OUT. Both share plain-C files with the driver.

OUT ?= ../build/tools
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)

DRIVER := ../driver
VERSION := $(shell cat ../VERSION)
HEADERS := $(wildcard */*.h */*/*.h $(DRIVER)/*.h $(DRIVER)/*/*.h $(DRIVER)/uapi/linux/*.h) \
	$(OUT)/tables.h ../VERSION
COMPILE = $(CC) -std=gnu11 -Wall -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -Iinclude -Ilcdctl -I$(DRIVER) \
	-I$(DRIVER)/uapi -I$(OUT) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@

all: $(OUT)/lcdctl $(OUT)/lcdwire

$(OUT)/lcdctl: $(wildcard lcdctl/*.c lcdctl/*/*.c) $(HEADERS) \
		$(addprefix $(DRIVER)/screen/,utf8.c charset.c shaper.c)
	$(COMPILE)

$(OUT)/lcdwire: $(filter-out lcdwire/gpiod%,$(wildcard lcdwire/*.c)) \
		$(wildcard lcdwire/gpiod$(GPIOD_MAJOR).c) $(HEADERS) \
		$(wildcard $(DRIVER)/screen/*.c $(DRIVER)/glass/*.c $(DRIVER)/bus/*.c)
	$(if $(GPIOD_MAJOR),,$(error lcdwire needs the packages libgpiod-dev and pkg-config))
	$(COMPILE) $(GPIOD_CFLAGS) $(GPIOD_LIBS)

include $(DRIVER)/screen/tables.mk

.PHONY: all
