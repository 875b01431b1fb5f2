# SPDX-License-Identifier: GPL-2.0
"""Displays of the textlcd driver.

    from textlcd import Display, bar

    lcd = Display()
    lcd.show("A title that is too long scrolls", bar(0.6, 12) + " 60%")

CharLCD and lcd imitate RPLCD and I2C_LCD_driver.py. "python3 -m textlcd" runs a program that was
written for another library, or shows any program's display in a terminal.
"""
from __future__ import annotations

import contextlib
import errno
import importlib
import io
import os
import re
import sys
import threading
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ._i2c_lcd_driver import lcd
from ._instructions import (
    LCD_BACKLIGHT, LCD_BLINKOFF, LCD_BLINKON, LCD_CLEARDISPLAY, LCD_CURSORMOVE, LCD_CURSOROFF,
    LCD_CURSORON, LCD_CURSORSHIFT, LCD_DISPLAYCONTROL, LCD_DISPLAYMOVE, LCD_DISPLAYOFF,
    LCD_DISPLAYON, LCD_ENTRYLEFT, LCD_ENTRYMODESET, LCD_ENTRYRIGHT, LCD_ENTRYSHIFTDECREMENT,
    LCD_ENTRYSHIFTINCREMENT, LCD_FUNCTIONSET, LCD_MOVELEFT, LCD_MOVERIGHT, LCD_NOBACKLIGHT,
    LCD_RETURNHOME, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR, Rs)
from ._rplcd import CharLCD, LCDConfig, cleared, cursor

if TYPE_CHECKING:
    from ._display import Display as Display  # noqa: F401
    from ._drawing import bar as bar, big as big  # noqa: F401
    from ._preview import Preview as Preview  # noqa: F401

__version__ = "1.4.0"

# A program may set these before it calls lcd().
ADDRESS: int | None = None
I2CBUS: int | None = None

# This list never changes. A new name would hide a program's own after "from textlcd import *", and
# a program may rely on any of these, even on the standard library's.
__all__ = [
    "ADDRESS", "I2CBUS", "CharLCD", "LCDConfig", "cleared", "cursor", "lcd",
    "LCD_BACKLIGHT", "LCD_BLINKOFF", "LCD_BLINKON", "LCD_CLEARDISPLAY", "LCD_CURSORMOVE",
    "LCD_CURSOROFF", "LCD_CURSORON", "LCD_CURSORSHIFT", "LCD_DISPLAYCONTROL", "LCD_DISPLAYMOVE",
    "LCD_DISPLAYOFF", "LCD_DISPLAYON", "LCD_ENTRYLEFT", "LCD_ENTRYMODESET", "LCD_ENTRYRIGHT",
    "LCD_ENTRYSHIFTDECREMENT", "LCD_ENTRYSHIFTINCREMENT", "LCD_FUNCTIONSET", "LCD_MOVELEFT",
    "LCD_MOVERIGHT", "LCD_NOBACKLIGHT", "LCD_RETURNHOME", "LCD_SETCGRAMADDR", "LCD_SETDDRAMADDR",
    "Rs",
    "Any", "Iterable", "Iterator", "NamedTuple", "Path", "Sequence", "annotations", "contextlib",
    "errno", "io", "os", "re", "sys", "threading", "unicodedata",
]

# These are imported at their first use, since they need more of the standard library. An old
# program would start later for that, and may have a module of its own with such a name as "queue".
_HOMES = {"Display": "._display", "Preview": "._preview", "bar": "._drawing", "big": "._drawing"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return [*globals(), *_HOMES]
