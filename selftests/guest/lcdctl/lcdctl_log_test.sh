#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl log.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

# like_device NAME FORMAT: what printf makes looks the same through log as on the device.
like_device()
{
	# shellcheck disable=SC2059
	printf "$2" >/tmp/text
	printf '\033c' >/dev/lcd0 && cat /tmp/text >/dev/lcd0
	expected=$(glass dots)
	printf '\033c' >/dev/lcd0 && lcdctl log </tmp/text
	equal "$1" "$expected" "$(glass dots)"
}

# outage: the module has no power for a while, and then the display is unbound for a while.
outage()
{
	simulate power 0
	send "$1"
	sleep 2
	simulate power 1
	sleep 3
	shows "a line that came while the module was away" "$2"
	unbind_all
	send "$3"
	start r4-20x4
	sleep 1
	shows "and one that came while the display was unbound" "$4"
	equal "log says so once for each" 2 "$(wc -l </tmp/errors)"
}

start r4-20x4
echo first | lcdctl log --row 0
shows "the greeting is no part of a log" "first"

like_device "lines wrap and scroll" 'one\n\ntwo\tcolumns\nA line that is too long: é\r\nlast'
like_device "escapes are obeyed" 'gone\n\f\033[31mHead\033[2r\n1\n2\n3\n4\n'

lcdctl reset && echo before >/dev/lcd0
feed lcdctl log
send one
shows "log appends" "before/one"
printf 'half a \303' >&3 && sleep 0.2
shows "an unfinished line shows at once" "before/one/half a"
send "$(printf '\244')"
outage two "before/one/half a {E1}/two" three "one/half a {E1}/two/three"
send four
shows "it goes on" "half a {E1}/two/three/four"
ends "and ends with its input" 0

printf '\033chead\n\n\nfoot\033[1;9H' >/dev/lcd0
echo earlier | lcdctl log --row 1 --height 2
feed lcdctl log --row 1 --height 2
send one
shows "a placed log goes on below an earlier one" "head/earlier/one/foot"
send "A line that is too long"
shows "it wraps, and scrolls only its own rows" "head/A line that is too l/ong/foot"
printf '\033[1m10%%\r50%%' >&3 && sleep 0.2
shows "a meter keeps to one row" "head/ong/50%/foot"
printf '\r100%%\r\n\n' >&3 && sleep 0.2
printf '!' >/dev/lcd0
shows "a blank line takes a row, and the cursor is left alone" "head    !/100%//foot"
seq 20000 >&3 && sleep 1
shows "the end of a flood" "head    !/19999/20000/foot"
lcdctl clear
send one
shows "cleared lines stay away" "/one"
outage two "/one/two" three "/two/three"
unbind_all
send lost
ends "a last line that was never shown is a failure" 1

start r4-20x4
printf 'left\n' | lcdctl log --width 8
printf '\377\376a\0 \0l\0o\0n\0g\0e\0r\0 \0o\0n\0e\0\n\0' | lcdctl log --column 10 --wrap
shows "two logs side by side, one in UTF-16" "left      a longer/          one"
says "log takes no operand" 2 "usage: lcdctl log" lcdctl log text

equal "no breach" 0 "$(glass breaches)"
finish
