# SPDX-License-Identifier: GPL-2.0-only
"""The usual clock through each stand-in, on a 20x4 behind a backpack at 100 kHz.

The exit status is not 0 if a glass was wrong, since the figures are then void.
"""
import time

from clocks import KINDS, rows_at, spin, tick
from fixture import backpack
from textlcd import Display

FRAMES = 50
SPIN_S = 5


def instructions():
    """All that the guest has run, each of which takes 1 ns. The counter has 32 bits."""
    with open("/sys/kernel/debug/instructions") as file:
        return int(file.read())


def wire_ms(module, lcd):
    """The mean of a frame. That is exact for a frame of one transfer, and too high otherwise."""
    total = 0
    for second in range(FRAMES + 1):
        module.simulate("zero")
        tick(lcd, second)
        module.shows("/".join(rows_at(second)))
        seen = module.look()
        total += seen.transfers * seen.longest_transfer_ns if second else 0
    return total / FRAMES / 1e6


def display_figures(module):
    """The CPU time of the same clock through Display, the driver's included."""
    with Display() as lcd:
        total = 0
        for second in range(FRAMES + 1):
            rows, before = rows_at(second), instructions()
            with lcd.frame():
                lcd.clear()
                for row, text in enumerate(rows):
                    lcd.line(row, text)
            total += (instructions() - before) % 2**32 if second else 0
            module.shows("/".join(rows))
    print(f"{'Display, CPU ms a frame':29} {total / FRAMES / 1e6:8.2f}")
    before = instructions()
    Display("sim:20x4").close()
    print(f"{'sim:20x4, ms to open':29} {(instructions() - before) % 2**32 / 1e6:8.2f}")


def main():
    module = backpack()
    display_figures(module)
    print(f"{'Python clock, 100 kHz':29} {'wire ms':>8} {'no sleep: CPU':>14} {'frames/s':>9}")
    for title, kind in zip(("RPLCD stand-in", "I2C_LCD_driver stand-in"), KINDS):
        lcd = kind()
        wire = wire_ms(module, lcd)
        began, before = time.monotonic_ns(), instructions()
        frames, _ = spin(lambda second: tick(lcd, second), SPIN_S)
        share = (instructions() - before) % 2**32 / (time.monotonic_ns() - began)
        module.shows("/".join(rows_at(frames - 1)))
        print(f"{title:29} {wire:8.2f} {share:14.1%} {frames / SPIN_S:9.0f}")


if __name__ == "__main__":
    main()
