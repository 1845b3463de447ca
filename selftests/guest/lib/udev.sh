# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For tests of an installed system: udev, a user in the group gpio, and one who is not.

printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:1000::/:/bin/sh \
	other:x:1001:1001::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: gpio:x:997:member >/etc/group
ln -s /applets/chgrp /applets/chmod /bin

# as USER COMMAND
as()
{
	su "$1" -c "PATH=$PATH; $2"
}

# start_udev SUBSYSTEM: as at boot, when udev is told of the devices that are there already.
start_udev()
{
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
	udevadm trigger --action=add --subsystem-match="$1"
	udevadm settle
}
