"""The site and its soil layers."""

from typing import Annotated

from pydantic import Field

from menshin.submission.fields import LENGTH, Block, Heading, Input
from menshin.submission.scalars import Choice, Flag, Measure
from menshin.units import kinds

MAX_LAYERS = 500

_REGION = Choice({zone: (zone, f"{zone}地域") for zone in ("A", "B", "C", "A1", "A2", "B1", "B2")})
_GROUND = Choice(
    {
        "I": ("Ⅰ種", "Ⅰ種地盤", "1種", "1"),
        "II": ("Ⅱ種", "Ⅱ種地盤", "2種", "2"),
        "III": ("Ⅲ種", "Ⅲ種地盤", "3種", "3"),
    }
)
_SOIL = Choice({"clay": ("粘性土", "粘土"), "sand": ("砂質土", "砂")})


class Layer(Block):
    thickness: Annotated[
        float | None,
        Input(
            LENGTH,
            "Layer thickness",
            "層厚",
            "H",
            unit="m",
            note=(
                "List the layers from the surface down to the seismic base.",
                "地表から耐震設計上の基盤面までを順に記入。",
            ),
        ),
    ] = None
    shear_wave_velocity: Annotated[
        float | None,
        Input(
            Measure(kinds.VELOCITY),
            "Shear wave velocity",
            "せん断弾性波速度",
            "V_s",
            note=(
                "Measured. If absent it is estimated from the soil and its N value.",
                "実測値。空欄なら土質とN値から推定。",
            ),
        ),
    ] = None
    soil: Annotated[
        str | None,
        Input(_SOIL, "Soil", "土質", note=("Needed where no velocity is given.", "せん断弾性波速度がない場合に必要。")),
    ] = None
    n_value: Annotated[
        float | None,
        Input(
            Measure(kinds.RATIO, "zero"),
            "N value",
            "N値",
            "N",
            note=("Mean of the standard penetration test.", "標準貫入試験の平均N値。"),
        ),
    ] = None


class Site(Block):
    region: Annotated[
        str | None,
        Input(
            _REGION,
            "Seismic zone",
            "地域区分",
            note=(
                "From 2012, Type I needs A1, A2, B1 or B2 in place of A or B.",
                "平成24年以降のタイプⅠには A・B ではなく A1・A2・B1・B2 が必要。",
            ),
        ),
    ] = None
    ground_type: Annotated[
        str | None,
        Input(
            _GROUND,
            "Ground type",
            "地盤種別",
            note=(
                "The designer's. The type from the layers is used where they are given.",
                "設計者の判定。地層の記入があれば地層からの判定を優先。",
            ),
        ),
    ] = None
    zero_strength_soil: Annotated[
        bool | None,
        Input(
            Flag(),
            "Zero-strength soil",
            "土質定数を零とする土層",
            note=(
                "A layer's soil constants are taken as zero in seismic design.",
                "耐震設計上、土質定数を零とする土層があるか。",
            ),
        ),
    ] = None
    resonance_ruled_out: Annotated[
        bool | None,
        Input(
            Flag(),
            "Resonance ruled out",
            "地盤との共振がないことの確認",
            note=(
                "On ground III, a study excludes resonance with the ground.",
                "Ⅲ種地盤で、地盤と橋が共振しないことを検討済みか。",
            ),
        ),
    ] = None
    layers: Annotated[list[Layer] | None, Field(max_length=MAX_LAYERS), Heading("Soil layers", "地層")] = None
