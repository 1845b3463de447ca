#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# --layer and --for.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

BELOW="aaaaaaaaaaaaaaaaaaaa/bbbbbbbbbbbbbbbbbbbb/cccccccccccccccccccc/dddddddddddddddddddd"
A=aaaaaaaaaaaaaaaaaaaa B=bbbbbbbbbbbbbbbbbbbb C=cccccccccccccccccccc D=dddddddddddddddddddd

fill()
{
	printf '\f%s' "$A$B$C$D" >/dev/lcd0
}

# covers GLASS ARGUMENT...: for two seconds, with the line "one" as its input.
covers()
{
	expected=$1
	shift
	echo one | lcdctl --for 2 "$@" &
	sleep 1.8
	equal "$* covers its field" "$expected" "$(blocks)"
	sleep 0.4
	shows "  and gives it back" "$BELOW"
	wait $!
	equal "  and ends well" 0 $?
}

start w4-20x4
fill
covers "Door open" print Door open
covers "$A/Hi/$C/$D" print --row 1 Hi
covers "$A/bbHi  bbbbbbbbbbbbbb/cc    cccccccccccccc/$D" print -r 1 -c 2 -w 4 -H 2 Hi
covers "//Hi" print --clear --row 2 Hi
covers "$A/$B/one/$D" print --follow --row 2
covers "$A/##########/$C/$D" bar --row 1 50%
covers "$A/bT#  bbbbbbbbbbbbbbb/cB#B ccccccccccccccc/$D" big -r 1 -c 1 -w 4 1
covers "$A/$B/$C/short" scroll --row 3 short
covers "$A/1/2/$D" watch --row 1 -- printf '1\n2\n'
covers "$A/$B/one" log --row 2
covers "one" log
covers "" clear

covers "ROM \\{7E}{B1}" test --page rom
{ sleep 2 && echo late && sleep 2; } | lcdctl print --follow --for 1 &
sleep 2.5
shows "--for counts from the first frame" late
wait

lcdctl watch --for 2 -- sh -c '[ -e /tmp/pid ] || exec touch /tmp/pid
	echo $$ >/tmp/pid; exec sleep 1000'
equal "watch leaves no command behind" "0 gone" "$? $(kill -0 "$(cat /tmp/pid)" 2>/dev/null || echo gone)"

lcdctl print --layer=5 --row 0 high &
high=$!
sleep 0.5
lcdctl print --layer 'low
low' &
low=$!
sleep 60
shows "--layer lasts, and has a priority" "high/low"
kill $high
sleep 0.5
shows "until the command is ended" "low/low"
kill -9 $low

feed lcdctl bar --follow --layer --row 1
lcdctl print --layer --row 2 held 2>/dev/null &
send 25
start w4-20x4
sleep 1
equal "layers come back after a rebind" "lcd0 20x4/#####/held" "$(blocks)"
kill $!
fill
ends "the end of its input ends a follower" 0
sleep 0.2
shows "and its layer" "$BELOW"

for _ in $(seq 64); do
	{ printf '\033[LWy3;' && exec sleep 5; } >/dev/lcd0 &
done
sleep 1
says "a layer too many" 1 "has 64 layers already" lcdctl print --for 1 lost
wait
shows "draws nothing" "$BELOW"

says "a bad priority" 2 "from 0 to 9" lcdctl print --layer=10 x
says "a bad time" 2 "must be seconds" lcdctl print --for soon x
says "no time" 2 "more than 0" lcdctl print --for 0 x
says "a command that does not draw" 2 "does not take --layer" lcdctl backlight --layer
echo one | lcdctl print --fo
shows "--fo still means --follow" one

lcdctl clear
echo before | lcdctl log --row 1
lcdctl print --for 1 --row 1 pop-up &
sleep 0.3
echo during | lcdctl log --row 1
wait $!
shows "a log does not take a pop-up for its own lines" "/before/during"

printf '\f' >/dev/lcd0
printf '\033[LP0%s;' 1 2 3 4 5 6 7 8 >/dev/lcd0
equal "pictures are not the user's glyphs" 8 "$(lcdctl info | grep -c 'font$')"
succeeds "big draws over eight pictures" lcdctl big 25

lcdctl print --clear 'Zażółć gęślą jaźń'
equal "letters give way to a bar, with no warning" "" "$(lcdctl bar --row 1 52.5 2>&1)"
equal "whose end is a glyph" "##########{1c1c1c1c1c1c1c1c}" "$(blocks | cut -d / -f 2)"

equal "no breach" 0 "$(glass breaches)"

start r4-20x4
simulate stuck-busy 1
lcdctl print --layer alert 2>/dev/null &
sleep 1
simulate stuck-busy 0
sleep 6
shows "a layer outlives a module that fails at its first frame" alert
kill $!
finish
