# SPDX-License-Identifier: GPL-2.0-only
"""Character displays, through the textlcd driver's /dev/lcdN."""
from .display import Display

__all__ = ["Display"]
