#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/single.dts, 16x2: what was installed works, with udev, for a plain user.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh
# shellcheck source=selftests/guest/lib/udev.sh
. /tests/udev.sh

insmod /modules/textlcd-sim.ko
start_udev platform
shows "udev loads the installed module" "lcd0 16x2/textlcd"

as member 'echo "Málaga, 21°C" >/dev/lcd0'
shows "a member of the group can echo" "M{00}laga, 21{DF}C"
as member 'echo 51 >/sys/class/textlcd/lcd0/backlight; lcdctl contrast 102'
equal "and set the levels" "200000 20000" "$(glass pwm)"
as member 'lcdctl print --clear --align right installed'
shows "lcdctl" "       installed"
TERM=textlcd /usr/bin/tput clear >/dev/lcd0
shows "terminfo" ""
says "another user is told what to do" 1 "adduser \$USER gpio" as other "lcdctl clear"
says "and cannot set the levels" 1 "Permission denied" \
	as other "echo 0 >/sys/class/textlcd/lcd0/backlight"

equal "a terminal does not take the name /dev/lcd" "" "$(readlink /dev/lcd)"
rmmod textlcd
insmod /lib/modules/*/updates/dkms/textlcd.ko dialect=charlcd
udevadm settle
as member 'printf "\f21\337C" >/dev/lcd'
shows "a display in the charlcd dialect does" "21{DF}C"

rmmod textlcd
lcdwire -c 0 -t 0 pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10 >/dev/null
shows "lcdwire" 'AU*3456789012345/BU*3456789012345'
finish
