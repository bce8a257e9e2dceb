"""One `menshin check` against importing the libraries that it cannot do without."""

import sys

from benchmarks.timing import MENSHIN, best_of, command, judged


def main() -> bool:
    check = (MENSHIN, "check", "examples/viaduct.yaml")
    times = best_of(
        15,
        imports=command(sys.executable, "-c", "import numpy, pydantic, pint"),
        text=command(*check),
        json=command(*check, "--format", "json", "--no-trace"),
        json_with_trace=command(*check, "--format", "json"),
        text_compiling_its_rules=command(*check, MENSHIN_PRECOMPILED_RULES="0"),
    )
    for name, time in times.items():
        print(f"{name}: {time * 1000:.0f} ms, {time / times['imports']:.2f} times the imports")
    return judged("check / imports", times["text"] / times["imports"], 2)


if __name__ == "__main__":
    sys.exit(not main())
