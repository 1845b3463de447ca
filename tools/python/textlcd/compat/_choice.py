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
# Owners that named no address, and so may mean whichever module their display is.
_vague: set[tuple[str, int]] = set()


def _differ_in_enable_only(one: Wiring, other: Wiring) -> bool:
    return one != other and one._replace(enable=other.enable) == other


def _choose(names: list[lib.Name], wiring: Wiring, shared: bool, exact: bool) -> Core:
    """Take the first of these displays that is free for this wiring, or the first if shared."""
    for name in names:
        handle = lib.Handle.open(name, lib.NO_WAIT | lib.PERSISTENT)
        key = _hardware.hardware(os.fsdecode(handle("path"))), 0
        if handle.info().controllers > 1 and _differ_in_enable_only(
                _owners.get(key, wiring), wiring):
            key = key[0], 1
        if wiring != Wiring() and (key not in _owners or exact and key in _vague):
            _owners[key] = wiring
            (_vague.add if shared and name is None else _vague.discard)(key)
        if shared or _owners[key] == wiring:
            return cores.setdefault(key, Core(handle, *key))
    raise OSError(errno.EBUSY, "this script has an object with other pins or another address, and "
                  "there is no display left for this one. Name each one's display with device=")


def _find(device: lib.Name, name: lib.Name, wiring: Wiring, by_address: bool) -> Core:
    shared = device is not None or wiring == Wiring()
    if name is not None:
        return _choose([name], wiring, shared, False)
    there = _hardware.at_address(wiring.bus, wiring.address) if wiring.address else []
    if there and by_address:
        return _choose([*there], wiring, False, True)
    # People edit the usual address in their copy of a library, so that may be any module's.
    return _choose([None, *there, *_hardware.displays()], wiring,
                   shared or not by_address and not there, False)


def core_for(device: lib.Name, wiring: Wiring, byte_s: float, by_address: bool = True) -> Core:
    """Objects with different wirings get different displays, unless device names one.

    by_address is false if the address is only the library's default.
    """
    name = device if device is not None else os.environ.get("TEXTLCD_DEVICE") or None
    request = (device, name, wiring, by_address)
    with _lock:
        if request not in _by_request:
            _by_request[request] = _find(device, name, wiring, by_address)
    core = _by_request[request]
    core.byte_s = min(core.byte_s, byte_s)
    return core
