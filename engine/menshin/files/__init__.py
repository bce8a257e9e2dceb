"""Bytes in and out: encodings, YAML, JSON, archives, and the limits on each."""
