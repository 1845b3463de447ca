#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/nodes.dts: pins that another device has too, hit,dialect, and what udev makes of it.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh
# shellcheck source=selftests/guest/lib/udev.sh
. /tests/udev.sh

ATTRIBUTES=/sys/class/textlcd/lcd0

# clashes NODE: each pin that the log warns of, with the other device.
clashes()
{
	dmesg | sed -n "s|.* $1: .* is GPIO \([0-9]*\), which /\([^ ]*\) also uses.*|\1:\2|p" | xargs
}

# shares SIMULATOR CLASHES
shares()
{
	simulator=$1
	start "$1-16x2"
	equal "$1: the log names each shared pin and its other device" "$2" "$(clashes "$1-16x2")"
	shows "$1: the display binds all the same" "lcd0 16x2/textlcd"
}

shares pi4 "5:pi4_pwm 6:pi4_i2s 8:pi4_i2s 10:pi4_i2s"
shares pi5 "4:pi5_fan 5:pi5_uart 6:pi5_i2s 8:pi5_i2s 10:pi5_i2s"
unbind_all
client=$(basename /sys/bus/platform/devices/clients/i2c-*/*-0027)
echo "$client" >/sys/bus/i2c/drivers/textlcd/bind
equal "the same for the light of a display on I2C" 6:pi4_i2s "$(clashes "$client")"
client=$(ls /sys/bus/spi/devices)
echo "$client" 2>/dev/null >/sys/bus/spi/drivers/textlcd/bind
equal "the same for RS on SPI" 8:pi5_i2s "$(clashes "$client")"
simulator=sim0
start plain-16x2
equal "the same numbers on another controller are no clash" "" "$(clashes plain-16x2)"

# refused NODE TEXT
refused()
{
	unbind_all
	echo "$1" 2>/dev/null >"$DRIVER/bind"
	equal "$1 is refused, with the reason" 1 \
		"$([ -e /dev/lcd0 ] || dmesg | grep -c " $1: .*$2")"
}

refused strict-16x2 'refuses GPIO 10, because /strict_spi has it: move .*dtparam=spi=off'
refused reserved-16x2 'backlight-gpios: entry 0: cannot get this GPIO'
refused bad-dialect 'hit,dialect: must be "terminal" or "charlcd"'
refused bad-leds 'backlight: leds: must list'

# starts NODE: its dialect, and where /dev/lcd leads.
starts()
{
	start "$1"
	udevadm settle
	echo "$(cat $ATTRIBUTES/dialect) $(readlink /dev/lcd)"
}

start_udev textlcd
equal "hit,dialect gives the dialect and /dev/lcd" "charlcd lcd0" "$(starts charlcd-16x2)"
as member "printf 'old\033[2J\337' >/dev/lcd"
shows "a program for the kernel's driver runs" "{DF}"
equal "the group can set every attribute that root can" "$ATTRIBUTES/uevent" \
	"$(find $ATTRIBUTES/ -maxdepth 1 -type f -perm -u+w ! \( -group gpio -perm -g+w \))"
equal "another display gets no link" "terminal " "$(starts plain-16x2)"

# colours COLOUR...: what the LEDs show when a member of the group has given that to lcdctl.
colours()
{
	as member "lcdctl color $*" && cat /sys/devices/platform/locking-leds/levels
}

says "lcdctl color needs a colour light" 1 "has no colour light" lcdctl color red
starts locking-16x2 >/dev/null
equal "lcdctl color takes a name" "0 255 255 255" "$(colours yellow)"
equal "  hex digits" "3 171 2 255" "$(colours "'#Ab0203'")"
equal "  three numbers" "6 4 5 255" "$(colours 4 5 6)"
equal "  also as one word" "9 7 8 255" "$(colours "'7 8 9'")"
for bad in pink '#12345' '#12345g' '1 2' '1 2 256' '1 2 3 4' ''; do
	says "  but not '$bad'" 2 "255" lcdctl color "$bad"
done
equal "lcdctl colour prints it" "7 8 9" "$(lcdctl colour)"
succeeds "the group can write the attribute" as member "echo 1 2 3 >$ATTRIBUTES/color"

echo charlcd >/sys/module/textlcd/parameters/dialect
equal "the module's parameter gives the link too" "charlcd lcd0" "$(starts plain-16x2)"
echo pi4-16x2 >"$DRIVER/bind"
udevadm settle
equal "a later display does not take it from lcd0" lcd0 "$(readlink /dev/lcd)"
equal "hit,dialect overrides that parameter" "terminal " "$(starts terminal-16x2)"
echo terminal >/sys/module/textlcd/parameters/dialect
udevadm control --exit

# The suite looks at this light again after the shutdown.
plug 16 2
echo lamp >/sys/bus/platform/drivers/leds-gpio/unbind
echo lamp >/sys/bus/platform/drivers/leds-gpio/bind
echo lamp-16x2 >"$DRIVER/bind"
simulate report 1
equal "an LED is lit before the shutdown" 1 "$(glass pins | cut -c 1)"
finish
