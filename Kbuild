# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel's tree there is no Kconfig to ask, and the driver is always a module.
obj-$(if $(KBUILD_EXTMOD),m,$(CONFIG_TEXTLCD)) := textlcd.o

# This folder. Before Linux 6.10, $(src) does not lead here in a build with O=.
here := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))

# Plain C, from text down to strobes.
textlcd-y := $(addprefix driver/text/, terminal.o ansi.o lcd_escape.o charlcd.o request.o)
textlcd-y += $(addprefix driver/screen/, screen.o layer.o layout.o render.o charset.o shaper.o \
	utf8.o)
textlcd-y += $(addprefix driver/glass/, painter.o repair.o readback.o controller.o model.o \
	sitronix.o)
textlcd-y += $(addprefix driver/bus/, bus.o parallel.o)

# The kernel's side.
textlcd-y += $(addprefix driver/, main.o lifecycle.o properties.o display.o gpio_line.o)
textlcd-y += $(addprefix driver/user/, chardev.o ioctl.o sysfs.o)
textlcd-y += $(addprefix driver/light/, light.o pwm.o gpio.o)
textlcd-$(CONFIG_LEDS_CLASS) += driver/light/leds.o
textlcd-y += $(addprefix driver/wiring/, clock.o gpio_driver.o gpio_bus.o pinmux.o power.o)
textlcd-$(CONFIG_SPI_MASTER) += driver/wiring/spi_driver.o driver/bus/serial.o
textlcd-$(CONFIG_I2C) += $(addprefix driver/, wiring/i2c_driver.o wiring/backpack.o \
	bus/i2c_link.o bus/pcf8574.o bus/aip31068.o)

ccflags-y := -I$(here)/driver -I$(here)/driver/uapi -I$(obj)/driver/screen
ccflags-y += -DTEXTLCD_VERSION='"$(strip $(file <$(here)/VERSION))"'

# The feature probes that driver/compat.h asks for.
ccflags-y += $(shell sed -n 's|^/\* probe: \(.*\) \*/|\1|p' $(here)/driver/compat.h | \
	while read -r header word; do \
		grep -qsw $$word $(srctree)/include/$$header && echo -DHAVE_$$word; \
	done)

quiet_cmd_tables = GEN     $@
      cmd_tables = LC_ALL=C $(AWK) -f $(real-prereqs) >$@

$(obj)/driver/screen/tables.h: $(here)/driver/screen/tables.awk \
		$(wildcard $(here)/driver/screen/data/*.txt) FORCE
	$(call if_changed,tables)

$(obj)/driver/screen/charset.o: $(obj)/driver/screen/tables.h
targets += driver/screen/tables.h
