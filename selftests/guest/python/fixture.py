# SPDX-License-Identifier: GPL-2.0-only
"""The displays of trees/tests.dts, and their simulators."""
import glob
import os
import sys
import time
import types
from contextlib import contextmanager

# The stand-ins promise to show text within this time.
PROMISE_S = 0.1
HEART = (0, 10, 31, 31, 14, 4, 0, 0)
HEART_DOTS = "{000a1f1f0e040000}"


def put_file(path, text):
    with open(path, "w") as file:
        file.write(str(text))


class Module:
    """A new module, bound to the node of this name, which ends in its size."""

    def __init__(self, node, simulator="sim0", *commands):
        self.bus, self.device = "platform", node
        for link in glob.glob("/sys/bus/i2c/devices/*-*/of_node"):
            name, _, address = os.path.basename(os.readlink(link)).partition("@")
            if name == node:
                self.bus, self.device = "i2c", link.split("/")[-2]
                commands = (f"address 0x{address}", *commands)
        self.files = f"/sys/kernel/debug/textlcd-sim/{simulator}"
        for command in ("reset worst " + node.rpartition("-")[2].replace("x", " "), *commands):
            self.simulate(command)
        self.bind()

    def simulate(self, command):
        put_file(f"{self.files}/control", command)

    def bind(self):
        put_file(f"/sys/bus/{self.bus}/drivers/textlcd/bind", self.device)
        self.name, = os.listdir(f"/sys/bus/{self.bus}/devices/{self.device}/textlcd")
        # Repairs would count as traffic.
        self.set("refresh_ms", 0)

    def unbind(self):
        put_file(f"/sys/bus/{self.bus}/drivers/textlcd/unbind", self.device)

    def set(self, attribute, value):
        put_file(f"/sys/class/textlcd/{self.name}/{attribute}", value)

    def look(self):
        """What look.c prints. This does not fork, which would make the stand-ins flush."""
        source, sink = os.pipe()
        child = os.posix_spawn("/usr/bin/look", ["look", f"{self.files}/state"], {},
                               file_actions=[(os.POSIX_SPAWN_DUP2, sink, 1)])
        os.close(sink)
        with open(source) as file:
            glass, numbers = file.read().splitlines()
        os.waitpid(child, 0)
        pairs = (word.split("=") for word in numbers.split())
        return types.SimpleNamespace(glass=glass, **{name: int(value) for name, value in pairs})

    def shows(self, glass=None, after=PROMISE_S, **numbers):
        time.sleep(after)
        seen = vars(self.look())
        wanted = {"breaches": 0, **numbers, **({} if glass is None else {"glass": glass})}
        equal(wanted, {name: seen[name] for name in wanted})


def backpack(size="20x4"):
    return Module(f"pcf-{size}", "sim-100k")


def unbind_all():
    for link in glob.glob("/sys/class/textlcd/*/device"):
        put_file(f"{link}/driver/unbind", os.path.basename(os.readlink(link)))


def equal(expected, got):
    assert expected == got, f"\nexpected: {expected!a}\n     got: {got!a}"


@contextmanager
def raises(kind, words=""):
    try:
        yield
    except kind as error:
        assert words in str(error), str(error)
    else:
        raise AssertionError(f"no {kind.__name__}")


def as_script(function):
    """Run it in a process that ends as a script does."""
    child = os.fork()
    if not child:
        function()
        sys.exit()
    equal(0, os.waitpid(child, 0)[1])
