"""The submission as tables, in a workbook or a CSV file: a column for each support and a row for each quantity."""
