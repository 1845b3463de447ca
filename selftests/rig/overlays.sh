# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The overlays, and trees to apply them to. Each function works in a folder
# that belongs to the calling suite. Source lib.sh first.

# build_overlays DIR
build_overlays()
{
	make -s -C "$TOP" overlays BUILD="$1"
}

# pi_tree KERNEL-DIR DIR: make DIR/pi.dtb from Debian's tree for a Raspberry Pi 3.
pi_tree()
{
	cp "$1"/usr/lib/linux-image-*/broadcom/bcm2837-rpi-3-b.dtb "$2/pi.dtb"
	# Raspberry Pi's own trees have these labels and nodes, which the overlays use.
	spi=$(fdtget "$2/pi.dtb" /__symbols__ spi)
	fdtput -t s "$2/pi.dtb" /__symbols__ i2c_arm "$(fdtget "$2/pi.dtb" /__symbols__ i2c1)"
	fdtput -t s "$2/pi.dtb" /__symbols__ spi0 "$spi"
	phandle=1000
	for node in "$spi/spidev0" "$spi/spidev1" /vdd_3v3_reg /vdd_5v0_reg; do
		fdtput -p "$2/pi.dtb" "$node" phandle $((phandle += 1))
		fdtput -t s "$2/pi.dtb" /__symbols__ "${node##*/}" "$node"
	done
}

# merge DIR BASE OUT LINE...: make OUT.dtb from BASE.dtb and these dtoverlay lines.
merge()
(
	cd "$1/overlays" || exit
	base=../$2.dtb out=../$3.dtb
	shift 3
	rm -f "$out"
	/usr/bin/python3 "$RIG/merge.py" "$base" "$out" "$@"
)
