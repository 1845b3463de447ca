# SPDX-License-Identifier: GPL-2.0-only
"""The stand-in for the copied drivers leaves the glass that they leave."""
import textwrap

from fixture import HEART, HEART_DOTS, Module, equal
from textlcd import Display, compat
from textlcd.compat import i2c_lcd_driver as driver
from textlcd.compat.rplcd import CharLCD


def test_rows_and_positions():
    module, lcd = Module("w4-20x4"), driver.lcd()
    lcd.lcd_display_string("a long first row runs on")
    lcd.lcd_display_string("two", 2, 3)
    lcd.lcd_display_string_pos("four", 4, 1)
    lcd.lcd_display_string("!", 0)
    module.shows("a long first row run/   two/s on/ four!")
    lcd.lcd_clear()
    module.shows("")


def test_the_third_row_of_a_16x4_starts_four_cells_in():
    module, lcd = Module("bare-16x4"), driver.lcd()
    lcd.lcd_display_string("three", 3)
    module.shows("//    three")


def test_the_third_row_starts_where_the_device_tree_says():
    module, lcd = Module("stride-16x4", "sim0", "reset worst 20 4"), driver.lcd()
    lcd.lcd_display_string("three", 3)
    module.shows("//three")


def test_codes_stay_codes():
    module, lcd = Module("w4-20x4"), driver.lcd()
    lcd.lcd_display_string("21\xdfC \xff M\xe1rz 5\xe4s k\xf4 \xf7", 1)
    lcd.lcd_display_string("\xbb\xb0\xcb\xde\xcaX~\\", 2)
    lcd.lcd_display_extended_string("a{0xF3}b{0XB0}{0x4}", 3)
    module.shows("21{DF}C {FF} M{E1}rz 5{E4}s k{F4} {F7}/"
                 "{BB}{B0}{CB}{DE}{CA}X{7E}\\/a{F3}b{B0}{0x4}")


def test_rubbish_becomes_the_character():
    module, lcd = Module("w4-20x4"), driver.lcd()
    lcd.lcd_display_string("21°C März 5µs Köln", 1)
    lcd.lcd_display_string("a\u200bb", 2)
    module.shows("21{DF}C M{E1}rz 5{E4}s K{EF}ln/a b")
    lcd.lcd_display_string("Łódź cafe\u0301", 2)
    module.shows()
    equal("Łódź café", open("/dev/lcd0", encoding="utf-8").readlines()[1].strip())
    equal(4, module.look().glass.split("/")[1].count("{"))


def test_context_tells_text_from_codes_in_both_stand_ins():
    module = Module("w4-20x4")
    texts = ("Straße Größe Fuß", "Málaga está Sánchez", "ähnlich äußerst", "à Paris, lui è",
             "× ½ © ·", "pâte île naïf põe")
    codes = ("Temp\xdfC Lage\xdfF 5\xdf", "W\xe1rme Stra\xe2e \xe1", "\xe4g \xe4Sv \xe4mol",
             "\xe0 = \xe82", "\xd7", "\xd7\xdd \xca\xdf\xbd", "a\xeeo K\xefln gr\xf5n")
    for text in texts + codes:
        if text in texts:
            Display().write("\f" + text)
            module.shows()
            glass = module.look().glass
        else:
            glass = "".join(c if c.isascii() else f"{{{ord(c):02X}}}" for c in text)
        driver.lcd().lcd_display_string(text)
        module.shows(glass)
        CharLCD().write_string(text)
        module.shows(glass)


def test_places_that_no_display_has():
    module, lcd = Module("w4-16x2"), driver.lcd()
    lcd.lcd_display_string("x" * 300, 8)
    lcd.lcd_display_string("y", 4, 300)
    lcd.lcd_clear()
    lcd.lcd_display_string("alive", 1)
    module.shows("alive")


def test_on_a_cyrillic_rom_all_are_codes():
    module = Module("w4-16x2")
    module.set("rom", "cyrillic")
    driver.lcd().lcd_display_string("\xa8p\xb8\xb3e\xbf \xe3a")
    module.shows("{A8}p{B8}{B3}e{BF} {E3}a")


def test_instructions():
    module, lcd = Module("w4-16x2"), driver.lcd()
    for byte in (0x33, 0x32, 0xC2):
        lcd.lcd_write(byte)
    lcd.lcd_write(ord("a"), driver.Rs)
    lcd.lcd_write(driver.LCD_CURSORSHIFT | driver.LCD_MOVERIGHT)
    lcd.lcd_write_char(ord("b"))
    lcd.lcd_write_four_bits(0x60 | driver.Rs)
    lcd.lcd_write_four_bits(0x30 | driver.Rs)
    lcd.lcd_write(driver.LCD_CURSORSHIFT | driver.LCD_DISPLAYMOVE)
    lcd.lcd_write(driver.LCD_DISPLAYCONTROL | driver.LCD_DISPLAYON | driver.LCD_CURSORON)
    module.shows("/ a bc{_}")
    lcd.lcd_write(driver.LCD_FUNCTIONSET | driver.LCD_1LINE)
    module.shows("")


def test_glyphs():
    module, lcd = Module("w4-16x2"), driver.Lcd()
    lcd.lcd_load_custom_chars([[31] * 8, HEART])
    lcd.lcd_display_string("\x01\x09")
    module.shows(HEART_DOTS * 2)
    glyphs = driver.CustomCharacters(lcd)
    glyphs.char_8_data = [f"{row:05b}" for row in HEART]
    glyphs.load_custom_characters_data()
    lcd.lcd_display_extended_string("{0x07}", 1)
    module.shows(HEART_DOTS + "{1f1111111111111f}")


def test_any_write_switches_the_light_on():
    module, lcd = Module("w4-16x2"), driver.lcd()
    for switch_off in (lambda: lcd.backlight(0), lambda: lcd.lcd_backlight("oFF"),
                       lambda: lcd.lcd_device.write_cmd(driver.LCD_NOBACKLIGHT)):
        switch_off()
        module.shows(light=0)
        lcd.lcd_display_string("x")
        module.shows("x", light=1)


def test_but_not_with_the_class_of_drivers():
    module = Module("w4-16x2")
    driver.Lcd().lcd_backlight(0)
    lcd = driver.Lcd()
    lcd.lcd_display_string("x", 1)
    module.shows("x", light=0)
    lcd.lcd_backlight(1)
    module.shows(light=1)


def as_codes(text):
    return "".join(c if c.isascii() else f"{{{ord(c):02X}}}" for c in text)


def test_a_run_of_katakana_stays_codes():
    module = Module("w4-16x2")
    for text in ("\xca\xdf\xb2", "\xba\xb0\xcb\xb0", "\xd2\xb0\xb3 \xc3\xde\xb0\xb5"):
        for write in (lambda: driver.lcd().lcd_display_string(text),
                      lambda: CharLCD().write_string(text)):
            write()
            module.shows(as_codes(text))


def test_raw_codes_turns_the_guess_off():
    module, text = Module("w4-16x2"), "21°C Köln ½"
    compat.raw_codes = True
    driver.lcd().lcd_display_string(text)
    module.shows(as_codes(text))
    CharLCD().write_string(text)
    module.shows(as_codes(text))


def test_the_fork_of_eleparts():
    module, lcd = Module("bare-16x4"), driver.lcd(0x27, 16, 4)
    lcd.createChar(2, HEART)
    lcd.setCursor(1, 2)
    lcd.print(21.5)
    lcd.write(2)
    lcd.write("ab", 0.01)
    lcd.lcd_display_string_pos("four", 4, 2)
    lcd.cursor()
    module.shows(f"// 21.5{HEART_DOTS}ab/  four{{_}}")


def test_the_fork_without_the_prefix():
    module, lcd = Module("w4-16x2"), driver.lcd()
    lcd.display_string("gone", 1)
    lcd.clear()
    lcd.display_string("two", 2)
    lcd.write(0xC5)
    lcd.write(ord("!"), driver.Rs)
    lcd.display_off()
    lcd.backlight_off()
    module.shows("", light=0)
    lcd.display_on()
    module.shows("/two  !", light=1)


def test_the_fork_of_emonpi():
    module, lcd = Module("w4-16x2"), driver.lcd(i2c_address=0x27, bus=1)
    lcd.backlight = 0
    lcd.lcd_display_string("dark", 1)
    module.shows("dark", light=0)
    equal(0, lcd.backlight)
    lcd.backlight = 1
    module.shows(light=1)
    equal(driver.LCD_BACKLIGHT, lcd.backlight)


def test_the_recipe_for_lcd_byte():
    module, script = Module("w4-16x2"), {}
    with open("/usr/lib/python3.11/moving-over.rst", encoding="utf-8") as page:
        recipe = page.read().partition("``lcd_byte``::")[2].partition("\nLCDd")[0]
    exec(textwrap.dedent(recipe), script)
    for instruction in (0x33, 0x32, 0x28, 0x0C, 0x06, 0x01, 0xC0):
        script["lcd_byte"](instruction, False)
    for character in "21\xdfC".ljust(16):
        script["lcd_byte"](ord(character), True)
    module.shows("/21{DF}C")
