# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd.status: this machine's name, addresses and load, a page at a time."""
from __future__ import annotations

import argparse
import contextlib
import math
import sys
import time
from collections.abc import Callable

from . import _readings
from ._display import Display
from ._drawing import bar
from ._frames import labelled
from ._readings import Reading

_PAGES: dict[str, Callable[[], list[Reading]]] = dict(
    host=_readings.host, cpu=_readings.Processor(), temperature=_readings.temperature,
    memory=_readings.memory, disks=_readings.disks, uptime=_readings.uptime)
_REFRESH_SECONDS = 1


def _rows_of(reading: Reading, columns: int, height: int) -> list[str]:
    """A label alone may scroll. Beside a value it is cut, so that the value stands still."""
    if not reading.value:
        return [reading.label]

    rows = [labelled(reading.label, reading.value, columns)]
    if reading.fraction is not None and height > 1:
        rows.append(bar(reading.fraction, columns))
    return rows


def _screens(pages: list[str], columns: int, height: int) -> list[list[str]]:
    """A page joins the screen before it if all of it fits there. A reading is never parted."""
    screens: list[list[str]] = []
    for page in pages:
        blocks = [_rows_of(reading, columns, height) for reading in _PAGES[page]()]
        needed = sum(map(len, blocks))
        for block in blocks:
            if not screens or len(screens[-1]) + max(needed, len(block)) > height:
                screens.append([])
            screens[-1] += block
            needed = 0
    return screens or [["No readings"]]


def _show_in_turn(lcd: Display, pages: list[str], seconds: float) -> None:
    index = 0
    while True:
        end = time.monotonic() + seconds
        while True:
            screens = _screens(pages, lcd.columns, lcd.rows)
            index %= len(screens)
            lcd.show(*screens[index])
            time.sleep(min(max(end - time.monotonic(), 0), _REFRESH_SECONDS))
            if time.monotonic() >= end:
                break
        index += 1


def _pages(text: str) -> list[str]:
    pages = [word.strip().lower() for word in text.split(",")]
    for page in pages:
        if page not in _PAGES:
            raise argparse.ArgumentTypeError(f"{page!r} is no page; they are {', '.join(_PAGES)}")
    return pages


def _seconds(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0.1 <= float(text) < math.inf:
            return float(text)
    raise argparse.ArgumentTypeError(f"give a number from 0.1 up, not {text!r}")


def _main() -> None:
    parser = argparse.ArgumentParser(
        prog="python3 -m textlcd.status", allow_abbrev=False,
        description="Show this machine's status on a display, a page at a time, until stopped. "
        "A reading that the machine lacks is left out.")
    parser.add_argument("--pages", type=_pages, default=list(_PAGES), metavar="PAGE,...",
                        help=f"which to show, and their order (default: {', '.join(_PAGES)})")
    parser.add_argument("--seconds", type=_seconds, default=5,
                        help="the time for each screen (default: 5)")
    parser.add_argument("--device", metavar="PATH", help="default: the lowest-numbered display")
    options = parser.parse_args()

    try:
        with Display(options.device) as lcd:
            # A plate's buttons would be polled for nothing.
            lcd._presses.close()
            # The driver takes a cover down however its program ends, so no stale reading can stay.
            with lcd.cover() as top:
                _show_in_turn(top, options.pages, options.seconds)
    except OSError as error:
        sys.exit(f"textlcd.status: {error.filename}: {error.strerror}")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    _main()
