# SPDX-License-Identifier: GPL-2.0
"""How a display of the driver is wired, as the device tree or configfs tells any user."""
from __future__ import annotations

import re
import struct
from pathlib import Path
from typing import NamedTuple

from .._device import i2c_places

# Stands for the GPIO chip of a Raspberry Pi's header, whose offsets are RPi.GPIO's BCM numbers.
HEADER = "header"
_HEADER_COMPATIBLES = {"brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio"}
_HEADER_LABELS = {"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"}
_SIGNALS = "rs", "rw", "enable", "data", "backlight"


class Line(NamedTuple):
    signal: str
    chip: str  # HEADER, an I2C client such as "1-0027", or the name of any other device
    offset: int
    is_active_low: bool = False


class Wiring(NamedTuple):
    node: Path
    lines: list[Line]
    places: list[tuple[int, int]] = []  # The bus and address of each of its I2C chips
    third_row: int | None = None
    is_split: bool = False


def common_backpack(chip: str) -> list[Line]:
    signals = "rs", "rw", "enable", "backlight", "data", "data", "data", "data"
    return [Line(signal, chip, offset) for offset, signal in enumerate(signals)]


def client_name(bus: int, address: int) -> str:
    return f"{bus}-{address:04x}"


def is_pcf8574(client: str) -> bool:
    name = _text(Path("/sys/bus/i2c/devices", client, "name"))
    return re.search(r"pcf8574|^textlcd-\d", name) is not None


def _read(path: Path) -> bytes:
    """The file's bytes, or none where it is missing, as it may be in a container."""
    try:
        return path.read_bytes()
    except OSError:
        return b""


def _text(path: Path) -> str:
    return _read(path).decode(errors="replace").strip()


def _numbers(path: Path) -> list[int]:
    data = _read(path)
    return list(struct.unpack_from(f">{len(data) // 4}I", data))


def _gpio_chips() -> dict[int, str]:
    """The chips whose lines the tree gives as an offset and flags, by their phandles."""
    chips = {}
    for chip in Path("/sys/bus/gpio/devices").glob("*"):
        node = chip / "of_node"
        is_header = _HEADER_COMPATIBLES & set(_text(node / "compatible").split("\0"))
        if _numbers(node / "#gpio-cells") == [2]:
            for phandle in _numbers(node / "phandle"):
                chips[phandle] = HEADER if is_header else chip.resolve().parent.name
    return chips


def _referred_to(reference: Path) -> Path:
    """The node beside the display's own that a property names, or else a path to nothing."""
    siblings = reference.parent.parent.glob("*/phandle")
    return next((it.parent for it in siblings if _numbers(it) == _numbers(reference)[:1]),
                reference)


def _lines_in_tree(node: Path) -> list[Line]:
    lists = {signal: node / f"{signal}-gpios" for signal in _SIGNALS}
    if (node / "backlight").exists():  # The overlay's bl_pwm
        lists["backlight"] = _referred_to(_referred_to(node / "backlight") / "pwms") / "gpios"

    chips, lines = _gpio_chips(), []
    for signal, path in lists.items():
        numbers = _numbers(path)
        while len(numbers) >= 3 and numbers[0] in chips:
            phandle, offset, flags, *numbers = numbers
            lines.append(Line(signal, chips[phandle], offset, bool(flags & 1)))
    return lines


def _lines_in_item(item: Path) -> list[Line]:
    found = re.findall(r"^(\w+)=(.*):(\d+)(.*)$", _text(item / "lines"), re.MULTILINE)
    return [Line(signal, HEADER if label in _HEADER_LABELS else label, int(offset),
                 "active-low" in flags)
            for signal, label, offset, flags in found if signal in _SIGNALS]


def _item_of(device: Path) -> Path | None:
    """An item that describes a display on I2C has the name of that display's client."""
    items = Path("/sys/kernel/config/textlcd").glob("*")
    return next((item for item in items if _text(item / "dev_name") == device.name or
                 item.name in (device.name, device.parent.name)), None)


def wiring_of(node: Path) -> Wiring:
    device = Path("/sys/class/textlcd", node.name, "device").resolve()
    tree, places = device / "of_node", i2c_places(node)

    if tree.exists():
        third_row, = _numbers(tree / "internal-buffer-width")[:1] or [0]
        return Wiring(node, _lines_in_tree(tree.resolve()), places, third_row or None,
                      (tree / "hit,split-row").exists())

    name = _text(device / "name")
    if re.match(r"textlcd-\d", name):  # From new_device
        return Wiring(node, common_backpack(device.name), places, None, name.endswith("-split"))

    item = _item_of(device)
    if not item:
        return Wiring(node, [], places)

    properties = _text(item / "properties")
    width = re.search(r"^internal-buffer-width=(\d+)$", properties, re.MULTILINE)
    return Wiring(node, _lines_in_item(item), places, int(width[1]) if width else None,
                  re.search(r"^hit,split-row(=1)?$", properties, re.MULTILINE) is not None)
