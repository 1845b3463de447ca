# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guest's side of "make demo". BUS, WIDTH and HEIGHT describe the display.
# TERMINAL is the size of the user's terminal as stty prints it, or empty if
# nobody is there. END_MARK is printed after all that the user should see.
set -e

insmod /modules/textlcd-sim.ko
echo reset je-an "$WIDTH" "$HEIGHT" >/sys/kernel/debug/textlcd-sim/sim0/control
insmod /modules/i2c-dev.ko
insmod /modules/textlcd.ko
# The driver may bind to an I2C device in the background.
for _ in $(seq 100); do
	[ -e /dev/lcd0 ] || sleep 0.1
done

printf '%s\n' "# echo -e '$(cat /text)' >/dev/lcd0"
printf '%b\n' "$(cat /text)" >/dev/lcd0

if [ -n "$TERMINAL" ]; then
	# An address from the range for documentation, so that "hostname -I" has one to print.
	insmod /modules/dummy.ko numdummies=1
	ip address add 192.0.2.7/24 dev dummy0
	ip link set dummy0 up

	WIRING=display_width=$WIDTH,display_height=$HEIGHT
	if [ "$BUS" = i2c ]; then
		WIRING="--backpack --i2c-bus=0 addr=0x27,$WIRING" second=pin_en2=1
	else
		WIRING="--chip=0 pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10,$WIRING"
		second=pin_en2=11
	fi
	[ $((WIDTH * HEIGHT)) -le 80 ] || WIRING=$WIRING,$second

	cat >/profile <<'END'
PS1='guest# '
cat <<'HINTS'
This is the guest's shell, under the simulated glass. Ctrl-C stops a command,
and 'exit' ends the demo. Try:
  lcdctl watch -- sh -c 'hostname -I; date +%T'
  lcdctl scroll --row 0 'A title that is too long to fit in its row'
  lcdctl big -5.0; lcdctl backlight 40
  rmmod textlcd; lcdwire $WIRING; insmod /modules/textlcd.ko
HINTS
END
	stty rows "${TERMINAL% *}" cols "${TERMINAL#* }"
	ENV=/profile WIRING=$WIRING glass live
else
	glass
fi
printf %s "$END_MARK"
