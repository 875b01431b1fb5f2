# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd: runs a program that drives a display's wires by itself."""
