"""The small values that every section of a rulebook is made of."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from django.utils.translation import gettext as _
from pydantic import BaseModel, ConfigDict, Field, GetJsonSchemaHandler, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

Side = Literal["odd", "even"]
SIDES: tuple[Side, Side] = ("odd", "even")

# Lengths stay out of the patterns: pydantic compiles a counted `\w` into megabytes, for each field.
Id = Annotated[str, Field(pattern=r"^\w[\w./-]*$", max_length=30)]
# Track names stand in addresses, so they take no slash.
TrackId = Annotated[str, Field(pattern=r"^\w[\w.-]*$", max_length=20)]
Measure = Annotated[Decimal, Field(gt=0, lt=1_000_000, decimal_places=3)]
Count = Annotated[int, Field(gt=0, le=100_000)]


def opposite(side: Side) -> Side:
    return "even" if side == "odd" else "odd"


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


class Band(Section):
    """A range as the documents print it: `36-68`, or one figure."""

    low: int
    high: int

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        found = re.fullmatch(r"(\d{1,6})(?:\s*[-–]\s*(\d{1,6}))?", str(value))
        if not found or int(found[1]) > int(found[2] or found[1]):
            raise ValueError(_("Write a range as 36-68, the lower figure first."))
        return {"low": found[1], "high": found[2] or found[1]}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"type": ["string", "integer"], "description": "A range such as 36-68, or one figure."}

    def __str__(self) -> str:
        return f"{self.low}–{self.high}" if self.low != self.high else str(self.low)
