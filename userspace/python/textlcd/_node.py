# SPDX-License-Identifier: GPL-2.0
"""A display's device node: choosing it, writing to it, and the cure for each error."""
from __future__ import annotations

import contextlib
import errno
import io
import os
import re
from collections.abc import Iterator
from pathlib import Path

_SETUP = "'sudo lcdctl setup' makes one, and 'sudo lcdctl doctor' says why one is missing"
_CURES = {
    errno.EACCES: "join the group video with 'sudo usermod -aG video $USER', and log in again",
    errno.ENOENT: f"there is no such display; {_SETUP}",
    errno.ENODEV: f"the display has gone; {_SETUP}",
    errno.ENXIO: f"the display has gone; {_SETUP}",
    errno.ENOTTY: "this is no display's node; if it is an ordinary file, remove it and reboot",
    errno.EIO: "the display does not answer; run 'sudo lcdctl doctor'",
}


def _i2c_places(node: Path) -> list[tuple[int, int]]:
    """The bus and address of each I2C client that is the display, its parent or its supplier."""
    device = Path("/sys/class/textlcd", node.name, "device").resolve()
    names = [device.name, device.parent.name, *(link.name for link in device.glob("supplier:*"))]
    matches = (re.fullmatch(r"(?:supplier:i2c:)?(\d+)-00([0-9a-f]{2})", name) for name in names)
    return [(int(match[1]), int(match[2], 16)) for match in matches if match]


def choose_node(address: int | None, bus: int | None) -> Path:
    def rank(node: Path) -> tuple[bool, bool, int]:
        buses = [number for number, at in _i2c_places(node) if at == address]
        return bus not in buses, not buses, int(node.name[len("lcd"):])

    nodes = [node for node in Path("/dev").glob("lcd*")
             if re.fullmatch(r"lcd\d+", node.name) and node.is_char_device()]
    return min(nodes, key=rank, default=Path("/dev/lcd0"))


class Node:
    """A display's node. It is reopened when it is used after close(), or after an error."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = os.fspath(path)
        self._file: io.FileIO | None = None
        with self._explained():
            self.columns, self.rows = os.get_terminal_size(self._open().fileno())

    @contextlib.contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self._file = None
            if error.errno not in _CURES:
                raise
            raise OSError(error.errno, _CURES[error.errno], self._path) from None

    def _open(self) -> io.FileIO:
        if not self._file:
            # A wrong path must be neither created nor waited for.
            number = os.open(self._path, os.O_WRONLY | os.O_NOCTTY | os.O_NONBLOCK)
            self._file = io.FileIO(number, "w")
            if self._file.isatty():
                raise OSError(errno.ENOTTY, "a terminal")
        return self._file

    def write(self, text: str) -> None:
        with self._explained():
            self._open().write(text.encode())

    def setting(self, name: str) -> Path:
        with self._explained():
            number = os.fstat(self._open().fileno()).st_rdev
        return Path(f"/sys/dev/char/{os.major(number)}:{os.minor(number)}", name)

    def close(self) -> None:
        file, self._file = self._file, None
        if file:
            with self._explained():
                file.close()
