# SPDX-License-Identifier: GPL-2.0-only
"""Pieces of the driver's terminal dialect."""
import re
import unicodedata
from collections.abc import Iterable

from ._device import CODE_BASE

# The values of the controller's two cursor bits, by name.
CURSOR_STYLES = ("hidden", "blink", "underline", "both")

# The driver gives a voiced kana two cells, and a ligature one for each letter.
_SEVERAL_CELLS = re.compile("[\u01c4-\u01cc\u3041-\u309a\u309d-\u30ff\ufb00-\ufb04]")
_SPACING_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}


def code(number: int) -> str:
    """The character that stands for a code of the controller, untranslated."""
    return chr(CODE_BASE + (number & 0xFF))


def spelled(text: str) -> str:
    """Join accents to their letters, and split up the characters that take several cells."""
    text = _SEVERAL_CELLS.sub(lambda found: unicodedata.normalize("NFKD", found[0]), text)
    return unicodedata.normalize("NFC", text.translate(_SPACING_MARKS))


def move(row: int, column: int) -> str:
    return f"\x1b[{row + 1};{column + 1}H"


def clipped(text: str) -> str:
    """Write text with wrapping off, and leave the cursor and the wrap mode as they were."""
    return f"\x1b[?1048h\x1b[?7l{text}\x1b[?1048l"


def define(slot: int, rows: Iterable[int]) -> str:
    return f"\x1b[LG{slot}{bytes(rows).hex()};"


def cursor_style(bits: int) -> str:
    return ("\x1b[LC" if bits & 2 else "\x1b[Lc") + ("\x1b[LB" if bits & 1 else "\x1b[Lb")
