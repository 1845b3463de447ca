#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The commands of lcdctl that keep running: watch, scroll, and those with --follow.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

LONG="A line that is too long"

# status_of FIELD: from the job's entry in /proc.
status_of()
{
	awk -v field="$1:" '$1 == field { print $2 }' "/proc/$job/status"
}

# stops NAME: a signal ends the job, as it would any program.
stops()
{
	kill "$job"
	ends "$1" 143
}

# sleeps NAME: the job is not woken, as long as nothing else uses the display.
sleeps()
{
	echo 0 >/sys/class/textlcd/lcd0/refresh_ms
	sleep 1
	before=$(status_of voluntary_ctxt_switches)
	sleep 60
	equal "$1" "S $before" "$(status_of State) $(status_of voluntary_ctxt_switches)"
}

start w4-16x2

draws "watch cuts lines, and drops further ones" "0123456789abcdef/two" \
	watch --count 1 -- printf '0123456789abcdefg\ntwo\nthree\n'
lcdctl watch -n 1 printf '\033[1mshort\033[m'
shows "watch replaces the whole screen" "short"
lcdctl print -r 0 header && lcdctl print -r 1 'left        end'
lcdctl watch -n 1 -r 1 -c 5 -w 6 -- echo too much text
shows "watch keeps to its part" "header/left too mu end"
lcdctl watch -n 1 -r 0 echo -n top
shows "and to the rows that it uses" "top/left too mu end"
printf 'a\nb\n' >/tmp/text
lcdctl watch -n 2 -r 0 -- sh -c 'cat /tmp/text; echo c >/tmp/text'
shows "it wipes a row that it no longer uses" "c"
draws "watch after a very long line" "0000000000000000/two" \
	watch -n 1 -- sh -c 'printf "%0100000d\ntwo" 0'
draws "watch does not wait for a daemon" "started" watch -n 1 -- sh -c 'sleep 1000 & echo started'
says "a command that is not there" 1 "cannot run 'none': No such file" lcdctl watch none
says "a line of shell" 1 "sh -c 'LINE'" lcdctl watch 'date +%T'
says "no command" 2 "usage: lcdctl watch" lcdctl watch
equal "a command that fails is reported once" 1 \
	"$(lcdctl watch -n 3 -- sh -c 'echo failed; exit 3' 2>&1 | grep -c 'status 3')"
shows "and its output is shown" "failed"

says "-n, from the habit of procps" 0 "use --interval" lcdctl watch -n 1 echo once
shows "still counts runs" "once"
says "-n with a fraction" 2 "use --interval" lcdctl watch -n 0.5 true
equal "--count, or -n beside a period, needs no hint" "" \
	"$(lcdctl watch --count 1 true 2>&1; lcdctl watch -n 1 --interval 2 true 2>&1)"
says "an interval with a unit" 2 "must be seconds" lcdctl watch --interval 5s true
says "two periods" 2 "not both" lcdctl watch --interval 5 --delay 5 true

# runs INTERVAL COUNT: how many runs start in 2.15 seconds.
runs()
{
	: >/tmp/runs
	feed lcdctl watch --interval "$1" -- sh -c 'echo >>/tmp/runs; wc -l </tmp/runs'
	sleep 2.15
	shows "--interval $1" "$2"
	kill "$job"
	wait 2>/dev/null
}

runs 2 2
runs 0.5 5
runs ,25 9
runs 0 22
runs 86400 1

lcdctl print --clear failed
: >/tmp/runs
feed lcdctl watch -- sh -c 'echo >>/tmp/runs; echo run; sleep 0.5; wc -l </tmp/runs'
sleep 0.25
shows "half an output is not shown" "failed"
sleep 10.5
shows "watch runs once a second, however long a run takes" "run/11"
stops "watch ends on a signal"

feed lcdctl watch -- sh -c 'trap "" TERM; sleep 1000 & echo $$ $! >/tmp/pids; wait'
sleep 11
says "a command that never ends is explained" 0 "still running" cat /tmp/errors
stops "watch ends on a signal in the middle of a run"
sleep 0.1
read -r shell sleeper </tmp/pids
equal "and leaves no process behind" "" \
	"$(grep -hs '^State:.[^Z]' "/proc/$shell/status" "/proc/$sleeper/status")"

feed lcdctl print --follow
send "$LONG"
shows "print --follow" "A line that is t/oo long"
printf 'half a \303' >&3 && sleep 0.2
shows "half a line is not shown" "A line that is t/oo long"
send "$(printf '\244\r')"
shows "a line replaces the last" "half a {E1}"
printf '10%%\r20%%\r' >&3 && sleep 0.2
shows "a CR ends a line" "20%"
printf '\r30%%' >&3 && sleep 0.2
shows "a meter's unfinished line is shown" "30%"
printf '\r40%%' >&3 && sleep 0.2
shows "and is not an update late" "40%"
printf '\nWorking' >&3 && sleep 0.5
shows "so is any unfinished line, once the input is quiet" "Working"
printf '...\n' >&3 && printf '\n' >&3 && sleep 0.2
shows "its rest is added, and a blank line straight after it is ignored" "Working..."
send ''
shows "a blank line by itself clears" ""
sleeps "print --follow sleeps"

memory=$(status_of VmData)
seq 50000 >&3 && sleep 0.2
shows "the newest line of a flood" "50000"
printf '%02000000d\n' 0 >&3 && sleep 0.2
shows "an endless line" "0000000000000000/0000000000000000"
succeeds "neither takes memory" test "$(status_of VmData)" -le $((memory + 256))
printf last >&3
ends "print --follow ends with its input" 0
shows "a last line needs no newline" "last"

draws_file "--follow in UTF-16" "{E1}b" '\377\376x\0\r\0\n\0\344\0b\0\r\0\n\0' --follow
draws_file "--follow with --encoding" "CCCP" 'x\n\321\321\321\320\n' -F --encoding CP1251
draws_file "--follow with --wrap" "A line that is/too long" "$LONG" -F --wrap
says "--follow with an operand" 2 "from standard input" lcdctl print --follow text
feed lcdctl print --follow --row 2
sleep 0.2
says "a wrong place is refused before any input" 0 "--row must be" cat /tmp/errors
ends "that is a bad command line" 2

lcdctl print -C -r 1 still
feed lcdctl scroll Hey
sleep 3
shows "text that fits stands still" "Hey/still"
sleeps "and costs nothing"
stops "scroll ends on a signal"

feed lcdctl scroll --delay 1000 "Hey              "
sleep 2.5
shows "text that is padded past the edge moves" "ey/still"
stops "it ends on a signal too"

# rests DELAY SECONDS: the first step comes within a quarter of a second after that time.
rests()
{
	feed lcdctl scroll --delay "$1" "$LONG"
	sleep "$2"
	before=$(glass text)
	sleep 0.25
	equal "with steps of $1 ms, scroll first rests for $2 s" \
		"A line that is t/still  line that is to/still" "$before $(glass text)"
	kill "$job"
	wait 2>/dev/null
}

rests 600 1.9
rests 300 1.4
rests 3000 2.9

feed lcdctl scroll --follow --row 0 --delay 1000
send "$LONG"
sleep 3
send "$LONG"
shows "a line that comes again goes on scrolling" "line that is too/still"
send "Another line, too long"
shows "a new line starts at its start" "Another line, to/still"
send Short
sleep 3
shows "a short line stands still" "Short/still"
lcdctl print --clear --row 1 still
send Short
shows "a repeated line is drawn again after a clear" "Short/still"
for second in $(seq 10 31); do
	send "$LONG 0:$second"
done
shows "a line with a new time at its end keeps its place" "ine that is too/still"
for second in $(seq 10 31); do
	send "0:$second $LONG"
done
shows "and so does one with a new time at its start" "1 A line that is/still"
send "$LONG"
ends "scroll --follow ends with its input" 0
shows "once the last line has gone round" "A line that is t/still"

feed lcdctl bar --follow --width 4
send 50%
shows "bar --follow" "{FF}{FF}  ne that is t/still"
printf - >&3 && sleep 0.5
equal "an unfinished line is not yet a bad one" "" "$(cat /tmp/errors)"
printf '\r25%%' >&3 && sleep 0.2
shows "bar follows a meter" "{FF}   ne that is t/still"
send '' none
send 100 again
equal "bad lines are reported once" 1 "$(grep -c skipping /tmp/errors)"
says "and skipped" 0 "{FF}{FF}{FF}{FF}" glass text
ends "a bad last line is a failure" 1

feed lcdctl big --follow
send 21.5
send -5
shows_blocks "big --follow" "BB #XX/   BB#"
send -1234.5
shows "a reading that is too wide is drawn small" "-1234.5"
send 7 '' ' '
shows_blocks "the next one is large again, and blank lines are no readings" "TT#/  #"
ends "big --follow ends with its input" 0

# Three commands share a display, which fails, is unbound, and loses its driver.
start r4-20x4
lcdctl watch --row 0 --delay 60000 echo watch 2>/tmp/watch &
watch=$!
lcdctl scroll --row 1 scroll 2>/tmp/scroll &
scroll=$!
feed lcdctl print --follow --row 2
send first
shows "several share a display" "watch/scroll/first"

# said: how many lines each has printed.
said()
{
	echo "$(wc -l </tmp/watch) $(wc -l </tmp/scroll) $(wc -l </tmp/errors)"
}

simulate power 0
send second
send third
sleep 5
equal "each says once that the module is gone" "1 1 1" "$(said)"
simulate power 1
sleep 3
shows "they go on when it is back" "watch/scroll/third"

unbind_all
send fourth
sleep 3
succeeds "they let go of the driver" rmmod textlcd
insmod /modules/textlcd.ko
start r4-20x4
sleep 1
shows "they draw again on a display that is bound again" "watch/scroll/fourth"
equal "each has said that once too" "2 2 2" "$(said)"
kill "$watch" "$scroll"
ends "that was no failure" 0
wait 2>/dev/null

# outlives COMMAND...: one that follows its input draws the line that came while the
# module had no power, and the one that came while the display was unbound.
outlives()
{
	lcdctl clear
	lcdctl "$@" 3 && three=$(glass dots)
	lcdctl "$@" 2 && two=$(glass dots)
	feed lcdctl "$@" --follow
	send 1
	simulate power 0
	send 2
	simulate power 1
	sleep 3
	equal "$1 --follow outlives a module" "$two" "$(glass dots)"
	unbind_all
	send 3
	start r4-20x4
	sleep 1
	equal "and an unbinding" "$three" "$(glass dots)"
	equal "it says so once for each" 2 "$(wc -l </tmp/errors)"
	stops "and ends on a signal"
}

outlives big
outlives bar --max 7
outlives scroll --count 1

feed lcdctl scroll --delay 1000 "0123456789 0123456789 0123456789"
sleep 0.5
unbind_all
sleep 3
start r4-20x4
sleep 1
before=$(glass text)
sleep 1
equal "a text that was moving moves on" "$(echo "$before" | cut -c 2-12)" \
	"$(glass text | cut -c 1-11)"
stops "until a signal"

feed lcdctl watch --delay 100000 echo once
sleeps "watch sleeps between runs"
stops "and a signal wakes it"

feed lcdctl print --follow
send text
unbind_all
send lost
ends "a last line that was never shown is one" 1

equal "no breach" 0 "$(glass breaches)"
finish
