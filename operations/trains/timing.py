"""The latest time at which a train's route may be begun."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.trains import failures, passage
from operations.trains import values as t
from operations.trains.station import trains_of
from stations.rulebook import Rulebook
from stations.rulebook.trains import Way
from stations.wording import Words, phrase

Part = tuple[Words, int]


@dataclass(frozen=True)
class Deadline:
    moment: datetime
    # How the minutes add up, packed.
    parts: list[object]


def _is_dark(book: Rulebook, moment: datetime) -> bool:
    local = moment.astimezone(book.time_zone)
    light = trains_of(book).fault_additions.daylight.get(local.month)
    return light is None or not light.low <= local.hour < light.high


def _parts(p: Progress, way: Way, due: datetime) -> list[Part]:
    line, added = passage.line(p, way), trains_of(p.book).fault_additions
    faults = failures.route_faults(p, [way])
    minutes = line.fault_route_min if faults and line.fault_route_min else line.route_min
    if minutes is None:
        return []
    if not faults:
        return [(_("{minutes} min for the route"), getattr(minutes, way))]
    parts: list[Part] = [(_("{minutes} min for the route with failed equipment"), getattr(minutes, way))]
    if added.winter_min and due.astimezone(p.book.time_zone).month in added.winter_months:
        parts.append((_("{minutes} min for winter"), added.winter_min))
    if travel := max(fault.travel_min for fault in faults):
        parts.append((_("{minutes} min for the worker to come"), travel))
    begun = due - timedelta(minutes=sum(minutes for _words, minutes in parts))
    if added.darkness_min and (_is_dark(p.book, begun) or _is_dark(p.book, due)):
        parts.append((_("{minutes} min for darkness"), added.darkness_min))
    return parts


def route_deadline(p: Progress) -> Deadline | None:
    """None once the route is begun, and where the rulebook states no time. Of two ways, the longer counts."""
    due = p[v.TIME]
    if due is None or p[t.ROUTE_BEGUN] or p.book.trains is None:
        return None
    known = [way for way in passage.ways(p) if passage.line_id(p, way) in p.book.trains.line]
    parts = max((_parts(p, way, due) for way in known), key=lambda one: sum(part[1] for part in one), default=[])
    if not parts:
        return None
    total = timedelta(minutes=sum(minutes for _words, minutes in parts))
    return Deadline(due - total, [phrase(words, minutes=minutes) for words, minutes in parts])


def earliest_departure(p: Progress) -> datetime | None:
    """Once the train dispatcher has been told of dangerous wagons."""
    told_at = p[t.DANGER_NOTICE_AT]
    minutes = p.book.trains and p.book.trains.dangerous_goods.notice_min
    return told_at + timedelta(minutes=minutes) if told_at and minutes else None
