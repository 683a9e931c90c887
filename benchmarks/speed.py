"""Time and memory of one girder from the command line, beside a dense Cholesky factorisation."""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
import timeit
from importlib.resources import files
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

YARDSTICK_SIZE = 2000


def yardstick_seconds() -> float:
    matrix = np.eye(YARDSTICK_SIZE) + 1 / YARDSTICK_SIZE
    with threadpool_limits(1):
        return min(timeit.repeat(lambda: np.linalg.cholesky(matrix), number=1, repeat=5))


def timed_run(model: str) -> tuple[float, float]:
    """Seconds for the whole command, and in the solver."""
    with tempfile.TemporaryDirectory() as out:
        started = time.perf_counter()
        command = [sys.executable, "-m", "mcft_fe", "run", model, "--out", out, "--quiet"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        whole = time.perf_counter() - started
        return whole, json.loads((Path(out) / "summary.json").read_text())["solve_seconds"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", nargs="?", default=str(files("mcft_fe") / "examples/girder.toml"))
    model = parser.parse_args().model
    # The first of the three runs may have to compile.
    whole, solver = min(timed_run(model) for _ in range(3))
    kilobytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    yardstick = yardstick_seconds()
    print(f"yardstick: Cholesky of order {YARDSTICK_SIZE}, one thread, {yardstick:.3f} s")
    print(f"solver:    {solver:.2f} s, {solver / yardstick:.0f} yardsticks")
    print(f"command:   {whole:.2f} s, {whole / yardstick:.0f} yardsticks")
    print(f"memory:    {kilobytes / (1024**2 if sys.platform == 'darwin' else 1024):.0f} MB")


if __name__ == "__main__":
    main()
