# SPDX-License-Identifier: GPL-2.0-only
"""Character displays, through the textlcd driver's /dev/lcdN or simulated."""
from ._text import cells, picture
from .display import Display

__all__ = ["Display", "cells", "picture"]
