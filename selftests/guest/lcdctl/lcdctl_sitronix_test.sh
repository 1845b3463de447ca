#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl on an ST7032, whose ROM has no full block, and whose glass may have few glyph slots.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

FULL='{1f1f1f1f1f1f1f1f}'
simulator=sim-st

# start_client ADDRESS SLOTS
start_client()
{
	unbind_all
	simulate reset st7032 16 2
	simulate address "0x$1"
	simulate slots "$2"
	basename /sys/bus/platform/devices/sim-st/i2c-*/*-00"$1" >/sys/bus/i2c/drivers/textlcd/bind
}

# drawn COMMAND...: the glass after it, with F for a full block from the font.
drawn()
{
	lcdctl clear
	lcdctl "$@" 2>/dev/null
	blocks | sed "s/$FULL/F/g"
}

for slots in 10:8 15:6; do
	start_client "${slots%:*}" "${slots#*:}"
	equal "big with ${slots#*:} slots" "TF  XXFoXXF FBF/BFB FBBoBBF   F" "$(drawn big 12:34)"
	equal "bar with ${slots#*:} slots" "FFFFFFFF{1818181818181818}" "$(drawn bar 53%)"
done
says "a slot that the glass lacks" 1 "has only slots 0 to 5" lcdctl glyph 6 0x1f

start_client 16 0
equal "bar with no slots" "########" "$(drawn bar 50%)"
equal "big with no slots shows the reading small" 12:34 "$(drawn big 12:34 | tr -d ' /')"
says "a glyph with no slots" 1 "has no glyph slots" lcdctl glyph 0 0x1f

lcdctl contrast 40
equal "contrast sets the drive voltage" 2732 "$(glass drive $simulator)"
says "the page for the ROM names this one" 0 st7032 lcdctl test --page rom
finish
