# SPDX-License-Identifier: GPL-2.0
"""A seeded series of instructions and characters, and what the panel shows after each step.

usage: strobes.py i2c-panel|panel0 START_UP
"""
import contextlib
import os
import random
import sys
import time

from series import Panel
from wires import START_UPS, Backpack, Pins

STEPS = 120


def step(dice, wires):
    kind = dice.choice(["text"] * 6 + ["address"] * 4 + ["instruction"] * 5 + ["glyph", "light"])
    if kind == "text":
        wires.write(dice.choices([*range(256), *range(16), *b" " * 20], k=dice.choice([1, 5, 23])))
    elif kind == "address":
        wires.instruct(dice.choice([0x80, 0xC0]) + dice.randrange(40))
    elif kind == "instruction":
        wires.instruct(dice.choice([*range(1, 32), 6, 6, 6, 12, 14, 15, 0x28]))
    elif kind == "glyph":
        wires.instruct(0x40 + dice.randrange(64))
        wires.write(dice.choices(range(256), k=dice.randrange(12)))
    else:
        wires.light = not wires.light
        wires.instruct(0x28)


def main(panel_name, start_up):
    if panel_name == "panel0":
        wires = Pins(light=12)
    else:
        from smbus import SMBus
        bus = SMBus(9)
        wires = Backpack(bus)
        # E is high at power-on, and the panel is busy for a while after it has fallen.
        bus.write_byte(0x27, 0)
        time.sleep(0.01)

    dice, panel = random.Random(panel_name + start_up), Panel(panel_name)
    wires.start(START_UPS[start_up])
    wires.instruct(0x40)
    wires.write(dice.choices(range(32), k=64))
    wires.instruct(0x80)

    for _ in range(STEPS):
        step(dice, wires)
        with contextlib.suppress(FileNotFoundError), open("/dev/lcd0", "r+b", 0) as node:
            os.fsync(node)
        print(panel.look(), end="")


if __name__ == "__main__":
    main(*sys.argv[1:])
