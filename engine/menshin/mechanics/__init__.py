"""Floats in, floats out, in N, m and s. It knows no rule or report. Only the _private modules import numba."""
