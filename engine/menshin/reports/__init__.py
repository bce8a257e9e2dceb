"""Reports for people: text, HTML and workbooks."""
