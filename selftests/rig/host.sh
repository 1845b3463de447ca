# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The packages that the rig installs on the host. Source lib.sh first.

as_root()
{
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# A package that was renamed still provides its old name, so those names count too.
installed_names()
{
	# shellcheck disable=SC2016
	dpkg-query -W -f '${db:Status-Status},${Package},${Provides}\n' |
		sed -n 's/ ([^)]*)//g; s/^installed,//p' | tr -s ', ' '\n'
}

update_and_install()
{
	# One bad source among several need not stop us.
	step "updating the package lists" as_root apt-get update || true
	step "installing" as_root env DEBIAN_FRONTEND=noninteractive apt-get \
		-o DPkg::Lock::Timeout=600 install -y --no-install-recommends "$@"
}

# host_packages PACKAGE...: install those that are missing.
host_packages()
(
	missing=$(printf '%s\n' "$@" | grep -vxF "$(installed_names)" | xargs)
	[ -n "$missing" ] || exit 0
	say "Installing with apt-get: $missing"
	# Any password is asked for here, where the prompt can be seen.
	as_root true || exit
	# The archive may change between the update and the download.
	# shellcheck disable=SC2086
	update_and_install $missing || update_and_install $missing
)

# To boot a guest with our modules in it.
guest_host_packages()
{
	host_packages make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
		device-tree-compiler cpio rsync perl xz-utils ncurses-bin libelf1 debian-archive-keyring
}

# To build the tests and kernels as well.
test_host_packages()
{
	guest_host_packages && host_packages gcc-arm-linux-gnueabihf libc6-dev-armhf-cross bc bison flex
}
