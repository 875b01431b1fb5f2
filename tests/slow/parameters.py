# SPDX-License-Identifier: GPL-2.0
"""Checks an overlay's parameters, which only the Pi's firmware would apply.

usage: parameters.py OVERLAY.dtbo README BINDING
"""

import re
import sys
from pathlib import Path

import libfdt
from ruamel.yaml import YAML

# The stock overlays' parameters and defaults; None where a pin is unused.
SIZE = {"display_width": 16, "display_height": 2}
STOCK = {
    "textlcd": {"pin_d4": 6, "pin_d5": 13, "pin_d6": 19, "pin_d7": 26,
                "pin_rs": 20, "pin_en": 21, "pin_bl": None, **SIZE},
    "textlcd-i2c": {"pin_d4": 4, "pin_d5": 5, "pin_d6": 6, "pin_d7": 7, "pin_rs": 0,
                    "pin_rw": 1, "pin_en": 2, "pin_bl": 3, "addr": 0x27, **SIZE},
}
# A GPIO is three cells: the chip, the pin and the flags.
GPIO_BYTES, PIN_OFFSET, FLAGS_OFFSET = 12, 4, 8


def documented_parameters(readme, overlay):
    """Each parameter's description, on one line."""
    entry = re.search(rf"^Name:   {overlay}\n.*?^Params: (.*?)(\n\n|\Z)", readme, re.M | re.S)
    parts = re.split(r"\n {8}(?=\w)", entry[1])
    return {part.split()[0]: " ".join(part.split()[1:]) for part in parts}


class Overlay:
    def __init__(self, path):
        self.tree = libfdt.Fdt(path.read_bytes())

    def properties(self, node):
        offset = self.tree.first_property_offset(node, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            found = self.tree.get_property_by_offset(offset)
            yield found.name, bytes(found)
            offset = self.tree.next_property_offset(offset, libfdt.QUIET_NOTFOUND)

    def parameters(self):
        """Each one's actions, as (node or None, declaration)."""
        result = {}
        for name, value in self.properties(self.tree.path_offset("/__overrides__")):
            result[name] = []
            while value:
                phandle = int.from_bytes(value[:4], "big")
                declaration, _, value = value[4:].partition(b"\0")
                node = self.tree.node_offset_by_phandle(phandle) if phandle else None
                result[name].append((node, declaration.decode()))
        return result

    def has_dormant_fragment(self, number):
        return self.tree.path_offset(f"/fragment@{number}/__dormant__", libfdt.QUIET_NOTFOUND) >= 0

    def cell(self, node, declaration):
        """The number that a plain "property:offset" replaces, if there is one."""
        match = re.fullmatch(r"(.*):(\d+)", declaration)
        if node is None or not match:
            return None
        cell = dict(self.properties(node)).get(match[1], b"")[int(match[2]):][:4]
        return int.from_bytes(cell, "big") if cell else None

    def defaults(self, actions):
        return {self.cell(*action) for action in actions} - {None}


def fragment_faults(overlay, declaration):
    if not re.fullmatch(r"([-+=!]\d+)+", declaration):
        yield "is no list of fragments"
    for number in re.findall(r"\d+", declaration):
        if not overlay.has_dormant_fragment(number):
            yield f"names fragment {number}, which is not a dormant one"


def property_faults(overlay, parameter, node, declaration, binding):
    name, offset, boolean, choices = re.fullmatch(
        r"([^:?{]+)(?::(\d+)|(\?)(?:=0)?)?(?:\{(.*)\})?", declaration).groups()
    present = dict(overlay.properties(node))
    schema = binding.get(name, {})

    if name != "name" and name not in present and name not in binding:
        yield "names an unknown property"
    if boolean and name not in present and schema.get("type") != "boolean":
        yield "switches a property that is no flag"
    if offset and int(offset) + 4 > len(present.get(name, bytes(4))):
        yield "is past the end of the property"
    if offset and name.endswith("-gpios"):
        wanted = PIN_OFFSET if parameter.startswith("pin_") else FLAGS_OFFSET
        if name not in present or int(offset) % GPIO_BYTES != wanted:
            yield "is the wrong cell of a GPIO"
    if choices and "enum" in schema:
        values = {quoted or bare for quoted, bare in
                  re.findall(r"\w+='(.*?)'|(\w+)", choices)}
        if values != set(schema["enum"]):
            yield "does not offer the binding's values"


def faults(path, readme, binding):
    overlay = Overlay(path)
    parameters = overlay.parameters()
    documented = documented_parameters(readme, path.stem)

    for name in parameters.keys() ^ documented.keys():
        yield f"{name} is only in the {'README' if name in documented else 'overlay'}"

    for name, actions in parameters.items():
        for node, declaration in actions:
            found = (fragment_faults(overlay, declaration) if node is None else
                     property_faults(overlay, name, node, declaration, binding))
            yield from (f'{name}: "{declaration}" {fault}' for fault in found)

        stated = re.search(r"\(default (0x\w+|\d+)\)", documented.get(name, ""))
        if stated and overlay.defaults(actions) != {int(stated[1], 0)}:
            yield f"{name} does not default to {stated[1]}, as the README says"

    for name, default in STOCK[path.stem].items():
        if name not in parameters:
            yield f"{name}, a parameter of the stock overlay, is missing"
        elif default is not None and overlay.defaults(parameters[name]) != {default}:
            yield f"{name} does not default to {default}, as in the stock overlay"


def main():
    path, readme, binding = map(Path, sys.argv[1:])
    found = list(faults(path, readme.read_text(), YAML(typ="safe").load(binding)["properties"]))
    sys.exit("\n".join(found) or None)


if __name__ == "__main__":
    main()
