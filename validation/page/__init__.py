"""Generates the validation page and its plots from the tables that the suites wrote."""
