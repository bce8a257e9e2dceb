"""The eight service checks on a rectangular bearing, written three more ways: numpy, pint and ZEN."""

import json
import math
from collections.abc import Callable
from typing import Any

import numpy as np

RULES = (
    *("bearing.compression", "bearing.amplitude", "bearing.buckling.service", "bearing.shear-strain.service"),
    *("bearing.local-strain.service", "bearing.rotation", "bearing.plate", "bearing.shape"),
)
UNITS = dict.fromkeys(("a", "b", "te", "ts", "d", "shift"), "m") | dict.fromkeys(("G", "plate"), "Pa")
UNITS |= dict.fromkeys(("Rmax", "Rmin"), "N") | dict.fromkeys(("n", "plugs", "lrb", "nrb", "gu", "theta", "phi"), "")
Support = dict[str, float]
_UNIT_STRESS, _ALLOWANCE = 980665.0, 1 + 1e-9


def _checks(x: Any, unit_stress: Any, where: Any, least: Any, most: Any, sin: Any, cos: Any) -> list[Any]:
    a, b, te, n, modulus = x["a"], x["b"], x["te"], x["n"], x["G"]
    plugs = x["lrb"] * x["plugs"] * math.pi * x["d"] ** 2 / 4
    area, loaded, height = a * b - plugs, (a - x["shift"]) * b - plugs, n * te
    squat = (b / a >= 0.5) & (b / a <= 2)
    s1, s2 = where(squat, area / (2 * (a + b) * te), least(a, b) / (2 * te)), least(a, b) / height
    vertical = (45 - 10 * x["nrb"]) * where(squat, 1.0, 0.5) * s1 * modulus * area / height
    stress, strain = x["Rmax"] / loaded, x["shift"] / height
    local = 8.5 * s1 * stress / ((3 + 6.58 * s1**2) * modulus) + strain + 2 * (1 + a / b) ** 2 * s1**2 * x["theta"] / n
    sides = [
        (stress, unit_stress * least(most(s1, 8), 12)),
        (stress - x["Rmin"] / area, unit_stress * least(5 + 0.375 * most(s1 - 8, 0), 6.5)),
        (stress, modulus * s1 * s2 / 2.5),
        (strain, 0.7),
        (local, x["gu"] / 1.5),
        (x["theta"] * (a * sin(x["phi"]) + b * cos(x["phi"])) / 2, x["Rmax"] / vertical),
        ((2 + x["lrb"]) * stress * te / x["ts"], x["plate"]),
        (4, s2),
    ]
    return [demand <= capacity * _ALLOWANCE for demand, capacity in sides]


def with_numpy(columns: dict[str, Any]) -> list[Any]:
    return _checks(columns, _UNIT_STRESS, np.where, np.minimum, np.maximum, np.sin, np.cos)


def pint_loop() -> Callable[[list[Support]], list[list[bool]]]:
    import pint

    registry: Any = pint.UnitRegistry()
    units = {name: registry.Unit(unit) for name, unit in UNITS.items() if unit}
    functions = (lambda test, yes, no: yes if test else no, min, max, math.sin, math.cos)
    unit_stress = registry.Quantity(_UNIT_STRESS, "Pa")

    def check(design: list[Support]) -> list[list[bool]]:
        supports = [x | {name: registry.Quantity(x[name], unit) for name, unit in units.items()} for x in design]
        return [_checks(x, unit_stress, *functions) for x in supports]

    return check


_ZEN_STEPS = {
    "plug": f"lrb * plugs * {math.pi} * d * d / 4",
    "area": "a * b - $.plug",
    "height": "n * te",
    "squat": "b / a >= 0.5 and b / a <= 2",
    "s1": "$.squat ? $.area / (2 * (a + b) * te) : min([a, b]) / (2 * te)",
    "s2": "min([a, b]) / $.height",
    "vertical": "(45 - 10 * nrb) * ($.squat ? 1 : 0.5) * $.s1 * G * $.area / $.height",
    "stress": "Rmax / ((a - shift) * b - $.plug)",
    "strain": "shift / $.height",
    "local": "8.5 * $.s1 * $.stress / ((3 + 6.58 * $.s1 * $.s1) * G) + $.strain"
    " + 2 * (1 + a / b) * (1 + a / b) * $.s1 * $.s1 * theta / n",
    "ok": f"""[
        $.stress <= {_UNIT_STRESS} * min([max([$.s1, 8]), 12]),
        $.stress - Rmin / $.area <= {_UNIT_STRESS} * min([5 + 0.375 * max([$.s1 - 8, 0]), 6.5]),
        $.stress <= G * $.s1 * $.s2 / 2.5, $.strain <= 0.7 * {_ALLOWANCE}, $.local <= gu / 1.5,
        theta * (a * sinPhi + b * cosPhi) / 2 <= Rmax / $.vertical,
        (2 + lrb) * $.stress * te / ts <= plate, 4 <= $.s2 * {_ALLOWANCE}]""",
}


def zen_decision() -> Callable[[list[Support]], list[list[bool]]]:
    """One call a design. ZEN has no trigonometry, so each support brings the sine and cosine of its skew."""
    import zen

    steps = [{"id": key, "key": key, "value": " ".join(value.split())} for key, value in _ZEN_STEPS.items()]
    content = {"expressions": steps, "executionMode": "loop", "inputField": "supports", "outputPath": "supports"}
    nodes = [
        {"id": "in", "type": "inputNode", "name": "in"},
        {"id": "checks", "type": "expressionNode", "name": "checks", "content": content},
        {"id": "out", "type": "outputNode", "name": "out"},
    ]
    edges = [{"id": "a", "sourceId": "in", "targetId": "checks"}, {"id": "b", "sourceId": "checks", "targetId": "out"}]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda design: [row["ok"] for row in decision.evaluate({"supports": design})["result"]["supports"]]
