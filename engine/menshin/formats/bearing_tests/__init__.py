"""Force-displacement files from bearing tests."""
