# SPDX-License-Identifier: GPL-2.0-only
"""A thread that lets the library find persistent displays again while the program is idle."""
from __future__ import annotations

import os
import threading
import time
import weakref
from contextlib import suppress

from ._library import Handle

# How often to look whether a display has been bound again.
CHECK_S = 0.5

_handles: list[weakref.ref[Handle]] = []
_threads: dict[int, threading.Thread] = {}


def _check(handle: Handle | None) -> None:
    if handle:
        with suppress(OSError, ValueError):
            handle("check")


def _run() -> None:
    while True:
        time.sleep(CHECK_S)
        for reference in list(_handles):
            _check(reference())


def start() -> None:
    """Start this process's thread if it is needed. It does not outlive a fork."""
    if _handles and os.getpid() not in _threads:
        thread = threading.Thread(target=_run, name="textlcd", daemon=True)
        # From Python 3.12, a function of atexit cannot start a thread.
        with suppress(RuntimeError):
            if _threads.setdefault(os.getpid(), thread) is thread:
                thread.start()


def keep(handle: Handle) -> None:
    _handles.append(weakref.ref(handle, _handles.remove))
    start()
