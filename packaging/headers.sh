# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What to tell a user whose running kernel has no headers.

# Print the 32-bit kernel that the firmware of this model of Raspberry Pi would
# load. Fail for the Pi 5, which can run none, and for any other machine.
kernel_32bit()
{
	case $(tr '\0' ' ' 2>/dev/null <"$ROOT/proc/device-tree/compatible") in
	*brcm,bcm2711*) echo kernel7l.img ;;
	*brcm,bcm2837* | *brcm,bcm2710*) echo kernel7.img ;;
	*) return 1 ;;
	esac
}

# With arm_64bit=0 a Pi boots only if its 32-bit kernel is there, and if no setting
# points the firmware at another kernel. Trixie has no kernel7l.img.
advise_32bit()
{
	echo "textlcd: a 32-bit system cannot build a module for its 64-bit kernel."
	if config=$(config_txt) && image=$(kernel_32bit) && boot=$ROOT${config%/*} &&
		[ -s "$boot/$image" ] &&
		[ -z "$(boot_settings "$boot" kernel)$(boot_settings "$boot" os_prefix)" ]; then
		echo "Use a 64-bit system; or put arm_64bit=0 in $config and reboot."
	else
		echo "There is no 32-bit kernel here to change to. Use a 64-bit system."
	fi
}

# headers_package RELEASE: print the package with its headers, or fail if none has them.
headers_package()
{
	case $1 in
	*+rpt-rpi-*) echo "linux-headers-${1#*+rpt-}" ;;
	# Bullseye's packaged kernels end in a plus, like rpi-update's. Only these are Linux 6.
	6.1.19+ | 6.1.19-*+ | 6.1.21+ | 6.1.21-*+) echo raspberrypi-kernel-headers ;;
	*+) return 1 ;;
	*) echo "linux-headers-$1" ;;
	esac
}

# advise_headers RELEASE
advise_headers()
{
	echo "textlcd: the headers for Linux $1 are missing."
	if ! package=$(headers_package "$1"); then
		echo "No package has them: that kernel is from rpi-update, or was built by hand."
		echo "Fetch its source with rpi-source, or link /lib/modules/$1/build to it."
		echo "Or undo rpi-update, as install.rst in the documentation shows."
	elif command -v apt-get >/dev/null; then
		echo "Install them with:"
		echo "  sudo apt install $package"
		echo "If apt cannot find that package, or it does not help, the archive has moved on"
		echo "to a newer kernel. Run this, reboot, and try again:"
		echo "  sudo apt update && sudo apt full-upgrade"
	else
		echo "Install your distribution's package of kernel headers."
	fi
}

# check_headers [DIR]
check_headers()
{
	running=$(uname -r)
	[ ! -e "${1:-$ROOT/lib/modules/$running/build}/Makefile" ] || return 0
	if [ -n "${1:-}" ] && [ "${1%/}" != "/lib/modules/$running/build" ]; then
		echo "textlcd: $1 has no Makefile, so it is not a kernel's source or headers." >&2
		return 1
	fi
	case $running in
	[0-5].* | 6.0.*)
		echo "textlcd: the driver needs Linux 6.1 or later, and this is $running." ;;
	*)
		if [ "$(uname -m) $(dpkg --print-architecture 2>&1)" = "aarch64 armhf" ]; then
			advise_32bit
		else
			advise_headers "$running"
		fi ;;
	esac >&2
	return 1
}
