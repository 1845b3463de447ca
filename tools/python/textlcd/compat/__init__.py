# SPDX-License-Identifier: GPL-2.0-only
"""Stand-ins for the libraries that drive a display's pins themselves."""
