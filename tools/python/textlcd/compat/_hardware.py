# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display, talking to it, and saying what to do when that fails."""
from __future__ import annotations

import errno
import fcntl
import fnmatch
import glob
import grp
import os
import struct
from typing import Union

Name = Union[int, str, "os.PathLike[str]", None]

CLASS = "/sys/class/textlcd"

# From <linux/textlcd.h>.
SLOTS, GLYPH_ROWS, LEVEL_MAX, CODE_BASE = 8, 8, 255, 0xF000
IS_SPLIT, ROM_CYRILLIC = 0x10, 3
GET_INFO, GET_CURSOR, GET_DISPLAY, GET_GLYPH, DEFINE_GLYPH = 0x00, 0x04, 0x06, 0x0E, 0x0F
GET_BACKLIGHT, SET_BACKLIGHT, GET_CONTRAST, SET_CONTRAST = 0x14, 0x15, 0x16, 0x17
INFO, PAIR, GLYPH = struct.Struct("6I40x"), struct.Struct("2I8x"), struct.Struct("4I8B24x")

# The direction bits of an ioctl's number. A few architectures have their own.
_ODD_ONE = os.uname().machine.startswith(("alpha", "mips", "parisc", "ppc", "sparc"))
READ, WRITE = (1 << 30, 1 << 31) if _ODD_ONE else (1 << 31, 1 << 30)

# More than the text of the largest screen.
_SCREEN_BYTES = 4096

_CURES = {
    errno.ENOTTY: "this is not a textlcd display",
    errno.EIO: "the module does not answer: check its power and wires. The change is kept",
    errno.ENODEV: "the display was unbound from the driver: open it again once it is back",
    errno.EOPNOTSUPP: "the display is not wired for this, or its controller cannot do it",
}


def displays() -> list[str]:
    """The names of all displays, in the order of their numbers."""
    return sorted(os.listdir(CLASS) if os.path.exists(CLASS) else [], key=lambda n: int(n[3:]))


def hardware(name: str) -> str:
    """A display's parent in sysfs. Unlike its number, this outlasts a rebind."""
    return os.path.realpath(f"{CLASS}/{name}/device")


def at_address(bus: int | None, address: int) -> str | None:
    """The display whose I2C chip has this address, on this bus if there is one there."""
    for client in (f"{bus}-{address:04x}", f"*-{address:04x}"):
        for name in displays():
            # A display on the lines of a GPIO expander has a link to that chip.
            if (fnmatch.fnmatch(os.path.basename(hardware(name)), client)
                    or glob.glob(f"{CLASS}/{name}/device/supplier:i2c:{client}")):
                return name
    return None


def _cure(code: int | None, path: str) -> str | None:
    if code == errno.ENOENT and displays():
        return "there is no such display; the driver has " + ", ".join(displays())
    if code == errno.ENOENT and os.path.exists(CLASS):
        return "the driver has no display; 'dmesg | grep textlcd' may say why"
    if code == errno.ENOENT:
        return "the driver is not loaded: install textlcd, and load the display's overlay"
    if code == errno.EACCES:
        try:
            group = grp.getgrgid(os.stat(path).st_gid)
            if group.gr_gid:
                return f"no permission: run 'sudo adduser $USER {group.gr_name}' and log in again"
        except (KeyError, OSError):
            pass
        return "no permission: install textlcd's udev rule, or use sudo"
    return _CURES.get(code or 0)


class Device:
    """An open /dev/lcdN. Each OSError from it names the cure, if one is known."""

    def __init__(self, name: Name = None, wait: bool = True) -> None:
        path = (displays() or ["lcd0"])[0] if name is None else str(name)
        self.path = path if "/" in path else f"/dev/lcd{path}" if path.isdigit() else f"/dev/{path}"
        flags = os.O_NOCTTY | (0 if wait else os.O_NONBLOCK)
        try:
            self.file = open(os.open(self.path, os.O_RDWR | flags), "r+b", buffering=0)
        except OSError as error:
            raise self._explained(error) from None
        try:
            self.columns, self.rows, self.controllers, _, self.abilities, self.rom = \
                self.ioctl(READ, GET_INFO, INFO, *[0] * 6)
            node = os.fstat(self.file.fileno()).st_rdev
            link = f"/sys/dev/char/{os.major(node)}:{os.minor(node)}"
            self.name = os.path.basename(os.path.realpath(link))
            if self.attribute("dialect").strip() == b"charlcd":
                raise OSError(errno.EINVAL, "the display is in the charlcd dialect: write "
                              f"'terminal' to {CLASS}/{self.name}/dialect", self.path)
        except OSError:
            self.file.close()
            raise

    def _explained(self, error: OSError) -> OSError:
        return OSError(error.errno, _cure(error.errno, self.path) or error.strerror, self.path)

    def attribute(self, name: str) -> bytes:
        """A file of the display's folder in sysfs, or nothing if it is not there."""
        try:
            with open(f"{CLASS}/{self.name}/{name}", "rb") as file:
                return file.read()
        except OSError:
            return b""

    def ioctl(self, way: int, number: int, layout: struct.Struct, *fields: int) -> tuple[int, ...]:
        request = way | layout.size << 16 | 0xD7 << 8 | number
        try:
            return layout.unpack(fcntl.ioctl(self.file, request, layout.pack(*fields)))
        except OSError as error:
            raise self._explained(error) from None

    def write(self, text: str) -> None:
        data = text.encode(errors="replace")
        try:
            # A signal can cut a write of several frames short.
            while data := data[os.write(self.file.fileno(), data):]:
                pass
        except OSError as error:
            raise self._explained(error) from None

    def read(self) -> str:
        try:
            return os.pread(self.file.fileno(), _SCREEN_BYTES, 0).decode()
        except OSError as error:
            raise self._explained(error) from None
