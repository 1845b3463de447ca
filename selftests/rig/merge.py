# SPDX-License-Identifier: GPL-2.0-only
"""merge.py BASE OUT OVERLAY[,PARAMETER[=VALUE]]...: apply overlays as a Raspberry Pi does.

Each OVERLAY is the path of a .dtbo file without that ending, and its parameters
follow as in config.txt. fdtoverlay cannot stand in for this, because it knows
nothing of parameters. Only the kinds of parameter that our overlays use are
understood, and anything else is an error.
"""
from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import libfdt

CELL = 4
TRUE_WORDS = ("y", "yes", "on", "true")
FALSE_WORDS = ("n", "no", "off", "false")


def to_cell(number: int) -> bytes:
    return number.to_bytes(CELL, "big")


def from_cell(data: bytes, offset: int = 0) -> int:
    return int.from_bytes(data[offset:offset + CELL], "big")


def strings(data: bytes) -> list[str]:
    return data.decode().split("\0")[:-1]


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    @property
    def phandle(self) -> int:
        return from_cell(self.properties.get("phandle", b""))

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()

    def child(self, name: str) -> Node | None:
        """As in libfdt, a name without a unit address also matches one that has it."""
        return next((c for c in self.children if name in (c.name, c.name.split("@")[0])), None)

    def by_path(self, path: str) -> Node:
        if not path.startswith("/"):
            return self.by_path(strings(self.by_path("/aliases").properties[path])[0])
        node = self
        for name in filter(None, path.split("/")):
            node = node.child(name) or sys.exit(f"merge: there is no node {path}")
        return node

    def by_phandle(self, phandle: int) -> Node | None:
        return next((node for node in self.walk() if node.phandle == phandle), None)

    def set_cell(self, name: str, offset: int, number: int) -> None:
        """A property that is absent or too short grows to hold the cell."""
        data = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = data[:offset] + to_cell(number) + data[offset + CELL:]

    def absorb(self, other: Node, keep_phandle: bool = True) -> None:
        self.properties.update({name: data for name, data in other.properties.items()
                                if name != "phandle" or not keep_phandle})
        for source in other.children:
            if not self.child(source.name):
                self.children.append(Node(source.name))
            self.child(source.name).absorb(source, keep_phandle=False)


def read_node(fdt: libfdt.Fdt, offset: int) -> Node:
    node = Node(fdt.get_name(offset))
    at = fdt.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
    while at >= 0:
        found = fdt.get_property_by_offset(at)
        node.properties[found.name] = bytes(found)
        at = fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)
    at = fdt.first_subnode(offset, libfdt.QUIET_NOTFOUND)
    while at >= 0:
        node.children.append(read_node(fdt, at))
        at = fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)
    return node


def read_tree(path: str) -> Node:
    return read_node(libfdt.Fdt(Path(path).read_bytes()), 0)


def write_node(writer: libfdt.FdtSw, node: Node) -> None:
    with writer.add_node(node.name):
        for name, data in node.properties.items():
            writer.property(name, data)
        for child in node.children:
            write_node(writer, child)


def write_tree(path: str, root: Node) -> None:
    # The writer grows as nodes are added, but not for its last step, so start it large.
    writer = libfdt.FdtSw(size_hint=1 << 20)
    writer.finish_reservemap()
    write_node(writer, root)
    fdt = writer.as_fdt()
    Path(path).write_bytes(fdt.as_bytearray()[:fdt.totalsize()])


def shift_references(node: Node, fixups: Node, shift: int) -> None:
    for name, offsets in fixups.properties.items():
        for offset in (from_cell(offsets, at) for at in range(0, len(offsets), CELL)):
            node.set_cell(name, offset, from_cell(node.properties[name], offset) + shift)
    for child in fixups.children:
        shift_references(node.child(child.name), child, shift)


def link(overlay: Node, base: Node) -> None:
    """Move the overlay's phandles above the base's, and fill in the base's labels."""
    shift = max(node.phandle for node in base.walk())
    for node in overlay.walk():
        if node.phandle:
            node.set_cell("phandle", 0, node.phandle + shift)
    shift_references(overlay, overlay.by_path("/__local_fixups__"), shift)

    labels = base.by_path("/__symbols__").properties
    for label, places in overlay.by_path("/__fixups__").properties.items():
        phandle = base.by_path(strings(labels[label])[0]).phandle
        for path, name, offset in (place.split(":") for place in strings(places)):
            overlay.by_path(path).set_cell(name, int(offset), phandle)


def targets(data: bytes) -> Iterator[tuple[int, str]]:
    """Split a parameter into its phandles, each with the text that says what to set.

    A cell that follows an "=" becomes a decimal number in that text.
    """
    while data:
        phandle, data, text = from_cell(data), data[CELL:], ""
        while True:
            piece, data = data.split(b"\0", 1)
            text += piece.decode()
            if not text.endswith("="):
                break
            text, data = text + str(from_cell(data)), data[CELL:]
            if "{" not in text:
                break
            text += ","
        yield phandle, text


def look_up(table: str, value: str) -> str:
    """The table is "key=result,...". A first entry that is empty lets other values pass."""
    results = dict(entry.split("=") for entry in table.split(",") if entry)
    default = value if table.startswith(",") else results.get("")
    return results.get(value, default) or sys.exit(f"merge: '{value}' is not one of {table}")


def to_number(value: str) -> int:
    if value in TRUE_WORDS + FALSE_WORDS:
        return int(value in TRUE_WORDS)
    return int(value, 0)


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    for how, number in re.findall(r"([+=!])(\d+)", switches):
        on = how == "+" or bool(to_number(value)) == (how == "=")
        overlay.child(f"fragment@{number}").children[0].name = \
            "__overlay__" if on else "__dormant__"


def set_property(node: Node, text: str, value: str) -> None:
    name, offset, boolean, literal, table = re.fullmatch(
        r"([\w,-]+)(?::(\d+)|(\?))?(?:=(.*)|\{(.*)\})?", text).groups()
    value = look_up(table, value) if table else literal or value

    if boolean:
        node.properties.pop(name, None)
        if to_number(value):
            node.properties[name] = b""
    elif offset:
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.split('@')[0]}@{to_number(value):x}"
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(offset), to_number(value))
    elif name == "name":
        node.name = value
    elif name == "status":
        node.properties[name] = b"okay\0" if to_number(value) else b"disabled\0"
    else:
        node.properties[name] = value.encode() + b"\0"


def set_parameter(overlay: Node, parameter: str) -> None:
    name, _, value = parameter.partition("=")
    for phandle, text in targets(overlay.by_path("/__overrides__").properties[name]):
        if phandle:
            set_property(overlay.by_phandle(phandle), text, value or "true")
        else:
            switch_fragments(overlay, text, value or "true")


def apply_fragments(overlay: Node, base: Node) -> None:
    """The fragments that aim at the overlay itself go first, and then those for the base."""
    for_base = []
    for fragment in overlay.children:
        payload = fragment.child("__overlay__")
        if not payload:
            continue
        if "target-path" in fragment.properties:
            for_base.append((base.by_path(strings(fragment.properties["target-path"])[0]), payload))
            continue
        phandle = from_cell(fragment.properties["target"])
        if own := overlay.by_phandle(phandle):
            own.absorb(payload)
        else:
            for_base.append((base.by_phandle(phandle), payload))
    for target, payload in for_base:
        target.absorb(payload)


def main(arguments: list[str]) -> None:
    if len(arguments) < 3:
        sys.exit(__doc__)
    base = read_tree(arguments[0])
    for line in arguments[2:]:
        path, *parameters = line.split(",")
        overlay = read_tree(f"{path}.dtbo")
        link(overlay, base)
        for parameter in parameters:
            set_parameter(overlay, parameter)
        apply_fragments(overlay, base)
    write_tree(arguments[1], base)


if __name__ == "__main__":
    main(sys.argv[1:])
