"""`python -m tests.service.troubled FOLDER ARGUMENTS...` is menshin, except that its jobs can be made to go wrong.

A job crashes on a design that says CRASH. It waits, on a design that says STALL, while FOLDER/stall exists.
"""

import os
import signal
import sys
import time
from pathlib import Path

from menshin.cli import main
from menshin_workers import job_runner

real_check_items = job_runner.check_items


def check_items(items, rules, screen):
    if any(b"CRASH" in item.data for item in items):
        os.kill(os.getpid(), signal.SIGKILL)
    if any(b"STALL" in item.data for item in items):
        for _ in range(3000):
            if not (folder / "stall").exists():
                break
            (folder / "stalled").touch()
            time.sleep(0.05)
    return real_check_items(items, rules, screen)


if __name__ == "__main__":
    folder = Path(sys.argv.pop(1))
    job_runner.check_items = check_items
    main()
