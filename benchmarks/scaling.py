"""Time and peak memory of `menshin audit` at 10,000 and 100,000 designs. Linux only."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.designs import write_designs
from benchmarks.timing import MENSHIN, judged

# A small process runs the audit, so that the peak of its descendants is theirs alone.
_MEASURE = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status not in (0, 1, 3))
"""


def measure(count: int) -> tuple[float, float]:
    """Seconds, and the megabytes of the largest process."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "designs.jsonl")
        write_designs(path, count)
        start = time.perf_counter()
        audit = [sys.executable, "-c", _MEASURE, MENSHIN, "audit", path, "-o", Path(folder, "out")]
        kilobytes = int(subprocess.run(audit, capture_output=True, check=True).stdout)
        taken = time.perf_counter() - start
        index = Path(folder, "out", "index.html").stat().st_size
    print(f"{count:,} designs: {taken:.1f} s, {kilobytes / 1024:.0f} MB, index.html {index / 1024**2:.1f} MB")
    return taken, kilobytes / 1024


def main() -> bool:
    (few, few_memory), (many, many_memory) = measure(10_000), measure(100_000)
    in_time = judged("time at 100,000 / time at 10,000", many / few, 11)
    return judged("peak MB of a process", max(few_memory, many_memory), 500) and in_time


if __name__ == "__main__":
    sys.exit(not main())
