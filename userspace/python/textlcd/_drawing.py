# SPDX-License-Identifier: GPL-2.0
"""Bars and big digits. They are only characters, whose shapes the driver draws."""
from __future__ import annotations

import math

# The index is the number of lit columns of dots.
_BLOCKS = " ▏▍▋▊█"
_DOTS = len(_BLOCKS) - 1

# This is lcdctl's font. Each row has these characters in this order, with | after each.
_CHARACTERS = "0123456789:.- °CF%"
_FONTS = {
    2: ["█▀█|▀█ |⚌⚌█|⚌⚌█|█▂█|█⚌⚌|█⚌⚌|▀▀█|█⚌█|█⚌█|•| |▂▂|   |°|C|F|%|",
        "█▃█|▃█▃|█▃▃|▃▃█|  █|▃▃█|█▃█|  █|█▃█|▃▃█|•|▖|  |   | | | | |"],
    4: ["█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█| | |  |   |°|C|F|%|",
        "█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|•| |▄▄|   | | | | |",
        "█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|•| |  |   | | | | |",
        "█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█| |▖|  |   | | | | |"],
}


def bar(fraction: float, width: int) -> str:
    """A bar of `width` cells, filled to the nearest column of dots.

    A fraction below 0 or above 1 gives an empty or a full bar.

    >>> bar(0.5, 5) + " 50%"
    '██▋   50%'
    """
    if math.isnan(fraction):
        raise ValueError("a bar's fraction must be a number from 0 to 1, not nan")
    if width < 0:
        raise ValueError(f"a bar's width must be 0 or more, not {width!r}")

    full, rest = divmod(int(min(max(float(fraction), 0), 1) * width * _DOTS + 0.5), _DOTS)
    return (_BLOCKS[-1] * full + _BLOCKS[rest]).ljust(width)[:width]


def _big_row(text: str, pieces: dict[str, str]) -> str:
    row, was_wide = "", False
    for index, character in enumerate(text):
        # Between two digits a space is as narrow as a colon, so that a clock's colon can blink.
        around = text[index - 1:index + 2:2] if index else ""
        is_colon = character == " " and len(around) == 2 and around.isdigit()
        piece = " " if is_colon else pieces[character]
        row += " " * (was_wide and len(piece) > 1) + piece
        was_wide = len(piece) > 1
    return row


def big(text: object, height: int = 2) -> list[str]:
    """`height` rows that show a number in digits two rows tall, or four if there is room.

    The text may have digits, ":", ".", "-", spaces, "°", "C", "F" and "%".

    >>> big("10°C")
    ['▀█  █▀█°C', '▃█▃ █▃█  ']
    """
    characters = str(text).replace("\N{MINUS SIGN}", "-")
    unknown = [character for character in characters if character not in _CHARACTERS]
    if unknown:
        raise ValueError(f"big() has only the characters {_CHARACTERS!r}, not {unknown[0]!r}")
    if height < 2:
        raise ValueError(f"big digits need a height of 2 or more, not {height!r}")

    rows = [_big_row(characters, dict(zip(_CHARACTERS, row.split("|"))))
            for row in _FONTS[4 if height >= 4 else 2]]
    return rows + [" " * len(rows[0])] * (height - len(rows))
