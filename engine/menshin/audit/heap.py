"""Keeps a worker's freed memory for its next batch. glibc would return it, and the system clear it page by page."""

import ctypes
import sys
from contextlib import suppress

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # from malloc.h
_MB = 1024**2


def keep_freed_memory() -> None:
    if sys.platform == "linux":
        # Other C libraries may lack the call.
        with suppress(AttributeError, OSError):
            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_M_TRIM_THRESHOLD, 256 * _MB)
            mallopt(_M_MMAP_THRESHOLD, 32 * _MB)
