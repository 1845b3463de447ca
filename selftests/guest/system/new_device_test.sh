#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/buses.dts: the manual's udev rules bring up displays that no tree describes.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh
# shellcheck source=selftests/guest/lib/udev.sh
. /tests/udev.sh

BUSES=/sys/bus/i2c/devices
SIMULATORS=/sys/bus/platform/drivers/textlcd-sim
BRIDGE=bridge-on-hidraw0

# bus_of SIMULATOR
bus_of()
{
	basename "/sys/devices/platform/$1"/i2c-*
}

# display_on SIMULATOR: the device's path, or nothing.
display_on()
{
	find "/sys/devices/platform/$1" -path '*/textlcd/lcd*' -prune | sed 's|.*/|/dev/|'
}

# works NAME SIMULATOR: a plain user's text reaches the last row of that 20x4.
works()
{
	simulator=$2
	as member "printf '\f\n\n\n%s' '$2' >$(display_on "$2")"
	shows "$1" "///$2"
}

# Word for word from the installed manual, but for the adapter's name.
mkdir -p /etc/udev/rules.d
sed -n 's/CP2112 SMBus Bridge/bridge/; /ATTR{new_device}/p' \
	/usr/local/share/doc/textlcd/Documentation/install.rst >/etc/udev/rules.d/70-textlcd.rules

insmod /modules/textlcd-sim.ko
equal "the module is not loaded yet" "" "$(grep '^textlcd ' /proc/modules)"
start_udev i2c
works "at boot, the rule by number makes a display on a board's bus" board
works "and the rule by name makes one on a PC's" $BRIDGE
equal "the third bus is left alone" "" "$(display_on graphics-card)"

before=$(bus_of $BRIDGE)
for adapter in $BRIDGE graphics-card; do echo "$adapter" >$SIMULATORS/unbind; done
for adapter in graphics-card $BRIDGE; do echo "$adapter" >$SIMULATORS/bind; done
udevadm settle
equal "the buses come back with their numbers swapped" "$before" "$(bus_of graphics-card)"
works "the display follows its bus" $BRIDGE
equal "and the bus that has its old number is left alone" "" "$(display_on graphics-card)"

udevadm trigger --action=add --subsystem-match=i2c
udevadm settle
shows "a rule that runs again does no harm" "///$BRIDGE"

echo 0x27 >$BUSES/i2c-1/delete_device
equal "delete_device" "" "$(display_on board)"
rmmod textlcd
echo lcd2004 0x27 >$BUSES/i2c-1/new_device
udevadm settle
works "new_device by hand loads the module" board
finish
