# SPDX-License-Identifier: GPL-2.0-only
"""lcdwire --setup on a machine that has no config.txt, with trees/setup.dts."""
import glob
import os
import time

from fixture import equal, put_file
from user import ends, set_up, wired

RULES = "/etc/udev/rules.d/70-textlcd.rules"
BUS = "/sys/bus/i2c/devices/i2c-"


def fresh():
    os.makedirs(os.path.dirname(RULES), exist_ok=True)
    put_file(RULES, "# mine\n")
    put_file("/sys/bus/i2c/drivers_autoprobe", 1)
    for client in glob.glob("/sys/bus/i2c/devices/*-00*"):
        bus, address = os.path.basename(client).split("-")
        put_file(f"{BUS}{bus}/delete_device", f"0x{address}")


def rules():
    with open(RULES) as file:
        return file.read()


def test_each_size_starts_at_once_and_replaces_the_last():
    fresh()
    for size, name in (("16x2", "1602"), ("20x4", "2004"), ("16x1", "1601"), ("8x2", "0802")):
        module = wired("usual", size, f"split {int(size == '16x1')}")
        ends(0, "/dev/lcd0", set_up(module, "-i1"))
        assert "21{DF}C" in module.look().glass
        equal(f'# mine\nACTION=="add", SUBSYSTEM=="i2c", KERNEL=="i2c-1", '
              f'ATTR{{new_device}}="lcd{name} 0x27"\n', rules())
    info = os.popen("lcdctl info").read()
    assert "bus          i2c-1\naddress      0x27\nanswers      yes\n" in info, info


def test_ctrl_c_gives_the_old_display_back():
    fresh()
    module = wired("usual", "20x4")
    put_file(f"{BUS}1/new_device", "lcd1602 0x27")
    for question in range(1, 6):
        ends(1, "as it was", set_up(module, "-i1", stop_at=question))
        equal("# mine\n", rules())
        assert module.look().glass.startswith("lcd0 16x2")


def test_a_rule_with_a_wrong_address_gives_way():
    fresh()
    rule = 'ACTION=="add", SUBSYSTEM=="i2c", KERNEL=="i2c-1", ATTR{new_device}="lcd1602 %s"\n'
    put_file(RULES, rule % "0x3f")
    put_file(f"{BUS}1/new_device", "lcd1602 0x3f")
    ends(0, "is /dev/lcd0,", set_up(wired("usual"), "-i1"))
    equal(rule % "0x27", rules())


def test_udev_makes_the_display_again_with_its_rom():
    fresh()
    module = wired("bridge-on-usb", "20x2")
    others = [(f"i2c-{bus}", answer) for bus, answer in enumerate("nnn444", 1)]
    ends(0, 'ATTR{name}=="bridge-on-usb"', set_up(module, answers=[
        *[(f"on {bus}" + (" is" if answer == "4" else " your"), answer) for bus, answer in others],
        ("sign", "2")]))
    put_file(f"{BUS}7/delete_device", "0x27")
    os.system("/lib/systemd/systemd-udevd --daemon 2>/dev/null; udevadm trigger -c add -s i2c")
    time.sleep(3)
    os.system("udevadm settle; udevadm control --exit")
    module.shows("lcd0 20x2/textlcd")
    equal("a02\n", open("/sys/class/textlcd/lcd0/rom").read())


def test_an_aip31068():
    fresh()
    module = wired("grove", profile="aip31068")
    ends(0, '"aip31068 0x3e"', set_up(module, "--yes", "-i4", "textlcd-aip31068"))
    module.shows("Hello!/21{DF}C")


def test_other_wirings_get_a_node():
    fresh()
    ends(0, """display@27 {
\treg = <0x27>;
\tcompatible = "hit,hd44780u-pcf8574";
\tdisplay-width-chars = <16>;
\tdisplay-height-chars = <2>;
\thit,backlight-active-low;
\thit,rs-pin = <6>;
\thit,rw-pin = <5>;
\thit,enable-pins = <4>;
\thit,data-pins = <0 1 2 3>;
\thit,backlight-pin = <7>;
};""", set_up(wired("mjkdz", "16x2", "invert 0x1000"), "-i2"))
    chip = os.path.basename(glob.glob("/sys/devices/platform/header/gpiochip*")[0])
    ends(0, "\tenable-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;\n\tdata-gpios = <&gpio 4 GPIO_ACTIVE_",
         set_up(wired("header"), "textlcd", "-c", chip, answers=[("numbers", "8 10 4 5 6 7")]))
    ends(1, "nothing has been kept", set_up(wired("mjkdz"), "--yes", "-i2", "addr=0x27"))
    equal("# mine\n", rules())
