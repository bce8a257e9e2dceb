"""The whole `menshin audit` command against `json.loads` of the same lines."""

import sys
import tempfile
from pathlib import Path

from benchmarks.designs import write_designs
from benchmarks.timing import MENSHIN, best_of, command, judged, parsing


def main(count: int) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "designs.jsonl")
        write_designs(path, count)
        lines = path.read_text("utf-8").splitlines()
        times = best_of(3, loads=parsing(lines), audit=command(MENSHIN, "audit", path, "-o", Path(folder, "out")))
    print(f"{count:,} designs: json.loads {times['loads']:.2f} s, audit {times['audit']:.2f} s")
    return judged("audit / json.loads", times["audit"] / times["loads"], 12)


if __name__ == "__main__":
    sys.exit(not main(int(sys.argv[1]) if len(sys.argv) > 1 else 20_000))
