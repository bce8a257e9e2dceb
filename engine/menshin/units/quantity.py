"""Reads a quantity with a strict grammar. Anything that could mean two things is refused."""

import math
import re

from menshin.errors import Refusal
from menshin.text import quoted
from menshin.units.kinds import ANGLE, FORCE, KIND_OF_UNIT, RATIO, ROTATION, Kind
from menshin.units.spellings import plain, standard_unit

MAX_LENGTH = 80

_QUANTITY = re.compile(
    r"""
    (?P<sign>[-+]?)\s*
    (?P<digits>[0-9][0-9,]*(?:\.[0-9]*)?|\.[0-9]+)
    (?: [eE](?P<exponent>[-+]?[0-9]+)
      | \s*[×xX*]\s*10\s*\^\s*(?P<power>[-+]?[0-9]+)
      | \s*/\s*(?P<denominator>[0-9][0-9,]*(?:\.[0-9]+)?)
    )?
    \s*(?P<unit>(?:[^-0-9.,~〜*^/+'_].*)?)
    """,
    re.VERBOSE,
)
# NFKC has made two primes of a double prime.
_SEXAGESIMAL = re.compile(
    r"""(?P<degrees>[0-9]{1,3})\s*(?:°|度|deg)
    \s*(?P<minutes>[0-9]{1,2}(?:\.[0-9]+(?=\D*$))?)\s*[′'’‘分]
    (?:\s*(?P<seconds>[0-9]{1,2}(?:\.[0-9]+)?)\s*(?:[′'’]{2}|["”“〃秒]))?""",
    re.VERBOSE,
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_RANGE = re.compile(r"[0-9]\s*[a-zA-Z%]*\s*[~〜]")
_SEVERAL = re.compile(r"[cm]*(?:\s*[×@]\s*|[/,]\s*[-+])[0-9]")
_MASS = re.compile(r"(?i)(?<![a-z])(t|ton|tons|tonne|トン|kg)(?![a-z])")


def parse_quantity(value: object, kind: Kind) -> float:
    """The size of `value` in N, m and s."""
    number, unit = split_quantity(value, kind)
    size = number * kind.factor(unit)
    if not math.isfinite(size):
        raise _not_finite(value)
    return size


def split_quantity(value: object, kind: Kind) -> tuple[float, str]:
    """The number as typed, and the standard spelling of its unit."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise _not_a_number(value, kind)
    if isinstance(value, float) and not math.isfinite(value):
        raise _not_finite(value)
    if len(str(value)) > MAX_LENGTH:
        raise _not_a_number(value, kind)
    text = plain(str(value))
    if _RANGE.search(text):
        raise Refusal(
            f"{quoted(value)} is a range. Give the one value that governs.",
            f"{quoted(value)} は範囲です。照査に用いる値を1つ記入してください。",
        )
    if kind in (ANGLE, ROTATION) and (angle := _SEXAGESIMAL.fullmatch(text)):
        return _degrees(angle, value), "deg"
    if not (found := _QUANTITY.fullmatch(text)) or _SEVERAL.match(found["unit"]):
        if _SEVERAL.search(text):
            raise Refusal(
                f"{quoted(value)} holds more than one figure. Give the one that this field asks for.",
                f"{quoted(value)} には複数の数値があります。この項目の値を1つだけ記入してください。",
            )
        raise _not_finite(value) if re.match(r"(?i)[-+.]*(nan|inf|∞)", text) else _not_a_number(value, kind)
    exponent = found["exponent"] or found["power"] or 0
    number = float(f"{found['sign']}{_without_commas(found['digits'], value)}e{exponent}")
    if found["denominator"]:
        if kind not in (RATIO, ROTATION):
            raise _not_a_number(value, kind)
        denominator = float(_without_commas(found["denominator"], value))
        number = number / denominator if denominator else math.inf
    if not math.isfinite(number):
        raise _not_finite(value)
    return number, parse_unit(found["unit"], kind, value)


def parse_unit(typed: str, kind: Kind, value: object = None) -> str:
    """The standard spelling of a unit that must be of `kind`."""
    unit = standard_unit(typed)
    if unit is not None and unit in kind.units:
        return unit
    shown = quoted(typed if value is None else value)
    if unit == "":
        raise Refusal(
            f"{shown} has no unit. Add one, such as {kind.usual}.",
            f"{shown} に単位がありません。{kind.usual} などの単位を付けてください。",
        )
    if unit is not None:
        other = KIND_OF_UNIT[unit].name
        raise Refusal(
            f"{shown} is a measure of {other.en}, not of {kind.name.en}. Write it like {_example(kind)}.",
            f"{shown} は{other.ja}ですが、{kind.name.ja}が必要です。{_example(kind)} のように記入してください。",
        )
    if _MASS.search(typed) and (kind is FORCE or "/" in typed):
        raise Refusal(
            f"{shown} uses a unit of mass. For a force write tf or kgf.",
            f"{shown} は質量の単位です。力には tf または kgf を使ってください。",
        )
    if re.match(r"[0-9]", typed):
        raise _not_a_number(value, kind)
    units = ", ".join(unit for unit in kind.units if unit)
    raise Refusal(
        f"{shown} has an unknown unit. Use one of: {units}.",
        f"{shown} の単位を認識できません。次のいずれかを使ってください: {units}。",
    )


def _degrees(angle: re.Match[str], value: object) -> float:
    minutes, seconds = float(angle["minutes"]), float(angle["seconds"] or 0)
    if max(minutes, seconds) >= 60:
        raise Refusal(
            f"The minutes and seconds of {quoted(value)} must be below 60.",
            f"{quoted(value)} の分と秒は 60 未満にしてください。",
        )
    return int(angle["degrees"]) + minutes / 60 + seconds / 3600


def _without_commas(digits: str, value: object) -> str:
    if "," in digits and not _THOUSANDS.fullmatch(digits):
        raise Refusal(
            f"The comma in {quoted(value)} is not a thousands separator. Use a point for decimals.",
            f"{quoted(value)} のカンマは3桁区切りではありません。小数点にはピリオドを使ってください。",
        )
    return digits.replace(",", "")


def _example(kind: Kind) -> str:
    return "0.05, 5%, 1/150" if "" in kind.units else f"12.5 {kind.usual}"


def _not_a_number(value: object, kind: Kind) -> Refusal:
    return Refusal(
        f"{quoted(value)} is not a number. Write it like {_example(kind)}.",
        f"{quoted(value)} を数値として読めません。{_example(kind)} のように記入してください。",
    )


def _not_finite(value: object) -> Refusal:
    return Refusal(
        f"{quoted(value)} is not a finite number. Give the real value, or leave the field out.",
        f"{quoted(value)} は有限の数値ではありません。実際の値を記入するか、項目を省いてください。",
    )
