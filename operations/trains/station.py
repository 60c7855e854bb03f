"""Look-ups in the rulebook's section on trains, and the base of the commands that need it."""

from collections.abc import Iterable
from typing import ClassVar

from django.utils.translation import gettext_lazy as _

from operations.trains.records import LocalControl
from stations.desk import Command, Topic
from stations.findings import Reason, Refusal
from stations.inputs import Choice
from stations.rulebook import Rulebook
from stations.rulebook.trains import Kind, Line, Trains, Way
from stations.state import NOT_THERE, Snapshot
from stations.wording import Text, Words

NO_TRAINS = Reason("no_trains", _("The rulebook in force has no section on trains."), _("Cancel the protocol."))

KINDS: dict[Kind, Words] = {
    "passenger": _("passenger train"),
    "freight": _("freight train"),
    "transfer": _("transfer train"),
    "work": _("work train"),
    "locomotive": _("light locomotive"),
}
SIGNAL_NAMES: dict[Way, Words] = {"entry": _("entry signal"), "exit": _("exit signal")}


def signal_names(ways: Iterable[Way]) -> list[Words]:
    return [SIGNAL_NAMES[way] for way in ways]


def trains_of(book: Rulebook) -> Trains:
    if book.trains is None:
        raise Refusal(NO_TRAINS())
    return book.trains


def line_of(book: Rulebook, line: str) -> Line:
    found = trains_of(book).line.get(line)
    if found is None:
        raise Refusal(NOT_THERE(key=line))
    return found


def line_name(book: Rulebook, line: str) -> Text | str:
    """Also for a line that a later edition has dropped."""
    return book.trains.line[line].name if book.trains and line in book.trains.line else line


def lines(yard: Snapshot) -> list[Choice]:
    return [Choice(line.id, line.name) for line in (yard.book.trains.lines if yard.book.trains else ())]


def kinds(yard: Snapshot) -> list[Choice]:
    taken = {kind for track in (yard.book.trains.tracks if yard.book.trains else ()) for kind in track.kinds}
    return [Choice(kind, name) for kind, name in KINDS.items() if kind in taken]


def officer_title(yard: Snapshot) -> str:
    trains = trains_of(yard.book)
    from_centre = trains.control and yard.get(LocalControl, LocalControl.key) is None
    return trains.control.centre_officer if trains.control and from_centre else trains.officer


class TrainCommand(Command):
    topic: ClassVar[Topic | None] = "trains"

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return book.trains is not None
