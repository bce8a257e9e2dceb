"""Shakes one design with several waves in each Level 2 case, and turns the peaks into inputs for its checks."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from menshin.analyses.case_figures import CaseFigures, attempt
from menshin.analyses.design_model import Model, nonlinear_model, overreach
from menshin.columns.subject import Supplied
from menshin.errors import InputError
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.numba_extra import require_numba
from menshin.mechanics.time_history.response import Response
from menshin.mechanics.time_history.solver import MAX_WORK, simulate_many
from menshin.submission.cases import CASES
from menshin.text import Text

# Shared evenly among one design's runs, so that an answer does not depend on which ran first.
MAX_DESIGN_WORK = 2 * MAX_WORK


class Wave(NamedTuple):
    label: str
    record: Record


@dataclass(frozen=True, eq=False)
class Shaken:
    """One case. There is a response to every wave or to none, since a mean of the rest would flatter the design."""

    figures: CaseFigures
    waves: Sequence[Wave]
    model: Model | None
    responses: tuple[Response, ...] | NoAnswer


def shake(plans: Mapping[CaseFigures, Sequence[Wave] | NoAnswer]) -> list[Shaken]:
    """A plan is the waves of one case, or why there are none."""
    models = {figures: _model(figures, waves) for figures, waves in plans.items()}
    listed = {figures: () if isinstance(waves, NoAnswer) else waves for figures, waves in plans.items()}
    jobs = [
        (model.bridge, wave.record)
        for figures, model in models.items()
        if isinstance(model, Model)
        for wave in listed[figures]
    ]
    results = iter(simulate_many(jobs, max_work=min(MAX_WORK, MAX_DESIGN_WORK // len(jobs))) if jobs else ())
    shaken = []
    for figures, model in models.items():
        waves = listed[figures]
        if isinstance(model, NoAnswer):
            shaken.append(Shaken(figures, waves, None, model))
        else:
            shaken.append(Shaken(figures, waves, model, _all_or_none(figures, [(w, next(results)) for w in waves])))
    return shaken


def without_numba() -> NoAnswer | None:
    try:
        require_numba()
    except InputError as error:
        return NoAnswer(error.problems[0].message)
    return None


def peak_inputs(shaken: Sequence[Shaken]) -> dict[str, Supplied]:
    missing = lacked(each.responses for each in shaken)
    inputs = {}
    for name in ("bearing_displacement", "pier_displacement"):
        entries = []
        for row, support in enumerate(shaken[0].figures.design.bridge.supports if shaken else ()):
            has_peaks = name == "bearing_displacement" or support.kind == "pier"
            entries.append(by_case({each.figures.case: _peaks(each, row, name) for each in shaken if has_peaks}))
        if entries:
            inputs[f"analysis.{name}"] = Supplied(entries, missing)
    return inputs


def by_case(entries: Mapping[int, tuple[float, ...] | None]) -> tuple[tuple[float, ...] | None, ...]:
    return tuple(entries.get(case) for case in range(len(CASES)))


def unanswered(why: NoAnswer, count: int) -> tuple[float, ...] | None:
    """Absent where an input is missing. Otherwise NaN, which no other figure may stand in for."""
    return None if why.missing else (math.nan,) * max(count, 1)


def lacked(results: Iterable[object]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(path for each in results if isinstance(each, NoAnswer) for path in each.missing))


def in_cases(remarks: Iterable[tuple[CaseFigures, Text]]) -> list[Text]:
    """Each remark once, with the cases that it holds in."""
    cases: dict[Text, list[CaseFigures]] = {}
    for figures, remark in remarks:
        cases.setdefault(remark, []).append(figures)
    notes = []
    for remark, found in cases.items():
        en, ja = "; ".join(f.at.describe("en") for f in found), "、".join(f.at.describe("ja") for f in found)
        notes.append(remark.then(Text(f"({en})", f"({ja})")))
    return notes


def _model(figures: CaseFigures, waves: Sequence[Wave] | NoAnswer) -> Model | NoAnswer:
    if why := without_numba():
        return why
    model = attempt(lambda: nonlinear_model(figures))
    return waves if isinstance(waves, NoAnswer) and isinstance(model, Model) else model


def _all_or_none(figures: CaseFigures, runs: list[tuple[Wave, Response | NoAnswer]]) -> tuple[Response, ...] | NoAnswer:
    responses = []
    for wave, result in runs:
        if isinstance(result, NoAnswer):
            return NoAnswer(Text(f"{wave.label}:", f"{wave.label}: ").then(result.reason))
        if beyond := overreach(figures, result):
            return NoAnswer(beyond[0])
        responses.append(result)
    return tuple(responses)


def _peaks(shaken: Shaken, row: int, name: str) -> tuple[float, ...] | None:
    if isinstance(shaken.responses, NoAnswer):
        return unanswered(shaken.responses, len(shaken.waves))
    return tuple(getattr(response.supports[row], name) for response in shaken.responses)
