#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdwire_test.sh PROGRAM: lcdwire, as built on one version of libgpiod.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

PROGRAM=${1:-lcdwire}
# The first of the simulator's GPIO chips has the module's lines.
CHIP=$(set -- /sys/bus/platform/devices/sim0/gpiochip* && basename "$1")
PINS=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10
READ=pin_rw=9,busy
WIDE=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3
PATTERN='AU*3456789012345/BU*3456789012345'

wire()
{
	"$PROGRAM" --chip "$CHIP" "$PINS" "$@" </dev/null
}

# finds NAME STATUS TEXT FAULT PARAMETER...
finds()
{
	name=$1 status=$2 text=$3
	plug 16 2
	simulate "$4"
	shift 4
	says "$name" "$status" "$text" wire "$READ" "$@"
}

says "--help" 0 "Usage: lcdwire" wire --help
says "an unknown parameter" 2 "no parameter 'pin_e'" wire pin_e=3
says "a pin used twice" 2 "pin_d7 and pin_rs are both 7" wire pin_rs=7
says "half an 8-bit bus" 2 "all of pin_d0 to pin_d3" wire pin_d1=1
says "busy without R/W" 2 "busy needs pin_rw" wire busy
says "40x4 with one E" 2 "must be 2 lines" wire display_width=40,display_height=4
says "a pin that is not there" 1 "has only GPIO 0 to 12" wire pin_bl=13
says "a pin without a PWM" 2 "from 12 to 13" wire pwm_bl=18
says "a PWM on a data pin" 2 "pin_d5 and pwm_contrast are both 13" "$PROGRAM" pwm_contrast=13
says "an unknown ROM" 2 "a00 or a02" wire rom=a01
says "no chip named" 1 "name the GPIO chip" "$PROGRAM"

start w4-16x2
says "who holds a line" 1 "GPIO 10 (pin_en) is held by" wire
says "how to free it" 1 "modprobe -r textlcd" wire

plug 16 2
says "the dtoverlay line" 0 \
	"dtoverlay=textlcd,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_rw=9,pin_en=10,pin_bl=12
dtparam=rom=a02" wire pin_rw=9 pin_bl=12,rom=a02,split=off
shows "the pattern" "$PATTERN"
equal "no breach" 0 "$(glass breaches)"

wire pwm_bl=12 >/dev/null
equal "a dimmed light is on" 1 "$(glass pins | cut -c 1)"
wire pwm_bl=12,bl_low >/dev/null
equal "also if it is active low" 0 "$(glass pins | cut -c 1)"

simulate reset ws0010 16 2
simulate job-us 600
says "a dark OLED is told of oled" 0 "If it is an OLED and stays dark, add the parameter oled" wire
says "with busy, an OLED is recognised" 0 "pin_en=10,busy,oled" wire "$READ"
shows "the pattern on it" "$PATTERN"
equal "an OLED is not told to turn its contrast" "" "$({ wire "$READ" && wire oled; } | grep contrast)"

plug 16 2
simulate strict-lines 1
wire "$READ" >/dev/null
shows "the search lets the line count be set first" "$PATTERN"

plug 40 4
wire pin_en2=11,display_width=40,display_height=4 "$READ" >/dev/null
equal "two controllers" "AU*/BU*/CU*/DU*" "$(glass text | tr -d 0-9)"
equal "no breach in the search" 0 "$(glass breaches)"

plug 16 2
wire --walk --hold 2 pin_rw=9 >/tmp/walk &
sleep 1
seen=$(for _ in 1 2 3 4 5 6 7; do glass pins; sleep 2; done | xargs)
wait
equal "the walk raises one line at a time" "0010 0020 0040 0080 0100 0200 0400" "$seen"
says "the walk names each" 0 "RS is high: GPIO 8, module pin 4." cat /tmp/walk

finds "a sound bus" 0 "data lines are sound" "khz 125"
finds "a sound 8-bit bus" 0 "data lines are sound" "warm 0 4 0" "$WIDE"
finds "no module" 1 "No module is there" "power 0"
simulate floating 0xff
says "no module, with pull-ups" 1 "No module answers" wire "$READ"
finds "a loose E" 1 "No module answers" "stuck-low 0x400"
finds "a loose RS" 1 "Check RS" "stuck-low 0x100"
finds "a short" 1 "DB4 (GPIO 4, module pin 11) is shorted to DB6" "shorted 0x50"
finds "a loose RS, pulled up" 1 "Check RS (GPIO 8, module pin 4)" "loose 0x100"
finds "R/W high" 1 "R/W (GPIO 9, module pin 5) is stuck high" "stuck-high 0x200"
finds "E high" 1 "E (GPIO 10, module pin 6) is stuck high" "stuck-high 0x400"
finds "E shorted to ground" 1 "E (GPIO 10, module pin 6) is stuck low" "stuck-low 0x400"
finds "a slow module" 1 "try clock=50000" "khz 50"
for bit in 0 1 2 3 4 5 6 7; do
	bus=$WIDE
	[ "$bit" -lt 4 ] || bus=split=0
	for level in low high; do
		finds "DB$bit stuck $level" 1 "DB$bit (GPIO $bit, module pin $((bit + 7))) is stuck $level" \
			"stuck-$level $((1 << bit))" "$bus"
	done
done
for pair in 4:5 4:6 4:7 5:6 5:7 6:7 0:1 2:7; do
	a=${pair%:*} b=${pair#*:} bus=$WIDE
	[ "$a" -lt 4 ] || bus=split=0
	finds "DB$a swapped with DB$b" 0 "DB$a and DB$b are swapped" \
		"swapped $((1 << a | 1 << b))" "$bus"
	shows "the pattern through that swap" "$PATTERN"
done
finds "the line for reversed wires" 0 "dtoverlay=textlcd,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7," \
	"khz 270" pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4

simulator=sim-i2c
says "a backpack" 0 "dtoverlay=textlcd-i2c,display_width=20,display_height=4,busy" \
	"$PROGRAM" --backpack --hold 0 busy,addr=0x27,display_width=20,display_height=4
equal "the pattern behind a backpack" "AU*/BU*/CU*/DU*" "$(glass text sim-i2c | tr -d 0-9)"
says "a backpack's address is found" 0 "addr=0x20" \
	"$PROGRAM" --backpack --chip "$(basename /sys/bus/i2c/devices/1-0020/gpiochip*)" \
	--hold 0 mjkdz
says "a backpack that is not there" 1 "no such PCF8574" "$PROGRAM" --backpack addr=0x3f
finish
