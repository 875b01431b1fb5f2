# SPDX-License-Identifier: GPL-2.0
"""In a guest: turns an overlay line with bl_pwm into an overlay that the kernel can load.

usage: dimmed_overlay.py BOOT LINE AS_IT_IS.dtbo WITH_STAND_IN.dtbo
"""

import sys
from pathlib import Path

from doctor_lines import added_nodes, apply, stand_in_for_pwm_gpio
from tree import load, save


def main(boot: str, line: str, as_it_is: str, with_stand_in: str) -> None:
    base = load(Path("/sys/firmware/fdt"))
    symbols = base.at("__symbols__").properties
    symbols["pwm"] = symbols["panel0"]
    tree = apply(Path(boot), base, line)
    assert tree, f"the firmware refuses {line}"

    save(added_nodes(base, tree, ["/"]), Path(as_it_is))
    stand_in_for_pwm_gpio(tree)
    save(added_nodes(base, tree, ["/"]), Path(with_stand_in))


if __name__ == "__main__":
    main(*sys.argv[1:])
