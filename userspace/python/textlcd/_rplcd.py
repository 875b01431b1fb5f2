# SPDX-License-Identifier: GPL-2.0
"""The interface of RPLCD."""
from __future__ import annotations

import contextlib
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ._cells import cell_of_code, cells_of_text
from ._controller import Controller, Layout
from ._device import choose_node, open_node
from ._instructions import (
    LCD_BLINKON, LCD_CLEARDISPLAY, LCD_CURSORON, LCD_CURSORSHIFT, LCD_DISPLAYCONTROL,
    LCD_DISPLAYMOVE, LCD_DISPLAYON, LCD_ENTRYLEFT, LCD_ENTRYMODESET, LCD_ENTRYSHIFTINCREMENT,
    LCD_MOVERIGHT, LCD_RETURNHOME, LCD_SETCGRAMADDR)


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


_SHARED_ARGUMENTS = "cols rows dotsize charmap auto_linebreaks"
_I2C_ARGUMENTS = f"i2c_expander address expander_params port {_SHARED_ARGUMENTS} backlight_enabled"
_GPIO_ARGUMENTS = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
                   f"backlight_enabled {_SHARED_ARGUMENTS} compat_mode")
_PIGPIO_ARGUMENTS = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode "
                     "backlight_pwm backlight_enabled pin_contrast contrast_mode contrast_pwm "
                     f"contrast {_SHARED_ARGUMENTS}")
_CURSORS = {"hide": 0, "line": LCD_CURSORON, "blink": LCD_BLINKON}
_ALIGNMENTS = {"left": LCD_ENTRYLEFT, "right": 0}
_SHIFTS = {"cursor": 0, "display": LCD_ENTRYSHIFTINCREMENT}


def _name_arguments(given: Sequence[Any], named: dict[str, Any]) -> dict[str, Any]:
    """Name the positional arguments. The first one's type tells which RPLCD class is meant."""
    first = given[0] if given else None
    names = (_I2C_ARGUMENTS if isinstance(first, str) else
             _GPIO_ARGUMENTS if first is None or isinstance(first, int) else _PIGPIO_ARGUMENTS)
    unknown = named.keys() - f"{_I2C_ARGUMENTS} {_GPIO_ARGUMENTS} {_PIGPIO_ARGUMENTS}".split()

    if unknown:
        raise TypeError(f"CharLCD() has no argument {min(unknown)!r}")
    if len(given) > len(names.split()):
        raise TypeError(f"CharLCD() takes at most {len(names.split())} positional arguments")
    return dict(zip(names.split(), given), **named)


def _checked(name: str, value: str, choices: Iterable[str]) -> str:
    if value not in list(choices):
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}")
    return value


class CharLCD:
    """RPLCD's class, with the arguments of its I2C, GPIO or pigpio form. None is needed.

    The driver knows the wiring and the size. `device` is a node such as "/dev/lcd1". Without
    `device`, the display at the I2C `address` is used, or else the lowest-numbered display.
    """

    def __init__(self, *args: Any, device: str | os.PathLike[str] | None = None,
                 **kwargs: Any) -> None:
        options = _name_arguments(args, kwargs)
        self._charmap = _checked("charmap", options.get("charmap", "A02"), ("A00", "A02", "ST0B"))
        node = open_node(device or choose_node(options.get("address"), options.get("port", 1)))

        # RPLCD sets the pin numbering for the whole program, whose own buttons may rely on that.
        if options.get("numbering_mode") and "RPi.GPIO" in sys.modules:
            sys.modules["RPi.GPIO"].setmode(options["numbering_mode"])

        self.lcd = LCDConfig(node.rows, node.columns, options.get("dotsize", 8))
        self.auto_linebreaks: bool = options.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self._controller = Controller(node, self._take_size)
        self._controller.start_afresh()
        self._cursor_mode, self._alignment, self._shift_mode = "hide", "left", "cursor"
        self._is_enabled, self._is_dimmed = True, bool(options.get("backlight_pwm"))
        self._position = (0, 0)
        self._written: dict[tuple[int, int], str] = {}
        self.backlight_enabled = options.get("backlight_enabled", True)

    def _take_size(self, columns: int, rows: int) -> Layout:
        self.lcd = LCDConfig(rows, columns, self.lcd.dotsize)
        return Layout(columns, range(rows), 80 if rows == 1 else 40, third_row=columns)

    def close(self, clear: bool = False) -> None:
        """Wait until the text shows. It stays on the display."""
        if clear:
            self.clear()
        self._controller.node.close()

    def command(self, value: int) -> None:
        """Carry out one of the controller's instructions."""
        with self._controller.update() as controller:
            controller.instruct(value)

    def clear(self) -> None:
        with self._controller.update() as controller:
            controller.instruct(LCD_CLEARDISPLAY)
            self._position = (0, 0)
            self._written.clear()

    def home(self) -> None:
        """Go to the top left, and undo any shift."""
        with self._controller.update() as controller:
            controller.instruct(LCD_RETURNHOME)
            self._position = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Move all the text to the right, or to the left if `amount` is negative."""
        with self._controller.update() as controller:
            for _ in range(amount % 80):
                controller.instruct(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Give the character chr(location), from 0 to 7, eight rows of five dots."""
        if not 0 <= location <= 7 or len(bitmap) != 8:
            raise AssertionError("a character has a location from 0 to 7, and 8 rows")

        rows = [cell_of_code(row) for row in bitmap]
        with self._controller.update() as controller:
            controller.instruct(LCD_SETCGRAMADDR | 8 * location)
            for row in rows:
                controller.put(row)
            self._move(*self._position)

    def _move(self, row: int, column: int) -> None:
        self._position = (row, column)
        self._controller.move(row, column)

    def _put(self, cell: str) -> None:
        row, column = self._position
        step = 1 if self._alignment == "left" else -1
        columns = range(self.lcd.cols)[::step]

        # RPLCD skips a cell to which it has already written this character. The skipped write
        # does not shift the display, so the same must happen here.
        if column in columns and row < self.lcd.rows and (
                self._written.get(self._position, " ") == cell):
            self._controller.touch()
            self._move(row, column + step)
        else:
            self._written[row, column if column in columns else -1] = cell
            self._controller.put(cell)
            self._position = (row, column + step)

        self.recent_auto_linebreak = bool(self.auto_linebreaks) and column + step not in columns
        if self.recent_auto_linebreak:
            self._move((row + 1) % self.lcd.rows, columns[0])

    def write(self, value: int) -> None:
        """Show the display's own code `value`."""
        with self._controller.update():
            self._put(cell_of_code(value))

    def _cells(self, text: str) -> list[str]:
        """Split text like cells_of_text(), but map RPLCD's special spellings to codes."""
        pattern = {"A02": r"(ÿ|(?<![^\W\d])ß)", "A00": "(⁻¹|x\u0304)"}.get(self._charmap)
        codes = {"ÿ": 0xFF, "ß": 0xDF, "⁻¹": 0xE9, "x\u0304": 0xF8}
        cells = []
        for index, part in enumerate(re.split(pattern, text) if pattern else [text]):
            cells += [cell_of_code(codes[part])] if index % 2 else cells_of_text(part)
        return cells

    def write_string(self, value: str) -> None:
        """Show text. CR goes to the start of the row, and LF one row down, or to the top."""
        cells = self._cells("".join(value))[::-1]

        with self._controller.update():
            while cells:
                cell, (row, column) = cells.pop(), self._position
                if cell not in "\r\n":
                    self._put(cell)
                elif self.recent_auto_linebreak and {cell, *cells[-1:]} == {"\r", "\n"}:
                    cells.pop()
                elif cell == "\n":
                    self._move(row + 1 if row + 1 < self.lcd.rows else 0, column)
                else:
                    self._move(row, 0 if self._alignment == "left" else self.lcd.cols - 1)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    # The properties' getters and setters have RPLCD's names, since programs call them directly.

    def _get_cursor_pos(self) -> tuple[int, int]:
        """The row and the column, from 0."""
        return self._position

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be a row and a column, not {value!r}")
        row, column = value
        if self.auto_linebreaks and not (row in range(self.lcd.rows) and
                                         column in range(self.lcd.cols)):
            raise ValueError(f"cursor_pos {value!r} is not on a display of {self.lcd.rows} rows "
                             f"and {self.lcd.cols} columns")

        with self._controller.update():
            self._move(int(row), int(column))

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)

    def _send_entry_mode(self) -> None:
        self.command(LCD_ENTRYMODESET | _ALIGNMENTS[self._alignment] | _SHIFTS[self._shift_mode])

    def _get_text_align_mode(self) -> str:
        """With "right" in place of "left", each character goes to the left of the last."""
        return self._alignment

    def _set_text_align_mode(self, value: str) -> None:
        self._alignment = _checked("text_align_mode", value, _ALIGNMENTS)
        self._send_entry_mode()

    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)

    def _get_write_shift_mode(self) -> str:
        """What moves with each character: "cursor" or "display"."""
        return self._shift_mode

    def _set_write_shift_mode(self, value: str) -> None:
        self._shift_mode = _checked("write_shift_mode", value, _SHIFTS)
        self._send_entry_mode()

    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)

    def _send_control(self) -> None:
        self.command(LCD_DISPLAYCONTROL | LCD_DISPLAYON * self._is_enabled |
                     _CURSORS[self._cursor_mode])

    def _get_cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        return self._cursor_mode

    def _set_cursor_mode(self, value: str) -> None:
        self._cursor_mode = _checked("cursor_mode", value, _CURSORS)
        self._send_control()

    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)

    def _get_display_enabled(self) -> bool:
        return self._is_enabled

    def _set_display_enabled(self, value: bool) -> None:
        self._is_enabled = bool(value)
        self._send_control()

    display_enabled = property(_get_display_enabled, _set_display_enabled)

    def _get_backlight_enabled(self) -> float:
        """True or False; with backlight_pwm, also a brightness from 0 to 1."""
        return self._light

    def _set_backlight_enabled(self, value: float) -> None:
        if self._is_dimmed and value:
            self._set_fraction("backlight_brightness", value)

        self._light: float = value if self._is_dimmed else bool(value)
        with self._controller.update() as controller:
            controller.resend_light(bool(value))

    backlight_enabled = property(_get_backlight_enabled, _set_backlight_enabled)

    def _get_contrast(self) -> float:
        """From 0 to 1, where the driver controls it. Higher is stronger."""
        if not self._controller.node.has("contrast"):
            raise ValueError("the driver does not control this display's contrast")
        return int(self._controller.node.get("contrast")) / 100

    def _set_contrast(self, value: float) -> None:
        self._set_fraction("contrast", value)

    contrast = property(_get_contrast, _set_contrast)

    def _set_fraction(self, name: str, value: float) -> None:
        """Write a value from 0 to 1 to sysfs, in percent. Do nothing if the file is missing."""
        if not 0 <= value <= 1:
            raise ValueError(f"{name} must be from 0 to 1, not {value!r}")

        if self._controller.node.has(name):
            self._controller.node.set(name, round(100 * value))


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
