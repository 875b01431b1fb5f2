# SPDX-License-Identifier: GPL-2.0
"""What Display costs its own program.

usage: screens.py wait    prints how often the program ran in ten seconds within key()
       screens.py menu    prints how many times as long a move takes among 10 000 items as among ten
"""
import sys
import time
from pathlib import Path

from textlcd import Display, Preview

MOVES = 2000


def context_switches():
    return sum(int(line.split()[1]) for status in Path("/proc/self/task").glob("*/status")
               for line in status.read_text().splitlines() if line.startswith("voluntary"))


def switches_within(lcd, seconds):
    before = context_switches()
    lcd.key(seconds)
    return context_switches() - before


def time_of_moves(count):
    lcd, items = Preview(20, 4), [f"Item {number:05}" for number in range(count)]
    lcd.press(*["down"] * MOVES)
    start = time.process_time()
    lcd.menu(items)
    return time.process_time() - start


if sys.argv[1] == "wait":
    display = Display()
    display.key(1)
    # The call itself sleeps once, so a short wait is the baseline.
    print(switches_within(display, 10.001) - switches_within(display, 0.001))
else:
    times = [(time_of_moves(10000), time_of_moves(10)) for _ in range(5)]
    long, short = map(min, zip(*times))
    print(f"  {long / MOVES * 1e6:.0f} us a move among 10 000 items, and {short / MOVES * 1e6:.0f} "
          f"among ten: {long / short:.2f} times as long, and the target is 1.2")
    sys.exit(long / short > 1.2)
