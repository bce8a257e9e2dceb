"""What each format of ground-motion file states: K-NET and KiK-net ASCII, JMA CSV, PEER AT2 and plain text."""

import re
from dataclasses import dataclass

import numpy as np

from menshin.errors import InputError
from menshin.formats.number_table import MAX_HEADING_LINES, NUMBER, Table, check_count, read_number, read_table, unit_of
from menshin.mechanics.ground_motion import Array
from menshin.text import Text, quoted
from menshin.units.spellings import plain, standard_unit

# How far a time may lie from an even grid, as a share of the step. It allows for rounding in print.
_UNEVENNESS = 0.02
# KiK-net numbers its channels: the borehole's three, then the surface's.
_KIKNET = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
_SECONDS = {None: 1.0, "s": 1.0, "seconds": 1.0, "ms": 0.001, "msec": 0.001}

_UNIT = re.compile(r"(?im)(?:^[#\s\"]*(?:units?|単位)\s*[=:,;\t]|\bunits of\b)[ \t\"]*([^\s,;\"]+)")
_STEP = re.compile(rf"(?i)(?:\bdt|time step|時間刻み|時間間隔)\s*(?:\((m?s)(?:ec)?\))?\s*[=:]\s*({NUMBER})[ \t]*(ms)?")
_COUNT = re.compile(r"(?i)(?:\bnpts|データ数)\s*[=:]\s*([0-9]{1,9})(?![0-9]|,[0-9])")
_OLD_PEER = re.compile(rf"(?im)^[ \t]*([0-9]{{1,9}})[ \t]+({NUMBER})[ \t]+NPTS\s*,\s*DT")
# As K-NET, KiK-net, JMA and PEER name it, with SEED's channel codes, such as HNZ.
_VERTICAL = re.compile(
    r"(UD[12]?|UP|DWN|DOWN|V|VER|VERT|VERTICAL|VRT|([A-Z]{2})?Z|(上下|鉛直)(動|方向|成分)?)( ?[(\[].*)?"
)


@dataclass(frozen=True, eq=False)
class Stated:
    """A file's own account of itself. None is what it leaves unsaid."""

    format: str
    components: dict[str, Array]  # by name, which is empty if the file gives none
    unit: str | None
    step: float | None


def parse(lines: list[str], file: str) -> Stated:
    """The format is told from the content, since names such as .txt and .csv say nothing."""
    head = "\n".join(line.strip(' \t"') for line in lines[:MAX_HEADING_LINES])
    if re.search(r"(?im)^(Origin Time.*\n+Lat\.|Sampling Freq\(Hz\)|Scale Factor.*\(gal\))", head):
        return _knet(lines, head, file)
    if re.search(r"(?im)^(SITE CODE|INITIAL TIME)\s*=", head):
        return _jma(lines, head, file)
    if re.search(r"(?i)\bNPTS\b.*\bDT\b", head) and re.search(r"(?i)\bPEER\b|PACIFIC ENG|TIME (SERIES|HISTORY)", head):
        return _peer(lines, head, file)
    return _text(read_table(lines, file), file)


def _knet(lines: list[str], head: str, file: str) -> Stated:
    rate = _positive(_header(head, "Sampling Freq(Hz)", rf"({NUMBER})", file)[1], "Sampling Freq(Hz)", file)
    duration = _positive(_header(head, "Duration Time(s)", rf"({NUMBER})", file)[1], "Duration Time(s)", file)
    direction = _header(head, "Dir.", r"([^\s\"]+)", file)[1]
    factor = _header(head, "Scale Factor", rf"({NUMBER})\s*\(gal\)\s*/\s*({NUMBER})", file)
    scale = _positive(factor[1], "Scale Factor", file) / _positive(factor[2], "Scale Factor", file)
    counts = _flowing(lines, head.count("\n", 0, _header(head, "Memo.", "", file).start()) + 1, file)
    _check_stated_count(len(counts), round(rate * duration), file)
    # The counts carry the instrument's offset, which the header's own peak leaves out.
    return Stated("knet", {_KIKNET.get(direction, direction): (counts - counts.mean()) * scale}, "gal", 1 / rate)


def _jma(lines: list[str], head: str, file: str) -> Stated:
    rate = _positive(_header(head, "SAMPLING RATE", rf"=\s*({NUMBER})\s*Hz", file)[1], "SAMPLING RATE", file)
    unit = _header(head, "UNIT", r"=\s*([^\s(,;\"]+)", file)[1]
    table = read_table(lines, file)
    if len(set(table.labels) - {""}) != len(table.columns):
        raise _bad_header("NS,EW,UD", file)
    return Stated("jma", dict(zip(table.labels, table.columns, strict=True)), standard_unit(unit) or unit, 1 / rate)


def _peer(lines: list[str], head: str, file: str) -> Stated:
    count, step = _stated_count(head), _stated_step(head)
    if old := _OLD_PEER.search(head):
        count, step = int(old[1]), _positive(old[2], "DT", file)
    if count is None or step is None:
        raise _bad_header("NPTS, DT", file)
    end = next(number for number, line in enumerate(lines, 1) if re.search(r"(?i)\bNPTS\b.*\bDT\b", line))
    values = _flowing(lines, end, file)
    _check_stated_count(len(values), count, file)
    titles = [line.strip(' ,"') for line in lines[: end - 1] if line.strip()]
    named = re.search(r",\s*(\w{1,8})\s*(?:\([^()]*\))?$", titles[-2]) if len(titles) > 1 else None
    return Stated("peer", {named[1] if named else "": values}, _stated_unit(head), step)


def _text(table: Table, file: str) -> Stated:
    if len(table.columns) > 2:
        message = Text(
            f"The file has {len(table.columns)} columns. Keep the acceleration alone, or time and acceleration.",
            f"{len(table.columns)} 列あります。加速度だけの1列か、時刻と加速度の2列にしてください。",
        )
        raise InputError.of(message, file, line=table.lines[0])
    heading, values = "\n".join(line.strip() for line in table.heading), table.columns[-1]
    if (count := _stated_count(heading)) is not None:
        _check_stated_count(len(values), count, file)
    if len(table.columns) == 1 and values[0] == len(values) - 1 > 20:
        message = Text(
            "The first number is the count of the rest, not an acceleration. Delete that line.",
            "最初の数値は加速度ではなく、データ数のようです。この行を削除してください。",
        )
        raise InputError.of(message, file, line=table.lines[0])
    unit, labelled = _stated_unit(heading), unit_of(table.labels[-1])
    if unit and labelled and labelled != unit and standard_unit(labelled):
        raise _at_odds(unit, labelled, file)
    step = _stated_step(heading)
    if len(table.columns) == 2:
        timed = _even_step(table, file)
        if step is not None and not same_step(step, timed):
            raise _at_odds(f"{step:g} s", f"{timed:g} s", file)
        step = timed
    name = table.labels[-1] if is_vertical(table.labels[-1]) else ""
    return Stated("text", {name: values}, unit or labelled, step)


def is_vertical(component: str) -> bool:
    return bool(_VERTICAL.fullmatch(plain(component).upper().replace("-", "").strip()))


def same_step(first: float, second: float) -> bool:
    return abs(first - second) <= 1e-3 * second


def _even_step(table: Table, file: str) -> float:
    unit = unit_of(table.labels[0])
    if unit not in _SECONDS:
        message = Text(
            f"The first of two columns must be time in s, but it is headed {quoted(table.labels[0])}. Put time first.",
            f"2列の場合、1列目は時刻(s)ですが、見出しが {quoted(table.labels[0])} です。時刻を1列目にしてください。",
        )
        raise InputError.of(message, file)
    time = table.columns[0] * _SECONDS[unit]
    step = float(time[-1] - time[0]) / (len(time) - 1)
    if step > 0 and np.abs(time - time[0] - step * np.arange(len(time))).max() <= _UNEVENNESS * step:
        return float(f"{step:.12g}")
    gaps = np.diff(time)
    message = Text(
        "The first column is not evenly rising time. Look for a missing or repeated row, a decimal comma, "
        "or times rounded too far; or resample the record at one step.",
        "1列目の時刻が等間隔に増加していません。行の欠落や重複、小数点のカンマ、時刻の桁不足を確認するか、"
        "一定の時間刻みに補間してください。",
    )
    raise InputError.of(message, file, line=table.lines[int(np.abs(gaps - np.median(gaps)).argmax()) + 1])


def _flowing(lines: list[str], start: int, file: str) -> Array:
    """Samples that run on from line to line. In fixed columns, a minus sign may be all that parts two of them."""
    values: list[float] = []
    for number, line in enumerate(lines[start:], start + 1):
        cells = re.sub(r"(?<=[0-9])-", " -", line.strip(' \t,"')).split()
        values += [read_number(cell, file, number) for cell in cells]
        check_count(max(2, len(values)), file)
    check_count(len(values), file)
    return np.array(values)


def _header(head: str, name: str, value: str, file: str) -> re.Match[str]:
    if found := re.search(rf"(?im)^{re.escape(name)}[ \t]*{value}", head):
        return found
    raise _bad_header(name, file)


def _positive(text: str, name: str, file: str) -> float:
    if 1e-12 < (value := float(text.lower().replace("d", "e"))) < 1e12:
        return value
    raise _bad_header(name, file)


def _stated_unit(head: str) -> str | None:
    found = _UNIT.search(head)
    return (standard_unit(found[1].rstrip(".")) or found[1]) if found else None


def _stated_step(head: str) -> float | None:
    if not (found := _STEP.search(head)):
        return None
    return float(found[2].lower().replace("d", "e")) * _SECONDS[(found[3] or found[1] or "s").lower()]


def _stated_count(head: str) -> int | None:
    return int(found[1]) if (found := _COUNT.search(head)) else None


def _check_stated_count(count: int, stated: int, file: str) -> None:
    if count != stated:
        message = Text(
            f"The header promises {stated:,} samples, but the file holds {count:,}. Get a whole, unedited copy.",
            f"ヘッダーのデータ数は {stated:,} 個ですが、実際は {count:,} 個です。未編集のファイルを使ってください。",
        )
        raise InputError.of(message, file)


def _bad_header(name: str, file: str) -> InputError:
    message = Text(
        f"The header's line '{name}' is missing or cannot be read. Get a whole, unedited copy.",
        f"ヘッダーの「{name}」の行がないか、読めません。未編集の完全なファイルを使ってください。",
    )
    return InputError.of(message, file)


def _at_odds(first: str, second: str, file: str) -> InputError:
    message = Text(
        f"The heading says {quoted(first)}, but the column says {quoted(second)}. Correct the one that is wrong.",
        f"ヘッダーは {quoted(first)} ですが、列は {quoted(second)} です。誤っている方を修正してください。",
    )
    return InputError.of(message, file)
