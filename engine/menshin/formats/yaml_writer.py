"""A submission as YAML, filled or blank."""

from collections.abc import Iterator
from typing import Any

import yaml

from menshin.formats.yaml_reader import scalar as yaml_scalar
from menshin.submission.bridge import FORMAT, Bridge
from menshin.submission.catalogue import Member, members
from menshin.submission.fields import Block, Input
from menshin.submission.scalars import Choice, Flag
from menshin.text import printable

_PREFACE = """\
## menshin の設計データ。値は単位を付けて記入します(例 450 mm)。不明な項目は空欄のままにします。
## 行頭が "# " の項目は、使う場合に "# " を外します。"- " で始まる項目は必要な数だけ繰り返します。
## ◆ は方向・地震動で分けられます。例 {longitudinal: {type1: 135 mm, type2: 260 mm}, transverse: 90 mm}
## A menshin submission. Give each quantity with its unit (450 mm), and leave blank what is not known.
## Remove the leading "# " from the blocks that you need. Repeat an entry that starts with "- " as often as needed.
## ◆ may be split by direction (longitudinal, transverse) and motion (level1, type1, type2, level2), as above.
"""


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.Node:
        style = '"' if printable(text) != text or "\ufeff" in text else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_fields(self, fields: dict[str, Any]) -> yaml.Node:
        on_one_line = len(fields) <= 4 and not any(isinstance(value, dict | list) for value in fields.values())
        return self.represent_mapping("tag:yaml.org,2002:map", fields, flow_style=on_one_line)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(dict, _Dumper.represent_fields)


def as_yaml_holds_it(value: Any) -> Any:
    """A copy without shared parts. A number such as 1e-05 becomes text, as the reader would make it."""
    if isinstance(value, dict):
        return {key: as_yaml_holds_it(item) for key, item in value.items()}
    if isinstance(value, list):
        return [as_yaml_holds_it(item) for item in value]
    return yaml_scalar(repr(value)) if type(value) in (int, float) else value


def write_yaml(data: Any) -> bytes:
    text = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=9999)
    return text.encode("utf-8")


def blank_yaml() -> bytes:
    return "\n".join([_PREFACE, *_block(Bridge), ""]).encode("utf-8")


def _block(block: type[Block]) -> Iterator[str]:
    for name, member in members(block).items():
        if member.input:
            yield from _comments(member.input, member.required)
            yield f"{name}: {FORMAT}" if name == "format" else f"{name}:"
        elif member.heading:
            yield f"## ■ {member.heading.ja} / {member.heading.en}"
            lines = [f"{name}:", *(f"  {line}" for line in _entries(member))]
            # A block that is there but empty means something, so an optional one is commented out.
            yield from (line if member.required or line.lstrip().startswith("#") else f"# {line}" for line in lines)


def _entries(member: Member) -> list[str]:
    if member.block is None:
        return ["## 名前: 値 / name: value"]
    lines = list(_block(member.block))
    if member.container == "mapping":
        return ["## 任意の名前 / A name of your own", "name:", *(f"  {line}" for line in lines)]
    if member.container == "list":
        first = next(index for index, line in enumerate(lines) if not line.startswith("#"))
        return [f"{'-' if index == first else ' '} {line}" for index, line in enumerate(lines)]
    return lines


def _comments(field: Input, required: bool) -> Iterator[str]:
    scalar = field.scalar.words if isinstance(field.scalar, Flag) else field.scalar
    form = " | ".join(scalar.options) if isinstance(scalar, Choice) else field.usual_unit
    form = f"[{form}, …]" if field.is_list and form else "[…]" if field.is_list else form and f"({form})"
    marks = " ".join(filter(None, (field.symbol, form, "◆" if field.narrows else "")))
    yield f"## {field.ja}{'【必須】' if required else ''} {marks}".rstrip() + f": {field.note[1]}"
    yield f"## {field.en}{' (required)' if required else ''}: {field.note[0]}"
