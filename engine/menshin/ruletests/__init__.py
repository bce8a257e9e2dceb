"""The test cases that sit beside a rule set's rules."""
