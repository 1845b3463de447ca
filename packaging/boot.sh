# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A Raspberry Pi's boot partition, and our overlays in it. Other machines have
# none, and then these functions do nothing.

OVERLAYS=$PREFIX/share/textlcd/overlays
# Ubuntu's flash-kernel makes the overlay folder afresh at each update, from the
# kernel's own overlays and from those in here.
FLASH_KERNEL_OVERLAYS=$ROOT/etc/flash-kernel/dtbs/overlays

# boot_settings FOLDER NAME: print every value that config.txt gives to NAME, in any
# section. The other text files are read too, because config.txt may include them.
boot_settings()
{
	LC_ALL=C sed -s -n "1s/^\xef\xbb\xbf//; s/^[[:space:]]*$2=\([^[:space:]#]*\).*/\1/p" \
		"$1"/*.txt 2>/dev/null || true
}

# List the folders from which the firmware may load overlays. Ubuntu from 25.10
# has one under each os_prefix: current/, and new/ for an update that has not booted yet.
overlay_folders()
{
	for boot in "$ROOT/boot/firmware" "$ROOT/boot"; do
		for os in "" $(boot_settings "$boot" os_prefix); do
			for folder in overlays $(boot_settings "$boot" overlay_prefix); do
				[ ! -d "$boot/$os$folder" ] || realpath "$boot/$os$folder"
			done
		done | sort -u | grep . && return
	done
	return 0
}

# Print the path of config.txt as the system's user sees it, or fail if this is
# not a Raspberry Pi. Debian leaves that file on some PCs, so an overlay folder must
# be there too.
config_txt()
{
	[ -n "$(overlay_folders)" ] || return 1
	for boot in /boot/firmware /boot; do
		[ -e "$ROOT$boot/config.txt" ] && echo "$boot/config.txt" && return
	done
}

# List the folders that get our overlays.
overlay_targets()
{
	overlay_folders
	if [ -e "$ROOT/usr/sbin/flash-kernel" ] && config_txt >/dev/null; then
		echo "$FLASH_KERNEL_OVERLAYS"
	fi
}

# overlay_copies FOLDER...: list the copies that exist of the overlays in each.
overlay_copies()
{
	{ overlay_folders && echo "$FLASH_KERNEL_OVERLAYS"; } | while read -r target; do
		for from; do
			for overlay in "$from"/*.dtbo; do
				[ ! -e "$overlay" ] || existing "$target/${overlay##*/}"
			done
		done
	done
}

# try_overlays FOLDER: fail, and change nothing, unless the overlays in it can be copied.
try_overlays()
{
	overlay_folders | while read -r target; do
		trial=$target/textlcd.new
		cp -R "$1" "$trial" && status=0 || status=$?
		rm -rf "$trial"
		[ "$status" -eq 0 ] || fail "cannot write to $target. Is it full, or read-only?"
	done
}

# The package cannot ship these copies: the partition is FAT, on which dpkg
# cannot replace a file.
add_overlays()
{
	overlay_targets | while read -r target; do
		mkdir -p "$target" && cp "$ROOT$OVERLAYS"/*.dtbo "$target" || exit
	done
}
