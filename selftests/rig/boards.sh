# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Boot overlays on the simulated Raspberry Pi of trees/pi.dts. Source lib.sh first.
# The overlays have to be built in $work, which this makes and removes.
. "$RIG/image.sh"
. "$RIG/overlays.sh"
. "$TOP/selftests/common/tap.sh"

# The simulator's lines have other numbers than the defaults.
# shellcheck disable=SC2034
HEADER=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10

tests=$("$RIG/programs" tests) || exit
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# run_guest TEST CHIP LINE...
run_guest()
{
	test=$1 chip=$2
	shift 2
	{ echo '/dts-v1/;' && preprocess_tree "$TOP/selftests/trees/pi.dts" -DON_THE_BUS="$chip"; } |
		dtc -q -@ -o "$work/pi.dtb" && merge "$work" pi merged "$@" || return
	dtc -q -O dts "$work/merged.dtb" | grep -vF /dts-v1/ >"$work/merged.dts"
	"$RIG/guest" -t "$work/merged.dts" -a "$tests" 6.12 \
		"insmod /modules/textlcd-sim.ko && boards_test -t $test" >"$work/console"
	status=$?
	cat "$work/console"
	return $status
}

# boots TEST CHIP LINE...: run that test of boards_test.c, with that chip of
# wiring.dtsi on the header's bus, and those dtoverlay lines.
boots()
{
	says "$1" 0 "ok 1 global.$1" run_guest "$@"
}
