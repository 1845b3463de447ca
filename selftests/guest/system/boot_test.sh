#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/single.dts, 16x2: the module is found by its alias, and waits for its lines.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

modules=/lib/modules/$(uname -r)
mkdir -p "$modules"
cp /modules/textlcd.ko "$modules"
depmod
succeeds "modprobe finds the driver" modprobe "$(cat /sys/bus/platform/devices/display/modalias)"
says "probe is deferred" 0 display cat /sys/kernel/debug/devices_deferred
succeeds "there is no device yet" test ! -e /dev/lcd0

insmod /modules/textlcd-sim.ko
sleep 1
shows "it binds when the lines appear" "lcd0 16x2/textlcd"
echo hi >/dev/lcd0
shows "echo" hi
finish
