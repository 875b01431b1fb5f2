# SPDX-License-Identifier: GPL-2.0
"""The cells that text and the display's own codes take."""
from __future__ import annotations

import unicodedata

_FIRST_CODE = 0xF000  # The driver shows U+F000 + n as the display's own code n.


def cell_of_code(number: int) -> str:
    """The cell that shows one of the display's codes. Most of ASCII is the same in every ROM."""
    character = chr(number & 0xFF)
    if " " <= character <= "z" and character != "\\":
        return character
    return chr(_FIRST_CODE + ord(character))


def code_of_cell(cell: str) -> int | None:
    """The display's own code that a cell stands for, or None if the cell is Unicode text."""
    code = ord(cell[0]) - _FIRST_CODE
    return code if code in range(256) else None


def split_voiced(character: str) -> list[str]:
    """A kana's voicing mark has a cell of its own."""
    parts = unicodedata.normalize("NFD", character)
    return list(parts if parts[-1] in "\u3099\u309a" else character)


def cells_of_text(text: str) -> list[str]:
    """Split text into cells as the driver will.

    Control characters become spaces, except for CR, LF and the user glyphs 0 to 7.
    """
    cells: list[str] = []
    for character in text:
        parts = split_voiced(character)
        if character in "\r\n":
            cells.append(character)
        elif character < "\b":
            cells.append(cell_of_code(ord(character)))
        elif parts[-1] in "\u3099\u309a":
            cells += parts
        elif "\u0300" <= character <= "\u036f":
            if cells and cells[-1].isprintable() and len(cells[-1]) < 4:
                cells[-1] += character
        elif unicodedata.category(character) not in ("Mn", "Me", "Cf") and not (
                "\U0001f3fb" <= character <= "\U0001f3ff"):  # Skin tones
            cells.append(character if character.isprintable() else " ")
    return cells
