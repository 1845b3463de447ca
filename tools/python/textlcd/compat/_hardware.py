# SPDX-License-Identifier: GPL-2.0-only
"""What sysfs says of a display's wiring, by which a script names it."""
from __future__ import annotations

import fnmatch
import glob
import os

CLASS = "/sys/class/textlcd"


def displays() -> list[str]:
    """The names of all displays, in the order of their numbers."""
    return sorted(os.listdir(CLASS) if os.path.exists(CLASS) else [], key=lambda n: int(n[3:]))


def hardware(path: str) -> str:
    """The parent in sysfs of the display at this path. A simulated display has only its name."""
    try:
        node = os.stat(path).st_rdev
    except OSError:
        return path
    return os.path.realpath(f"/sys/dev/char/{os.major(node)}:{os.minor(node)}/device")


def at_address(bus: int | None, address: int) -> str | None:
    """The display whose I2C chip has this address, on this bus if there is one there."""
    for client in (f"{bus}-{address:04x}", f"*-{address:04x}"):
        for name in displays():
            parent = os.path.realpath(f"{CLASS}/{name}/device")
            # A display on the lines of a GPIO expander has a link to that chip.
            if (fnmatch.fnmatch(os.path.basename(parent), client)
                    or glob.glob(f"{parent}/supplier:i2c:{client}")):
                return name
    return None


def stride(parent: str) -> int:
    """Where the device tree says that rows 2 and 3 start in their lines, or 0."""
    try:
        with open(f"{parent}/of_node/internal-buffer-width", "rb") as file:
            return int.from_bytes(file.read(), "big")
    except OSError:
        return 0
