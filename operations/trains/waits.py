"""Telling a driver in good time that the train will be held at a signal."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.movements import values as v
from operations.protocols.commands import progress_of
from operations.protocols.engine import spoken
from operations.protocols.progress import Progress
from operations.trains import failures, passage
from operations.trains import values as t
from operations.trains.booking import registered
from operations.trains.clearances import clearance_of, opposing_findings
from operations.trains.sections import train_on_its_way
from operations.trains.station import SIGNAL_NAMES, TrainCommand, trains_of
from operations.trains.timing import route_deadline
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, Name
from stations.rulebook import Rulebook
from stations.rulebook.trains import Way
from stations.wording import say, show

WAIT_UNTOLD = Reason(
    "wait_untold", _("Train {train} may have to wait at the {signal}."), _("Tell the driver, and have it read back.")
)
NO_WAIT = Reason("no_wait", _("No signal is on record as holding train {train}."))


def held_at(p: Progress) -> Way | None:
    """The first signal on its way that it may not pass."""
    given = clearance_of(p).ways
    return None if passage.has_moved(p) else next((way for way in passage.ways(p) if way not in given), None)


def _wait_likely(p: Progress, way: Way) -> bool:
    due = p[v.TIME]
    late = due is not None and due < p.yard.now
    if not p[t.FROM_LINE]:
        return late
    deadline = route_deadline(p)
    overdue = deadline is not None and deadline.moment < p.yard.now
    return train_on_its_way(p) and (late or overdue or failures.at_danger(p, way) or any(opposing_findings(p)))


def wait_findings(p: Progress) -> Iterator[Finding]:
    way = held_at(p) if trains_of(p.book).wait_wording else None
    if way and way not in p[t.WAITS_TOLD] and _wait_likely(p, way):
        yield WAIT_UNTOLD(train=p[t.NUMBER], signal=SIGNAL_NAMES[way])


def held_trains(desk: Desk) -> list[Choice]:
    return [Choice(p.run.key, show(p.name), SIGNAL_NAMES[way]) for p in passage.train_runs(desk) if (way := held_at(p))]


class TellOfWait(TrainCommand):
    command = "tell_of_wait"
    title = _("Tell a driver of a wait at a signal")
    told = _("Driver told: {details}.")

    run: Annotated[str, Field(max_length=20), Ask(_("Train"), "radio", held_trains, leads=True)]
    driver: Annotated[Name, Ask(_("Driver who read it back"))]

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.trains and book.trains.wait_wording)

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        chosen = (p for p in passage.train_runs(desk) if p.run.key == given.get("run"))
        return [say(_("Say: {phrase}"), phrase=spoken(p, trains_of(desk.book).wait_wording)) for p in chosen]

    def check(self, desk: Desk) -> Iterator[Finding]:
        p = progress_of(desk, self.run)
        if held_at(p) is None:
            yield NO_WAIT(train=p[t.NUMBER])

    def apply(self, desk: Desk) -> dict[str, Any]:
        p = progress_of(desk, self.run)
        way = held_at(p)
        assert way is not None
        p[t.WAITS_TOLD] = (*p[t.WAITS_TOLD], way)
        desk.put(p.run)
        sentence = _("train {train} is to wait at the {signal}, read back by {person}")
        detail = registered(p, "wait_told", sentence, signal=SIGNAL_NAMES[way], person=self.driver)
        return {"run": self.run, "details": [detail]}
