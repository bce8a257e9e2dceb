"""Repeats the designer's dynamic analysis with the submitted records, and measures each against the spectrum."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from menshin.analyses.attached_files import Listed
from menshin.analyses.case_figures import CaseFigures, attempt, level2_cases
from menshin.analyses.peaks import (
    Shaken,
    Wave,
    by_case,
    in_cases,
    lacked,
    peak_inputs,
    shake,
    unanswered,
    without_numba,
)
from menshin.columns.subject import Findings, Supplied
from menshin.evaluation.evaluator import Evaluation
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.spectra import mean_spectrum_ratio, ratio_periods, tabulated
from menshin.mechanics.wave_likeness import originals
from menshin.text import Text

_STAND_IN = Text(
    "Where no peaks are submitted, menshin's own time history of the submitted records stands in for them.",
    "応答値の記入がない箇所は、提出された地震波による本ソフトの時刻歴解析の値を用いています。",
)
_NO_PEAKS = Text(
    "The time history of the submitted records has no result.", "提出された地震波の時刻歴解析の結果が得られません。"
)
_NO_FIT = Text("The records' fit to the spectrum is not known.", "地震波のスペクトルへの適合を判定できません。")
_SAME_WAVE = Text(
    "The records {names} are one wave, so only the strongest, {kept}, is run and counted.",
    "{names} は同一の地震波のため、最も強い {kept} だけを解析し、1波と数えています。",
)
_UNUSED = Text(
    "The record {name} is for a direction that is not analysed, so it is not used.",
    "地震波 {name} は照査しない方向のものであるため、使用していません。",
)


@dataclass(frozen=True, eq=False)
class Repeated:
    """One case."""

    listed: Sequence[Wave]  # with those that repeat another
    counted_as: Sequence[int]  # for each, the place in `listed` of the wave that is run for it
    fits: tuple[float, ...] | NoAnswer  # for each
    shaken: Shaken


def repeat(evaluation: Evaluation, records: Sequence[Listed]) -> list[Repeated]:
    """For each Level 2 case that has records."""
    listed = {
        figures: waves
        for figures in level2_cases(evaluation)
        if (waves := [Wave(each.label, each.record) for each in records if _is_for(each, figures)])
    }
    counted_as = {figures: attempt(partial(_counted_as, figures, waves)) for figures, waves in listed.items()}
    plans = {
        figures: places if isinstance(places, NoAnswer) else [listed[figures][n] for n in sorted(set(places))]
        for figures, places in counted_as.items()
    }
    found, no_numba = [], without_numba()
    for shaken in shake(plans):
        waves, places = listed[shaken.figures], counted_as[shaken.figures]
        fits = no_numba if no_numba else attempt(partial(spectrum_fits, shaken.figures, waves))
        found.append(Repeated(waves, range(len(waves)) if isinstance(places, NoAnswer) else places, fits, shaken))
    return found


def fit_band(figures: CaseFigures) -> tuple[float, float]:
    period = figures["period"]
    return figures["record_fit_shortest"] * period, figures["record_fit_longest"] * period


def spectrum_fits(figures: CaseFigures, waves: Sequence[Wave]) -> tuple[float, ...]:
    """Each wave's spectrum over c_z·S_0, averaged across the band around the bridge's period."""
    figures.require("zone_factor", "ground", "period")
    band, damping = fit_band(figures), figures["spectrum_damping"]
    periods = ratio_periods(*band)
    target = tabulated(periods, figures["zone_factor"] * figures.standard_spectrum(periods))
    return tuple(mean_spectrum_ratio(wave.record, target, *band, damping) for wave in waves)


def record_findings(evaluation: Evaluation, records: Sequence[Listed]) -> Findings:
    cases = repeat(evaluation, records)
    fits = {
        case.shaken.figures.case: unanswered(case.fits, len(case.listed))
        if isinstance(case.fits, NoAnswer)
        else case.fits
        for case in cases
    }
    supplied = peak_inputs([case.shaken for case in cases])
    supplied["analysis.record_fit"] = Supplied([by_case(fits)], lacked(case.fits for case in cases))
    notes = in_cases((case.shaken.figures, remark) for case in cases for remark in _remarks(case))
    notes += [note for case in cases if case.shaken.model for note in case.shaken.model.notes]
    used = {wave.label for case in cases for wave in case.listed}
    return Findings(supplied, notes + [_UNUSED.format(name=each.label) for each in records if each.label not in used])


def _is_for(listed: Listed, figures: CaseFigures) -> bool:
    return listed.motion == figures.at.motion and listed.direction in (None, figures.at.direction)


def _counted_as(figures: CaseFigures, waves: Sequence[Wave]) -> list[int]:
    return originals([wave.record for wave in waves], figures["record_likeness_limit"])


def _remarks(case: Repeated) -> Iterator[Text]:
    responses = case.shaken.responses
    if isinstance(responses, NoAnswer):
        yield _NO_PEAKS.then(responses.reason)
    elif _lacks_submitted_peaks(case.shaken.figures):
        yield _STAND_IN
    if isinstance(case.fits, NoAnswer) and case.fits != responses:
        yield _NO_FIT.then(case.fits.reason)
    for kept in sorted(set(case.counted_as)):
        names = [wave.label for wave, place in zip(case.listed, case.counted_as, strict=True) if place == kept]
        if len(names) > 1:
            yield _SAME_WAVE.format(names=", ".join(names), kept=case.listed[kept].label)


def _lacks_submitted_peaks(figures: CaseFigures) -> bool:
    for support in figures.design.bridge.supports:
        for name in ("bearing_displacement", "pier_displacement")[: 1 + (support.kind == "pier")]:
            peaks = getattr(support.dynamic, name, None)
            if not (peaks and peaks[figures.case]):
                return True
    return False
