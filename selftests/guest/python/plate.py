# SPDX-License-Identifier: GPL-2.0-only
"""Adafruit's plate under its own overlay, which the suite "boards" boots."""
import time

from fixture import Module, equal, put_file
from textlcd.compat import adafruit_charlcd as LCD

KEYS = (LCD.SELECT, LCD.RIGHT, LCD.DOWN, LCD.UP, LCD.LEFT)
# The expander's lines, which are low while their colour is lit.
RED, GREEN, BLUE = 1 << 6, 1 << 7, 1 << 8

module = Module.__new__(Module)
module.files = "/sys/kernel/debug/textlcd-sim/bus1"


def check_keys():
    for key in KEYS:
        module.simulate(f"keys {1 << key}")
        time.sleep(0.1)
        equal([key], [other for other in KEYS if lcd.is_pressed(other)])


def lit():
    time.sleep(0.2)
    return ~module.look().port & (RED | GREEN | BLUE)


lcd = LCD.Adafruit_CharLCDPlate()
lcd.message("plate\nkeys")
lcd.set_color(1.0, 0.0, 0.5)
equal(RED | BLUE, lit())
lcd.set_backlight(0)
equal(0, lit())
lcd.set_color(0, 1, 0)
equal(GREEN, lit())
check_keys()
put_file("/sys/bus/platform/drivers/gpio-keys-polled/unbind", "textlcd-plate-keys")
check_keys()
module.shows("plate/keys")
module.simulate("plugged 0")
equal(False, lcd.is_pressed(LCD.LEFT))
print("the plate works")
