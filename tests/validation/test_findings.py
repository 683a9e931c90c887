from validation.findings import findings
from validation.suite import comparison


def row(quantity, reference, computed, name="a", **more):
    return comparison(name, quantity, reference, computed, "") | {"status": "peak_found"} | more


def lines(suite, *rows):
    return findings(suite, {suite: list(rows)}).splitlines()[1:]


def test_strengths_are_given_by_set_beside_any_peer():
    rows = [row("peak_shear", test, 100, set="deep") for test in (100, 120)]
    rivalled = row("peak_shear", 90, 100, set="stirrups", peer="Rival", peer_computed=60)
    deep, _, rival = lines("databases", *rows, rivalled)
    assert deep.startswith("peak_shear, deep: test over predicted n 2, mean 1.100,")
    assert deep.endswith("mean absolute error 8.3%")
    assert rival.startswith("  Rival: n 1, mean 1.500")


def test_lower_bounds_are_counted_and_angles_subtracted():
    verdicts = {"yes": 110, "no": 80, "unknown": 50}
    bounds = [row("peak_shear_lower_bound", 100, x, respects_bound=v) for v, x in verdicts.items()]
    angles = [row("crack_angle", 30, computed) for computed in (28, 36, None)]
    assert lines("fhwa", *bounds, *angles) == [
        "peak_shear_lower_bound: 1 of 3 lower bounds are not respected, by up to 20%; "
        "1 more stopped short without a peak",
        "crack_angle: computed less measured is +2.0 degrees on average, from -2.0 to +6.0, "
        "in 2 tests",
    ]


def test_worked_values_give_the_largest_difference_and_the_misses():
    rows = [row("Vc", 100, 100.5), row("strain", -1.0, -1.03, "b", status="missed")]
    assert lines("codes", *rows) == [
        "Largest difference from a reference: 3.00%, in b",
        "Missed: b",
    ]


def test_what_is_not_a_test_gets_no_figure_of_accuracy():
    assert lines("parametric", row("peak_load", 100, 120), row("peak_load", 100, None)) == []
    assert lines("lin", row("peak_load_ratio", 0.5, 0.4)) == []
