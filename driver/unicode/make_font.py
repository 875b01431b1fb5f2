#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Print font_table.h: 5x8 glyphs cut from the public-domain misc-fixed fonts.

Needs Debian's xfonts-base and pcf2bdf. With --all it prints every glyph that
the fonts have, which the simulated panel's viewer draws its ROM with.
"""

import re
import subprocess
import sys
import unicodedata

FONTS = "/usr/share/fonts/X11/misc"
HEIGHT = 8
BOXES_AND_BLOCKS = range(0x2500, 0x25A0)

BLOCKS = [range(0xA1, 0x180), range(0x218, 0x21C), range(0x384, 0x3CF), range(0x400, 0x460),
          range(0x490, 0x492), range(0x2190, 0x219A), range(0x2580, 0x25A0)]
SINGLES = "\\{|}~ƒ—―‚“”„†‡•…‰‹›€№™↵√∞≈≠≤≥─│┌┐└┘├┤┬┴┼■□▲▶►▼◀◄◆○●☺♠♣♥♦♪"

# Missing or blank in the fonts; they show without their grave accent.
ABSENT = "ЀЍѐѝ"

Font = dict[int, list[int]]


def load(name: str) -> Font:
    """Each glyph's rows from the top; bit 7 is the left dot."""
    bdf = subprocess.check_output(["pcf2bdf", f"{FONTS}/{name}.pcf.gz"], text=True)
    glyphs = re.findall(r"^ENCODING (\d+)$.*?^BITMAP$(.*?)^ENDCHAR", bdf, re.S | re.M)
    return {int(code): [int(row, 16) for row in rows.split()] for code, rows in glyphs}


def drop_row(rows: list[int]) -> list[int] | None:
    """Lose a repeated row, or else the gap under an accent."""
    inked = [i for i, row in enumerate(rows) if row]
    repeats = [i for i in inked[1:] if rows[i] == rows[i - 1]]
    gaps = [i for i in range(inked[0], inked[-1]) if not rows[i]]
    for i in repeats + gaps:
        return rows[:i] + rows[i + 1:]
    return None


def crop(rows: list[int]) -> list[int] | None:
    """Fit 6x10 on the ROM's baseline: an accent or a tail costs a row."""
    top, bottom = rows[0], rows[-1]
    if any(row & 0x07 for row in rows) or (top and bottom):
        return None
    if top:
        return drop_row(rows[:-1])
    if bottom:
        return drop_row(rows[1:])
    return rows[1:-1]


def shape(code: int, large: Font, small: Font) -> list[int] | None:
    rows = None
    # Blocks must fill the cell, which those of 5x8 do exactly.
    if code in large and code not in BOXES_AND_BLOCKS:
        rows = crop(large[code])
        # A capital that would pass for its small letter sits a row lower instead.
        small_letter = ord(chr(code).lower()[0])
        if rows and small_letter != code and rows == crop(large.get(small_letter, [0xFF])):
            rows = large[code][:HEIGHT]
    return rows or small.get(code)


def main() -> None:
    large, small = load("6x10"), load("5x8")
    everything = sys.argv[1:] == ["--all"]
    wanted = {code for block in BLOCKS for code in block} | set(map(ord, SINGLES))

    print("/* SPDX-License-Identifier: GPL-2.0 */")
    print("/* Made by make_font.py from misc-fixed 6x10 and 5x8, which are public domain. */")
    print("\nstatic const struct font_glyph font[] = {")
    for code in sorted(large | small if everything else wanted):
        if unicodedata.category(chr(code)) in ("Cn", "Cc", "Cf") or chr(code) in ABSENT:
            continue
        rows = shape(code, large, small)
        if rows and len(rows) == HEIGHT:
            dots = ", ".join(f"0x{row >> 3:02x}" for row in rows)
            print(f"\t{{ 0x{code:04x}, {{ {dots} }} }},\t/* {chr(code)} */")
        elif not everything:
            sys.exit(f"the fonts have no U+{code:04X}")
    print("};")


if __name__ == "__main__":
    main()
