"""Deep beams compiled by Megahed (2024) and slender ones by Sarkhosh (2014), run as batches."""

import zlib
from collections.abc import Mapping
from contextlib import suppress

from mcft_fe.cli.kernels import prepare_solver
from mcft_fe.cli.progress import counter
from mcft_fe.studies.batch import Prediction, run_batch
from mcft_fe.studies.beam_table import TEST_COLUMN, read_beam_table
from validation.suite import Row, Settings, Tables, comparison, number

SETS = ("slender", "deep")
PARTS = ("calibration", "held-out")


def run(settings: Settings) -> Tables:
    beams = [
        (name, beam)
        for name in SETS
        for beam in read_beam_table(settings.data_file(f"{name}_beams.csv")).rows
    ]
    prepare_solver(quiet=False)
    with counter("beams", quiet=False) as count:
        predictions = run_batch([beam for _, beam in beams], settings.jobs, count)
    if any(each.status == "not_run" for each in predictions):
        raise KeyboardInterrupt  # part of a database must not pass for all of it
    rows = [_row(*beam, found) for beam, found in zip(beams, predictions, strict=True)]
    return {"databases": rows}


def part(name: str, beam: Mapping[str, str]) -> str:
    """Splits by programme or by section, so that sister specimens stay on one side."""
    if name == "deep":
        key = beam.get("programme", "").replace("_", " ").strip()[:5]
    else:
        key = f"{round(float(beam['width_mm']) / 10)}x{round(float(beam['depth_mm']) / 20)}"
    return PARTS[zlib.crc32(key.encode()) % 2]


def _row(name: str, beam: Mapping[str, str], found: Prediction) -> Row:
    row = comparison(beam.get("id", ""), "peak_shear", None, found.peak_shear_kN, "kN") | {
        "ratio": found.test_over_predicted,
        "status": found.status,
        "failure_mode": found.failure_mode,
        "set": name,
        "message": found.message,
    }
    with suppress(ValueError, ZeroDivisionError):  # the batch has already reported a bad cell
        row["reference"] = number(beam.get(TEST_COLUMN, ""))
        width, depth = float(beam["width_mm"]), float(beam["depth_mm"])
        row |= {
            "part": part(name, beam),
            "depth_mm": depth,
            "a_over_d": float(beam["shear_span_mm"]) / depth,
            "fc_MPa": float(beam["fc_MPa"]),
            "rho_l": float(beam["As_mm2"]) / (width * depth),
            "rho_v": number(beam.get("rho_v", "")) or 0.0,
            "rho_h": number(beam.get("rho_h", "")) or 0.0,
            "test_over_MC2010": number(beam.get("test_over_MC2010", "")),
        }
    return row
