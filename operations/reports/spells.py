"""The times for which wagons stood on one track."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from operations.journal.period import Period
from operations.reports.walk import Event, Row, Walk
from operations.wagons.records import Group, Wagon
from stations.models import Station
from stations.rulebook import Rulebook

Ending = Literal["moved", "left", "reset", "stays"]


@dataclass
class Spell:
    """Both times lie inside the period."""

    wagon: Row
    track: str
    since: datetime
    # It was on the track already when the period began.
    carried_over: bool
    until: datetime
    ending: Ending = "stays"
    # Of loading work.
    worked: timedelta = timedelta(0)
    working_since: datetime | None = None

    def note_work(self, going_on: bool, at: datetime) -> None:
        if going_on:
            self.working_since = self.working_since or max(at, self.since)
        elif self.working_since:
            self.worked += max(at - self.working_since, timedelta(0))
            self.working_since = None

    def ended(self, at: datetime, ending: Ending) -> "Spell":
        # A late entry cannot take a wagon away before it came.
        self.until, self.ending = max(at, self.since), ending
        self.note_work(False, self.until)
        self.worked = min(self.worked, self.until - self.since)
        return self


class Spells:
    """Each is given once it has ended, and those still open at the period's end come last."""

    def __init__(self, station: Station, book: Rulebook, period: Period) -> None:
        self._book, self._period = book, period
        self._walk = Walk(station, period, (Wagon.kind, Group.kind))
        self._open: dict[str, Spell] = {}
        for wagon in self._walk.state[Wagon.kind].values():
            self._begin(wagon, period.since, carried_over=True)

    def _whole(self, wagon: Row) -> str:
        """A part counts as its track. A later edition may no longer have the track at all."""
        track = self._book.track.get(wagon["track"])
        return track.whole if track else wagon["track"]

    def _is_worked(self, wagon: Row) -> bool:
        return bool(self._walk.state[Group.kind].get(wagon["group"], {}).get("unloading_since"))

    def _begin(self, wagon: Row, at: datetime, *, carried_over: bool) -> None:
        spell = self._open[wagon["key"]] = Spell(wagon, self._whole(wagon), at, carried_over, self._period.until)
        spell.note_work(self._is_worked(wagon), at)

    def _follow(self, event: Event) -> Iterator[Spell]:
        at, beyond = self._period.clip(event.at), event.at >= self._period.until
        pairs = event.changed.get(Wagon.kind, [])
        # All are lifted first, as two wagons may trade numbers.
        lifted = [self._open.pop(old["key"], None) if old else None for old, _new in pairs]
        for spell, (old, new) in zip(lifted, pairs, strict=True):
            if spell and new and self._whole(new) == spell.track:
                spell.wagon, self._open[new["key"]] = new, spell
                spell.note_work(self._is_worked(new), at)
            elif spell and beyond:
                yield spell.ended(at, "stays")
            else:
                # A late entry may show that it was over before the period began.
                if spell and (event.at >= self._period.since or not spell.carried_over):
                    yield spell.ended(at, "moved" if new else "reset" if event.resets else "left")
                # One that has no spell came or moved after the period, and no late entry dates a later move back.
                if new and not beyond and (spell or not old):
                    since = max(at, spell.since) if spell else at
                    earlier = event.at < self._period.since and (not spell or spell.carried_over)
                    self._begin(new, since, carried_over=earlier)
        groups = event.changed.get(Group.kind, [])
        if any(old and new and old["unloading_since"] != new["unloading_since"] for old, new in groups):
            for spell in self._open.values():
                spell.note_work(self._is_worked(spell.wagon), at)

    def __iter__(self) -> Iterator[Spell]:
        for event in self._walk:
            yield from self._follow(event)
        for spell in self._open.values():
            yield spell.ended(self._period.until, "stays")
