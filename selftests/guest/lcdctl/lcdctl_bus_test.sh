#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl test --page bus, and the kselftest that does the same on a board.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

# bus ARGUMENT...
bus()
{
	lcdctl test --page bus "$@"
}

unbind_all
says "the kselftest without a display" 4 "1..0 # SKIP" readback_test
start w4-16x2
says "a bus that cannot be read" 1 "is not readable" bus
says "the kselftest skips it" 4 "# SKIP the bus is not readable" readback_test
shows "and both leave it alone" "lcd0 16x2/textlcd"
says "the kselftest on another kind of device" 1 "not ok 1 /dev/null" readback_test /dev/null

start r4-20x4
report=$(bus --count 10)
equal "a sound bus passes" 0 $?
for line in "bus test     passed" "errors       0 wrong of 800 cells, 0 failed writes, 0 failed reads" \
	"0 mismatches, 0 busy timeouts" "display      lcd0, 20x4, 1 controller, ROM a00" \
	"wiring       4-bit bus, hit,hd44780u at r4-20x4" "data-gpios   <4 0> <5 0> <6 0> <7 0>" \
	"board        linux,dummy-virt" "kernel       Linux $(uname -r) aarch64"; do
	says "the report has: ${line%%  *}" 0 "$line" echo "$report"
done
# The module alone takes 43 microseconds for each of 80 cells.
# shellcheck disable=SC2016
succeeds "the frame time is a real one" \
	awk '/^frame time/ { real = $3 > 3.4 && $3 < 30 } END { exit !real }' <<END
$report
END
shows "the display is left blank" ""
version=$(lcdctl --version | cut -d ' ' -f 2)
says "the report has the version" 0 "version      driver $version, tools $version" echo "$report"
mount -t tmpfs none /sys/module/textlcd
says "a driver that does not tell it" 0 "driver 1.1.0 or older, tools $version" bus --count 1
echo 9.8.7 >/sys/module/textlcd/version
says "the kselftest" 0 "# version      driver 9.8.7, tools $version
ok 1 /dev/lcd0" readback_test
umount /sys/module/textlcd
equal "no breach" 0 "$(glass breaches)"

echo user:x:1000:1000::/:/bin/sh >/etc/passwd
chmod 666 /dev/lcd0
says "without root the repairs are not known" 0 "only root can read" \
	su user -c "/usr/bin/lcdctl test --page bus --count 2"

# Spoil a cell behind the driver's back, again and again.
while :; do
	simulate ddram 0 0 0x55
	usleep 3000
done &
says "a wrong cell is found" 1 "in the bits" bus --count 10
kill $!
wait 2>/dev/null

start r4-20x4
simulate false-strobe 600
says "a fault that the driver repairs fails too" 1 "FAILED" bus --count 10

simulate stuck-low 0x20
says "a broken wire" 1 "5 failed writes" bus
says "the kselftest fails on it" 1 "not ok 1 /dev/lcd0" readback_test

start r8-40x4
echo charlcd >/sys/class/textlcd/lcd0/dialect
says "two controllers, in the other dialect" 0 "enable-gpios <10 0> <11 0>" bus --count 4
start i2c-readable-20x4
says "a backpack" 0 "0 wrong of 160 cells" bus --count 2

# Our own client, for long enough that periodic repairs come between the frames.
simulator=sim-100k
plug 20 4
simulate address 0x12
client=$(find /sys/devices/platform/sim-100k -name "*-0012")
basename "$client" >/sys/bus/i2c/drivers/textlcd/bind
echo 1000 >/sys/class/textlcd/lcd0/refresh_ms
report=$(bus --count 12)
result "our own backpack client passes" $? "$report"
equal "though repairs were counted" 1 "$(echo "$report" | grep -c '^repairs  *[1-9]')"
finish
