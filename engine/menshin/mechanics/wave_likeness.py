"""Tells which records are the same wave, however they were scaled, reversed in sign, delayed, padded or resampled."""

from collections.abc import Sequence

import numpy as np

from menshin.mechanics.ground_motion import Array, Record

_STEP = 0.01
# In Hz. Drift and noise outside this band hardly move a bridge, so they cannot make a wave another.
_LOWEST, _HIGHEST = 0.1, 10.0


def originals(records: Sequence[Record], limit: float) -> list[int]:
    """For each record, the index of the one that counts for it: the strongest that it correlates with by `limit`."""
    if not records:
        return []
    size = 2 << int(max(record.duration for record in records) / _STEP + 1).bit_length()
    spectra = [_spectrum(record, size) for record in records]
    # The root of each one's energy, by Parseval's theorem.
    strengths = [float(np.sqrt(2 * (np.abs(spectrum) ** 2).sum() / size)) for spectrum in spectra]

    def alike(first: int, second: int) -> bool:
        at_every_delay = np.fft.irfft(spectra[first] * spectra[second].conj(), size)
        return bool(np.abs(at_every_delay).max() >= limit * strengths[first] * strengths[second])

    found, kept = [0] * len(records), list[int]()
    for index in sorted(range(len(records)), key=lambda index: -strengths[index]):
        found[index] = next((other for other in kept if alike(index, other)), index)
        if found[index] == index:
            kept.append(index)
    return found


def _spectrum(record: Record, size: int) -> np.ndarray[tuple[int, ...], np.dtype[np.complex128]]:
    frequencies = np.fft.rfftfreq(size, _STEP)
    band = frequencies[frequencies <= _HIGHEST] >= _LOWEST
    return np.asarray(np.fft.rfft(_resampled(record), size)[: len(band)] * band, dtype=np.complex128)


def _resampled(record: Record) -> Array:
    """The mean over each step, so that what is finer than a step does not alias into the band."""
    velocity = (np.cumsum(record.acceleration) - record.acceleration / 2) * record.step
    times = np.arange(int(record.duration / _STEP) + 2) * _STEP
    return np.asarray(np.diff(np.interp(times, record.time, velocity)) / _STEP)
