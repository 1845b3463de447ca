# SPDX-License-Identifier: GPL-2.0-only
"""The keys of Adafruit's plate: an input device if the kernel has their driver, or else GPIOs."""
from __future__ import annotations

import errno
import fcntl
import glob
import os
import struct
import threading
import time
from contextlib import suppress
from typing import BinaryIO

from .._library import READ, WRITE

# The overlay's codes for SELECT, RIGHT, DOWN, UP and LEFT, which are the expander's lines 0 to 4.
_CODES = (0x161, 106, 108, 103, 105)
_EVENTS = "/sys/bus/platform/devices/textlcd-plate-keys/input/*/event*"
# Reading a key took the original at least this long on the bus, which paces a script's loop.
_READ_S = 0.0001
# Another program holds a line for one such read, so this many tries are plenty.
_TRIES = 50

# From <linux/input.h>: EVIOCGKEY, with a bit for each key.
_KEY_BYTES = 96
_GET_KEYS = READ | _KEY_BYTES << 16 | ord("E") << 8 | 0x18
# From <linux/gpio.h>: struct gpio_v2_line_request and gpio_v2_line_values, and their ioctls.
_REQUEST, _VALUES = struct.Struct("=I252x32sQ264xI24xi"), struct.Struct("=QQ")
_GET_LINE = READ | WRITE | _REQUEST.size << 16 | 0xB407
_GET_VALUES = READ | WRITE | _VALUES.size << 16 | 0xB40E
_ACTIVE_LOW_INPUT = 0x06


def _read_line(chip: str, line: int) -> bool:
    """The line is taken only for this moment, so that other programs can read it too."""
    with open(chip, "rb", buffering=0) as file:
        request = _REQUEST.pack(line, b"textlcd", _ACTIVE_LOW_INPUT, 1, 0)
        descriptor = _REQUEST.unpack(fcntl.ioctl(file, _GET_LINE, request))[-1]
    with open(descriptor, "rb", buffering=0) as file:
        return bool(_VALUES.unpack(fcntl.ioctl(file, _GET_VALUES, _VALUES.pack(0, 1)))[0])


class Keys:
    def __init__(self, hardware: str) -> None:
        self._hardware = hardware
        self._events: BinaryIO | None = None
        self._lock = threading.RLock()

    def _read(self, chip: str, key: int) -> bool:
        """On a plate that is unplugged, no key is down."""
        for _ in range(_TRIES):
            try:
                with self._lock:
                    return _read_line(chip, key)
            except OSError as error:
                if error.errno in (errno.ENXIO, errno.EIO, errno.EREMOTEIO):
                    return False
                if error.errno != errno.EBUSY:
                    raise
                time.sleep(_READ_S)
        return _read_line(chip, key)

    def is_pressed(self, key: int) -> bool:
        time.sleep(_READ_S)
        if self._hardware.startswith("sim:"):
            return False
        for event in [] if self._events else glob.glob(_EVENTS):
            self._events = open("/dev/input/" + os.path.basename(event), "rb", buffering=0)
        if self._events:
            with suppress(OSError):
                bits = fcntl.ioctl(self._events, _GET_KEYS, bytes(_KEY_BYTES))
                return bool(int.from_bytes(bits, "little") >> _CODES[key] & 1)
            self._events = None
        for chip in glob.glob(f"{self._hardware}/supplier:i2c:*/supplier/gpiochip*"):
            return self._read("/dev/" + os.path.basename(chip), key)
        raise OSError(errno.ENODEV, "the display has no keys; is it on textlcd-adafruit-plate?")
