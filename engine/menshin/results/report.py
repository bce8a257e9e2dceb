"""The report on one design, as the public interface gives it."""

from typing import Any

from menshin.results.checked_design import CheckedDesign
from menshin.results.report_json import dump, report_dict


class Report(CheckedDesign):
    def to_dict(self, trace: bool = True) -> dict[str, Any]:
        """The report as `menshin-report/1`."""
        return report_dict(self, trace)

    def to_json(self, trace: bool = True) -> str:
        return dump(self.to_dict(trace))
