"""Quantities as people type them, and as engineers like to read them."""
