# SPDX-License-Identifier: GPL-2.0
"""What a program is told when it reaches for the display in a way that we do not serve."""
from __future__ import annotations

import errno
import sys

MANUAL = "see porting.md in textlcd's manual"

announced: set[str] = set()


def announce(error: OSError) -> OSError:
    """Print an error the first time, and return it. Many programs catch and hide every error."""
    if str(error) not in announced:
        announced.add(str(error))
        print(f"textlcd: {error}", file=sys.stderr)
    return error


def refusal(reason: str) -> OSError:
    """The kernel's own refusal is EBUSY too, so a scan of the bus goes on as it would have."""
    return announce(OSError(errno.EBUSY, f"{reason}; {MANUAL}"))


def unserved(way: str) -> OSError:
    return refusal(f"the program reaches the display through {way}, which is not served")
