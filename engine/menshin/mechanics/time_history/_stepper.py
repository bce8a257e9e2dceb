"""The compiled time-stepping loop. It is one file because numba's cache misses changes to functions in other files.

Masses move by central differences, so springs are explicit and need no iteration. Whatever depends on velocity is
implicit, because a damper with a small exponent is infinitely stiff at rest and no explicit step would be stable.
The velocity at step n is taken as (3·v[n+½] + v[n−1½])/4. That is second order like the usual mean of v[n±½], but
it does not ring when a damper locks.

A line is a spring, two elastic-perfectly-plastic elements (the bearing's core and the slider), a dashpot and a damper.
`supports` is the array that `packing.pack` makes, and holds each support's constants, state and peaks.
"""

import math
from typing import Any

from menshin.mechanics._jit import compiled
from menshin.mechanics.ground_motion import Array

MAX_ITERATIONS = 200


@compiled
def _clip(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))


@compiled
def _convex_root(curved: float, power: float, straight: float, total: float) -> tuple[float, float]:
    """y and y^power, where curved·y^power + straight·y = total. From above, Newton's method cannot overshoot."""
    y = min(total / straight, math.pow(total / curved, 1 / power))
    raised = 0.0
    for _ in range(MAX_ITERATIONS):
        lower = math.pow(y, power - 1)
        raised = lower * y
        change = (curved * raised + straight * y - total) / (curved * power * lower + straight)
        y -= change
        if not change > 1e-7 * y:
            return y, raised - power * lower * change
    return math.nan, raised


@compiled
def _damped_velocity(linear: float, nonlinear: float, exponent: float, total: float) -> tuple[float, float]:
    """v and ±|v|^exponent, where linear·v ± nonlinear·|v|^exponent = total."""
    if nonlinear == 0 or total == 0:
        return total / linear, 0.0
    if exponent < 1:
        raised, speed = _convex_root(linear, 1 / exponent, nonlinear, abs(total))
    else:
        speed, raised = _convex_root(nonlinear, exponent, linear, abs(total))
    return math.copysign(speed, total), math.copysign(raised, total)


@compiled
def _massless_stretch(s: Any, deck: float, step: float) -> float:
    """The line's displacement at which a massless abutment balances it. Its velocity is a second-order backward
    difference. Each pass can only add to the elements that yield, so three are enough."""
    lag = 2 * step / 3
    coasting = (4 * s.stretch - s.stretch_before) / 3
    core_stiffness, core_force = s.core_stiffness, s.core_force
    slider_stiffness, slider_force = s.slider_stiffness, s.slider_force
    stretch = velocity = raised = 0.0
    for _ in range(3):
        plastic = core_stiffness + slider_stiffness
        unbalanced = s.base_stiffness * (deck - coasting) - s.spring * coasting
        unbalanced -= core_force + slider_force + plastic * (coasting - s.stretch)
        resistance = (s.base_stiffness + s.spring + plastic) * lag + s.dashpot
        velocity, raised = _damped_velocity(resistance, s.damper, s.exponent, unbalanced)
        stretch = coasting + lag * velocity
        moved = stretch - s.stretch
        if abs(core_force + core_stiffness * moved) > s.core_strength:
            core_stiffness, core_force = 0.0, math.copysign(s.core_strength, moved)
        if abs(slider_force + slider_stiffness * moved) > s.slider_strength:
            slider_stiffness, slider_force = 0.0, math.copysign(s.slider_strength, moved)
        if core_stiffness + slider_stiffness == plastic:
            break
    s.stretch_before = s.stretch
    s.line_velocity = velocity
    s.damper_force = s.damper * raised
    s.viscous_force = s.dashpot * velocity + s.damper_force
    return float(stretch)


@compiled
def _concrete_force(s: Any, moved: float) -> float:
    """An RC pier's force once its top has moved to `s.top`. Signs are turned so that it moves towards side `ahead`."""
    sign, ahead = (1.0, 0) if moved > 0 else (-1.0, 1)
    behind = 1 - ahead
    top, force = sign * s.top, sign * s.base_force
    if force <= 0:
        if s.unloading[behind] == 0:
            ductility = s.reach[behind] * s.base_stiffness / s.base_strength
            s.unloading[behind] = s.base_stiffness * math.pow(ductility, -s.unloading_exponent)
        force += s.unloading[behind] * abs(moved)
        if force <= 0:
            return float(sign * force)
        s.origin[ahead] = top - force / s.unloading[behind]
        s.reloading[ahead] = s.base_strength / (s.reach[ahead] - s.origin[ahead])
        force = s.base_strength
    else:
        force += s.unloading[ahead] * abs(moved)
    if top >= s.reach[ahead]:
        s.reach[ahead] = top
        s.unloading[ahead] = 0.0  # found again, once, when the pier turns back
        return float(sign * s.base_strength)
    return float(sign * min(force, s.reloading[ahead] * (top - s.origin[ahead])))


@compiled
def _settle_dampers(supports: Any, free: float, mobility: float, power: float, guess: float) -> float:
    """Finds the viscous forces that agree with the deck's velocity, which is `free` less `mobility` times their sum.

    The unknown, which is returned, is that velocity's `power`-th root: in it, even a damper on a rigid support has
    a finite slope. Newton's method is kept inside a bracket.
    """
    high = max(1.0, abs(free))
    for i in range(len(supports)):
        high = max(high, abs(supports[i].velocity))
    low = -high
    root = _clip(guess, high)
    for iteration in range(MAX_ITERATIONS):
        lower = 1.0 if power == 1 else math.pow(abs(root), power - 1)
        velocity, rate = lower * root, power * lower
        residual, slope, size = velocity - free, rate, abs(free)
        for i in range(len(supports)):
            s = supports[i]
            if s.massless or (s.dashpot == 0 and s.damper == 0):
                continue
            if s.moves:
                linear, nonlinear = 1 + s.mobility * s.dashpot, s.mobility * s.damper
                s.line_velocity, raised = _damped_velocity(linear, nonlinear, s.exponent, velocity - s.velocity)
                tangent = s.dashpot + s.exponent * s.damper * abs(raised) / max(abs(s.line_velocity), 1e-100)
                slope += mobility * rate * tangent / (1 + s.mobility * tangent)
            else:
                order = max(1.0, power * s.exponent)
                lower = 0.0 if s.damper == 0 else math.pow(abs(root), order - 1)
                s.line_velocity, raised = velocity, lower * root
                slope += mobility * (s.dashpot * rate + s.damper * order * lower)
            s.damper_force = s.damper * raised
            s.viscous_force = s.dashpot * s.line_velocity + s.damper_force
            residual += mobility * s.viscous_force
            size += mobility * abs(s.viscous_force)
        if abs(residual) <= 1e-9 * size + 1e-14:
            return root
        low, high = (low, root) if residual > 0 else (root, high)
        root -= residual / slope
        if not low < root < high or (iteration > 8 and iteration % 2):
            root = (low + high) / 2
    return math.nan


@compiled
def integrate(
    supports: Any, deck_mass: float, ground: Array, step: float, substeps: int, series: Array, energy: Array
) -> float:
    """Shakes the bridge from rest, and returns the deck's peak displacement, or NaN if that failed.

    Unless they are empty, `series` and `energy` gain one row for each sample of `ground`.
    """
    tracing = len(series) > 0
    coupled, power, root = False, 1.0, 0.0
    deck = deck_peak = deck_moved = 0.0
    deck_half, deck_older = 0.5 * step * ground[0], 1.5 * step * ground[0]
    deck_mobility = 0.75 * step / deck_mass
    put_in = viscous_work = line_work = base_work = 0.0
    for i in range(len(supports)):
        s = supports[i]
        if s.moves:
            s.half, s.older = deck_half, deck_older
            s.mobility = 0.75 * step / (s.mass + 0.75 * step * s.base_dashpot)
        if not s.massless and (s.dashpot > 0 or s.damper > 0):
            coupled = True
            if not s.moves and s.damper > 0:
                power = max(power, 1 / s.exponent)

    last = len(ground) - 1
    for sample in range(last + 1):
        rise = (ground[min(sample + 1, last)] - ground[sample]) / substeps
        for substep in range(substeps if sample < last else 1):
            shaking = ground[sample] + rise * substep
            on_deck = -deck_mass * shaking
            for i in range(len(supports)):
                s = supports[i]
                line_before, base_before, moved = s.spring_force, s.base_force, s.moved
                stretch = _massless_stretch(s, deck, step) if s.massless else deck - s.top
                stretched, s.stretch = stretch - s.stretch, stretch
                s.core_force = _clip(s.core_force + s.core_stiffness * stretched, s.core_strength)
                s.slider_force = _clip(s.slider_force + s.slider_stiffness * stretched, s.slider_strength)
                s.spring_force = s.spring * stretch + s.core_force + s.slider_force
                on_deck -= s.spring_force
                if s.massless:
                    moved = deck_moved - stretched
                    s.base_force = s.spring_force + s.viscous_force
                    on_deck -= s.viscous_force
                elif s.moves:
                    if not s.concrete:
                        s.base_force = _clip(s.base_force + s.base_stiffness * moved, s.base_strength)
                    elif moved != 0:
                        s.base_force = _concrete_force(s, moved)
                    coasting = 0.75 * s.half + 0.25 * s.older
                    on_top = s.spring_force - s.base_force - s.mass * shaking - s.base_dashpot * coasting
                    s.velocity = coasting + s.mobility * on_top
                if tracing:
                    line_work += (line_before + s.spring_force) / 2 * stretched
                    base_work += (base_before + s.base_force) / 2 * moved

            velocity = 0.75 * deck_half + 0.25 * deck_older + deck_mobility * on_deck
            if coupled:
                root = _settle_dampers(supports, velocity, deck_mobility, power, root)
                if math.isnan(root):
                    return math.nan

            kinetic = 0.0
            for i in range(len(supports)):
                s = supports[i]
                line_force = s.spring_force + s.viscous_force
                own = s.top - s.flexibility * s.base_force
                if not s.massless:
                    velocity -= deck_mobility * s.viscous_force
                    if s.moves:
                        s.velocity += s.mobility * s.viscous_force
                        s.half, s.older = (4 * s.velocity - s.older) * (1 / 3), s.half
                        s.moved = step * s.half
                        s.top += s.moved
                    else:
                        s.base_force = line_force - s.mass * shaking
                s.peak_stretch = max(s.peak_stretch, abs(s.stretch))
                s.peak_line_force = max(s.peak_line_force, abs(line_force))
                s.peak_damper_force = max(s.peak_damper_force, abs(s.damper_force))
                s.peak_own = max(s.peak_own, abs(own))
                s.peak_base_force = max(s.peak_base_force, abs(s.base_force))
                if tracing:
                    put_in -= s.mass * shaking * s.velocity * step
                    viscous_work += (s.viscous_force * s.line_velocity + s.base_dashpot * s.velocity**2) * step
                    kinetic += s.mass * s.velocity**2 / 2
                    if substep == 0:
                        series[sample, 4 * i + 1], series[sample, 4 * i + 2] = s.stretch, line_force
                        series[sample, 4 * i + 3], series[sample, 4 * i + 4] = own, s.base_force

            deck_peak = max(deck_peak, abs(deck))
            if tracing:
                put_in -= deck_mass * shaking * velocity * step
                if substep == 0:
                    series[sample, 0] = deck
                    energy[sample, 0], energy[sample, 1] = put_in, kinetic + deck_mass * velocity**2 / 2
                    energy[sample, 2], energy[sample, 3], energy[sample, 4] = viscous_work, line_work, base_work
            deck_half, deck_older = (4 * velocity - deck_older) * (1 / 3), deck_half
            deck_moved = step * deck_half
            deck += deck_moved
    return deck_peak if math.isfinite(deck) else math.nan
