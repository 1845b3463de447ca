#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# LCDd with our plug-in, and clients that talk to it over the guest's loopback.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

ATTRIBUTES=/sys/class/textlcd/lcd0
# Two of LCDd's frames, and time to paint one.
SETTLE=0.3
# Glyphs, as "glass dots" prints them.
HEART='{000a1f1f0e040000}'
OPEN_HEART='{000a15110a040000}'
PLAY='{080c0e0f0e0c0800}'

echo nobody:x:65534:65534::/: >/etc/passwd
ip link set lo up

# configure LINE...: for the section [textlcd].
configure()
{
	printf '%s\n' '[server]' "DriverPath=$(echo /usr/lib/*/lcdproc)/" "Driver=${driver:-textlcd}" \
		Bind=127.0.0.1 User=nobody ServerScreen=no ReportToSyslog=no >/tmp/LCDd.conf
	[ $# -eq 0 ] || printf '%s\n' '[textlcd]' "$@" >>/tmp/LCDd.conf
}

# What udev does for a new node.
give_to_group()
{
	chown 0:997 /dev/lcd0 && chmod 660 /dev/lcd0
}

# serve LINE...: start LCDd, and a client that takes its commands from "tell".
serve()
{
	configure "$@"
	give_to_group
	LCDd -f -c /tmp/LCDd.conf <"${keys:-/dev/null}" >/dev/null 2>/tmp/log &
	server=$!
	sleep 0.5
	rm -f /tmp/client
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/dev/null &
	exec 3>/tmp/client
	tell hello
}

stop()
{
	exec 3>&-
	kill "$server"
	wait
}

tell()
{
	printf '%b\n' "$@" >&3
	sleep $SETTLE
}

# screen WIDGET...: a new screen. Each widget is its type and then its settings.
screen()
{
	printf '%s\n' "screen_del s" "screen_add s" "screen_set s -heartbeat off" >&3
	number=0
	for widget; do
		number=$((number + 1))
		printf '%b\n' "widget_add s w$number ${widget%% *}" \
			"widget_set s w$number ${widget#* }" >&3
	done
	sleep $SETTLE
}

shows_dots()
{
	equal "$1" "$2" "$(glass dots)"
}

# watch_glass COUNT: look at the glass once in each of COUNT frames, and list what was seen.
watch_glass()
{
	for _ in $(seq "$1"); do
		glass dots
		sleep 0.125
	done | sort -u
}

# The blocks of big digits, with [ for the left part of a cell.
big_blocks()
{
	blocks | sed 's/{\(1c\)\{8\}}/[/g'
}

# The screen as text, for letters that are glyphs on the glass.
characters()
{
	sed 's/ *$//' /dev/lcd0 | tr '\n' / | sed 's|/*$|/|'
}

light()
{
	glass pwm | cut -d ' ' -f 1
}

writes()
{
	sed -n 's/^syscw: //p' "/proc/$server/io"
}

# lcdproc_shows SCREEN: start that client with only one of its screens.
lcdproc_shows()
{
	{
		printf '[lcdproc]\nServer=127.0.0.1\n[%s]\nActive=true\n' "$1"
		printf '[%s]\nActive=false\n' CPU Iface Memory Load TimeDate About
	} >/tmp/lcdproc.conf
	lcdproc -f -c /tmp/lcdproc.conf 2>/dev/null &
	sleep 3
}

# refuses NAME TEXT LINE...
refuses()
{
	name=$1 text=$2
	shift 2
	configure "$@"
	says "$name" 1 "$text" LCDd -f -c /tmp/LCDd.conf
}

unbind_all
refuses "no display" "/dev/lcd0: no such display"
start pwm-20x4
refuses "a Device that is no display" "/dev/null: not a textlcd display" Device=/dev/null
refuses "a level that is out of range" "Contrast must be a number from 0 to 1000" Contrast=1001
refuses "or is no number" "Brightness must be a number" Brightness=high
echo charlcd >$ATTRIBUTES/dialect
refuses "the charlcd dialect" "set the attribute dialect to terminal"
echo terminal >$ATTRIBUTES/dialect

printf 'old\033[LL\033[Ld' >/dev/lcd0
echo 100 >$ATTRIBUTES/backlight
levels=$(glass pwm)
serve
says "LCDd has dropped root" 0 65534 grep Uid "/proc/$server/status"
screen "string 1 1 {CPU 42%}" "string 1 4 {up to the last cell!}" "string 18 2 {clipped}"
shows "text, whatever modes were set before" "CPU 42%/                 cli//up to the last cell!"
equal "the levels stay as they were" "$levels" "$(glass pwm)"
before=$(writes)
sleep 4
equal "a flush is one write, of which LCDd makes eight a second" 8 $((($(writes) - before + 2) / 4))

screen "string 1 1 {21°C Müller}" 'string 1 2 {21\0260C M\0374ller}' 'string 1 3 {\0260C}' \
	'string 1 4 {men\0374 \0344}' 'string 10 4 {f\0344}'
shows "UTF-8 and Latin-1" "21{DF}C M{F5}ller/21{DF}C M{F5}ller/{DF}C/men{F5} {E1}   f{E1}"
screen 'string 1 1 {u\0314\0210ber ﬁx}' "string 9 1 |" 'string 1 2 {a\033[2Jb\fc\bd}' \
	'string 1 3 {\0274ber ä \0303}'
shows "accents join, controls are blanks, and cut characters go" \
	"{F5}ber fix|/a [2Jb c d/ber {E1}"
screen 'string 1 1 {M\0303}' 'string 1 2 {\0202odz}' 'string 1 3 {a \0342\0200}'
equal "they go from ASCII too, where Latin-1 has no such letter" "MÃ/odz/a/" "$(characters)"
screen 'string 1 1 {IRM\0303}' 'string 1 2 {\0377\0177}' 'string 1 3 {ä\0177}'
equal "a last letter, the block and the arrow" "IRMÃ/█←/ä←/" "$(characters)"
screen "string 1 1 M"
tell "widget_add s h hbar" "widget_add s v vbar"
shows "a bar that has not been set draws nothing" M

# scrolls NAME TEXT: every step has only letters of the text, and some step has its ü.
scrolls()
{
	screen "scroller 1 1 8 1 m 1 {$2}"
	watch_glass 26 >/tmp/seen
	equal "$1" "" "$(sed 's/{F5}//g' /tmp/seen | grep '[^a-z ]')"
	succeeds "  and its letter shows" grep 'e{F5}f' /tmp/seen
}

scrolls "a scroller cuts UTF-8 and leaves no rubbish" "abcdeüfghijklmnopq"
scrolls "a scroller in Latin-1" 'abcde\0374fghijklmnopq'
screen 'scroller 1 1 8 1 h 1 {abcdefghij\0344}'
says "  also where only its last letter is not ASCII" 0 "defghij{E1}" watch_glass 10

screen "hbar 2 1 1" "hbar 1 2 7" "string 5 2 x" "hbar 4 3 13" "hbar 19 4 9"
shows_dots "horizontal bars, to the dot" " {1010101010101010}/{FF}{1818181818181818}  x/\
   {FF}{FF}{1c1c1c1c1c1c1c1c}/                  {FF}{1e1e1e1e1e1e1e1e}"
screen "string 1 1 top" "vbar 1 4 1" "vbar 2 4 10" "vbar 3 4 19" "vbar 4 4 4" "vbar 5 4 5" \
	"vbar 6 4 6" "vbar 7 4 31"
shows_dots "vertical bars, to the dot" "top   {001f1f1f1f1f1f1f}/  {00000000001f1f1f}   {FF}/\
 {0000000000001f1f}{FF}   {FF}/{000000000000001f}{FF}{FF}{000000001f1f1f1f}{0000001f1f1f1f1f}\
{00001f1f1f1f1f1f}{FF}"
screen "hbar 18 1 9999" "vbar 1 2 9999" "icon 21 1 PLAY" "icon 0 9 PLAY" "num 99 8" "hbar 99 2 5"
shows_blocks "what is past an edge is dropped" "#                ###/#"

screen "num 1 4" "num 5 2" "num 8 10" "num 12 0" "num 9 0" "num 19 7"
equal "big digits, with a gap where two would touch" \
	"# # ^^# #^[#^#    ^^/#v# vv#o# [# #/  # #  o# [# #/  # #vv #v[#v#" "$(big_blocks)"

screen "icon 1 1 PLAY" "icon 2 1 PAUSE" "icon 3 1 STOP" "icon 4 1 ARROW_RIGHT" "icon 5 1 HEART_FILLED"
shows_dots "icons are symbols" "$PLAY{001b1b1b1b1b0000}{001f1f1f1f1f0000}{7E}$HEART"
for group in "BLOCK_FILLED HEART_OPEN ARROW_UP ARROW_DOWN ARROW_LEFT CHECKBOX_OFF CHECKBOX_ON \
	CHECKBOX_GRAY ELLIPSIS" "SELECTOR_AT_LEFT SELECTOR_AT_RIGHT FF FR NEXT PREV REC"; do
	set --
	for icon in $group; do set -- "$@" "icon $(($# + 1)) 1 $icon"; done
	screen "$@"
	equal "$# more icons, each with a symbol of its own" $# \
		"$(glass dots | grep -o '{[^}]*}' | sort -u | wc -l)"
done

screen "string 1 2 name"
tell "screen_set s -cursor under -cursor_x 3 -cursor_y 2"
equal "the cursor is the controller's own" "/na{_}me" "$(watch_glass 6)"
tell "screen_set s -cursor block -cursor_x 1"
shows "a block cursor" "/{_}name"
tell "screen_set s -cursor off"
shows "no cursor" "/name"

screen
tell "screen_set s -heartbeat on"
equal "the heart beats in the corner" "$(printf '%19s%s\n' '' "$OPEN_HEART" '' "$HEART")" \
	"$(watch_glass 10)"

tell "backlight off"
equal "the light goes off" 0 "$(light)"
tell "backlight on"
equal "and comes back to its level" 100000 "$(light)"
echo 60 >$ATTRIBUTES/backlight
tell "backlight off"
tell "backlight on"
equal "also to one that was set meanwhile" 60000 "$(light)"
echo 1500 >$ATTRIBUTES/backlight_timeout_ms
sleep 2.5
equal "its timeout runs out, though the heartbeat is on" 0 "$(light)"
screen "string 1 1 news"
equal "and new text wakes it" 60000 "$(light)"
echo 0 >$ATTRIBUTES/backlight_timeout_ms

simulate power 0
screen "string 1 1 {while unplugged}"
simulate power 1
sleep 6
shows "the screen is back after an outage" "while unplugged"
tell "backlight off"
start pwm-20x4
give_to_group
sleep 1
shows "and after a rebind, though LCDd is no longer root" "while unplugged"
equal "  with the light as it was" 0 "$(light)"

tell "screen_del s"
date -s '2026-01-01 12:34:00' >/dev/null
lcdproc_shows BigClock
equal "lcdproc's big clock" "^# ^^# ^^[# #/ # vv# vv[#v#/ # #     [  #/v#v#vv vv[  #" \
	"$(big_blocks | tr o ' ' | sed 's|\([^/]\{13\}\)[^/]*|\1|g')"
kill $!
lcdproc_shows Memory
says "lcdproc's memory screen, with its title bar" 0 " #####" blocks
says "  and its figures" 0 "Free" glass text
kill $!
stop
shows "LCDd's last words stay" "/  Thanks for using/  LCDproc & Linux!"

# LCDd's curses driver supplies the keys for its menu.
keys=/tmp/keys
mkfifo $keys
exec 4<>$keys
export TERM=xterm
serve Device=/dev/lcd0 Contrast=400 Brightness=800 OffBrightness=200 '[server]' Driver=curses \
	'[menu]' MenuKey=m EnterKey=e UpKey=u DownKey=d
equal "Contrast and Brightness" "204000 20400" "$(glass pwm)"
screen
tell "backlight off"
equal "OffBrightness" 51000 "$(light)"
for key in m e d d d e e u u u u; do
	printf %s $key >&4
	sleep $SETTLE
done
equal "the menu's slider for the contrast" 25600 "$(glass pwm | cut -d ' ' -f 2)"
stop
keys=

# restarts SIGNAL LEVEL: after LCDd has been ended while dimmed, the light comes on at this level.
restarts()
{
	echo 200 >$ATTRIBUTES/backlight
	serve OffBrightness=100
	screen
	tell "backlight off"
	exec 3>&-
	kill "-$1" "$server"
	wait
	serve OffBrightness=100
	equal "the light after a restart by SIG$1" "$2" "$(light)"
	stop
}

restarts TERM 200000
restarts KILL 255000

# maps NAME BYTES TEXT
maps()
{
	serve "CharMap=$1"
	screen "string 1 1 {$2}" "num 18 1"
	says "CharMap=$1" 0 "$3 " characters
	stop
}

maps none 'K\0357ln \0176' "Köln →"
maps HD44780_default 'K\0366ln \0303\0244\0377' "Köln Ã¤█"
maps hd44780_euro '\0377' "ÿ"
maps ea_ks0073 '5\0244' "5€"
maps hd44780_koi8_r '\0355\0311\0322' "Мир"
maps hd44780_cp1251 '\0314\0350\0360\0377' "Миря"
maps hd44780_8859_5 '\0274\0330\0340' "Мир"
refuses "an unknown CharMap" hd44780_cp1251 CharMap=utf-9

echo 'reset worst 16 2' >/sys/kernel/debug/textlcd-sim/sim1/control
echo second-16x2 >$DRIVER/bind
driver=panel
serve '[panel]' File=textlcd.so "Device=/dev/$(ls $DRIVER/second-16x2/textlcd)"
screen "string 1 1 {other display}"
equal "a section of another name" "other display" "$(glass text sim1)"
stop
driver=
serve '[panel]' File=textlcd.so '[server]' Driver=panel
says "a second section is refused" 0 "only one display" cat /tmp/log
stop

start w4-16x2
serve
screen "num 1 2" "num 4 3" "num 7 10" "string 16 2 xy"
equal "16x2: the size, and digits of two rows" "XX[XX#o/#BBBB#o        x" "$(big_blocks)"
stop

start bare-16x1
serve
screen "num 1 2" "num 4 10" "num 5 3"
shows "one row: plain digits" "2  :3"
stop

equal "no breach" 0 "$(glass breaches)"
finish
