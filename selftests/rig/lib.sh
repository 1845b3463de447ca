# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Places and messages for the rig's scripts. Set RIG to this folder, then
# source this file.

TOP=$(cd "$RIG/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
BUILD=${BUILD:-$TOP/build}
JOBS=$(nproc)
CROSS=aarch64-linux-gnu-

# The rig runs make itself, and must not inherit the caller's variables.
unset MAKEFLAGS MAKELEVEL MFLAGS MAKEOVERRIDES
PATH=$PATH:/usr/sbin:/sbin

say()
{
	echo "$*" >&2
}

die()
{
	say "error: $*"
	exit 1
}

# The kernel's build takes a path with a blank for two, and would write to the first.
case $CACHE in
[!/]* | *[[:space:]\"\'\\\$#%:*?]*)
	die "the cache's path '$CACHE' must be a full one, with no blank or other odd character.
Set TEXTLCD_CACHE to another." ;;
esac
mkdir -p "$CACHE" "$BUILD"

# step TITLE COMMAND...: run a long command, and show that it is alive. Its
# output appears only if it fails.
step()
(
	title=$1
	shift
	log=$(mktemp)
	trap 'rm -f "$log"' EXIT
	say "  $title"
	"$@" >"$log" 2>&1 </dev/null &
	job=$!
	trap 'kill "$job"; exit 130' INT TERM
	tenths=0
	while kill -0 "$job" 2>/dev/null; do
		sleep 0.1
		tenths=$((tenths + 1))
		[ $((tenths % 200)) -ne 0 ] ||
			say "    $((tenths / 10)) s: $(tail -n 1 "$log" | cut -c 1-64)"
	done
	wait "$job" && exit
	tail -n 60 "$log" >&2
	die "failed: $title"
)

# is_cached DIR KEY
is_cached()
{
	[ "$(cat "$1/.key" 2>/dev/null)" = "$2" ]
}

# cached DIR KEY COMMAND...: run COMMAND to fill an empty DIR, unless it has
# done so already for this KEY. Several runs may share the cache. "set -e" does
# not reach into COMMAND, which must check each of its steps.
cached()
(
	dir=$1 key=$2
	shift 2
	mkdir -p "$(dirname "$dir")"
	exec 9>"$dir.lock"
	flock 9
	! is_cached "$dir" "$key" || exit 0
	rm -rf "$dir"
	mkdir "$dir"
	"$@" || exit
	echo "$key" >"$dir/.key"
)

# Each edit of the source adds a build to the cache, so unused ones are dropped.
BUILD_DAYS_KEPT=7

# build_and_copy FILE DIR COMMAND...
build_and_copy()
{
	(shift 2 && "$@") && cp "$1" "$2"
}

# kept_build STORE KEY FILE COMMAND...: make FILE by COMMAND, unless the cache's
# folder STORE has it for this KEY.
kept_build()
(
	store=$CACHE/$1 kept=$CACHE/$1/$2 product=$3
	shift 3
	cached "$kept" "${kept##*/}" build_and_copy "$product" "$kept" "$@" &&
		cp "$kept/${product##*/}" "$product" || exit
	touch "$kept"
	find "$store" -mindepth 1 -maxdepth 1 -mtime +$BUILD_DAYS_KEPT -exec rm -rf {} +
)

# Where the kernel's kselftest framework is.
kselftest()
{
	source=$("$RIG/kernel" excerpt-6.12) && echo "$source/linux/tools/testing/selftests"
}
