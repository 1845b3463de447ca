# SPDX-License-Identifier: GPL-2.0-only
"""Somebody who runs lcdwire --setup at a terminal, and answers by looking at the module."""
import contextlib
import os
import re
import types

from fixture import Module, put_file

PROMPT = re.compile(r"(\[[^\]]*\]|:|\?) $")
CTRL_C = "\x03"


def wired(simulator, size="16x2", *commands, profile="worst"):
    """A new module, which no driver has."""
    module = Module.__new__(Module)
    module.files = f"/sys/kernel/debug/textlcd-sim/{simulator}"
    for command in (f"reset {profile} {size.replace('x', ' ')}", *commands):
        module.simulate(command)
    return module


def stand_in(name, script):
    """A program that the guest does not have."""
    put_file(f"/usr/bin/{name}", f"#!/bin/sh\n{script}\n")
    os.chmod(f"/usr/bin/{name}", 0o755)


def usual_answer(question, module):
    if "backlight on" in question or "on now" in question:
        return "y" if module.look().light else "n"
    if "letter of each row" in question:
        return " ".join(row[-1] for row in module.look().glass.split("/") if row).lower()
    if "Which sign" in question:
        assert module.look().glass.startswith("Sign: {B1}"), module.look().glass
        return "1"
    return "" if "two more rows" in question or "GPIO numbers" in question else "y"


def set_up(module, *arguments, answers=(), stop_at=None):
    """answers has pairs of words in a question and what to type. Each is used once."""
    child, terminal = os.forkpty()
    if not child:
        os.execvp("lcdwire", ["lcdwire", "--setup", *arguments])
    answers, output, asked, questions = list(answers), b"", 0, 0
    while True:
        try:
            output += os.read(terminal, 4096)
        except OSError:
            break
        question = output[asked:].decode(errors="replace")
        if not PROMPT.search(question):
            continue
        asked, questions = len(output), questions + 1
        assert questions < 20, output.decode()
        given = next((pair for pair in answers if pair[0] in question), None)
        if given:
            answers.remove(given)
        answer = CTRL_C if questions == stop_at else (
            given[1] if given else usual_answer(question, module)) + "\n"
        os.write(terminal, answer.encode())
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    # A read that races with the child's exit can fail while its last lines are still on their way.
    with contextlib.suppress(OSError):
        while more := os.read(terminal, 4096):
            output += more
    os.close(terminal)
    return types.SimpleNamespace(status=status, questions=questions,
                                 output=output.decode().replace("\r\n", "\n"))


def ends(status, words, run):
    assert run.status == status and words in run.output, f"status {run.status}:\n{run.output}"
    return run
