"""Keeps a check's step apart from that of a field with the same name, as stated.period is."""

from menshin.results.location import Location
from menshin.results.rows import CheckResult
from menshin.results.steps import Step
from menshin.results.tracing import Tracer


class _CheckedAt(Location):
    @property
    def key(self) -> str:
        return f"{super().key},check"


class SheetTracer(Tracer):
    def check(self, row: CheckResult) -> Step:
        return super().check(row._replace(at=_CheckedAt(*row.at)))
