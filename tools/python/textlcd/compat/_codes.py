# SPDX-License-Identifier: GPL-2.0-only
"""Which characters of a script's text are codes of the controller, and which are text."""
from __future__ import annotations

import re
import unicodedata

from .. import _library as lib, _text, compat

ALL_CODES = {number: _text.code(number) for number in range(0x100)}
_UPPER_CODES = {number: _text.code(number) for number in range(0x80, 0x100)}

# Scripts write a code of the ROM as the Latin-1 character of that number, but such a
# character can also be meant as itself. Its neighbours decide.
_LETTER = r"[A-Za-z\u0100-\u024f]"
_KANA = r"[\xa1-\xaf\xb1-\xde]"
_IN_WORDS = r"¡¿«»À-ÖØ-Þàãå-íð-óöø-þ"
_TEXT_PATTERNS = (
    r"[°£±²³µ]",
    # These signs are katakana when they are sent singly, or beside any such code.
    r"(?<![°ß])[×¼½¾©®§·](?![°ß])(?:(?<=..)|(?=.))",
    # Letters within a word, and words of one letter within a sentence.
    rf"(?<={_LETTER})[{_IN_WORDS}ä]+|[{_IN_WORDS}ô]+(?={_LETTER})",
    rf"(?<!\S)[àèéÀÈÉ](?= \w)|(?<={_LETTER} )[àèéÀÈÉ](?= *$|[.,!?])",
    # ROM A00 has ° and µ at ß and ä, which are codes where they can be part of a unit.
    r"(?<=[aeiouäöü])ß(?![A-Z])|(?<!\d)ä(?!sec|mol)(?=[a-zß]{2}|[nr])",
    # It has ä ß ñ ö ü at á â î ï õ, which are letters only in spellings that those rarely have.
    rf"á(?=[b-df-gj-np-tvx]{{1,2}}[ao]|[bcdgpx]i|[a-z]+ez\b)|(?<={_LETTER})á(?=[ns]?\b)",
    r"(?<![aeiouáïõ])â(?=[a-z])|î(?=[lmnt])|(?<=[aou])ï|(?<=[a-zç])õ(?=e)",
)
# Nothing is text within a run of katakana. 0xB0 lengthens a vowel, and 0xDF makes an H a P.
_RUN = rf"{_KANA}(?:{_KANA}|\xb0|(?<=[\xca-\xce])\xdf)+"
_RUN_OR_TEXT = re.compile(rf"({_RUN})|(?<!{_KANA})({'|'.join(_TEXT_PATTERNS)})")

# The driver gives a voiced kana two cells, and a ligature one for each letter.
_SEVERAL_CELLS = re.compile("[\u01c4-\u01cc\u3041-\u309a\u309d-\u30ff\ufb00-\ufb04]")
_SPACING_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}


def _spelled(text: str) -> str:
    """Join accents to their letters, and split up the characters that take several cells."""
    text = _SEVERAL_CELLS.sub(lambda found: unicodedata.normalize("NFKD", found[0]), text)
    return unicodedata.normalize("NFC", text.translate(_SPACING_MARKS))


def cells(text: str, codes: dict[int, str], rom: int) -> str:
    """One character for each cell. codes has those that the library sends as a code."""
    if text.isascii():
        return text.translate(codes)
    # RPLCD's map for ROM A02 lacks a few characters, and its other maps send no codes up here.
    every_code = _UPPER_CODES | codes if 0xFF in codes else codes
    if compat.raw_codes:
        return _spelled(text.translate(every_code))
    # A script for a Cyrillic ROM spells its words with codes and Latin letters mixed.
    if rom == lib.ROM_CYRILLIC:
        return _spelled(text).translate(codes)
    parts = [part or "" for part in _RUN_OR_TEXT.split(_spelled(text))]
    parts[0::3] = [part.translate(codes) for part in parts[0::3]]
    parts[1::3] = [run.translate(every_code) for run in parts[1::3]]
    return "".join(parts)
