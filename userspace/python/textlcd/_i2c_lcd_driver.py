# SPDX-License-Identifier: GPL-2.0
"""The interface of I2C_LCD_driver.py."""
from __future__ import annotations

import os
import re
from collections.abc import Iterable

import textlcd

from ._cells import cell_of_code, cells_of_text
from ._controller import Controller, Layout
from ._device import choose_node, open_node
from ._instructions import LCD_BACKLIGHT, LCD_CLEARDISPLAY, LCD_NOBACKLIGHT, LCD_SETCGRAMADDR, Rs


def _layout_for(columns: int, rows: int) -> Layout:
    """Programs for this library take the third row to begin at address 20, whatever the width."""
    return Layout(columns, range(rows), 80 if columns > 40 else 40, third_row=20)


class _Backpack:
    """Stands for the I2C expander, to which programs write to switch the light. It does no more."""

    def __init__(self, controller: Controller) -> None:
        self._controller = controller

    def write_cmd(self, cmd: int) -> None:
        with self._controller.update() as controller:
            controller.resend_light(bool(cmd & LCD_BACKLIGHT))


class lcd:
    """I2C_LCD_driver.py's class. As in that library, all but backlight() turn the light on.

    The arguments pick the display as for CharLCD.
    """

    def __init__(self, address: int | None = None, port: int | None = None, *,
                 addr: int | None = None, device: str | os.PathLike[str] | None = None) -> None:
        node = open_node(device or choose_node(address or addr or textlcd.ADDRESS,
                                               textlcd.I2CBUS if port is None else port))
        self._controller = Controller(node, _layout_for)
        self._controller.start_afresh()
        self.lcd_device = _Backpack(self._controller)
        self.lcd_clear()

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carry out one of the controller's instructions, or with mode=Rs, show a code."""
        with self._controller.update() as controller:
            controller.light = True
            if mode & Rs:
                controller.put(cell_of_code(cmd))
            else:
                controller.instruct(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Lines count from 1. Characters up to 255 are the display's own codes."""
        if line not in (1, 2, 3, 4):
            raise ValueError(f"line must be from 1 to 4, not {line!r}")

        cells = []
        # A letter with a combining accent after it is Unicode text, and not one of the
        # display's codes.
        for code, text in re.findall("([\0-\xff](?![\u0300-\u036f]))|(.[\u0300-\u036f]*)",
                                     "".join(string), re.DOTALL):
            cells += [cell_of_code(ord(code))] if code else cells_of_text(text.strip("\r\n"))

        with self._controller.update() as controller:
            controller.light = True
            controller.move(line - 1, pos)
            for cell in cells:
                controller.put(cell)

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        self.lcd_display_string(string, line, pos)

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define chr(0), chr(1) and so on, each from eight rows of five dots."""
        with self._controller.update() as controller:
            controller.light = True
            controller.instruct(LCD_SETCGRAMADDR)
            for rows in fontdata:
                for row in rows:
                    controller.put(cell_of_code(row))

    def backlight(self, state: int) -> None:
        if state in (0, 1):
            self.lcd_device.write_cmd(LCD_BACKLIGHT if state else LCD_NOBACKLIGHT)
