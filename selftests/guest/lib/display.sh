# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For tests in the guest's shell: the simulator, and nodes of trees/tests.dts.
# shellcheck source=selftests/common/tap.sh
. /tests/tap.sh

DRIVER=/sys/bus/platform/drivers/textlcd
simulator=sim0

simulate()
{
	echo "$*" >"/sys/kernel/debug/textlcd-sim/$simulator/control"
}

unbind_all()
{
	for node in "$DRIVER"/*-* /sys/bus/i2c/drivers/textlcd/*-* /sys/bus/spi/drivers/textlcd/spi*; do
		[ ! -e "$node" ] || basename "$node" >"$node/driver/unbind"
	done
}

# plug COLUMNS ROWS
plug()
{
	unbind_all
	simulate reset worst "$1" "$2"
}

# start NODE, whose name ends in its size.
start()
{
	size=${1##*-}
	plug "${size%x*}" "${size#*x}"
	echo "$1" >"$DRIVER/bind"
}

# shows NAME GLASS
shows()
{
	equal "$1" "$2" "$(glass text "$simulator")"
}
