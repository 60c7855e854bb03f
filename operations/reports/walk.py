"""Goes through a period as it happened, which is not always as it was recorded.

Records stay in the form that the journal holds them in: a year has too many changes to validate each.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from operations.journal.effects import renumbered
from operations.journal.period import Period
from operations.wagons.records import Wagon
from stations.journal import last_before, late_entries, struck_out_among
from stations.models import Entry, Station
from stations.opening import ResetTraining
from stations.records import Duty
from stations.replay import entries_in_order, tables_at
from stations.state import Change, Table

# A late entry may change how things stood when the period began. Those dated further back are not sought.
LOOK_BACK = timedelta(days=31)

Row = dict[str, Any]
# A record before and after. None is not on record.
Pair = tuple[Row | None, Row | None]


@dataclass(frozen=True)
class Event:
    entry: Entry
    # When it happened. A late entry's may lie before the period, and a neighbour's of one after it.
    at: datetime
    changed: dict[str, list[Pair]]
    struck_out: bool

    @property
    def resets(self) -> bool:
        return self.entry.kind == ResetTraining.command and not self.entry.refused


def known_part(station: Station, period: Period) -> Period:
    """Before the journal was opened nothing is known, so that time must not count as an empty yard."""
    opened = Entry.objects.values_list("recorded_at", flat=True).get(station=station, number=1)
    if period.since >= opened:
        return period
    earliest = late_entries(station, period.since - LOOK_BACK, opened).values_list("happened_at", flat=True).first()
    return Period(period.clip(earliest or opened), period.until)


class Walk:
    """`state` holds the records of the chosen kinds, as if no struck-out entry had ever been made."""

    def __init__(self, station: Station, period: Period, kinds: Collection[str]) -> None:
        self.station, self.period = station, period
        self._after = last_before(station, period.since)
        late = late_entries(station, period.since - LOOK_BACK, period.until).values_list("number", flat=True)
        self._last = max([last_before(station, period.until), *late])
        self._struck_out = struck_out_among(station, 1, self._last)
        tables = tables_at(station, self._after) if kinds else {}
        self.state: dict[str, dict[str, Row]] = {
            kind: {key: record.dump() for key, record in tables.get(kind, Table()).items()} for kind in kinds
        }
        slips = [slip for slip, correction in self._struck_out.items() if slip <= self._after < correction]
        for entry in Entry.objects.filter(station=station, number__in=slips).order_by("-number"):
            taken_back = (one for one in entry.changes if one["kind"] != Duty.kind)
            self._apply([{**one, "before": one["after"], "after": one["before"]} for one in taken_back])  # type: ignore[typeddict-item]

    def _apply(self, changes: list[Change]) -> dict[str, list[Pair]]:
        """A correction finds its work done already, as the entry that it strikes out was passed over."""
        pairs: dict[str, dict[str, Pair]] = {}
        for change in (change for change in changes if change["kind"] in self.state):
            table, key, after = self.state[change["kind"]], change["key"], change["after"]
            old = table.pop(key, None)
            new = after if after is None or change["before"] is None else old and old | after
            if new:
                table[key] = new
            if old != new:
                pairs.setdefault(change["kind"], {})[key] = (old, new)
        wagons = pairs.get(Wagon.kind, {})
        for old_key, new_key in renumbered(changes).items():
            if old_key in wagons and new_key in wagons:
                wagons[new_key] = (wagons.pop(old_key)[0], wagons[new_key][1])
        return {kind: list(changed.values()) for kind, changed in pairs.items()}

    def __iter__(self) -> Iterator[Event]:
        reset_at = None
        for entry in entries_in_order(self.station, self._after + 1, self._last, without=["request"]):
            struck_out = entry.number in self._struck_out
            # Giving a first permission takes the duty, and striking it out does not give that back.
            changes = [one for one in entry.changes if not struck_out or one["kind"] == Duty.kind]
            # A training scene is dated back, into the time that the reset has just ended.
            at = max(entry.happened_at, reset_at or entry.happened_at)
            event = Event(entry, at, self._apply(changes), struck_out)
            reset_at = at if event.resets else reset_at
            yield event
