# SPDX-License-Identifier: GPL-2.0-only
"""Tests of radio.py, which need no display. Run them with: pytest"""
import time

import pytest

import radio
import textlcd


@pytest.fixture
def lcd():
    with textlcd.Display("sim:16x2") as display:
        yield display


def test_a_long_title_scrolls(lcd):
    radio.show_title(lcd, "From the New World", paused=False, hour=12)
    assert lcd.read()[0] == "▶ From the New W"
    deadline = time.monotonic() + 10
    while "World" not in lcd.read()[0]:
        assert time.monotonic() < deadline
        radio.show_title(lcd, "From the New World", paused=False, hour=12)
        time.sleep(0.1)


def test_a_pause_shows_as_a_picture(lcd):
    radio.show_title(lcd, "Largo", paused=True, hour=12)
    assert lcd.read()[0].rstrip() == "\ufffc Largo"


def test_the_light_dims_at_night(lcd):
    radio.show_title(lcd, "Largo", paused=False, hour=23)
    assert lcd.backlight == 40


def test_the_volume_pops_up_and_goes(lcd):
    for percent in range(150, 49, -1):
        radio.show_volume(lcd, percent)
    radio.show_title(lcd, "Largo", paused=False, hour=12)
    assert lcd.read()[0].rstrip() == "████████"
    time.sleep(3)
    assert lcd.read()[0].rstrip() == "▶ Largo"
