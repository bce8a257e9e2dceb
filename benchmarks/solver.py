"""Sets the time-history solver beside OpenSees: speed on the same model, record and step, and agreement of the peaks.

    python -m benchmarks.solver [RECORD [--record-unit g] [--step 0.02] [--component NS] [--scale 1.2]]

Needs the `dynamics` and `bench` extras. Exits with 1 if the speed or the agreement misses its target.
"""

import argparse
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks import opensees_model
from menshin.errors import InputError
from menshin.formats.disk import read_bytes
from menshin.formats.records.record_reader import read_record
from menshin.mechanics.bridge_model import (
    GRAVITY,
    Abutment,
    Bilinear,
    Bridge,
    Damper,
    Linear,
    NoAnswer,
    Pier,
    Slider,
    Support,
)
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.time_history.response import Response
from menshin.mechanics.time_history.solver import simulate

SPEED_TARGET = 100
AGREEMENT_TARGET = 0.02
# The step at which the devices are run in OpenSees: fine enough for the stiff spring in series with its damper.
DEVICE_STEP = 0.0005


def made_up_motion() -> Record:
    seconds = np.arange(3001) * 0.01
    wave = sum(np.sin(2 * np.pi * seconds / period + i**2) for i, period in enumerate(np.geomspace(0.15, 2.5, 17)))
    wave *= seconds**2 * np.exp(-seconds / 3)
    return Record(wave * 8.0 / np.abs(wave).max(), 0.01, "a made-up motion")


def viaduct(
    *, concrete: bool = True, spring: Linear | None = None, friction: float = 0.0, exponent: float = 0.0
) -> Bridge:
    """Four spans on yielding piers, between a rigid abutment and a massless flexible one."""
    material = {"damping": 0.02, "unloading_exponent": 0.4} if concrete else {"damping": 0.01}
    piers = [Pier(1.7e5, stiffness, yield_strength=4.3e6, **material) for stiffness in (1.7e8, 1.3e8, 1.5e8)]
    bases = {"A1": Abutment(), "P1": piers[0], "P2": piers[1], "P3": piers[2], "A2": Abutment(8e8)}
    supports = []
    for name, base in bases.items():
        share = 1.0 if isinstance(base, Pier) else 0.4
        bearing = Bilinear(8.5e7 * share, 1.3e7 * share, 9e5 * share)
        slider = Slider(friction * 7.5e6 * share, 0.0025) if friction else None
        damper = Damper(1.2e6 * share, exponent) if exponent else None
        line = Linear(spring.stiffness * share, spring.damping) if spring else bearing
        supports.append(Support(name, line, base, slider, damper))
    return Bridge(2.85e7 / GRAVITY, tuple(supports))


def solved(bridge: Bridge, record: Record, substeps: int | None = None) -> Response:
    response = simulate(bridge, record, substeps=substeps)
    if isinstance(response, NoAnswer):
        sys.exit(response.reason.en)
    return response


def worst_difference(ours: Response, theirs: dict[str, float]) -> float:
    peaks = {f"{each.id}.{name}": value for each in ours.supports for name, value in vars(each).items()}
    peaks["deck_displacement"] = ours.deck_displacement
    return max(abs(peaks[name] / value - 1) for name, value in theirs.items())


def fastest(task: Callable[[], object], repeats: int = 20) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    return min(times)


def compare_speed(record: Record) -> bool:
    print("\nSpeed, best of several runs. menshin: the whole call, once compiled. OpenSees: its one analyze call.")
    print("piers  step (s)  menshin (ms)  OpenSees set-up     (ms)   ratio  worst peak differs  with step search")
    met = True
    for name, bridge in (("RC", viaduct()), ("steel", viaduct(concrete=False))):
        ours = solved(bridge, record)
        fixed = fastest(partial(solved, bridge, record, ours.substeps))
        searched = fastest(partial(solved, bridge, record))
        for set_up, algorithm in (("Newmark, Newton", "Newton"), ("Newmark, one pass", "Linear")):
            runs = [opensees_model.run(bridge, record, ours.substeps, algorithm=algorithm) for _ in range(3)]
            seconds, differs = min(run.seconds for run in runs), worst_difference(ours, runs[0].peaks)
            print(
                f"{name:5}  {ours.step:8.5f}  {fixed * 1e3:12.2f}  {set_up:18} {seconds * 1e3:5.0f}"
                f"  {seconds / fixed:5.0f}x  {differs:18.2%}  {seconds / searched:15.0f}x"
            )
            # One pass leaves equilibrium unchecked, so it is shown as a bound and is not the yardstick.
            met &= algorithm != "Newton" or seconds / fixed >= SPEED_TARGET
    return met


def compare_devices(record: Record) -> bool:
    bridges = {
        "sliders and springs": viaduct(spring=Linear(8e6), friction=0.1),
        "sliders, bilinear bearings": viaduct(friction=0.05),
        "springs with dashpots": viaduct(spring=Linear(1.5e7, 0.15)),
        **{f"dampers, exponent {a}": viaduct(exponent=a) for a in (1.0, 0.5, 0.3, 0.1)},
        "sliders, dampers of 0.2": viaduct(spring=Linear(8e6), friction=0.1, exponent=0.2),
    }
    print(f"\nDevices on RC piers. menshin picks its step; OpenSees steps at about {DEVICE_STEP} s.")
    print("model                        deck (mm): menshin  OpenSees  worst of 14 peaks differs")
    met = True
    for name, bridge in bridges.items():
        ours = solved(bridge, record)
        theirs = opensees_model.run(bridge, record, max(1, round(record.step / DEVICE_STEP))).peaks
        differs = worst_difference(ours, theirs)
        decks = f"{ours.deck_displacement * 1e3:18.2f}  {theirs['deck_displacement'] * 1e3:8.2f}"
        print(f"{name:28} {decks}  {differs:25.2%}", flush=True)
        met &= differs <= AGREEMENT_TARGET
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("record", nargs="?", type=Path)
    parser.add_argument("--record-unit", dest="unit")
    parser.add_argument("--step", type=float, help="in seconds")
    parser.add_argument("--component")
    parser.add_argument("--scale", type=float)
    options = vars(parser.parse_args())
    path = options.pop("record")
    try:
        record = read_record(read_bytes(path), path.name, **options) if path else made_up_motion()
    except InputError as error:
        parser.error(str(error))
    print(f"{record.name}: {len(record.acceleration)} samples at {record.step} s, peak {record.peak:.2f} m/s2")
    fast, agrees = compare_speed(record), compare_devices(record)
    print(f"\nAt least {SPEED_TARGET} times as fast as Newmark with Newton: {'met' if fast else 'MISSED'}")
    print(f"Devices within {AGREEMENT_TARGET:.0%}: {'met' if agrees else 'MISSED'}")
    return 0 if fast and agrees else 1


if __name__ == "__main__":
    sys.exit(main())
