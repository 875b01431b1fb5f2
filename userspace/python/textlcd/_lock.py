# SPDX-License-Identifier: GPL-2.0
"""The package's one lock."""
import os
import threading

# Protects every open node, and all that the package remembers of what a display shows. The lock
# is reentrant, so a signal handler may take it too.
LOCK = threading.RLock()

# A child has only the thread that forked it. If another thread held the lock at that moment, the
# child would wait for ever. Windows has no fork().
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=LOCK.acquire, after_in_parent=LOCK.release,
                        after_in_child=LOCK.release)
