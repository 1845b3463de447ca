# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Where the installed files are. Here and in the other parts of setup, a list is
# one path a line, each beginning with $ROOT.

# The module's source, from which DKMS builds it.
SOURCE=$ROOT/usr/src/textlcd-$VERSION
HOOK=$ROOT/etc/kernel/postinst.d/zz-textlcd

# existing PATH...: list those that exist.
existing()
{
	for path; do
		if [ -e "$path" ] || [ -L "$path" ]; then printf '%s\n' "$path"; fi
	done
}

# Delete the files and folders listed on standard input.
delete()
{
	xargs -r -d '\n' rm -rf
}

# copy_tree FROM TO: copy the files and links, and leave the modes of existing folders alone.
copy_tree()
{
	(cd "$1" && find . -type f -printf '%m %P\n') | while read -r mode path; do
		install -D -m "$mode" "$1/$path" "$2/$path" || exit
	done || return
	(cd "$1" && find . -type l -printf '%P\n') | while read -r path; do
		cp -P --remove-destination "$1/$path" "$2/$path" || exit
	done
}

# terminfo_folder PREFIX: ncurses does not look under /usr/local.
terminfo_folder()
{
	if [ "$1" = /usr ]; then echo /usr/share/terminfo; else echo /etc/terminfo; fi
}

# files_under PREFIX: list what any version has put there.
files_under()
{
	for tool in lcdctl lcdwire; do
		existing "$ROOT$1/bin/$tool" "$ROOT$1/share/man/man1/$tool.1" \
			"$ROOT$1/share/bash-completion/completions/$tool"
	done
	existing "$ROOT$1/lib/textlcd" "$ROOT$1/share/textlcd" "$ROOT$1/share/doc/textlcd" \
		"$ROOT$1/include/linux/textlcd.h" "$ROOT$1/lib/udev/rules.d/60-textlcd.rules" \
		"$ROOT$1/include/textlcd.h" "$ROOT$1"/lib/libtextlcd.so* \
		"$ROOT$1/lib/pkgconfig/textlcd.pc"
}

# prefix_files PREFIX: list those, and what that install has put where ncurses, LCDd,
# Python and the loader look.
prefix_files()
{
	files_under "$1"
	existing "$ROOT$(terminfo_folder "$1")/t/textlcd" \
		"$ROOT"/usr/lib/lcdproc/textlcd.so "$ROOT"/usr/lib/*/lcdproc/textlcd.so \
		"$ROOT"/usr/lib/python3*/*-packages/textlcd "$ROOT"/usr/lib/libtextlcd.so* \
		"$ROOT"/usr/lib/*/libtextlcd.so* "$ROOT"/usr/lib/*/pkgconfig/textlcd.pc
}

# List the files of any install under another prefix, because with two installs one
# would hide the other. The kernel hook names the prefix of the last install.
other_prefix_files()
{
	# shellcheck disable=SC2016
	for other in /usr/local "$(sed -n 's|^setup=${DPKG_ROOT:-}\(.*\)/lib/textlcd/setup$|\1|p' \
		"$HOOK" 2>/dev/null)"; do
		if [ "$other" != "$PREFIX" ] && [ -e "$ROOT$other/lib/textlcd/setup" ]; then
			prefix_files "$other"
		fi
	done
}

# List the module's source of each version. A folder with a Makefile is somebody's checkout.
source_copies()
{
	for copy in "$ROOT"/usr/src/textlcd-[0-9]*; do
		[ ! -e "$copy/Makefile" ] || continue
		if [ "$copy" = "$SOURCE" ] || [ -e "$copy/dkms.conf" ]; then existing "$copy"; fi
	done
}

# The hook copies our overlays again for a new kernel, whose package may replace
# their folder. Our package does not ship it: it would be a conffile, and dpkg would
# stop to ask about the one that "make install" has left.
add_hook()
{
	install -D -m 755 "$ROOT$PREFIX/lib/textlcd/kernel-hook" "$HOOK"
}
