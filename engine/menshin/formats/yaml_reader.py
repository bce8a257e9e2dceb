"""YAML as plain data with line numbers, built from the parser's events.

PyYAML's own loader recurses without bound, lets a repeated key win silently, and reads `010` as 8 and `1:30` as 90.
Here a scalar stays text unless it is null, true, false, or a number that prints back exactly as it was typed.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from menshin.errors import InputError, Problem
from menshin.formats.limits import MAX_NODES, TOO_MANY_NODES, plainly_too_many_nodes
from menshin.formats.syntax_hints import syntax_hint
from menshin.submission.document import MAX_DEPTH, TOO_DEEP, Document, KeyPath, Place
from menshin.text import Text, quoted

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None} | {
    spelling: value
    for word, value in (("null", None), ("true", True), ("false", False))
    for spelling in (word, word.title(), word.upper())
}
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,17})?")
_FULL_WIDTH_LAYOUT = re.compile(r"^ *\u3000|^[ -]*[A-Za-z_0-9]+(?:：|:\u3000)", re.MULTILINE)


@dataclass(slots=True)
class _Node:
    value: Any
    line: int
    children: dict[Any, "_Node"] | None = None
    # Size and depth with every alias expanded, which is what later steps will walk.
    size: int = 1
    depth: int = 0


@dataclass(slots=True)
class _Open:
    node: _Node
    anchor: str | None
    key: _Node | None = None
    merged: list[_Node] = field(default_factory=list)


def parse_yaml(text: str, file: str) -> Document:
    if plainly_too_many_nodes(text):
        raise InputError.of(TOO_MANY_NODES, file)
    builder = _Builder(file)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        raise _full_width_layout(text, file) or _syntax_error(error, file) from None
    root = builder.root or _Node(None, 1)
    places: dict[KeyPath, Place] = {}

    def locate() -> dict[KeyPath, Place]:
        if not places:
            _collect_lines(root, (), places)
        return places

    if isinstance(root.value, str) and (layout := _full_width_layout(text, file)):
        raise layout
    return Document(root.value, file, locate, tuple(builder.problems))


def _collect_lines(node: _Node, path: KeyPath, places: dict[KeyPath, Place]) -> None:
    places[path] = node.line
    for key, child in (node.children or {}).items():
        _collect_lines(child, (*path, key), places)


def scalar(text: str) -> Any:
    """What unquoted text stands for."""
    if text in _WORDS:
        return _WORDS[text]
    if number := _NUMBER.fullmatch(text):
        value = float(text) if number[1] else int(text)
        if repr(value) == text:
            return value
    return text


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.root: _Node | None = None
        self.problems: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, _Node] = {}
        self._nodes = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        kind = type(event)
        if kind is yaml.ScalarEvent:
            self._count(1, 0, line)
            is_key = bool(self._open) and self._open[-1].key is None and type(self._open[-1].node.value) is dict
            is_text = is_key or event.style or event.tag
            self._add(_Node(event.value if is_text else scalar(event.value), line), event.anchor)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self._count(1, 1, line)
            self._open.append(_Open(_Node({} if kind is yaml.MappingStartEvent else [], line, {}), event.anchor))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._close(self._open.pop())
        elif kind is yaml.AliasEvent:
            self._alias(event.anchor, line)

    def _refuse(self, message: Text, line: int) -> InputError:
        return InputError.of(message, self.file, line=line)

    def _count(self, size: int, depth: int, line: int) -> None:
        self._nodes += size
        if self._nodes > MAX_NODES:
            raise self._refuse(TOO_MANY_NODES, line)
        if len(self._open) + depth > MAX_DEPTH:
            raise self._refuse(TOO_DEEP, line)

    def _alias(self, anchor: str, line: int) -> None:
        if (node := self._anchors.get(anchor)) is None:
            message = Text(
                f"The alias {quoted(anchor)} has no finished anchor above it. Define it with & before using it.",
                f"エイリアス {quoted(anchor)} のアンカーがありません。先に & で定義してください。",
            )
            raise self._refuse(message, line)
        self._count(node.size, node.depth, line)
        self._add(_Node(node.value, line, node.children, node.size, node.depth), None)

    def _close(self, closed: _Open) -> None:
        node = closed.node
        assert node.children is not None
        for source in closed.merged:
            for key, child in (source.children or {}).items():
                if key not in node.children:
                    node.children[key], node.value[key] = child, child.value
        node.depth += 1
        self._add(node, closed.anchor)

    def _add(self, node: _Node, anchor: str | None) -> None:
        if anchor:
            self._anchors[anchor] = node
        if not self._open:
            self._set_root(node)
            return
        top = self._open[-1]
        parent = top.node
        assert parent.children is not None
        parent.size += node.size
        parent.depth = max(parent.depth, node.depth)
        if type(parent.value) is list:
            parent.children[len(parent.value)] = node
            parent.value.append(node.value)
        elif top.key is None:
            if not isinstance(node.value, str):
                message = Text("A key must be plain text, not a list or mapping.", "キーには文字列を書いてください。")
                raise self._refuse(message, node.line)
            top.key = node
        else:
            self._set_entry(top, top.key, node)
            top.key = None

    def _set_root(self, node: _Node) -> None:
        if self.root is not None and self.root.value is not None and node.value is not None:
            message = Text(
                "A second YAML document starts here. Remove the '---' line, or split the file.",
                "2つ目の YAML 文書があります。'---' の行を削除するか、ファイルを分けてください。",
            )
            raise self._refuse(message, node.line)
        if node.value is not None:
            self.root = node

    def _set_entry(self, top: _Open, key: _Node, node: _Node) -> None:
        children = top.node.children
        assert children is not None
        if key.value == "<<":
            sources = list((node.children or {}).values()) if type(node.value) is list else [node]
            if any(type(source.value) is not dict for source in sources):
                message = Text("'<<' merges mappings only.", "'<<' で取り込めるのはマッピングだけです。")
                raise self._refuse(message, key.line)
            if top.merged:
                self._repeated(key, top.merged[0].line)
            top.merged += sources
        elif key.value in children:
            self._repeated(key, children[key.value].line)
        else:
            children[key.value] = _Node(node.value, key.line, node.children, node.size, node.depth)
            top.node.value[key.value] = node.value

    def _repeated(self, key: _Node, first_line: int) -> None:
        message = Text(
            f"The key {quoted(key.value)} is repeated from line {first_line}. Join the two, or remove one.",
            f"キー {quoted(key.value)} が重複しています({first_line} 行目)。1つにまとめるか、一方を削除してください。",
        )
        self.problems.append(Problem(message, self.file, key.value[:60], key.line))


def _full_width_layout(text: str, file: str) -> InputError | None:
    if not (found := _FULL_WIDTH_LAYOUT.search(text)):
        return None
    message = Text(
        "YAML needs a half-width colon and half-width spaces around a key. Replace the full-width ones.",
        "キーの前後のコロンと空白が全角です。半角に直してください。",
    )
    return InputError.of(message, file, line=text.count("\n", 0, found.start()) + 1)


def _syntax_error(error: yaml.YAMLError, file: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    problem = str(getattr(error, "problem", None) or getattr(error, "reason", ""))
    if "nesting depth" in problem:
        return InputError.of(TOO_DEEP, file, line=mark.line + 1 if mark else None)
    message = Text(
        f"This is not valid YAML: {problem}. Check the indentation (spaces, not tabs), brackets and quotes, "
        "and that the file is not cut short.",
        f"YAML として読めません。{syntax_hint(problem)}"
        "字下げ(タブは不可)、括弧、引用符、ファイルの途切れを確認してください。",
    )
    return InputError.of(message, file, line=mark.line + 1 if mark else None)
