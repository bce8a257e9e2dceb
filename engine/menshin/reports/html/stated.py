"""The designer's figures beside the recomputed ones, taken from the checks that compare them."""

import math
from typing import Any, NamedTuple

from menshin.reports.html.derivations import leaves
from menshin.reports.html.sheet import Sheet
from menshin.reports.japanese_formulas import word_names
from menshin.results.rows import CheckResult
from menshin.results.rule_info import RuleInfo
from menshin.results.steps import Step
from menshin.text import Text

# For each such check: the step that holds the designer's figure, and the one that holds menshin's.
_COMPARED = {
    "site.ground-type": ("site.ground_type", "ground_from_layers"),
    "stated.period": ("stated.period", "period"),
    "coefficient.recomputed": ("stated.coefficient", "coefficient"),
    "coefficient.lower-bound": ("stated.coefficient", "coefficient_lower_bound"),
    "coefficient.damping-factor": ("stated.damping_factor", "damping_factor"),
    "pier.allowable-ductility": ("substructure.allowable_ductility", "computed_ductility"),
    "pier.section-strength": ("pier_ultimate_strength", "section_strength"),
    "pier.section-stiffness": ("pier_yield_displacement", "section_yield_displacement"),
    "pier.section-ductility": ("pier_displacement_capacity", "section_limit_displacement"),
    "pier.section-shear": ("pier_shear_strength", "section_shear_strength"),
    "isolation.convergence": ("trial_displacement", "static_displacement"),
    "dynamic.recomputed": ("dynamic.bearing_displacement", "analysis.bearing_displacement"),
    "dynamic.recomputed.pier": ("dynamic.pier_displacement", "analysis.pier_displacement"),
    "dynamic.recomputed.restraint": ("dynamic.restraint_force", "analysis.restraint_force"),
}


class Pair(NamedTuple):
    rule: RuleInfo
    stated: str
    recomputed: str
    difference: str
    rows: list[CheckResult]


def stated_pairs(sheet: Sheet) -> list[Pair]:
    tracer = sheet.tracer
    assert tracer is not None
    alike: dict[tuple[object, ...], Pair] = {}
    for row in sheet.report.checks:
        if row.rule not in _COMPARED or row.outcome == "not_checked" or not (working := tracer.check(row).working):
            continue
        # The check's own figures have the digits that it takes to see why it failed.
        found = {tracer.steps[leaf.step].key: leaf for leaf in leaves(working.numbers) if leaf.step}
        if all(key in found for key in _COMPARED[row.rule]):
            sides = [found[key] for key in _COMPARED[row.rule]]
            words = [side.text.strip('"') for side in sides]
            stated, recomputed = (word_names().get(word, Text(word, word)).say(sheet.lang) for word in words)
            difference = _difference(*(tracer.steps[side.step or ""] for side in sides))
            pair = Pair(sheet.report.rules.by_id[row.rule], stated, recomputed, difference, [])
            alike.setdefault((*pair[:-1], row.outcome, row.waiver, row.provisional), pair).rows.append(row)
    return list(alike.values())


def _difference(stated: Step, recomputed: Step) -> str:
    theirs, ours = _mean(stated.value), _mean(recomputed.value)
    change = theirs / ours - 1 if ours else math.nan
    return f"{change:+.1%}".replace("-", "−") if math.isfinite(change) else "—"


def _mean(value: object) -> float:
    figures: list[Any] = value if isinstance(value, list) else [value]
    return sum(figures) / len(figures) if figures and all(isinstance(one, float) for one in figures) else math.nan
