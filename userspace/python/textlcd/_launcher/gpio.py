# SPDX-License-Identifier: GPL-2.0
"""The stand-in for RPi.GPIO."""
from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import Any

from .._lock import LOCK
from .imports import Library
from .port import Port
from .refusals import refusal
from .routes import Routes

# For a machine on which the real library cannot be imported
_CONSTANTS: dict[str, Any] = dict(
    LOW=0, HIGH=1, OUT=0, IN=1, BOARD=10, BCM=11, PUD_OFF=20, PUD_DOWN=21, PUD_UP=22, RISING=31,
    FALLING=32, BOTH=33, SERIAL=40, SPI=41, I2C=42, HARD_PWM=43, UNKNOWN=-1, VERSION="0.7.1",
    RPI_REVISION=3, RPI_INFO=dict(P1_REVISION=3, **dict.fromkeys(
        ("REVISION", "TYPE", "MANUFACTURER", "PROCESSOR", "RAM"), "Unknown")))

# The position on the 40-pin header of GPIO0, GPIO1 and so on
_POSITIONS = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40,
              15, 16, 18, 22, 37, 13)


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


class _LightPWM:
    """RPi.GPIO's PWM, on the pin of a display's light."""

    def __init__(self, port: Port) -> None:
        self._port = port
        self._is_running = False

    def start(self, dutycycle: float) -> None:
        self._is_running = True
        self.ChangeDutyCycle(dutycycle)

    def ChangeDutyCycle(self, dutycycle: float) -> None:
        if not 0 <= dutycycle <= 100:
            raise ValueError(f"dutycycle must be from 0 to 100, not {dutycycle!r}")
        if self._is_running:
            self._port.dim(dutycycle)

    def ChangeFrequency(self, frequency: float) -> None:
        """The driver has its own frequency."""

    def stop(self) -> None:
        self.ChangeDutyCycle(0)
        self._is_running = False


class _PWM:
    """PWM, on any pin. It has to be a class, since programs derive from it."""

    _gpio: _GPIO

    def __init__(self, channel: int, frequency: float) -> None:
        self._pwm = self._gpio._make_pwm(channel, frequency)

    def start(self, dutycycle: float) -> None:
        self._pwm.start(dutycycle)

    def ChangeDutyCycle(self, dutycycle: float) -> None:
        self._pwm.ChangeDutyCycle(dutycycle)

    def ChangeFrequency(self, frequency: float) -> None:
        self._pwm.ChangeFrequency(frequency)

    def stop(self) -> None:
        self._pwm.stop()


class _GPIO:
    """Each public method is one of the library's functions."""

    def __init__(self, routes: Routes, library: Library) -> None:
        self._routes, self._library = routes, library
        self._constants = {name: getattr(library, name, it) for name, it in _CONSTANTS.items()}
        self._mode: int | None = None
        self._is_mode_set = False  # A thread may still write after cleanup(), so _mode stays.
        self._has_other_pins = False
        # The direction of each of the displays' pins that is set up, by port and offset
        self._directions: dict[tuple[Port, int], int] = {}

    def _real(self, channel: Any) -> ModuleType:
        if not isinstance(self._library, ModuleType):
            raise RuntimeError(f"pin {channel} is no display's, and it needs the real RPi.GPIO: "
                               f"{self._library}")
        return self._library

    def _tell_real(self, name: str, *arguments: Any) -> None:
        if isinstance(self._library, ModuleType):
            getattr(self._library, name)(*arguments)

    def _find(self, channel: Any) -> tuple[Port, int] | None:
        """The port that has the program's pin, and the pin's offset there."""
        if channel in self._routes.given_pins:
            return self._routes.given_pins[channel], channel

        if self._mode is None:
            raise RuntimeError("call setmode(BCM) or setmode(BOARD) before you use a pin")

        offset = channel
        if self._mode == self._constants["BOARD"]:
            offset = _POSITIONS.index(channel) if channel in _POSITIONS else None
        if offset not in self._routes.header_pins:
            return None

        port = self._routes.header_pins[offset]
        if not port:
            raise refusal(f"the program cannot have pin {channel}, which is wired to the display")
        return port, offset

    def _require_set_up(self, port: Port) -> None:
        """A program that strobes E without the display's other pins was written for other pins."""
        needed = [line for line in port.lines if line.signal == "rs"]
        needed += [line for line in port.lines if line.signal == "data"][-4:]
        if any((port, line.offset) not in self._directions for line in needed):
            raise refusal("the program has set up only some of the display's pins; "
                          "give its own with --pins RS,E,D4,D5,D6,D7")

    def _drive(self, port: Port, offset: int, value: Any) -> None:
        if not value and port.is_strobing(offset):
            self._require_set_up(port)
        port.drive(1 << offset, bool(value) << offset)

    def setmode(self, mode: int) -> None:
        if mode not in (self._constants["BCM"], self._constants["BOARD"]):
            raise ValueError(f"the mode must be BCM or BOARD, not {mode!r}")
        self._tell_real("setmode", mode)
        self._mode, self._is_mode_set = mode, True

    def getmode(self) -> int | None:
        return self._mode if self._is_mode_set else None

    def setwarnings(self, state: Any) -> None:
        self._tell_real("setwarnings", state)

    def setup(self, channel: Any, direction: int, *arguments: Any, **named: Any) -> None:
        initial = named.get("initial", arguments[1] if len(arguments) > 1 else None)
        for each in _listed(channel):
            pin = self._find(each)
            if not pin:
                self._real(each).setup(each, direction, *arguments, **named)
                self._has_other_pins = True
                continue

            with LOCK:
                self._directions[pin] = direction
            if direction == self._constants["OUT"] and initial not in (None, -1):
                self._drive(*pin, initial)

    def output(self, channel: Any, value: Any) -> None:
        channels, values = _listed(channel), _listed(value)
        if not isinstance(value, (list, tuple)):
            values *= len(channels)
        if len(values) != len(channels):
            raise RuntimeError(f"there are {len(values)} values for {len(channels)} pins")

        for each, level in zip(channels, values):
            pin = self._find(each)
            if pin:
                self._drive(*pin, level)
            else:
                self._real(each).output(each, level)

    def input(self, channel: int) -> Any:
        pin = self._find(channel)
        if not pin:
            return self._real(channel).input(channel)

        port, offset = pin
        is_input = self._directions.get(pin) != self._constants["OUT"]
        return port.sample(is_input << offset) >> offset & 1

    def gpio_function(self, channel: int) -> Any:
        pin = self._find(channel)
        if not pin:
            return self._real(channel).gpio_function(channel)
        return self._directions.get(pin, self._constants["IN"])

    def cleanup(self, channel: Any = None) -> None:
        """The display keeps its text and its light."""
        others = [each for each in _listed(channel) if each is not None and not self._find(each)]
        if channel is None:
            self._is_mode_set = False

        # The real library warns if it has no pin of its own to clean up.
        if channel is None and self._has_other_pins:
            self._tell_real("cleanup")
        elif others:
            self._tell_real("cleanup", others)

    def _make_pwm(self, channel: int, frequency: float) -> Any:
        pin = self._find(channel)
        if not pin:
            return self._real(channel).PWM(channel, frequency)

        port, offset = pin
        if any(line.offset == offset and line.signal == "backlight" for line in port.lines):
            return _LightPWM(port)
        raise refusal(f"the program wants a PWM on pin {channel}, which is wired to the display")

    def _for_other_pins(self, name: str) -> Callable[..., Any]:
        def function(*arguments: Any, **named: Any) -> Any:
            channel = arguments[0] if arguments else named.get("channel", named.get("gpio"))
            if self._find(channel):
                raise refusal(f"the program watches pin {channel}, which is wired to the display")
            return getattr(self._real(channel), name)(*arguments, **named)

        return function


def patch_adafruit_platform(platform: ModuleType) -> None:
    """Make Adafruit_GPIO choose RPi.GPIO on a board that it does not know.

    It knows a Pi only by a line in /proc/cpuinfo, which today's kernels no longer print.
    """
    detect = platform.platform_detect
    setattr(platform, "platform_detect", lambda: detect() or platform.RASPBERRY_PI)


def names_for(routes: Routes, library: Library) -> dict[str, Any]:
    gpio = _GPIO(routes, library)
    events = "add_event_detect add_event_callback remove_event_detect event_detected wait_for_edge"
    return {**gpio._constants, "PWM": type("PWM", (_PWM,), {"_gpio": gpio}),
            **{name: getattr(gpio, name) for name in dir(gpio) if not name.startswith("_")},
            **{name: gpio._for_other_pins(name) for name in events.split()}}
