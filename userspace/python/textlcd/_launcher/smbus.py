# SPDX-License-Identifier: GPL-2.0
"""The stand-in for smbus and smbus2."""
from __future__ import annotations

import contextlib
import errno
from collections.abc import Callable, Iterable, Iterator, Sequence
from types import ModuleType
from typing import Any

from .._lock import LOCK
from .imports import Library
from .port import Port
from .refusals import refusal
from .routes import Routes

_READ = 1  # I2C_M_RD
# There is no such bus; or the user may not open it; or the driver has the address, as it does above
# a multiplexer; or nothing answers, which adapters report in two ways.
_NOBODY_THERE = (errno.ENOENT, errno.EACCES, errno.EBUSY, errno.ENXIO,
                 getattr(errno, "EREMOTEIO", None))
_HEADER_BUS = 1


class _Backpack:
    """A PCF8574, with smbus2's methods. The chip has no registers: each byte goes to its pins."""

    def __init__(self, port: Port) -> None:
        self._port = port

    def _write(self, *values: int) -> None:
        self._port.drive(0xFF, *values)

    def _read(self, *written: int) -> int:
        self._write(*written)
        return self._port.sample()

    def write_quick(self, force: object = None) -> None:
        """The chip only acknowledges."""

    def write_byte(self, value: int, force: object = None) -> None:
        self._write(value)

    def write_byte_data(self, register: int, value: int, force: object = None) -> None:
        self._write(register, value)

    def write_word_data(self, register: int, value: int, force: object = None) -> None:
        self._write(register, value, value >> 8)

    def write_block_data(self, register: int, data: Sequence[int], force: object = None) -> None:
        self._write(register, len(data), *data)

    def write_i2c_block_data(self, register: int, data: Sequence[int],
                             force: object = None) -> None:
        self._write(register, *data)

    def read_byte(self, force: object = None) -> int:
        return self._read()

    def read_byte_data(self, register: int, force: object = None) -> int:
        return self._read(register)

    def read_word_data(self, register: int, force: object = None) -> int:
        return self._read(register) * 0x0101

    def read_i2c_block_data(self, register: int, length: int = 32,
                            force: object = None) -> list[int]:
        return [self._read(register)] * length

    def transfer(self, message: Any) -> None:
        if not message.flags & _READ:
            self._write(*message)
            return
        for index in range(message.len):
            message.buf[index] = bytes([self._read()])


class _Message:
    """Stands for smbus2's i2c_msg where smbus2 is not installed."""

    def __init__(self, address: int, flags: int, data: bytes) -> None:
        self.addr, self.flags, self.len = address, flags, len(data)
        self.buf = [bytes([byte]) for byte in data]

    @classmethod
    def read(cls, address: int, length: int) -> _Message:
        return cls(address, _READ, bytes(length))

    @classmethod
    def write(cls, address: int, buf: str | Iterable[int]) -> _Message:
        return cls(address, 0, buf.encode("latin-1") if isinstance(buf, str) else bytes(buf))

    def __bytes__(self) -> bytes:
        return b"".join(self.buf)

    def __iter__(self) -> Iterator[int]:
        return iter(bytes(self))

    def __len__(self) -> int:
        return self.len


def _transaction(name: str) -> Callable[..., Any]:
    def method(self: _Bus, i2c_addr: int, *arguments: Any, **named: Any) -> Any:
        def on_backpack(backpack: _Backpack) -> Any:
            if not hasattr(backpack, name):
                raise refusal(f"{name}() is not served for the display's backpack")
            return getattr(backpack, name)(*arguments, **named)

        return self._route(i2c_addr, on_backpack,
                           lambda real: getattr(real, name)(i2c_addr, *arguments, **named))

    return method


class _Bus:
    """SMBus. The display needs no real bus, so that is opened as late as it can be."""

    _routes: Routes
    _library: Library

    def __init__(self, bus: int | str | None = None, *arguments: Any, **named: Any) -> None:
        self._arguments, self._named = arguments, named
        self._real: Any = None
        self._choose(bus)

    def _choose(self, bus: int | str | None) -> None:
        number = str(bus).rpartition("i2c-")[2]
        self._bus, self._number = bus, int(number) if number.isdecimal() else -1
        # Whether the program's own bus has something at the address of a backpack on another bus
        self._answers: dict[int, bool] = {}

        # A program may try bus after bus until one opens, so a missing one must fail as ever. The
        # exceptions are the display's own bus, and the one that a Pi's programs are written for.
        buses = {_HEADER_BUS, *(number for number, _ in self._routes.places)}
        may_be_missing = self._routes.given_addresses or (
            self._routes.places and self._number in buses)
        if bus is not None and isinstance(self._library, ModuleType) and not may_be_missing:
            with contextlib.suppress(PermissionError):
                self._real_bus()

    def open(self, bus: int | str) -> None:
        self.close()
        self._choose(bus)

    def close(self) -> None:
        with LOCK:
            real, self._real, self._bus, self._number = self._real, None, None, -1
        if real:
            real.close()

    def __enter__(self) -> _Bus:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _real_bus(self) -> Any:
        if not isinstance(self._library, ModuleType):
            raise OSError(errno.ENXIO, "this address is no display's, and it needs the real smbus: "
                          f"{self._library}")
        with LOCK:
            if not self._real:
                bus = () if self._bus is None else (self._bus,)
                self._real = self._library.SMBus(*bus, *self._arguments, **self._named)
            return self._real

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or "_real" not in vars(self):
            raise AttributeError(name)
        return getattr(self._real_bus(), name)

    @property
    def pec(self) -> Any:
        return self._real_bus().pec

    @pec.setter
    def pec(self, value: Any) -> None:
        self._real_bus().pec = value

    def _route(self, address: int, on_backpack: Callable[[_Backpack], Any],
               on_real_bus: Callable[[Any], Any]) -> Any:
        place = self._number, address
        is_given = address in self._routes.given_addresses

        if place in self._routes.places and not is_given:
            port = self._routes.places[place]
            if not port:
                raise refusal(f"the display's chip at {address:#04x} is no PCF8574 backpack, "
                              "and is not served")
            return on_backpack(_Backpack(port))

        port = self._routes.backpacks.get(address)
        if not port or self._answers.get(address) and not is_given:
            return on_real_bus(self._real_bus())

        # The display has this address on another bus than the program was written for. A device
        # that answers on the program's own bus comes first.
        if address not in self._answers and not is_given:
            try:
                result = on_real_bus(self._real_bus())
                self._answers[address] = True
                return result
            except OSError as error:
                if error.errno not in _NOBODY_THERE:
                    raise
                self._answers[address] = False
        return on_backpack(_Backpack(port))

    def i2c_rdwr(self, *messages: Any) -> None:
        """Messages go together, as one transfer, unless they are for different devices."""
        def on_backpack(backpack: _Backpack) -> None:
            for message in messages:
                backpack.transfer(message)

        addresses = {message.addr for message in messages}
        if len(addresses) == 1:
            self._route(messages[0].addr, on_backpack, lambda real: real.i2c_rdwr(*messages))
        elif addresses & self._routes.backpacks.keys():
            for message in messages:
                self.i2c_rdwr(message)
        else:
            self._real_bus().i2c_rdwr(*messages)


for _name in ("write_quick write_byte write_byte_data write_word_data write_block_data "
              "write_i2c_block_data read_byte read_byte_data read_word_data read_block_data "
              "read_i2c_block_data process_call block_process_call").split():
    setattr(_Bus, _name, _transaction(_name))


def names_for(routes: Routes, library: Library) -> dict[str, Any]:
    bus = type("SMBus", (_Bus,), {"_routes": routes, "_library": library})
    return {"SMBus": bus, "i2c_msg": getattr(library, "i2c_msg", _Message)}
