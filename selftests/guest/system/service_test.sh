#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# On trees/single.dts, 16x2: the recipes that need systemd.
# shellcheck source=selftests/guest/lib/recipes.sh
. /tests/recipes.sh

# shows_soon NAME GLASS: systemd takes its time.
shows_soon()
{
	for _ in $(seq 30); do
		[ "$(glass text)" != "$2" ] || break
		sleep 1
	done
	shows "$@"
}

# The recipe also starts the unit, which without a running systemd has to wait for the boot.
# shellcheck disable=SC2016
stand_in sudo 'exec $(echo "$*" | sed "s/ --now//")'
mkdir -p /etc/systemd/system /usr/local/bin
# Without an ID this would be a first boot, at which systemd enables every unit.
tr -d - </proc/sys/kernel/random/uuid >/etc/machine-id
cp bin/sh bin/hostname /usr/local/bin
ln -s /applets/cat /applets/cut /applets/date /usr/local/bin
for target in sysinit basic multi-user; do
	printf '[Unit]\nDefaultDependencies=no\n' >/etc/systemd/system/$target.target
done
succeeds "the unit is installed" /recipes/bin/sh -ec "$(recipe "The address at boot")"

# In a namespace of its own, systemd is process 1 and boots as on a real system.
echo >/tmp/addresses
insmod /modules/textlcd-sim.ko
container=other unshare -pfm --mount-proc /lib/systemd/systemd --unit=multi-user.target \
	--log-target=null --show-status=no \
	</dev/null &
# This is longer than systemd's limit on quick restarts would allow.
sleep 20
insmod /modules/textlcd.ko
shows_soon "it waits for a driver that comes late" "raspberrypi"
echo "192.0.2.7 2001:db8::7 " >/tmp/addresses
shows_soon "and for the address" "raspberrypi/192.0.2.7"

# in_system COMMAND: beside systemd.
in_system()
{
	nsenter -t "$(pidof systemd)" -p -m /recipes/bin/sh -ec "$1"
}

in_system "systemctl disable --now lcd-address" 2>/dev/null
rmmod textlcd
# shellcheck disable=SC2016
stand_in sudo 'exec "$@"'
rm /usr/local/bin/date /usr/local/bin/cut
printf '#!/bin/sh\necho 12:00\n' >/usr/local/bin/date
printf '#!/bin/sh\necho 0.10 0.20 0.30\n' >/usr/local/bin/cut
chmod +x /usr/local/bin/date /usr/local/bin/cut
mkdir -p /etc/udev/rules.d
cp textlcd.rules /etc/udev/rules.d/99-textlcd.rules
in_system "/lib/systemd/systemd-udevd --daemon" 2>/dev/null
in_system "cd /recipes; $(recipe "A panel with an alert")" 2>/dev/null &
sleep 10
equal "the panel's units wait for the device" "inactive inactive" \
	"$(in_system "systemctl is-active lcd-clock lcd-load" | xargs)"
insmod /modules/textlcd.ko
shows_soon "and then share it" "12:00/0.10 0.20 0.30"
in_system "systemctl --no-ask-password start lcd-alert"
shows_soon "an alert takes over" "Disk is full"
in_system "systemctl --no-ask-password restart lcd-clock lcd-load"
sleep 6
shows "and survives the others' restarts" "Disk is full"
in_system "systemctl --no-ask-password kill -s KILL lcd-alert"
shows_soon "it goes even if it is killed" "12:00/0.10 0.20 0.30"
finish
