# SPDX-License-Identifier: GPL-2.0
"""--preview: a display that is drawn in the terminal, with the keyboard as its buttons."""
from __future__ import annotations

import atexit
import contextlib
import os
import queue
import re
import signal
import termios
import threading
import time
import tty
import unicodedata
import weakref
from typing import Any

from .._cells import code_of_cell
from .._glass import STEP_SECONDS, Glass, Screen
from .._lock import LOCK
from .._presses import Presses

_INPUT, _OUTPUT = 0, 1
_KEYS = {b"A": "up", b"B": "down", b"C": "right", b"D": "left"}
_KEY = re.compile(rb"\033[\[O][0-9;]*([A-~])|(\r\n?|\n)")
_UNFINISHED_KEY = re.compile(rb"\033([\[O][0-9;]*)?\Z")
# A clear and the text that follows it are drawn together, as the driver would show them.
_SETTLE_SECONDS = 0.02
# The usual ROM's codes that are not ASCII, and that old programs often use
_CODES = {0x5C: "¥", 0x7E: "→", 0x7F: "←", 0xA5: "·", 0xDF: "°", 0xE4: "µ", 0xF4: "Ω", 0xFF: "█"}
# The bit of each dot in a braille character, by its row and then its column
_BRAILLE = (0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80)


class _Listener(Presses):
    """As with an event device, each Display has its own queue of the same presses."""

    def __init__(self, keyboard: _Keyboard) -> None:
        super().__init__()
        self._keyboard = keyboard
        keyboard.listeners.append(weakref.ref(self, keyboard.listeners.remove))

    def listen(self) -> None:
        self._keyboard.listen()


class _Keyboard:
    """The terminal is left alone until the program wants a press, so that input() still works."""

    def __init__(self) -> None:
        self.listeners: list[weakref.ref[_Listener]] = []
        self._is_listening = False
        self._modes: list[Any] | None = None

    def _put(self, key: str) -> None:
        for listener in [reference() for reference in self.listeners.copy()]:
            if listener:
                listener.put(key)

    def _read(self) -> None:
        unfinished = b""
        with contextlib.suppress(OSError):
            while typed := os.read(_INPUT, 4096):
                typed = unfinished + typed
                for letter, enter in _KEY.findall(typed):
                    if enter or letter in _KEYS:
                        self._put("select" if enter else _KEYS[letter])
                match = _UNFINISHED_KEY.search(typed)
                unfinished = match[0] if match else b""

    def listen(self) -> None:
        with LOCK:
            if self._is_listening:
                return
            self._is_listening = True
            if os.isatty(_INPUT):
                self._modes = termios.tcgetattr(_INPUT)
                tty.setcbreak(_INPUT, termios.TCSANOW)
            threading.Thread(target=self._read, name="textlcd keyboard", daemon=True).start()

    def restore(self) -> None:
        if self._modes:
            with contextlib.suppress(termios.error):
                termios.tcsetattr(_INPUT, termios.TCSANOW, self._modes)


def _as_braille(rows: bytes) -> str:
    """The nearest that a terminal has to a glyph: two by four dots for its five by eight."""
    bits = sum(bit for index, pair in enumerate(_BRAILLE) for bit, half in zip(pair, (0x18, 0x03))
               if any(row & half for row in rows[2 * index:2 * index + 2]))
    return chr(0x2800 + bits)


class Terminal:
    """Draws the display above a scrolling region, in which the program's own output goes on.

    Where the output is no terminal, each new picture is printed below the last.
    """

    def __init__(self, columns: int, rows: int) -> None:
        self._keyboard = _Keyboard()
        self.glass = Glass(columns, rows, lambda: _Listener(self._keyboard))
        self._changes = queue.SimpleQueue[None]()
        self.glass.on_change = lambda: self._changes.put(None)

        self._is_terminal, self._process = os.isatty(_OUTPUT), os.getpid()
        # Protects the output and the next two members. The picture is made without the package's
        # lock, which a signal handler that shows a menu may hold for long. Each change is followed
        # by another picture, so a torn one does not last.
        self._drawing = threading.RLock()
        self._drawn: list[str] = []
        self._has_ended = False

    def start(self) -> None:
        if self._is_terminal:
            # The rows that the terminal shows now scroll into its history, and are not erased.
            height, below = os.get_terminal_size(_OUTPUT).lines, self.glass.rows + 3
            self._print("\n" * height + f"\033[{below}r\033[{below}H")
            self._draw()
        threading.Thread(target=self._follow, name="textlcd preview", daemon=True).start()

        atexit.register(self._end)
        for number in signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT:
            if signal.getsignal(number) == signal.SIG_DFL:
                signal.signal(number, self._end_by_signal)

    def _print(self, text: str) -> None:
        with contextlib.suppress(OSError):
            os.write(_OUTPUT, text.encode())

    def _character(self, cell: str) -> str:
        code = code_of_cell(cell)
        if code is not None and code < 16:
            return _as_braille(self.glass.glyphs.get(code % 8, b""))
        if code is not None:
            return _CODES.get(code, chr(code) if 0x20 <= code < 0x7E else "?")
        if cell == "⚌":  # Terminals disagree on its width.
            return "═"
        return "□" if unicodedata.east_asian_width(cell[0]) in "WF" else cell

    def _with_cursor(self, rows: list[list[str]], screen: Screen) -> None:
        column = min(screen.column, self.glass.columns - 1)
        if self._is_terminal and (screen.blink or screen.underline):
            cell = rows[screen.row][column]
            rows[screen.row][column] = f"\033[{7 if screen.blink else 4}m{cell}\033[24;27m"

    def _picture(self) -> list[str]:
        screen, settings = self.glass.screens[-1], self.glass.settings
        rows = [list(map(self._character, row)) for row in screen.visible(self._is_terminal)]
        self._with_cursor(rows, screen)

        edge = "─" * self.glass.columns
        texts = ["".join(row) if settings["display"] == "1" else " " * len(edge) for row in rows]
        return [f"┌{edge}┐", *(f"│{text}│" for text in texts),
                f"└{edge}┘" + ("" if settings["backlight"] == "1" else " light off")]

    def _draw(self) -> None:
        with self._drawing:
            picture = self._picture()
            if picture == self._drawn or self._has_ended:
                return
            self._drawn = picture
            if self._is_terminal:
                self._print("\0337\033[m\033[H" + "\033[K\r\n".join(picture) + "\033[K\0338")
            else:
                self._print("\n".join(picture) + "\n")

    def _follow(self) -> None:
        while True:
            is_moving = self._is_terminal and self.glass.screens[-1].has_long_row()
            with contextlib.suppress(queue.Empty):
                self._changes.get(timeout=STEP_SECONDS / 3 if is_moving else None)
                time.sleep(_SETTLE_SECONDS)
            while not self._changes.empty():
                self._changes.get()
            self._draw()

    def _end(self) -> None:
        """Leave the last picture, and give the terminal back as it was."""
        if os.getpid() != self._process:
            return
        with self._drawing:
            if self._has_ended:
                return
            self._draw()
            self._has_ended = True
            self._keyboard.restore()
            if self._is_terminal:
                self._print("\0337\033[r\0338")

    def _end_by_signal(self, number: int, _: object) -> None:
        self._end()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
