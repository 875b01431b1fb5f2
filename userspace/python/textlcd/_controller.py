# SPDX-License-Identifier: GPL-2.0
"""The memory of an HD44780.

Old programs rely on how that memory wraps and shifts. So it is kept here, and each update writes
what it has made visible to the display's node.
"""
from __future__ import annotations

import contextlib
import threading
from collections.abc import Iterator

from ._instructions import (
    LCD_BLINKON, LCD_CLEARDISPLAY, LCD_CURSORON, LCD_CURSORSHIFT, LCD_DISPLAYCONTROL,
    LCD_DISPLAYMOVE, LCD_DISPLAYON, LCD_ENTRYLEFT, LCD_ENTRYMODESET, LCD_ENTRYSHIFTINCREMENT,
    LCD_MOVERIGHT, LCD_RETURNHOME, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR)
from ._node import Node


class Controller:
    """What an HD44780 would hold. Change it only within update()."""

    def __init__(self, node: Node, line_length: int, third_row: int) -> None:
        self.node = node
        self.light = True
        self._lock = threading.RLock()  # Protects every member. A signal handler may take it too.

        # A display with two controllers is treated as one controller with four lines of memory.
        self._line_length = line_length
        self._third_row = third_row if 2 * node.columns <= line_length else 2 * line_length
        self._size = 160 if node.rows > 2 and 2 * node.columns > line_length else 80

        self._glyph_rows = bytearray(64)
        self._defined_glyphs: set[int] = set()
        self._entry = LCD_ENTRYLEFT
        self._control = LCD_DISPLAYON
        self._clear()
        self._forget_display()

    def _forget_display(self) -> None:
        self._must_clear = True
        self._sent_modes: list[str] = []
        self._changed_glyphs = set(self._defined_glyphs)
        self._changed = {place for place, cell in enumerate(self._memory) if cell != " "}

    def _clear(self) -> None:
        self._memory: list[str] = [" "] * self._size
        self._changed = set()
        self._must_clear = True
        self._entry |= LCD_ENTRYLEFT
        self._shift = 0
        self._go(0)

    def _go(self, place: int) -> None:
        self._place = place % self._size
        self._glyph_place: int | None = None

    def _shift_by(self, cells: int) -> None:
        self._shift = (self._shift + cells) % self._line_length
        if cells:
            self._changed.update(range(self._size))

    def _start_of(self, row: int) -> int:
        return row % 2 * self._line_length + row // 2 * self._third_row

    def move(self, row: int, column: int) -> None:
        self._go(self._start_of(row) + column)

    def instruct(self, value: int) -> None:
        """Carry out an instruction. Function set is ignored: the driver knows wiring and size."""
        instruction = 1 << (value & 0xFF).bit_length() >> 1
        flags = value & (instruction - 1)
        step = 1 if flags & LCD_MOVERIGHT else -1

        if instruction == LCD_SETDDRAMADDR:
            self._go(flags if self._line_length == 80 else flags // 0x40 * 40 + flags % 0x40)
        elif instruction == LCD_SETCGRAMADDR:
            self._glyph_place = flags
        elif instruction == LCD_CURSORSHIFT and flags & LCD_DISPLAYMOVE:
            self._shift_by(-step)
        elif instruction == LCD_CURSORSHIFT:
            self._go(self._place + step)
        elif instruction == LCD_DISPLAYCONTROL:
            self._control = flags
        elif instruction == LCD_ENTRYMODESET:
            self._entry = flags
        elif instruction == LCD_RETURNHOME:
            self._shift_by(-self._shift)
            self._go(0)
        elif instruction == LCD_CLEARDISPLAY:
            self._clear()

    def put(self, cell: str) -> None:
        step = 1 if self._entry & LCD_ENTRYLEFT else -1

        if self._glyph_place is not None:
            self._glyph_rows[self._glyph_place] = ord(cell[0]) & 0x1F
            self._defined_glyphs.add(self._glyph_place // 8)
            self._changed_glyphs.add(self._glyph_place // 8)
            self._glyph_place = (self._glyph_place + step) % len(self._glyph_rows)
            return

        self._memory[self._place] = cell
        self.touch()
        self._go(self._place + step)
        if self._entry & LCD_ENTRYSHIFTINCREMENT:
            self._shift_by(step)

    def touch(self) -> None:
        """Mark the cursor's cell to be sent, since another program may have written over it."""
        self._changed.add(self._place)

    def _places_in(self, row: int) -> list[int]:
        line, start = divmod(self._start_of(row), self._line_length)
        return [line * self._line_length + (start + self._shift + column) % self._line_length
                for column in range(self.node.columns)]

    def _send(self) -> None:
        text, cursor = "\f" if self._must_clear else "", ""
        for glyph in self._changed_glyphs:
            text += f"\033[LG{glyph}{self._glyph_rows[8 * glyph:8 * glyph + 8].hex()};"

        for row in range(self.node.rows):
            next_column = None
            for column, place in enumerate(self._places_in(row)):
                if place in self._changed:
                    if column != next_column:
                        text += f"\033[{row + 1};{column + 1}H"
                    text += self._memory[place]
                    next_column = column + 1
                if place == self._place:
                    cursor = f"\033[{row + 1};{column + 1}H"

        # Send each mode only when it changes, since setting the light restarts its timeout.
        modes = ["D" if self._control & LCD_DISPLAYON else "d",
                 "C" if self._control & LCD_CURSORON and cursor else "c",
                 "B" if self._control & LCD_BLINKON and cursor else "b",
                 "+" if self.light else "-"]
        text += cursor + "".join(f"\033[L{mode}" for mode in modes if mode not in self._sent_modes)

        self._must_clear, self._sent_modes = False, modes
        self._changed, self._changed_glyphs = set(), set()
        try:
            self.node.write(text)
        except OSError:
            self._forget_display()
            raise

    @contextlib.contextmanager
    def update(self) -> Iterator[Controller]:
        """Lock the controller, and send all the changes in one write when the block ends."""
        with self._lock:
            try:
                yield self
            finally:
                self._send()

    def resend_light(self, on: bool) -> None:
        self.light = on
        self._sent_modes = [mode for mode in self._sent_modes if mode not in "+-"]
