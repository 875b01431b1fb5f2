#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Print unicode_tables.h: compositions, look-alikes and stand-ins."""

import unicodedata
from collections.abc import Iterator

COMPOSED = [range(0xC0, 0x500), range(0x1E00, 0x1F00), range(0x2260, 0x2261),
            range(0x3041, 0x30FF)]

# Each character of the first string has the shape of the second's. Model-labelled.
TWINS = [
    ("АВЕКМНОРСТХЬаеорсухІіЈјЅѕ", "ABEKMHOPCTXbaeopcyxIiJjSs"),
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"),
    ("ГΓПΠФΦЁËёëЇїĐ", "ΓГΠПΦФËЁëёÏïÐ"),
    ("µμ∑↵↲°・·∙\u2126\u212a\u212b\u037e", "μµΣ↲↵ﾟ･･·ΩKÅ;"),
    ("‐‑‒–−‘’ʼ′″⁄", "-----''''\"/"),
    ("゛゜￥", "ﾞﾟ¥"),
    ("\u00a0\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B))), " " * 15),
]

# For when no slot is free. A letter with an accent needs no entry. Model-labelled.
STAND_INS = [
    ("\\~{|}¡¢£¥¦§©ª«¬®¯°±²³´µ·¸¹º»×", "/-(!)!cLY|Sca<-R-o+23'u.,1o>x"),
    ("ÆÐØÞßæðøþđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſƒ", "ADOPsadopdHhiJjkLlLlnNnOoTtsf"),
    ("БЗУЧШЩЪЄҐбвгзикмнптчшщъьєґ", "63Y4WWbEГ6Br3uKMHnT4wwbbeг"),
    ("αβγεηικμρςτυχω", "aByenikupctuxw"),
    ("—―‚“”„•…‹›€№™", "--,\"\"\"*.<>ENT"),
    ("←↑→↓↔↕▲▶►▼◀◄●○■□♥", "<^>v-|^>>v<<*o#o*"),
    ("─│┌┐└┘├┤┬┴┼", "-|+++++++++"),
    ("▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐▔▕▀░▒▓", "___=███#████||||-|\":#█"),
]


def compositions() -> Iterator[tuple[int, int, int]]:
    for block in COMPOSED:
        for code in block:
            parts = unicodedata.decomposition(chr(code)).split()
            if len(parts) == 2 and not parts[0].startswith("<"):
                yield code, int(parts[0], 16), int(parts[1], 16)


def kana() -> Iterator[tuple[str, str]]:
    """Katakana and hiragana, each with the half-width form that the ROM has."""
    for half in map(chr, range(0xFF61, 0xFFA0)):
        full = unicodedata.normalize("NFKC", half)
        yield full, half
        if "ァ" <= full <= "ン":
            yield chr(ord(full) - ord("ァ") + ord("ぁ")), half


def pairs(groups: list[tuple[str, str]]) -> list[tuple[int, ...]]:
    table = {c: other for group in groups for c, other in zip(*group, strict=True)}
    return sorted((ord(c), ord(other)) for c, other in table.items())


def print_table(kind: str, name: str, rows: list[tuple[int, ...]], per_line: int) -> None:
    entries = ["{ " + ", ".join(f"0x{n:04x}" for n in row) + " }," for row in rows]
    print(f"\nstatic const struct {kind} {name}[] = {{")
    for start in range(0, len(entries), per_line):
        print("\t" + " ".join(entries[start:start + per_line]))
    print("};")


def main() -> None:
    print("/* SPDX-License-Identifier: GPL-2.0 */")
    print("/* Made by make_unicode.py. Compositions and kana follow the Unicode database. */")
    print_table("unicode_composition", "compositions", list(compositions()), 3)
    print_table("unicode_pair", "twins", pairs(TWINS + list(kana())), 4)
    print_table("unicode_pair", "stand_ins", pairs(STAND_INS), 4)


if __name__ == "__main__":
    main()
