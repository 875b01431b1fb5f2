# SPDX-License-Identifier: GPL-2.0
"""What a menu and an adjustable number show, and how each press changes them."""
from __future__ import annotations

import abc
import math
from collections.abc import Callable, Sequence

from ._drawing import bar
from ._frames import Row, labelled


class Dialog(abc.ABC):
    """Select and left end every dialog, so they are not its business."""

    @abc.abstractmethod
    def rows(self, columns: int, height: int) -> list[Row]:
        """What to show."""

    @abc.abstractmethod
    def move(self, step: int) -> None:
        """Up is -1, and down is 1."""


class Menu(Dialog):
    def __init__(self, items: Sequence[object], title: object, start: int) -> None:
        if not items:
            raise ValueError("a menu needs at least one item")
        if start not in range(len(items)):
            raise ValueError(f"start must be from 0 to {len(items) - 1}, not {start!r}")

        self.chosen = int(start)
        self._items, self._title, self._top = items, title, 0

    def rows(self, columns: int, height: int) -> list[Row]:
        """Only the items that show are made into text, so a long menu is as fast as a short one."""
        title = [Row(str(self._title))] if self._title is not None and height > 1 else []
        room = height - len(title)
        self._top = min(max(self._top, self.chosen - room + 1), self.chosen)

        shown = range(len(self._items))[self._top:self._top + room]
        return title + [Row(str(self._items[index]), index == self.chosen,
                            ">" if index == self.chosen else " ") for index in shown]

    def move(self, step: int) -> None:
        self.chosen = (self.chosen + step) % len(self._items)


class Number(Dialog):
    def __init__(self, label: object, value: float, low: float, high: float, step: float,
                 on_change: Callable[[float], object] | None) -> None:
        if not -math.inf < low <= high < math.inf:
            raise ValueError(f"low and high must be finite and in order, not {low!r} and {high!r}")
        if not step > 0:
            raise ValueError(f"step must be above 0, not {step!r}")

        self._label, self._low, self._high, self._step = str(label), low, high, step
        self._on_change = on_change
        self.value = self._limited(value)

    def _limited(self, value: float) -> float:
        return max(self._low, min(value, self._high))

    def rows(self, columns: int, height: int) -> list[Row]:
        span = self._high - self._low
        return [Row(labelled(self._label, str(self.value), columns), scrolls=False),
                Row(bar((self.value - self._low) / span if span else 1, columns), scrolls=False)]

    def move(self, step: int) -> None:
        value = self.value - step * self._step
        # Without rounding, three steps of 0.1 would show as 0.30000000000000004.
        value = self._limited(round(value, 10) if isinstance(value, float) else value)
        if value != self.value:
            self.value = value
            if self._on_change:
                self._on_change(value)
