# SPDX-License-Identifier: GPL-2.0
"""The interfaces of RPLCD and I2C_LCD_driver.py, on a display of the textlcd driver.

    from textlcd import CharLCD
    import textlcd as I2C_LCD_driver
"""
from __future__ import annotations

import contextlib
import errno
import io
import os
import re
import sys
import threading
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ._i2c_lcd_driver import lcd
from ._instructions import (
    LCD_BACKLIGHT, LCD_BLINKOFF, LCD_BLINKON, LCD_CLEARDISPLAY, LCD_CURSORMOVE, LCD_CURSOROFF,
    LCD_CURSORON, LCD_CURSORSHIFT, LCD_DISPLAYCONTROL, LCD_DISPLAYMOVE, LCD_DISPLAYOFF,
    LCD_DISPLAYON, LCD_ENTRYLEFT, LCD_ENTRYMODESET, LCD_ENTRYRIGHT, LCD_ENTRYSHIFTDECREMENT,
    LCD_ENTRYSHIFTINCREMENT, LCD_FUNCTIONSET, LCD_MOVELEFT, LCD_MOVERIGHT, LCD_NOBACKLIGHT,
    LCD_RETURNHOME, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR, Rs)
from ._rplcd import CharLCD, LCDConfig, cleared, cursor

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
