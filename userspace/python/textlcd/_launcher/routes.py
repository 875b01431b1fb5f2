# SPDX-License-Identifier: GPL-2.0
"""Which I2C addresses and which pins lead to a display."""
from __future__ import annotations

from .port import Port
from .wiring import HEADER, Line, Wiring, client_name, common_backpack, is_pcf8574


def _port_on(chip: str, wiring: Wiring) -> Port | None:
    """The display's own lines on one chip, if those are all that its text needs."""
    lines = [line for line in wiring.lines if line.chip == chip]
    signals = [line.signal for line in lines]
    is_whole = "rs" in signals and "enable" in signals and signals.count("data") in (4, 8)
    return Port(wiring, lines) if is_whole else None


class Routes:
    """Each of these tables leads to a port, or to None for a way that we do not serve."""

    def __init__(self, wirings: list[Wiring]) -> None:
        self.places: dict[tuple[int, int], Port | None] = {}  # By bus and address
        self.header_pins: dict[int, Port | None] = {}  # By BCM number

        # The user's options, which come before the tables above
        self.given_addresses: dict[int, Port] = {}
        self.given_pins: dict[int, Port] = {}  # In the program's own numbering

        # The backpack at each address, whatever its bus. The lowest display comes first.
        self.backpacks: dict[int, Port] = {}

        for wiring in wirings:
            for place in wiring.places:
                client = client_name(*place)
                port = self.places[place] = _port_on(client, wiring) if is_pcf8574(client) else None
                if port:
                    self.backpacks.setdefault(place[1], port)

            port = _port_on(HEADER, wiring)
            self.header_pins.update((it.offset, port) for it in wiring.lines if it.chip == HEADER)

    def give_address(self, wiring: Wiring, address: int) -> None:
        self.backpacks[address] = self.given_addresses[address] = Port(wiring, common_backpack(""))

    def give_pins(self, wiring: Wiring, lines: list[Line]) -> None:
        self.given_pins = dict.fromkeys((line.offset for line in lines), Port(wiring, lines))

        # The program was written for other pins, so it has another use for those of the display.
        for line in wiring.lines:
            if line.chip == HEADER and line.signal not in ("rw", "backlight"):
                self.header_pins[line.offset] = None
