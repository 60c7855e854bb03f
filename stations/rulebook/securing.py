"""Securing norms and the stock of brake shoes."""

from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Self

from django.utils.translation import gettext as _
from pydantic import Field, model_validator

from stations.rulebook.values import Band, Count, Id, Section, Side, TrackId
from stations.wording import Text

MOST_SHOES = 5000

Bands = dict[Annotated[int, Field(gt=0, le=100)], Band]


class EndNorm(Section):
    """Either `shoes` for any number of axles, or bands of axles by number of shoes."""

    shoes: Annotated[int, Field(gt=0, le=100)] | None = None
    loaded: Bands = {}
    empty: Bands = {}

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if not (self.loaded and self.empty) if self.shoes is None else self.loaded or self.empty:
            raise ValueError(_("Give either shoes, or both loaded and empty bands."))
        for bands in (self.loaded, self.empty):
            rows = [bands[shoes] for shoes in sorted(bands)]
            for lower, higher in pairwise(rows):
                if higher.low <= lower.high:
                    message = _("The band {higher} overlaps the band {lower}, which takes fewer shoes.")
                    raise ValueError(message.format(higher=higher, lower=lower))
        return self


class Norm(Section):
    tracks: Annotated[tuple[TrackId, ...], Field(min_length=1)]
    clauses: Annotated[tuple[str, ...], Field(min_length=1)]
    gradient: Annotated[Decimal, Field(ge=0, lt=100, decimal_places=3)] | None = None
    """In per mille. It serves to audit the table; the table governs."""
    always_empty: bool = False
    """The norm for empty wagons applies whatever the load."""
    odd: EndNorm | None = None
    even: EndNorm | None = None

    @model_validator(mode="after")
    def _some_end(self) -> Self:
        if self.odd is None and self.even is None:
            raise ValueError(_("A norm needs shoes at the odd end, the even end or both."))
        return self

    def end(self, side: Side) -> EndNorm | None:
        return self.odd if side == "odd" else self.even


class Rack(Section):
    id: Id
    name: Text
    shoes: Annotated[int, Field(gt=0, le=1000)]
    tracks: tuple[TrackId, ...] = ()
    """The tracks for which this rack is the nearest."""


class Securing(Section):
    shoe_prefix: Annotated[str, Field(pattern=r"^[^\d\s,;]*$", max_length=8)] = ""
    """Shoes are numbered from 1, in the order of the racks."""
    racks: tuple[Rack, ...] = ()
    norms: tuple[Norm, ...] = ()
    strong_wind_ms: Count = 15
    wind_shoes: Count = 2

    @model_validator(mode="after")
    def _few_enough(self) -> Self:
        if sum(rack.shoes for rack in self.racks) > MOST_SHOES:
            raise ValueError(_("A station can have at most {limit} shoes.").format(limit=MOST_SHOES))
        return self
