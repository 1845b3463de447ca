# SPDX-License-Identifier: GPL-2.0-only
"""The class Display."""
from __future__ import annotations

import errno
import math
import operator
import os
import threading
import time
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, Literal

from . import _keeper, _library as lib, _text
from ._callers import caller
from ._library import Field, Handle, encode

Align = Literal["left", "center", "right"]

_ALIGNS = {"left": 0, "center": 1, "right": 2, "centre": 1}
# By the value of the controller's two cursor bits: our words, and then lcdctl's.
_CURSOR_STYLES = ("hidden", "blink", "underline", "both", "off", "block", "line")
_PRIORITY_MAX = 9
# A larger width or height is cut to the display all the same, and this fits in C's int.
_SIZE_MAX = 1 << 16

# Choosing a slot and defining it are one step, for all of a program's Displays.
_slot_lock = threading.RLock()
# A layer stays until it is closed, even if the program has dropped it.
_layers: dict[int, Display] = {}
# All that are open. Both are keyed by id(), because a subclass need not be hashable.
_displays: weakref.WeakValueDictionary[int, Display] = weakref.WeakValueDictionary()


def _after_fork() -> None:
    """A child has none of its parent's other threads."""
    global _slot_lock
    _slot_lock = threading.RLock()
    for layer in list(_layers.values()):
        layer._start_timer()


os.register_at_fork(after_in_child=_after_fork)


def _whole(value: Any, what: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise TypeError(f"the {what} must be a whole number, not {value!r}") from None


def _index(value: int, count: int, what: str) -> int:
    if not -count <= _whole(value, what) < count:
        raise IndexError(f"there is no {what} {value}: the display has {count}")
    return range(count)[value]


def _size(value: int | None, what: str) -> int:
    if value is not None and _whole(value, what) < 1:
        raise ValueError(f"the {what} must be 1 or more, not {value}")
    return min(value or 0, _SIZE_MAX)


def _number(value: Any, what: str, above: float = -math.inf) -> float:
    with suppress(TypeError, ValueError, OverflowError):
        if above < float(value) < math.inf:
            return float(value)
    limit = f" above {above}" if math.isfinite(above) else ""
    raise ValueError(f"{what} must be a number{limit}, not {value!r}")


def _up_to(value: int, most: int, what: str) -> int:
    if not isinstance(value, int) or not 0 <= value <= most:
        raise ValueError(f"{what} is a whole number from 0 to {most}, not {value!r}")
    return value


class Display:
    """One display, which device names as 1, "lcd1", a path or "sim:16x2".

    Without a name it is the one in $TEXTLCD_DEVICE, or else the first. Rows and columns count
    from 0, or from the far edge if negative. A change returns when the glass shows it, or at
    once if wait is false. A persistent display raises nothing while its module is away or
    unbound, and gets its text back afterwards.
    """

    def __init__(self, device: lib.Name = None, *, wait: bool = True,
                 persistent: bool = False) -> None:
        flags = (0 if wait else lib.NO_WAIT) | (lib.PERSISTENT if persistent else 0)
        self._adopt(Handle.open(device, flags), persistent, None)

    def _adopt(self, handle: Handle, persistent: bool, beneath: Display | None) -> None:
        self._handle, self._persistent = handle, persistent
        self._beneath: Display | None = beneath
        self._frames: dict[object, Handle] = {}
        self._glyphs: dict[int, tuple[int, ...]] = beneath._glyphs if beneath else {}
        self._deadline: float | None = None
        self._expired, self._process = False, os.getpid()
        self.path = os.fsdecode(handle("path"))
        self.columns: int = handle("columns")
        self.rows: int = handle("rows")
        _displays[id(self)] = self
        if persistent:
            _keeper.keep(handle)

    @property
    def _shared(self) -> Handle:
        """The handle for what belongs to the whole display, even if this is a layer."""
        gone = id(self) not in _displays and not self._expired
        if self._beneath and id(self._beneath) in _displays and not gone:
            return self._beneath._shared
        return self._handle

    def _draw(self, function: str, *arguments: object) -> None:
        """Draw in the caller's frame, if it has one. A layer whose time is up drops it."""
        _keeper.start()
        try:
            (self._frames and self._frames.get(caller()) or self._handle)(function, *arguments)
        except (ValueError, IndexError):
            if not self._expired:
                raise

    def close(self) -> None:
        """Close the device. A display goes on showing its text, and a layer goes."""
        # Another thread or a forked child may hold the file open, so empty a layer first.
        if id(self) in _layers and self._process == os.getpid():
            with suppress(OSError, ValueError):
                self._handle("write", b"\x1b[LWw0h0;")
        self._handle.close()
        _layers.pop(id(self), None)
        _displays.pop(id(self), None)

    def _start_timer(self) -> None:
        def expire() -> None:
            self._expired = id(self) in _layers
            self.close()

        if self._deadline:
            seconds = min(self._deadline - time.monotonic(), threading.TIMEOUT_MAX)
            timer = threading.Timer(seconds, expire)
            timer.daemon = True
            timer.start()

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def frame(self) -> Iterator[None]:
        """Show all that the block draws at once, or none of it if that raises.

        What another thread, task or signal handler draws meanwhile is no part of it.
        """
        key = caller()
        outer = self._frames.get(key)
        parent = outer or self._handle
        try:
            pointer = parent.hold()
        except ValueError:
            if not self._expired:
                raise
            pointer = 0
        if not pointer:
            yield
            return

        frame = None
        try:
            frame = self._frames[key] = Handle(lib.call("begin", pointer))
            try:
                yield
            finally:
                self._frames.pop(key, None)
                if outer:
                    self._frames[key] = outer
            frame.end()
        finally:
            if frame:
                frame.close()
            parent.release()

    def layer(self, row: int = 0, column: int = 0, *, width: int | None = None,
              height: int | None = None, priority: int = 0,
              seconds: float | None = None) -> Display:
        """Cover a field with a blank Display, until that is closed or its seconds are over."""
        field = self._field(row, column, width, height)
        _up_to(priority, _PRIORITY_MAX, "the priority")
        deadline = seconds is not None and time.monotonic() + _number(seconds, "seconds", above=0)
        layer = Display.__new__(Display)
        layer._adopt(Handle(self._handle("layer", field, priority)), self._persistent, self)
        layer._deadline = deadline or None
        _layers[id(layer)] = layer
        layer._start_timer()
        return layer

    def write(self, text: str) -> int:
        """Write at the cursor as on a terminal, with wrapping, scrolling and escapes."""
        self._draw("write", encode(text))
        return len(str(text))

    def flush(self) -> None:
        """Do nothing, because only frame() holds text back. print() may call this."""

    def clear(self) -> None:
        """Blank the screen, and put the cursor at the top left."""
        self.write("\f")

    def _field(self, row: int, column: int, width: int | None, height: int | None = None,
               align: str = "left") -> Field:
        if align not in list(_ALIGNS):
            raise ValueError(f"align must be one of left, center, right, not {align!r}")
        return Field(_index(row, self.rows, "row"), _index(column, self.columns, "column"),
                     _size(width, "width"), _size(height, "height"), _ALIGNS[align])

    def put(self, row: int, column: int, text: object, *, width: int | None = None,
            align: Align = "left") -> None:
        """Show text at a place, cut off at the edge. With a width, replace that field."""
        self._draw("put", self._field(row, column, width, None, align), encode(text))

    def line(self, row: int, text: object, align: Align = "left") -> None:
        """Replace a whole row with text."""
        self.put(row, 0, text, width=self.columns, align=align)

    def wrap(self, row: int, column: int, text: object, *, width: int | None = None,
             height: int | None = None) -> None:
        """Show lines that are broken between words. With a height, replace that many rows."""
        self._draw("wrap", self._field(row, column, width, height), encode(text))

    def scroll(self, row: int, column: int, text: object, *, width: int | None = None) -> None:
        """Draw a marquee as it stands now, so call this in each frame."""
        self._draw("scroll", self._field(row, column, width), encode(text))

    def bar(self, row: int, column: int, value: float, *, width: int | None = None,
            maximum: float = 100) -> None:
        """Draw a bar, which is full at the maximum."""
        part = _number(value, "a bar's value") / _number(maximum, "the maximum", above=0)
        self._draw("bar", self._field(row, column, width), part)

    def big(self, row: int, column: int, text: object, *, width: int | None = None,
            height: int | None = None, align: Align | None = None) -> None:
        """Draw a reading two rows high, or four. If it cannot be large, it is small."""
        self._draw("big", self._field(row, column, width, height, align or "left"), encode(text))

    def read(self) -> list[str]:
        """What the whole display shows, as a full-width string for each row."""
        return self._shared.read().split("\n")[:-1]

    def glyph(self, drawing: _text.Drawing, slot: int | None = None) -> str:
        """Define a character in a slot, and return it. If no slot is free, return a picture."""
        rows = _text.glyph_rows(drawing)
        with _slot_lock:
            slot = self._slot_for(rows) if slot is None else _index(slot, lib.SLOTS, "slot")
            if slot is None:
                return _text.picture(rows)
            if slot in self._glyphs and not self._beneath:
                self.write(_text.define(slot, rows))
            else:
                # The escape can be part of a frame, but only this says that a slot does not exist.
                self._shared.ioctl(lib.DEFINE_GLYPH, slot, 0, 0, 0, *rows)
            self._glyphs[slot] = rows
        return _text.code(slot)

    def _slot_for(self, rows: tuple[int, ...]) -> int | None:
        """The slot that has these rows, or else a free one, or else another's that is not shown."""
        abilities = self._shared.info().abilities
        if abilities & lib.HAS_NO_SLOTS:
            raise OSError(errno.EOPNOTSUPP, "the display has no glyph slots", self.path)
        shown = self._shared.read() + self._shared.read("read_beneath")
        taken = {slot for other in list(_displays.values()) if other.path == self.path
                 for slot in other._glyphs}
        choices = []
        for slot in range(6 if abilities & lib.HAS_SIX_SLOTS else lib.SLOTS):
            try:
                _, _, _, defined, *held = self._shared.ioctl(lib.GET_GLYPH, slot, *[0] * 11)
            except OSError as error:
                # The tall font has no odd slots.
                if error.errno == errno.EINVAL:
                    continue
                raise
            if defined and self._glyphs.get(slot, tuple(held)) == rows:
                return slot
            if slot not in taken and _text.code(slot) not in shown:
                choices.append((defined, slot))
        return min(choices)[1] if choices else None

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column at which write() goes on."""
        column, row = self._handle.ioctl(lib.GET_CURSOR)
        return row, column

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        row, column = place
        self.write(_text.move(_index(row, self.rows, "row"),
                              _index(column, self.columns, "column")))

    @property
    def cursor_style(self) -> str:
        """How the cursor is drawn: "hidden", "underline", "blink" or "both"."""
        return _CURSOR_STYLES[self._handle.ioctl(lib.GET_DISPLAY)[0] & 3]

    @cursor_style.setter
    def cursor_style(self, style: str) -> None:
        if style not in _CURSOR_STYLES:
            raise ValueError(f"the cursor can be {', '.join(_CURSOR_STYLES)}, not {style!r}")
        self.write(_text.cursor_style(_CURSOR_STYLES.index(style) & 3))

    @property
    def backlight(self) -> int:
        """From 0 to 255. True switches the light on at its last level."""
        return int(self._shared("backlight"))

    @backlight.setter
    def backlight(self, level: int) -> None:
        if level is True:
            self._shared("light_on")
        else:
            self._shared("set_backlight", _up_to(level, lib.LEVEL_MAX, "a level"))

    @property
    def contrast(self) -> int:
        """From 0 to 255; higher is darker."""
        return int(self._shared("contrast"))

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._shared("set_contrast", _up_to(level, lib.LEVEL_MAX, "a level"))

    @property
    def color(self) -> str | Sequence[int]:
        """The light's red, green and blue, each 0 to 255. It also takes "red" or "#ff8000"."""
        return tuple(self._shared("color").to_bytes(3, "big"))

    @color.setter
    def color(self, color: str | Sequence[int]) -> None:
        parts = color if isinstance(color, (tuple, list)) else [color]
        self._shared("set_color", encode(" ".join(map(str, parts))))

    colour = color
