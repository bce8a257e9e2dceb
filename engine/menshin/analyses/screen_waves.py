"""The screen's artificial waves: seeded, fitted to the rule set's S_0, and scaled by the zone factor."""

import math
from functools import lru_cache, partial

import numpy as np

from menshin.analyses.case_figures import CaseFigures, attempt, level2_cases
from menshin.analyses.peaks import Shaken, Wave, shake
from menshin.errors import Refusal
from menshin.evaluation.evaluator import Evaluation
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.fitted_waves import LONG, SHORT, Envelope, fitted_wave
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.spectra import tabulated
from menshin.submission.records import MAX_RECORDS
from menshin.text import Text

UNDERSTATES = Text(
    "Random-phase waves give about a tenth less displacement than real records fitted to the same spectrum.",
    "模擬地震波は位相が乱数のため、同じスペクトルに適合させた実地震波より変位が1割程度小さくなります。",
)
# Wider than any period that a wave is fitted at.
_PERIODS = np.geomspace(0.05, 6.0, 1000)


def shake_with_fitted_waves(evaluation: Evaluation) -> list[Shaken]:
    return shake({figures: attempt(partial(screen_waves, figures)) for figures in level2_cases(evaluation)})


def screen_waves(figures: CaseFigures) -> list[Wave]:
    """As many as the rule set asks of a designer. Raises Lacking or Refusal."""
    figures.require("zone_factor", "ground")
    # Rounded, so that the last bits of a power function cannot send the fit down another path.
    curve = tuple(np.round(figures.standard_spectrum(_PERIODS), 6).tolist())
    envelope = LONG if figures.at.motion == "type1" else SHORT
    waves = []
    for seed in range(1, 1 + max(1, math.ceil(min(figures["least_waves"], MAX_RECORDS)))):
        wave = _fitted(curve, figures["spectrum_damping"], envelope, seed)
        if isinstance(wave, NoAnswer):
            raise Refusal(*wave.reason)
        waves.append(Wave(Text(wave.name, f"模擬地震波 {seed}"), wave.scaled(figures["zone_factor"])))
    return waves


@lru_cache(maxsize=256)
def _fitted(curve: tuple[float, ...], damping: float, envelope: Envelope, seed: int) -> Record | NoAnswer:
    return fitted_wave(tabulated(_PERIODS, curve), envelope, seed, damping=damping)
