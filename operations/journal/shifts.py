"""Shifts as the journal shows them: from one change of the person on duty to the next."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import islice

from stations.models import Entry, Mention, Station
from stations.records import Duty

BATCH = 60


@dataclass(frozen=True)
class Shift:
    # Empty while nobody was on duty.
    name: str
    first: int
    since: datetime
    # The entry that began the next shift. A handover belongs to both.
    last: int | None = None
    until: datetime | None = None


def _begins_a_shift(entry: Entry) -> bool:
    """An offer of the shift changes the record too, but not its `since`."""
    return any(one["kind"] == Duty.kind and (not one["after"] or "since" in one["after"]) for one in entry.changes)


def _turns(station: Station, number: int, *, onward: bool) -> Iterator[Entry]:
    """The entries that began a shift: those after the number, or back from it to the journal's first."""
    mentions = Mention.objects.filter(station=station, subject=f"{Duty.kind}:{Duty.key}")
    order = "number" if onward else "-number"
    while True:
        beyond = mentions.filter(number__gt=number) if onward else mentions.filter(number__lte=number)
        numbers = list(beyond.order_by(order).values_list("number", flat=True)[:BATCH])
        yield from filter(_begins_a_shift, Entry.objects.filter(station=station, number__in=numbers).order_by(order))
        if len(numbers) < BATCH:
            break
        number = numbers[-1] if onward else numbers[-1] - 1
    if not onward:
        yield Entry.objects.get(station=station, number=1)


def _shift(begun: Entry, ended: Entry | None) -> Shift:
    # Whoever takes the duty does so by an entry of their own.
    taken = any(change["kind"] == Duty.kind and change["after"] for change in begun.changes)
    name = begun.actor_name if taken else ""
    if ended is None:
        return Shift(name, begun.number, begun.happened_at)
    return Shift(name, begun.number, begun.happened_at, ended.number, ended.happened_at)


def latest_shifts(station: Station, count: int, at: int | None = None) -> list[Shift]:
    """Newest first, from the one in which an entry was made."""
    at = at or station.head
    begun = list(islice(_turns(station, at, onward=False), count))
    ended = [next(_turns(station, at, onward=True), None), *begun]
    return [_shift(*pair) for pair in zip(begun, ended, strict=False)]
