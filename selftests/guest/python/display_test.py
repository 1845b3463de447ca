# SPDX-License-Identifier: GPL-2.0-only
"""textlcd.Display."""
import os
import threading
import time

import radio
from fixture import HEART_DOTS, Module, as_script, backpack, equal, put_file, raises
from textlcd import Display, picture

HEART = """
    .....
    .#.#.
    #####
    #####
    .###.
    ..#..
"""


def test_text_at_a_place():
    module = Module("w4-16x2")
    with Display() as lcd:
        equal((16, 2, "/dev/lcd0"), (lcd.columns, lcd.rows, lcd.path))
        print("21°C", end="", file=lcd, flush=True)
        lcd.put(0, -3, "clipped")
        lcd.put(-1, 1, "a\nb\x1bc")
        lcd.write("!")
        module.shows("21{DF}C!        cli/ a b c", after=0)
        equal(["21°C!        cli", " a b c          "], lcd.read())
        for row, column in ((2, 0), (0, 16), (-3, 0)):
            with raises(IndexError, "the display has"):
                lcd.put(row, column, "x")
        lcd.clear()
        module.shows("", after=0)
    with raises(ValueError):
        lcd.write("closed")


def test_whole_rows():
    module, lcd = Module("w4-16x2"), Display()
    lcd.line(0, "a line that is too long", "center")
    lcd.line(1, "a\u0308\ufb01", "right")
    module.shows("a line that is t/             {E1}fi", after=0)
    lcd.line(0, "mid", align="center")
    lcd.line(1, "left")
    module.shows("      mid/left", after=0)
    with raises(ValueError, "left, center, right"):
        lcd.line(0, "x", "middle")


def test_a_frame_sends_only_the_difference():
    module, lcd = Module("w4-16x2"), Display()
    lcd.write("12:00\nMonday")
    module.simulate("zero")
    with lcd.frame():
        lcd.clear()
        with lcd.frame():
            lcd.put(0, 0, "12:01")
        lcd.put(1, 0, "Monday")
        module.shows("12:00/Monday", data=0)
    module.shows("12:01/Monday", after=0, data=1)


def test_a_frame_that_raises_is_dropped_but_another_threads_text_is_not():
    module, lcd = Module("w4-16x2"), Display()
    with raises(KeyError), lcd.frame():
        lcd.put(0, 0, "dropped")
        thread = threading.Thread(target=lcd.put, args=(1, 0, "kept"))
        thread.start()
        thread.join()
        raise KeyError
    lcd.put(1, 4, "!")
    module.shows("/kept!", after=0)


def test_glyphs():
    module, lcd = Module("w4-16x2"), Display()
    heart = lcd.glyph(HEART)
    lcd.line(0, f"I {heart} Pi")
    module.shows(f"I {HEART_DOTS} Pi", after=0)
    equal(heart, lcd.read()[0][2])
    equal(heart, lcd.glyph(HEART))

    # Another program leaves alone the one that shows, and runs out after the other seven.
    other = Display()
    glyphs = {other.glyph("..... " * n + "#####") for n in range(7)}
    equal(8, len(glyphs | {heart}))
    equal(picture("#...#"), other.glyph("#...#"))

    with lcd.frame():
        lcd.glyph("#...#", slot=0)
        module.shows(f"I {HEART_DOTS} Pi")
    module.shows("I {1100000000000000} Pi", after=0)
    for drawing in ("", "####", "##x##", "##### " * 9):
        with raises(ValueError, "five"):
            lcd.glyph(drawing)


def test_cursor():
    module, lcd = Module("w4-16x2"), Display()
    lcd.cursor = 1, 2
    equal((1, 2), lcd.cursor)
    for style, underline, blink in (("underline", 1, 0), ("blink", 0, 1), ("both", 1, 1)):
        lcd.cursor_style = style
        equal(style, lcd.cursor_style)
        module.shows("/  {_}", after=0, underline=underline, blink=blink)
    lcd.cursor_style = "hidden"
    module.shows("", after=0)
    with raises(ValueError, "underline"):
        lcd.cursor_style = "on"


def test_light_and_contrast():
    module, lcd = Module("pwm-20x4"), Display()
    lcd.backlight, lcd.contrast = 100, 50
    equal((100, 50), (lcd.backlight, lcd.contrast))
    module.shows(after=0, light_duty=100000, contrast_duty=10000)
    lcd.backlight = False
    module.shows(after=0, light_duty=0)
    lcd.backlight = True
    module.shows(after=0, light_duty=100000)
    for level in (-1, 256, 0.5):
        with raises(ValueError, "0 to 255"):
            lcd.contrast = level


def test_without_waiting():
    module = backpack()
    Display(wait=False).write("x" * 80)
    assert module.look().glass.count("x") < 80
    module.shows("/".join(["x" * 20] * 4))


def test_the_device_by_number_name_or_path():
    first, seventh = Module("w4-16x2"), Module("seventh-16x2", "sim2")
    for device in (None, 7, "7", "lcd7", "/dev/lcd7", 0):
        Display(device).write("x")
    first.shows("xx", after=0)
    seventh.shows("xxxx", after=0)


def test_errors_name_the_cure():
    with raises(FileNotFoundError, "dmesg | grep textlcd"):
        Display()
    module = backpack()
    with raises(FileNotFoundError, "the driver has lcd0"):
        Display(5)
    put_file("/tmp/plain", "")
    with raises(OSError, "not a textlcd display"):
        Display("/tmp/plain")
    module.set("dialect", "charlcd")
    with raises(OSError, "write 'terminal' to /sys/class/textlcd/lcd0/dialect"):
        Display()
    module.set("dialect", "terminal")

    lcd = Display()
    with raises(OSError, "not wired"):
        lcd.contrast = 1
    module.simulate("plugged 0")
    with raises(OSError, "check its power and wires"):
        lcd.write("x")
    module.unbind()
    with raises(OSError, "unbound"):
        lcd.read()


def test_a_missing_permission_names_the_cure():
    Module("w4-16x2")
    put_file("/etc/group", "root:x:0:\ngpio:x:997:\n")
    for group, cure in ((0, "udev rule"), (997, "sudo adduser $USER gpio")):
        def stranger():
            os.setuid(1000)
            with raises(PermissionError, cure):
                Display()
        os.chown("/dev/lcd0", 0, group)
        as_script(stranger)


def test_six_slots():
    module = Module("st7032-6slots-16x2", "sim-st", "reset st7032 16 2", "address 0x15", "slots 6")
    lcd = Display()
    lcd.line(0, [lcd.glyph([row]) for row in range(7)][-1])
    module.shows("{0600000000000000}", after=0)


def test_the_radio_outlives_a_loose_wire_and_a_rebind():
    module = backpack("16x2")
    module.set("refresh_ms", 1000)
    lcd = Display(persistent=True)
    radio.show_title(lcd, "Largo", True, 12)
    module.simulate("plugged 0")
    radio.show_title(lcd, "Scherzo", True, 12)
    radio.show_volume(lcd, 25)
    module.simulate("plugged 1")
    module.shows("{001b1b1b1b1b0000} Scherzo", after=6)

    module.unbind()
    radio.show_title(lcd, "Finale", True, 12)
    radio.show_volume(lcd, 25)
    module.bind()
    module.shows("{FF}{FF}{FF}{FF}", after=1)
    module.shows("{001b1b1b1b1b0000} Finale", after=2)


def rebind(module):
    time.sleep(0.6)
    module.unbind()
    module.bind()
    time.sleep(1)


def test_text_comes_back_where_another_programs_cursor_had_put_it():
    module, first, second = Module("w4-16x2"), Display(persistent=True), Display(persistent=True)
    first.write("\fHEADER\n")
    second.write("log line")
    rebind(module)
    module.shows("HEADER/log line")


def test_text_that_another_program_has_replaced_stays_away():
    module, first, second = Module("w4-16x2"), Display(persistent=True), Display(persistent=True)
    second.line(0, "Booting, wait")
    first.line(0, "21 C")
    rebind(module)
    module.shows("21 C")


def test_a_child_puts_back_only_what_it_has_drawn():
    module, lcd = Module("w4-16x2"), Display(persistent=True)
    lcd.line(0, "starting")
    layer = lcd.layer(1, 8)
    layer.write("POP")
    if not (child := os.fork()):
        lcd.put(1, 0, "worker")
        time.sleep(60)
    time.sleep(0.1)
    layer.close()
    lcd.line(0, "ok")
    rebind(module)
    module.shows("ok/worker")
    os.kill(child, 9)


def test_what_a_layer_has_set_comes_back():
    module, lcd = Module("pwm-20x4"), Display(persistent=True)
    lcd.backlight = 200
    with lcd.layer() as layer:
        layer.backlight = 30
        lcd.line(0, layer.glyph(HEART))
    rebind(module)
    module.shows(HEART_DOTS, light_duty=30000)


def test_close_lets_go_while_an_exception_is_kept():
    Module("w4-16x2")
    files, lcd = os.listdir("/proc/self/fd"), Display()
    try:
        lcd.contrast = 1
    except OSError as error:
        lcd.close()
        equal(("/dev/lcd0", files), (error.filename, os.listdir("/proc/self/fd")))
    equal(files, os.listdir("/proc/self/fd"))
