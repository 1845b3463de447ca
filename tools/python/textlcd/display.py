# SPDX-License-Identifier: GPL-2.0-only
"""The class Display."""
from __future__ import annotations

import errno
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from . import _device as dev, _text

GLYPH_COLUMNS = 5
# Codes 0 to 7 are glyphs. Any other control character would act, and not show.
_CONTROLS_AS_BLANKS = dict.fromkeys(range(dev.SLOTS, ord(" ")), " ")


def _index(value: int, count: int, what: str) -> int:
    if not -count <= value < count:
        raise IndexError(f"there is no {what} {value}: the display has {count}")
    return range(count)[value]


def _glyph_rows(drawing: str) -> tuple[int, ...]:
    lines = drawing.split()
    if not 0 < len(lines) <= dev.GLYPH_ROWS or any(
            len(line) != GLYPH_COLUMNS or line.strip("#.") for line in lines):
        raise ValueError("a glyph is 1 to 8 rows, each of five '#' or '.'")
    rows = [int(line.replace("#", "1").replace(".", "0"), 2) for line in lines]
    return (*rows, *[0] * (dev.GLYPH_ROWS - len(rows)))


class Display:
    """One display: the first, or the one that device names as 1, "lcd1" or a path.

    Rows and columns count from 0, or from the far edge if negative. A change
    returns when the glass shows it, or at once if wait is false.
    """

    def __init__(self, device: dev.Name = None, *, wait: bool = True) -> None:
        self._device = dev.Device(device, wait)
        self._frames: dict[int, list[str]] = {}
        self._glyphs: dict[int, tuple[int, ...]] = {}
        self.path, self.columns, self.rows = (
            self._device.path, self._device.columns, self._device.rows)

    def close(self) -> None:
        """Close the device. The display goes on showing its text."""
        self._device.file.close()

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def frame(self) -> Iterator[None]:
        """Show all that this thread draws in the block at once, or none of it if that raises."""
        thread = threading.get_ident()
        outer, self._frames[thread] = self._frames.get(thread), []
        try:
            yield
        finally:
            parts = self._frames.pop(thread)
            if outer is not None:
                self._frames[thread] = outer
        self.write("".join(parts))

    def write(self, text: str) -> int:
        """Write at the cursor as on a terminal, with wrapping, scrolling and escapes."""
        frame = self._frames.get(threading.get_ident())
        if frame is None:
            self._device.write(text)
        else:
            frame.append(text)
        return len(text)

    def flush(self) -> None:
        """Do nothing, because only frame() holds text back. print() may call this."""

    def clear(self) -> None:
        """Blank the screen, and put the cursor at the top left."""
        self.write("\f")

    def _move(self, row: int, column: int) -> str:
        return _text.move(_index(row, self.rows, "row"), _index(column, self.columns, "column"))

    def put(self, row: int, column: int, text: str) -> None:
        """Show text at a place, cut off at the edge. The cursor stays where it is."""
        self.write(_text.clipped(self._move(row, column) + text.translate(_CONTROLS_AS_BLANKS)))

    def line(self, row: int, text: str, align: Literal["left", "center", "right"] = "left") -> None:
        """Replace a whole row with text."""
        halves = {"left": 0, "center": 1, "right": 2}
        if align not in halves:
            raise ValueError(f"align must be one of {', '.join(halves)}")
        cells = sum(unicodedata.category(c) not in ("Mn", "Cf") for c in _text.spelled(text))
        indent = max(self.columns - cells, 0) * halves[align] // 2
        self.put(row, 0, " " * indent + text + " " * self.columns)

    def read(self) -> list[str]:
        """What the screen shows, as a full-width string for each row."""
        return self._device.read().split("\n")[:-1]

    def glyph(self, drawing: str, slot: int | None = None) -> str:
        """Define a character from rows such as ".#.#.", and return it for use in text."""
        rows = _glyph_rows(drawing)
        slot = self._slot_for(rows) if slot is None else _index(slot, dev.SLOTS, "slot")
        if slot in self._glyphs:
            self.write(_text.define(slot, rows))
        else:
            # The escape can be part of a frame, but only this says that a slot does not exist.
            self._device.ioctl(dev.WRITE, dev.DEFINE_GLYPH, dev.GLYPH, slot, 0, 0, 0, *rows)
        self._glyphs[slot] = rows
        return _text.code(slot)

    def _slot_for(self, rows: tuple[int, ...]) -> int:
        """The slot that has these rows, or else a free one, or else another's that is not shown."""
        shown = self._device.read()
        choices = []
        for slot in range(dev.SLOTS):
            try:
                _, _, _, defined, *held = self._device.ioctl(
                    dev.READ | dev.WRITE, dev.GET_GLYPH, dev.GLYPH, slot, *[0] * 11)
            except OSError as error:
                # The tall font has no odd slots, and some controllers have fewer than eight.
                if error.errno in (errno.EINVAL, errno.EOPNOTSUPP):
                    continue
                raise
            if defined and self._glyphs.get(slot, tuple(held)) == rows:
                return slot
            if slot not in self._glyphs and _text.code(slot) not in shown:
                choices.append((defined, slot))
        if not choices:
            raise OSError(errno.ENOSPC, "no glyph slot is free: reuse one with slot=N", self.path)
        return min(choices)[1]

    def _get(self, request: int) -> tuple[int, ...]:
        return self._device.ioctl(dev.READ, request, dev.PAIR, 0, 0)

    def _set_level(self, request: int, level: int) -> None:
        if not isinstance(level, int) or not 0 <= level <= dev.LEVEL_MAX:
            raise ValueError(f"a level is a whole number from 0 to {dev.LEVEL_MAX}, not {level!r}")
        self._device.ioctl(dev.WRITE, request, dev.PAIR, level, 0)

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column at which write() goes on."""
        column, row = self._get(dev.GET_CURSOR)
        return row, column

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        self.write(self._move(*place))

    @property
    def cursor_style(self) -> str:
        """How the cursor is drawn: "hidden", "underline", "blink" or "both"."""
        return _text.CURSOR_STYLES[self._get(dev.GET_DISPLAY)[0] & 3]

    @cursor_style.setter
    def cursor_style(self, style: str) -> None:
        if style not in _text.CURSOR_STYLES:
            raise ValueError(f"cursor_style must be one of {', '.join(_text.CURSOR_STYLES)}")
        self.write(_text.cursor_style(_text.CURSOR_STYLES.index(style)))

    @property
    def backlight(self) -> int:
        """From 0 to 255. True switches the light on at its last level."""
        return self._get(dev.GET_BACKLIGHT)[0]

    @backlight.setter
    def backlight(self, level: int) -> None:
        if level is not True:
            self._set_level(dev.SET_BACKLIGHT, level)
        elif not self.backlight:
            self._device.write("\x1b[L+")

    @property
    def contrast(self) -> int:
        """From 0 to 255; higher is darker."""
        return self._get(dev.GET_CONTRAST)[0]

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._set_level(dev.SET_CONTRAST, level)
