"""How many threads a large batch may use, and what happens to ours when the process forks."""

from __future__ import annotations

import operator
import os
import sys
import warnings
from typing import SupportsIndex

from . import _native


def set_max_threads(count: SupportsIndex | None) -> int | None:
    """Limits the threads of each large batch, and returns the limit before. None is all cores.

    The first limit is that of the environment's DYNHULL_MAX_THREADS. No result depends on it.

    >>> before = dynhull.set_max_threads(1)
    >>> dynhull.set_max_threads(before)
    1
    """
    if count is not None and operator.index(count) < 1:
        raise ValueError(f"the number of threads must be at least 1, not {count}")
    limit = 0 if count is None else min(operator.index(count), sys.maxsize)
    return _native.swap_thread_limit(limit) or None


if _setting := os.environ.get("DYNHULL_MAX_THREADS"):
    try:
        set_max_threads(int(_setting))
    except ValueError:
        warnings.warn(f"DYNHULL_MAX_THREADS is {_setting!r}, not a count from 1", stacklevel=2)

if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_native.before_fork,
        after_in_parent=_native.after_fork_in_parent,
        after_in_child=_native.after_fork_in_child,
    )
