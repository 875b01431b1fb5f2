# SPDX-License-Identifier: GPL-2.0
"""Stops the ways to a display that we do not serve, and that Linux itself would let through."""
from __future__ import annotations

import functools
import os
import stat
from collections.abc import Callable
from types import ModuleType
from typing import Any

from .refusals import unserved
from .routes import Routes

_I2C_MAJOR = 89
_I2C_SLAVE, _I2C_SLAVE_FORCE, _I2C_RDWR = 0x0703, 0x0706, 0x0707


def _guard(owner: object, name: str, way: str, is_display: Callable[..., object]) -> None:
    """Make a function fail whenever is_display() says so of its arguments."""
    if not hasattr(owner, name):
        return
    function = getattr(owner, name)

    @functools.wraps(function)
    def guarded(*arguments: Any, **named: Any) -> Any:
        if is_display(*arguments, **named):
            raise unserved(way)
        return function(*arguments, **named)

    setattr(owner, name, guarded)


def _addresses_in_transfer(argument: Any) -> list[int]:
    """The addresses in a struct i2c_rdwr_ioctl_data, which is given as a pointer or a buffer."""
    import ctypes
    import struct

    size, message_size = struct.calcsize("PI"), struct.calcsize("HHHP")
    header = ctypes.string_at(argument, size) if isinstance(argument, int) else bytes(argument)
    messages, count = struct.unpack_from("PI", header)
    return [ctypes.c_uint16.from_address(messages + index * message_size).value
            for index in range(count if messages else 0)]


def _is_backpack(routes: Routes, bus: int, address: int) -> bool:
    return (bus, address) in routes.places or address in routes.given_addresses


def guard_fcntl(routes: Routes, fcntl: ModuleType) -> None:
    def is_display(file: Any = None, request: Any = None, argument: Any = 0, *_: Any) -> bool:
        if request not in (_I2C_SLAVE, _I2C_SLAVE_FORCE, _I2C_RDWR) or not argument:
            return False

        node = os.fstat(file if isinstance(file, int) else file.fileno())
        if not stat.S_ISCHR(node.st_mode) or os.major(node.st_rdev) != _I2C_MAJOR:
            return False

        addresses = _addresses_in_transfer(argument) if request == _I2C_RDWR else [argument]
        return any(_is_backpack(routes, os.minor(node.st_rdev), it) for it in addresses)

    _guard(fcntl, "ioctl", "/dev/i2c-N, without smbus", is_display)


def guard_pigpio(routes: Routes, pigpio: ModuleType) -> None:
    def is_pin(_: object, gpio: int, *rest: Any, **named: Any) -> bool:
        return gpio in routes.header_pins or gpio in routes.given_pins

    def is_address(_: object, i2c_bus: int, i2c_address: int, *rest: Any, **named: Any) -> bool:
        return _is_backpack(routes, i2c_bus, i2c_address)

    pi = getattr(pigpio, "pi", None)
    _guard(pi, "set_mode", "pigpio", is_pin)
    _guard(pi, "write", "pigpio", is_pin)
    _guard(pi, "i2c_open", "pigpio", is_address)


def guard_wiringpi(routes: Routes, wiringpi: ModuleType) -> None:
    _guard(wiringpi, "lcdInit", "WiringPi", lambda *_: routes.header_pins or routes.given_pins)
