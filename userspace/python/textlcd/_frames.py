# SPDX-License-Identifier: GPL-2.0
"""What Display writes to a node: text that stays text, placed with escape sequences."""
from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ._cells import cells_of_text

COVER_ON, COVER_OFF = "\033[?1602h", "\033[?1602l"
_MARQUEE_ON = "\033[?1604h"

# How many halves of the spare room go before the text
ALIGNMENTS = {"left": 0, "center": 1, "right": 2}

# The control characters but for the glyphs, surrogates, and the ROM's codes
_NOT_TEXT = re.compile("[\b-\x1f\x7f-\x9f\ud800-\udfff\uf000-\uf0ff]")
# The driver keeps this many cells beyond a row's last column.
_TAIL_CELLS = 255
# Four such rows and their escapes fit in the 4096 bytes that the driver takes as one write.
_ROW_BYTES = 1000


class Row(NamedTuple):
    text: str
    scrolls: bool = True
    mark: str = ""  # It stands still, on the left of the text.


def cells(text: str) -> str:
    """One character for each cell that the text takes."""
    split = cells_of_text(_NOT_TEXT.sub("?", text))
    return "".join(unicodedata.normalize("NFC", cell)[0] if cell[1:] else cell for cell in split)


def labelled(label: str, value: str, columns: int) -> str:
    """A row with a value on the right, and as much of its label as fits on the left."""
    shown = cells(label)[:max(columns - len(value) - 1, 0)]
    return shown + value.rjust(columns - len(shown))


def move(row: int, column: int) -> str:
    return f"\033[{row + 1};{column + 1}H"


def frame(rows: Sequence[Row], columns: int, height: int) -> str:
    """Every cell is written, so the driver need not wait for more after the clear."""
    text, cursor = _MARQUEE_ON + "\f", move(0, 0)
    for index, row in enumerate([*rows, *[Row("")] * height][:height]):
        width = columns - len(row.mark)
        shown = cells(row.text)[:width + _TAIL_CELLS * row.scrolls]
        shown = shown.encode()[:_ROW_BYTES].decode(errors="ignore")

        # The part of a row that scrolls starts where the cursor was last put.
        text += move(index, 0) + (row.mark + move(index, len(row.mark)) if row.mark else "")
        text += shown.ljust(width)
        if shown:
            cursor = move(index, min(len(row.mark) + len(shown), columns - 1))
    return text + cursor


def field(text: str, row: int, column: int, width: int, align: str) -> str:
    shown = cells(text)[:width]
    before = (width - len(shown)) * ALIGNMENTS[align] // 2
    return (move(row, column) + (" " * before + shown).ljust(width) +
            move(row, column + before + len(shown)))
