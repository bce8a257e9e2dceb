"""Evaluates a compiled rule set on a batch, with numpy. One design is a batch of one."""
