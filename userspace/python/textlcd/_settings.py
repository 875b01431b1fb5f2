# SPDX-License-Identifier: GPL-2.0
"""The light, the contrast and the cursor, as properties."""
from __future__ import annotations

import errno
import re

from ._node import Node

# These are lcdctl's words.
_COLORS = dict(white="ffffff", red="ff0000", green="00ff00", blue="0000ff", yellow="ffff00",
               cyan="00ffff", magenta="ff00ff", orange="ff6000", purple="8000ff", pink="ff6080",
               black="000000")
CURSORS = dict(off="\033[Lc\033[Lb", underline="\033[LC\033[Lb", blink="\033[Lc\033[LB",
               both="\033[LC\033[LB")
_LONGEST_TIMEOUT = 4294967  # The driver counts milliseconds in 32 bits.

_NO_LIGHT = "the driver does not switch this display's light; wire it, and add pin_bl= to its line"
_LACKS = {
    "backlight": _NO_LIGHT,
    "backlight_timeout_ms": _NO_LIGHT,
    "backlight_brightness": "this display's light cannot be dimmed; switch it from one of the "
                            "Pi's own pins, and add bl_pwm to its line",
    "backlight_color": "this display's light has no colours; an RGB display needs a board= such "
                       "as grove-rgb in its line",
    "contrast": "the driver does not control this display's contrast; turn its knob, or wire it "
                "for contrast_pwm",
}


def _percent(name: str, value: float) -> int:
    if not 0 <= value <= 100:
        raise ValueError(f"{name} must be from 0 to 100, not {value!r}")
    return round(value)


class Settings:
    """The part of Display that changes no text."""

    _node: Node
    _cursor: str | None = None  # The shape that this object has set

    def _send(self, text: str = "") -> None:
        """Write to the node. Even with no text, this follows a display that has been replaced."""
        raise NotImplementedError

    def _has_sysfs(self) -> bool:
        return self._node.has("columns")

    def _require(self, setting: str) -> str:
        self._send()
        if not self._has_sysfs():
            raise OSError(errno.ENOTSUP, "this setting needs /sys; pass that into the container")
        if not self._node.has(setting):
            raise OSError(errno.ENOTSUP, _LACKS[setting])
        return setting

    def _get(self, setting: str) -> str:
        return self._node.get(self._require(setting))

    def _set(self, setting: str, value: object) -> None:
        self._node.set(self._require(setting), value)

    def _wake_light(self) -> None:
        """Switching a light on that is on already starts its timeout again."""
        node = self._node
        if node.has("backlight_timeout_ms") and node.get("backlight_timeout_ms") != "0" and (
                not node.has("backlight") or node.get("backlight") == "1"):
            self._send("\033[L+")

    @property
    def backlight(self) -> bool:
        """Whether the light is switched on. It stays True while the light has timed out.

        >>> lcd.backlight = False
        """
        return self._get("backlight") == "1"

    @backlight.setter
    def backlight(self, value: bool) -> None:
        if isinstance(value, str):  # "off" would count as true.
            raise ValueError(f"backlight must be True or False, not {value!r}")
        if self._has_sysfs():
            self._require("backlight")
        self._send("\033[L+" if value else "\033[L-")

    @property
    def brightness(self) -> int:
        """The light's brightness, from 0 to 100.

        >>> lcd.brightness = 30
        """
        return int(self._get("backlight_brightness"))

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._set("backlight_brightness", _percent("brightness", value))

    @property
    def color(self) -> str:
        """An RGB light's colour, as six hex digits. It may also be set by a name.

        >>> lcd.color = "orange"
        >>> lcd.color
        'ff6000'
        """
        return self._get("backlight_color")

    @color.setter
    def color(self, value: str) -> None:
        word = str(value).lower()
        digits = re.fullmatch("#?([0-9a-f]{6})", _COLORS.get(word, word))
        if not digits:
            raise ValueError(f"color must be six hex digits, as in 'ff8000', or one of "
                             f"{', '.join(_COLORS)}, not {value!r}")
        self._set("backlight_color", digits[1])

    @property
    def contrast(self) -> int:
        """From 0 to 100. Higher is stronger.

        >>> lcd.contrast = 70
        """
        return int(self._get("contrast"))

    @contrast.setter
    def contrast(self, value: float) -> None:
        self._set("contrast", _percent("contrast", value))

    @property
    def timeout(self) -> float:
        """The light goes off this many seconds after the last change or press. 0 is never.

        >>> lcd.timeout = 30
        """
        return int(self._get("backlight_timeout_ms")) / 1000

    @timeout.setter
    def timeout(self, value: float | None) -> None:
        if not 0 <= (value or 0) <= _LONGEST_TIMEOUT:
            raise ValueError(f"timeout must be from 0 to {_LONGEST_TIMEOUT} seconds, not {value!r}")
        self._set("backlight_timeout_ms", max(round(value * 1000), 1) if value else 0)

    @property
    def cursor(self) -> str:
        """The cursor's shape: "off", "underline", "blink" or "both". It follows the last text.

        >>> lcd.cursor = "blink"
        """
        return self._read_cursor()

    @cursor.setter
    def cursor(self, value: str) -> None:
        shape = "underline" if value == "on" else value
        if shape not in list(CURSORS):
            raise ValueError(f"cursor must be one of {', '.join(CURSORS)}, not {value!r}")
        self._cursor = shape
        self._send(CURSORS[shape])

    def _read_cursor(self) -> str:
        return self._get("cursor") if self._has_sysfs() else self._cursor or "off"
