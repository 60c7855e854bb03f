"""The fields of a command. One declaration gives the page's form, the API's schema and the validation."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, TypeVar

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, ValidationInfo

from stations.findings import Finding
from stations.input_errors import InputError, explain
from stations.rulebook import SIDES
from stations.state import Snapshot
from stations.times import read_time
from stations.wording import Text, Words, say

Widget = Literal["text", "lines", "number", "time", "select", "radio", "checkbox", "checklist", "hidden"]


@dataclass(frozen=True)
class Choice:
    value: str
    label: Words | Text
    note: Words | Text = ""
    # Why it does not do. It can still be chosen, and is then refused.
    findings: tuple[Finding, ...] = ()


@dataclass(frozen=True, eq=False)
class Ask:
    """How a page asks for a field. On a text field, `choices` are only suggestions."""

    label: Words
    widget: Widget = "text"
    choices: Callable[[Any], Iterable[Choice]] | None = None
    help: Words = ""
    # Folded away until it has a value or an error.
    rare: bool = False
    # The other fields' suggestions depend on it, so changing it opens the form anew.
    leads: bool = False
    # Shares a row with its neighbours.
    narrow: bool = False
    # Words the label for the case at hand, from what the choices get and the form's values.
    relabel: Callable[[Any, Mapping[str, Any]], str] | None = None


class Input(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, str_strip_whitespace=True, coerce_numbers_to_str=True, defer_build=True
    )


M = TypeVar("M", bound=BaseModel)


def _storable(value: Any) -> bool:
    """PostgreSQL holds neither a NUL nor half of a surrogate pair."""
    if isinstance(value, Mapping):
        return all(map(_storable, (*value, *value.values())))
    if isinstance(value, list | tuple):
        return all(map(_storable, value))
    return not (isinstance(value, str) and re.search("[\x00\ud800-\udfff]", value))


def parse(model: type[M], data: Mapping[str, Any], yard: Snapshot) -> M:
    errors: dict[str, list[str]] = {}
    for name, value in data.items():
        if not _storable([name, value]):
            errors[name if _storable(name) else "?"] = [gettext("The text holds a control character.")]
    if errors:
        raise InputError(errors)
    try:
        return model.model_validate(data, context=yard)
    except ValidationError as invalid:
        for error in invalid.errors():
            errors.setdefault(str(error["loc"][0]) if error["loc"] else "", []).extend(explain(error).splitlines())
        raise InputError(errors) from None


def yard_of(info: ValidationInfo) -> Snapshot:
    assert isinstance(info.context, Snapshot)
    return info.context


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _unambiguous(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", value.strip()):
        message = gettext(
            "“{value}” can be read in two ways. Leave out the thousands separator, or round the decimals."
        )
        raise ValueError(message.format(value=value))
    return re.sub(r"\s", "", value).replace(",", ".")


def _time(past: bool) -> BeforeValidator:
    def read(value: Any, info: ValidationInfo) -> datetime:
        yard = yard_of(info)
        text = value.isoformat() if isinstance(value, datetime) else str(value)
        return read_time(text, yard.book.time_zone, yard.now, past=past)

    return BeforeValidator(read)


def _track(name: str, info: ValidationInfo) -> str:
    track = yard_of(info).book.find_track(name)
    if track is None:
        raise ValueError(gettext("There is no track “{value}” at this station.").format(value=name[:40]))
    return track.id


# For a figure too small to have a thousands separator.
DecimalComma = BeforeValidator(lambda typed: typed.replace(",", ".") if isinstance(typed, str) else typed)
Line = Annotated[str, Field(max_length=200), AfterValidator(_one_line)]
Name = Annotated[str, Field(min_length=1, max_length=200), AfterValidator(_one_line)]
Note = Annotated[str, Field(max_length=4000)]
Cause = Annotated[str, Field(min_length=1, max_length=1000)]
Amount = Annotated[Decimal, Field(gt=0, lt=100_000, decimal_places=2), BeforeValidator(_unambiguous)]
Speed = Annotated[int, Field(gt=0, le=160)]
Moment = Annotated[datetime, _time(past=False)]
PastMoment = Annotated[datetime, _time(past=True)]
TrackName = Annotated[str, AfterValidator(_track)]


def among(choices: Callable[[Snapshot], Iterable[Choice]]) -> AfterValidator:
    """Accepts only what the choices offer."""

    def check(value: str, info: ValidationInfo) -> str:
        offered = [choice.value for choice in choices(yard_of(info))]
        if value not in offered:
            raise ValueError(say(_("“{value}” is none of {expected}."), value=value[:40], expected=offered))
        return value

    return AfterValidator(check)


def fixed(labels: Mapping[Any, Words]) -> Callable[[Any], list[Choice]]:
    return lambda _yard: [Choice(value, label) for value, label in labels.items()]


def tracks(yard: Snapshot) -> list[Choice]:
    return [Choice(track.id, track.id, track.purpose) for track in yard.book.tracks]


def sides(yard: Snapshot) -> list[Choice]:
    return [Choice(side, yard.book.side_name(side)) for side in SIDES]


def contacts(*kinds: str) -> Callable[[Snapshot], list[Choice]]:
    return lambda yard: [Choice(one.id, one.name) for one in yard.book.contacts if not kinds or one.kind in kinds]


AskTrack = Annotated[TrackName, Ask(_("Track"), "select", tracks)]
AskReason = Annotated[Cause, Ask(_("Reason"))]
AskCarrier = Annotated[str, among(contacts("carrier")), Ask(_("Carrier"), "select", contacts("carrier"))]
