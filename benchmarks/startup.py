"""One `menshin check` against importing the libraries that it cannot do without."""

import sys

from benchmarks.timing import MENSHIN, best_of, command, judged


def main() -> bool:
    check = (MENSHIN, "check", "examples/viaduct.yaml")
    times = best_of(
        15,
        imports=command(sys.executable, "-c", "import numpy, pydantic, pint"),
        text=command(*check),
        json=command(*check, "--format", "json"),
        json_without_trace=command(*check, "--format", "json", "--no-trace"),
    )
    print(", ".join(f"{name} {time * 1000:.0f} ms" for name, time in times.items()))
    imports = times.pop("imports")
    return all([judged(f"check as {name} / imports", time / imports, 2) for name, time in times.items()])  # noqa: C419


if __name__ == "__main__":
    sys.exit(not main())
