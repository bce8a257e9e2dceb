"""What calculation books print around a figure, such as ±48, φ90 and kN/基. Each is read only where it can be meant."""

import re
from typing import Literal

from menshin.errors import Refusal
from menshin.text import Text, quoted
from menshin.units.spellings import plain, standard_unit

Mark = Literal["amplitude", "diameter", "spacing", "thickness", "span", "skew", "grade", "side", "least"]
Per = Literal["bearing", "line", "piece", "bolt"]

_MARKS: dict[Mark, re.Pattern[str]] = {
    "amplitude": re.compile(r"(±|\+/?-)\s*"),
    "diameter": re.compile(r"[φΦøØ⌀∅фФ]\s*=?\s*"),
    "spacing": re.compile(r"(?i)(([0-9]{1,3}\s*)?@|c\.?t\.?c\.?)\s*"),
    "thickness": re.compile(r"t[es]?\s*=?\s*"),
    "span": re.compile(r"[Ll]\s*=\s*"),
    "skew": re.compile(r"([θφ]\s*=\s*)?[左右LR]?\s*"),
    "grade": re.compile(r"Ge?\s*=\s*"),
    "side": re.compile(r"□\s*"),
    "least": re.compile(r"[≧≥]\s*"),
}
# The same, where they follow the number or its unit.
_ENDINGS: dict[Mark, re.Pattern[str]] = {
    "diameter": re.compile(r"(?<=[0-9m])[φΦ](?=\s*[cm]*$)"),
    "skew": re.compile(r"(?<=[^\s(])\s*\((左|右|直橋)\)"),
    "side": re.compile(r"(?<=[0-9m])[□角](?=\s*[cm]*$)"),
    "least": re.compile(r"(?<=[0-9%])\s*以上(?=\s*%?$)"),
}
_BOTH_WAYS = re.compile(r"\+([0-9][0-9.,]*)\s*[/,、~〜]\s*-\1(?![0-9.,])")
_MEANINGS: dict[Mark, Text] = {
    "amplitude": Text("a movement or force that acts both ways", "正負両方向の移動量や力"),
    "diameter": Text("a diameter", "直径"),
    "spacing": Text("a spacing", "間隔"),
    "side": Text("the side of a square", "正方形の辺長"),
}
# Most texts are, and an audit reads millions.
_ORDINARY = re.compile(r"[-0-9][-+0-9.,e/]* ?[%A-Za-z*2]{0,6}(/([cm]?m2?|rad))?")
_GRADE = re.compile(r"[Gg][- ]?([4-9]|1[0-9](?:\.5)?)(?![0-9.])\s*(.*)")
_ONE = r"(?:1\s*|一)?"
_PER = re.compile(
    rf"(?i)\s*(?:(?:/|\bper\b)\s*{_ONE}(?P<a>支承線|bearing line|line|支承|bearing|基|個|沓|台|本|箇所|ヶ所|each)"
    rf"|\({_ONE}(?P<b>支承線|支承|基|個|沓|本)(?:あたり|当た?り)\))(?=[)\]]?$)"
)
_PER_WORDS: dict[Per | None, tuple[str, ...]] = {
    "bearing": ("支承", "bearing", "基", "個", "沓", "台", "each"),
    "line": ("支承線", "bearing line", "line"),
    "piece": ("基", "個", "箇所", "ヶ所", "each"),
    "bolt": ("本", "each"),
}
_PER_MENDS: dict[Per | None, Text] = {
    "bearing": Text(
        "This field is for one bearing. Give one bearing's figure.",
        "この項目は支承1基あたりの値です。1基あたりの値を記入してください。",
    ),
    "line": Text(
        "This field is for the whole bearing line. Give the total.",
        "この項目は1支承線の合計です。合計の値を記入してください。",
    ),
}
_PLAIN_UNIT = Text(
    "See the field's note for what it counts, and give the unit alone.",
    "項目の説明で何あたりの値かを確認し、単位だけを記入してください。",
)


def without_notation(text: str, mark: Mark | None, per: Per | None) -> str:
    """The number and unit alone. Raises Refusal for a notation that says something else than the field does."""
    if _ORDINARY.fullmatch(text):
        return text
    typed, text = text, plain(text)
    if found := _PER.search(text):
        if (found["a"] or found["b"]).lower() not in _PER_WORDS.get(per, ()):
            shown = quoted(found[0].strip())
            why = Text(f"{shown} does not fit here.", f"この項目に {shown} は使えません。")
            raise Refusal(*why.then(_PER_MENDS.get(per, _PLAIN_UNIT)))
        text = text[: found.start()] + text[found.end() :]
    if mark in _ENDINGS:
        text = _ENDINGS[mark].sub("", text)
    if mark == "amplitude" and (both := _BOTH_WAYS.match(text)):
        return both[1] + text[both.end() :]
    if mark == "skew" and text == "直橋":
        return "90 deg"
    if mark == "grade" and (grade := _GRADE.fullmatch(text)):
        return _modulus(grade[1], grade[2]) or typed
    for name, pattern in _MARKS.items():
        if (start := pattern.match(text)) and re.match(r"\.?[0-9]", rest := text[start.end() :]):
            if name == mark:
                return rest
            if name in _MEANINGS and not (mark and _MARKS[mark].fullmatch(start[0])):
                sign, meaning = start[0].strip(), _MEANINGS[name]
                raise Refusal(
                    f"The {sign} in {quoted(typed)} marks {meaning.en}, which this field is not. Check the field.",
                    f"{quoted(typed)} の {sign} は{meaning.ja}を表し、この項目には使えません。項目を確認してください。",
                )
    return typed if text == plain(typed) else text


def _modulus(grade: str, unit: str) -> str | None:
    """A grade was the modulus in kgf/cm². SI kept the names and rounded the moduli, so G12 became 1.2 N/mm²."""
    known = standard_unit(unit)
    if known == "kgf/cm2":
        return f"{grade} kgf/cm2"
    return f"{float(grade) / 10:g} N/mm2" if known in ("", "N/mm2", "MPa", "MN/m2", "kN/m2") else None
