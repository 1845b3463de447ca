# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Systems in folders, for the suites that install into one. Source lib.sh and
# image.sh first. Everything is made under $work, which is deleted at the end.

kernel=$("$RIG/kernel" stock-6.12-arm64) || exit
release=$(readlink "$kernel/build")
release=${release##*linux-headers-}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

use_gpiod 1
export ARCH=arm64 CROSS_COMPILE="$CROSS" CC="$RIG/cached-cc"
mkdir "$work/bin" "$work/for-dkms"
ln -s "$RIG/cached-make" "$work/for-dkms/make"
PATH=$work/bin:$PATH

# stand_in PROGRAM SCRIPT: until it is deleted from $work/bin, run SCRIPT in its place.
stand_in()
{
	printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# use_dkms SUITE: the DKMS of that Debian release. It is only unpacked, since
# installed it would hook into this machine's kernels.
use_dkms()
{
	cached "$CACHE/dkms-$1" dkms unpack "$1" "$CACHE/dkms-$1" dkms || exit
	stand_in dkms "export RIG='$RIG' REAL_MAKE='$(command -v make)' BUILD_LOG='$work/builds'
		PATH='$work/for-dkms':\$PATH exec '$CACHE/dkms-$1/usr/sbin/dkms' \"\$@\""
}

# DKMS and dpkg want to be root, though here they need none of its rights.
pretend()
{
	if [ "$(id -u)" -eq 0 ]; then "$@"; else unshare --map-root-user "$@"; fi
}

# dpkg_in ROOT ARGUMENT...
dpkg_in()
{
	dpkg_root=$1
	shift
	pretend dpkg --root="$dpkg_root" --log=/dev/null --force-script-chrootless \
		--force-architecture --force-depends "$@"
}

# make_in ROOT ARGUMENT...: what "sudo make" would do on that system.
make_in()
{
	make_root=$1
	shift
	pretend env DPKG_ROOT="$make_root" make -s "$@"
}

# new_pc ROOT: a system with Debian's headers, and no boot partition.
new_pc()
{
	mkdir -p "$1/boot" "$1/lib/modules/$release" "$1/var/lib/dkms" "$1/var/lib/dpkg"
	ln -s "$kernel/build" "$1/lib/modules/$release/build"
	for list in order builtin builtin.modinfo; do
		touch "$1/lib/modules/$release/modules.$list"
	done
}

# new_system ROOT: the same with a Raspberry Pi's folders.
new_system()
{
	new_pc "$1"
	mkdir -p "$1/boot/firmware/overlays"
	echo dtparam=audio=on >"$1/boot/firmware/config.txt"
}

# List the system's files, other than the records of dpkg and depmod.
contents()
{
	(cd "$1" && find . ! -type d ! -path './lib/modules/*/modules.*' ! -path './var/lib/dpkg/*' |
		sort)
}

# Go to a clone of the files as they are now, committed or not.
enter_clone()
{
	mkdir "$work/origin"
	(cd "$TOP" && tar -c --exclude=./.git --exclude=./build --exclude="./${BUILD#"$TOP"/}" .) |
		tar -x -C "$work/origin"
	git -C "$work/origin" init -q
	git -C "$work/origin" add -A
	git -C "$work/origin" -c user.name=test -c user.email=test@example.invalid commit -qm test
	git clone -q "file://$work/origin" "$work/clone" && cd "$work/clone" || exit
}
