"""The constitutive laws that a model may select by name."""

from pydantic import BaseModel, ConfigDict


class Laws(BaseModel):
    """The `[analysis.laws]` table."""

    model_config = ConfigDict(extra="forbid", frozen=True)
