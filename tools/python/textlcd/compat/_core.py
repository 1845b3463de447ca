# SPDX-License-Identifier: GPL-2.0-only
"""What the stand-ins share: it turns a script's calls into frames, and outlives an outage.

A call only puts its work in a queue, which is safe in any thread and in a signal
handler. One thread for each display runs the work on a Controller, and writes the frames.
"""
from __future__ import annotations

import atexit
import os
import queue
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Union

from .. import _library as lib
from .._keeper import CHECK_S
from . import _codes, _hardware
from ._controller import CLEAR, Controller, places_of

# An instruction, text, or a function that the display's thread is to call.
Work = Union[int, str, Callable[[], None]]

# A frame waits this long for more calls. After a Clear it waits longer, so that the
# blank screen does not show. A backpack then needs up to 40 ms of the promised 100.
GATHER_S, GATHER_AFTER_CLEAR_S = 0.02, 0.05
# A bus that hangs holds up the end of a script for no longer than this.
FINISH_S = 5

# Many loops have no sleep, because the old libraries are slow. So each call is charged
# this many times the CPU time used since the last, and a script that runs ahead sleeps.
CPU_FACTOR = 16
# The charge for a byte is at least half its time on a backpack, but never more than the script's
# own library takes. What a short call cannot be charged is left for the next.
BYTE_MIN_S = 0.0002
# A script may run ahead by a full screen, so that it does not sleep in mid-frame.
AHEAD_S = 0.25


class Core:
    """One controller of a display, for all the objects that a script makes for it."""

    def __init__(self, handle: lib.Handle, hardware: str, half: int) -> None:
        self.hardware, self.rom = hardware, handle.info().rom
        # What a byte takes in the fastest of the script's libraries.
        self.byte_s = AHEAD_S
        # The light as the script has set it, and whether each write sets it again.
        self.lit: bool | None = None
        self.holds_light = False
        self._handle = handle
        self._places = places_of(handle.info(), _hardware.stride(hardware), half)
        self._controller = Controller()
        self._levels: dict[str, int | bytes] = {}
        self._switch = ""
        self._due: float | None = None
        self._cleared = self._written = False
        self._queues: dict[int, queue.SimpleQueue[Sequence[Work]]] = {}
        self._paid_until, self._owed, self._cpu = 0.0, 0.0, time.process_time()

    def cells(self, text: str, codes: dict[int, str]) -> str:
        return _codes.cells(text, codes, self.rom)

    def send(self, *work: Work) -> None:
        """Queue the work of one call, which no other call can then come between."""
        cpu, size = time.process_time(), sum(len(w) if isinstance(w, str) else 1 for w in work)
        owed = min(self._owed + (cpu - self._cpu) * CPU_FACTOR, AHEAD_S)
        charge = min(max(owed, size * BYTE_MIN_S), size * self.byte_s)
        self._owed = max(owed - charge, 0)
        self._paid_until, self._cpu = max(self._paid_until, time.monotonic()) + charge, cpu
        if os.getpid() not in self._queues and not _ending:
            self._start()
        if not _ending:
            self._queues[os.getpid()].put(work)
        elif threading.current_thread() is threading.main_thread():
            self._run([*work, self._sync])

    def rest(self, ahead: float = AHEAD_S) -> None:
        """Sleep, if the script has run further ahead than this."""
        delay = self._paid_until - ahead - time.monotonic()
        if delay > 0:
            time.sleep(delay)

    def light(self, on: bool) -> None:
        """Switch the light. It comes on at the level that it last had."""
        self.lit = on
        self.send(lambda: setattr(self, "_switch", "\x1b[L+" if on else "\x1b[L-"))

    def level(self, function: str, value: int | bytes) -> None:
        """Call this function of the library with the next frame."""
        self.send(lambda: self._levels.update({function: value}))

    def finish(self) -> None:
        """Wait until the glass shows all calls so far, or until that has failed."""
        done = threading.Lock()
        done.acquire()
        self.send(self._sync, done.release)
        done.acquire(timeout=FINISH_S)

    def _start(self) -> None:
        """Start this process's thread, unless another caller has just done so."""
        calls: queue.SimpleQueue[Sequence[Work]] = queue.SimpleQueue()
        if self._queues.setdefault(os.getpid(), calls) is not calls:
            return
        try:
            threading.Thread(target=self._serve, args=[calls], name="textlcd", daemon=True).start()
        except RuntimeError:
            # From Python 3.12, a function of atexit cannot start a thread.
            del self._queues[os.getpid()]
            _end()
        # A child of multiprocessing does not run the functions of atexit.
        if util := sys.modules.get("multiprocessing.util"):
            util.Finalize(None, _finish_all, exitpriority=0)

    # The rest runs in the display's thread, or in the caller's once the script is ending.

    def _serve(self, calls: queue.SimpleQueue[Sequence[Work]]) -> None:
        while True:
            wait = CHECK_S if self._due is None else self._due - time.monotonic()
            try:
                self._run(calls.get(timeout=max(wait, 0)))
                if self._due is None or time.monotonic() < self._due:
                    continue
            except queue.Empty:
                pass
            if not _ending:
                self._show()

    def _run(self, work: Sequence[Work]) -> None:
        for item in work:
            if item == CLEAR and self._controller.new_cells:
                # This ends one round of the usual loop, and begins the next.
                self._show()
            if item == CLEAR and not self._cleared:
                self._due, self._cleared = time.monotonic() + GATHER_AFTER_CLEAR_S, True
            elif self._due is None:
                self._due = time.monotonic() + GATHER_S
            self._written |= not callable(item)
            if isinstance(item, str):
                self._controller.data(item)
            elif callable(item):
                item()
            else:
                self._controller.instruction(int(item) & 0xFF)

    def _show(self) -> None:
        """Write the frame. Without one, let the library look for a display that has gone."""
        changed, self._due, self._cleared = self._due is not None, None, False
        switch, written, self._switch, self._written = self._switch, self._written, "", False
        while self._levels:
            with suppress(OSError):
                self._handle(*self._levels.popitem())
        with suppress(OSError):
            # A light that has only timed out keeps its level, and so stays off.
            if written and self.holds_light and self.lit and not self._handle("backlight"):
                switch = "\x1b[L+"
        with suppress(OSError):
            if changed:
                frame = self._controller.frame(self._places, (self.hardware, 1) not in cores)
                self._handle("write", lib.encode(frame + switch))
            else:
                self._handle("check")

    def _sync(self) -> None:
        self._show()
        with suppress(OSError):
            self._handle("flush")


_ending = False
# By the display's hardware, and which half of it.
cores: dict[tuple[str, int], Core] = {}


def _finish_all() -> None:
    for core in list(cores.values()):
        if os.getpid() in core._queues:
            core.finish()


@atexit.register
def _end() -> None:
    """Threads stop soon after this, but a destructor or another exit function may still draw."""
    global _ending
    _finish_all()
    _ending = True


# A child goes on from the controller as it is, and does not get what is still in the queue.
os.register_at_fork(before=_finish_all)
# A script that replaces itself does not run the functions of atexit.
sys.addaudithook(lambda event, _: _finish_all() if event == "os.exec" else None)
