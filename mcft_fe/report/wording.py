"""How numbers and events are worded, alike on the screen and in pictures."""

# Fields of the summary, and what to call them.
EVENTS = {
    "first_flexural_crack_load": "first flexural crack",
    "first_web_crack_load": "first web crack",
    "first_stirrup_yield_load": "first stirrup yield",
}


def amount(value: float, unit: str, digits: int = 4) -> str:
    """A rounded number without an exponent, and its unit: "1,235 kN"."""
    return f"{float(f'{value:.{digits}g}') + 0.0:,.10g} {unit}"
