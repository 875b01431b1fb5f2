# SPDX-License-Identifier: GPL-2.0
"""Display, the interface for new programs."""
from __future__ import annotations

import contextlib
import math
import operator
import os
import queue
import threading
import time
import weakref
from collections.abc import Callable, Iterable, Iterator
from typing import Optional, TypeVar, Union

from ._cells import code_of_cell
from ._device import open_node, path_of
from ._frames import ALIGNMENTS, COVER_OFF, COVER_ON, Row, cells, field, frame
from ._lock import LOCK
from ._menus import Dialog, Menu, Number
from ._node import Node
from ._presses import LOST, Presses
from ._settings import CURSORS, Settings

_Item = TypeVar("_Item")
_Self = TypeVar("_Self", bound="Display")
_Path = Union[str, "os.PathLike[str]"]
_Place = tuple[int, int, Optional[int]]  # A field's row, column and width


def _seconds(name: str, value: float | None) -> float:
    if value is not None and math.isnan(value):
        raise ValueError(f"{name} must be a number of seconds, not nan")
    return math.inf if value is None else max(value, 0)


class Display(Settings):
    """A display of the textlcd driver. Opening it changes nothing on it.

    `device` is a node such as "/dev/lcd1", or its number; the default is the lowest number.
    `inputs` are event devices whose keys and knobs count as the display's buttons. Any thread or
    signal handler may call any method.

    >>> with Display() as lcd:
    ...     lcd.show("Hello")
    """

    def __init__(self, device: _Path | int | None = None,
                 inputs: _Path | Iterable[_Path] = ()) -> None:
        paths = [inputs] if isinstance(inputs, (str, os.PathLike)) else inputs
        node = open_node(path_of(device))
        self._attach(node, node.presses([os.fspath(path) for path in paths]), {})
        weakref.finalize(self, self._presses.close)

    def _attach(self, node: Node, presses: Presses, glyphs: dict[int, str]) -> None:
        self._node, self._presses = node, presses

        # What this object has drawn, for a display that replaces the present one
        self._glyphs = glyphs
        self._frame: list[Row] | None = None
        self._fields: dict[_Place, tuple[str, str]] = {}

        self._alert: _Alert | None = None

    def _draw_field(self, where: _Place, text: str, align: str) -> str:
        row, column, width = where
        room = self._node.columns - column
        if row >= self._node.rows or room <= 0:
            return ""
        return field(text, row, column, room if width is None else min(width, room), align)

    def _redraw(self) -> str:
        text = "".join([*self._glyphs.values()]) + CURSORS.get(self._cursor or "", "")
        if self._frame is not None:
            text += frame(self._frame, self._node.columns, self._node.rows)
        return text + "".join([self._draw_field(where, *what)
                               for where, what in self._fields.copy().items()])

    def _send(self, text: str = "") -> None:
        self._node.write(text, self._redraw)

    def _show(self, rows: list[Row], first: str = "") -> None:
        with LOCK:
            self._frame, self._fields = rows, {}
            self._send(first + frame(rows, self._node.columns, self._node.rows))

    @property
    def columns(self) -> int:
        """The display's width.

        >>> lcd.columns
        16
        """
        return self._node.columns

    @property
    def rows(self) -> int:
        """The display's height.

        >>> lcd.rows
        2
        """
        return self._node.rows

    def show(self, *rows: object, scroll: bool = True) -> None:
        """Show a whole frame. Missing rows are blank, and a row that is too long scrolls or is cut.

        >>> lcd.show("Temperature", 21.5)
        """
        self._show([Row(str(row), bool(scroll)) for row in rows[:4]])

    def put(self, text: object, row: int = 0, column: int = 0, width: int | None = None,
            align: str = "left") -> None:
        """Show one field, padded or cut, and leave the rest of the screen as it is.

        By default the field is the rest of the row. `align` is "left", "center" or "right".

        >>> lcd.put("12:45", row=1, align="right")
        """
        where = operator.index(row), operator.index(column), width and operator.index(width)
        if align not in list(ALIGNMENTS):
            raise ValueError(f"align must be one of {', '.join(ALIGNMENTS)}, not {align!r}")
        if width is not None and width < 0:
            raise ValueError(f"width must be 0 or more, not {width!r}")
        what = str(text), align

        with LOCK:
            self._send()
            if row not in range(self.rows) or column not in range(self.columns):
                raise ValueError(f"row must be from 0 to {self.rows - 1} and column from 0 to "
                                 f"{self.columns - 1}, not {row} and {column}")
            self._fields.pop(where, None)
            self._fields[where] = what
            self._send(self._draw_field(where, *what))

    @property
    def text(self) -> list[str]:
        """The rows that are visible, whoever wrote them, each of the full width.

        >>> lcd.show("Hello")
        >>> lcd.text
        ['Hello           ', '                ']
        """
        self._send()
        return self._node.read()

    def glyph(self, number: int, rows: Iterable[int]) -> str:
        """Define glyph 0 to 7 from eight rows of five dots, and return the character for it.

        >>> heart = lcd.glyph(0, [0, 10, 31, 31, 14, 4, 0, 0])
        >>> lcd.show(f"I {heart} you")
        """
        number, dots = operator.index(number), list(rows)
        if number not in range(8):
            raise ValueError(f"a glyph's number must be from 0 to 7, not {number}")
        if len(dots) != 8 or not all(row in range(32) for row in dots):
            raise ValueError(f"a glyph must be eight numbers from 0 to 31, not {dots!r}")

        with LOCK:
            self._glyphs[number] = f"\033[LG{number}{bytes(dots).hex()};"
            self._send(self._glyphs[number])
        return chr(number)

    @contextlib.contextmanager
    def cover(self) -> Iterator[Display]:
        """Give a Display that hides all the others, until the block ends.

        >>> with lcd.cover() as top:
        ...     top.show("Updating...")
        """
        with _Cover(self) as top:
            # After a clear the driver waits a moment, so a frame that follows shows with no blink.
            top._send("\f")
            yield top

    def alert(self, *rows: object, seconds: float = 3) -> None:
        """Show a frame on top of the others for a time, in place of any earlier alert.

        This returns at once. The alert also ends with the program.

        >>> lcd.alert("Volume", bar(0.6, lcd.columns), seconds=2)
        """
        wait = min(_seconds("seconds", seconds), threading.TIMEOUT_MAX)
        shown = [Row(str(row)) for row in rows[:4]]
        with LOCK:
            alert = self._alert or _Alert(self)
            self._alert = alert
            alert.show_for(shown, wait)

    def fileno(self) -> int:
        """A file that is readable while a press waits, for select or asyncio.

        >>> import select
        >>> if select.select([lcd], [], [], 0)[0]:
        ...     print(lcd.key(timeout=0))
        """
        self._presses.listen()
        return self._presses.fileno()

    def key(self, timeout: float | None = None) -> str | None:
        """The next press: "up", "down", "left", "right" or "select". None at the timeout.

        Up and down repeat while they are held. Presses between calls are kept.

        >>> if lcd.key(timeout=5) == "select":
        ...     lcd.show("Selected")
        """
        deadline = time.monotonic() + _seconds("timeout", timeout)
        closes = self._presses.closes
        key: str | None = LOST
        while key == LOST:
            if self._presses.closes != closes:
                self._presses.put(LOST)  # For any other thread that waits
                return None
            self._send()
            self._presses.listen()
            key = self._presses.get(deadline)

        if key:
            # The light is not worth losing the press for.
            with contextlib.suppress(OSError):
                self._wake_light()
        return key

    def _ask(self, dialog: Dialog, timeout: float | None) -> bool:
        with _Cover(self) as top:
            return top._ask(dialog, timeout)

    def menu(self, items: Iterable[_Item], title: object = None, start: int = 0,
             timeout: float | None = None) -> _Item | None:
        """Let the buttons choose an item. None means left, or `timeout` seconds with no press.

        `start` is the index of the item to begin on. The menu covers the screen until it returns.
        A menu of a cover is drawn on that cover, so that several can follow each other.

        >>> station = lcd.menu(["Jazz", "News"], title="Station")
        """
        listed = list(items)
        menu = Menu(listed, title, start)
        return listed[menu.chosen] if self._ask(menu, timeout) else None

    def adjust(self, label: object, value: float, low: float, high: float, step: float = 1,
               on_change: Callable[[float], object] | None = None,
               timeout: float | None = None) -> float | None:
        """Let up and down change a number. Return it at select, and None as a menu would.

        on_change() gets each new number, and is not called again if the user leaves.

        >>> target = lcd.adjust("Heat to", 20, 5, 30, step=0.5)
        """
        number = Number(label, value, low, high, step, on_change)
        return number.value if self._ask(number, timeout) else None

    def close(self) -> None:
        """End any alert, and any wait for a press. Wait until the text shows; it stays there.

        >>> lcd.close()
        """
        if self._alert:
            self._alert.close()
        self._presses.close()
        self._node.close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class _Cover(Display):
    """A screen of its own, on another open file of the node. It goes up with its first write."""

    def __init__(self, beneath: Display) -> None:
        beneath._send()
        self._attach(beneath._node.open_again(), beneath._presses, beneath._glyphs)
        self._beneath = beneath
        self._is_up = self._is_closed = False
        self._place: int | None = None  # How many covers there are while this one is on top

    def _count_covers(self) -> int | None:
        return int(self._node.get("covers")) if self._node.has("covers") else None

    def _redraw(self) -> str:
        self._place = None
        return COVER_ON + super()._redraw()

    def _follow(self) -> None:
        """A new display gets the screens beneath this one first, so that their order stays."""
        if isinstance(self._beneath, _Cover) and self._beneath._is_closed:
            self._beneath._follow()
        else:
            self._beneath._send()

    def _send(self, text: str = "") -> None:
        with LOCK:
            if self._is_closed:
                raise ValueError("this cover has been taken down; use it inside its 'with' block")

            self._follow()
            if text and not self._is_up:
                self._is_up, text = True, COVER_ON + text
            super()._send(text)
            if self._is_up and self._place is None:
                self._place = self._count_covers()

    def _read_cursor(self) -> str:
        return self._cursor or "off"

    def alert(self, *rows: object, seconds: float = 3) -> None:
        self._beneath.alert(*rows, seconds=seconds)

    def _is_hidden(self, rows: list[Row]) -> bool:
        covers = self._count_covers()
        if covers and self._place and covers > self._place:
            return True

        # The count stays the same if a cover beneath ours has gone and another has come on top.
        # So look for the parts of our frame that stand still.
        self._place = covers
        if covers == 1:
            return False
        still = (row.mark + ("" if row.scrolls else cells(row.text)) for row in rows)
        return any(seen != drawn and code_of_cell(drawn) is None
                   for both in zip(self.text, still) for seen, drawn in zip(*both))

    def _ask(self, dialog: Dialog, timeout: float | None) -> bool:
        _seconds("timeout", timeout)
        closes = self._presses.closes
        self._presses.listen()
        self._presses.forget_unseen()
        with self._presses.grabbed():
            self._show(dialog.rows(self.columns, self.rows))

            while self._presses.closes == closes and (key := self.key(timeout)):
                if self._is_hidden(self._frame or []):
                    continue
                if key in ("select", "left"):
                    return key == "select"
                if key != "right":
                    dialog.move(-1 if key == "up" else 1)
                    self._show_afresh(dialog.rows(self.columns, self.rows))
        return False

    def _show_afresh(self, rows: list[Row]) -> None:
        """On a new cover, a long item scrolls from its beginning, however like the last it is."""
        with LOCK:
            is_on_top = self._count_covers() == self._place
            self._show(rows, COVER_ON + CURSORS.get(self._cursor or "", "") if is_on_top else "")

    def _take_down(self) -> None:
        """Closing would not do that, if a child of fork() still had the file."""
        with LOCK:
            self._node.write_if_there(COVER_OFF)
            self._is_up = False

    def close(self) -> None:
        self._is_closed = True
        self._let_go()

    def _let_go(self) -> None:
        self._take_down()
        # If the display does not answer, no text is lost with the cover.
        with contextlib.suppress(OSError):
            self._node.close()


class _Alert(_Cover):
    """The one cover that all of a display's alerts use. It may go up again after close()."""

    _stop: queue.SimpleQueue[None] | None = None  # Ends the wait of the latest alert's thread

    def _end_later(self, stop: queue.SimpleQueue[None], seconds: float) -> None:
        with contextlib.suppress(queue.Empty):
            stop.get(timeout=seconds)
        with LOCK:
            if self._stop is stop:
                self._take_down()

    def show_for(self, rows: list[Row], seconds: float) -> None:
        """The caller holds the lock."""
        # Putting the cover up again brings it above any that has come since.
        self._show(rows, COVER_ON)

        stop = queue.SimpleQueue[None]()
        earlier, self._stop = self._stop, stop
        threading.Thread(target=self._end_later, args=(stop, seconds), name="textlcd alert",
                         daemon=True).start()
        if earlier:
            earlier.put(None)

    def close(self) -> None:
        self._let_go()
        if self._stop:
            self._stop.put(None)
