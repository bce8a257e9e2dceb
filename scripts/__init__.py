"""Upkeep of the repository. Not shipped."""
