"""The result table, and the reports, traces and comparisons that are derived from it."""
