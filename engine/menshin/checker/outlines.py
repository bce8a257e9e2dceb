"""Turns the options of `menshin template` into the outline of a blank submission."""

from menshin.checker.needed_fields import needed_fields
from menshin.errors import InputError, Refusal
from menshin.rulesets.installed import installed_sets
from menshin.rulesets.loader import load_rule_set
from menshin.submission.bridge import MAX_SUPPORTS, SYSTEM
from menshin.submission.outline import Outline, starting_data
from menshin.submission.scalars import Count
from menshin.text import Text

_HOW_MANY = Text(
    f"Give a whole number from 2 to {MAX_SUPPORTS}: one more than the spans.",
    f"2〜{MAX_SUPPORTS} の整数(径間数より1つ多い数)を指定してください。",
)


def outline_for(rules: str | None, system: str | None, supports: str | int | None) -> Outline:
    if rules is None and system is None and supports is None:
        return Outline()
    try:
        system = None if system is None else SYSTEM.parse(system)
    except Refusal as refusal:
        raise InputError.of(refusal.message, field="--system") from None
    count = None if supports is None else _count(supports)
    if rules is None:
        return Outline(starting_data(None, system, count))
    rule_set = load_rule_set(rules)
    # A submission can name only an installed set, and keeps to one version only if it is asked to.
    is_installed = any(entry.id == rule_set.id for entry in installed_sets())
    name = (rule_set.label if "@" in rules else rule_set.id) if is_installed else None
    return Outline(starting_data(name, system, count), needed_fields(rule_set, system, count))


def _count(supports: str | int) -> int:
    try:
        count = Count(MAX_SUPPORTS, ("基",)).parse(supports)
    except Refusal:
        count = 0
    if count < 2:
        raise InputError.of(_HOW_MANY, field="--supports")
    return count
