#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The recipes of Documentation/recipes.rst, taken from the page itself.
# shellcheck source=selftests/guest/lib/recipes.sh
. /tests/recipes.sh

# cook SCRIPT: start it in a process group of its own, with "send" for its input.
cook()
{
	feed setsid /recipes/bin/sh -c "$1"
	sleep 0.3
}

stop()
{
	kill -- "-$job"
	exec 3>&-
	wait 2>/dev/null
	equal "it had no complaint" "" "$(cat /tmp/errors)"
}

stand_in player-events cat
stand_in sensor cat
start w4-16x2

date -s 12:00:00 >/dev/null
cook "$(recipe "A status screen")"
shows "a status screen" "192.0.2.7/12:00:00"
sleep 2
shows "it ticks" "192.0.2.7/12:00:02"
stop

lcdctl print --clear --row 1 other
cook "$(recipe "A music player")"
send "Motörhead - Ace of Spades"
sleep 2.4
shows "a music player" "t{EF}rhead - Ace of/other"
send Help!
shows "the next title" "Help!/other"
stop

cook "$(recipe "A music player")"
send "Motörhead - Ace of Spades"
volume=50 /recipes/bin/sh -c "$(recipe "A volume pop-up")"
sleep 1.5
shows_blocks "a volume pop-up covers the scroller" "########/other"
sleep 1.1
shows "which has gone on beneath it" "{EF}rhead - Ace of/other"
stop

cook "$(recipe "A thermometer")"
send 21.5°C
shows_blocks "a thermometer" "XX# T#  #XX°#TT/#BB B#BoBB# #BB"
send -5.0
shows_blocks "the first frost" "BB #XX #T#/   BB#o#B#"
stop

start r4-20x4
printf '%s\n' one two >door.log
cook "$(recipe "A log under a header")"
printf '%s\n' three four >>door.log
sleep 2
shows "a log under a header" "      Door log/two/three/four"
lcdctl print --row 0 Changed && echo five >>door.log
sleep 2
shows "the header can change" "Changed/three/four/five"
equal "it has had no complaint" "" "$(cat /tmp/errors)"
simulate power 0
echo six >>door.log
sleep 2
simulate power 1
echo seven >>door.log
sleep 6
shows "the log outlives a module that was away" "Changed/five/six/seven"
: >/tmp/errors
stop

start w4-16x2
python3 -c "$(recipe Python)"
shows "Python" "Hello, 21{DF}C"
python3 example.py &
until glass text | grep -q Tea; do sleep 0.1; done
sleep 1.5
shows "example.py flushes each frame" "Tea at 80{DF}C/             2 s"
wait $!
equal "and ends well" 0 $?
python3 -c 'open("/dev/lcd0", "w", encoding="utf-8").write("\f" + chr(223) + chr(0xF000 + 223))'
shows "chr(223), and the code 223" "{E2}{DF}"

export TERM=textlcd COLUMNS=16 LINES=2
says "curses.wrapper needs a tty" 1 "cbreak() returned ERR" \
	sh -c 'python3 -c "import curses; curses.wrapper(print)" </dev/null >/dev/lcd0'
python3 -c 'import curses; s = curses.initscr(); s.addstr(1, 2, "curses"); s.refresh()' \
	</dev/null >/dev/lcd0
shows "curses.initscr does not" "/  curses"

equal "no breach" 0 "$(glass breaches)"
finish
