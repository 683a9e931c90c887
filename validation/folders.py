"""Where the validation finds its inputs and puts its page."""

from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
SPECIMENS = CHECKOUT / "validation" / "specimens"
DOCS = CHECKOUT / "docs"
# The beam databases belong to their compilers and are not part of the project.
DEFAULT_DATA = CHECKOUT.parent / "shared" / "data" / "beams"
