#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What lcdwire takes as parameters, what it refuses, and the line that it prints for them.
# The suite provides /parameters and /lines.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

# The first of the simulator's GPIO chips has the module's lines.
CHIP=$(set -- /sys/bus/platform/devices/sim0/gpiochip* && basename "$1")
PINS=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10

# refuses TEXT ARGUMENT...
refuses()
{
	text=$1
	shift
	says "refused: $*" 2 "$text" lcdwire "$@"
}

# gives LINES ARGUMENT...: the lines for config.txt are exactly these.
gives()
{
	lines=$1
	shift
	equal "taken: $(echo "$*" | xargs)" "$lines" \
		"$(lcdwire --hold 0 "$@" 2>&1 | grep -E '^(dtoverlay=|dtparam=|lcdwire:)')"
}

on_header()
{
	lines=$1
	shift
	gives "dtoverlay=textlcd,$PINS$lines" --chip "$CHIP" "$PINS" "$@"
}

on_backpack()
{
	lines=$1
	shift
	gives "dtoverlay=textlcd-i2c$lines" --backpack "$@"
}

refuses "bl_level must be a number from 0 to 255" bl_level=999
refuses "contrast must be a number" contrast=abc
refuses "second must be on or off" second=maybe
refuses "busy must be on or off" busy=
refuses "instruction_us must be a number from 0 to 2000" instruction_us=2001
refuses "octal to the firmware, and means 8" pin_rs=010
refuses "give pin_en2" display_width=40 display_height=4
refuses "at most 20" display_width=40 display_height=3
refuses "at most 40" display_width=41
refuses "at most 20" textlcd-aip31068 display_width=40 display_height=4
refuses "pin_en2 needs display_height=4" pin_en2=5
refuses "split needs one row" split,display_height=2
refuses "addr needs --backpack" addr=0x27
refuses "i2c-path needs --backpack" i2c-path=i2c3
refuses "i2c-path must be" --backpack i2c-path
refuses "addr must be an address from 0x08 to 0x77" --backpack addr=0x78
refuses "addr must be an address" --backpack addr=on
refuses "pin_rs must be a number from 0 to 7" --backpack pin_rs=8
refuses "textlcd-i2c has no parameter 'pin_d0'" --backpack pin_d0=1
refuses "pwm_bl and pwm_contrast are both 12" --backpack pwm_bl=12,pwm_contrast=12
refuses "pin_en2 takes its place" --backpack busy,pin_en2=1,display_height=4
refuses "textlcd-aip31068 has no parameter 'busy'" dtoverlay=textlcd-aip31068,busy
refuses "no overlay 'textlcd-spi'" dtoverlay=textlcd-spi
refuses "run 'lcdctl test'" dtoverlay=textlcd-st7032,supply=3.3
refuses "run 'lcdctl test'" textlcd-st7036
refuses "one overlay at a time" dtoverlay=textlcd dtoverlay=textlcd-i2c
refuses "the overlay for --backpack is textlcd-i2c" --backpack dtoverlay=textlcd
refuses "--i2c-bus needs --backpack" --i2c-bus 1
refuses "no lines for --walk" --walk textlcd-aip31068

plug 16 2
on_header ",pin_bl=12" "dtoverlay=textlcd,pin_bl=12"
on_header ",pin_bl=12" "dtoverlay=hd44780-lcd:pin_bl=0xc"
on_header ",pin_bl=12" dtoverlay textlcd pin_bl=12
on_header ",pin_bl=12,second" pin_bl=12, second=y
on_header ",pin_bl=12,rom=st0b" "$(printf 'dtoverlay=textlcd, pin_bl=12 # hall\r\ndtparam=rom=st0b\r')"
on_header ",rom=cyrillic" rom=cyrillic,second=off,oled=n,clock=125000,bl_level=255,instruction_us=0
on_header ",rom=a02,charlcd" charlcd,rom=A02
on_header ",split" split
on_header ",oled" oled,instruction_us=600
on_header ",oled,instruction_us=0" oled,instruction_us=0
on_header ",pwm_bl=12,bl_level=9
dtparam=contrast=10" pwm_bl=0xc,bl_level=09,contrast=0xa

# The kernel's GPIO driver holds the backpacks at 0x27 and at 0x20.
on_backpack "" addr=27
on_backpack "" addr=0x27,mjkdz=off
on_backpack ",mjkdz,addr=0x20" addr=20,mjkdz
on_backpack ",mjkdz,addr=0x20" addr=32,mjkdz
on_backpack ",mjkdz,pin_rs=5,pin_rw=6,bl_low=off,addr=0x20" pin_rs=5,pin_rw=6,bl_low=0,mjkdz,addr=20
on_backpack ",mjkdz,pwm_bl=12,bl_low,addr=0x20" mjkdz,addr=20,pwm_bl=12,bl_low
on_backpack ",pin_en2=1,display_width=40,display_height=4" \
	addr=27,pin_en2=1,display_width=40,display_height=4
says "addr=3f is hexadecimal" 1 "nothing answers at 0x3f" lcdwire --backpack addr=3f
says "addr=3F is too" 1 "nothing answers at 0x3f" lcdwire --backpack addr=3F
says "addr=39 is decimal, with a warning" 0 "addr=39 is decimal to the firmware, and means 0x27" \
	lcdwire --backpack --hold 0 addr=39

# warning PARAMETERS: what lcdwire has against these pins. It then finds no header.
warning()
{
	lcdwire "$1" 2>&1 | grep -o 'GPIO [0-9]* (pin_en2*) pulled up'
}
equal "R/W on a GPIO, and E pulled up" "GPIO 8 (pin_en) pulled up" "$(warning pin_rw=16,pin_en=8)"
equal "the same for E2" "GPIO 5 (pin_en2) pulled up" "$(warning pin_rw=16,pin_en2=5,display_height=4)"
equal "no warning where E is pulled down" "" "$(warning pin_rw=16,pin_en=9)"
equal "nor where R/W is grounded" "" "$(warning pin_en=8)"
equal "nor where reading is safe" "" "$(warning pin_rw=16,pin_en=8,busy)"

# No parameter takes an empty value, so each of these ends with the command line.
all=$(cut -d ' ' -f 2- /parameters | tr ' ' '\n' | sort -u)
while read -r overlay names; do
	equal "$overlay: lcdwire has its parameters, and no others" \
		"$(echo "$names" | tr ' ' '\n' | sort)" "$(for name in $all; do
			case $(lcdwire "$overlay" "$name=" 2>&1) in
			*"$name must be"*) echo "$name" ;;
			esac
		done)"
done </parameters

# The suite applies both lines, and compares the trees.
while read -r line; do
	case $line in
	textlcd,*) set -- --chip "$CHIP" ;;
	*) set -- ;;
	esac
	echo "# $line is printed as $(lcdwire --hold 0 "$@" "dtoverlay=$line" |
		sed -n 's/^dt[a-z]*=//p' | xargs | tr ' ' ,)"
done </lines
finish
