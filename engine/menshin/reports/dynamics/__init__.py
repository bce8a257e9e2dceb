"""How the dynamic analyses are shown: as tables, as charts and as JSON."""
