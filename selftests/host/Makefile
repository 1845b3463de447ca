# SPDX-License-Identifier: GPL-2.0-only
# Tests of the driver's plain-C layers, on this machine and under sanitizers.
# KSELFTEST is the kernel's tools/testing/selftests.

TEST_GEN_PROGS := text_test layer_test charset_test property_test \
	pacing_test simulator_test lcdwire_test library_test
LOCAL_HDRS := $(wildcard ../../tools/lcdwire/*.h ../../tools/lib/*.h)

include $(KSELFTEST)/lib.mk

TOP := ../..
LAYERS := $(addprefix $(TOP)/driver/,text screen glass bus)
VPATH := $(LAYERS) ../sim ../common
SOURCES := $(notdir $(wildcard $(LAYERS:=/*.c))) \
	$(addsuffix .c,module chip second_table command glass random cases workbench)
OBJECTS := $(SOURCES:%.c=$(OUTPUT)/%.o)

CPPFLAGS += $(addprefix -I,../sim ../common $(TOP)/driver $(TOP)/driver/uapi $(OUTPUT) $(KSELFTEST))
CFLAGS += -O1 -g -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all

$(TEST_GEN_PROGS): $(OBJECTS)
$(OBJECTS): $(wildcard *.h $(addsuffix /*.h,$(VPATH) $(TOP)/driver $(TOP)/driver/uapi/linux))
$(OUTPUT)/charset.o: $(OUTPUT)/tables.h

$(OUTPUT)/lcdwire_test: private CPPFLAGS += -I$(TOP)/tools/include
$(OUTPUT)/lcdwire_test: ../sim/expander.c $(patsubst %,$(TOP)/tools/lcdwire/%.c, \
	chips diagnose lines overlays parameters symptoms trials)

$(OUTPUT)/library_test: private CPPFLAGS += -I$(TOP)/tools/lib
$(OUTPUT)/library_test: $(wildcard $(TOP)/tools/lib/*.c)

$(OUTPUT)/%.o: %.c
	$(Q)$(COMPILE.c) $< -o $@

$(OUTPUT)/fuzz: fuzz.c $(SOURCES) $(OBJECTS)
	$(Q)clang $(CPPFLAGS) $(CFLAGS) -O2 -fsanitize=fuzzer $(filter %.c,$^) -o $@

OUT := $(OUTPUT)
DRIVER := $(TOP)/driver
include $(DRIVER)/screen/tables.mk
