# SPDX-License-Identifier: GPL-2.0
"""The counterpart of RPLCD.i2c. One class takes the arguments of all three forms."""
from ._rplcd import CharLCD

__all__ = ["CharLCD"]
