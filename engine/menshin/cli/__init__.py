"""The `menshin` command."""

from menshin.cli.app import main

__all__ = ["main"]
