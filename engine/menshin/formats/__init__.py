"""Bytes in and out. `design_reader` is the one way in for a submission, and `design_writer` the one way out."""
