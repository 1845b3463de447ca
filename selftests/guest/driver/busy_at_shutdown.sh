#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Leave a display with writers, repairs and a trigger at work, for shutdown to deal with.
set -e
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh >/dev/null

start pwm-20x4
simulate report 1
cd /sys/class/textlcd/lcd0
echo 50 >refresh_ms
echo timer >device/leds/lcd0::backlight/trigger
echo 4 >device/leds/lcd0::backlight/delay_on
echo 4 >device/leds/lcd0::backlight/delay_off
while date +%N >/dev/lcd0; do :; done 2>/dev/null &
while echo 9 >contrast && echo 10 >contrast; do :; done 2>/dev/null &
sleep 1
