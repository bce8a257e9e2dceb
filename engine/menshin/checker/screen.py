"""The screen: what the checks would say if artificial waves gave the peaks. It is worked on a copy of the design."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from menshin.analyses.peaks import Shaken, in_cases, peak_inputs
from menshin.analyses.screen_waves import UNDERSTATES, shake_with_fitted_waves
from menshin.columns.subject import Findings, Supplied
from menshin.evaluation.evaluator import Evaluation
from menshin.mechanics.bridge_model import NoAnswer
from menshin.results.report import Report
from menshin.results.rows import CheckResult
from menshin.results.rule_info import describe_rule_set
from menshin.results.stored_result import records_of
from menshin.results.table import ResultTable
from menshin.rulesets.model import Check
from menshin.submission.cases import MOTIONS
from menshin.text import Text
from menshin.units.display import figure_pair, utilisation

_PEAKS = frozenset({"mean_bearing_peak", "mean_pier_peak", "mean_restraint_peak"})
_AT_LEVEL_1 = (1, MOTIONS.index("level1"))
_NO_PEAKS = Text("Screen: there is no result.", "スクリーニング: 結果が得られません。")
_WOULD_FAIL = Text(
    "Screen: {rule} would fail{where}{figures}.", "スクリーニング: {rule} は不合格の見込みです{where}{figures}。"
)
_HIGHEST = Text(
    "Screen: no check that could be made would fail. The highest utilisation is {ratio}, in {rule}{where}.",
    "スクリーニング: 判定できた照査に不合格の見込みはありません。最大の照査比は {rule}{where}の {ratio} です。",
)
_OPEN = Text(
    "Screen: these checks would stay undetermined: {rules}.", "スクリーニング: 次の照査は未判定のままです: {rules}。"
)


def screen_findings(evaluation: Evaluation) -> Findings:
    shaken = shake_with_fitted_waves(evaluation)
    report = _supposing(evaluation, shaken)
    peaks = set(map(evaluation.rule_set.own_name, _PEAKS))
    checks = {check.name for check in evaluation.rule_set.checks if _rests_on(peaks, check)}
    rows = [row for row in report.checks if row.rule in checks and row.required and row.at.motion != "level1"]
    unmet = [row for row in rows if row.can_be_waived]
    unsettled = [row for row in rows if row.is_blocking and not row.can_be_waived]
    unshaken = [(each.figures, each.responses) for each in shaken if isinstance(each.responses, NoAnswer)]
    # Without peaks a check falls back on the static estimate, which is not what the screen is asked for.
    passed = [] if unshaken else [row for row in rows if row.outcome == "pass" and row.utilisation is not None]
    highest = max(passed, key=lambda row: row.severity_rank, default=None)
    # Until it can run, the checks would also ask for submitted peaks, which the screen never uses.
    lacks = [why.missing for _, why in unshaken] or [row.missing for row in unsettled]
    missing = tuple(dict.fromkeys(path for paths in lacks for path in paths))

    ratio: float | None
    if unmet:
        ratio = max(row.utilisation if row.utilisation and row.utilisation > 1 else math.inf for row in unmet)
    elif lacks or highest is None:
        ratio = None if missing else math.nan
    else:
        ratio = highest.utilisation
    notes = [*in_cases((figures, _NO_PEAKS.then(why.reason)) for figures, why in unshaken), *_failures(report, unmet)]
    if highest and not unmet:
        notes.append(_filled(_HIGHEST, highest, ratio=utilisation(highest.utilisation)))
    if unsettled and not unshaken:
        notes.append(_OPEN.format(rules=", ".join(dict.fromkeys(row.rule for row in unsettled))))
    if len(unshaken) < len(shaken):
        notes.append(
            Text("Screen: it errs on the unsafe side.", "スクリーニング: 結果は危険側です。").then(UNDERSTATES)
        )
    notes += [note for each in shaken if each.model for note in each.model.notes]
    return Findings(
        {"analysis.screened": Supplied([True]), "analysis.screen_utilisation": Supplied([ratio], missing)}, notes
    )


def _supposing(evaluation: Evaluation, shaken: Sequence[Shaken]) -> Report:
    """The report on the design with these peaks, and with none of its own peaks or records."""
    subject, rule_set = evaluation.batch.subjects[0], evaluation.rule_set
    bridge = subject.design.bridge
    supports = [support.model_copy(update={"dynamic": None}) for support in bridge.supports]
    design = replace(subject.design, bridge=bridge.model_copy(update={"supports": supports, "records": None}))
    supposed = replace(subject, design=design).adding(Findings(peak_inputs(shaken), ()))
    return Report(next(records_of(ResultTable(Evaluation(rule_set, [supposed])))), describe_rule_set(rule_set))


def _rests_on(peaks: set[str], check: Check) -> bool:
    return not peaks.isdisjoint(check.path) and _AT_LEVEL_1 not in check.pins


def _failures(report: Report, unmet: Sequence[CheckResult]) -> Iterator[Text]:
    """Each rule at its worst place."""
    for rule in dict.fromkeys(row.rule for row in unmet):
        row = max((row for row in unmet if row.rule == rule), key=lambda row: row.severity_rank)
        pair = figure_pair(row.demand, row.capacity, report.rules.by_id[rule].show_in)
        yield _filled(_WOULD_FAIL, row, figures="" if row.demand is None else ": {} > {}".format(*pair))


def _filled(text: Text, row: CheckResult, **words: str) -> Text:
    en, ja = (f" ({row.at.describe('en')})", f"({row.at.describe('ja')})") if row.at.key else ("", "")
    return Text(text.en.format(rule=row.rule, where=en, **words), text.ja.format(rule=row.rule, where=ja, **words))
