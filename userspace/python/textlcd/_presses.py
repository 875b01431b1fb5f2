# SPDX-License-Identifier: GPL-2.0
"""The presses that wait for a program."""
from __future__ import annotations

import collections
import contextlib
import select
import socket
import time
from collections.abc import Iterator

from ._lock import LOCK

KEYS = "up", "down", "left", "right", "select"
# Stands among the presses when a device has gone or is closed, so that a wait for a press ends.
LOST = "lost"

_LONGEST_WAIT = 86400  # poll() refuses a timeout that is very long.


class Presses:
    """A queue, and a socket that is readable while the queue has a press.

    A subclass feeds the queue from a device. The queue needs no lock, and put() must take none: a
    signal handler may wait for a press while the call that it interrupted holds the lock.
    """

    def __init__(self) -> None:
        self._queue: collections.deque[tuple[str, float]] = collections.deque()  # With the time
        self.closes = 0  # By this count, a thread that waits can tell that it is to stop.
        self._sockets: tuple[socket.socket, socket.socket] | None = None

    def listen(self) -> None:
        """Make sure that presses can arrive, or raise the reason why they cannot."""

    @contextlib.contextmanager
    def grabbed(self) -> Iterator[None]:
        """Keep the presses from every other program."""
        yield

    def forget_unseen(self) -> None:
        """Drop the presses that cannot have been meant for a menu that is about to appear."""

    def is_empty(self) -> bool:
        return not self._queue

    def _make_readable(self) -> None:
        if self._sockets and self._queue:
            with contextlib.suppress(BlockingIOError):
                self._sockets[1].send(b".")

    def put(self, key: str) -> None:
        self._queue.append((key, time.monotonic()))
        self._make_readable()

    def _take(self) -> str | None:
        """The socket is emptied first, so that a put() at any moment is never missed."""
        with contextlib.suppress(BlockingIOError):
            while self._sockets and self._sockets[0].recv(4096):
                pass
        try:
            return self._queue.popleft()[0]
        except IndexError:
            return None
        finally:
            self._make_readable()

    def fileno(self) -> int:
        with LOCK:
            if not self._sockets:
                sockets = socket.socketpair()
                for each in sockets:
                    each.setblocking(False)
                self._sockets = sockets
                self._make_readable()
            return self._sockets[0].fileno()

    def get(self, deadline: float) -> str | None:
        """The next press, or None at the deadline, which is on the clock of time.monotonic()."""
        while not (key := self._take()) and time.monotonic() < deadline:
            poll = select.poll()
            poll.register(self.fileno(), select.POLLIN)
            poll.poll(min(max(deadline - time.monotonic(), 0), _LONGEST_WAIT) * 1000)
        return key

    def close(self) -> None:
        """Stop listening until the next listen(). The socket stays, since a thread may wait."""
        self.closes += 1
        self.put(LOST)

    def __del__(self) -> None:
        for each in self._sockets or ():
            each.close()
