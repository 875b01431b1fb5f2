# SPDX-License-Identifier: GPL-2.0
"""The memory of an HD44780.

Old programs rely on how that memory wraps and shifts. So it is kept here, and each update writes
what it has made visible to the display's node.
"""
from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ._frames import move
from ._instructions import (
    LCD_BLINKON, LCD_CLEARDISPLAY, LCD_CURSORON, LCD_CURSORSHIFT, LCD_DISPLAYCONTROL,
    LCD_DISPLAYMOVE, LCD_DISPLAYON, LCD_ENTRYLEFT, LCD_ENTRYMODESET, LCD_ENTRYSHIFTINCREMENT,
    LCD_MOVERIGHT, LCD_RETURNHOME, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR)
from ._lock import LOCK
from ._node import Node


_GLYPH_BYTES = 64
_SECOND_LINE = 0x40


class Layout(NamedTuple):
    """How a controller's memory is wired to the display's cells."""

    columns: int
    rows: range  # The rows that this controller drives
    line_length: int  # 40 for two lines of memory, and 80 for one
    third_row: int  # Where the third row starts in the first line
    is_split: bool = False  # The right half of the only row is the second line.

    def size(self) -> int:
        """The imitated libraries treat two controllers as one with four lines of memory."""
        return 160 if len(self.rows) > 2 and 2 * self.columns > self.line_length else 80

    def start_of(self, row: int) -> int:
        fits = 2 * self.columns <= self.line_length
        return (row % 2 * self.line_length +
                row // 2 * (self.third_row if fits else 2 * self.line_length))

    def cells(self) -> dict[int, tuple[int, int]]:
        """The row and column of each place in memory that shows while nothing is shifted."""
        width = self.columns // 2 if self.is_split else self.columns
        return {self.start_of(index + column // width) + column % width: (row, column)
                for index, row in enumerate(self.rows) for column in range(self.columns)}


class Controller:
    """What an HD44780 would hold. Change it only under the lock, as update() does.

    It leaves the display's text, modes and light as they are, until it is told to change them.
    """

    def __init__(self, node: Node, layout_for: Callable[[int, int], Layout]) -> None:
        """layout_for() is given the display's columns and rows, again if those change."""
        self.node = node
        self.light: bool | None = None
        self._layout_for = layout_for
        self._layout = layout_for(node.columns, node.rows)
        self._cells = self._layout.cells()

        self._glyph_rows = bytearray(_GLYPH_BYTES)
        self._defined_glyphs: set[int] = set()
        self._changed_glyphs: set[int] = set()
        self._entry = LCD_ENTRYLEFT
        self._control: int | None = None
        self._sent_modes: list[str] = []
        self._clear()
        self._must_clear = False

    def start_afresh(self) -> None:
        """Clear the display and turn it on, with no cursor."""
        self._clear()
        self._control = LCD_DISPLAYON

    def _clear(self) -> None:
        self._memory: list[str] = [" "] * self._layout.size()
        self._changed: set[int] = set()
        self._must_clear = True
        self._entry |= LCD_ENTRYLEFT
        self._shift = 0
        self._go(0)

    def _go(self, place: int) -> None:
        self._place = place % len(self._memory)
        self._glyph_place: int | None = None

    def _shift_by(self, cells: int) -> None:
        self._shift = (self._shift + cells) % self._layout.line_length
        if cells:
            self._changed.update(range(len(self._memory)))

    def _step(self, step: int) -> None:
        if self._glyph_place is None:
            self._go(self._place + step)
        else:
            self._glyph_place = (self._glyph_place + step) % _GLYPH_BYTES

    def _direction(self) -> int:
        return 1 if self._entry & LCD_ENTRYLEFT else -1

    def move(self, row: int, column: int) -> None:
        self._go(self._layout.start_of(row) + column)

    def _place_at(self, address: int) -> int:
        line, offset = divmod(address, _SECOND_LINE)
        return address if self._layout.line_length == 80 else line * 40 + offset

    def address(self) -> int:
        """What a read of the address counter would give."""
        if self._glyph_place is not None:
            return self._glyph_place
        line, offset = divmod(self._place, self._layout.line_length)
        return line * _SECOND_LINE + offset

    def instruct(self, value: int) -> None:
        """Carry out an instruction. Function set is ignored: the driver knows wiring and size."""
        instruction = 1 << (value & 0xFF).bit_length() >> 1
        flags = value & (instruction - 1)
        step = 1 if flags & LCD_MOVERIGHT else -1

        if instruction == LCD_SETDDRAMADDR:
            self._go(self._place_at(flags))
        elif instruction == LCD_SETCGRAMADDR:
            self._glyph_place = flags
        elif instruction == LCD_CURSORSHIFT and flags & LCD_DISPLAYMOVE:
            self._shift_by(-step)
        elif instruction == LCD_CURSORSHIFT:
            self._step(step)
        elif instruction == LCD_DISPLAYCONTROL:
            self._must_clear |= self._is_half() and self._is_off() != (not flags & LCD_DISPLAYON)
            self._control = flags
        elif instruction == LCD_ENTRYMODESET:
            self._entry = flags
        elif instruction == LCD_RETURNHOME:
            self._shift_by(-self._shift)
            self._go(0)
        elif instruction == LCD_CLEARDISPLAY:
            self._clear()

    def put(self, cell: str) -> None:
        if self._glyph_place is not None:
            self._glyph_rows[self._glyph_place] = ord(cell[0]) & 0x1F
            self._defined_glyphs.add(self._glyph_place // 8)
            self._changed_glyphs.add(self._glyph_place // 8)
        else:
            self._memory[self._place] = cell
            self.touch()
            if self._entry & LCD_ENTRYSHIFTINCREMENT:
                self._shift_by(self._direction())
        self._step(self._direction())

    def fetch(self) -> int:
        """Read the code or the glyph's row at the address counter, and move on."""
        value = (ord(self._memory[self._place][0]) & 0xFF if self._glyph_place is None else
                 self._glyph_rows[self._glyph_place])
        self._step(self._direction())
        return value

    def touch(self) -> None:
        """Mark the cursor's cell to be sent, since another program may have written over it."""
        self._changed.add(self._place)

    def _cell_of(self, place: int) -> tuple[int, int] | None:
        """The row and column where a place in memory shows, or None if it is out of sight."""
        offset = place % self._layout.line_length
        return self._cells.get(place - offset + (offset - self._shift) % self._layout.line_length)

    def _cursor(self) -> tuple[int, int] | None:
        # The cursor follows the address counter even while that points into the glyphs.
        if self._glyph_place is None:
            return self._cell_of(self._place)
        is_valid = self._glyph_place < self._layout.line_length
        return self._cell_of(self._glyph_place) if is_valid else None

    def _is_half(self) -> bool:
        """Whether some of the display's rows belong to a second controller."""
        return len(self._layout.rows) < self.node.rows

    def _is_off(self) -> bool:
        return self._control is not None and not self._control & LCD_DISPLAYON

    def _text_at(self, places: set[int]) -> str:
        # The driver can switch only the whole display off.
        memory = " " * len(self._memory) if self._is_half() and self._is_off() else self._memory
        shown = ((self._cell_of(place), memory[place]) for place in places)

        text, next_cell = "", None
        for (row, column), character in sorted((cell, it) for cell, it in shown if cell):
            if (row, column) != next_cell:
                text += move(row, column)
            text += character
            next_cell = row, column + 1
        return text

    def _modes(self, has_cursor: bool) -> list[str]:
        modes = [] if self.light is None else ["+" if self.light else "-"]
        if self._control is None:
            return modes
        return ["d" if self._is_off() and not self._is_half() else "D",
                "C" if self._control & LCD_CURSORON and has_cursor else "c",
                "B" if self._control & LCD_BLINKON and has_cursor else "b", *modes]

    def take_changes(self) -> str:
        """What to write for all that has changed since the last call."""
        # A signal handler may make more changes at any line, so take these out of its way first.
        places, self._changed = self._changed, set()
        glyphs, self._changed_glyphs = self._changed_glyphs, set()
        must_clear, self._must_clear = self._must_clear, False

        text = "\f" if must_clear and not self._is_half() else ""
        if must_clear and self._is_half():
            places = set(range(len(self._memory)))
        for glyph in glyphs:
            text += f"\033[LG{glyph}{self._glyph_rows[8 * glyph:8 * glyph + 8].hex()};"
        text += self._text_at(places)

        cursor = self._cursor()
        if cursor and self._control is not None:
            text += move(*cursor)

        # Send each mode only when it changes, since setting the light restarts its timeout.
        modes = self._modes(cursor is not None and not (self._is_half() and self._is_off()))
        sent, self._sent_modes = self._sent_modes, modes
        return text + "".join(f"\033[L{mode}" for mode in modes if mode not in sent)

    def redraw(self) -> str:
        """What to write to a display that has none of our text, and may have another size."""
        self._layout = self._layout_for(self.node.columns, self.node.rows)
        self._cells = self._layout.cells()
        self._memory = (self._memory + [" "] * 80)[:self._layout.size()]
        self._place %= len(self._memory)

        self._must_clear, self._sent_modes = True, []
        self._changed_glyphs = set(self._defined_glyphs)
        self._changed = {place for place, cell in enumerate(self._memory) if cell != " "}
        return self.take_changes()

    @contextlib.contextmanager
    def update(self) -> Iterator[Controller]:
        """Take the lock, and send the changes when the block ends."""
        with LOCK:
            try:
                yield self
            finally:
                self.node.write(self.take_changes(), self.redraw)

    def resend_light(self, on: bool) -> None:
        self.light = on
        self._sent_modes = [mode for mode in self._sent_modes if mode not in "+-"]
