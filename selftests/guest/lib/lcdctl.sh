# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For the tests of lcdctl.
# shellcheck source=selftests/guest/lib/display.sh
. /tests/display.sh

# draws NAME GLASS ARGUMENT...: on a blank screen.
draws()
{
	name=$1 expected=$2
	shift 2
	printf '\033c' >/dev/lcd0
	lcdctl "$@" || expected="status 0"
	shows "$name" "$expected"
}

# draws_file NAME GLASS FORMAT ARGUMENT...: from a file that printf makes.
draws_file()
{
	name=$1 expected=$2
	# shellcheck disable=SC2059
	printf "$3" >/tmp/text
	shift 3
	draws "$name" "$expected" print --file /tmp/text "$@"
}

# The glass, with a letter for each block of big: # full, T top, B bottom, X both,
# ^ upper half, v lower half, o dot.
blocks()
{
	glass dots "$simulator" |
		sed 's/{FF}/#/g; s/{1f1f0*}/T/g; s/{0*1f1f}/B/g; s/{1f1f0*1f1f}/X/g
		s/{1f1f1f1f0*}/^/g; s/{0*1f1f1f1f}/v/g; s/{00000e0e0e000000}/o/g; s/{DF}/°/g'
}

# shows_blocks NAME BLOCKS
shows_blocks()
{
	equal "$1" "$2" "$(blocks)"
}

# feed COMMAND...: start it as $job, with its errors in /tmp/errors. "send" gives it lines.
feed()
{
	rm -f /tmp/feed
	mkfifo /tmp/feed
	"$@" </tmp/feed 2>/tmp/errors &
	job=$!
	exec 3>/tmp/feed
}

# send LINE...: and leave time for a frame.
send()
{
	printf '%s\n' "$@" >&3
	sleep 0.2
}

# ends NAME STATUS: end the job's input, and wait for it.
ends()
{
	exec 3>&-
	wait "$job" 2>/dev/null
	equal "$1" "$2" $?
}
