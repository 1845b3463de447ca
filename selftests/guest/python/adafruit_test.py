# SPDX-License-Identifier: GPL-2.0-only
"""The stand-in for Adafruit_CharLCD leaves the glass that both generations leave."""
from fixture import HEART, HEART_DOTS, Module, backpack, raises
from textlcd.compat import adafruit_charlcd as LCD


def package(*more, **named):
    return LCD.Adafruit_CharLCD(27, 22, 25, 24, 23, 18, 20, 4, *more, **named)


def test_the_first_newline_goes_to_row_1():
    module, lcd = Module("w4-20x4"), package()
    lcd.set_cursor(3, 2)
    lcd.message("three\nb\nc")
    module.shows("/b/c  three")
    lcd.clear()
    lcd.message("a long first row runs on")
    lcd.set_cursor(0, 9)
    lcd.message("21\xdfC")
    module.shows("a long first row run//s on/21{DF}C")


def test_in_the_older_file_every_newline_does():
    module, lcd = Module("w4-20x4"), LCD.Adafruit_CharLCD()
    lcd.begin(20, 4)
    lcd.message("one\nsecond\ntwo")
    lcd.setCursor(2, 3)
    lcd.write4bits(ord("x"), True)
    lcd.write4bits(lcd.LCD_CURSORSHIFT | lcd.LCD_DISPLAYMOVE)
    lcd.cursor()
    module.shows("ne/woond/                   o/ x{_}                 t")


def test_switches_and_glyphs():
    module, lcd = Module("w4-20x4"), package()
    lcd.create_char(9, HEART)
    lcd.home()
    lcd.message("\x01ab")
    lcd.move_right()
    lcd.blink(True)
    module.shows(f" {HEART_DOTS}ab{{_}}", blink=1, underline=0)
    lcd.blink(False)
    lcd.clear()
    lcd.set_right_to_left()
    lcd.message("\nab")
    module.shows("/                  ba")
    lcd.enable_display(False)
    module.shows("")
    with raises(TypeError, "colour"):
        package(colour=1)


def test_the_light_gets_the_level_that_the_original_gives_its_pin():
    module = Module("w4-20x4")
    lcd = package(4, invert_polarity=False)
    module.shows(light=1)
    lcd.set_backlight(0)
    module.shows(light=0)
    package(4).set_backlight(0)
    module.shows(light=1)


def test_a_light_on_a_pwm():
    module = Module("pwm-20x4")
    package(4, enable_pwm=True).set_backlight(0.2)
    module.shows(light_duty=51000)


def test_the_backpack_is_lit_by_a_zero():
    module, lcd = backpack("16x2"), LCD.Adafruit_CharLCDBackpack()
    module.shows(light=0)
    lcd.set_backlight(0)
    lcd.message("lit")
    module.shows("lit", light=1)


def test_a_program_of_freenove():
    module, port = backpack("16x2"), LCD.PCF8574_GPIO(0x27)
    lcd = LCD.Adafruit_CharLCD(pin_rs=0, pin_e=2, pins_db=[4, 5, 6, 7], GPIO=port)
    module.shows("", light=0)
    port.output(3, 1)
    lcd.begin(16, 2)
    lcd.setCursor(0, 0)
    lcd.message("CPU: 45.00 C\n")
    lcd.message("    12:00:00")
    module.shows("CPU: 45.00 C/    12:00:00", light=1)
