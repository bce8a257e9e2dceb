"""Checking designs: choosing the rule set, preparing each design, and evaluating them together."""
