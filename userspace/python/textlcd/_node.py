# SPDX-License-Identifier: GPL-2.0
"""What every interface needs of a display: the driver's node, or the preview in its place."""
from __future__ import annotations

import abc
from collections.abc import Callable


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
    def has(self, setting: str) -> bool:
        """Whether the display has this setting."""

    @abc.abstractmethod
    def get(self, setting: str) -> str:
        """The setting's value."""

    @abc.abstractmethod
    def set(self, setting: str, value: object) -> None:
        """Change the setting."""

    @abc.abstractmethod
    def close(self) -> None:
        """Wait until the text shows. The node is opened again if it is used afterwards."""
