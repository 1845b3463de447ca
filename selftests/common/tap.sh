# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# TAP for tests in shell. End with "finish", which gives the exit status.

tap_count=0
tap_status=0
echo "TAP version 13"

# result NAME STATUS DETAIL
result()
{
	tap_count=$((tap_count + 1))
	if [ "$2" -eq 0 ]; then
		echo "ok $tap_count $1"
	else
		printf '%s\n' "$3" | sed 's/^/# /'
		echo "not ok $tap_count $1"
		tap_status=1
	fi
}

# succeeds NAME COMMAND...
succeeds()
{
	tap_name=$1
	shift
	tap_output=$("$@" 2>&1)
	result "$tap_name" $? "$tap_output"
}

# equal NAME EXPECTED ACTUAL
equal()
{
	test "$2" = "$3"
	result "$1" $? "expected: $2
     got: $3"
}

# says NAME STATUS TEXT COMMAND...: it ends with that status, and prints that text.
says()
{
	tap_name=$1 tap_wanted=$2 tap_text=$3
	shift 3
	tap_output=$("$@" 2>&1)
	case $?:$tap_output in
	"$tap_wanted":*"$tap_text"*) result "$tap_name" 0 "" ;;
	*) result "$tap_name" 1 "expected status $tap_wanted and: $tap_text
got: $tap_output" ;;
	esac
}

finish()
{
	echo "1..$tap_count"
	return "$tap_status"
}
