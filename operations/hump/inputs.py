"""The fields that the hump's commands share."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.hump import bowl
from operations.hump.notes import METHOD_NAMES
from operations.hump.records import Incident
from operations.hump.rules import incident_finding
from operations.wagons.standing import wagons_on
from stations.desk import Command
from stations.inputs import Ask, Choice, DecimalComma, TrackName, among, fixed
from stations.rulebook import Rulebook
from stations.rulebook.hump import Hump, Method
from stations.state import Snapshot
from stations.wording import Text, say


class HumpCommand(Command):
    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return book.hump is not None


def _with_counts(yard: Snapshot, tracks: Sequence[str]) -> list[Choice]:
    counts = {track: len(wagons_on(yard, track)) for track in tracks}
    return [Choice(one, one, say(_("wagons: {count}"), count=count) if count else "") for one, count in counts.items()]


def sorting_tracks(yard: Snapshot) -> list[Choice]:
    return _with_counts(yard, bowl.sorting_tracks(yard))


def reception_tracks(yard: Snapshot) -> list[Choice]:
    return _with_counts(yard, bowl.hump_of(yard).reception)


def trains(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, one.train, say(_("track {track}"), track=one.track)) for one in bowl.unfinished(yard)]


def signals(yard: Snapshot) -> list[Choice]:
    return [
        Choice(one.id, one.name, say(_("at most {speed} km/h"), speed=one.speed_kmh))
        for one in bowl.hump_of(yard).signals
    ]


def incidents(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, incident_finding(yard, one).message) for one in yard.all(Incident)]


def statements(texts: Callable[[Hump], Sequence[Text]]) -> Callable[[Snapshot], list[Choice]]:
    """A rulebook's list as a checklist, numbered from 1."""
    return lambda yard: [Choice(str(number), text) for number, text in enumerate(texts(bowl.hump_of(yard)), start=1)]


def ticked(choices: Sequence[Choice], values: Sequence[str], *, wanted: bool = True) -> list[Any]:
    return [choice.label for choice in choices if (choice.value in values) == wanted]


Ticks = Annotated[tuple[Annotated[str, Field(max_length=20)], ...], Field(max_length=100)]
SortingTrackName = Annotated[TrackName, among(sorting_tracks)]
AskSortingTrack = Annotated[SortingTrackName, Ask(_("Track"), "select", sorting_tracks, leads=True)]
AskTrain = Annotated[str, Field(max_length=20), Ask(_("Train"), "select", trains)]
AskIncident = Annotated[str, Field(max_length=20), Ask(_("What happened"), "radio", incidents)]
SignalId = Annotated[str, among(signals)]
AskMethod = Annotated[Method, Ask(_("How"), "select", fixed(METHOD_NAMES), narrow=True)]
Pressure = Annotated[Decimal, Field(ge=0, lt=100, decimal_places=2), DecimalComma]
AskPressure = Annotated[Pressure, Ask(_("Pressure on the gauge, atm"), "number")]
