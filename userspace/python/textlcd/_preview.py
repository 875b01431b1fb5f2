# SPDX-License-Identifier: GPL-2.0
"""Preview, a Display for unit tests."""
from __future__ import annotations

from ._display import Display
from ._glass import Glass, PreviewNode
from ._presses import KEYS, Presses


class _Script(Presses):
    """Presses that a test has queued. No more will come, so nothing waits."""

    def get(self, deadline: float) -> str | None:
        return self._take()


class Preview(Display):
    """A Display in memory. It needs no driver, and nothing of Unix.

    It has every setting, and a row that would scroll stands at its beginning.

    >>> lcd = Preview(8, 2)
    >>> lcd.show("Too long a row", 42)
    >>> lcd.text
    ['Too long', '42      ']
    """

    def __init__(self, columns: int, rows: int) -> None:
        node = PreviewNode(Glass(columns, rows, _Script))
        self._attach(node, node.presses([]), {})

    def press(self, *keys: str) -> None:
        """Queue presses. With none queued, key() and menu() return None at once.

        >>> lcd = Preview(16, 2)
        >>> lcd.press("down", "select")
        >>> lcd.menu(["Jazz", "News"])
        'News'
        """
        for key in keys:
            if key not in KEYS:
                raise ValueError(f"a key must be one of {', '.join(KEYS)}, not {key!r}")
        for key in keys:
            self._presses.put(key)
