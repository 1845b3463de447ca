#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/single.dts, 16x2: what was installed works, with udev, for a plain user.
# shellcheck source=selftests/guest/display.sh
. /tests/display.sh

printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:1000::/:/bin/sh \
	other:x:1001:1001::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: gpio:x:997:member >/etc/group
ln -s /applets/chgrp /applets/chmod /bin

as()
{
	su "$1" -c "PATH=$PATH; $2"
}

insmod /modules/textlcd-sim.ko
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add --subsystem-match=platform
udevadm settle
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

rmmod textlcd
# The machine's own GPIO chip comes first.
lcdwire -c 1 -t 0 pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10 >/dev/null
shows "lcdwire" 'AU*3456789012345/BU*3456789012345'
finish
