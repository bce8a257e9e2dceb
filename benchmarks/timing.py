"""What the benchmarks share."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

MENSHIN = str(Path(sys.executable).with_name("menshin"))


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def best_of(rounds: int, **actions: Callable[[], object]) -> dict[str, float]:
    """The actions take turns, so that a slow spell of the machine falls on all alike."""
    times = [{name: seconds(action) for name, action in actions.items()} for _ in range(rounds)]
    return {name: min(found[name] for found in times) for name in actions}


def command(*arguments: object, **settings: str) -> Callable[[], None]:
    def run() -> None:
        done = subprocess.run([*map(str, arguments)], capture_output=True, env=os.environ | settings, check=False)
        if done.returncode not in (0, 1, 3) or done.stderr:
            raise SystemExit(done.stderr.decode())

    return run


def parsing(lines: list[str]) -> Callable[[], None]:
    """`json.loads` of each line. The results are dropped, so the garbage collector does not slow the yardstick."""

    def run() -> None:
        for line in lines:
            json.loads(line)

    return run


def judged(name: str, ratio: float, target: float, at_most: bool = True) -> bool:
    holds = ratio <= target if at_most else ratio >= target
    print(f"{name}: {ratio:.2f} (target: at {'most' if at_most else 'least'} {target:g}) {'ok' if holds else 'MISSED'}")
    return holds
