# SPDX-License-Identifier: GPL-2.0-only
"""The usual clock, through each stand-in: a clear, and then a call for each row."""
import time

from textlcd.compat import i2c_lcd_driver
from textlcd.compat.rplcd import CharLCD


class Rplcd:
    def __init__(self, **arguments):
        self.lcd = CharLCD("PCF8574", 0x27, **arguments)
        self.clear = self.lcd.clear

    def row(self, row, text):
        self.lcd.cursor_pos = (row, 0)
        self.lcd.write_string(text)


class Copied:
    def __init__(self, **arguments):
        self.lcd = i2c_lcd_driver.lcd(**arguments)
        self.clear = self.lcd.lcd_clear

    def row(self, row, text):
        self.lcd.lcd_display_string(text, row + 1)


KINDS = (Rplcd, Copied)


def rows_at(second):
    return [f"12:{second // 60 % 60:02}:{second % 60:02}-JKLMNOPQRST", "UVWXYZABCDEFGHIJKLMN",
            "OPQRSTUVWXYZABCDEFGH", "IJKLMNOPQRSTUVWXYZAB"]


def tick(lcd, second):
    lcd.clear()
    for row, text in enumerate(rows_at(second)):
        lcd.row(row, text)


def spin(step, seconds):
    """Call step with no sleep. Return the count of calls, and this process's share of the CPU."""
    began, cpu, count = time.monotonic(), time.process_time(), 0
    while time.monotonic() < began + seconds:
        step(count)
        count += 1
    return count, (time.process_time() - cpu) / (time.monotonic() - began)
