"""The compiled loop of linear oscillators."""

import numpy as np

from menshin.mechanics._jit import compiled
from menshin.mechanics.ground_motion import Array


@compiled
def oscillate(ground: Array, terms: Array) -> Array:
    """Rows of each oscillator's peak displacement, its signed peak absolute acceleration, and that peak's sample."""
    peaks = np.empty((3, terms.shape[1]))
    for i in range(terms.shape[1]):
        uu, uv, u_before, u_after = terms[0, i], terms[1, i], terms[2, i], terms[3, i]
        vu, vv, v_before, v_after = terms[4, i], terms[5, i], terms[6, i], terms[7, i]
        au, av = terms[8, i], terms[9, i]
        u = v = displacement = acceleration = 0.0
        when = 0
        for sample in range(1, len(ground)):
            before, after = ground[sample - 1], ground[sample]
            u_forced, v_forced = u_before * before + u_after * after, v_before * before + v_after * after
            u, v = u_forced + uu * u + uv * v, v_forced + vu * u + vv * v
            displacement = max(displacement, abs(u))
            absolute = au * u + av * v
            if abs(absolute) > abs(acceleration):
                acceleration, when = absolute, sample
        peaks[0, i], peaks[1, i], peaks[2, i] = displacement, acceleration, when
    return peaks
