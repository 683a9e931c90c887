"""Measurements of robustness, objectivity and speed. Run them as `python -m benchmarks.NAME`."""
