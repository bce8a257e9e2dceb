"""The three linearisations of one design, beside its nonlinear answer."""

from dataclasses import dataclass
from functools import partial

from menshin.analyses.case_figures import CaseFigures, attempt
from menshin.analyses.design_model import about, nonlinear_model
from menshin.analyses.peaks import Wave, shake
from menshin.analyses.screen_waves import UNDERSTATES, screen_waves
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.equivalent_linear import METHODS, Linearised, Method, linearise, require_linearisable
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.time_history.response import Response
from menshin.text import Text

_WOULD_YIELD = Text(
    "{ids}: the pier would yield, but the linear methods keep it elastic, so they are outside their range.",
    "{ids}: 橋脚は降伏しますが、等価線形解析では弾性としているため、適用範囲外です。",
)
_FROM_SPECTRUM = Text(
    "The linear methods use c_z·c_D·S_0. The nonlinear figures are means over menshin's waves fitted to c_z·S_0.",
    "等価線形解析は c_z·c_D·S_0 による値、非線形解析は c_z·S_0 に適合させた模擬地震波による平均値です。",
)
_NO_NONLINEAR = Text("The nonlinear time history has no result.", "非線形時刻歴解析の結果が得られません。")


@dataclass(frozen=True)
class Methods:
    supports: tuple[str, ...]
    linearised: dict[Method, Linearised | NoAnswer]
    nonlinear: tuple[Response, ...] | NoAnswer  # to the record, or to each fitted wave
    notes: tuple[Text, ...]

    @property
    def is_complete(self) -> bool:
        return not any(isinstance(each, NoAnswer) for each in (*self.linearised.values(), self.nonlinear))

    def nonlinear_peak(self, name: str, row: int | None = None) -> float | None:
        """The mean peak of the deck, or of one support."""
        if isinstance(self.nonlinear, NoAnswer):
            return None
        peaks = [getattr(each if row is None else each.supports[row], name) for each in self.nonlinear]
        return None if None in peaks else float(sum(peaks)) / len(peaks)


def compare_methods(figures: CaseFigures, record: Record | None) -> Methods:
    """Raises Lacking or Refusal if there is no model, or no spectrum where one is needed."""
    model = nonlinear_model(figures)
    require_linearisable(model.bridge)
    shaking = record or figures.design_spectrum()
    waves = [Wave(Text(record.name, record.name), record)] if record else attempt(partial(screen_waves, figures))
    (shaken,) = shake({figures: waves})
    linearised = {method: attempt(partial(linearise, model.bridge, method, shaking)) for method in METHODS}

    notes = [*model.notes, *[_FROM_SPECTRUM, UNDERSTATES] * (record is None)]
    yielding = set()
    for method, result in linearised.items():
        if isinstance(result, NoAnswer):
            notes.append(Text(f"{METHODS[method].en}:", f"{METHODS[method].ja}: ").then(result.reason))
        else:
            yielding |= {support.id for support in result.supports if support.pier_would_yield}
    names = tuple(support.id for support in model.bridge.supports)
    notes += about((name for name in names if name in yielding), _WOULD_YIELD)
    if isinstance(shaken.responses, NoAnswer):
        notes.append(_NO_NONLINEAR.then(shaken.responses.reason))
    return Methods(names, linearised, shaken.responses, tuple(notes))
