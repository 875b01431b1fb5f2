# SPDX-License-Identifier: GPL-2.0
"""The launcher's command line, and what it puts in place before the program starts."""
from __future__ import annotations

import argparse
import atexit
import os
import re
import sys
from functools import partial
from pathlib import Path
from types import ModuleType

from .. import __version__, _device
from .._device import DeviceNode, choose_node, find_nodes
from .._node import Node
from . import gpio, guards, i2cdetect, program, smbus
from .imports import Importer, Library
from .refusals import MANUAL, announced
from .routes import Routes
from .wiring import Line, Wiring, wiring_of

_PIN_SIGNALS = "rs", "enable", "data", "data", "data", "data", "backlight"
_USUAL_ADDRESSES = 0x27, 0x3F
_HARDWARE_LIBRARIES = {"smbus", "smbus2", "RPi.GPIO", "lgpio", "pigpio", "gpiod", "gpiozero",
                       "wiringpi", "board", "periphery"}


def _address(text: str) -> int:
    if not re.fullmatch("0[xX][0-7]?[0-9a-fA-F]", text):
        raise argparse.ArgumentTypeError(f"give a 7-bit address such as 0x27, not {text!r}")
    return int(text, 16)


def _pins(text: str) -> list[Line]:
    words = [word.strip() for word in text.split(",")]
    if not re.fullmatch(r"[0-9]{1,3}(,[0-9]{1,3}){5}(,/?[0-9]{1,3})?", ",".join(words)):
        raise argparse.ArgumentTypeError(
            f"give six or seven numbers, as in 25,24,23,17,18,22, not {text!r}")

    lines = [Line(signal, "", int(word.lstrip("/")), word.startswith("/"))
             for signal, word in zip(_PIN_SIGNALS, words)]
    if len({line.offset for line in lines}) != len(lines):
        raise argparse.ArgumentTypeError(f"a pin is given twice in {text!r}")
    return lines


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch("([1-9]|[1-7][0-9]|80)[xX×]([1-4])", text)
    if not match:
        raise argparse.ArgumentTypeError(f"give columns and rows, as in 20x4, not {text!r}")
    return int(match[1]), int(match[2])


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python3 -m textlcd", allow_abbrev=False,
        usage="%(prog)s [OPTION...] (SCRIPT | -m MODULE) [ARGUMENT...]",
        description="Run a Python program unchanged. What it sends to its display through smbus, "
        "smbus2 or RPi.GPIO shows on a display of the textlcd driver. With no option, the address "
        "or the pins that a display has lead to that display.")
    parser.add_argument("--address", type=_address, metavar="0xNN",
                        help="the program's backpack is at this address")
    parser.add_argument("--pins", type=_pins, metavar="RS,E,D4,D5,D6,D7[,LIGHT]",
                        help="the program's display is on these pins, in the program's own "
                        "numbering; /18 is a light that is on while pin 18 is low")
    parser.add_argument("--device", type=Path, metavar="PATH",
                        help="the display for those options and for Display() (default: the lowest "
                        "number)")
    parser.add_argument("--preview", type=_size, metavar="20x4",
                        help="use no driver: draw the display in the terminal, with the arrow keys "
                        "and Enter as its buttons")
    parser.add_argument("--version", action="version", version=f"textlcd {__version__}")
    return parser


def _split(words: list[str]) -> tuple[list[str], list[str], bool]:
    """Return our options, the program with its own, and whether that program is a module."""
    index = 0
    while index < len(words) and words[index].startswith("-"):
        word = words[index]
        if word == "--":
            return words[:index], words[index + 1:], False
        if word.startswith("-m"):
            return words[:index], [*filter(None, [word[2:]]), *words[index + 1:]], True
        index += 1 if "=" in word else 2
    return words[:index], words[index:], False


def _with_own_polarity(lines: list[Line], wiring: Wiring) -> list[Line]:
    """A light that is wired to a pin is taken to be wired as the program expects."""
    is_low = not wiring.places and any(
        line.signal == "backlight" and line.is_active_low for line in wiring.lines)
    return [line._replace(is_active_low=True) if is_low and line.signal == "backlight" else line
            for line in lines]


def _start_preview(options: argparse.Namespace) -> Routes:
    # Only this option needs these, so other programs do not wait for their import.
    from .._glass import PreviewNode
    from .terminal import Terminal

    terminal = Terminal(*options.preview)
    _device.open_preview = partial(PreviewNode, terminal.glass)
    terminal.start()

    routes, wiring = Routes([]), Wiring(Path(), [])
    if options.pins:
        routes.give_pins(wiring, options.pins)
    usual = () if options.pins else _USUAL_ADDRESSES
    for address in usual if options.address is None else [options.address]:
        routes.give_address(wiring, address)
    return routes


def _find_routes(options: argparse.Namespace) -> Routes:
    routes = Routes([wiring_of(node) for node in find_nodes()])
    if options.address is None and not options.pins and not options.device:
        return routes

    path = _device.default_path = options.device or choose_node()
    try:
        DeviceNode(path).close()
    except OSError as error:
        sys.exit(f"textlcd: {path}: {error.strerror}")

    wiring = wiring_of(path.resolve())
    if options.address is not None:
        routes.give_address(wiring, options.address)
    if options.pins:
        routes.give_pins(wiring, _with_own_polarity(options.pins, wiring))
    return routes


def _stand_in(routes: Routes) -> None:
    importer = Importer()

    # Many programs take whichever of the two they can import, and now they can import both.
    def either(library: Library, other_name: str) -> Library:
        if isinstance(library, ModuleType):
            return library
        other = importer.library(other_name)
        return other if isinstance(other, ModuleType) else library

    importer.stand_in("smbus", lambda real: smbus.names_for(routes, either(real, "smbus2")))
    importer.stand_in("smbus2", lambda real: smbus.names_for(routes, either(real, "smbus")))
    importer.stand_in("RPi", lambda real: {"__path__": getattr(real, "__path__", [])})
    importer.stand_in("RPi.GPIO", partial(gpio.names_for, routes))

    importer.patch("fcntl", partial(guards.guard_fcntl, routes))
    importer.patch("pigpio", partial(guards.guard_pigpio, routes))
    importer.patch("wiringpi", partial(guards.guard_wiringpi, routes))
    importer.patch("Adafruit_GPIO.Platform", gpio.patch_adafruit_platform)
    if routes.backpacks:
        importer.patch("subprocess", partial(i2cdetect.patch_subprocess, routes.backpacks))


def _explain_silence() -> None:
    """Say why nothing has shown, if the program has got as far as any hardware."""
    if Node.any_written or announced or not _HARDWARE_LIBRARIES & sys.modules.keys():
        return
    if isinstance(getattr(sys, "last_value", None), ImportError):
        return

    cure = ("If it was written for another address or other pins than the display has, give "
            "--address or --pins" if find_nodes() or _device.open_preview else
            "There is no display, and 'sudo lcdctl setup' makes one")
    print("textlcd: the program has sent nothing to a display through smbus, smbus2 or RPi.GPIO. "
          f"{cure}. Any other way is not served; {MANUAL}.", file=sys.stderr)


def main() -> None:
    parser = _parser()
    ours, words, is_module = _split(sys.argv[1:])
    options = parser.parse_args(ours)
    if not words:
        parser.error("name a program to run, as in 'python3 -m textlcd app.py'")

    _stand_in(_start_preview(options) if options.preview else _find_routes(options))
    atexit.register(_explain_silence)
    # After a fork, neither process knows what the other has shown.
    os.register_at_fork(before=partial(atexit.unregister, _explain_silence))
    program.run(words, is_module)
