# SPDX-License-Identifier: GPL-2.0-only
"""A stand-in for I2C_LCD_driver, RPi_I2C_driver, lcddriver and the package "drivers"."""
from __future__ import annotations

import re
from collections.abc import Iterable
from time import sleep  # noqa: F401 (scripts get it with "import *")

from .. import _library as lib, _text
from ._core import AHEAD_S, Work, core_for

LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_ENTRYMODESET, LCD_DISPLAYCONTROL = 0x01, 0x02, 0x04, 0x08
LCD_CURSORSHIFT, LCD_FUNCTIONSET, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = 0x10, 0x20, 0x40, 0x80
LCD_ENTRYSHIFTINCREMENT, LCD_ENTRYLEFT = 0x01, 0x02
LCD_BLINKON, LCD_CURSORON, LCD_DISPLAYON = 0x01, 0x02, 0x04
LCD_MOVERIGHT, LCD_DISPLAYMOVE = 0x04, 0x08
LCD_5x10DOTS, LCD_2LINE, LCD_8BITMODE = 0x04, 0x08, 0x10
LCD_ENTRYSHIFTDECREMENT = LCD_ENTRYRIGHT = LCD_BLINKOFF = LCD_CURSOROFF = LCD_DISPLAYOFF = 0
LCD_MOVELEFT = LCD_CURSORMOVE = LCD_5x8DOTS = LCD_1LINE = LCD_4BITMODE = LCD_NOBACKLIGHT = 0
# The lower half of the backpack's port. The upper half is the data.
Rs, Rw, En, LCD_BACKLIGHT = 0x01, 0x02, 0x04, 0x08

I2CBUS = BUS_NUMBER = 1
ADDRESS = _USUAL_ADDRESS = 0x27

_CODES = {number: _text.code(number) for number in range(0x100)}
_LINES = {1: 0x80, 2: 0xC0, 3: 0x94, 4: 0xD4}
_PLACEHOLDER = re.compile(r"\{0[xX]([0-9a-fA-F]{2})\}")
_STATES: dict[object, bool] = {1: True, 0: False, "on": True, "off": False}


class i2c_device:
    """The backpack's port."""

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 device: lib.Name = None) -> None:
        self.addr = addr or ADDRESS
        given = addr or (ADDRESS if ADDRESS != _USUAL_ADDRESS else None)
        self._core = core_for(device, I2CBUS if port is None else port, given)
        self._pins = 0
        self._upper: int | None = None

    def write_cmd(self, cmd: int) -> None:
        """Set the pins. The controller takes half a byte each time that E falls."""
        before, self._pins = self._pins, cmd & 0xFF
        if before & En and not cmd & (En | Rw):
            if self._upper is None:
                self._upper = before & 0xF0
            else:
                byte, self._upper = self._upper | before >> 4, None
                self._core.send(_text.code(byte) if before & Rs else byte)
        self._core.light(bool(cmd & LCD_BACKLIGHT))
        self._core.rest()

    def write_cmd_arg(self, cmd: int, data: int) -> None:
        self.write_cmd(cmd)
        self.write_cmd(data)

    def write_block_data(self, cmd: int, data: list[int]) -> None:
        for byte in (cmd, len(data), *data):
            self.write_cmd(byte)

    def read(self) -> int:
        return self._pins

    def read_data(self, cmd: int) -> int:
        self.write_cmd(cmd)
        return self._pins

    def read_block_data(self, cmd: int) -> list[int]:
        self.write_cmd(cmd)
        return []


class lcd:
    """Any write switches the light on again."""

    _light = LCD_BACKLIGHT

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 address: int | None = None, bus: int | None = None,
                 device: lib.Name = None) -> None:
        self.lcd_device = self.lcd = i2c_device(addr or address, bus if port is None else port,
                                                device=device)
        self.addr = self.lcd.addr
        self._core = self.lcd._core
        self._send(LCD_CLEARDISPLAY, LCD_FUNCTIONSET | LCD_2LINE,
                   LCD_DISPLAYCONTROL | LCD_DISPLAYON, LCD_ENTRYMODESET | LCD_ENTRYLEFT)

    def _send(self, *work: Work) -> None:
        self._core.rest(0 if work[0] == LCD_CLEARDISPLAY else AHEAD_S)
        self._core.send(*work)
        self.lcd._pins = self._light
        if self._core.lit != bool(self._light):
            self._core.light(bool(self._light))

    def lcd_strobe(self, data: int) -> None:
        self.lcd.write_cmd(data | self._light | En)
        self.lcd.write_cmd((data | self._light) & ~En)

    def lcd_write_four_bits(self, data: int) -> None:
        self.lcd_strobe(data)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        self._send(_text.code(cmd) if mode & Rs else cmd & 0xFF)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """With a line that does not exist, the text goes on where the last one ended."""
        move = [_LINES[line] + pos & 0xFF] if line in _LINES else []
        self._send(*move, self._core.cells("".join(string), _CODES))

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        self.lcd_display_string(string, line, pos)

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """A placeholder such as {0xDF} stands for that code."""
        self.lcd_display_string(_PLACEHOLDER.sub(lambda m: _text.code(int(m[1], 16)), string), line)

    def lcd_clear(self) -> None:
        self._send(LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        self._send(LCD_SETCGRAMADDR, "".join(_text.code(row) for rows in fontdata for row in rows))

    def backlight(self, state: int | str) -> None:
        """Take 1, 0, "on" or "off", and ignore anything else."""
        on = _STATES.get(state.lower() if isinstance(state, str) else state)
        if on is not None:
            self.lcd.write_cmd(LCD_BACKLIGHT if on else LCD_NOBACKLIGHT)

    def lcd_backlight(self, state: int | str) -> None:
        self.backlight(state)


class Lcd(lcd):
    """The class of "drivers". After lcd_backlight(0) the light stays off, for all its objects."""

    def lcd_backlight(self, state: int | str) -> None:
        self.backlight(state)
        if state in (0, 1):
            Lcd._light = LCD_BACKLIGHT if state else LCD_NOBACKLIGHT


class CustomCharacters:
    """Set char_1_data to char_8_data to eight rows such as "01010", and then load them."""

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        for slot in range(lib.SLOTS):
            setattr(self, f"char_{slot + 1}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        self.chars_list = [getattr(self, f"char_{slot + 1}_data") for slot in range(lib.SLOTS)]
        for slot, rows in enumerate(self.chars_list):
            self.lcd._send(LCD_SETCGRAMADDR + slot * lib.GLYPH_ROWS,
                           "".join(_text.code(int(str(row), 2)) for row in rows[:lib.GLYPH_ROWS]))
