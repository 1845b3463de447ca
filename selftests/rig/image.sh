# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# A guest's root file system and device tree. Source lib.sh first.
# shellcheck source=selftests/rig/debian.sh
. "$RIG/debian.sh"

# The console stays quiet unless the kernel panics, which any warning makes it
# do. Then it replays the whole log.
KERNEL_ARGUMENTS="loglevel=1 panic=-1 oops=panic panic_on_warn=1 panic_print=0x20"
# Lockdep and some other checkers only print. This matches what they say.
COMPLAINTS='BUG|WARNING|Oops|Call trace|INFO: |UBSAN'

# guest_packages SUITE NAME PACKAGE[:all]...: unpack arm64 packages, and print the folder.
guest_packages()
(
	suite=$1 dir=$CACHE/guest/$2
	shift 2
	# shellcheck disable=SC2046
	cached "$dir" "$*" unpack_slim "$suite" "$dir" $(printf '%s:arm64\n' "$@" | sed s/:all:.*//) &&
		echo "$dir"
)

unpack_slim()
{
	unpack "$@" || return
	(cd "$2" && rm -rf usr/share/doc usr/share/man usr/share/locale usr/share/initramfs-tools)
}

# new_root DIR SCRIPT
new_root()
(
	busybox=$(guest_packages "$SUITE" busybox busybox-static) || exit
	mkdir -p "$1/bin" "$1/modules"
	cp "$busybox/bin/busybox" "$1/bin"
	cp "$RIG/init" "$1"
	printf '%s\n' "$2" >"$1/script"
	echo "$COMPLAINTS" >"$1/complaints"
)

# check_verdict CONSOLE-LOG
check_verdict()
{
	! grep -aq 'Kernel panic' "$1" || die "the guest's kernel panicked"
	grep -aq '# guest finished: 0' "$1" || die "the guest did not finish well"
	! sed -n '/# guest finished/,$p' "$1" | grep -aqE "$COMPLAINTS" ||
		die "the guest's kernel warned at shutdown"
}

pack_root()
{
	(cd "$1" && find . | cpio -o -H newc -R 0:0 --quiet)
}

# preprocess_tree FILE CPP-OPTION...
preprocess_tree()
{
	"${CROSS}cpp" -nostdinc -undef -x assembler-with-cpp -P -I"$TOP/selftests/trees" "$@"
}

# Make tools/Makefile build for the guest, on libgpiod 1 or 2. That is in $gpiod.
use_gpiod()
{
	case $1 in
	1) gpiod=$(guest_packages "$SUITE" gpiod1 libgpiod2 libgpiod-dev) ;;
	2) gpiod=$(guest_packages "$LATER_SUITE" gpiod2 libgpiod3 libgpiod-dev libc6) ;;
	esac || exit
	export CC="${CROSS}gcc" CFLAGS="-O2 -Werror" GPIOD_MAJOR="$1"
	export GPIOD_CFLAGS="-I$gpiod/usr/include"
	export GPIOD_LIBS="$gpiod/usr/lib/aarch64-linux-gnu/libgpiod.so -Wl,--allow-shlib-undefined"
}
