"""Cells as a workbook or a CSV file holds them, before anything is made of them."""

from dataclasses import dataclass, field

from menshin.text import Text

MAX_CELLS = 300_000
TOO_MANY_CELLS = Text(
    f"The file has more than {MAX_CELLS:,} cells. Copy the submission's tables alone into a new file.",
    f"セルの数が {MAX_CELLS:,} 個を超えています。設計データの表だけを新しいファイルにコピーしてください。",
)


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    # From 1. Each cell of a merged range has the position of the range's first cell.
    row: int
    column: int
    number_format: str | None = None  # None unless the cell holds a number
    fault: Text | None = None  # why it cannot be read, which matters only inside a table


Row = dict[int, Cell]


@dataclass
class Sheet:
    name: str = ""
    rows: dict[int, Row] = field(default_factory=dict)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    comma_may_be_decimal: bool = False

    def place(self, row: int, column: int) -> str:
        return f"{self.name}{'!' if self.name else ''}{letters(column)}{row}"

    def hides(self, row: int, column: int) -> bool:
        return self.hidden or row in self.hidden_rows or column in self.hidden_columns


def letters(column: int) -> str:
    return letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""
