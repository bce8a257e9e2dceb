"""Checks a rule-set file against its schema, and says what to write instead."""

from collections.abc import Iterator
from typing import Any

from menshin.errors import Problem
from menshin.rulesets.schema import FORMAT, RULE_SET_SCHEMA
from menshin.submission.document import Document, KeyPath, unknown_key_hint
from menshin.text import Text, quoted

_SOURCE = "source: {text: Our manual, evidence: owner}"
_EXAMPLES = {
    "format": f"format: {FORMAT}",
    "id": "id: our-rules",
    "version": "version: 1.0.0",
    "source": _SOURCE,
    "title": "title: {en: Gap, ja: 遊間}",
    "note": "note: {en: …, ja: …}",
    "over": "over: [support]",
}
_ENTRY_EXAMPLES = {
    "parameters": f"gap_margin: {{value: 30 mm, {_SOURCE}}}",
    "checks": f"gap.girder: {{severity: advisory, {_SOURCE}}}",
    "remove": "gap.joint: {reason: …}",
    "confirm": "f_v: {book: …, at: …, by: …}",
}
_NAMING = Text(
    "Use half-width letters and digits: a rule as group.name (bearing.thick-rubber), anything else as gap_margin.",
    "半角英数字で、照査は「分類.名前」(例 bearing.thick-rubber)、それ以外は gap_margin のように書いてください。",
)


def shape_problems(document: Document) -> Iterator[Problem]:
    from jsonschema import Draft202012Validator

    for error in Draft202012Validator(RULE_SET_SCHEMA).iter_errors(document.data):
        path = tuple(error.absolute_path)
        schema: Any = error.schema
        instance: Any = error.instance
        refused = Text(f"{quoted(instance)} cannot stand here.", f"{quoted(instance)} は使えません。")
        if error.validator == "additionalProperties":
            for key in sorted(instance.keys() - schema["properties"].keys()):
                hint = unknown_key_hint(key, instance[key], schema["properties"])
                yield document.problem((*path, key), Text("Unknown key.", "不明なキーです。").then(hint))
        elif error.validator == "required":
            absent = ", ".join(key for key in schema["required"] if key not in instance)
            yield document.problem(path, Text(f"This needs: {absent}.", f"{absent} が必要です。追加してください。"))
        elif "propertyNames" in error.schema_path:
            yield document.problem((*path, instance), refused.then(_NAMING))
        elif instance is None:
            yield document.problem(
                path, Text("This is empty. Fill it in or remove it.", "空です。記入するか削除してください。")
            )
        else:
            yield document.problem(path, refused.then(_mend(path, str(error.validator), error.validator_value)))


def _mend(path: KeyPath, validator: str, wanted: Any) -> Text:
    if validator == "enum":
        return Text(f"Use one of: {', '.join(wanted)}.", f"次から選んでください: {'、'.join(wanted)}。")
    if example := (_ENTRY_EXAMPLES.get(str(path[0])) if len(path) <= 2 else None) or _EXAMPLES.get(str(path[-1])):
        return Text(f"Write it like: {example}", f"記入例: {example}")
    return Text(f"It must fit {validator}: {wanted}."[:300], f"条件: {validator}: {wanted}"[:300])
