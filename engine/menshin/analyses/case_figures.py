"""One design's figures in one case, as its rule set gives them. The analyses take every constant from here."""

import math
from collections.abc import Callable
from functools import cache
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from menshin.errors import Refusal
from menshin.evaluation.evaluator import Evaluation
from menshin.language.operators import TRUE
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.ground_motion import Array
from menshin.mechanics.modes import DesignSpectrum
from menshin.results.location import Location
from menshin.results.missing_fields import paths_lacking_for
from menshin.rulesets.model import Definition
from menshin.submission.cases import CASES
from menshin.submission.field_labels import japanese_path
from menshin.text import Text

T = TypeVar("T")
_MOST_NAMED = 6


class Lacking(Exception):
    def __init__(self, paths: tuple[str, ...]) -> None:
        super().__init__(paths)
        self.paths = paths


class CaseFigures:
    """`evaluation` is a batch of one, and `case` an index into CASES."""

    def __init__(self, evaluation: Evaluation, case: int) -> None:
        self.evaluation, self.case = evaluation, case
        self.design = evaluation.batch.subjects[0].design
        self.at = Location(None, *CASES[case])
        self._cell = divmod(case, 3)

    def defines(self, name: str) -> bool:
        """Whether the edition has it. An owner's set written for an earlier version may mean another thing by it."""
        rule_set = self.evaluation.rule_set
        return name in (rule_set.edition or rule_set).definitions

    def known(self, name: str, support: int = 0) -> float | None:
        """In SI. None where the design lacks an input for it, or it has no answer."""
        value = float(self._figures(name)[self._cell][self._row(name, support)])
        return None if math.isnan(value) else value

    def holds(self, name: str, support: int = 0) -> bool:
        """False for a fact that the edition does not know of."""
        return self.defines(name) and self.known(name, support) == TRUE

    def lacking(self, name: str, support: int = 0) -> tuple[str, ...]:
        """What the design must add to give it a figure. Raises Refusal if it has none for another reason."""
        if self.known(name, support) is not None:
            return ()
        definition = self._definition(name)
        wanted = np.zeros(self._figures(name).shape, dtype=np.bool_)
        wanted[self._cell][self._row(name, support)] = True
        if paths := paths_lacking_for(self.evaluation, definition.node, wanted):
            return paths
        raise Refusal(
            f"{definition.title.en} ({definition.symbol}) has no answer. See `menshin explain` for {name}.",
            f"{definition.title.ja}({definition.symbol})の解が得られません。"
            f"`menshin explain` で {name} を確認してください。",
        )

    def require(self, *names: str) -> None:
        """Raises Lacking with all that these figures of the whole bridge lack."""
        if paths := tuple(dict.fromkeys(path for name in names for path in self.lacking(name))):
            raise Lacking(paths)

    def __getitem__(self, name: str) -> float:
        self.require(name)
        return self.known(name) or 0.0

    def standard_spectrum(self, periods: ArrayLike) -> Array:
        """S_0 in m/s², without the zone factor."""
        self.require("ground")
        return self._curve("standard_spectrum_at", periods)

    def design_spectrum(self) -> DesignSpectrum:
        """c_z·c_D·S_0."""
        self.require("zone_factor", "ground")
        zone = self["zone_factor"]

        @cache
        def spectrum(period: float, damping: float) -> float:
            factor = self._curve("spectrum_damping_factor", [damping])
            return float(zone * factor[0] * self._curve("standard_spectrum_at", [period])[0])

        return spectrum

    def _curve(self, name: str, samples: ArrayLike) -> Array:
        if (own := self.evaluation.rule_set.own_name(name)) not in self.evaluation.rule_set.curves:
            raise _undefined(name)
        return np.asarray(self.evaluation.curve(own, np.asarray(samples))[self._cell], dtype=np.float64)

    def _definition(self, name: str) -> Definition:
        rule_set = self.evaluation.rule_set
        if (definition := rule_set.definitions.get(rule_set.own_name(name))) is None:
            raise _undefined(name)
        return definition

    def _figures(self, name: str) -> Array:
        return self.evaluation.figures(self._definition(name).name)

    def _row(self, name: str, support: int) -> int:
        return support if self._definition(name).node.rows == "support" else 0


def level2_cases(evaluation: Evaluation) -> list[CaseFigures]:
    """In each direction that the design is analysed in."""
    analysed = np.flatnonzero(evaluation.batch.analysed[:, :, 0]).tolist()
    return [CaseFigures(evaluation, case) for case in analysed if CASES[case][1] != "level1"]


def attempt(analysis: Callable[[], T]) -> T | NoAnswer:
    """Its result, or why there is none."""
    try:
        return analysis()
    except Refusal as refusal:
        return NoAnswer(refusal.message)
    except Lacking as lacking:
        named, more = lacking.paths[:_MOST_NAMED], ["…"] * (len(lacking.paths) > _MOST_NAMED)
        en, ja = ", ".join([*named, *more]), "、".join([*map(japanese_path, named), *more])
        return NoAnswer(Text(f"These inputs are missing: {en}.", f"次の入力が不足しています: {ja}。"), lacking.paths)


def _undefined(name: str) -> Refusal:
    return Refusal(
        f"The rule set does not define {name}, which this needs.", f"必要な {name} が基準に定義されていません。"
    )
