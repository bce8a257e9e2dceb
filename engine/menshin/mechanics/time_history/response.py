"""What a time history finds. Displacements are relative to the ground, and peaks are absolute values."""

from dataclasses import dataclass

from menshin.mechanics.ground_motion import Array


@dataclass(frozen=True)
class SupportPeaks:
    id: str
    bearing_displacement: float
    bearing_force: float  # all that the line passes to its support: bearings, sliders and damper, or a restraint
    damper_force: float | None  # None without a damper
    pier_displacement: float | None  # without the foundation's part; None at an abutment
    pier_force: float | None  # in the pier's spring; None at an abutment


@dataclass(frozen=True, eq=False)
class SupportHistory:
    id: str
    bearing_displacement: Array
    bearing_force: Array
    pier_displacement: Array | None
    pier_force: Array | None


@dataclass(frozen=True, eq=False)
class Energy:
    """Joules so far, in motion relative to the ground. The rest add up to the first."""

    input: Array
    kinetic: Array
    viscous: Array  # lost in dashpots and dampers
    bearings: Array  # stored in, or lost to the yielding of, bearings and sliders
    substructures: Array  # the same for piers and abutments
    deck: Array  # stored in its bending


@dataclass(frozen=True, eq=False)
class History:
    """The response at the record's samples. Peaks are taken at every integration step, so can be a little higher."""

    time: Array
    ground_acceleration: Array
    deck_displacement: Array  # of a deck that bends, over the support where it moves most
    supports: tuple[SupportHistory, ...]
    energy: Energy


@dataclass(frozen=True)
class Response:
    deck_displacement: float  # of a deck that bends, the greatest over the supports
    supports: tuple[SupportPeaks, ...]
    step: float  # of the integration
    substeps: int  # integration steps to each step of the record
    halving_change: float | None  # the most that any peak differs at twice this step; None if the step was imposed
    history: History | None = None


@dataclass(frozen=True)
class PlanResponse:
    """To both directions at once."""

    longitudinal: Response
    transverse: Response
    resultants: tuple[float, ...]  # for each support, the peak of its line's displacement in plan

    def along(self, direction: str) -> Response:
        return self.longitudinal if direction == "longitudinal" else self.transverse
