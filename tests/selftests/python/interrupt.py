# SPDX-License-Identifier: GPL-2.0
"""Stands for a signal, which cannot arrive in the middle of a call while the clock stands still."""
import itertools
import sys


def at_each_line(action, handler):
    """Run action() once for each line that it runs, with a call of handler() before that line."""
    for wanted in itertools.count():
        lines = itertools.count()

        def trace(frame, event, argument):
            if event == "line" and next(lines) == wanted:
                handler()
            return trace

        sys.settrace(trace)
        try:
            action()
        finally:
            sys.settrace(None)
        if next(lines) <= wanted:
            return
