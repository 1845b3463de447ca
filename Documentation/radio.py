# SPDX-License-Identifier: GPL-2.0-only
"""A radio's display. Try it with: TEXTLCD_DEVICE=sim:20x4 python3 radio.py"""
import itertools
import time
from contextlib import suppress

import textlcd

PAUSE = textlcd.picture("..... ##.## ##.## ##.## ##.## ##.##")
pop_ups: list[textlcd.Display] = []


def show_title(lcd: textlcd.Display, title: str, paused: bool, hour: int) -> None:
    with lcd.frame():
        lcd.put(0, 0, PAUSE if paused else "▶", width=2)
        lcd.scroll(0, 2, title)
    with suppress(OSError):  # The light may not be wired.
        lcd.backlight = 255 if 7 <= hour < 22 else 40


def show_volume(lcd: textlcd.Display, percent: int) -> None:
    pop_ups.append(lcd.layer(row=0, height=1, seconds=2))
    pop_ups[-1].bar(0, 0, percent)
    while len(pop_ups) > 1:  # A knob that turns fast would use up all the layers.
        pop_ups.pop(0).close()


if __name__ == "__main__":
    lcd = textlcd.Display(persistent=True)
    for tick in itertools.count():  # This loop plays the part of the player and its knob.
        show_title(lcd, "Dvořák: From the New World", tick % 100 > 80, time.localtime().tm_hour)
        if tick % 50 == 30:
            show_volume(lcd, tick % 97)
        time.sleep(0.2)
