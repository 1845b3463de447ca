# SPDX-License-Identifier: GPL-2.0-only
"""The constants and methods that many libraries have taken from Arduino's LiquidCrystal."""
from __future__ import annotations

from collections.abc import Sequence

from .. import _library as lib, _text
from ._core import AHEAD_S, Core, Work

LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_ENTRYMODESET, LCD_DISPLAYCONTROL = 0x01, 0x02, 0x04, 0x08
LCD_CURSORSHIFT, LCD_FUNCTIONSET, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = 0x10, 0x20, 0x40, 0x80
LCD_ENTRYSHIFTINCREMENT, LCD_ENTRYLEFT = 0x01, 0x02
LCD_BLINKON, LCD_CURSORON, LCD_DISPLAYON = 0x01, 0x02, 0x04
LCD_MOVERIGHT, LCD_DISPLAYMOVE = 0x04, 0x08
LCD_5x10DOTS, LCD_2LINE, LCD_8BITMODE = 0x04, 0x08, 0x10
LCD_ENTRYSHIFTDECREMENT = LCD_ENTRYRIGHT = LCD_BLINKOFF = LCD_CURSOROFF = LCD_DISPLAYOFF = 0
LCD_MOVELEFT = LCD_CURSORMOVE = LCD_5x8DOTS = LCD_1LINE = LCD_4BITMODE = 0
LCD_ROW_OFFSETS = (0x00, 0x40, 0x14, 0x54)

CONSTANTS = {name: value for name, value in globals().items() if name.startswith("LCD_")}
__all__ = list(CONSTANTS)


class Commands:
    """Scripts derive classes from ours, so no private name here is one that they would choose."""

    def __init__(self, core: Core, function: int = LCD_2LINE) -> None:
        self._textlcd = core
        self.displaycontrol, self.displaymode = LCD_DISPLAYON, LCD_ENTRYLEFT
        self._textlcd_send(LCD_CLEARDISPLAY, LCD_FUNCTIONSET | function,
                           LCD_DISPLAYCONTROL | LCD_DISPLAYON, LCD_ENTRYMODESET | LCD_ENTRYLEFT)

    def _textlcd_send(self, *work: Work) -> None:
        self._textlcd.rest(0 if work[0] == LCD_CLEARDISPLAY else AHEAD_S)
        self._textlcd.send(*work)

    def _textlcd_control(self, bit: int, on: object) -> None:
        self.displaycontrol = self.displaycontrol | bit if on else self.displaycontrol & ~bit
        self._textlcd_send(LCD_DISPLAYCONTROL | self.displaycontrol)

    def _textlcd_entry(self, bit: int, on: object) -> None:
        self.displaymode = self.displaymode | bit if on else self.displaymode & ~bit
        self._textlcd_send(LCD_ENTRYMODESET | self.displaymode)

    def clear(self) -> None:
        self._textlcd_send(LCD_CLEARDISPLAY)

    def home(self) -> None:
        self._textlcd_send(LCD_RETURNHOME)

    def display(self, enable: object = True) -> None:
        self._textlcd_control(LCD_DISPLAYON, enable)

    def noDisplay(self) -> None:
        self._textlcd_control(LCD_DISPLAYON, False)

    def cursor(self, show: object = True) -> None:
        self._textlcd_control(LCD_CURSORON, show)

    def noCursor(self) -> None:
        self._textlcd_control(LCD_CURSORON, False)

    def blink(self, blink: object = True) -> None:
        self._textlcd_control(LCD_BLINKON, blink)

    def noBlink(self) -> None:
        self._textlcd_control(LCD_BLINKON, False)

    def autoscroll(self, autoscroll: object = True) -> None:
        self._textlcd_entry(LCD_ENTRYSHIFTINCREMENT, autoscroll)

    def noAutoscroll(self) -> None:
        self._textlcd_entry(LCD_ENTRYSHIFTINCREMENT, False)

    def leftToRight(self) -> None:
        self._textlcd_entry(LCD_ENTRYLEFT, True)

    def rightToLeft(self) -> None:
        self._textlcd_entry(LCD_ENTRYLEFT, False)

    def scrollDisplayLeft(self) -> None:
        self._textlcd_send(LCD_CURSORSHIFT | LCD_DISPLAYMOVE)

    def scrollDisplayRight(self) -> None:
        self._textlcd_send(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT)

    def createChar(self, location: int, pattern: Sequence[int]) -> None:
        """As on the controller, text goes on into the glyphs until the cursor is set."""
        self._textlcd_send(LCD_SETCGRAMADDR | location % lib.SLOTS * lib.GLYPH_ROWS,
                           "".join(_text.code(pattern[row]) for row in range(lib.GLYPH_ROWS)))
