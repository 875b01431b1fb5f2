# SPDX-License-Identifier: GPL-2.0
"""Seeded series of calls, on the display and on a Preview. It prints the first difference.

usage: screens.py PANEL
"""
import contextlib
import os
import random
import subprocess
import sys

from textlcd import Display, Preview, bar, big

SERIES, CALLS = 4, 40
# The Japanese ROM has each of these, so the panel's own text can be compared too.
PLAIN = [*"     abcXYZ019.:%°→█\n\033\f\x9b\u200d\ufe0f"]
ODD = [*"\0\1\7Жé✓ガｶ🔊\uf041\ud800\xa0", "e\u0301", "q\u0323\u0301", "\033[2J"]


def series(dice, columns, rows, pieces):
    def text():
        return "".join(dice.choices(pieces, k=dice.choice([0, 1, 5, columns, columns + 1, 300])))

    def frame():
        return ", ".join(repr(text()) for _ in range(dice.randrange(6)))

    for _ in range(CALLS):
        place = dice.randrange(rows), dice.randrange(columns), dice.choice([None, 0, 1, 6, 99])
        yield dice.choice([
            f"lcd[-1].show({frame()})", f"lcd[-1].show(*[{frame()}], scroll=False)",
            f"lcd[0].show({frame()})",
            *[f"lcd[{dice.choice([0, -1])}].put({text()!r}, *{place}, {align!r})"
              for align in ("left", "center", "right")],
            "lcd.append(covers.enter_context(lcd[-1].cover()))",
            "covers.close(); del lcd[1:]",
            f"lcd[0].alert({frame()}); lcd[0].close()",
            *([] if pieces == PLAIN else [
                f"lcd[-1].show(bar({dice.random()}, 7), *big({dice.randrange(100)}))",
                f"lcd[0].glyph({dice.randrange(8)}, [31] * 8)"])])


def glass(panel, rows):
    with open("/dev/lcd0", "wb") as node:
        os.fsync(node)
    wanted = "".join(row.rstrip() + "/" for row in rows)
    return wanted, subprocess.check_output(["panelctl", panel, "text", wanted], text=True)[:-1]


def main(panel):
    count = 0
    for seed in range(SERIES):
        real = Display()
        real.show()
        pieces = PLAIN + ODD * (seed % 2)
        both = [dict(lcd=[lcd], covers=contextlib.ExitStack(), bar=bar, big=big)
                for lcd in (real, Preview(real.columns, real.rows))]

        for call in series(random.Random(seed), real.columns, real.rows, pieces):
            for names in both:
                exec(call, names)
            read, previewed = (names["lcd"][0].text for names in both)
            wanted, seen = glass(panel, previewed) if pieces == PLAIN else ("", "")
            if read != previewed or wanted != seen or {*map(len, read)} != {real.columns}:
                sys.exit(ascii((seed, call, previewed, read, seen)))
            count += any(row.strip() for row in read)
        both[0]["covers"].close()
    print("many screens agree" if count > SERIES * CALLS // 2 else f"only {count} had text")


if __name__ == "__main__":
    main(*sys.argv[1:])
