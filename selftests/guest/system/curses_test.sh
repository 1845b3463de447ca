#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Other people's programs draw through the terminfo entry.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

export TERM=textlcd COLUMNS=20 LINES=4
start w4-20x4

# draw TEXT-OR-CAPABILITY...: a word that starts with @ goes to tput.
draw()
{
	for word; do
		# shellcheck disable=SC2086
		case $word in
		@*) /usr/bin/tput ${word#@} ;;
		*) printf %s "$word" ;;
		esac
	done >/dev/lcd0
}

draw old @clear "@cup 2 3" abcdef @cub1 @cub1 @el
shows "tput: clear, cup, cub1, el" "//   abcd"
draw @home @cud1 @cuf1 x @sc "@vpa 3" "@hpa 9" y @rc z @cuu1 w
shows "tput: home, cud1, cuf1, sc, vpa, hpa, rc, cuu1" "   w/ xz/   abcd/         y"
draw "@cud 2" "@cuf 2" "@cub 2" "@ech 2" "@cuu 1" @nel n
shows "tput: cud, cuf, cub, ech, cuu, nel" "   w/ xz/n  a  d/         y"
draw "@cuf 3" @el1 "@cuf 3" @ed @cnorm
shows "tput: el1, ed, cnorm" "   w/ xz/      d{_}"
draw @civis @rmam "@cup 0 18" abcd @smam "@cup 1 19" ef
shows "tput: civis, rmam, smam" "   w              ab/ xz                e/f     d"
draw @cvvis @rs1 new
shows "tput: rs1" new
draw "@csr 1 2" "@cup 3 0" foot "@cup 1 0" a @nel b @nel c
shows "tput: csr" "new/b/c/foot"
draw @ind
shows "tput: ind" "new/c//foot"
draw "@cup 1 0" @ri "@csr 0 3"
shows "tput: ri" "new//c/foot"

{ TERM=xterm /usr/bin/clear && echo hi; } >/dev/lcd0
shows "clear, with TERM=xterm" hi

cat >/tmp/LCDd.conf <<END
[server]
DriverPath=$(dirname /usr/lib/*/lcdproc/curses.so)/
Driver=curses
Bind=127.0.0.1
Port=13666
User=nobody
ServerScreen=no
Heartbeat=off
[curses]
Size=20x4
TopLeftX=0
TopLeftY=0
DrawBorder=no
END
echo nobody:x:65534:65534::/: >/etc/passwd
ip link set lo up
LCDd -f -r 0 -c /tmp/LCDd.conf </dev/null >/dev/lcd0 &
server=$!
mkfifo /tmp/client
sleep 1
nc 127.0.0.1 13666 </tmp/client >/dev/null &
exec 3>/tmp/client
printf '%s\n' hello "screen_add s" "widget_add s a string" "widget_add s b string" \
	"widget_set s a 1 1 {CPU 42%}" "widget_set s b 1 4 {up to the last cell!}" >&3
sleep 2
shows "LCDd draws a client's screen" "CPU 42%///up to the last cell!"
printf '%s\n' "widget_set s a 3 2 {CPU 7%}" "widget_set s b 1 4 {up}" >&3
sleep 2
shows "LCDd changes it" "/  CPU 7%//up"
exec 3>&-
kill "$server"
wait

equal "no breach" 0 "$(glass breaches)"
finish
