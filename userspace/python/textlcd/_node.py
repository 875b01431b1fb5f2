# SPDX-License-Identifier: GPL-2.0
"""What every interface needs of a display: the driver's node, or the preview in its place."""
from __future__ import annotations

import abc
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._presses import Presses


class Node(abc.ABC):
    """An open display. A setting has the name and the values of its file in sysfs."""

    # Whether this program has written to any display
    any_written = False

    columns: int
    rows: int

    @abc.abstractmethod
    def write(self, text: str, redraw: Callable[[], str]) -> None:
        """Write text. A display that is new, or has missed a write, gets redraw() instead."""

    @abc.abstractmethod
    def write_if_there(self, text: str) -> None:
        """Write text that has no meaning for any display but the one that is open."""

    @abc.abstractmethod
    def read(self) -> list[str]:
        """The visible rows, with one character for each cell."""

    @abc.abstractmethod
    def has(self, setting: str) -> bool:
        """Whether the display has this setting."""

    @abc.abstractmethod
    def get(self, setting: str) -> str:
        """The setting's value."""

    @abc.abstractmethod
    def set(self, setting: str, value: object) -> None:
        """Change the setting."""

    @abc.abstractmethod
    def presses(self, inputs: list[str]) -> Presses:
        """The presses of the display's buttons, and of these other event devices."""

    @abc.abstractmethod
    def open_again(self) -> Node:
        """Another open file of the same display, which can have a cover of its own."""

    @abc.abstractmethod
    def close(self) -> None:
        """Wait until the text shows. The node is opened again if it is used afterwards."""
