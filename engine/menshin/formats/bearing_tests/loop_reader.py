"""Reads the force and displacement of a bearing test. Units come from the heading or an option, never a guess."""

import re

import numpy as np

from menshin.errors import InputError, Refusal
from menshin.formats.number_table import Table, read_lines, read_table, unit_of
from menshin.mechanics.ground_motion import Array
from menshin.mechanics.loops import LoopRecord
from menshin.text import Text, quoted
from menshin.units.kinds import FORCE, KIND_OF_UNIT, LENGTH, Kind
from menshin.units.spellings import plain, standard_unit

_UNITS = Text("--units (test.units in a submission)", "--units(設計データでは test.units)")
_NAMES = {LENGTH: re.compile(r"(?i)disp|deform|変位|変形"), FORCE: re.compile(r"(?i)force|load|荷重|力")}
# In N or m. Far past any test, and far short of overflow.
_LARGEST = 1e12


def read_loops(data: bytes, file: str, *, units: str | None = None) -> LoopRecord:
    """`units` is such as `cm,tf`. Where the heading does not tell the two columns apart, it also gives their order."""
    table = read_table(read_lines(data, file), file)
    try:
        given = _given_units(units)
        places = _places(table, list(given) or [LENGTH, FORCE])
        displacement, force = (_column(table, places[kind], kind, given.get(kind)) for kind in (LENGTH, FORCE))
    except Refusal as refusal:
        raise InputError.of(refusal.message, file) from None
    return LoopRecord(displacement, force, file)


def _given_units(units: str | None) -> dict[Kind, str]:
    if units is None:
        return {}
    parts = [standard_unit(part) or "" for part in re.split("[,、]", plain(units))]
    given = {KIND_OF_UNIT[part]: part for part in parts}
    if len(parts) != 2 or set(given) != {LENGTH, FORCE}:
        known = f"{', '.join(LENGTH.units)}; {', '.join(FORCE.units)}"
        raise Refusal(
            f"{quoted(units)} is not a length and a force. Write {_UNITS.en} like mm,kN, from: {known}.",
            f"{quoted(units)} は長さと力の単位ではありません。{_UNITS.ja}は mm,kN のように指定します({known})。",
        )
    return given


def _places(table: Table, order: list[Kind]) -> dict[Kind, int]:
    kinds = [_kind_of(label) for label in table.labels]
    if len(kinds) == 2 and kinds.count(None) == 2:
        kinds = list(order)
    elif len(kinds) == 2 and None in kinds:
        kinds[kinds.index(None)] = FORCE if LENGTH in kinds else LENGTH
    if kinds.count(LENGTH) != 1 or kinds.count(FORCE) != 1:
        raise Refusal(
            "It is not clear which columns are the displacement and the force. Keep only those two, "
            "or head exactly one of each with its unit, like 'displacement (mm)' and 'force (kN)'.",
            "変位と荷重の列を特定できません。その2列だけを残すか、"
            "「変位(mm)」「荷重(kN)」のように単位付きの見出しを1列ずつ付けてください。",
        )
    return {kind: kinds.index(kind) for kind in order}


def _kind_of(label: str) -> Kind | None:
    named = [kind for kind, name in _NAMES.items() if name.search(label)]
    return KIND_OF_UNIT.get(unit_of(label) or "-") or (named[0] if len(named) == 1 else None)


def _column(table: Table, place: int, kind: Kind, given: str | None) -> Array:
    stated = unit_of(table.labels[place])
    unit = stated if stated in kind.units else given
    if unit is None:
        raise Refusal(
            f"The heading gives no known unit of {kind.name.en}. Give both units, such as mm,kN, with {_UNITS.en}.",
            f"見出しに{kind.name.ja}の単位がないか、認識できません。{_UNITS.ja}で mm,kN のように指定してください。",
        )
    if given not in (None, unit):
        raise Refusal(
            f"{_UNITS.en} says {given}, but the heading says {unit}. Leave it out, or correct the heading.",
            f"{_UNITS.ja}は {given} ですが、見出しは {unit} です。指定を省くか、見出しを修正してください。",
        )
    if np.abs(table.columns[place]).max() > _LARGEST / kind.factor(unit):
        raise Refusal(
            f"A {kind.name.en} is far too large for a test. Check the values and {_UNITS.en}.",
            f"{kind.name.ja}の値が試験結果として過大です。値と {_UNITS.ja}を確認してください。",
        )
    return np.asarray(table.columns[place] * kind.factor(unit))
