"""Seeded designs in which every pier has a section of its own, and their twins with the same figures typed in."""

import json
import random

from benchmarks.designs import Data, make_design
from menshin.evaluation.evaluator import Evaluation
from menshin.submission.cases import DIRECTIONS, MOTIONS

_TYPED = {
    "section_strength": (("yield_strength", "ultimate_strength"), "N"),
    "section_yield_displacement": (("yield_displacement",), "m"),
    "section_limit_displacement": (("ultimate_displacement", "limit_displacement"), "m"),
    "section_shear_strength": (("shear_strength",), "N"),
    "section_monotonic_shear_strength": (("monotonic_shear_strength",), "N"),
}


def make_section(rng: random.Random, column_height: float) -> Data:
    """Of any shape, with one to three rings. A third of those with an inner ring are old, and have a cut-off."""
    shape, length = rng.choice(["rectangle", "oval", "circle"]), rng.randrange(1800, 3001, 50)
    sizes = {"length": f"{length} mm", "width": f"{rng.randrange(3000, 7001, 50)} mm"}
    hoops = {
        "size": rng.choice(["D13", "D16", "D19", "D22"]),
        "grade": "SD345",
        "spacing": f"{rng.choice([100, 125, 150, 300])} mm",
        "hooked": rng.random() < 0.85,
        "legs": rng.randint(2, 6),
        "effective_length": f"{rng.randrange(700, 1801, 25)} mm",
        "bars_restrained": rng.randint(6, 16),
    }
    section: Data = {
        "shape": shape,
        **({"diameter": f"{length + 600} mm"} if shape == "circle" else sizes),
        "column_height": f"{column_height:.2f} m",
        "concrete_strength": f"{rng.choice([21, 24, 27, 30, 40])} N/mm2",
        "bar_grade": rng.choice(["SD295", "SD345", "SD390", "SD490"]),
        "hoops": hoops,
    }
    cover, size = rng.choice([100, 120, 150]), rng.choice(["D25", "D29", "D32", "D38", "D51"])
    for place, ring in enumerate(("bars", "second_bars", "third_bars")[: rng.choice([1, 2, 2, 3])]):
        spacing = rng.choice([125, 150, 250] if place else [125, 150])
        section[ring] = {"size": size, "spacing": f"{spacing} mm", "cover": f"{cover + 100 * place} mm"}
    if "second_bars" in section and rng.random() < 1 / 3:
        section["second_bars"]["ends_at"] = f"{column_height * rng.uniform(0.4, 0.8):.2f} m"
        section |= {"upper_hoops": hoops | {"spacing": "300 mm"}, "year_built": rng.randint(1960, 1979)}
    return section


def drawn_design(number: int) -> Data:
    rng, design = random.Random(f"sections {number}"), make_design(number)
    for support in design["supports"]:
        if support.get("kind") == "pier":
            height, name = rng.uniform(6, 16), support["id"]
            design.setdefault("sections", {})[name] = make_section(rng, height - 1.8)
            support["substructure"] = {
                "material": "rc",
                "section": name,
                "height": {"longitudinal": f"{height:.1f} m", "transverse": f"{height + 1.5:.1f} m"},
                "weight": f"{rng.uniform(2500, 5000):.0f} kN",
                "axial_force": f"{rng.uniform(6000, 14000):.0f} kN",
                "damping": 0.1,
            }
    return design


def typed_twins(drawn: list[Data], evaluation: Evaluation) -> list[Data]:
    """`evaluation` is that of the drawn designs."""
    twins: list[Data] = json.loads(json.dumps(drawn))
    figures = {name: evaluation.figures(name).transpose(2, 0, 1).tolist() for name in _TYPED}
    for row, support in enumerate(support for twin in twins for support in twin["supports"]):
        pier = support.get("substructure", {})
        if pier.pop("section", None):
            del pier["axial_force"]
            for name, (fields, unit) in _TYPED.items():
                typed = {
                    direction: {m: f"{each:.6g} {unit}" for m, each in zip(MOTIONS, own, strict=True) if each > 0}
                    for direction, own in zip(DIRECTIONS, figures[name][row], strict=True)
                }
                pier |= dict.fromkeys(fields, typed)
    for twin in twins:
        del twin["sections"]
    return twins
