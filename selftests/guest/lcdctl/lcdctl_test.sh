#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl, and the example program.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

unbind_all
says "no display" 1 "dmesg | grep textlcd" lcdctl clear
start w4-16x2
example
equal "the example program" "16x2, 21{DF}C/               {000a1f1f0e040000}" "$(glass dots)"

says "--help" 0 "Usage: lcdctl" lcdctl --help
says "no such device" 1 "there is no /dev/lcd4" lcdctl -d 4 clear
says "another kind of device" 1 "not a textlcd display" lcdctl -d /dev/null clear
says "no such command" 2 "no command 'blink'" lcdctl blink
says "a foreign option" 2 "clear does not take --row" lcdctl clear --row 1
says "a missing operand" 2 "usage: lcdctl bar" lcdctl bar

draws "print" "two words" print two words
draws "print at a place" "/   here" -d lcd0 print --row 1 --column 3 here
draws "print is cut at the edge" "              ab" print -c 14 abcd
draws "print centred" "      {00}{E1}{DF}C" print --align center "$(printf 'e\314\201ä°C')"
draws "print to the right" "/     ab" print -r 1 -c 2 -w 5 -a right \
	"$(printf '\033[1m\033]8;;x\aa\033]8;;\033\\b\033(B\033[m')"
lcdctl print -r 0 0123456789
lcdctl print -r 0 -c 2 -w 4 x
shows "a width wipes only itself" "01x   6789/     ab"
lcdctl print -r 0 9%
shows "a row is wiped to its end" "9%/     ab"
lcdctl print --clear -r 1 only
shows "--clear" "/only"
printf 'from\nstdin\n' | lcdctl print -C
shows "standard input" "from/stdin"
says "too many lines" 1 "more than the 1 lines" lcdctl print -r 1 "$(printf 'a\nb')"
says "a row that is not there" 2 "from 0 to 1, not '2'" lcdctl print -r 2 x
says "a bad alignment" 2 "left, center or right" lcdctl print -a middle x
says "a missing file" 1 "No such file" lcdctl print -f /tmp/none
shows "errors change nothing" "from/stdin"

draws_file "UTF-16" "{E1}/b" '\377\376\344\0\r\0\n\0b\0'
draws_file "UTF-16, big-endian" "{E1}b" '\376\377\0\344\0b'
draws_file "UTF-32" "{E1}" '\377\376\0\0\344\0\0\0'
draws_file "Windows-1252" "\"{E1}\"" '\223\344\224'
draws_file "Windows-1252 that is UTF-8 in part" "\"Gr{F5}{E2}\"" '\204Gr\374\337\223'
draws_file "--encoding" "CCCP" '\321\321\321\320' --encoding CP1251
draws_file "a mark, CRLF and blank lines" "               a/              bc" \
	'\357\273\277a\r\nbc\r\n\r\n' -a right
draws_file "CR alone ends lines" "a/b" 'a\rb\r' -r 0
printf 'h\0i\0' >/tmp/text
says "UTF-16 without a mark" 1 "encoding=UTF-16LE" lcdctl print -f /tmp/text
says "an unknown encoding" 2 "iconv -l" lcdctl print -e KLINGON x
says "text that is not in the encoding" 1 "not UTF-8 at byte 2" \
	lcdctl print -e UTF-8 "$(printf 'a\377')"

draws "cursor" "/  {_}" cursor line -r 1 -c 2
says "where the cursor is" 0 "row 1, column 2" lcdctl cursor
lcdctl cursor off && lcdctl print -r 0 text && lcdctl display off
shows "display off" ""
lcdctl display on
shows "display on" "text"
lcdctl clear
shows "clear" ""

lcdctl glyph 1 ..... .#.#. '#####' '#'
printf '#...#\r\n * * \r\n\r\n  X\r\n\r\n' | lcdctl glyph 2
printf '\1\2' >/dev/lcd0
equal "glyphs" "{000a1f1000000000}{110a000400000000}" "$(glass dots)"
says "a drawing too wide" 1 "row 2 of the drawing is more than 5" lcdctl glyph 1 . ......
says "a drawing too high" 1 "more than 8 rows" lcdctl glyph 1 . . . . . . . . .
says "a stray letter in a drawing" 1 "dot 3 is neither" lcdctl glyph 1 ..q
says "an empty drawing" 1 "is empty" lcdctl glyph 1 -f /dev/null
lcdctl print -r 1 "21°C é"
equal "show" "┌────────────────┐
│①②              │
│21°C é          │
└────────────────┘
① .....
  .#.#." "$(lcdctl show | head -n 6)"
lcdctl glyph 1 --release && lcdctl print -C -r 0 áéíóúàè
equal "a released slot goes to the font" 7 "$(glass text | tr -cd '{' | wc -c)"

lcdctl clear && lcdctl bar -r 1 -c 2 -w 10 --max 50 12
equal "bar" "/  {FF}{FF}{1818181818181818}" "$(glass dots)"
draws "a bar past its end" "{FF}{FF}" bar -w 2 1e9
says "a bar of no number" 2 "must be a number" lcdctl bar nan
lcdctl big --clear 12:70
equal "big" "T#  XX#oTT# #T#/B#B #BBo  # #B#" "$(glass dots | sed 's/{FF}/#/g; s/{1f1f0*}/T/g
	s/{0*1f1f}/B/g; s/{1f1f0*1f1f}/X/g; s/{00000e0e0e000000}/o/g')"
says "big that does not fit" 1 "takes 19 columns, and there are 16" lcdctl big 12345
says "big letters" 2 "only digits" lcdctl big abc

lcdctl print -C still
lcdctl scroll -r 1 -t 1000 -n 1 "A line that is too long" &
sleep 3.5
shows "scroll" "still/line that is too"
sleep 20
shows "scroll goes round" "still/g    A line that"
wait
shows "scroll ends where it began" "still/A line that is t"

says "the ROM page explains" 0 "add rom=a02" lcdctl test --delay 0
shows "the ROM page" 'ROM \{7E}{B1}'
lcdctl test -p cells >/dev/null
shows "the cells page" "A12345678901234>/B12345678901234>"

says "contrast that is not wired" 1 "add pwm_contrast" lcdctl contrast 5
echo charlcd >/sys/class/textlcd/lcd0/dialect
says "the charlcd dialect" 1 "Write
'terminal'" lcdctl print é
equal "no breach" 0 "$(glass breaches)"

start bare-8x1
says "a backlight that is not wired" 1 "add pin_bl or pwm_bl" lcdctl backlight on
says "big on one row" 1 "takes 2 rows" lcdctl big 1

start pwm-20x4
lcdctl backlight 10 && lcdctl contrast 20
equal "backlight and contrast" "10000 4000" "$(glass pwm)"
equal "their levels" "10 20" "$(lcdctl backlight) $(lcdctl contrast)"
says "a level too high" 2 "from 0 to 255" lcdctl backlight 256
says "info" 0 "columns      20" lcdctl info
equal "info as JSON" '{"device":"/dev/lcd0","columns":20,"rows":4,"controllers":1,'\
'"bus_width":4,"readable":true,"split_row":false,"oled":false,"rom":"a00","dialect":"terminal",'\
'"refresh_ms":5000,"backlight":10,"dimmable":true,"contrast":20,"bus":"gpio","answers":true}' \
	"$(lcdctl info --json | tr -d ' \n')"
simulate stuck-busy 1
says "a module that does not answer" 1 "check its power" lcdctl print x
says "  and info says so" 0 "answers      no" lcdctl info

unbind_all
rmmod textlcd
says "no driver" 1 "dkms status textlcd" lcdctl clear

# The advice for a node of the kernel's driver is followed as it is printed.
simulator=sim1
plug 16 1
echo kernel-4-16x1 >/sys/bus/platform/drivers/hd44780/bind
advice=$(lcdctl clear 2>&1 | sed -n 's|modprobe textlcd|insmod /modules/textlcd.ko|; s/^  //p')
succeeds "the advice for a hit,hd44780 node can be run" sh -ec "$advice"
lcdctl print --clear moved
shows "and gives a display" "moved"
mv /dev/lcd0 /dev/away
says "a display that has no node" 1 "container" lcdctl clear
mv /dev/away /dev/lcd0
unbind_all

# advises NAME TEXT: for the machine that sysfs seems to be, and with no word of the others.
advises()
{
	equal "advice for $1" "$2" "$(lcdctl clear 2>&1 |
		grep -o 'sudo dtoverlay\|hd44780-lcd\|device tree\|config.txt\|new_device' | uniq | xargs)"
}

mount -t tmpfs none /sys/bus/platform/devices
advises "another board" "device tree new_device"
mount -t tmpfs none /sys/firmware
advises "a PC" "new_device"
mkdir -p /sys/firmware/devicetree/base
printf 'raspberrypi,4-model-b\0brcm,bcm2711\0' >/sys/firmware/devicetree/base/compatible
advises "a Pi" "sudo dtoverlay config.txt"
umount /sys/bus/platform/devices
mkdir /sys/firmware/devicetree/base/kernel-4-16x2
printf 'hit,hd44780\0' >/sys/firmware/devicetree/base/kernel-4-16x2/compatible
advises "a Pi with the stock overlay" "config.txt hd44780-lcd"
umount /sys/firmware
echo >/sys/bus/platform/devices/kernel-4-16x1/driver_override
finish
