"""Loads a rule set by name or from a path."""

import os
from functools import lru_cache
from pathlib import Path

from menshin.errors import InputError, Refusal
from menshin.rulesets.installed import find_installed, installed_sets, is_shipped
from menshin.rulesets.model import RuleSet
from menshin.rulesets.precompiled import precompiled
from menshin.rulesets.set_files import FILE_SUFFIXES
from menshin.text import Text

PRECOMPILED_SETTING = "MENSHIN_PRECOMPILED_RULES"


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
            looks_like_path = "/" in name or "\\" in name or name.lower().endswith(FILE_SUFFIXES)
            if not looks_like_path and not (name and os.path.exists(name)):  # noqa: PTH110 - never raises
                raise
    return _compile(Path(name))


def name_to_extend(rule_set: RuleSet, folder: Path) -> str:
    """What a new set in `folder` must write after `extends`."""
    location = rule_set.location.resolve()
    if any(entry.location.resolve() == location for entry in installed_sets()):
        return rule_set.label
    if location.parent == folder.resolve() and location.is_file():
        return location.name
    message = Text(
        "A sheet can extend only an installed set, or a file beside it. Write it into this set's folder.",
        "確認票は、インストール済みの基準か、同じフォルダーにある基準に対してだけ作成できます。この基準と同じフォルダーに出力してください。",
    )
    raise InputError.of(message, str(rule_set.location))


@lru_cache(maxsize=64)
def _installed(location: Path) -> RuleSet:
    if os.environ.get(PRECOMPILED_SETTING) == "1" and is_shipped(location):
        return precompiled(location, _compile)
    return _compile(location)


def _compile(location: Path) -> RuleSet:
    # A precompiled set needs none of the compiler, whose import is a twentieth of one `check`.
    from menshin.rulesets.lineage import compile_lineage

    return compile_lineage(location, _installed)
