"""Fitting the solver's few constants to all sets together, cross-validated by test programme."""
