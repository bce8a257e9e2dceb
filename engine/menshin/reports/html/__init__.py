"""The HTML report: one file with no script and no outside asset, which prints on A4."""

from menshin.reports.html.page import render_html
from menshin.reports.review_record import Filing, FilingTable

__all__ = ["Filing", "FilingTable", "render_html"]
