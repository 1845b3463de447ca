# SPDX-License-Identifier: GPL-2.0-only
"""A stand-in for I2C_LCD_driver, RPi_I2C_driver, lcddriver, their forks and "drivers"."""
from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from time import sleep
from typing import Any

from .. import _library as lib, _text
from . import _commands as hd
from ._choice import Wiring, core_for
from ._codes import ALL_CODES
from ._commands import *  # noqa: F401, F403 (scripts use its constants)
from ._core import Work

# The lower half of the backpack's port. The upper half is the data.
Rs, Rw, En, LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x01, 0x02, 0x04, 0x08, 0

I2CBUS = BUS_NUMBER = 1
ADDRESS = _USUAL_ADDRESS = 0x27

# The originals sleep this long for each byte.
_BYTE_S = 0.0012
_LINES = {1: 0x80, 2: 0xC0, 3: 0x94, 4: 0xD4}
_OFFSETS_OF_16X4 = (0, 0x40, 0x10, 0x50)
_PLACEHOLDER = re.compile(r"\{0[xX]([0-9a-fA-F]{2})\}")
_STATES: dict[object, bool] = {1: True, 0: False, "on": True, "off": False}


class i2c_device:
    """The backpack's port."""

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 device: lib.Name = None, wired: bool = True) -> None:
        self.addr = addr or ADDRESS
        given = addr or (ADDRESS if ADDRESS != _USUAL_ADDRESS else None)
        wiring = Wiring(I2CBUS if port is None else port, self.addr) if wired else Wiring()
        self._textlcd = core_for(device, wiring, _BYTE_S, by_address=bool(given))
        self._textlcd.holds_light = True
        self._textlcd_pins = 0
        self.__upper: int | None = None

    def write_cmd(self, cmd: int) -> None:
        """Set the pins. The controller takes half a byte each time that E falls."""
        before, self._textlcd_pins = self._textlcd_pins, cmd & 0xFF
        if before & En and not cmd & (En | Rw):
            if self.__upper is None:
                self.__upper = before & 0xF0
            else:
                byte, self.__upper = self.__upper | before >> 4, None
                self._textlcd.send(_text.code(byte) if before & Rs else byte)
        lit = bool(cmd & LCD_BACKLIGHT)
        if cmd in (LCD_BACKLIGHT, LCD_NOBACKLIGHT) or self._textlcd.lit != lit:
            self._textlcd.light(lit)
        self._textlcd.rest()

    def write_cmd_arg(self, cmd: int, data: int) -> None:
        self.write_cmd(cmd)
        self.write_cmd(data)

    def write_block_data(self, cmd: int, data: list[int]) -> None:
        for byte in (cmd, len(data), *data):
            self.write_cmd(byte)

    def read(self) -> int:
        return self._textlcd_pins

    def read_data(self, cmd: int) -> int:
        self.write_cmd(cmd)
        return self._textlcd_pins

    def read_block_data(self, cmd: int) -> list[int]:
        self.write_cmd(cmd)
        return []


class _Light(int):
    """What lcd.backlight is. Most scripts call it, and emonPi's read it as a number."""

    port: i2c_device

    def __call__(self, state: int | str) -> None:
        """Take 1, 0, "on" or "off", and ignore anything else."""
        on = _STATES.get(state.lower() if isinstance(state, str) else state)
        if on is not None:
            self.port.write_cmd(LCD_BACKLIGHT if on else LCD_NOBACKLIGHT)


class _Backlight:
    """Unlike a call, an assignment lasts: writes then leave the light as it is."""

    def __get__(self, owner: lcd | None, kind: object = None) -> Any:
        if owner is None:
            return lambda owner, state: self.__get__(owner)(state)
        if "backlight" in vars(owner):
            return vars(owner)["backlight"]
        light = _Light(owner._textlcd_light)
        light.port = owner._textlcd_port
        return light

    def __set__(self, owner: lcd, state: object) -> None:
        if type(owner) is not lcd:
            # A script's own class may keep anything under this name.
            vars(owner)["backlight"] = state
            return
        owner._textlcd_light = LCD_BACKLIGHT if state else LCD_NOBACKLIGHT
        owner._textlcd_port.write_cmd(owner._textlcd_light)


class lcd(hd.Commands):
    """Any write switches the light on again."""

    backlight = _Backlight()
    _textlcd_light = LCD_BACKLIGHT

    def __init__(self, addr: int | None = None, port: int | None = None, lines: int | None = None,
                 dotsize: int = 0, *, address: int | None = None, i2c_address: int | None = None,
                 I2C_addr: int | None = None, bus: int | None = None, cols: int | None = None,
                 device: lib.Name = None) -> None:
        # The fork of eleparts takes an address, columns and rows.
        if lines is not None and cols is None:
            cols, port = port, None
        addr = addr or address or i2c_address or I2C_addr
        # Without an address, the class of "drivers" takes whichever module it finds.
        self.lcd_device = self.lcd = self._textlcd_port = i2c_device(
            addr, bus if port is None else port, device=device,
            wired=bool(addr) or not isinstance(self, Lcd))
        self.addr = self.lcd.addr
        self.__offsets: Sequence[int] | None = (0, 0x40, cols, 0x40 + cols) if cols else None
        self.__has_address = bool(addr)
        hd.Commands.__init__(self, self.lcd._textlcd, hd.LCD_2LINE if lines != 1 else dotsize)

    def _textlcd_send(self, *work: Work) -> None:
        hd.Commands._textlcd_send(self, *work)
        self._textlcd_port._textlcd_pins = self._textlcd_light
        if self._textlcd.lit != bool(self._textlcd_light):
            self._textlcd.light(bool(self._textlcd_light))

    def lcd_strobe(self, data: int) -> None:
        self._textlcd_port.write_cmd(data | self._textlcd_light | En)
        self._textlcd_port.write_cmd((data | self._textlcd_light) & ~En)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        self._textlcd_send(_text.code(cmd) if mode & Rs else cmd & 0xFF)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """With a line that does not exist, the text goes on where the last one ended."""
        move = [_LINES[line] + pos & 0xFF] if line in _LINES else []
        self._textlcd_send(*move, self._textlcd.cells("".join(string), ALL_CODES))

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        if line in _LINES and self.__offsets:
            pos += self.__offsets[line - 1] - hd.LCD_ROW_OFFSETS[line - 1]
        self.lcd_display_string(string, line, pos)

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """A placeholder such as {0xDF} stands for that code."""
        self.lcd_display_string(_PLACEHOLDER.sub(lambda m: _text.code(int(m[1], 16)), string), line)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        self._textlcd_send(hd.LCD_SETCGRAMADDR,
                           "".join(_text.code(row) for rows in fontdata for row in rows))

    def lcd_backlight(self, state: int | str) -> None:
        self.backlight(state)

    def backlight_on(self) -> None:
        self._textlcd_port.write_cmd(LCD_BACKLIGHT)

    def backlight_off(self) -> None:
        self._textlcd_port.write_cmd(LCD_NOBACKLIGHT)

    def setRowOffsets(self, *offsets: int) -> None:
        self.__offsets = offsets

    def setCursor(self, col: int, row: int) -> None:
        offsets = self.__offsets or _OFFSETS_OF_16X4
        self.lcd_write(hd.LCD_SETDDRAMADDR | (offsets[row] if 0 <= row < 4 else 0) + col)

    def print(self, string: object, delay: float = 0) -> None:
        """Write at the cursor, and wait for the delay after each character."""
        cells = self._textlcd.cells(str(string), ALL_CODES)
        for part in cells if delay else [cells]:
            self._textlcd_send(part)
            sleep(delay)

    def write(self, data: Any, *more: Any, **named: Any) -> None:
        """The fork that takes no address sends an instruction here, and eleparts' a character."""
        if isinstance(data, int) and not self.__has_address:
            self.lcd_write(data, *more, **named)
        else:
            lcd.print(self, _text.code(data) if isinstance(data, int) else data, *more, **named)

    lcd_write_four_bits = write_four_bits = strobe = lcd_strobe
    command, display_string, lcd_clear = lcd_write, lcd_display_string, hd.Commands.clear
    display_on, display_off = hd.Commands.display, hd.Commands.noDisplay


class Lcd(lcd):
    """The class of "drivers". After lcd_backlight(0) the light stays off, for all its objects."""

    def lcd_backlight(self, state: int | str) -> None:
        self.backlight(state)
        if state in (0, 1):
            Lcd._textlcd_light = LCD_BACKLIGHT if state else LCD_NOBACKLIGHT


class CustomCharacters:
    """Set char_1_data to char_8_data to eight rows such as "01010", and then load them."""

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        for slot in range(lib.SLOTS):
            setattr(self, f"char_{slot + 1}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        self.chars_list = [getattr(self, f"char_{slot + 1}_data") for slot in range(lib.SLOTS)]
        for slot, rows in enumerate(self.chars_list):
            self.lcd._textlcd_send(hd.LCD_SETCGRAMADDR + slot * lib.GLYPH_ROWS, "".join(
                _text.code(int(str(row), 2)) for row in rows[:lib.GLYPH_ROWS]))
