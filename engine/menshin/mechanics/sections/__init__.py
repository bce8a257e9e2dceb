"""Moment and curvature of solid RC sections, many at once. The laws of the materials come from the caller."""
