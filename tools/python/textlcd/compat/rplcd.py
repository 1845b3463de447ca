# SPDX-License-Identifier: GPL-2.0-only
"""A stand-in for RPLCD 1.4: its class CharLCD for I2C, GPIO and pigpio alike."""
from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from .. import _library as lib, _text
from . import _controller as hd
from ._choice import Wiring, core_for
from ._core import AHEAD_S, Core, Work

# The arguments of RPLCD's three classes, in their order.
_SCREEN = "cols rows dotsize charmap auto_linebreaks"
_I2C = f"i2c_expander address expander_params port {_SCREEN} backlight_enabled".split()
_GPIO = f"""numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode
    backlight_enabled {_SCREEN} compat_mode""".split()
_PIGPIO = f"""pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm
    backlight_enabled pin_contrast contrast_mode contrast_pwm contrast {_SCREEN}""".split()


def _charmap(last: int, but: str) -> dict[int, str]:
    """Characters up to last are codes, controls are blanks, and the driver draws the rest."""
    table = dict.fromkeys([*range(lib.SLOTS, 0x20), *range(0x7F, 0xA1)], hd.BLANK)
    table = {n: _text.code(n) for n in range(last + 1) if chr(n) not in but} | table
    table.update(dict.fromkeys(range(0x2010, 0x2016), _text.code(ord("-"))))
    del table[ord("\r")], table[ord("\n")]
    return table


# In the order of the driver's numbers for these ROMs.
_CHARMAPS = {"A00": _charmap(ord("}"), "\\"), "A02": _charmap(0xFF, "¨¬\xad¯°´µ¸Ø"),
             "ST0B": _charmap(ord("~"), "`")}
# Where RPLCD reads a ROM's picture as another character than the driver does.
_READINGS = {"A00": {"⁻¹": 0xE9, "x\u0304": 0xF8, "■": 0xFF, "ϴ": 0xF2, "¤": 0xEB, "Ⱡ": 0xED},
             "A02": {"ᴼ": 0xB0, "θ": 0x99, "´": 0xAF},
             "ST0B": dict(zip("⎛⎝⎞⎠₌˷‘⌂Я˙`⁻●◿𝐑𝐅☐━🅂🄿", bytes.fromhex(
                 "14 15 16 17 1c 1d 60 7f a7 b0 b3 bf cd d5 f8 fa fc fd fe ff")))}
# RPLCD has addresses for this many rows. On any further one, the cursor is parked off the glass.
_ROWS, _NO_CELL = 4, 0x7F
# RPLCD sleeps this long after a strobe on GPIO, and needs this long for a byte on I2C at 400 kHz.
_STROBE_S, _I2C_BYTE_S = 0.0001, 0.0009
_STEPS = re.compile("\r\n|\n\r|.", re.DOTALL)


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class _Mode:
    """A property that is some bits of an instruction, which is sent whenever it is set."""

    def __init__(self, instruction: int, bits: dict[Any, int]) -> None:
        self.instruction, self.bits, self.mask = instruction, bits, sum(bits.values())

    def __get__(self, lcd: CharLCD, owner: object = None) -> Any:
        if lcd is None:
            return self
        now = lcd._textlcd_modes[self.instruction] & self.mask
        return next(name for name, bits in self.bits.items() if bits == now)

    def __set__(self, lcd: CharLCD, value: Any) -> None:
        value = bool(value) if True in self.bits else value
        if value not in list(self.bits):
            raise ValueError(f"the mode must be one of {', '.join(self.bits)}, not {value!r}")
        modes = lcd._textlcd_modes
        modes[self.instruction] = modes[self.instruction] & ~self.mask | self.bits[value]
        lcd.command(self.instruction | modes[self.instruction])


def _core_for(device: lib.Name, given: dict[str, Any]) -> Core:
    if "address" in given:
        bank = (given.get("expander_params") or {}).get("gpio_bank")
        wiring = Wiring(given.get("port", 1), given["address"], (bank,) if bank else ())
        core = core_for(device, wiring, _I2C_BYTE_S)
        core.holds_light = True
        return core
    data = tuple(given.get("pins_data") or ())
    wiring = Wiring(pins=(given.get("pin_rs"), *data), enable=given.get("pin_e"))
    return core_for(device, wiring if data else Wiring(), _STROBE_S * (1 if len(data) == 8 else 2))


class CharLCD:
    """It takes RPLCD's arguments and device. Pins only tell one display from another.

    Scripts derive classes from this one, so no private name here is one that they would choose.
    """

    text_align_mode = _Mode(hd.ENTRY, {"left": hd.ENTRY_RIGHTWARD, "right": 0})
    write_shift_mode = _Mode(hd.ENTRY, {"cursor": 0, "display": hd.ENTRY_SHIFTS})
    display_enabled = _Mode(hd.DISPLAY, {False: 0, True: hd.DISPLAY_ON})
    cursor_mode = _Mode(hd.DISPLAY, {"hide": 0, "line": hd.DISPLAY_CURSOR,
                                     "blink": hd.DISPLAY_BLINK})

    def __init__(self, *args: Any, device: lib.Name = None, **given: Any) -> None:
        first = args and args[0] or 0
        names = _I2C if isinstance(first, str) else _GPIO if isinstance(first, int) else _PIGPIO
        for name in given.keys() - {*_I2C, *_GPIO, *_PIGPIO}:
            raise TypeError(f"CharLCD() got an unexpected keyword argument {name!r}")
        given.update(zip(names, args))
        self.lcd = LCDConfig(given.get("rows", 4), given.get("cols", 20), given.get("dotsize", 8))
        assert self.lcd.dotsize in (8, 10), "dotsize must be 8 or 10"
        self.__charmap = given.get("charmap", "A02")
        if self.__charmap not in _CHARMAPS:
            raise ValueError(f"charmap must be one of {', '.join(_CHARMAPS)}")
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self.__dims = bool(given.get("backlight_pwm"))
        self._textlcd_modes = {hd.ENTRY: hd.ENTRY_RIGHTWARD, hd.DISPLAY: hd.DISPLAY_ON}
        self.__contrast = 0.5
        self.__place: Sequence[int] = (0, 0)
        self.__lock = threading.RLock()
        self._textlcd = _core_for(device, given)

        self.__clear(hd.FUNCTION | (hd.FUNCTION_TWO_LINES if self.lcd.rows > 1 else 0)
                     | (hd.FUNCTION_TALL if self.lcd.dotsize == 10 else 0),
                     *(instruction | bits for instruction, bits in self._textlcd_modes.items()))
        self.backlight_enabled = given.get("backlight_enabled", True)
        if "contrast" in given:
            self.contrast = given["contrast"]

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._textlcd.finish()

    @property
    def backlight_enabled(self) -> float:
        return self.__backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        if self.__dims:
            # RPLCD's curve for the brightness that the eye sees.
            self._textlcd.level("set_backlight", round(256 ** _fraction(value)) - 1)
        else:
            self._textlcd.light(bool(value))
        self.__backlight = value if self.__dims else bool(value)
        self._textlcd.rest()

    @property
    def contrast(self) -> float:
        return self.__contrast

    @contrast.setter
    def contrast(self, value: float) -> None:
        self.__contrast = _fraction(value)
        self._textlcd.level("set_contrast", round(lib.LEVEL_MAX * value))
        self._textlcd.rest()

    def __address(self, row: int, column: int) -> int:
        """The instruction that moves there. Rows 2 and 3 follow from the size that was claimed."""
        rows, columns, _ = self.lcd
        if self.auto_linebreaks and not (row in range(rows) and column in range(columns)):
            raise ValueError(f"there is no position {(row, column)} on a {columns}x{rows} display")
        if row >= _ROWS:
            return hd.DDRAM | _NO_CELL
        return hd.DDRAM | (0, hd.SECOND_LINE, columns, hd.SECOND_LINE + columns)[row] + column

    @property
    def cursor_pos(self) -> Sequence[int]:
        return self.__place

    @cursor_pos.setter
    def cursor_pos(self, place: Sequence[int]) -> None:
        if not hasattr(place, "__getitem__") or len(place) != 2:
            raise ValueError("cursor_pos must be a row and a column")
        # Sleep beforehand, or another thread could move the cursor before the text comes.
        self._textlcd.rest()
        with self.__lock:
            address, self.__place = self.__address(*place), place
            self._textlcd.send(address)

    def command(self, value: int) -> None:
        self._textlcd.rest(0 if value == hd.CLEAR else AHEAD_S)
        self._textlcd.send(value & 0xFF)

    def __clear(self, *more: int) -> None:
        self._textlcd.rest(0)
        with self.__lock:
            self.__place = (0, 0)
            self.__written = [[hd.BLANK] * self.lcd.cols for _ in range(self.lcd.rows)]
            self._textlcd.send(hd.CLEAR, *more)

    def clear(self) -> None:
        self.__clear()

    def home(self) -> None:
        self._textlcd.rest()
        with self.__lock:
            self.__place = (0, 0)
            self._textlcd.send(hd.HOME)

    def shift_display(self, amount: int) -> None:
        shift = hd.SHIFT | hd.SHIFT_DISPLAY | (hd.SHIFT_RIGHT if amount > 0 else 0)
        self._textlcd.send(*[shift] * abs(amount))
        self._textlcd.rest()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        assert 0 <= location < lib.SLOTS, "the location must be from 0 to 7"
        assert len(bitmap) == lib.GLYPH_ROWS, "the bitmap must have 8 rows"
        self._textlcd.rest()
        with self.__lock:
            self._textlcd.send(hd.CGRAM | location * lib.GLYPH_ROWS,
                               "".join(map(_text.code, bitmap)), self.__address(*self.__place))

    def write(self, value: int) -> None:
        self.__type(_text.code(value))

    def _send_data(self, value: int) -> None:
        self._textlcd.send(_text.code(value))
        self._textlcd.rest()

    _send_instruction = command

    def write_string(self, value: str) -> None:
        text = "".join(value)
        if self._textlcd.rom == list(_CHARMAPS).index(self.__charmap):
            for spelling, code in _READINGS[self.__charmap].items():
                text = text.replace(spelling, _text.code(code))
        self.__type(self._textlcd.cells(text, _CHARMAPS[self.__charmap]))

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def __type(self, cells: str) -> None:
        rows, columns, _ = self.lcd
        step, first = (1, 0) if self.text_align_mode == "left" else (-1, columns - 1)
        work: list[Work] = []
        with self.__lock:
            start, written = self.__place, self.__written
            row, column = start
            try:
                for cell in _STEPS.findall(cells):
                    if cell[0] in "\r\n":
                        # A full row has broken the line already, so a pair does not break it again.
                        if len(cell) == 1 or not self.recent_auto_linebreak:
                            if "\n" in cell:
                                row = row + 1 if row + 1 < rows else 0
                            column = first if "\r" in cell else column
                            work.append(self.__address(row, column))
                        continue
                    # RPLCD moves past a cell that it believes to be right. That shows after
                    # a script's own instructions, and when each character shifts the display.
                    known = -rows <= row < rows and -columns <= column < columns
                    skip = known and written[row][column] == cell
                    if not skip and row < _ROWS:
                        work.append(cell)
                    if known:
                        written[row][column] = cell
                    column += step
                    self.recent_auto_linebreak = bool(self.auto_linebreaks) and (
                        column >= columns if step > 0 else column < 0)
                    if self.recent_auto_linebreak:
                        row, column = row + 1 if row + 1 < rows else 0, first
                    if skip or self.recent_auto_linebreak:
                        work.append(self.__address(row, column))
            finally:
                if self.__place is not start:
                    # A signal handler has drawn meanwhile. Go back, and trust no cell.
                    work.insert(0, self.__address(*start))
                    self.__written = [[""] * columns for _ in range(rows)]
                self.__place = (row, column)
                self._textlcd.send(*work)
        self._textlcd.rest()


# RPLCD makes each property from two methods, which some programs call themselves.
for _name, _member in list(vars(CharLCD).items()):
    if isinstance(_member, (property, _Mode)):
        setattr(CharLCD, f"_get_{_name}", lambda lcd, it=_member: it.__get__(lcd))
        setattr(CharLCD, f"_set_{_name}", lambda lcd, value, it=_member: it.__set__(lcd, value))


def _fraction(value: float) -> float:
    if not 0 <= value <= 1:
        raise ValueError(f"the level must be from 0 to 1, not {value}")
    return value


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
