import pytest

from validation import folders
from validation.suites import databases, girders, lin


@pytest.mark.parametrize(
    ("suite", "count", "name", "quantity", "reference"),
    [
        ("panels", 26, "S-21", "peak_shear_stress", 0.34 * 19),
        ("girders", 2, "G1-T3", "peak_load", 355.7),
        ("girders-sensitivity", 1, "V-4-0", "peak_load", 110),
        ("lin", 30, "NC6", "peak_load", 180),
        ("lin", 30, "NC6-web120-each", "peak_load", 360),
        ("lin", 30, "NC9/NC7", "peak_load_ratio", 307 / 368),
        ("vecchio-shim", 1, "made-up", "peak_load", 200),
        ("databases", 11, "slender-1", "peak_shear", 120),
        ("databases", 11, "stirrups-0", "peak_shear", 120),
        ("walls", 2, "wall-0", "peak_load", 450),
    ],
)
def test_a_suite_compares_with_the_test(rows, suite, count, name, quantity, reference):
    row = rows(suite)[name]
    assert len(rows(suite)) == count
    assert list(row)[:4] == ["id", "quantity", "reference", "computed"]
    assert (row["quantity"], float(row["reference"])) == (quantity, pytest.approx(reference))
    assert float(row["ratio"]) == pytest.approx(reference / float(row["computed"]))


def test_every_variant_gives_a_result(rows):
    assert all(row["mcft_MPa"] and row["mcft_1986_MPa"] for row in rows("panels").values())
    assert all(row["vector2_preset_kip"] for row in rows("girders").values())


def test_a_failed_beam_keeps_its_row(rows):
    row = rows("databases")["deep-bad"]
    assert (row["status"], row["computed"], row["set"]) == ("bad_input", "", "deep")


def test_the_compilers_ratios_stand_beside_ours(rows):
    beams = rows("databases")
    assert float(beams["stirrups-0"]["test_over_Response2000"]) == pytest.approx(1.2)
    assert float(beams["slender-1"]["test_over_MC2010"]) == pytest.approx(1.1)
    assert beams["stirrups-1"]["test_over_Response2000"] == ""


def test_the_databases_run_without_the_newer_tables(validate, analyses, data, table, tmp_path):
    for name in ("slender_beams.csv", "deep_beams.csv"):
        (tmp_path / name).write_text((data / name).read_text())
    done = validate("databases", "--data", tmp_path, "--out", tmp_path, "--jobs", 1)
    assert "lacks stirrup_beams.csv and measured_height_beams.csv" in done.stderr
    assert {row["set"] for row in table(tmp_path / "databases.csv").values()} == {"slender", "deep"}


def test_sister_specimens_share_a_part():
    def deep(programme):
        return databases.part("deep", {"programme": programme})

    def slender(width, depth):
        return databases.part("slender", {"width_mm": width, "depth_mm": depth})

    assert all(deep(f"L{n}_et_al.") == deep(f"L{n} et al. (b)") for n in range(20))
    assert all(slender(200, depth) == slender(203, depth + 5) for depth in range(100, 500, 20))
    assert {deep(f"L{n}") for n in range(20)} == {"calibration", "held-out"}


@pytest.mark.parametrize("web", lin.WEBS)
def test_another_web_keeps_the_given_area(web):
    girder = lin.model_with_web("NC7", web).girder
    assert (girder.width_at(100), girder.area) == pytest.approx((web, 96_000))


def test_the_sensitivity_run_shortens_both_shear_spans():
    model = girders.shorter_span_model()
    spans = [abs(support.at - model.loads[0].at) for support in model.supports]
    assert spans == pytest.approx([72 * 25.4] * 2)


@pytest.mark.parametrize("suite", ["vecchio-shim", "databases", "walls", "score", "calibrate"])
def test_missing_data_exits_2(validate, suite, tmp_path, monkeypatch):
    monkeypatch.setattr(folders, "DEFAULT_DATA", tmp_path / "absent")
    done = validate(suite, "--out", tmp_path)
    assert done.exit_code == 2
    assert "--data PATH" in done.stderr
