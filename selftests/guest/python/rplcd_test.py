# SPDX-License-Identifier: GPL-2.0-only
"""The stand-in for RPLCD leaves the glass that RPLCD leaves."""
from fixture import HEART, HEART_DOTS, Module, as_script, equal, raises
from textlcd.compat.rplcd import CharLCD, cleared, cursor


def start(**arguments):
    return Module("w4-16x2"), CharLCD("PCF8574", 0x27, cols=16, rows=2, **arguments)


def test_line_breaks():
    module, lcd = start()
    lcd.write_string("ab\ncd\re")
    module.shows("ab/e cd")
    equal((1, 1), lcd.cursor_pos)
    with cleared(lcd):
        lcd.write_string("0123456789abcdef")
        lcd.crlf()
        lcd.write_string("0123456789ABCDEF>")
    module.shows(">123456789abcdef/0123456789ABCDEF")
    lcd.lf()
    lcd.write(ord("!"))
    lcd.cr()
    lcd.write_string("?")
    module.shows(">123456789abcdef/?!23456789ABCDEF")


def test_hidden_cells_and_shifts():
    module, lcd = start(auto_linebreaks=False)
    lcd.write_string("0123456789abcdefXYZ")
    lcd.shift_display(-3)
    module.shows("3456789abcdefXYZ")
    lcd.command(0x1C)
    module.shows("23456789abcdefXY")
    lcd.home()
    module.shows("0123456789abcdef")


def test_entry_modes():
    module, lcd = start()
    lcd.text_align_mode = "right"
    with cursor(lcd, 0, 1):
        lcd.write_string("abcd")
    module.shows("ba/              dc")
    lcd.text_align_mode, lcd.write_shift_mode = "left", "display"
    equal(("left", "display"), (lcd.text_align_mode, lcd.write_shift_mode))
    lcd.clear()
    lcd.cursor_pos = (0, 8)
    # RPLCD does not send the blank, so the display shifts by two.
    lcd.write_string("a b")
    module.shows("      a b")


def test_cursor_and_switches():
    module, lcd = start(backlight_enabled=False)
    lcd.cursor_mode = "line"
    lcd.write_string("ab")
    module.shows("ab{_}", underline=1, blink=0, light=0)
    lcd.cursor_mode, lcd.backlight_enabled = "blink", True
    module.shows("ab{_}", underline=0, blink=1, light=1)
    lcd.display_enabled = 0
    module.shows("")
    equal((False, "blink", True), (lcd.display_enabled, lcd.cursor_mode, lcd.backlight_enabled))
    lcd.display_enabled, lcd.cursor_mode = True, "hide"
    module.shows("ab")
    lcd.close(clear=True)
    module.shows("", after=0)


def test_glyphs_by_call_and_by_instruction():
    module, lcd = start()
    lcd.write_string("a")
    lcd.create_char(1, HEART)
    lcd.write_string("\x01\x02")
    lcd.command(0x50)
    for row in range(1, 9):
        lcd.write(row)
    module.shows(f"a{HEART_DOTS}{{0102030405060708}}")


def test_characters():
    module, lcd = start()
    lcd.write_string(chr(223) + chr(255) + "°→–\t|")
    module.shows("{DF}{FF}{DF}{7E}- |")
    lcd.write_string("ł")
    lcd.close()
    equal("ł", open("/dev/lcd0", encoding="utf-8").read()[7])
    assert len(module.look().glass) == len("{DF}{FF}{DF}{7E}- |" + HEART_DOTS)

    lcd = CharLCD(charmap="A00")
    lcd.write_string("äß■⁻¹x\u0304ｱガ")
    module.shows("{E1}{E2}{FF}{E9}{F8}{B1}{B6}{DE}")


def test_the_other_charmaps_on_their_own_roms():
    module = Module("w4-16x2")
    module.set("rom", "a02")
    as_script(lambda: CharLCD(charmap="A02").write_string("éЖ▶ᴼ"))
    module.shows("{E9}{82}{10}{B0}")
    module.set("rom", "st0b")
    CharLCD(charmap="ST0B").write_string("éΓ⎛`")
    module.shows("{82}{D4}{14}{B3}")


def test_a_claimed_size_that_is_too_large():
    module, lcd = Module("w4-16x2"), CharLCD("PCF8574", 0x27)
    lcd.write_string("".join(letter * 20 for letter in "abcd"))
    module.shows("a" * 16 + "/" + "b" * 16)
    lcd = CharLCD(cols=40, rows=4)
    lcd.write_string("".join(letter * 40 for letter in "ab"))
    # The address of this place overflows.
    lcd.cursor_pos = (3, 39)
    lcd.write_string("x")
    module.shows("a" * 15 + "x/" + "b" * 16)


def test_a_claimed_size_that_no_controller_has():
    module, lcd = Module("w4-20x4"), CharLCD(cols=20, rows=8)
    lcd.write_string("".join(letter * 20 for letter in "abcdefg"))
    lcd.cursor_pos = (7, 19)
    lcd.create_char(0, HEART)
    lcd.write_string("h!")
    module.shows("/".join(["!" + "a" * 19, "b" * 20, "c" * 20, "d" * 20]))
    CharLCD(cols=300, rows=5).write_string("x" * 1500)
    module.shows("/".join(["x" * 20] * 4))


def test_other_shapes():
    split, lcd = Module("split-16x1", "sim0", "split 1"), CharLCD(cols=8, rows=2)
    lcd.write_string("in two halves")
    split.shows("in two halves")
    split.unbind()

    tall, lcd = Module("bare-16x1"), CharLCD(cols=16, rows=1, dotsize=10, device=0)
    lcd.create_char(0, HEART)
    lcd.write_string("\x00")
    tall.shows("{000a1f1f0e040000000000}")


def test_the_arguments_of_all_three_classes():
    module = Module("pwm-20x4")
    for arguments in (("MCP23017", 0x20, {"gpio_bank": "A"}, 1, 4, 2),
                      (11, 15, 18, 16, [21, 22, 23, 24], None, "active_low", True, 4, 2),
                      (object(), *[None] * 7, False, True, None, None, None, 0.5, 4, 2)):
        CharLCD(*arguments, device=0).write_string("abcdef")
        module.shows("abcd/ef")
    lcd = CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], backlight_pwm=True,
                  backlight_enabled=0.5, contrast=0.2, device=0)
    module.shows("", light_duty=15000, contrast_duty=10200)
    equal((0.5, 0.2, (4, 20, 8)), (lcd.backlight_enabled, lcd.contrast, lcd.lcd))


def test_bad_values_raise_what_rplcd_raises():
    module, lcd = start()
    lcd.write_string("a")
    for name, value in (("cursor_pos", (2, 0)), ("cursor_pos", 5), ("cursor_mode", "on"),
                        ("text_align_mode", "up"), ("contrast", 2)):
        with raises(ValueError):
            setattr(lcd, name, value)
    for location, bitmap in ((8, HEART), (0, HEART[1:])):
        with raises(AssertionError):
            lcd.create_char(location, bitmap)
    with raises(ValueError):
        CharLCD(charmap="A01")
    with raises(TypeError, "columns"):
        CharLCD(columns=16)
    lcd.write_string("b")
    module.shows("ab")


def test_the_methods_behind_the_properties():
    module, lcd = start()
    lcd._set_cursor_pos((1, 2))
    lcd._set_cursor_mode("line")
    lcd._set_backlight_enabled(False)
    lcd._send_data(ord("x"))
    module.shows("/  x{_}", light=0)
    equal(("line", False), (lcd._get_cursor_mode(), lcd._get_backlight_enabled()))
    lcd._set_display_enabled(False)
    module.shows("")
