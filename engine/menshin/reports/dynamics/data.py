"""The dynamics commands' results as JSON data, in N, m and s."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from menshin.analyses.linearisation_comparison import Methods
from menshin.analyses.modal_comparison import no_answer_dict
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.loops import Cycle
from menshin.mechanics.time_history.response import PlanResponse, Response
from menshin.submission.cases import DIRECTIONS

_PEAKS = ("bearing_displacement", "bearing_force", "pier_displacement")


def record_data(record: Record) -> dict[str, Any]:
    return {
        "file": record.name,
        "format": record.format,
        "component": record.component or None,
        "samples": len(record.acceleration),
        "step": record.step,
        "peak": record.peak,
    }


def response_data(response: Response) -> dict[str, Any]:
    return {
        "deck_displacement": response.deck_displacement,
        "supports": [asdict(support) for support in response.supports],
        "integration_step": response.step,
    }


def plan_data(response: PlanResponse) -> dict[str, Any]:
    supports = []
    for row, resultant in enumerate(response.resultants):
        by_direction = {direction: asdict(response.along(direction).supports[row]) for direction in DIRECTIONS}
        (name,) = {peaks.pop("id") for peaks in by_direction.values()}
        supports.append({"id": name, "bearing_displacement": resultant, **by_direction})
    return {
        **{direction: {"deck_displacement": response.along(direction).deck_displacement} for direction in DIRECTIONS},
        "supports": supports,
        "integration_step": response.longitudinal.step,
    }


def methods_data(methods: Methods) -> dict[str, Any]:
    listed = [
        {"method": name, **no_answer_dict(result)} if isinstance(result, NoAnswer) else asdict(result)
        for name, result in methods.linearised.items()
    ]
    if isinstance(methods.nonlinear, NoAnswer):
        return {"methods": listed, "nonlinear": no_answer_dict(methods.nonlinear)}
    supports = [
        {"id": name} | {key: methods.nonlinear_peak(key, row) for key in _PEAKS}
        for row, name in enumerate(methods.supports)
    ]
    nonlinear = {"deck_displacement": methods.nonlinear_peak("deck_displacement"), "supports": supports}
    return {"methods": listed, "nonlinear": nonlinear}


def cycles_data(cycles: Sequence[Cycle]) -> dict[str, Any]:
    keys = ("stiffness", "damping", "residual_displacement", "amplitude", "energy")
    return {"cycles": [{key: getattr(cycle, key) for key in keys} for cycle in cycles]}
