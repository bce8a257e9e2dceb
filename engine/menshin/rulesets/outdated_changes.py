"""An owner's changes that a later version of the edition has overtaken. They load, and a reviewer decides."""

import re
from collections.abc import Callable

from menshin.rulesets.inheritance import BODY_KEYS, RULE_SECTIONS, Entry, Sections
from menshin.rulesets.set_files import SetFiles

RULE = "coverage.owners-changes"
_FORMULA_KEYS = (*sorted(BODY_KEYS), "require")


def outdated_check(files: SetFiles, inherited: Sections, first_version: Callable[[], Sections]) -> dict[str, Entry]:
    """For a set that follows the edition's newest version, and so may have been written for the first.

    A formula that it restates may know nothing of fixed and movable supports, and a figure may no longer be used.
    """
    changed = [
        (section, name)
        for section in RULE_SECTIONS
        for name, (stated, _) in files.section(section).items()
        if name in inherited[section] and any(key in stated for key in _FORMULA_KEYS)
    ]
    if not changed:
        return {}
    first = first_version()
    changed = [(section, name) for section, name in changed if name in first[section]]
    used_then, used_now = _words_in(first), _words_in(inherited)
    unused = [
        name
        for section, name in changed
        if (own := {name, inherited[section][name].fields.get("symbol", name)}) & used_then and not own & used_now
    ]
    rewritten = [
        name
        for section, name in changed
        if section != "parameters" and _formulas(first[section][name]) != _formulas(inherited[section][name])
    ]
    if not (unused or rewritten):
        return {}
    names = ", ".join(dict.fromkeys([*unused, *rewritten]))
    fields = {
        "title": {"en": "The owner's changes fit this version", "ja": "管理者の基準の変更とこの版の整合"},
        "source": {"text": "menshin", "evidence": "method"},
        "note": {
            "en": f"Since 1.0.0 the edition has rewritten, or stopped using, what the owner's set changes: {names}. "
            "Review those changes, then give the edition's version in 'extends'.",
            "ja": f"管理者の基準が変更している {names} は、1.0.0 より後の版で書き換えられたか、使われなくなりました。"
            "変更内容を見直し、継承元を版まで指定してください。",
        },
        "when": True if unused else "not all(at(is_elastic, 'longitudinal') and at(is_elastic, 'transverse'))",
        "require": False,
        "severity": "review",
    }
    return {RULE: Entry(fields, files.origin("extends"), {})}


def _formulas(entry: Entry) -> list[object]:
    return [entry.fields.get(key) for key in _FORMULA_KEYS]


def _words_in(sections: Sections) -> set[str]:
    entries = (entry for section in RULE_SECTIONS for entry in sections[section].values())
    return {word for entry in entries for word in re.findall(r"\w+", str([_formulas(entry), entry.fields.get("when")]))}
