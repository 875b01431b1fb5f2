# SPDX-License-Identifier: GPL-2.0
"""Presses of a display's own buttons, and of other keys and knobs, from their event devices.

A thread reads the devices. It sleeps until there is an event, and it keeps presses that the
kernel's small buffer would drop while the program is busy.
"""
from __future__ import annotations

import contextlib
import errno
import fcntl
import os
import select
import struct
import threading
import time
from collections.abc import Iterator

from ._device import GROUP_CURE, sysfs_folder
from ._lock import LOCK
from ._presses import LOST, Presses

_FIRST_REPEAT_SECONDS, _REPEAT_SECONDS = 0.6, 0.15
# A quick finger may press this long before the menu that it expects has appeared.
_AHEAD_SECONDS = 1
# udev may still be loading evdev for a new display, or giving the node to its group.
_OPEN_TRIES, _OPEN_PAUSE_SECONDS = 20, 0.05

# From linux/input.h and linux/input-event-codes.h
_EVENT = struct.Struct("LLHHi")
_EV_KEY, _EV_REL, _EV_ABS = 1, 2, 3
_REL_MISC, _ABS_MISC = 0x09, 0x28
_EVIOCGVERSION, _EVIOCGKEY, _EVIOCGABS, _EVIOCGRAB = 0x80044501, 0x80604518, 0x80184540, 0x40044590
_KEY_BYTES, _AXIS = 96, struct.Struct("6i")
_KEYS = {0x220: "up", 0x221: "down", 0x222: "left", 0x223: "right", 0x13A: "select",  # BTN_DPAD_*
         103: "up", 108: "down", 105: "left", 106: "right",  # The arrow keys
         1: "left", 28: "select", 96: "select"}  # Esc, and both Enter keys


class _Device:
    """An open event device."""

    def __init__(self, path: str, is_own: bool) -> None:
        self.path, self.is_own = path, is_own
        self.file = open(os.open(path, os.O_RDONLY | os.O_NONBLOCK | os.O_NOCTTY), "rb", 0)
        try:
            fcntl.ioctl(self.file, _EVIOCGVERSION, bytes(4))
        except OSError:
            self.file.close()
            raise OSError(errno.ENOTTY, "this is no event device, such as /dev/input/event0",
                          path) from None
        self.number = os.fstat(self.file.fileno()).st_rdev

        # When a polled device is opened, it reports any button that is already held.
        while self.events():
            pass
        self._axes: dict[int, list[int]] = {}
        for axis in range(_ABS_MISC + 1):
            with contextlib.suppress(OSError):
                limits = fcntl.ioctl(self.file, _EVIOCGABS + axis, bytes(_AXIS.size))
                self._axes[axis] = list(_AXIS.unpack(limits)[:3])

    def events(self) -> list[tuple[int, int, int]]:
        data = self.file.read(64 * _EVENT.size) or b""
        return [(kind, code, value) for _, _, kind, code, value in _EVENT.iter_unpack(data)]

    def is_held(self, code: int) -> bool:
        """The kernel is asked, since a release is lost while another program grabs the device."""
        held = fcntl.ioctl(self.file, _EVIOCGKEY, bytes(_KEY_BYTES))
        return bool(held[code // 8] & 1 << code % 8)

    def steps_to(self, axis: int, position: int) -> int:
        """A jump of more than half the range is a knob that has rolled over, by one step back."""
        last, low, high = self._axes.get(axis, (position, 0, 0))
        self._axes[axis] = [position, low, high]
        sign = (position > last) - (position < last)
        return -sign if abs(position - last) > max((high - low) // 2, 1) else sign


class _Reader(threading.Thread):
    """Feeds the queue until it is stopped, or until the display or another device goes."""

    def __init__(self, presses: Presses, devices: list[_Device], node: str) -> None:
        super().__init__(name="textlcd buttons", daemon=True)
        self.devices, self.process, self.has_ended = devices, os.getpid(), False
        self._presses = presses
        self._node = open(os.open(node, os.O_RDONLY), "rb", 0)
        reading, writing = os.pipe()
        self._stop_out, self._stop_in = open(reading, "rb", 0), open(writing, "wb", 0)
        self._held: tuple[_Device, int] | None = None
        self._repeat_at = 0.0

    def _take(self, device: _Device, kind: int, code: int, value: int) -> None:
        if kind == _EV_KEY and code in _KEYS and value == 1:
            self._held = (device, code) if _KEYS[code] in ("up", "down") else None
            self._repeat_at = time.monotonic() + _FIRST_REPEAT_SECONDS
            self._presses.put(_KEYS[code])
        elif kind == _EV_KEY and not value and self._held == (device, code):
            self._held = None
        elif kind == _EV_REL and code <= _REL_MISC or kind == _EV_ABS and code <= _ABS_MISC:
            steps = value if kind == _EV_REL else device.steps_to(code, value)
            for _ in range(abs(steps)):
                self._presses.put("up" if steps < 0 else "down")

    def _repeat(self, device: _Device, code: int) -> None:
        """Repeats do not pile up, or a slow program would go on long after the release."""
        self._repeat_at = time.monotonic() + _REPEAT_SECONDS
        if not device.is_held(code):
            self._held = None
        elif self._presses.is_empty():
            self._presses.put(_KEYS[code])

    def _read_until_end(self) -> None:
        devices = {device.file.fileno(): device for device in self.devices}
        poll = select.poll()
        poll.register(self._node, 0)  # It hangs up when the display goes.
        for number in self._stop_out.fileno(), *devices:
            poll.register(number, select.POLLIN)

        while True:
            left_ms = max(self._repeat_at - time.monotonic(), 0) * 1000
            ready = poll.poll(left_ms if self._held else None)
            if not ready and self._held:
                self._repeat(*self._held)

            for number, state in ready:
                if number not in devices:
                    return
                if state & select.POLLHUP and devices[number].is_own:
                    # The buttons go before the display does. Wait for that too.
                    poll.unregister(number)
                    self._held = None
                else:
                    for event in devices[number].events():
                        self._take(devices[number], *event)

    def run(self) -> None:
        with contextlib.suppress(OSError):
            self._read_until_end()

        with LOCK:
            was_stopped, self.has_ended = self.has_ended, True
            self.close_files()
            if not was_stopped:
                self._presses.put(LOST)

    def close_files(self) -> None:
        for file in self._node, self._stop_in, self._stop_out, *(it.file for it in self.devices):
            file.close()

    def stop(self) -> None:
        with LOCK:
            if not self.has_ended:
                self.has_ended = True
                self._stop_in.write(b".")


class Buttons(Presses):
    def __init__(self, node: str, inputs: list[str]) -> None:
        """The display's own buttons need not work yet, but each of `inputs` must."""
        super().__init__()
        self._node, self._inputs = node, inputs
        self._reader: _Reader | None = None
        self._grabs = 0

        devices = self._open_inputs()
        with contextlib.suppress(OSError):
            devices += self._open_own(tries=1)
        self._start(devices)

    def _open_inputs(self) -> list[_Device]:
        try:
            return [_Device(path, is_own=False) for path in self._inputs]
        except PermissionError as error:
            raise OSError(error.errno, GROUP_CURE.format("input"), error.filename) from None
        except FileNotFoundError as error:
            raise OSError(error.errno, "there is no such input device; /dev/input/by-path has "
                          "those that there are", error.filename) from None

    def _open_own(self, tries: int) -> list[_Device]:
        folder = sysfs_folder(os.stat(self._node))
        if not any(folder.glob("input*")):
            return []

        failure = OSError(errno.ENOENT, "its buttons have no node in /dev/input; run 'sudo "
                          "modprobe evdev', or pass the node into the container", self._node)
        for attempt in range(tries):
            time.sleep(_OPEN_PAUSE_SECONDS if attempt else 0)
            for event in folder.glob("input*/event*"):
                try:
                    return [_Device(f"/dev/input/{event.name}", is_own=True)]
                except PermissionError as error:
                    failure = OSError(error.errno, GROUP_CURE.format("video"), error.filename)
                except FileNotFoundError:
                    pass
        raise failure

    def _start(self, devices: list[_Device]) -> None:
        # A device that is named twice counts once, or each press would count twice.
        distinct = list({device.number: device for device in devices}.values())
        for device in set(devices) - set(distinct):
            device.file.close()

        if distinct:
            self._reader = _Reader(self, distinct, self._node)
            self._reader.start()
            self._grab(self._grabs > 0)

    def listen(self) -> None:
        with LOCK:
            if self._reader and self._reader.process != os.getpid():
                # A child of fork() has no thread, and must not take its parent's presses.
                self._reader.close_files()
                self._reader = self._sockets = None
                self._queue.clear()
            if self._reader and not self._reader.has_ended:
                return

            devices = self._open_inputs()
            try:
                devices += self._open_own(_OPEN_TRIES)
            except OSError:
                if not devices:  # In a container, other inputs will do without the display's own.
                    raise
            if not devices:
                raise OSError(errno.ENOTSUP, "this display has no buttons; name an input device, "
                              "as in Display(inputs=['/dev/input/event0'])", self._node)
            self._start(devices)

    def _grab(self, is_wanted: bool) -> None:
        for device in self._reader.devices if self._reader and not self._reader.has_ended else []:
            try:
                fcntl.ioctl(device.file, _EVIOCGRAB, int(is_wanted))
            except OSError as error:
                # Any other error is a device that has gone, or a release of no grab.
                if error.errno == errno.EBUSY:
                    raise OSError(errno.EBUSY, "another program, such as a menu, has the buttons "
                                  "to itself; end that one first", device.path) from None

    @contextlib.contextmanager
    def grabbed(self) -> Iterator[None]:
        try:
            with LOCK:
                self._grabs += 1
                if self._grabs == 1:
                    self._grab(True)
            yield
        finally:
            with LOCK:
                self._grabs -= 1
                if not self._grabs:
                    self._grab(False)

    def forget_unseen(self) -> None:
        with contextlib.suppress(IndexError):
            while self._queue[0][1] < time.monotonic() - _AHEAD_SECONDS:
                self._take()

    def close(self) -> None:
        if self._reader and self._reader.process != os.getpid():
            return  # The thread and the socket are those of the parent of this process.
        if self._reader:
            with LOCK:
                self._grab(False)
                self._reader.stop()
        super().close()
