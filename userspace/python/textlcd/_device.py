# SPDX-License-Identifier: GPL-2.0
"""A display's device node: choosing it, writing to it, and the cure for each error."""
from __future__ import annotations

import contextlib
import errno
import os
import re
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ._cells import split_voiced
from ._lock import LOCK
from ._node import Node

if TYPE_CHECKING:
    from ._presses import Presses

_SETUP = "'sudo lcdctl setup' makes one, and 'sudo lcdctl doctor' says why one is missing"
GROUP_CURE = "join the group {0} with 'sudo usermod -aG {0} $USER', and log in again"
_CURES = {
    errno.EACCES: GROUP_CURE.format("video"),
    errno.ENOENT: f"there is no such display; {_SETUP}",
    errno.ENODEV: f"the display has gone; {_SETUP}",
    errno.ENXIO: f"the display has gone; {_SETUP}",
    errno.ENOTTY: "this is no display's node; if it is an ordinary file, remove it and reboot",
    errno.EROFS: "this setting needs a /sys that can be written, which a container may lack",
    errno.EIO: "the display does not answer; run 'sudo lcdctl doctor'",
}

# Setup removes a display before it makes the new one, and udev then gives the node to its group.
_RETURN_SECONDS = 3
_RETRY_SECONDS = 0.05

# The launcher sets these, for its options --device and --preview.
default_path: Path | None = None
open_preview: Callable[[], Node] | None = None


def i2c_places(node: Path) -> list[tuple[int, int]]:
    """The bus and address of each I2C client that is the display, its parent or its supplier."""
    device = Path("/sys/class/textlcd", node.name, "device").resolve()
    names = [device.name, device.parent.name, *(link.name for link in device.glob("supplier:*"))]
    matches = (re.fullmatch(r"(?:supplier:i2c:)?(\d+)-00([0-9a-f]{2})", name) for name in names)
    return [(int(match[1]), int(match[2], 16)) for match in matches if match]


def sysfs_folder(node: os.stat_result) -> Path:
    return Path(f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}")


def find_nodes() -> list[Path]:
    """The node of each display, from the lowest number up."""
    nodes = [node for node in Path("/dev").glob("lcd*")
             if re.fullmatch(r"lcd\d+", node.name) and node.is_char_device()]
    return sorted(nodes, key=lambda node: int(node.name[len("lcd"):]))


def choose_node(address: int | None = None, bus: int | None = None) -> Path:
    def rank(node: Path) -> tuple[bool, bool]:
        buses = [number for number, at in i2c_places(node) if at == address]
        return bus not in buses, not buses

    return min(find_nodes(), key=rank, default=Path("/dev/lcd0"))


def path_of(device: str | os.PathLike[str] | int | None) -> str | os.PathLike[str]:
    """As in lcdctl, a display is given as 1, "lcd1" or a path."""
    if device is None:
        return default_path or choose_node()
    number = re.fullmatch(r"(?:lcd)?(\d+)", str(device))
    return f"/dev/lcd{number[1]}" if number else str(device)


def open_node(path: str | os.PathLike[str]) -> Node:
    return open_preview() if open_preview else DeviceNode(path)


class _File:
    """An open node. A program that becomes a daemon closes it unasked, and reuses its number."""

    def __init__(self, number: int) -> None:
        self.number = number
        self.status = os.fstat(number)

    def is_open(self) -> bool:
        try:
            return self.number >= 0 and os.path.samestat(os.fstat(self.number), self.status)
        except OSError:
            return False

    def close(self) -> None:
        if self.is_open():
            number, self.number = self.number, -1
            os.close(number)

    def __del__(self) -> None:
        try:
            self.close()
        except Exception:  # At the program's exit, even the module os may have gone.
            pass


class DeviceNode(Node):
    """A display's node. It is reopened after close(), and when the display has been replaced."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = os.fspath(path)
        self._file: _File | None = None
        self._inode: int | None = None
        self._must_redraw = False
        self._writes_under_way = 0
        with self._explained():
            self._open()

    @contextlib.contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _CURES:
                raise
            raise OSError(error.errno, _CURES[error.errno], self._path) from None

    def _open(self) -> _File:
        file = self._file
        if file and file.is_open():
            return file

        # A wrong path must be neither created nor waited for.
        file = _File(os.open(self._path, os.O_WRONLY | os.O_NOCTTY | os.O_NONBLOCK))
        if os.isatty(file.number):
            raise OSError(errno.ENOTTY, "a terminal")
        self.columns, self.rows = os.get_terminal_size(file.number)

        # A new display has a new node, even at the same path.
        self._must_redraw |= self._inode not in (None, file.status.st_ino)
        self._file, self._inode = file, file.status.st_ino
        return file

    def _wait_for_new_display(self) -> None:
        self._file = None
        for _ in range(round(_RETURN_SECONDS / _RETRY_SECONDS)):
            with contextlib.suppress(OSError):
                self._open()
                return
            time.sleep(_RETRY_SECONDS)
        raise OSError(errno.ENODEV, "the display has gone")

    def _write(self, text: str, redraw: Callable[[], str]) -> None:
        file = self._open()
        text = redraw() if self._must_redraw else text
        if text:
            os.write(file.number, text.encode())
        else:  # This too fails if the display has gone, and it changes nothing.
            os.get_terminal_size(file.number)
        self._must_redraw = False

    def write(self, text: str, redraw: Callable[[], str]) -> None:
        with LOCK, self._explained():
            Node.any_written = True
            was_open = self._file is not None
            try:
                self._writes_under_way += 1
                self._write(text, redraw)
            except OSError as error:
                self._must_redraw = True
                if error.errno != errno.ENODEV or not was_open:
                    raise
                self._wait_for_new_display()
                self._write(text, redraw)
            finally:
                self._writes_under_way -= 1

    def write_if_there(self, text: str) -> None:
        with LOCK, contextlib.suppress(OSError):
            file = self._file
            if file and file.is_open():
                os.write(file.number, text.encode())

    def read(self) -> list[str]:
        with self._explained(), open(self._path, "rb", 0) as file:
            rows = file.read(4096).decode().split("\n")[:-1]
        return ["".join(cell for character in row for cell in split_voiced(character))
                for row in rows]

    def presses(self, inputs: list[str]) -> Presses:
        # That module needs fcntl, which the package must be able to do without.
        from ._buttons import Buttons
        return Buttons(self._path, inputs)

    def open_again(self) -> Node:
        return DeviceNode(self._path)

    def _folder(self) -> Path:
        with LOCK, self._explained():
            return sysfs_folder(self._open().status)

    def has(self, setting: str) -> bool:
        return (self._folder() / setting).exists()

    def get(self, setting: str) -> str:
        with self._explained():
            return (self._folder() / setting).read_text().strip()

    def set(self, setting: str, value: object) -> None:
        with self._explained():
            (self._folder() / setting).write_text(str(value))

    def close(self) -> None:
        """It is no error if the display has gone."""
        with LOCK:
            file, self._file = self._file, None
            # A signal handler may have interrupted a write. The file then closes when that is done.
            if self._writes_under_way:
                return

        with self._explained():
            try:
                if file:
                    file.close()
            except OSError as error:
                if error.errno != errno.ENODEV:
                    raise
