"""Finds the rule or value that someone names by its title, as a report prints it."""

import unicodedata
from difflib import get_close_matches

from menshin.errors import InputError
from menshin.reports.japanese_formulas import plain_symbol
from menshin.rulesets.model import RuleSet
from menshin.text import Text, quoted

_MOST_SHOWN = 8


def name_for(rule_set: RuleSet, typed: str) -> str:
    """An id, name or symbol stays as it is. A part of a title will do where only one title has it."""
    if rule_set.check(typed) or rule_set.definition(typed):
        return typed
    # A rule comes before a value of the same title, since its derivation holds the value's.
    titled = [(check.name, check.title, "") for check in rule_set.checks]
    titled += [(each.name, each.title, plain_symbol(each.symbol) or "") for each in rule_set.definitions.values()]
    wanted = _key(typed)
    for name, title, symbol in titled:
        if wanted and (wanted in (_key(title.en), _key(title.ja)) or typed == symbol):
            return name
    if typed.isascii() or not wanted:
        return typed
    names = {title.ja: name for name, title, _ in reversed(titled)}
    partly = [title for title in reversed(names) if wanted in _key(title)]
    if len(partly) == 1:
        return names[partly[0]]
    near = "、".join(
        f"「{title}」" for title in (partly or get_close_matches(typed[:100], names, 3, 0.4))[:_MOST_SHOWN]
    )
    message = Text(
        f"No one rule or value is titled {quoted(typed)}. `menshin rules show` lists them.",
        f"{quoted(typed)} という名称の照査や値を1つに決められません。`menshin rules show` で一覧できます。",
    )
    raise InputError.of(message.then(Text(f"The nearest: {near}", f"候補: {near}")) if near else message)


def _key(title: str) -> str:
    return "".join(unicodedata.normalize("NFKC", title).casefold().split()).strip("「」[]*†")
