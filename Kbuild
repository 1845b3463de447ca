# SPDX-License-Identifier: GPL-2.0-only
obj-m := textlcd.o

# Plain C, from text down to strobes.
textlcd-y := $(addprefix driver/, terminal.o utf8.o ansi.o lcdcode.o charlcd.o \
	screen.o layout.o render.o charset.o painter.o controller.o bus.o)
# The kernel's side.
textlcd-y += $(addprefix driver/, main.o node.o pins.o display.o output.o light.o \
	chardev.o ioctl.o sysfs.o)

ccflags-y := -I$(src)/driver/uapi -I$(obj)/driver

# The feature probes that driver/compat.h asks for.
ccflags-y += $(shell sed -n 's|^/\* probe: \(.*\) \*/|\1|p' $(src)/driver/compat.h | \
	while read -r header word; do \
		grep -qsw $$word $(srctree)/include/$$header && echo -DHAVE_$$word; \
	done)

quiet_cmd_tables = GEN     $@
      cmd_tables = LC_ALL=C $(AWK) -f $(real-prereqs) >$@

$(obj)/driver/tables.h: $(src)/driver/tables.awk $(wildcard $(src)/driver/data/*.txt) FORCE
	$(call if_changed,tables)

$(obj)/driver/charset.o: $(obj)/driver/tables.h
targets += driver/tables.h
