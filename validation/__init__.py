"""Runs the solver on published tests, and writes the validation page from the results."""
