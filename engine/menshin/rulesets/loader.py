"""Loads a rule set by name or from a path."""

import os
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from menshin.errors import InputError, Refusal
from menshin.rulesets.compiler import compile_set
from menshin.rulesets.inheritance import Sections, merge
from menshin.rulesets.installed import find_installed, installed_sets, released_hashes, shipped_folder
from menshin.rulesets.model import RuleSet
from menshin.rulesets.precompiled import precompiled
from menshin.rulesets.schema_errors import shape_problems
from menshin.rulesets.scope import located
from menshin.rulesets.set_files import SetFiles, read_set_files
from menshin.text import Text

MAX_ANCESTORS = 20
PRECOMPILED_SETTING = "MENSHIN_PRECOMPILED_RULES"


class _Merged(NamedTuple):
    files: SetFiles
    sections: Sections
    sha256: str
    edition: Path | None  # the nearest shipped set that an owner's set extends


def installed_rule_set(name: str) -> RuleSet:
    """For a name from a submission or a request, which can never be a path."""
    try:
        return _installed(find_installed(name).location)
    except Refusal as error:
        raise InputError.of(error.message, field="rules") from None


def all_installed() -> list[RuleSet]:
    return [_installed(entry.location) for entry in installed_sets()]


def load_rule_set(name: str | os.PathLike[str]) -> RuleSet:
    """An installed id, id@version, or the path of an owner's file or folder. An id wins over a file of that name."""
    if isinstance(name, str):
        try:
            return installed_rule_set(name)
        except InputError:
            looks_like_path = "/" in name or "\\" in name or name.endswith((".yaml", ".yml"))
            if not looks_like_path and not (name and os.path.exists(name)):  # noqa: PTH110 - never raises
                raise
    return _compile(Path(name))


@lru_cache(maxsize=64)
def _installed(location: Path) -> RuleSet:
    if os.environ.get(PRECOMPILED_SETTING) == "1" and _is_shipped(location):
        return precompiled(location, _compile)
    return _compile(location)


def _compile(location: Path) -> RuleSet:
    merged = _merge(location, ())
    edition = _installed(merged.edition) if merged.edition else None
    return compile_set(merged.files, merged.sections, merged.sha256, edition)


def _is_shipped(location: Path) -> bool:
    return shipped_folder() in location.resolve().parents


@cache
def _merge_shipped(location: Path) -> _Merged:
    return _read_and_merge(location, ())


def _merge(location: Path, descendants: tuple[Path, ...]) -> _Merged:
    return _merge_shipped(location) if _is_shipped(location) else _read_and_merge(location, descendants)


def _read_and_merge(location: Path, descendants: tuple[Path, ...]) -> _Merged:
    files = read_set_files(location)
    is_shipped = _is_shipped(location)
    if not is_shipped:
        _check_shape(files)
        _check_owners_header(files)
    parent = None
    if files.header("extends"):
        lineage = (*descendants, location.resolve())
        with located(files.origin("extends")):
            parent_location = find_installed(files.header("extends")).location
            if parent_location.resolve() in lineage or len(lineage) > MAX_ANCESTORS:
                raise Refusal("The sets extend each other in a cycle.", "extends が循環しています。")
        parent = _merge(parent_location, lineage)
    sha256 = files.content_hash(parent.sha256 if parent else "")
    # A released set's shape was checked before its hash was recorded, which saves importing jsonschema.
    if is_shipped and sha256 not in released_hashes().values():
        _check_shape(files)
    edition = None if is_shipped or not parent else parent.edition or parent.files.location
    return _Merged(files, merge(parent.sections if parent else {}, files), sha256, edition)


def _check_shape(files: SetFiles) -> None:
    if problems := dict.fromkeys(problem for document in files.documents for problem in shape_problems(document)):
        raise InputError(problems)
    files.require_header()


def _check_owners_header(files: SetFiles) -> None:
    files.require_own_id()
    if not files.header("extends"):
        message = Text(
            "An owner's set must extend an edition. Add a line such as 'extends: jra-2012@1.0.0'.",
            "継承する示方書の指定が必要です。'extends: jra-2012@1.0.0' のような行を追加してください。",
        )
        raise InputError([files.origin("id").problem(message)])
