"""A seeded generator of distinct designs, as mixed as an owner's inventory: `python -m benchmarks.designs N FILE`.

They vary in edition, system, support count, bearing kind and shape, units and completeness. Most fail something.
"""

import json
import math
import random
import sys
from pathlib import Path
from typing import Any

Data = dict[str, Any]
_TF = 9.80665


class _Maker:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.old_units = rng.random() < 0.3

    def between(self, low: float, high: float) -> float:
        return self.rng.uniform(low, high)

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def force(self, kilonewtons: float) -> str:
        return f"{kilonewtons / _TF:.1f} tf" if self.old_units else f"{kilonewtons:.0f} kN"

    def length(self, millimetres: float) -> str:
        return f"{millimetres / 10:.2f} cm" if self.old_units else f"{millimetres:.1f} mm"

    def stiffness(self, kn_per_mm: float) -> str:
        return f"{kn_per_mm * 10 / _TF:.3f} tf/cm" if self.old_units else f"{kn_per_mm:.3f} kN/mm"

    def stress(self, megapascals: float) -> str:
        return f"{megapascals * 10:g} kgf/cm2" if self.old_units else f"{megapascals:g} N/mm2"

    def peaks(self, low: float, high: float) -> Data:
        return {motion: [self.length(self.between(low, high)) for _ in range(3)] for motion in ("type1", "type2")}

    def by_case(self, directions: list[str], make: Any) -> Data:
        return {d: {m: make(m) for m in ("level1", "type1", "type2")} for d in directions}

    def bearing(self, kind: str, load: float) -> Data:
        side = math.sqrt(load * 1000 / self.between(2.5, 4.5))
        layers, modulus = self.rng.randint(5, 10), self.rng.choice([0.8, 1.0, 1.2])
        thickness = side / self.between(3.8, 6) / layers
        size = {"length": self.length(side), "width": self.length(side * self.rng.choice([1, 1, 0.8, 2.2]))}
        bearing = {
            "kind": kind,
            **({"diameter": self.length(side * 1.13)} if self.chance(0.2) else size),
            "layers": layers,
            "layer_thickness": self.length(thickness),
            "plate_thickness": self.length(self.rng.choice([3.2, 4.5, 6])),
            "plate_allowable_stress": self.stress(140),
            "shear_modulus": self.stress(modulus),
            "elongation_at_break": self.rng.choice(["500%", "550%", "600%"]),
        }
        if kind == "lrb":
            bearing |= {"plug_count": 4, "plug_diameter": self.length(side * self.between(0.1, 0.15))}
        if kind != "nrb":
            soft = modulus * side**2 / (layers * thickness) / 1000 * self.between(0.75, 1)
            bearing["initial_stiffness"] = self.stiffness(soft * self.between(5, 7))
            bearing["post_yield_stiffness"] = self.stiffness(soft)
            bearing["characteristic_strength"] = self.force(load * self.between(0.05, 0.16))
        if self.chance(0.5):
            limits = {"allowable_tension": self.stress(238), "allowable_shear": self.stress(136)}
            bearing["bolts"] = {"count": 8, "root_area": f"{self.rng.choice([353, 561, 817])} mm2", **limits}
        return bearing

    def pier(self, load: float) -> Data:
        strength, yielding, height = load * self.between(0.5, 1.3), self.between(20, 70), self.between(6, 16)
        strengths = {"longitudinal": self.force(strength), "transverse": self.force(strength * 1.3)}
        pier: Data = {
            "material": "rc" if self.chance(0.75) else "steel",
            "height": f"{height:.1f} m",
            "weight": self.force(load * self.between(0.25, 0.6)),
            "damping": round(self.between(0.03, 0.14), 3),
            "yield_strength": strengths,
            "yield_displacement": self.length(yielding),
            "ultimate_strength": strengths,
        }
        if pier["material"] == "steel" or self.chance(0.3):
            pier["allowable_ductility"] = {m: round(self.between(1.3, 4.2), 2) for m in ("type1", "type2")}
        if pier["material"] == "rc":
            shear = strength * self.between(1.1, 2)
            for name in ("ultimate_displacement", "limit_displacement")[: 1 + self.chance(0.6)]:
                pier[name] = {m: self.length(yielding * self.between(3, 10)) for m in ("type1", "type2")}
            pier["shear_strength"] = {"type1": self.force(shear), "type2": self.force(shear * 1.06)}
            pier["monotonic_shear_strength"] = self.force(shear * 1.2)
        if not self.chance(0.6):
            return {"substructure": pier}
        springs = {"sway_stiffness": self.stiffness(self.between(2000, 4000)), "lever_arm": f"{height:.1f} m"}
        springs["rocking_stiffness"] = f"{self.between(3e7, 9e7):.3e} kN*m/rad"
        return {"substructure": pier, "foundation": {**springs, "damping": 0.15}}

    def girder_end(self, is_pier: bool, load: float) -> Data:
        end = {
            "faces": "girder" if is_pier else "abutment",
            "gap": self.length(self.between(250, 650)),
            "joint_capacity": self.length(self.between(70, 220)),
            "seat_length": self.length(self.between(850, 1800)),
            "restrainer_strength": self.force(load * self.between(1.3, 2.2)),
            "transverse_restrainer": self.chance(0.6),
        }
        if is_pier:
            end |= {"adjacent_period": f"{self.between(0.2, 2):.2f} s", "adjacent_weight": self.force(load * 0.8)}
            moves = {"level1": self.length(self.between(30, 70)), "level2": self.length(self.between(150, 280))}
            end["adjacent_displacement"] = moves
        return end

    def support(self, name: str, is_end: bool, load: float, count: int) -> Data:
        is_pier, each = name[0] == "P", load / count
        support = {
            "id": name,
            "kind": "pier" if is_pier else "abutment",
            "dead_load": self.force(load),
            "bearing": "end" if is_end else "inner",
            "bearing_count": count,
            "bearing_spacing": f"{self.between(2, 3.3):.2f} m",
            "max_reaction": self.force(each * self.between(1.4, 1.8)),
            "min_reaction": self.force(each * self.between(0.75, 0.95)),
            "live_reaction": self.force(each * 0.7),
            "service_displacement": self.length(self.between(5, 55)),
            "rotation": f"1/{self.rng.randint(180, 420)}",
            "creep_displacement": self.length(self.between(5, 40)),
        }
        if is_pier:
            support |= self.pier(load * (1.8 if is_end else 1))
        else:
            stiffness = "rigid" if self.chance(0.3) else self.stiffness(self.between(400, 1200))
            support["substructure"] = {"stiffness": stiffness, "damping": 0.05}
        return support | ({"girder_end": self.girder_end(is_pier, load)} if is_end else {})

    def design(self, id: str) -> Data:
        rng = self.rng
        size, count, load = rng.randint(2, 8), rng.randint(2, 6), self.between(3000, 8000)
        isolated, directions = self.chance(0.75), ["longitudinal", "transverse"][: 1 + self.chance(0.65)]
        end_kind = rng.choice("AP")
        supports = []
        for n in range(size):
            is_end = n in (0, size - 1)
            weight = load * (0.42 if is_end else 1) * self.between(0.9, 1.1)
            supports.append(self.support(f"{end_kind if is_end else 'P'}{n + 1}", is_end, weight, count))
        has_peaks, has_assumed, has_gaps = self.chance(0.7), self.chance(0.25), self.chance(0.2)
        for support in supports:
            if has_peaks:
                support["dynamic"] = {"bearing_displacement": self.peaks(110, 290)}
                support["dynamic"] |= {"pier_displacement": self.peaks(25, 110)} if support["kind"] == "pier" else {}
            if has_assumed:
                scale = self.between(50, 75)
                support["assumed_displacement"] = self.by_case(
                    directions, lambda motion, scale=scale: self.length(scale * (1 if motion == "level1" else 3.6))
                )
            if len(directions) == 1:
                support["seismic_min_reaction"] = self.force(load / count * self.between(-0.05, 0.3))
            if has_gaps:
                del support[rng.choice(list(support)[2:])]
        kinds = [rng.choice(["lrb", "lrb", "hdr"]) if isolated else "nrb" for _ in range(2)]
        design: Data = {
            "format": "menshin/1",
            "id": id,
            "rules": rng.choice(["jra-1996", "jra-2002", "jra-2012", "jra-2017"]),
            "system": "isolated" if isolated else "distributed",
            "importance": rng.choice("ABB"),
            "directions": directions,
            "superstructure": {
                "material": rng.choice(["steel", "concrete"]),
                "spans": [f"{self.between(20, 58):.1f} m" for _ in range(size - 1)],
                "width": f"{self.between(7, 13):.1f} m",
                "skew": f"{rng.choice([90, 90, 75, 60])} deg",
                "centroid_height": f"{self.between(1.2, 2.2):.2f} m",
            },
            "site": {
                "region": rng.choice(["A1", "A2", "B1", "B2", "C"]),
                "ground_type": rng.choice(["I", "II", "III"]),
                "zero_strength_soil": self.chance(0.03),
                "resonance_ruled_out": self.chance(0.9),
            },
            "bearings": {
                "end": self.bearing(kinds[0], load * 0.42 / count),
                "inner": self.bearing(kinds[1], load / count),
            },
            "supports": supports,
        }
        if self.chance(0.5):
            design["site"]["layers"] = [
                {"thickness": f"{self.between(2, 9):.1f} m", "soil": soil, "n_value": rng.randint(0, 30)}
                for soil in rng.choices(["clay", "sand"], k=3)
            ]
        if self.chance(0.5):
            design["stated"] = {
                "period": self.by_case(directions, lambda _: f"{self.between(0.8, 1.7):.3f} s"),
                "coefficient": self.by_case(directions, lambda _: round(self.between(0.2, 0.7), 2)),
                "damping_factor": self.by_case(directions, lambda _: rng.choice([0.7, 0.8, 1.0])),
            }
        return design


def make_design(number: int, seed: int = 0) -> Data:
    return _Maker(random.Random(f"{seed}/{number}")).design(f"design-{seed}-{number}")


def write_designs(path: Path, count: int, seed: int = 0) -> None:
    with path.open("w", encoding="utf-8") as lines:
        lines.writelines(json.dumps(make_design(number, seed)) + "\n" for number in range(count))


if __name__ == "__main__":
    write_designs(Path(sys.argv[2]), int(sys.argv[1]))
