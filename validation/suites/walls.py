"""Squat walls as plane regions. `validation.sets.walls` states what is assumed for them."""

from validation.sets import scored_tests
from validation.sets.record import outcomes_of
from validation.suite import Settings, Tables


def run(settings: Settings) -> Tables:
    tests = scored_tests(settings, ["walls"])
    outcomes = outcomes_of(tests, settings)
    rows = [
        test.row(outcome) | dict(test.measures)
        for test, outcome in zip(tests, outcomes, strict=True)
    ]
    return {"walls": rows}
