# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Getting packages with apt. Archives rename and drop packages, so each need lists
# the names that can meet it, as NAME|NAME.

NEEDS="dkms gcc libc6-dev device-tree-compiler ncurses-bin"
LCDWIRE_NEEDS="libgpiod-dev pkgconf|pkg-config"

is_installed()
{
	dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

is_offered()
{
	LC_ALL=C apt-cache policy "$1" 2>/dev/null | grep -q 'Candidate: [^(]'
}

# first_name TEST NEED: print the first of its names that passes TEST, or fail.
first_name()
{
	for name in $(echo "$2" | tr '|' ' '); do
		"$1" "$name" && echo "$name" && return
	done
}

# try_packages NEED...: install those that are not met, by the lists that apt has now.
try_packages()
{
	names=
	for need; do
		first_name is_installed "$need" >/dev/null && continue
		names="$names $(first_name is_offered "$need")" && continue
		echo "apt's lists have no package $need." >&2
		return 1
	done
	[ -n "$names" ] || return 0
	echo "Installing with apt-get:$names"
	# shellcheck disable=SC2086
	apt-get -q install -y --no-install-recommends $names
}

# get_packages NEED...: stale lists name files that have left the archive, so a
# failure gets new lists and one more try.
get_packages()
{
	command -v apt-get >/dev/null || return 0
	try_packages "$@" && return
	echo "Trying again with new package lists."
	# One bad source among several need not stop us.
	apt-get -q update || true
	try_packages "$@"
}

# Fail only if there is no going on without what is missing.
get_build_packages()
{
	# shellcheck disable=SC2086
	get_packages $NEEDS || return
	# shellcheck disable=SC2086
	get_packages $LCDWIRE_NEEDS || true
}
