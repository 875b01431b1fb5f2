# SPDX-License-Identifier: GPL-2.0
"""Lets a program find its backpack with i2cdetect, which prints UU for a chip that has a driver.

The program's command is run through this file, as in "i2cdetect.py 27,3f i2cdetect -y 1". So this
file imports nothing from the package.
"""
from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterable
from types import ModuleType
from typing import Any

# Where a shell would take the word for a command
_IN_SHELL = re.compile(r"(^|[|;&(`\n])(\s*)(?=(sudo\s+)?([\w./-]*/)?i2cdetect\s)")
_EMPTY_TABLE = "   " + "".join(f"  {column:x}" for column in range(16)) + "\n" + "".join(
    f"{row:02x}: " + "".join("-- " if 8 <= row + column < 0x78 else "   " for column in range(16)) +
    "\n" for row in range(0, 0x80, 16))


def _rerouted(command: Any, prefix: list[str], is_shell: bool) -> Any:
    import shlex

    is_list = isinstance(command, (list, tuple))
    if is_shell and isinstance(command, str):
        return _IN_SHELL.sub(lambda match: f"{match[0]}{shlex.join(prefix)} ", command)
    if is_shell and is_list and command:
        return [_rerouted(command[0], prefix, True), *command[1:]]

    names = [os.path.basename(str(word)) for word in command[:2]] if is_list else []
    if names[:1] == ["i2cdetect"] or names == ["sudo", "i2cdetect"]:
        return [*prefix, *command]
    return command


def patch_subprocess(addresses: Iterable[int], subprocess: ModuleType) -> None:
    prefix = [sys.executable, "-IS", __file__, ",".join(f"{it:02x}" for it in addresses)]
    start = subprocess.Popen.__init__

    def start_rerouted(self: object, args: Any, *arguments: Any, **named: Any) -> None:
        if named.get("shell") or not named.get("executable"):
            args = _rerouted(args, prefix, bool(named.get("shell")))
        start(self, args, *arguments, **named)

    subprocess.Popen.__init__ = start_rerouted


def _main(addresses: str, *command: str) -> int:
    import subprocess

    try:
        done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
        table, status = done.stdout, done.returncode
    except OSError as error:
        print(f"{command[0]}: {error.strerror}", file=sys.stderr)
        table, status = "", 127

    # The display needs neither that bus nor i2cdetect, so it is there even if the scan failed.
    if status and any(re.fullmatch(r"-[a-z]*y[a-z]*", word) for word in command):
        table, status = _EMPTY_TABLE, 0

    for address in addresses.split(","):
        table = re.sub(rf"^({address[0]}0: .{{{3 * int(address[1], 16)}}})(UU|--)",
                       rf"\g<1>{address}", table, flags=re.MULTILINE)
    print(table, end="")
    return status


if __name__ == "__main__":
    sys.exit(_main(*sys.argv[1:]))
