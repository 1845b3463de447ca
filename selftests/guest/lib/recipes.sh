# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For the tests of Documentation/recipes.rst.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

cd /recipes || exit
# Debian's own shell is there, because BusyBox's prefers its applets to our stand-ins.
PATH=/recipes/bin:$PATH

# recipe TITLE: the first block of code under that title.
recipe()
{
	awk -v title="$1" '$0 == title { found = 1 }
		found && /::$/ { block = 1; next }
		block && /^  / { print substr($0, 3); begun = 1 }
		begun && /^[^ ]/ { exit }' recipes.rst
}

# stand_in NAME SCRIPT: for a program that the guest does not have.
stand_in()
{
	printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
	chmod +x "bin/$1"
}

echo 192.0.2.7 >/tmp/addresses
# shellcheck disable=SC2016
stand_in hostname 'if [ "$1" = -I ]; then cat /tmp/addresses; else echo raspberrypi; fi'
