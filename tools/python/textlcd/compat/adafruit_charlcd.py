# SPDX-License-Identifier: GPL-2.0-only
"""A stand-in for Adafruit_CharLCD: the package, the older single file, and Freenove's copy."""
from __future__ import annotations

from typing import Any

from .. import _library as lib, _text
from . import _commands as hd, _hardware
from ._choice import Wiring, core_for
from ._codes import ALL_CODES
from ._commands import *  # noqa: F401, F403 (scripts use its constants)
from ._core import Work
from ._keys import Keys

SELECT, RIGHT, DOWN, UP, LEFT = range(5)
LCD_PLATE_RED, LCD_PLATE_GREEN, LCD_PLATE_BLUE, LCD_BACKPACK_LITE = 6, 7, 8, 7

# The originals wait this long before each byte.
_BYTE_S = 0.001
# The arguments of the older class and of the package's two, in their order.
_OLD = "pin_rs pin_e pins_db GPIO".split()
_PINS = "rs en d4 d5 d6 d7 cols lines".split()
_PLAIN = [*_PINS, *"backlight invert_polarity enable_pwm gpio pwm initial_backlight".split()]
_RGB = [*_PINS, *"red green blue gpio invert_polarity enable_pwm pwm initial_color".split()]


def _named(names: list[str], args: tuple[Any, ...], given: dict[str, Any]) -> dict[str, Any]:
    for name in given.keys() - {*names, "device", "_wiring"}:
        raise TypeError(f"unexpected keyword argument {name!r}")
    return {**given, **dict(zip(names, args))}


def _level(fraction: float, dims: bool) -> int:
    return round(lib.LEVEL_MAX * (min(max(fraction, 0), 1) if dims else bool(fraction)))


class PCF8574_GPIO:
    """Freenove's class for a backpack. Pin 3 is the light, which starts off."""

    OUT, IN, BCM, BOARD, _LIGHT = 0, 1, 0, 0, 3

    def __init__(self, address: int, *, device: lib.Name = None) -> None:
        self.address = address
        self._textlcd = core_for(device, Wiring(1, address), _BYTE_S)
        self._textlcd.holds_light = True
        self._textlcd.light(False)

    def setup(self, *ignored: object) -> None:
        """The driver has set the pins up."""

    setmode = setup

    def output(self, pin: int, value: object) -> None:
        if pin == self._LIGHT:
            self._textlcd.light(bool(value))
            self._textlcd.rest()


class Adafruit_CharLCD(hd.Commands):
    """Either generation, as its arguments say. Both take the column first, and never wrap."""

    def __init__(self, *args: Any, **given: Any) -> None:
        self.__old = len(args) <= len(_OLD) and "d7" not in given
        given = _named(_OLD if self.__old else _PLAIN, args, given)
        pins = ((given.get("pin_rs", 25), *given.get("pins_db", (23, 17, 21, 22))) if self.__old
                else tuple(given[name] for name in ("rs", "d4", "d5", "d6", "d7")))
        wiring = given.get("_wiring") or Wiring(pins=pins,
                                                enable=given.get("en", given.get("pin_e", 24)))
        port = given.get("GPIO")
        hd.Commands.__init__(self, port._textlcd if isinstance(port, PCF8574_GPIO)
                             else core_for(given.get("device"), wiring, _BYTE_S))
        self._cols, self._lines = given.get("cols", 16), given.get("lines", 4)
        self._pwm_enabled = bool(given.get("enable_pwm"))
        self._blpol = not given.get("invert_polarity", True)
        self._backlight = given.get("backlight")
        Adafruit_CharLCD.set_backlight(self, given.get("initial_backlight", 1.0))

    def begin(self, cols: int, lines: int) -> None:
        self._cols, self._lines = cols, lines

    def write8(self, value: int, char_mode: bool = False) -> None:
        self._textlcd_send(_text.code(value) if char_mode else value & 0xFF)

    def __address(self, col: int, row: int) -> int:
        """The originals let the row after the last one through, and fail if that is row 4."""
        row = self._lines - 1 if row > self._lines else min(row, 3)
        return hd.LCD_SETDDRAMADDR | col + hd.LCD_ROW_OFFSETS[row]

    def set_cursor(self, col: int, row: int) -> None:
        self._textlcd_send(self.__address(col, row))

    def message(self, text: str) -> None:
        """The first newline goes to row 1, wherever the cursor is. In the older file, all do."""
        start = 0 if self.__old or self.displaymode & hd.LCD_ENTRYLEFT else self._cols - 1
        work: list[Work] = []
        for row, line in enumerate("".join(text).split("\n")):
            if row:
                work.append(self.__address(start, 1 if self.__old else row))
            work.append(self._textlcd.cells(line, ALL_CODES))
        self._textlcd_send(*work)

    def _textlcd_light_is_active_low(self) -> bool | None:
        return _hardware.light_is_active_low(self._textlcd.hardware)

    def set_backlight(self, backlight: float) -> None:
        """Give the light's pin the level that the original gives it, even if that means off."""
        if self._backlight is None:
            return
        active_low = self._textlcd_light_is_active_low()
        if self._pwm_enabled:
            self._textlcd.level("set_backlight", _level(backlight, True))
        else:
            self._textlcd.light(bool(backlight) != (active_low == self._blpol))
        self._textlcd.rest()

    def delayMicroseconds(self, microseconds: float) -> None:
        """The driver does all the waiting that the controller needs."""

    write4bits, setCursor = write8, set_cursor
    enable_display, show_cursor = hd.Commands.display, hd.Commands.cursor
    move_left = DisplayLeft = hd.Commands.scrollDisplayLeft
    move_right, create_char = hd.Commands.scrollDisplayRight, hd.Commands.createChar
    set_left_to_right, set_right_to_left = hd.Commands.leftToRight, hd.Commands.rightToLeft


# In the older file, the constants belong to the class.
for _name, _value in hd.CONSTANTS.items():
    setattr(Adafruit_CharLCD, _name, _value)


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    def __init__(self, *args: Any, **given: Any) -> None:
        given = _named(_RGB, args, given)
        color = given.pop("initial_color", (1, 1, 1))
        Adafruit_CharLCD.__init__(self, **{name: value for name, value in given.items()
                                           if name not in ("red", "green", "blue")})
        Adafruit_RGBCharLCD.set_color(self, *color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        """Black switches the light off, so that other programs can switch it on again."""
        levels = [_level(part, self._pwm_enabled) for part in (red, green, blue)]
        if any(levels):
            self._textlcd.level("set_color", b"%d %d %d" % (*levels,))
        self._textlcd.light(any(levels))
        self._textlcd.rest()

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    def __init__(self, address: int = 0x20, busnum: int = 1, cols: int = 16, lines: int = 2, *,
                 device: lib.Name = None) -> None:
        Adafruit_RGBCharLCD.__init__(self, 15, 13, 12, 11, 10, 9, cols, lines, device=device,
                                     _wiring=Wiring(busnum, address))
        self.__keys = Keys(self._textlcd.hardware)

    def is_pressed(self, button: int) -> bool:
        if button not in (SELECT, RIGHT, DOWN, UP, LEFT):
            raise ValueError(f"a button is SELECT, RIGHT, DOWN, UP or LEFT, not {button!r}")
        return self.__keys.is_pressed(button)


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    """As in the original, the light starts off, and set_backlight(0) switches it on."""

    def __init__(self, address: int = 0x20, busnum: int = 1, cols: int = 16, lines: int = 2, *,
                 device: lib.Name = None) -> None:
        Adafruit_CharLCD.__init__(self, 1, 2, 3, 4, 5, 6, cols, lines, 7, device=device,
                                  _wiring=Wiring(busnum, address))

    def _textlcd_light_is_active_low(self) -> bool | None:
        return False
