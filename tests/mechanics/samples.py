"""Made-up bridges and motions, the standard's spectra, and the way to data that lies outside the repository."""

from pathlib import Path

import numpy as np
import pytest

from menshin.mechanics.bridge_model import GRAVITY, Abutment, Bilinear, Bridge, Pier, Support
from menshin.mechanics.ground_motion import Record

SHARED = Path(__file__).resolve().parents[3] / "shared"

# In gal: the rise's factor, power and floor; the plateau between its corners; the fall's factor and power.
S_0 = {
    ("level1", "I"): (431, 1 / 3, 160, 0.1, 200, 1.1, 220, 1),
    ("level1", "II"): (427, 1 / 3, 200, 0.2, 250, 1.3, 325, 1),
    ("level1", "III"): (430, 1 / 3, 240, 0.34, 300, 1.5, 450, 1),
    ("type1-2002", "I"): (700, 0, 700, 0, 700, 1.4, 980, 1),
    ("type1-2002", "II"): (1505, 1 / 3, 700, 0.18, 850, 1.6, 1360, 1),
    ("type1-2002", "III"): (1511, 1 / 3, 700, 0.29, 1000, 2.0, 2000, 1),
    ("type1-2012", "I"): (2579, 1 / 3, 0, 0.16, 1400, 0.6, 840, 1),
    ("type1-2012", "II"): (2153, 1 / 3, 0, 0.22, 1300, 0.9, 1170, 1),
    ("type1-2012", "III"): (1719, 1 / 3, 0, 0.34, 1200, 1.4, 1680, 1),
    ("type2", "I"): (4463, 2 / 3, 0, 0.3, 2000, 0.7, 1104, 5 / 3),
    ("type2", "II"): (3224, 2 / 3, 0, 0.4, 1750, 1.2, 2371, 5 / 3),
    ("type2", "III"): (2381, 2 / 3, 0, 0.5, 1500, 1.5, 2948, 5 / 3),
}


def standard_spectrum(motion, ground):
    rising, rise, floor, first, flat, second, falling, fall = S_0[motion, ground]

    def spectrum(period, damping=0.05):
        gal = flat if period <= second else falling / period**fall
        if period < first:
            gal = max(floor, rising * period**rise)
        return gal / 100 * (1.5 / (40 * damping + 1) + 0.5)

    return spectrum


def shared(name):
    path = SHARED / name
    if not path.is_file():
        pytest.skip(f"../shared/{name} is absent")
    return path.read_bytes()


def made_up_motion(peak=7.0, duration=12.0, step=0.01):
    """Six sines under a hump."""
    time = np.arange(round(duration / step) + 1) * step
    periods = (0.17, 0.31, 0.53, 0.83, 1.3, 2.1)
    wave = sum(np.sin(2 * np.pi * time / period + index**2) for index, period in enumerate(periods))
    wave *= np.sin(np.pi * time / duration) ** 2
    return Record(wave * peak / np.abs(wave).max(), step)


STEEL = Pier(1.6e5, 1.5e8, 0.01, 4.2e6)
RC = Pier(1.6e5, 1.5e8, 0.02, 4.2e6, unloading_exponent=0.4)
LEAD_RUBBER = Bilinear(8.5e7, 1.3e7, 8e5)


def two_spans(pier=RC, bearing=LEAD_RUBBER, **devices):
    """The same line on each kind of support: a rigid abutment, a pier, and an abutment that is a spring."""
    bases = {"A1": Abutment(), "P1": pier, "A2": Abutment(8e8)}
    return Bridge(2.1e7 / GRAVITY, tuple(Support(name, bearing, base, **devices) for name, base in bases.items()))


def peaks_of(response):
    names = ("bearing_displacement", "bearing_force", "damper_force", "pier_displacement", "pier_force")
    values = [getattr(support, name) for support in response.supports for name in names]
    return np.array([response.deck_displacement, *(value for value in values if value is not None)])
