"""The modes of a design beside the static method: whether the piers' own inertia may be ignored."""

from dataclasses import dataclass
from typing import Any

from menshin.analyses.case_figures import CaseFigures, attempt
from menshin.analyses.design_model import linear_model
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.modes import Mode, SpectrumResponse, natural_modes, rayleigh_period, spectrum_response
from menshin.results.location import Location
from menshin.text import Text

_NO_SHARES = Text("The shares by response spectrum are not known.", "応答スペクトル法による分担率は得られません。")


@dataclass(frozen=True)
class Modal:
    supports: tuple[str, ...]
    modes: tuple[Mode, ...]
    rayleigh_period: float
    static_period: float | None
    static_shares: tuple[float | None, ...]
    response: SpectrumResponse | None  # None where the site is not known
    missing: tuple[str, ...]
    notes: tuple[Text, ...]


@dataclass(frozen=True)
class ModalComparison:
    at: Location
    result: Modal | NoAnswer

    def as_dict(self) -> dict[str, Any]:
        modal = self.result
        if isinstance(modal, NoAnswer):
            return {"at": self.at.as_dict(), **no_answer_dict(modal)}
        figures = ("share", "base_share", "bearing_displacement", "bearing_force", "pier_displacement")
        peaks = modal.response.supports if modal.response else [None] * len(modal.supports)
        return {
            "at": self.at.as_dict(),
            "modes": [
                {"period": mode.period, "effective_mass_ratio": mode.effective_mass_ratio, "damping": mode.damping}
                for mode in modal.modes
            ],
            "rayleigh_period": modal.rayleigh_period,
            "static_period": modal.static_period,
            "supports": [
                {"id": name, "static_share": share} | {key: getattr(own, key, None) for key in figures}
                for name, share, own in zip(modal.supports, modal.static_shares, peaks, strict=True)
            ],
            "missing": list(modal.missing),
            "notes": [note.as_dict() for note in modal.notes],
        }


def no_answer_dict(why: NoAnswer) -> dict[str, Any]:
    return {"undetermined": why.reason.as_dict(), "missing": list(why.missing)}


def compare_modes(figures: CaseFigures) -> ModalComparison:
    """It needs no numba."""
    return ModalComparison(figures.at, attempt(lambda: _modal(figures)))


def _modal(figures: CaseFigures) -> Modal:
    model = linear_model(figures)
    bridge = model.bridge
    response = attempt(lambda: spectrum_response(bridge, figures.design_spectrum()))
    is_held_across = figures.holds("is_held") and figures.at.direction == "transverse"
    return Modal(
        tuple(support.id for support in bridge.supports),
        natural_modes(bridge),
        rayleigh_period(bridge),
        figures.known("period"),
        # Held across, the static method has no one unit whose force the supports share.
        tuple(None if is_held_across else figures.known("share", row) for row in range(len(bridge.supports))),
        None if isinstance(response, NoAnswer) else response,
        response.missing if isinstance(response, NoAnswer) else (),
        (*model.notes, _NO_SHARES.then(response.reason)) if isinstance(response, NoAnswer) else model.notes,
    )
