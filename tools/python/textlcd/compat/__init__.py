# SPDX-License-Identifier: GPL-2.0-only
"""Stand-ins for the libraries that drive a display's pins themselves."""

# A script sets this so that every character up to 255 is a code, whatever stands beside it.
raw_codes = False
