# SPDX-License-Identifier: GPL-2.0-only
"""Characters and pictures, and pieces of the driver's terminal dialect."""
from __future__ import annotations

from collections.abc import Iterable
from typing import Union

from ._library import CODE_BASE, GLYPH_ROWS, call, encode

Drawing = Union[str, Iterable[Union[int, str]]]

GLYPH_COLUMNS = 5
# The dots that lcdctl takes too.
_DOTS = {**dict.fromkeys("#X*1█", "1"), **dict.fromkeys("._-0 ", "0")}


def cells(text: object) -> int:
    """How many cells the text takes on a display."""
    return int(call("cells", encode(text)))


def picture(drawing: Drawing) -> str:
    """A character with these dots, for use in any text on any display.

    The drawing has up to eight rows, each of which is like ".#.#." or is a number up to 31.
    """
    return str(call("picture", bytes(glyph_rows(drawing))).decode())


def _glyph_row(row: object) -> int:
    if isinstance(row, str) and len(row) == GLYPH_COLUMNS and set(row) <= set(_DOTS):
        return int("".join(_DOTS[dot] for dot in row), 2)
    if hasattr(row, "__index__") and row.__index__() in range(1 << GLYPH_COLUMNS):
        return int(row.__index__())
    raise ValueError(f"a row of a glyph is five '#' or '.', or a number from 0 to 31, not {row!r}")


def glyph_rows(drawing: Drawing) -> tuple[int, ...]:
    rows = list(drawing) if isinstance(drawing, Iterable) else []
    if isinstance(drawing, str):
        # In lines of exactly five dots, a blank is a dot. Otherwise it separates the rows.
        lines = drawing.splitlines()
        rows = [*(lines if {*map(len, lines)} == {GLYPH_COLUMNS} else drawing.split())]
    if not 0 < len(rows) <= GLYPH_ROWS:
        raise ValueError(f"a glyph is 1 to 8 rows of five dots, not {drawing!r}")
    return (*map(_glyph_row, rows), *[0] * (GLYPH_ROWS - len(rows)))


def code(number: int) -> str:
    """The character that stands for a code of the controller, untranslated."""
    return chr(CODE_BASE + (number & 0xFF))


def move(row: int, column: int) -> str:
    return f"\x1b[{row + 1};{column + 1}H"


def define(slot: int, rows: Iterable[int]) -> str:
    return f"\x1b[LG{slot}{bytes(rows).hex()};"


def cursor_style(bits: int) -> str:
    return ("\x1b[LC" if bits & 2 else "\x1b[Lc") + ("\x1b[LB" if bits & 1 else "\x1b[Lb")
