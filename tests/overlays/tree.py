# SPDX-License-Identifier: GPL-2.0
"""A compiled device tree, as nodes that are easy to change.

usage: tree.py TREE.dtb FOLDER    writes it out as sysfs shows a tree
"""

from __future__ import annotations

import struct
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import libfdt


def cell(value: int) -> bytes:
    return value.to_bytes(4, "big")


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def copy(self) -> Node:
        return Node(self.name, dict(self.properties), [child.copy() for child in self.children])

    def add(self, name: str) -> Node:
        self.children.append(Node(name))
        return self.children[-1]

    def child(self, name: str) -> Node | None:
        """As in libfdt, the name may leave out the unit address."""
        return next((child for child in self.children
                     if name in (child.name, child.name.partition("@")[0])), None)

    def at(self, path: str) -> Node:
        name, _, rest = path.lstrip("/").partition("/")
        if not name:
            return self
        child = self.child(name)
        if not child:
            raise KeyError(name)
        return child.at(rest)

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path, self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def phandles(self) -> dict[int, Node]:
        return {node.cells("phandle")[0]: node
                for _, node in self.walk() if "phandle" in node.properties}

    def string(self, name: str) -> str:
        return self.properties[name].rstrip(b"\0").decode()

    def cells(self, name: str) -> list[int]:
        return [value for value, in struct.iter_unpack(">I", self.properties[name])]

    def set_cell(self, name: str, offset: int, value: int) -> None:
        """Creates or lengthens the property, with zeros, if need be."""
        old = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = old[:offset] + cell(value) + old[offset + 4:]


def read_node(blob: libfdt.Fdt, offset: int) -> Node:
    node = Node(blob.get_name(offset))
    at = blob.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
    while at >= 0:
        found = blob.get_property_by_offset(at)
        node.properties[found.name] = bytes(found)
        at = blob.next_property_offset(at, libfdt.QUIET_NOTFOUND)
    at = blob.first_subnode(offset, libfdt.QUIET_NOTFOUND)
    while at >= 0:
        node.children.append(read_node(blob, at))
        at = blob.next_subnode(at, libfdt.QUIET_NOTFOUND)
    return node


def write_node(blob: libfdt.FdtSw, node: Node) -> None:
    with blob.add_node(node.name):
        for name, value in node.properties.items():
            blob.property(name, value)
        for child in node.children:
            write_node(blob, child)


def load(path: Path) -> Node:
    return read_node(libfdt.Fdt(path.read_bytes()), 0)


def save(root: Node, path: Path) -> None:
    blob = libfdt.FdtSw()
    blob.finish_reservemap()
    write_node(blob, root)
    path.write_bytes(blob.as_fdt().as_bytearray())


def unfold(node: Node, folder: Path) -> None:
    folder.mkdir()
    for name, value in node.properties.items():
        (folder / name).write_bytes(value)
    for child in node.children:
        unfold(child, folder / child.name)


if __name__ == "__main__":
    unfold(load(Path(sys.argv[1])), Path(sys.argv[2]))
