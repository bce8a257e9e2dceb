"""Seeded artificial ground motions whose response spectrum fits a target."""

import random
from dataclasses import dataclass

import numpy as np

from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.ground_motion import Array, Record
from menshin.mechanics.spectra import Target, oscillator_peaks, response_spectrum, sample_target
from menshin.text import Text

STEP = 0.01

_ATTEMPTS = 6
_SHAPING_ROUNDS = 5
_MATCHING_ROUNDS = 40
# Periods are under 1% apart, since the spectrum can dip sharply. Each round mends the worst of each group.
_GROUPS = 110
_GROUP_SIZE = 4
# Shares of the tolerance: misfits that are left alone, the fit to stop at, and the worst to accept. The last leaves
# room for the periods in between.
_IGNORED = 0.25
_AIM = 0.6
_ACCEPTED = 0.75
# Found by trial: the weight against large corrections, and the share of each misfit that one round takes on.
_RESTRAINT = 0.03
_STRIDE = 0.65


@dataclass(frozen=True)
class Envelope:
    """Rises as t² until `rise`, holds until `hold`, then decays to a twentieth and ends at `duration`. In seconds."""

    rise: float
    hold: float
    duration: float

    def at(self, time: Array) -> Array:
        decay = 0.05 ** (np.maximum(time - self.hold, 0) / (self.duration - self.hold))
        return np.asarray(np.minimum(time / self.rise, 1) ** 2 * decay * np.clip(self.duration - time, 0, 1))


# This product's own shapes, for a distant plate-boundary earthquake (Type I) and a near inland one (Type II).
LONG = Envelope(rise=5.0, hold=35.0, duration=60.0)
SHORT = Envelope(rise=2.0, hold=10.0, duration=25.0)


def fitted_wave(
    target: Target,
    envelope: Envelope,
    seed: int,
    *,
    damping: float = 0.05,
    shortest: float = 0.2,
    longest: float = 4.0,
    tolerance: float = 0.1,
) -> Record | NoAnswer:
    """A wave whose absolute acceleration is within `tolerance` of the target from `shortest` to `longest`.

    The ground ends at rest where it began. The same arguments give the same wave.
    """
    periods = np.geomspace(shortest / 2, longest * 1.25, _GROUPS * _GROUP_SIZE)
    # Outside the band, the wave need only stay roughly like the target.
    allowed = np.where((periods > 0.98 * shortest) & (periods < 1.02 * longest), tolerance, 4 * tolerance)
    fit = _Fit(target, envelope, damping, periods)
    # Python promises this generator's sequence across versions, and numpy does not promise its own.
    generator = random.Random(seed)
    for _ in range(_ATTEMPTS):
        wave, worst = fit.matched(fit.shaped(generator), allowed)
        if worst <= _ACCEPTED:
            # Rounding hides the last bits, which differ between linear algebra libraries.
            return Record(np.round(wave, 6), STEP, name=f"seed {seed}", format="fitted")
    return NoAnswer(
        Text(
            f"No wave could be fitted to the target spectrum within {tolerance:.0%}. Check the spectrum for jumps.",
            f"目標スペクトルに{tolerance:.0%}以内で適合する波形を作れません。不連続がないか確認してください。",
        )
    )


class _Fit:
    def __init__(self, target: Target, envelope: Envelope, damping: float, periods: Array) -> None:
        self.periods, self.damping, self.wanted = periods, damping, sample_target(target, periods)
        self.time = np.arange(round(envelope.duration / STEP) + 1, dtype=np.float64) * STEP
        self.envelope = envelope.at(self.time)
        w = 2 * np.pi / periods[:, None]
        root = np.sqrt(1 - damping**2)
        # Each oscillator's absolute acceleration after one unit sample of ground, as a share of its target.
        swing = np.repeat(np.exp(complex(-damping, root) * w * STEP), len(self.time), axis=1)
        swing[:, :1] = STEP * w * complex(2 * damping, (2 * damping**2 - 1) / root) / self.wanted[:, None]
        self.impulse = np.cumprod(swing, axis=1, out=swing).real
        # Paths that begin and end at rest, and are far slower than any period matched.
        along = self.time / envelope.duration
        orders = np.arange(1, max(2, round(envelope.duration / periods[-1])))[:, None]
        paths = np.sin(np.pi * along) * np.sin(np.pi * along * orders)
        taper = np.clip(np.minimum(self.time, envelope.duration - self.time), 0, 1)
        self.slow = np.array([self._closed(np.gradient(np.gradient(path, STEP), STEP) * taper) for path in paths])
        self.slow_paths = _integral(_integral(self.slow))
        self.slow_overlap = _products(self.slow_paths, self.slow_paths)

    def shaped(self, generator: random.Random) -> Array:
        """Random phases under the envelope, with Fourier amplitudes scaled until the spectrum is roughly right."""
        size = 1 << len(self.time).bit_length()
        periods = 1 / np.maximum(np.fft.rfftfreq(size, STEP), 1e-9)
        phases = np.exp(2j * np.pi * np.array([generator.random() for _ in periods]))
        in_band = 1 / (1 + (periods / self.periods[-1]) ** 6) / (1 + (self.periods[0] / periods) ** 4)
        amplitudes = np.interp(periods, self.periods, self.wanted * np.sqrt(self.periods)) * in_band
        for _ in range(_SHAPING_ROUNDS):
            wave = self.levelled(np.fft.irfft(amplitudes * phases)[: len(self.time)] * self.envelope)
            reached = response_spectrum(Record(wave, STEP), self.periods, self.damping).acceleration
            amplitudes *= np.interp(periods, self.periods, self.wanted / reached)
        return wave

    def matched(self, wave: Array, allowed: Array) -> tuple[Array, float]:
        """Adds, round by round, the smallest motion that moves the stray peaks towards their targets.

        Returns the best wave met, and its worst misfit as a share of what is allowed.
        """
        best, least = wave, np.inf
        for _ in range(_MATCHING_ROUNDS):
            _, peaks, when = oscillator_peaks(Record(wave, STEP), self.periods, self.damping)
            misfit = 1 - np.abs(peaks) / self.wanted
            share = np.abs(misfit) / allowed
            if share.max() < least:
                best, least = wave, float(share.max())
            if least <= _AIM:
                break
            stray = share.reshape(_GROUPS, _GROUP_SIZE).argmax(axis=1) + np.arange(_GROUPS) * _GROUP_SIZE
            stray = stray[share[stray] > _IGNORED]
            effect = np.zeros((len(stray), len(wave)))
            for row, i in enumerate(stray):
                effect[row, : when[i] + 1] = self.impulse[i, when[i] :: -1]
            shapes = effect * self.envelope
            coupling = _products(effect, shapes)
            # Neighbouring oscillators are almost alike. Without this, the corrections are huge and cancel each other.
            coupling += _RESTRAINT * np.diag(np.diag(coupling))
            change = _STRIDE * (misfit * np.sign(peaks))[stray]
            wave = self.levelled(wave + _mixed(coupling, change, shapes))
        return best, least

    def levelled(self, wave: Array) -> Array:
        """The baseline correction: no velocity or displacement at the end, and no slow drift on the way."""
        wave = self._closed(wave)
        return wave - _mixed(self.slow_overlap, (self.slow_paths * _integral(_integral(wave))).sum(axis=1), self.slow)

    def _closed(self, wave: Array) -> Array:
        # The final velocity and displacement are both zero when the wave has no area and no first moment.
        moments = np.array([np.ones_like(self.time), self.time])
        mends = moments * self.envelope
        return wave - _mixed(_products(moments, mends), (moments * wave).sum(axis=1), mends)


def _products(first: Array, second: Array) -> Array:
    # Not `@`: the linear algebra library's own threads crawl when an audit already has every core busy.
    return np.asarray(np.einsum("it,jt->ij", first, second))


def _mixed(effects: Array, wanted: Array, shapes: Array) -> Array:
    """The sum of `shapes` that has the wanted effects."""
    return np.asarray(np.einsum("i,it->t", np.linalg.solve(effects, wanted), shapes))


def _integral(values: Array) -> Array:
    """By the trapezoidal rule, of values that start at zero."""
    return np.asarray((np.cumsum(values, axis=-1) - values / 2) * STEP)
