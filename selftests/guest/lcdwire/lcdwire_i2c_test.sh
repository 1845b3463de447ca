#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdwire_i2c_test.sh pi|other: lcdwire on the buses of trees/lcdwire.dts, for that board.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

PATTERN='AU*3456789012345/BU*3456789012345'
DEVICES=/sys/bus/i2c/devices

wire()
{
	lcdwire --hold 0 "$@" </dev/null
}

# new SIMULATOR [COLUMNS ROWS]: a slow module, which has had its time to power up.
new()
{
	simulator=$1
	simulate reset worst "${2:-16}" "${3:-2}"
	simulate khz 125
}

# paints NAME TEXT ARGUMENT...: lcdwire says this, and the pattern arrives in good order.
paints()
{
	name=$1 text=$2
	shift 2
	says "$name" 0 "$text" wire "$@"
	equal "$name: the glass" "$PATTERN, 0 breaches" \
		"$(glass text "$simulator"), $(glass breaches "$simulator") breaches"
}

on_a_pi()
{
	says "a pin that the kernel has given to SPI, with the cure" 1 \
		"usually SPI. To free the pin, boot with dtparam=spi=off" \
		wire --chip "$(basename /sys/devices/platform/strict/gpiochip*)" \
		pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10

	new named
	simulate plugged 0

	new bare
	says "without an address, the header's bus is listed" 1 "0x3f on i2c-1 (bare) answers." \
		wire --backpack
	paints "an address is enough on the header's bus" "dtoverlay=textlcd-i2c,addr=0x3f" \
		--backpack addr=3f
	says "a pasted line means its default address" 1 "nothing answers at 0x27" \
		wire dtoverlay=textlcd-i2c
	new smbus
	paints "another bus, by number" "dtoverlay=textlcd-i2c,mjkdz,i2c-path=i2c2" \
		--backpack --i2c-bus 2 addr=0x27,mjkdz
	new nameless
	paints "a bus with no alias" "dtoverlay=textlcd-i2c,addr=0x25,i2c-path=/nameless/i2c" \
		--backpack --i2c-bus 8 addr=0x25
	new nameless
	paints "the line that was printed" "Using the PCF8574 at 0x25 on i2c-8" \
		dtoverlay=textlcd-i2c,addr=0x25,i2c-path=/nameless/i2c
	says "a path that is no bus" 1 "i2c-path=i2c9 is no I2C bus" wire --backpack i2c-path=i2c9
	new channel
	paints "i2c0 has to be switched on" "dtparam=i2c0=on
dtoverlay=textlcd-i2c,addr=0x24,i2c-path=i2c0" --backpack --i2c-bus 0 addr=0x24
	says "and so has i2c10" 1 "sudo dtparam i2c0=on" wire --backpack i2c-path=i2c10

	simulator=grove
	simulate reset aip31068 16 2
	paints "an AiP31068" "dtoverlay=textlcd-aip31068,rgb_addr=0x60,i2c-path=i2c5" \
		dtoverlay=textlcd-aip31068,i2c-path=i2c5,rgb_addr=60,clock=190000
	says "which may be an ST7032" 0 "overlay textlcd-st7032" wire textlcd-aip31068 -i 5
	new adafruit
	paints "Adafruit's backpack" "dtoverlay=textlcd-adafruit-backpack,i2c-path=i2c6" \
		dtoverlay=textlcd-adafruit-backpack,i2c-path=i2c6,addr=20
	equal "its light is on" 1 "$(glass pins adafruit | cut -c 1)"

	echo bare >/sys/bus/platform/drivers/textlcd-sim/unbind
	says "the header's bus is off" 1 "sudo dtparam i2c_arm=on" wire --backpack
}

searches()
{
	new bare
	simulate bystander 0x24
	says "the chips that answer are listed" 1 "0x24 on i2c-1 (bare) answers.
0x3f on i2c-1 (bare) answers." wire --backpack --i2c-bus 1
	says "an address does not name a bus" 1 "--i2c-bus 1 addr=0x3f" wire --backpack addr=0x3f
	says "a wrong address" 1 "nothing answers at 0x3e" wire --backpack --i2c-bus 1 addr=0x3e
	equal "no byte has gone to any of them" "0 0" "$(i2c_bytes bare)"
	wire --backpack --i2c-bus 1 addr=0x3f >/dev/null
	equal "nor to a bystander when one is named" 0 "$(i2c_bytes bare | cut -d ' ' -f 2)"
	says "an AiP31068 is not taken for a backpack" 1 "give textlcd-aip31068" wire -b -i 5
	says "nor is an ST7032" 1 "overlay textlcd-st7032" wire -b -i 5
	equal "driving it as a backpack is not suggested" "" "$(wire -b -i 5 2>&1 | grep addr=)"
	equal "and gets no byte" "0 0" "$(i2c_bytes grove)"

	new relays
	says "an expander without a display is only listed" 1 \
		"0x21 on i2c-4 (relays) is held by the driver pcf857x" wire --backpack --i2c-bus 4
	says "with the way to name it" 1 "--i2c-bus 4 addr=0x21" wire --backpack --i2c-bus 4
	equal "and is left alone" "0 0" "$(i2c_bytes relays)"
	simulate address 0x22
	paints "one with a display needs no address" "Using the PCF8574 at 0x22" --backpack -i 4
	echo 4-0022 >/sys/bus/i2c/drivers/pcf857x/bind
	new relays
	simulate address 0x22
	paints "the same under the kernel's GPIO driver" "dtoverlay=textlcd-i2c,addr=0x22" -b -i 4
	echo 4-0022 >/sys/bus/i2c/drivers/pcf857x/unbind

	new named
	paints "the device tree names a backpack" "Using the PCF8574 at 0x26 on i2c-3" --backpack
	echo 3-0026 >/sys/bus/i2c/drivers/textlcd/bind
	says "the driver holds it" 1 "modprobe -r textlcd" wire --backpack --i2c-bus 3 addr=0x26
	unbind_all

	new bare
	simulate plugged 0
	says "an empty bus" 1 "no display answers" wire --backpack --i2c-bus 1
	says "no such bus" 1 "there is no bus i2c-0" wire --backpack --i2c-bus 0
	mv /dev/i2c-1 /dev/away
	says "no device file" 1 "sudo modprobe i2c-dev" wire --backpack --i2c-bus 1
	mv /dev/away /dev/i2c-1
}

# obeys ARGUMENT...: run the commands that lcdwire prints, and write to the new display.
obeys()
{
	unbind_all
	wire "$@" | sed -n 's/ | sudo tee / >/p' | sh -e && echo Hello >/dev/lcd0
}

elsewhere()
{
	new bare
	paints "the new_device command" \
		"echo lcd1602 0x3f | sudo tee $DEVICES/i2c-1/new_device" -b -i 1 addr=3f
	echo 1 >/sys/bus/i2c/drivers_autoprobe
	for size in 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2; do
		unbind_all
		new bare "${size%x*}" "${size#*x}"
		halves=$([ $size = 16x1 ] && echo 1 || echo 0)
		simulate split "$halves"
		succeeds "the commands for a $size run" obeys -b -i 1 addr=3f \
			"display_width=${size%x*},display_height=${size#*x},split=$halves"
		equal "and make a $size" "$size Hello" \
			"$(cat /sys/class/textlcd/lcd0/columns)x$(cat /sys/class/textlcd/lcd0/rows) $(
				glass text bare | cut -c 1-5)"
	done
	simulator=grove
	simulate reset aip31068 16 2
	succeeds "the command for an AiP31068 runs" obeys textlcd-aip31068 -i 5
	equal "and makes its display" Hello "$(glass text grove | cut -c 1-5)"
	unbind_all

	new smbus
	paints "an SMBus adapter, and pins that new_device cannot give" "new_device cannot give" \
		-b -i 2 addr=27,mjkdz
	new smbus
	says "busy finds the layout" 0 "dtoverlay=textlcd-i2c,mjkdz,busy" wire -b -i 2 addr=27,busy
	shows "the pattern in that layout" "$PATTERN"
	equal "whose light is active low" 0 "$(glass pins smbus | cut -c 1)"
	new smbus
	simulate floating 0xff
	simulate loose 0x20
	says "a bad joint" 1 "DB5 (port bit 1, module pin 12) is stuck high" \
		wire -b -i 2 addr=27,busy,mjkdz
	new plate
	paints "Adafruit's plate" "data lines are sound" textlcd-adafruit-plate -i 7 busy
	for line in 4 5 6 7; do
		for level in low high; do
			new plate
			simulate "stuck-$level" $((1 << line))
			equal "DB$line of the plate, stuck $level, is named alone" "DB$line" \
				"$(wire textlcd-adafruit-plate -i 7 busy 2>&1 | grep -o '^DB[0-7]' | sort -u)"
		done
	done

	new bare 40 4
	simulate wire 1 11
	wire -b -i 1 addr=3f,pin_en2=1,display_width=40,display_height=4 >/dev/null
	equal "two controllers" "AU*/BU*/CU*/DU*" "$(glass text bare | tr -d 0-9)"
}

if [ "$1" = pi ]; then
	on_a_pi
else
	searches
	elsewhere
fi
finish
