# SPDX-License-Identifier: GPL-2.0-only
"""libtextlcd, through ctypes. <textlcd.h> says what each function does."""
from __future__ import annotations

import ctypes
import errno
import os
import struct
import sys
from collections.abc import Iterator
from contextlib import suppress
from ctypes import c_char_p, c_double, c_int, c_ulong, c_void_p
from typing import Any, NamedTuple, Union

Name = Union[int, str, "os.PathLike[str]", None]

# From <textlcd.h>.
NO_WAIT, PERSISTENT, READ_SIZE = 0x01, 0x02, 1024
# From <linux/textlcd.h>.
SLOTS, GLYPH_ROWS, LEVEL_MAX, CODE_BASE = 8, 8, 255, 0xF000
IS_SPLIT, HAS_SIX_SLOTS, HAS_NO_SLOTS, ROM_CYRILLIC = 0x10, 0x40, 0x80, 3

# The direction bits of an ioctl's number. A few architectures have their own.
_ODD_ONE = os.uname().machine.startswith(("alpha", "mips", "parisc", "ppc", "sparc"))
READ, WRITE = (1 << 30, 1 << 31) if _ODD_ONE else (1 << 31, 1 << 30)

# Each ioctl's direction, number and structure.
GET_INFO = (READ, 0x00, "6I40x")
GET_CURSOR, GET_DISPLAY = (READ, 0x04, "2I8x"), (READ, 0x06, "I12x")
GET_GLYPH, DEFINE_GLYPH = (READ | WRITE, 0x0E, "4I8B24x"), (WRITE, 0x0F, "4I8B24x")


class Info(NamedTuple):
    columns: int
    rows: int
    controllers: int
    bus_width: int
    abilities: int
    rom: int


class Field(ctypes.Structure):
    _fields_ = [(name, c_int) for name in ("row", "column", "width", "height", "align")]


def _other_libraries(name: str) -> Iterator[str]:
    """For an install that is staged in another root, and for a package that is in a checkout."""
    import glob
    lib_folder = glob.escape(os.path.dirname(__file__) + "/../../..")
    yield from glob.glob(f"{lib_folder}/{name}") + glob.glob(f"{lib_folder}/*-linux-*/{name}")
    from ._build import build_for_checkout
    yield str(build_for_checkout())


def _load() -> ctypes.CDLL:
    name = "libtextlcd.so.1"
    own = os.path.join(os.path.dirname(__file__), name)
    try:
        return ctypes.CDLL(own if os.path.exists(own) else name, use_errno=True)
    except OSError as missing:
        try:
            for path in _other_libraries(name):
                with suppress(OSError):
                    return ctypes.CDLL(path, use_errno=True)
        except OSError as error:
            missing = OSError(f"{missing}, and it cannot be built here, because {error}")
        raise ImportError(f"textlcd needs its C library: {missing}. Install textlcd itself, or "
                          "this package from a whole checkout with a C compiler, or from a wheel "
                          "that was built that way.") from None


_library = _load()


def _declare(names: str, result: Any, *arguments: Any) -> None:
    for name in names.split():
        function = getattr(_library, "textlcd_" + name)
        function.restype, function.argtypes = result, arguments


_declare("open", c_void_p, c_char_p, c_int)
_declare("begin", c_void_p, c_void_p)
_declare("layer", c_void_p, c_void_p, Field, c_int)
_declare("close", None, c_void_p)
_declare("error", c_char_p)
_declare("path", c_char_p, c_void_p)
_declare("picture", c_char_p, c_char_p)
_declare("cells", c_int, c_char_p)
_declare("columns rows check flush end backlight contrast color light_on", c_int, c_void_p)
_declare("set_backlight set_contrast", c_int, c_void_p, c_int)
_declare("write read read_beneath set_color", c_int, c_void_p, c_char_p)
_declare("put wrap scroll big", c_int, c_void_p, Field, c_char_p)
_declare("bar", c_int, c_void_p, Field, c_double)
_declare("ioctl", c_int, c_void_p, c_ulong, c_char_p)


def call(name: str, *arguments: Any) -> Any:
    """Call textlcd_NAME, and raise its error."""
    result = getattr(_library, "textlcd_" + name)(*arguments)
    if result is not None and result != -1:
        return result
    code, message = ctypes.get_errno(), os.fsdecode(_library.textlcd_error())
    if code == errno.ERANGE:
        raise IndexError(message)
    # A device can give EINVAL too.
    if code == errno.EINVAL and name not in ("open", "ioctl"):
        raise ValueError(message)
    path = next((word.rstrip(":;") for word in message.split() if word.startswith("/")), None)
    raise OSError(code, message.removeprefix(f"{path}: "), path)


def encode(text: object) -> bytes:
    """A NUL would end the string in C, so glyph 0 is written as its code."""
    return str(text).replace("\0", chr(CODE_BASE)).encode(errors="replace")


class Handle:
    """A struct textlcd. It is freed when it is closed and no call or frame uses it any more."""

    def __init__(self, pointer: int) -> None:
        # Threads and signal handlers may come between any two lines, but not into pop().
        self._pointer, self._closed = [pointer], False
        self._users: list[None] = []

    @classmethod
    def open(cls, name: Name, flags: int) -> Handle:
        if name is not None and not isinstance(name, (int, str, os.PathLike)) or "\0" in str(name):
            raise ValueError(f"a device is a number, a name or a path, not {name!r}")
        return cls(call("open", None if name is None else os.fsencode(str(name)), flags))

    def __reduce__(self) -> str:
        raise TypeError("an open display cannot be copied or pickled")

    def __del__(self, ending: Any = sys.is_finalizing) -> None:
        # While Python ends, another object's destructor may still draw.
        if not ending():
            self.close()

    def close(self) -> None:
        self._closed = True
        if not self._users:
            with suppress(IndexError):
                _library.textlcd_close(self._pointer.pop())

    def hold(self) -> int:
        """Keep it from being freed until release()."""
        self._users.append(None)
        if self._closed:
            self.release()
            raise ValueError("the display is closed")
        return self._pointer[0]

    def release(self) -> None:
        self._users.pop()
        if self._closed:
            self.close()

    def __call__(self, name: str, *arguments: Any) -> Any:
        pointer = self.hold()
        try:
            return call(name, pointer, *arguments)
        finally:
            self.release()

    def end(self) -> None:
        """Show a frame. That frees it."""
        call("end", self._pointer.pop())

    def read(self, function: str = "read") -> str:
        text = ctypes.create_string_buffer(READ_SIZE)
        self(function, text)
        return text.value.decode()

    def ioctl(self, request: tuple[int, int, str], *fields: int) -> tuple[int, ...]:
        direction, number, layout = request
        size = struct.calcsize(layout)
        data = ctypes.create_string_buffer(struct.pack(layout, *fields) if fields else b"", size)
        self("ioctl", direction | size << 16 | 0xD7 << 8 | number, data)
        return struct.unpack(layout, data.raw)

    def info(self) -> Info:
        return Info(*self.ioctl(GET_INFO))
