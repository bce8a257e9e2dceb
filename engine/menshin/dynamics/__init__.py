"""Dynamic analysis of a lumped bridge model, in N, m and s. Only the _private modules import numba."""
