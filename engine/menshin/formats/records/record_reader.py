"""Reads a ground motion. What the file leaves unsaid must be given, and what it says must not be contradicted."""

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from menshin.errors import InputError, Problem, Refusal
from menshin.formats.number_table import read_lines
from menshin.formats.records.record_formats import Stated, is_vertical, parse, same_step
from menshin.mechanics.bridge_model import GRAVITY
from menshin.mechanics.ground_motion import Record
from menshin.text import Text, quoted
from menshin.units.kinds import ACCELERATION, KIND_OF_UNIT
from menshin.units.quantity import parse_unit
from menshin.units.spellings import plain

Option = TypeVar("Option", str, float)

# Past these, the unit or the step is surely wrong.
MAX_PEAK = 20 * GRAVITY
SHORTEST_STEP = 0.0001
LONGEST_STEP = 0.1

_UNIT = Text("--record-unit (record_unit in a submission)", "--record-unit(設計データでは record_unit)")
_STEP = Text("--step (step in a submission)", "--step(設計データでは step)")
_COMPONENT = Text("--component (component in a submission)", "--component(設計データでは component)")
_SCALE = Text("--scale (scale in a submission)", "--scale(設計データでは scale)")


def read_record(
    data: bytes,
    file: str,
    *,
    unit: str | None = None,
    step: float | None = None,
    component: str | None = None,
    scale: float | None = None,
) -> Record:
    """`step` is in seconds. Raises InputError, with every option that is wanting."""
    with np.errstate(all="ignore"):
        stated = parse(read_lines(data, file), file)
    problems: list[Problem] = []

    def settled(settle: Callable[[Stated, Option | None], Option], given: Option | None, otherwise: Option) -> Option:
        try:
            return settle(stated, given)
        except Refusal as refusal:
            problems.append(Problem(refusal.message, file))
            return otherwise

    unit, step, component = settled(_unit, unit, ""), settled(_step, step, 0.0), settled(_component, component, "")
    if problems:
        raise InputError(problems)

    samples, factor = stated.components[component], ACCELERATION.factor(unit)
    peak, scale = float(np.abs(samples).max()) * factor, 1.0 if scale is None else scale
    if scale == 0 or not math.isfinite(scale):
        message = Text(f"{_SCALE.en} must be a number other than 0.", f"{_SCALE.ja}は 0 以外の数値にしてください。")
        raise InputError.of(message, file)
    if not (scaled := peak * abs(scale)) <= MAX_PEAK:
        size = f"{scaled / GRAVITY:.4g} g"
        message = Text(
            f"Read in {unit}, the peak is {size}, far past any earthquake. Check {_UNIT.en} and {_SCALE.en}.",
            f"{unit} として読むと最大加速度が {size} となり、過大です。{_UNIT.ja}と {_SCALE.ja}を確認してください。",
        )
        raise InputError.of(message, file)
    return Record(samples * factor * scale, step, file, stated.format, component)


def read_horizontal(
    data: bytes, file: str, *, unit: str | None, step: float | None, component: str | None, scale: float | None
) -> Record:
    """As `read_record`, but refuses a record that the file or `component` calls vertical."""
    record = read_record(data, file, unit=unit, step=step, component=component, scale=scale)
    for name in (record.component, component or ""):
        if is_vertical(name):
            message = Text(
                f"{quoted(name)} is a vertical component, and the analysis is horizontal. Give a horizontal one.",
                f"{quoted(name)} は鉛直成分ですが、解析は水平方向です。水平成分を指定してください。",
            )
            raise InputError.of(message, file)
    return record


def _unit(stated: Stated, given: str | None) -> str:
    kind = KIND_OF_UNIT.get(stated.unit or "-")
    if kind is not None and kind is not ACCELERATION:
        raise Refusal(
            f"The file holds {kind.name.en} ({stated.unit}), not acceleration. Give the acceleration record.",
            f"このファイルは加速度ではなく{kind.name.ja}({stated.unit})です。加速度の記録を指定してください。",
        )
    if given is None:
        if kind is not None and stated.unit:
            return stated.unit
        why = Text("The file does not state its unit.", "ファイルに単位の記載がありません。")
        if stated.unit:
            shown = quoted(stated.unit)
            why = Text(f"The file's {shown} is not a known unit.", f"ファイルの {shown} を単位として認識できません。")
        raise Refusal(
            *why.then(Text(f"Give g, gal or m/s2 with {_UNIT.en}.", f"{_UNIT.ja}で g、gal、m/s2 を指定してください。"))
        )
    try:
        unit = parse_unit(given, ACCELERATION)
    except Refusal:
        units = ", ".join(ACCELERATION.units)
        raise Refusal(
            f"{quoted(given)} is not a unit of acceleration. For {_UNIT.en} use one of: {units}.",
            f"{quoted(given)} は加速度の単位ではありません。{_UNIT.ja}には次のいずれかを使ってください: {units}。",
        ) from None
    if kind is not None and stated.unit and ACCELERATION.factor(stated.unit) != ACCELERATION.factor(unit):
        raise _contradiction(_UNIT, unit, stated.unit)
    return unit


def _step(stated: Stated, given: float | None) -> float:
    step = given if stated.step is None else stated.step
    if step is None:
        raise Refusal(
            f"The file does not state its sample interval. Give it, such as 0.01s, with {_STEP.en}.",
            f"ファイルに時間刻みの記載がありません。{_STEP.ja}で 0.01s のように指定してください。",
        )
    if not SHORTEST_STEP <= step <= LONGEST_STEP:
        raise Refusal(
            f"A sample interval of {step:g} s is outside {SHORTEST_STEP:g} to {LONGEST_STEP:g} s. "
            f"Check {_STEP.en}, and that any time column is in seconds and not a row number.",
            f"時間刻み {step:g} s は {SHORTEST_STEP:g}〜{LONGEST_STEP:g} s の範囲外です。"
            f"{_STEP.ja}と、時刻の列が行番号ではなく秒であることを確認してください。",
        )
    if given is not None and not same_step(given, step):
        raise _contradiction(_STEP, f"{given:g} s", f"{step:g} s")
    return step


def _component(stated: Stated, given: str | None) -> str:
    names = list(stated.components)
    if names == [""] or (given is None and len(names) == 1):
        return names[0]
    for name in names:
        # NS serves for KiK-net's NS1 or NS2, which are always alone in their files.
        if given is not None and _key(given) in (_key(name), _key(name)[:2] if stated.format == "knet" else None):
            return name
    listed = ", ".join(quoted(name, 20) for name in names[:6])
    if len(names) == 1:
        raise _contradiction(_COMPONENT, quoted(given), listed)
    why = Text("", "")
    if given is not None:
        why = Text(f"There is no component {quoted(given)}.", f"成分 {quoted(given)} はありません。")
    choose = Text(
        f"The file holds {listed}. Choose one with {_COMPONENT.en}.",
        f"ファイルには {listed} の成分があります。{_COMPONENT.ja}で1つ選んでください。",
    )
    raise Refusal(*why.then(choose))


def _key(component: str) -> str:
    return plain(component).upper().replace("-", "").lstrip("0")


def _contradiction(option: Text, given: str, stated: str) -> Refusal:
    return Refusal(
        f"{option.en} says {given}, but the file says {stated}. Leave it out, or check that this is the right file.",
        f"{option.ja}は {given} ですが、ファイルの記載は {stated} です。指定を省くか、ファイルを確認してください。",
    )
