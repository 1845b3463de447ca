# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# A guest's root file system and device tree. Source lib.sh first.
# shellcheck source=selftests/rig/debian.sh
. "$RIG/debian.sh"

# The console stays quiet unless the kernel panics, which any warning makes it
# do. Then it replays the whole log.
KERNEL_ARGUMENTS="loglevel=1 panic=-1 oops=panic panic_on_warn=1 panic_print=0x20"
# Debian's kernel would spend most of its boot on BPF, certificates and the like. And QEMU
# translates a program anew for each address at which it is loaded.
KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS nokaslr norandmaps mitigations=off init_on_alloc=0 rodata=on \
lsm= audit=0 cryptomgr.notests nowatchdog initcall_blacklist=bpf_tcp_ca_kfunc_init,\
bpf_dummy_struct_ops_init,btf_module_init,load_system_certificate_list,jent_mod_init,init_blk_tracer"
# Lockdep and some other checkers only print. This matches what they say.
COMPLAINTS='BUG|WARNING|Oops|Call trace|INFO: |UBSAN'

# read_set SET: set "suite", "packages" and "dir" from the file guest-packages.
read_set()
{
	dir=$CACHE/guest/set-$1
	suite=$(awk -v set="$1" '$1 == set { print $2; exit }' "$RIG/guest-packages")
	packages=$(awk -v set="$1" '$1 == set { for (i = 3; i <= NF; i++) print $i ":arm64" }' \
		"$RIG/guest-packages" | sed "s/:host:.*/:$(dpkg --print-architecture)/")
	[ -n "$suite" ] || die "guest-packages has no set $1"
}

# guest_packages SET: unpack a set of packages, and print the folder.
guest_packages()
(
	read_set "$1"
	# shellcheck disable=SC2086
	cached "$dir" "$packages" unpack_slim "$suite" "$dir" $packages && echo "$dir"
)

# look_for_guest_packages SET...: fail if one is neither in the cache nor in the archive.
look_for_guest_packages()
(
	for set; do
		read_set "$set"
		# shellcheck disable=SC2086
		is_cached "$dir" "$packages" || with_lists "$suite" named $packages >/dev/null || exit
	done
)

unpack_slim()
{
	unpack "$@" || return
	(cd "$2" && rm -rf usr/share/doc usr/share/man usr/share/locale usr/share/initramfs-tools)
}

# new_root DIR SCRIPT
new_root()
(
	busybox=$(guest_packages busybox) || exit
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
	gpiod=$(guest_packages "gpiod$1") || exit
	export CC="${CROSS}gcc" CFLAGS="-O2 -Werror" GPIOD_MAJOR="$1"
	export GPIOD_CFLAGS="-I$gpiod/usr/include"
	export GPIOD_LIBS="$gpiod/usr/lib/aarch64-linux-gnu/libgpiod.so -Wl,--allow-shlib-undefined"
}
