"""Wagons and locomotives as the dispatcher types them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Annotated, Any, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import BeforeValidator, Field, ValidationInfo, WithJsonSchema

from operations.wagons.lists import MAX_WAGONS, ListRefused, Options, read_text
from operations.wagons.particulars import Particulars
from operations.wagons.records import Group, Locomotive, Unit, name_of
from operations.wagons.standing import span_of, wagons_of, wagons_on
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, fixed, yard_of
from stations.rulebook import Rulebook
from stations.state import Snapshot
from stations.wording import say, show

LOADS = {"unknown": _("Not known"), "loaded": _("Loaded"), "empty": _("Empty")}
Load = Literal["unknown", "loaded", "empty"]

WagonText = Annotated[
    str,
    Field(max_length=500_000),
    Ask(_("Wagons"), "lines", help=_("Numbers, or rows pasted from a spreadsheet with their header.")),
]
WagonCount = Annotated[int, Field(ge=0, le=MAX_WAGONS)]
LoadedCount = Annotated[WagonCount, Ask(_("Or count: loaded"), "number", narrow=True)]
EmptyCount = Annotated[WagonCount, Ask(_("and empty"), "number", narrow=True)]
AskLoad = Annotated[Load, Ask(_("Load, if not listed"), "select", fixed(LOADS), narrow=True)]
PaintedSo = Annotated[
    str,
    Field(max_length=2000),
    Ask(_("Numbers confirmed as painted"), help=_("Accepted although their check digit is wrong."), rare=True),
]


def list_options(book: Rulebook, load: Load = "unknown", painted_so: str = "") -> Options:
    return Options(
        axles=book.wagons.usual_axles,
        length_m=book.wagons.usual_length_m,
        loaded=None if load == "unknown" else load == "loaded",
        confirmed_numbers=frozenset(re.findall(r"\d{12}|\d{8}", re.sub(r"(?<!\d{8}) ", "", painted_so))),
    )


def with_usual_goods(book: Rulebook, wagons: Sequence[Particulars]) -> tuple[Particulars, ...]:
    """At an oil terminal a loaded tank in a list that gives no classes is taken to hold oil."""
    usual = book.wagons.usual_danger_class
    if not usual or any(wagon.danger_class for wagon in wagons):
        return tuple(wagons)
    return tuple(
        wagon if wagon.loaded is False else replace(wagon, danger_class=usual, assumed=(*wagon.assumed, "danger_class"))
        for wagon in wagons
    )


def typed_wagons(
    book: Rulebook, text: str, loaded: int = 0, empty: int = 0, load: Load = "unknown", painted_so: str = ""
) -> tuple[Particulars, ...]:
    """From a list, or from a bare count when that is all that the telephone gave."""
    if not text:
        usual = book.wagons
        blank = Particulars(
            number="", axles=usual.usual_axles, length_m=usual.usual_length_m, assumed=("axles", "length_m")
        )
        return with_usual_goods(book, [replace(blank, loaded=True)] * loaded + [replace(blank, loaded=False)] * empty)
    if loaded or empty:
        raise InputError({"wagons": [gettext("Give either the wagons or their count, not both.")]})
    try:
        return with_usual_goods(book, read_text(text, list_options(book, load, painted_so)).wagons)
    except ListRefused as refused:
        causes = [problem.message for problem in refused.problems]
        advice = gettext("Say it in the header or the value.")
        raise InputError({"wagons": causes + [f"{question.text} {advice}" for question in refused.questions]}) from None


def _unit(book: Rulebook, text: str) -> Unit:
    length = None
    if typed := re.search(r"[(\s](\d{1,2}(?:[.,]\d{1,2})?)\s*[mм]\)?$", text):
        text, length = text[: typed.start()].strip(), Decimal(typed[1].replace(",", "."))
    name, number = text, ""
    if book.series(text) is None and (parts := re.fullmatch(r"(.+?)[\s-]+(?:nr\.?\s*|№\s*)?(\d{1,12})", text)):
        name, number = parts[1], parts[2]
    series = book.series(name)
    length = (series.length_m if series else None) or length
    if not name or not length:
        message = gettext("The length of “{name}” is not stated. Ask for it and add it, as in “{name} (17 m)”.")
        raise ValueError(message.format(name=text[:40]))
    return Unit(series=series.name if series else name, number=number, length_m=length)


def _units(value: Any, info: ValidationInfo) -> tuple[Unit, ...]:
    units = tuple(_unit(yard_of(info).book, " ".join(part.split())) for part in str(value)[:200].split("+"))
    if len(name_of(units)) > 80:
        raise ValueError(say(_("At most {max_length} characters fit here."), max_length=80))
    return units


def as_typed(book: Rulebook, units: Sequence[Unit]) -> str:
    """The text that reads back as these locomotives."""
    stated = [(unit, (series := book.series(unit.series)) and series.length_m) for unit in units]
    return " + ".join(name_of((unit,)) + ("" if known else f" ({unit.length_m} m)") for unit, known in stated)


def series_names(yard: Snapshot) -> list[Choice]:
    return [Choice(series.name, series.name) for series in yard.book.locomotives]


AskUnits = Annotated[
    tuple[Unit, ...],
    BeforeValidator(_units, json_schema_input_type=str),
    WithJsonSchema({"type": "string"}, mode="validation"),
    Ask(_("Locomotive"), "text", series_names, _("Series and number. Join several with +.")),
]


def locomotives(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, one.key, say(_("track {track}"), track=one.track)) for one in yard.all(Locomotive)]


def groups(yard: Snapshot) -> list[Choice]:
    place = {track.id: index for index, track in enumerate(yard.book.tracks)}
    ordered = sorted(yard.all(Group), key=lambda group: (place[yard.book.whole(group.track).id], group.order))
    return [Choice(group.key, group.track, show(span_of(wagons_of(yard, group)))) for group in ordered]


def occupied_tracks(yard: Snapshot) -> list[Choice]:
    counts = {track.id: len(wagons_on(yard, track.id)) for track in yard.book.tracks if not track.part_of}
    return [Choice(track, track, say(_("wagons: {count}"), count=count)) for track, count in counts.items() if count]


AskLocomotive = Annotated[str, Field(max_length=100), Ask(_("Locomotive"), "select", locomotives)]
AskGroup = Annotated[str, Field(max_length=20), Ask(_("Group"), "select", groups, leads=True)]
