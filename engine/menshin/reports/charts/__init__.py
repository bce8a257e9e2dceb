"""Small SVG charts that need no script, style sheet or element id, so that any number can stand in one page."""

from menshin.reports.charts.line_chart import Guide, Marker, Series, line_chart
from menshin.reports.charts.scales import Axis

__all__ = ["Axis", "Guide", "Marker", "Series", "line_chart"]
