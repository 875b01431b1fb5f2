# SPDX-License-Identifier: GPL-2.0
"""The pins that a program drives, decoded as the display's controller would decode them."""
from __future__ import annotations

from functools import partial

from .._cells import cell_of_code
from .._controller import Controller, Layout
from .._device import open_node
from .._instructions import LCD_FUNCTIONSET
from .._lock import LOCK
from .refusals import announce, unserved
from .wiring import Line, Wiring

_EIGHT_BITS = 0x10  # The flag DL of Function Set


class _Interface:
    """The bus interface of one controller, which makes bytes of the strobes of E.

    On four data pins it starts in 4-bit mode, as a display that has been used before does.
    """

    def __init__(self, controller: Controller, has_eight_pins: bool) -> None:
        self.controller = controller
        self._has_eight_pins = self._is_eight_bit = has_eight_pins
        self._is_first_byte = True
        self._is_second_nibble = False
        self._held = 0

    def _ends_byte(self) -> bool:
        self._is_second_nibble = not self._is_eight_bit and not self._is_second_nibble
        return not self._is_second_nibble

    def write(self, rs: bool, data: int) -> bool:
        """Take DB7 to DB0 as E falls. Return whether that completed a byte."""
        self._held = self._held & 0xF0 | data >> 4 if self._is_second_nibble else data
        if not self._ends_byte():
            return False

        byte, is_first_byte, self._is_first_byte = self._held, self._is_first_byte, False
        if rs and self._is_eight_bit and not self._has_eight_pins:
            # This only warns, since a program that has lost a nibble may get back in step.
            unserved("eight data pins")
        elif rs:
            self.controller.put(cell_of_code(byte))
        elif byte == 0x22 and is_first_byte and not self._is_eight_bit:
            # A program that counts on the reset at power-on selects 4-bit mode with a single
            # nibble (HD44780U datasheet, table 12). The second 2 begins its Function Set.
            self._held, self._is_second_nibble = LCD_FUNCTIONSET, True
        elif byte & 0xE0 == LCD_FUNCTIONSET:
            self._is_eight_bit = bool(byte & _EIGHT_BITS)
        else:
            self.controller.instruct(byte)
        return True

    def begin_read(self, rs: bool) -> int:
        """Return DB7 to DB0 as E rises. The busy flag is never set."""
        if self._is_second_nibble:
            return self._held << 4 & 0xFF
        self._held = self.controller.fetch() if rs else self.controller.address()
        return self._held

    def end_read(self) -> None:
        self._ends_byte()


class Port:
    """Levels are the bits of one number, with a bit for each pin. The node is opened at need."""

    def __init__(self, wiring: Wiring, lines: list[Line]) -> None:
        """`wiring` is the display's own, and `lines` is how the program takes it to be wired."""
        def masks(signal: str) -> list[int]:
            return [1 << line.offset for line in lines if line.signal == signal]

        self.lines = lines
        self._wiring = wiring
        self._rs, self._rw, self._light = (sum(masks(it)) for it in ("rs", "rw", "backlight"))
        self._enables, self._data = masks("enable"), masks("data")
        self._inverted = sum(1 << line.offset for line in lines if line.is_active_low)
        self._interfaces: list[_Interface] = []
        self._levels = 0  # A bit is set while its pin is active, whatever the pin's polarity.
        self._pulled_low = 0  # The data pins that the controller holds low during a read

    def _layout_for(self, index: int, columns: int, rows: int) -> Layout:
        # One controller can drive four rows only if two of them fit in a line of its memory.
        has_two_rows = len(self._enables) == 2 or columns > 20
        has_one_line = rows == 1 and not self._wiring.is_split
        return Layout(columns, range(rows)[2 * index:][:2 if has_two_rows else 4],
                      80 if has_one_line else 40, self._wiring.third_row or columns,
                      self._wiring.is_split and rows == 1)

    def _interface(self, index: int) -> _Interface:
        if not self._interfaces:
            try:
                node = open_node(self._wiring.node)
            except OSError as error:
                raise announce(error) from None
            self._interfaces = [
                _Interface(Controller(node, partial(self._layout_for, it)), len(self._data) == 8)
                for it in range(len(self._enables))]
        return self._interfaces[index]

    def _redraw(self) -> str:
        return "".join(interface.controller.redraw() for interface in self._interfaces)

    def _byte_on(self, levels: int) -> int:
        """A data pin that is not wired reads as high, through the controller's own pull-up."""
        byte = 0xFF
        for mask in self._data:
            byte = byte >> 1 | (0x80 if levels & mask else 0)
        return byte

    def _change(self, levels: int) -> set[Controller]:
        """Return the controllers that this change has completed a byte for."""
        old, self._levels = self._levels, levels
        written = set()

        for index, enable in enumerate(self._enables):
            if old & ~levels & enable:
                interface, self._pulled_low = self._interface(index), 0
                if old & self._rw:
                    interface.end_read()
                elif interface.write(bool(old & self._rs), self._byte_on(old)):
                    written.add(interface.controller)
            elif levels & ~old & enable and levels & self._rw:
                byte = self._interface(index).begin_read(bool(levels & self._rs))
                self._pulled_low = sum(mask for bit, mask in enumerate(reversed(self._data))
                                       if not byte & 0x80 >> bit)
        return written

    def drive(self, mask: int, *steps: int) -> None:
        """Give the pins in `mask` the levels of each step in turn, and then show the result."""
        with LOCK:
            changed: set[Controller] = set()
            for levels in steps:
                changed |= self._change(self._levels & ~mask | (levels ^ self._inverted) & mask)

            if mask & self._light and steps:
                controller, is_lit = self._interface(0).controller, bool(self._levels & self._light)
                if controller.light != is_lit:
                    controller.light = is_lit
                    changed.add(controller)

            for controller in changed:
                controller.node.write(controller.take_changes(), self._redraw)

    def is_strobing(self, offset: int) -> bool:
        """Whether this pin is an E that is high."""
        return 1 << offset in self._enables and bool(self._levels >> offset & 1)

    def sample(self, inputs: int = 0) -> int:
        """The levels on the pins. Those in `inputs` are high, unless the controller pulls them."""
        with LOCK:
            return (self._levels ^ self._inverted | inputs) & ~self._pulled_low

    def dim(self, duty: float) -> None:
        """Follow a PWM on the light's pin, which is high for `duty` percent of the time."""
        percent = 100 - duty if self._light & self._inverted else duty
        with LOCK:
            node = self._interface(0).controller.node
        if percent and node.has("backlight_brightness"):
            node.set("backlight_brightness", max(1, round(percent)))
        self.drive(self._light, (self._light if percent else 0) ^ self._inverted)
