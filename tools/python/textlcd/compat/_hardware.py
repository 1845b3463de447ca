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


def at_address(bus: int | None, address: int) -> list[str]:
    """The displays whose I2C chip has this address: the one on this bus, or else all."""
    def is_at(name: str, client: str) -> bool:
        parent = os.path.realpath(f"{CLASS}/{name}/device")
        # A display on the lines of a GPIO expander has a link to that chip.
        return bool(fnmatch.fnmatch(os.path.basename(parent), client)
                    or glob.glob(f"{parent}/supplier:i2c:{client}"))

    return ([name for name in displays() if is_at(name, f"{bus}-{address:04x}")]
            or [name for name in displays() if is_at(name, f"*-{address:04x}")])


def _property(parent: str, name: str) -> bytes:
    try:
        with open(f"{parent}/of_node/{name}", "rb") as file:
            return file.read()
    except OSError:
        return b""


def light_is_active_low(parent: str) -> bool | None:
    """What the device tree says of the light's GPIO line, or None if there is none."""
    line = _property(parent, "backlight-gpios")
    return bool(line[-1] & 1) if line else None


def stride(parent: str) -> int:
    """Where the device tree says that rows 2 and 3 start in their lines, or 0."""
    return int.from_bytes(_property(parent, "internal-buffer-width"), "big")
