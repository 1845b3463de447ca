# SPDX-License-Identifier: GPL-2.0-only
"""The Python package on the simulated display."""
import asyncio
import copy
import functools
import os
import pty
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress

import pytest

import textlcd
from textlcd.compat import i2c_lcd_driver, rplcd

HEART = [0, 10, 31, 31, 14, 4]


@pytest.fixture
def lcd():
    with textlcd.Display("sim:16x2") as display:
        yield display


def seen(lcd):
    return "/".join(row.rstrip() for row in lcd.read()).rstrip("/")


def at_a_terminal(*command):
    ours, theirs = pty.openpty()
    output = b""
    with subprocess.Popen(command, stderr=theirs) as process, suppress(OSError):
        os.close(theirs)
        while chunk := os.read(ours, 4096):
            output += chunk
    os.close(ours)
    assert process.returncode == 0
    return output.decode().replace("\r\n", "\n")


def test_text_is_any_object_and_is_measured_in_cells(lcd):
    lcd.line(0, "Henry Ⅷ", "right")
    lcd.put(1, 0, 21.5)
    lcd.put(1, 5, None, width=6, align="right")
    assert seen(lcd) == "      Henry VIII/21.5   None"
    assert (textlcd.cells("Ⅷa\u0308\0"), textlcd.cells(100)) == (6, 3)


@pytest.mark.parametrize("draw, arguments", [
    (lambda lcd: lcd.bar(1, 2, 7, width=9, maximum=12), "bar -r1 -c2 -w9 -m12 7"),
    (lambda lcd: lcd.big(0, 0, "21.5°C"), "big 21.5°C"),
    (lambda lcd: lcd.big(0, 1, 42, height=4, align="center"), "big -c1 -H4 -acenter 42"),
    (lambda lcd: lcd.big(1, 0, "12:34:56", width=17), "big -r1 -w17 12:34:56"),
    (lambda lcd: lcd.wrap(1, 3, "a few short words\tto wrap", width=9),
     "print -W -r1 -c3 -w9 a few short words\tto wrap"),
    (lambda lcd: lcd.put(2, 4, "Łódź", align="right"), "print -r2 -c4 -aright Łódź"),
    (lambda lcd: lcd.scroll(0, 9, "a title that is long"),
     "scroll -c9 -n1 -t0 a title that is long"),
])
def test_a_widget_looks_as_in_lcdctl(draw, arguments):
    drawings = at_a_terminal("lcdctl", "-d", "sim:20x4", *arguments.split(" "))
    rows = [line[1:21] for line in drawings.split("\n") if line.startswith("│")][-4:]
    with textlcd.Display("sim:20x4") as lcd:
        draw(lcd)
        assert [row.replace("〓", "=") for row in lcd.read()] == rows


def test_at_a_terminal_the_display_is_redrawn_in_place():
    script = "import textlcd; d = textlcd.Display('sim:4x1'); d.write('a'); d.write(''); d.write(1)"
    box = "┌────┐\x1b[K\n│%s  │\x1b[K\n└────┘\x1b[K\n\x1b[J"
    assert at_a_terminal(sys.executable, "-c", script) == box % "a " + "\r\x1b[3A" + box % "a1"
    assert subprocess.check_output([sys.executable, "-c", script], stderr=subprocess.STDOUT) == b""


@pytest.mark.parametrize("mistake, kind, words", [
    (lambda lcd: lcd.put("1", 0, "x"), TypeError, "row must be a whole number, not '1'"),
    (lambda lcd: lcd.put(2**32, 0, "x"), IndexError, "no row 4294967296"),
    (lambda lcd: lcd.put(0, 0, "x", width=0), ValueError, "width must be 1 or more, not 0"),
    (lambda lcd: lcd.bar(0, 0, "half"), ValueError, "'half'"),
    (lambda lcd: lcd.bar(0, 0, float("nan")), ValueError, "nan"),
    (lambda lcd: lcd.bar(0, 0, 1, maximum=0), ValueError, "maximum"),
    (lambda lcd: lcd.big(0, 0, "off"), ValueError, "'off'"),
    (lambda lcd: lcd.glyph([0, 32]), ValueError, "not 32"),
    (lambda lcd: lcd.glyph(5), ValueError, "not 5"),
    (lambda lcd: textlcd.picture([1.5]), ValueError, "not 1.5"),
    (lambda lcd: lcd.layer(priority=10), ValueError, "not 10"),
    (lambda lcd: lcd.layer(seconds=0), ValueError, "not 0"),
    (lambda lcd: setattr(lcd, "color", (1, 2, 256)), ValueError, "1 2 256"),
    (lambda lcd: setattr(lcd, "cursor_style", "bar"), ValueError, "'bar'"),
    (lambda lcd: textlcd.Display("sim:2x16"), OSError, "columns come first"),
])
def test_a_wrong_value_is_named(lcd, mistake, kind, words):
    lcd.write("kept")
    with pytest.raises(kind, match=words):
        mistake(lcd)
    assert seen(lcd) == "kept"


def test_drawings_and_cursors_take_lcdctls_words(lcd):
    drawings = (HEART, bytes(HEART), "..... .#.#. ##### ##### .###. ..#..",
                "00000 01010 11111 XXXXX .XXX. ..X..", "     \n X X \nXXXXX\nXXXXX\n XXX \n  X  ")
    assert len({textlcd.picture(drawing) for drawing in drawings}) == 1
    for theirs, ours in (("line", "underline"), ("block", "blink"), ("off", "hidden")):
        lcd.cursor_style = theirs
        assert lcd.cursor_style == ours


def test_a_ninth_glyph_is_a_picture(lcd):
    glyphs = [lcd.glyph([row]) for row in range(9)]
    assert glyphs == [chr(0xF000 + slot) for slot in range(8)] + [textlcd.picture([8])]


def test_a_glyph_beneath_a_layer_keeps_its_slot(lcd):
    lcd.write("".join(lcd.glyph([row]) for row in range(8)))
    with lcd.layer(), textlcd.Display("sim:16x2") as other:
        assert other.glyph([31]) == textlcd.picture([31])


def test_threads_get_different_slots(lcd):
    barrier, glyphs = threading.Barrier(8), set()

    def define(row):
        barrier.wait()
        glyphs.add(lcd.glyph([row]))
    threads = [threading.Thread(target=define, args=[row]) for row in range(8)]
    for step in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            step(thread)
    assert len(glyphs) == 8


def test_each_task_has_its_own_frame(lcd):
    async def draw(row, turns):
        with lcd.frame():
            lcd.put(row, 0, "task")
            for _ in range(turns):
                await asyncio.sleep(0)
            if row:
                raise KeyError

    async def main():
        return await asyncio.gather(draw(0, 1), draw(1, 3), return_exceptions=True)
    assert [type(result) for result in asyncio.run(main())] == [type(None), KeyError]
    assert seen(lcd) == "task"


@pytest.mark.parametrize("wrap", [
    lambda draw: lambda number, frame: draw(),
    lambda draw: lambda *_: draw(),
    lambda draw: functools.partial(lambda extra, number, frame: draw(), 1),
])
def test_a_signal_handler_draws_outside_the_frame(lcd, wrap):
    signal.signal(signal.SIGUSR1, wrap(lambda: lcd.put(1, 0, "handler")))
    with lcd.frame():
        lcd.put(0, 0, "frame")
        signal.raise_signal(signal.SIGUSR1)
        assert seen(lcd) == "/handler"
    assert seen(lcd) == "frame/handler"


def test_a_layer_goes_at_the_end_of_its_block(lcd):
    lcd.write("beneath")
    with lcd.layer(0, 2, width=3, height=1) as layer:
        assert (layer.columns, layer.rows) == (3, 1)
        layer.line(0, "x", "right")
        assert seen(lcd) == "be  xth"
    assert seen(lcd) == "beneath"
    with pytest.raises(ValueError, match="closed"):
        layer.write("late")


def test_a_layer_whose_time_is_up_drops_its_text(lcd):
    lcd.write("beneath")
    layer = lcd.layer(seconds=0.01)
    deadline = time.monotonic() + 10
    while seen(lcd) != "beneath":
        assert time.monotonic() < deadline
        layer.line(0, "pop-up")
    with layer.frame():
        layer.line(0, "late")
    assert seen(lcd) == "beneath"


def test_colour(lcd):
    for given, read in (("red", (255, 0, 0)), ("#01020f", (1, 2, 15)), ((4, 5, 6), (4, 5, 6))):
        lcd.colour = given
        assert lcd.color == read


def test_the_stand_ins_take_the_display_from_the_environment(monkeypatch):
    monkeypatch.setenv("TEXTLCD_DEVICE", "sim:20x2")
    i2c_lcd_driver.lcd(0x3F)
    script = rplcd.CharLCD("PCF8574", 0x3F, cols=20, rows=2)
    script.write_string("moved over")
    script.backlight_enabled = False
    script.close()
    with textlcd.Display() as lcd:
        assert (seen(lcd), lcd.backlight) == ("moved over", 0)


def test_a_display_cannot_be_copied(lcd):
    with pytest.raises(TypeError, match="copied"):
        copy.deepcopy(lcd)


def test_the_displays_of_one_program_get_different_slots(lcd):
    with textlcd.Display("sim:16x2") as earlier:
        for row in range(8):
            earlier.glyph([row])
    with textlcd.Display("sim:16x2") as other:
        assert lcd.glyph([30]) != other.glyph([31])


def test_a_layer_goes_on_time_in_a_forked_child(lcd):
    lcd.layer(seconds=0.2).write("pop-up")
    if not (child := os.fork()):
        deadline = time.monotonic() + 10
        while seen(lcd) and time.monotonic() < deadline:
            time.sleep(0.05)
        os._exit(len(seen(lcd)))
    assert os.waitpid(child, 0)[1] == 0
    while seen(lcd):
        time.sleep(0.05)


def test_subclasses_keep_their_own_ways():
    class Unhashable(textlcd.Display):
        __hash__ = None

    class Own(i2c_lcd_driver.lcd):
        pass
    script = Own(device="sim:8x2")
    script.backlight = "mine"
    with Unhashable("sim:8x2") as lcd:
        assert (script.backlight, lcd.rows) == ("mine", 2)
