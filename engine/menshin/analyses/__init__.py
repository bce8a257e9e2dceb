"""Gives mechanics a rule set's figures, and the checks its results."""
