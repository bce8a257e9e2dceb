"""Checks seismically isolated highway bridges."""
