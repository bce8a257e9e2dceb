"""The HTML report: one file with no script and no outside asset, which prints on A4."""

from menshin.reports.filing import Filing, FilingTable
from menshin.reports.html.page import render_html

__all__ = ["Filing", "FilingTable", "render_html"]
