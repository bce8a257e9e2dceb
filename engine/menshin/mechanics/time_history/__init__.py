"""The nonlinear time history of a lumped bridge model."""
