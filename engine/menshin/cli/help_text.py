"""Help in two languages. Typer is given the English, and the Japanese is kept here under it."""

import inspect
from collections.abc import Callable
from typing import TypeVar

F = TypeVar("F", bound=Callable[..., object])

_JAPANESE: dict[str, str] = {}


def helps(en: str, ja: str) -> str:
    """For the `help=` of an option, an argument or a group of commands."""
    _JAPANESE[inspect.cleandoc(en)] = ja
    return en


def described(ja: str) -> Callable[[F], F]:
    """Decorates a command with the Japanese of its docstring."""

    def remember(command: F) -> F:
        helps(command.__doc__ or "", ja)
        return command

    return remember


def in_japanese(en: str | None) -> str:
    return _JAPANESE.get(inspect.cleandoc(en or ""), en or "")
