# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd"""
from ._launcher.command import main

if __name__ == "__main__":
    main()
