# SPDX-License-Identifier: GPL-2.0-only
# The kselftests that run in the guest, where all are installed into one folder.
# KSELFTEST is the kernel's tools/testing/selftests.

TEST_GEN_PROGS := $(basename $(notdir $(wildcard */*_test.c)))
TEST_GEN_PROGS_EXTENDED := benchmark i2c_bytes
TEST_PROGS := $(wildcard */*_test.sh)
TEST_PROGS_EXTENDED := lib/run $(filter-out %_test.sh,$(wildcard */*.sh)) ../common/tap.sh

include $(KSELFTEST)/lib.mk

TOP := ../..
SHARED := lib ../sim ../common
VPATH := $(wildcard */) $(SHARED)
OBJECTS := $(addprefix $(OUTPUT)/,display.o random.o cases.o glass.o chip.o second_table.o)

CPPFLAGS += $(addprefix -I,$(SHARED) $(TOP)/driver/uapi $(KSELFTEST))
CFLAGS += -O1 -Wall -Werror
LDFLAGS += -static -s

$(TEST_GEN_PROGS) $(TEST_GEN_PROGS_EXTENDED): $(OBJECTS)
$(OBJECTS): $(wildcard $(addsuffix /*.h,$(SHARED) $(TOP)/driver/uapi/linux))

DRIVER := $(TOP)/driver
$(OUTPUT)/keeping_test: private CPPFLAGS += -I$(TOP)/tools/lib -I$(DRIVER) -I$(OUTPUT)
$(OUTPUT)/keeping_test: $(wildcard $(TOP)/tools/lib/*.c $(DRIVER)/text/*.c $(DRIVER)/screen/*.c) \
	| $(OUTPUT)/tables.h
include $(DRIVER)/screen/tables.mk

$(OUTPUT)/%.o: %.c
	$(Q)$(COMPILE.c) $< -o $@
