"""Sections on menshin's own analyses. They stand after the drawings, and are numbered and listed like the rest."""

from menshin.reports.html.section import Section
from menshin.results.report import Report
from menshin.text import Lang


def analysis_sections(report: Report, lang: Lang) -> list[Section]:
    """A stored report has no tracer, and so no evaluation to draw from."""
    return []
