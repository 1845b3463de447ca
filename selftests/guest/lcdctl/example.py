#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Count down on a display, with the standard library alone."""
import fcntl
import struct
import time

# From <linux/textlcd.h>: struct textlcd_info is 16 numbers, the first two the size.
INFO = struct.Struct("16I")
TEXTLCD_GET_INFO = 0x8040D700


def size_of(fd: int) -> tuple[int, int]:
    columns, rows, *_ = INFO.unpack(fcntl.ioctl(fd, TEXTLCD_GET_INFO, bytes(INFO.size)))
    return columns, rows


def main() -> None:
    with open("/dev/lcd0", "w", encoding="utf-8") as lcd:
        columns, _ = size_of(lcd.fileno())
        for left in (3, 2, 1, 0):
            # \f clears. Nothing is sent until the flush, which makes it all one frame.
            print("\fTea at 80°C", file=lcd)
            print(f"{left} s".rjust(columns), file=lcd, flush=True)
            time.sleep(1)


if __name__ == "__main__":
    main()
