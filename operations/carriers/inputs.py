"""A delivery's wagons as text or as JSON. Both end in the one reader of wagon lists."""

import csv
import io
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, BeforeValidator, Field, TypeAdapter, ValidationError, ValidationInfo

from operations.wagons.lists import MAX_BYTES, MAX_WAGONS, write_csv
from operations.wagons.lists.wagon_numbers import digits_of, well_formed
from operations.wagons.particulars import Particulars
from stations.input_errors import explain
from stations.inputs import Ask, Input, Line, yard_of
from stations.times import read_time
from stations.wording import say

# Moves the day in which a bare time is looked for: from an hour ago to 23 hours ahead.
LOOKING_AHEAD = timedelta(hours=11)


def _wagon_number(text: str) -> str:
    if not well_formed(digits_of(text)):
        raise ValueError(gettext("Write a wagon number of 8 or 12 digits."))
    return digits_of(text)


WagonNumber = Annotated[Line, AfterValidator(_wagon_number)]
Figure = Annotated[Decimal, Field(ge=0, lt=100_000)]


class AnnouncedWagon(Input):
    """Only the number is needed. Axles and length that are left out are assumed, and marked so."""

    # Checked here, since the reader would skip a row with no number as a title or a total.
    number: WagonNumber
    axles: int | None = None
    length_m: Figure | None = None
    loaded: bool | None = None
    tare_t: Figure | None = None
    load_t: Figure | None = None
    danger_class: Line | None = None
    un_number: Line | None = None
    cargo: Line | None = None
    marks: list[Line] | None = None
    destination: Line | None = None
    assumed: list[Line] | None = None


_WAGONS = TypeAdapter(Annotated[list[AnnouncedWagon], Field(min_length=1, max_length=MAX_WAGONS)])


def as_text(wagons: Iterable[Particulars]) -> str:
    return write_csv(wagons).decode("utf-8-sig")


def _cell(value: object) -> object:
    match value:
        case bool():
            return "loaded" if value else "empty"
        case Decimal():
            return f"{value:.3f}"
        case list():
            return ", ".join(value)
    return value


def _fault(error: Any) -> str:
    if not error["loc"]:
        return explain(error)
    index, *field = error["loc"]
    return say(_("Wagon {wagon}, {field}: {cause}"), wagon=index + 1, field=field[:1] or "JSON", cause=explain(error))


def _json_to_text(value: Any) -> Any:
    if isinstance(value, str):
        return value
    if not isinstance(value, list):
        raise ValueError(gettext("A list is expected here."))
    try:
        wagons = _WAGONS.validate_python([{"number": one} if isinstance(one, str | int) else one for one in value])
    except ValidationError as invalid:
        raise ValueError("\n".join(map(_fault, invalid.errors()))) from None
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerow(AnnouncedWagon.model_fields)
    writer.writerows(map(_cell, wagon.model_dump().values()) for wagon in wagons)
    return text.getvalue()


def _time_ahead(value: Any, info: ValidationInfo) -> datetime:
    yard = yard_of(info)
    text = value.isoformat() if isinstance(value, datetime) else str(value)
    return read_time(text, yard.book.time_zone, yard.now + LOOKING_AHEAD)


Expected = Annotated[datetime, BeforeValidator(_time_ahead)]
Listing = Annotated[
    str,
    Field(min_length=1, max_length=MAX_BYTES),
    BeforeValidator(_json_to_text, json_schema_input_type=list[AnnouncedWagon | str] | str),
]
ASK_WAGONS = Ask(
    _("Wagons, from the locomotive"), "lines", help=_("Numbers, or rows pasted from a spreadsheet with their header.")
)
