# SPDX-License-Identifier: GPL-2.0-only
# "make help" lists the targets. The module itself is described in Kbuild.

include tools/paths.mk

# Yocto names the kernel in KERNEL_SRC, and expects a plain "make" to build only the module.
KDIR ?= $(KERNEL_SRC)
.DEFAULT_GOAL := $(if $(KERNEL_SRC),module,all)
KERNEL = $(or $(KDIR),/lib/modules/$(shell uname -r)/build)

# A relative BUILD works whatever characters the checkout's own path has.
override BUILD := $(or $(value BUILD),build)
$(call check_path,BUILD,$(BUILD))
PREFIX ?= /usr/local
export BUILD PREFIX
TOOLS := $(if $(filter /%,$(BUILD)),,../)$(BUILD)/tools

# The rig writes and deletes folders with common names, such as logs. So in any BUILD
# but ours, which may be another project's, it works in a folder of its own.
RIG := selftests/rig
ifeq ($(abspath $(BUILD)),$(CURDIR)/build)
RIG_BUILD := build
else
RIG_BUILD := $(patsubst %/textlcd-rig,%,$(BUILD))/textlcd-rig
endif

# These reach the scripts as they were typed, with no $ expanded.
override TEXT := $(value TEXT)
override ONLY := $(value ONLY)
export TEXT ONLY

OVERLAYS := $(patsubst dt-bindings/%-overlay.dts,$(BUILD)/overlays/%.dtbo, \
	$(wildcard dt-bindings/*-overlay.dts))

# A kernel can choose its compiler without CROSS_COMPILE. Bytes 18 and 19 of an ELF
# file name its architecture.
all: module tools overlays
	@cmp -s -i 18 -n 2 textlcd.ko $(BUILD)/tools/lcdctl || echo >&2 \
		'The module and the tools are for different architectures. Set CROSS_COMPILE or CC.'

help:
	@echo 'all              the module for the kernel in KDIR, the tools and the overlays'
	@echo 'install          all of it, with DKMS; takes DESTDIR and PREFIX'
	@echo 'uninstall        the reverse'
	@echo 'modules_install  the module alone, without DKMS; takes INSTALL_MOD_PATH'
	@echo 'deb              a Debian package, in build/'
	@echo 'demo             the driver and a simulated display in QEMU; takes TEXT, SIZE and BUS=i2c'
	@echo 'test             the linters and the quick suites; SUITES names some, and ONLY one test'
	@echo 'test-all         those, and the slow rest: KASAN, the installer, other architectures'
	@echo 'lint             only the linters'
	@echo "bench            our driver against the kernel's hd44780"
	@echo 'faults           15,000 seeded faults, or FAULTS'
	@echo 'fuzz             libFuzzer on the text path, for 600 or FUZZ_SECONDS seconds'
	@echo "newest           compile against the newest kernel in Debian's backports"
	@echo "pictures         the README's picture, and build/font.svg"
	@echo 'clean            remove what was built, but not the cache'

# The kernel's build and the rig use the checkout's full path.
plain-path:
	@: $(call check_path,The checkout,$(CURDIR))

kernel-headers: plain-path
	@: $(call check_path,The kernel folder,$(KERNEL))
	@packaging/setup check $(KDIR)

module modules: kernel-headers
	$(MAKE) -C $(KERNEL) M=$(CURDIR)

modules_install: kernel-headers
	$(MAKE) -C $(KERNEL) M=$(CURDIR) modules_install

tools:
	$(MAKE) -C tools OUT=$(TOOLS)

overlays: $(OVERLAYS)

# dtc cannot know that a unit address here is only a part of a name. There is no -@,
# because other overlays need none of our labels, and fdtoverlay fails on those in
# textlcd-second.dtsi.
$(BUILD)/overlays/%.dtbo: dt-bindings/%-overlay.dts $(wildcard dt-bindings/*.dtsi)
	mkdir -p $(@D)
	dtc -H epapr -W no-unit_address_vs_reg -o $@ $<

install uninstall:
	@packaging/install $@

deb:
	@packaging/deb

demo test bench faults fuzz newest pictures: plain-path
	@BUILD=$(abspath $(RIG_BUILD)) $(RIG)/$@

test-all: plain-path
	@BUILD=$(abspath $(RIG_BUILD)) $(RIG)/test --all

lint: plain-path
	@BUILD=$(abspath $(RIG_BUILD)) SUITES=lint $(RIG)/test

clean:
	$(MAKE) -C tools OUT=$(TOOLS) clean
	rm -f $(OVERLAYS) $(BUILD)/textlcd_*.deb
	rm -rf $(RIG_BUILD)
	@rmdir $(BUILD)/tools $(BUILD)/overlays 2>/dev/null || true
	rm -f textlcd.ko textlcd.o textlcd.mod textlcd.mod.[co] .module-common.o .*.cmd \
		Module.symvers modules.order driver/screen/tables.h
	find driver -name '*.o' -delete -o -name '.*.cmd' -delete -o -name '.*.d' -delete

.PHONY: all help plain-path kernel-headers module modules modules_install tools overlays install \
	uninstall deb demo test test-all bench faults fuzz newest pictures lint clean
