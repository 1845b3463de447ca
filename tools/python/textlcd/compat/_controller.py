# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780 in memory. It takes what the old libraries send, and makes frames for the driver."""
from __future__ import annotations

from .. import _library as lib, _text

CLEAR, HOME, ENTRY, DISPLAY, SHIFT, FUNCTION, CGRAM, DDRAM = (1 << bit for bit in range(8))
ENTRY_SHIFTS, ENTRY_RIGHTWARD = 0x01, 0x02
DISPLAY_BLINK, DISPLAY_CURSOR, DISPLAY_ON = 0x01, 0x02, 0x04
SHIFT_RIGHT, SHIFT_DISPLAY = 0x04, 0x08
FUNCTION_TALL, FUNCTION_TWO_LINES = 0x04, 0x08
CELLS, LINE_CELLS, SECOND_LINE = 80, 40, 0x40
# Scripts send these to bring the nibbles of a 4-bit bus into step.
RESYNCHRONISE = (0x33, 0x32)

BLANK = _text.code(ord(" "))
_ADDRESSES = {False: list(range(CELLS)),
              True: [line + i for line in (0, SECOND_LINE) for i in range(LINE_CELLS)]}
_CELL_AT = {mode: {address: cell for cell, address in enumerate(addresses)}
            for mode, addresses in _ADDRESSES.items()}


class Controller:
    """Unlike the real one, it can hold any character in a cell."""

    def __init__(self) -> None:
        self.cells = [BLANK] * CELLS
        self.glyphs: dict[int, bytearray] = {}
        self.address = self.shift = 0
        self.in_cgram = self.tall = False
        self.two_lines = True
        self.entry, self.display = ENTRY_RIGHTWARD, DISPLAY_ON
        # What the next frame must have. The rest is left alone, as another program may use it.
        self.new_cells: set[int] = set()
        self.new_glyphs: set[int] = set()
        self.all_new = True

    def instruction(self, byte: int) -> None:
        if byte >= CGRAM:
            self.in_cgram = byte < DDRAM
            self.address = byte - (CGRAM if self.in_cgram else DDRAM)
        elif byte >= FUNCTION:
            if byte not in RESYNCHRONISE:
                self.two_lines = bool(byte & FUNCTION_TWO_LINES)
                self.tall = bool(byte & FUNCTION_TALL) and not self.two_lines
                self.all_new = True
        elif byte >= SHIFT:
            step = 1 if byte & SHIFT_RIGHT else -1
            if byte & SHIFT_DISPLAY:
                self.shift, self.all_new = self.shift - step, True
            else:
                self._count(step)
        elif byte >= DISPLAY:
            self.display = byte
        elif byte >= ENTRY:
            self.entry = byte
        elif byte:
            self.all_new |= byte == CLEAR or self.shift != 0
            self.address, self.shift, self.in_cgram = 0, 0, False
            if byte == CLEAR:
                self.cells = [BLANK] * CELLS
                self.entry |= ENTRY_RIGHTWARD

    def _count(self, step: int) -> None:
        cell = _CELL_AT[self.two_lines].get(self.address)
        if self.in_cgram or cell is None:
            self.address = (self.address + step) % (CGRAM if self.in_cgram else DDRAM)
        else:
            self.address = _ADDRESSES[self.two_lines][(cell + step) % CELLS]

    def data(self, text: str) -> None:
        step = 1 if self.entry & ENTRY_RIGHTWARD else -1
        for character in text:
            if self.in_cgram:
                slot, row = divmod(self.address, lib.GLYPH_ROWS)
                self.glyphs.setdefault(slot, bytearray(lib.GLYPH_ROWS))[row] = ord(character) & 0x1F
                self.new_glyphs.add(slot)
            elif (cell := _CELL_AT[self.two_lines].get(self.address)) is not None:
                self.cells[cell] = character
                self.new_cells.add(cell)
            self._count(step)
        if self.entry & ENTRY_SHIFTS and not self.in_cgram:
            self.shift, self.all_new = self.shift + step * len(text), True

    def frame(self, places: list[tuple[str, int, int]], alone: bool) -> str:
        """The text that brings these places up to date. If not alone, it shares a 40x4."""
        parts = [_text.define(slot, self.glyphs[slot]) for slot in self.new_glyphs]
        if self.all_new:
            parts += "\f" if alone else [move + "\x1b[K" for move, _, at in places if not at]
            parts.append("\x1b[LF" if self.tall else "\x1b[Lf")
        length = LINE_CELLS if self.two_lines else CELLS
        cursor_cell = None if self.in_cgram else _CELL_AT[self.two_lines].get(self.address)
        cursor = _text.cursor_style(0)
        for move, line, offset in places:
            if offset >= length or line * length >= CELLS:
                continue
            cell = line * length + (offset + self.shift) % length
            if self.all_new or cell in self.new_cells:
                # Erase the cell first, because the character may be one that has no width.
                parts.append(f"{move}\x1b[X{self.cells[cell]}")
            if cell == cursor_cell:
                cursor = move + _text.cursor_style(self.display)
        self.new_cells, self.new_glyphs, self.all_new = set(), set(), False
        switch = "\x1b[LD" if self.display & DISPLAY_ON else "\x1b[Ld"
        # Wrapping is off meanwhile. Then the cursor and the wrap mode are put back.
        return f"\x1b[?1048h\x1b[?7l{''.join(parts)}\x1b[?1048l{cursor}{switch}"


def places_of(info: lib.Info, stride: int, half: int) -> list[tuple[str, int, int]]:
    """For each place on the glass: the move to it, its line of RAM, and its offset in that line."""
    columns = range(info.columns)
    if info.abilities & lib.IS_SPLIT:
        return [(_text.move(0, column), *divmod(column, len(columns) // 2)) for column in columns]
    # The old libraries drive one controller, which is one half of a 40x4.
    rows = info.rows // info.controllers
    return [(_text.move(half * rows + row, column), row % 2,
             row // 2 * (stride or len(columns)) + column)
            for row in range(rows) for column in columns]
