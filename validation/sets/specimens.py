"""The tests whose inputs are part of the project: prestressed girders and panels."""

from collections.abc import Mapping

from validation.sets.programmes import named_programme
from validation.sets.record import PUBLISHED_MCFT, VECTOR2, ScoredTest, peak_load
from validation.suite import specimen_table
from validation.suites import girders, panels
from validation.tested_span import shear_comparison, specimen_model

_FHWA_TESTERS = "Greene and Graybeal"


def prestressed_tests() -> list[ScoredTest]:
    """The FHWA tests that ended in another way than shear are only lower bounds, so not scored."""
    failed_in_shear = [test for test in specimen_table("fhwa") if test["failure_kind"] == "shear"]
    return [
        *map(_girder, specimen_table("girders")),
        *(_decked("fhwa", test) for test in failed_in_shear),
        *(_decked("txdot", test) for test in specimen_table("txdot")),
    ]


def panel_tests() -> list[ScoredTest]:
    return [
        ScoredTest(
            set="panels",
            id=panel["id"],
            programme=named_programme(panel["tested_by"]),
            kind=None,
            model=panels.panel_model(panel, {}),
            quantity="peak_shear_stress",
            unit="MPa",
            reference=panels.tested_stress(panel),
            read=panels.peak_stress,
            peer=PUBLISHED_MCFT,
            peer_computed=panels.published_stress(panel),
        )
        for panel in specimen_table("panels")
    ]


def _girder(test: Mapping[str, str]) -> ScoredTest:
    return ScoredTest(
        set="prestressed",
        id=test["id"],
        programme=named_programme(test["tested_by"]),
        kind="prestressed",
        model=girders.girder_model(test["id"], "default"),
        quantity="peak_load",
        unit="kip",
        reference=float(test["test_load_kip"]),
        read=peak_load,
        peer=VECTOR2,
        # A rectangle has no tapers to spread into its web, so it has the one result.
        peer_computed=float(test["vector2_widened_web_load_kip"] or test["vector2_load_kip"]),
        series="girders",
    )


def _decked(series: str, test: dict[str, str]) -> ScoredTest:
    model = specimen_model(series, test["id"])
    return ScoredTest(
        set="prestressed",
        id=test["id"],
        programme=named_programme(test.get("tested_by", _FHWA_TESTERS)),
        kind="prestressed",
        model=model,
        quantity="peak_shear",
        unit="kip",
        reference=float(test["test_shear_kip"]),
        read=lambda found: shear_comparison(test, model, found, with_self_weight=True)["computed"],
        series=series,
    )
