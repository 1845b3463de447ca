# SPDX-License-Identifier: GPL-2.0-only
# "make help" lists the targets. The module itself is described in Kbuild.

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= $(CURDIR)/build
PREFIX ?= /usr/local
export BUILD PREFIX

# These reach the scripts as they were typed, with no $ expanded.
override TEXT := $(value TEXT)
export TEXT

RIG := selftests/rig

all: module tools overlays

help:
	@echo 'all        the module for the kernel in KDIR, the tools and the overlays'
	@echo 'install    all of it, with DKMS; takes DESTDIR and PREFIX'
	@echo 'uninstall  the reverse'
	@echo 'deb        a Debian package, in build/'
	@echo 'demo       the driver and a simulated display in QEMU; takes TEXT, SIZE and BUS=i2c'
	@echo 'test       the linters and the quick suites; SUITES names some, and ONLY one test'
	@echo 'test-all   those, and the slow rest: KASAN, the installer, other architectures'
	@echo 'lint       only the linters'
	@echo "bench      our driver against the kernel's hd44780"
	@echo 'faults     14,000 seeded faults, or FAULTS'
	@echo 'fuzz       libFuzzer on the text path, for 600 or FUZZ_SECONDS seconds'
	@echo "newest     compile against the newest kernel in Debian's backports"
	@echo "pictures   the README's picture, and build/font.svg"
	@echo 'clean      remove what was built, but not the cache'

module:
	@packaging/setup check '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)'

tools:
	$(MAKE) -C tools OUT='$(abspath $(BUILD))/tools'

overlays: $(patsubst dt-bindings/%-overlay.dts,$(BUILD)/overlays/%.dtbo, \
	$(wildcard dt-bindings/*-overlay.dts))

# dtc cannot know that a unit address here is only a part of a name. There is no -@,
# because no label is for other overlays, and fdtoverlay fails on textlcd-second.dtsi's.
$(BUILD)/overlays/%.dtbo: dt-bindings/%-overlay.dts $(wildcard dt-bindings/*.dtsi)
	mkdir -p $(@D)
	dtc -H epapr -W no-unit_address_vs_reg -o $@ $<

install uninstall:
	@packaging/install $@

deb:
	@packaging/deb

demo test bench faults fuzz newest pictures:
	@$(RIG)/$@

test-all:
	@$(RIG)/test --all

lint:
	@SUITES=lint $(RIG)/test

clean:
	rm -rf '$(BUILD)' *.ko *.o *.mod *.mod.c .*.o .*.cmd Module.symvers modules.order \
		driver/*.o driver/.*.cmd driver/*/*.o driver/*/.*.cmd driver/screen/tables.h

.PHONY: all help module tools overlays install uninstall deb demo test test-all bench faults fuzz \
	newest pictures lint clean
