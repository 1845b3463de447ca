# SPDX-License-Identifier: GPL-2.0-only
# The kselftest for a real display. On a board, "make run_tests" needs only a C
# compiler. With KSELFTEST, the kernel's tools/testing/selftests builds it.

TOP := ../..
SHARED := $(TOP)/tools/lcdctl
TEST_GEN_PROGS := readback_test

ifdef KSELFTEST
include $(KSELFTEST)/lib.mk
else
OUTPUT ?= $(TOP)/build/hardware

all: $(OUTPUT)/readback_test

run_tests: all
	$(OUTPUT)/readback_test

.PHONY: all run_tests
endif

$(OUTPUT)/readback_test: readback_test.c $(wildcard $(SHARED)/readback*.[ch]) $(TOP)/VERSION
	mkdir -p $(@D)
	$(CC) -O2 -Wall -DVERSION='"$(shell cat $(TOP)/VERSION)"' -I$(SHARED) -I$(TOP)/driver/uapi \
		$(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@
