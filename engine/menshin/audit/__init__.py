"""Checking many designs at once. The service runs its jobs with these same parts."""
