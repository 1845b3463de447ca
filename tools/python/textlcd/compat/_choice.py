# SPDX-License-Identifier: GPL-2.0-only
"""Which display an object of a script gets."""
from __future__ import annotations

import errno
import os
import threading
from typing import NamedTuple

from .. import _library as lib
from . import _hardware
from ._core import Core, cores


class Wiring(NamedTuple):
    """How a script names its module: by its I2C bus and address, or by its pins."""
    bus: int | None = None
    address: int | None = None
    pins: tuple[object, ...] = ()
    enable: object = None


_lock = threading.RLock()
# The same request gives the same core, even while its display is unbound.
_by_request: dict[object, Core] = {}
_owners: dict[tuple[str, int], Wiring] = {}


def _candidates(name: lib.Name, wiring: Wiring, by_address: bool) -> list[lib.Name]:
    """The displays that may be meant, with the likeliest first."""
    if name is not None:
        return [name]
    found = by_address and wiring.address and _hardware.at_address(wiring.bus, wiring.address)
    return [*found] if found else [None, *_hardware.displays()]


def _choose(names: list[lib.Name], wiring: Wiring | None, shared: bool) -> Core:
    for name in names:
        handle = lib.Handle.open(name, lib.NO_WAIT | lib.PERSISTENT)
        hardware = _hardware.hardware(os.fsdecode(handle("path")))
        for half in range(handle.info().controllers):
            owner = _owners.setdefault((hardware, half), wiring) if wiring else None
            if shared or owner == wiring:
                return cores.setdefault((hardware, half), Core(handle, hardware, half))
            # The halves of a 40x4 differ only in their E pin.
            if not owner or not wiring or owner._replace(enable=wiring.enable) != wiring:
                break
    raise OSError(errno.EBUSY, "this script has an object with other pins or another address, and "
                  "there is no display left for this one. Name each one's display with device=")


def core_for(device: lib.Name, wiring: Wiring, byte_s: float, by_address: bool = True) -> Core:
    """Objects with different wirings get different displays, unless device names one."""
    name = device if device is not None else os.environ.get("TEXTLCD_DEVICE") or None
    request = (name, wiring, by_address)
    with _lock:
        if request not in _by_request:
            _by_request[request] = _choose(_candidates(name, wiring, by_address),
                                           wiring if wiring != Wiring() else None,
                                           shared=device is not None)
    core = _by_request[request]
    core.byte_s = min(core.byte_s, byte_s)
    return core
