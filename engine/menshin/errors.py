"""How unusable input is reported: each problem with its file, place, field and mend."""

from collections.abc import Iterable
from dataclasses import dataclass

from menshin.text import Lang, Text, printable

MAX_PROBLEMS_SHOWN = 200


@dataclass(frozen=True)
class Problem:
    message: Text
    file: str = ""
    field: str = ""
    line: int | None = None
    cell: str = ""
    label: str = ""  # what a Japanese reader is shown in place of `field`

    def describe(self, lang: Lang = "en") -> str:
        place = ":".join(str(part) for part in (self.file, self.cell or self.line) if part)
        field = self.label if lang == "ja" and self.label else self.field
        return printable(": ".join(part for part in (place, field, self.message.say(lang)) if part))


class InputError(Exception):
    """A submission, rule set or call that cannot be used. `problems` lists everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def of(cls, message: Text, file: str = "", field: str = "", line: int | None = None) -> "InputError":
        return cls([Problem(message, file, field, line)])

    def describe(self, lang: Lang = "en") -> str:
        lines = [problem.describe(lang) for problem in self.problems[:MAX_PROBLEMS_SHOWN]]
        if (more := len(self.problems) - len(lines)) > 0:
            lines.append(Text(f"… and {more} more.", f"… ほか {more} 件。").say(lang))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.describe()


class Refusal(ValueError):
    """One bad value, raised by code that does not know which file or field it came from."""

    def __init__(self, en: str, ja: str) -> None:
        super().__init__(en, ja)
        self.message = Text(en, ja)

    def __str__(self) -> str:
        return self.message.en
