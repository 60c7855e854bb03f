"""The work of each shift."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, number
from operations.reports.walk import Event, Walk
from operations.wagons.records import Locomotive, Wagon
from stations.records import Duty

COUNTS = {
    "movements": _("Movements"),
    "in": _("Wagons in"),
    "out": _("Wagons out"),
    "moved": _("Wagons shunted"),
    "protocols": _("Protocols completed"),
    "refusals": _("Refusals"),
}
SHIFT_COLUMNS = (
    Column(_("From"), "time"),
    Column(_("Until"), "time"),
    Column(_("On duty")),
    *map(number, COUNTS.values()),
    Column(_("First entry"), "shift"),
)
PROTOCOL_COLUMNS = (Column(_("Protocol")), number(_("Completed")))


@dataclass
class _Shift:
    since: datetime
    name: str
    entry: int | None = None
    counts: Counter[str] = field(default_factory=Counter)


def _completed(event: Event) -> str:
    """The protocol whose last step this is. A cancellation names none."""
    data = event.entry.data
    return data.get("protocol", "") if data.get("finished") else ""


def _work(event: Event) -> Counter[str]:
    counts = Counter(refusals=int(event.entry.refused), protocols=int(bool(_completed(event))))
    for kind in (Wagon.kind, Locomotive.kind):
        for old, new in event.changed.get(kind, ()):
            if not old or not new or old["track"] != new["track"]:
                counts["movements"] = 1
                counts["in" if not old else "out" if not new else "moved"] += kind == Wagon.kind
    return counts


def _tables(scope: Scope) -> Iterator[Table]:
    period = scope.period
    walk = Walk(scope.station, period, (Wagon.kind, Locomotive.kind, Duty.kind))
    shifts = [_Shift(period.since, walk.state[Duty.kind].get(Duty.key, {}).get("name", ""))]
    protocols: Counter[str] = Counter()
    for event in walk:
        for old, new in event.changed.get(Duty.kind, ()):
            if not (old and new and old["since"] == new["since"]) and event.at < period.until:
                shifts.append(_Shift(max(event.at, shifts[-1].since), new["name"] if new else "", event.entry.number))
        if event.at in period and not (event.struck_out or event.resets or event.entry.corrects):
            # A late entry counts for the shift in which it happened.
            shift = shifts[bisect_right(shifts, event.at, key=lambda one: one.since) - 1]
            shift.counts.update(_work(event))
            shift.entry = shift.entry or event.entry.number
            protocols.update(filter(None, [_completed(event)]))
    ends = [*(shift.since for shift in shifts[1:]), period.until]
    rows: list[Cells] = [
        (
            shift.since,
            until,
            shift.name or gettext("Nobody on duty"),
            *map(shift.counts.__getitem__, COUNTS),
            shift.entry,
        )
        for shift, until in zip(shifts, ends, strict=True)
        if shift.counts.total() or (shift.name and shift.since < until)
    ]
    titles = {protocol.id: str(protocol.title) for protocol in scope.book.protocols}
    completed = [(titles.get(name, name), count) for name, count in protocols.most_common()]
    yield Table("protocols", _("By protocol"), PROTOCOL_COLUMNS, completed)
    yield Table("shifts", _("By shift"), SHIFT_COLUMNS, rows, Chart((0, 2), (3,)), ranked_by=0)


MOVEMENTS = Report(
    "movements",
    _("Movements per shift"),
    _("A movement is an entry by which wagons or a locomotive came, went or changed tracks."),
    _tables,
)
