"""A batch of designs as arrays: direction × motion × row, with "absent" kept for each cell."""
