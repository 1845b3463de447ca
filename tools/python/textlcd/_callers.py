# SPDX-License-Identifier: GPL-2.0-only
"""Telling apart the flows of control that may each have a frame open."""
from __future__ import annotations

import sys
import threading
from types import FrameType

# In a code object's flags: the function takes *args.
_CO_VARARGS = 0x04


def _is_signal_handler(frame: FrameType) -> bool:
    """Python passes a handler the stack frame that it has interrupted, as its last argument."""
    code = frame.f_code
    names = code.co_varnames[:code.co_argcount]
    if not names and not code.co_flags & _CO_VARARGS:
        return False
    values = frame.f_locals
    arguments = [values.get(name) for name in names]
    if code.co_flags & _CO_VARARGS:
        rest = values.get(code.co_varnames[code.co_argcount + code.co_kwonlyargcount])
        arguments += rest if isinstance(rest, tuple) else ()
    return any(argument is frame.f_back for argument in arguments)


def _signal_handler() -> int | None:
    # The two innermost frames are this module's, and hold frames for another reason.
    frame = sys._getframe(2)
    while frame.f_back:
        if _is_signal_handler(frame):
            return id(frame)
        frame = frame.f_back
    return None


def _task() -> object:
    try:
        return sys.modules["asyncio"].current_task()
    except (KeyError, AttributeError, RuntimeError):
        return None


def caller() -> object:
    """A key that differs for each thread, each task of asyncio and each run of a signal handler."""
    thread = threading.get_ident()
    return thread, _task(), _signal_handler() if thread == threading.main_thread().ident else None
