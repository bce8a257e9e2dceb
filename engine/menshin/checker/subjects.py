"""Readies one design for its rule set. What is wrong with one design goes wrong here, outside any batch."""

import os
from dataclasses import replace

from menshin.checker.unread_fields import notes_on_unread_fields
from menshin.columns.subject import Subject, with_extra_fields
from menshin.errors import InputError
from menshin.rulesets.loader import installed_rule_set, load_rule_set
from menshin.rulesets.model import RuleSet
from menshin.submission.design import Design
from menshin.submission.validator import has_extra_fields
from menshin.text import Text

Rules = str | os.PathLike[str] | RuleSet | None

_NO_RULES = Text(
    "No rule set is named. Add a line such as 'rules: jra-2012', or choose one (--rules).",
    "適用基準の指定がありません。'rules: jra-2012' のように記入するか、基準を選択(--rules)してください。",
)


def chosen_rule_set(rules: Rules) -> RuleSet | None:
    return rules if rules is None or isinstance(rules, RuleSet) else load_rule_set(rules)


def own_rule_set(design: Design) -> RuleSet:
    """The installed set that the design names."""
    if design.rules is None:
        raise InputError([design.document.problem(("rules",), _NO_RULES)])
    try:
        return installed_rule_set(design.rules)
    except InputError as error:
        here = design.document.problem(("rules",), _NO_RULES)
        raise InputError(p if p.file else replace(here, message=p.message) for p in error.problems) from None


def prepare(design: Design, rule_set: RuleSet, screen: bool = False) -> Subject:
    """Runs the analyses that the design's files call for. Raises InputError if it cannot be checked by this set."""
    bridge = design.bridge
    subject = with_extra_fields(design, rule_set.extra_fields) if has_extra_fields(bridge) else Subject(design)
    if notes := notes_on_unread_fields(design, rule_set):
        subject = replace(subject, notes=(*subject.notes, *notes))
    if screen or bridge.records or any(kind.test and kind.test.file for kind in (bridge.bearings or {}).values()):
        from menshin.checker.analysis_inputs import analysed

        return analysed(subject, rule_set, screen)
    return subject
