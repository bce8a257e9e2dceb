"""The ground motions that come with a submission."""

from typing import Annotated

from pydantic import Field

from menshin.submission.cases import DIRECTION
from menshin.submission.fields import RATIO, TIME, Block, Heading, Input
from menshin.submission.scalars import Name

MAX_RECORDS = 30

_IF_UNSTATED = ("For a file that does not state it.", "ファイルに記載がない場合に記入。")


class Partner(Block):
    """The transverse motion that goes with a record. Its file, unit, step and scale default to that record's."""

    file: Annotated[
        str | None,
        Input(
            Name(is_key=False),
            "Transverse record file",
            "直角方向の地震波のファイル",
            note=("The record's own file if absent.", "空欄なら同じファイル。"),
        ),
    ] = None
    record_unit: Annotated[
        str | None,
        Input(
            Name(),
            "Transverse acceleration unit",
            "直角方向の加速度の単位",
            note=("For a file that does not state it.", "ファイルに記載がない場合に記入。"),
        ),
    ] = None
    step: Annotated[
        float | None,
        Input(
            TIME,
            "Transverse sample interval",
            "直角方向の時間刻み",
            note=("For a file that does not state it.", "ファイルに記載がない場合に記入。"),
        ),
    ] = None
    component: Annotated[
        str | None, Input(Name(), "Transverse component", "直角方向の成分", note=("Such as EW.", "EW など。"))
    ] = None
    scale: Annotated[
        float | None,
        Input(RATIO, "Transverse scale", "直角方向の倍率", note=("The record's own if absent.", "空欄なら同じ倍率。")),
    ] = None


class RecordEntry(Block):
    file: Annotated[
        str,
        Input(
            Name(is_key=False),
            "Record file",
            "地震波のファイル",
            note=(
                "Relative to the submission, inside its folder or zip.",
                "設計データと同じフォルダーまたは zip 内の相対パス。",
            ),
        ),
    ]
    record_unit: Annotated[
        str | None,
        Input(
            Name(),
            "Acceleration unit",
            "加速度の単位",
            note=(
                "g, gal or m/s2, for a file that does not state it.",
                "g、gal、m/s2。ファイルに記載がない場合に記入。",
            ),
        ),
    ] = None
    step: Annotated[float | None, Input(TIME, "Sample interval", "時間刻み", note=_IF_UNSTATED)] = None
    component: Annotated[
        str | None,
        Input(
            Name(),
            "Component",
            "成分",
            note=("Such as NS, for a file with several.", "複数の成分を含むファイルで NS などを指定。"),
        ),
    ] = None
    scale: Annotated[float | None, Input(RATIO, "Scale", "倍率", note=("1 if absent.", "空欄なら 1。"))] = None
    direction: Annotated[
        str | None,
        Input(
            DIRECTION,
            "Direction",
            "入力方向",
            note=("Every analysed direction if absent.", "空欄なら照査するすべての方向。"),
        ),
    ] = None
    transverse: Annotated[Partner | None, Heading("At the same time, across", "同時に入力する直角方向の地震波")] = None


class Records(Block):
    type1: Annotated[list[RecordEntry] | None, Field(max_length=MAX_RECORDS), Heading("Type I", "タイプⅠ")] = None
    type2: Annotated[list[RecordEntry] | None, Field(max_length=MAX_RECORDS), Heading("Type II", "タイプⅡ")] = None
