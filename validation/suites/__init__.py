"""One module for each set of tests. Its `run` returns the tables to write."""
