# SPDX-License-Identifier: GPL-2.0
"""A display in memory, which takes the few escape sequences that this package writes."""
from __future__ import annotations

import re
import time
from collections.abc import Callable

from ._cells import code_of_cell
from ._lock import LOCK
from ._node import Node
from ._presses import Presses

_TOKEN = re.compile(r"\033\[(?:(\d+);(\d+)H|LG(\d)(\w+);|L(.)|\?(160\d[hl]))|(.[\u0300-\u036f]*)",
                    re.DOTALL)
# How the driver moves a long row
_GAP, _REST_SECONDS, STEP_SECONDS = 3, 1, 0.3
_CURSORS = {(False, False): "off", (True, False): "underline", (False, True): "blink",
            (True, True): "both"}


class Screen:
    """The shared screen, or a cover. A long row is a list that is longer than the display."""

    def __init__(self, columns: int, rows: int) -> None:
        self._columns = columns
        self._rows = [[" "] * columns for _ in range(rows)]
        self._starts = [0] * rows  # Where the part that moves begins
        self._moving = [([" "], 0.0)] * rows  # The text that moves, and since when
        self.row = self.column = self._placed = 0
        self.underline = self.blink = False

    def clear(self) -> None:
        self._rows = [[" "] * self._columns for _ in self._rows]
        self.move(0, 0)

    def move(self, row: int, column: int) -> None:
        self.row = min(row, len(self._rows) - 1)
        self.column = self._placed = min(column, self._columns - 1)

    def put(self, cell: str) -> None:
        cells = self._rows[self.row]
        if self.column >= self._columns:
            self._starts[self.row] = self._placed
            cells.append(cell)
        else:
            if self.column >= self._starts[self.row]:
                del cells[self._columns:]
            cells[self.column] = cell
        self.column += 1

    def _moved(self, index: int) -> list[str]:
        cells, start = list(self._rows[index]), self._starts[index]
        end = len(cells)
        while end > self._columns and cells[end - 1] == " ":
            end -= 1
        text = cells[start:end] if end > self._columns else []

        # As in the driver, text that is much like the last goes on from where that was.
        last, since = self._moving[index]
        if len(text) != len(last) or 2 * sum(a == b for a, b in zip(text, last)) < len(text):
            since = time.monotonic()
        self._moving[index] = text, since
        if not text:
            return cells

        loop = text + [" "] * _GAP
        seconds = (time.monotonic() - since) % (_REST_SECONDS + STEP_SECONDS * (len(loop) - 1))
        offset = max(int((seconds - _REST_SECONDS) // STEP_SECONDS) + 1, 0)
        return cells[:start] + loop[offset:] + loop

    def has_long_row(self) -> bool:
        return any(len(cells) > self._columns for cells in self._rows)

    def visible(self, moves: bool) -> list[list[str]]:
        return [(self._moved(index) if moves else cells)[:self._columns]
                for index, cells in enumerate(self._rows)]


class Glass:
    """What belongs to the whole display. It has every setting that a display can have."""

    def __init__(self, columns: int, rows: int, make_presses: Callable[[], Presses]) -> None:
        if columns not in range(1, 81) or rows not in range(1, 5):
            raise ValueError(f"a display has 1 to 80 columns and 1 to 4 rows, not {columns}x{rows}")

        self.columns, self.rows, self.make_presses = columns, rows, make_presses
        self.screens = [Screen(columns, rows)]  # The shared screen, and then the covers
        self.glyphs: dict[int, bytes] = {}
        self.settings = dict(columns=str(columns), display="1", backlight="1", contrast="50",
                             backlight_brightness="100", backlight_color="ffffff",
                             backlight_timeout_ms="0")
        self.on_change: Callable[[], None] = lambda: None


class PreviewNode(Node):
    def __init__(self, glass: Glass) -> None:
        self.columns, self.rows = glass.columns, glass.rows
        self._glass = glass
        self._cover: Screen | None = None

    def _remove_cover(self) -> None:
        cover, self._cover = self._cover, None
        if cover in self._glass.screens:
            self._glass.screens.remove(cover)

    def _command(self, screen: Screen, letter: str) -> None:
        if letter in "+-":
            self._glass.settings["backlight"] = str(int(letter == "+"))
        elif letter in "Dd":
            self._glass.settings["display"] = str(int(letter == "D"))
        elif letter in "Cc":
            screen.underline = letter == "C"
        elif letter in "Bb":
            screen.blink = letter == "B"

    def write_if_there(self, text: str) -> None:
        with LOCK:
            for row, column, glyph, dots, letter, mode, cell in _TOKEN.findall(text):
                screen = self._cover or self._glass.screens[0]
                if mode.startswith("1602"):
                    self._remove_cover()
                if mode == "1602h":
                    self._cover = Screen(self.columns, self.rows)
                    self._glass.screens.append(self._cover)
                elif row:
                    screen.move(int(row) - 1, int(column) - 1)
                elif glyph:
                    self._glass.glyphs[int(glyph)] = bytes.fromhex(dots)
                elif letter:
                    self._command(screen, letter)
                elif cell == "\f":
                    screen.clear()
                elif cell:
                    screen.put(cell)
        if text:
            self._glass.on_change()

    def write(self, text: str, redraw: Callable[[], str]) -> None:
        Node.any_written = True
        self.write_if_there(text)

    def read(self) -> list[str]:
        """A long row stands at its beginning, so that a test does not depend on the time."""
        def character(cell: str) -> str:
            code = code_of_cell(cell)
            return cell if code is None else chr(code)

        with LOCK:
            return ["".join(map(character, row)) for row in self._glass.screens[-1].visible(False)]

    def _settings(self) -> dict[str, str]:
        shared, *covers = self._glass.screens
        return dict(self._glass.settings, covers=str(len(covers)),
                    cursor=_CURSORS[shared.underline, shared.blink])

    def has(self, setting: str) -> bool:
        return setting in self._settings()

    def get(self, setting: str) -> str:
        return self._settings()[setting]

    def set(self, setting: str, value: object) -> None:
        self._glass.settings[setting] = str(value)

    def presses(self, inputs: list[str]) -> Presses:
        return self._glass.make_presses()

    def open_again(self) -> Node:
        return PreviewNode(self._glass)

    def close(self) -> None:
        """A cover is taken down before its node is closed, so nothing is left to do."""
