"""The work of each shift."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, number
from operations.reports.walk import Event, Row, Walk
from operations.trains.records import LineUse
from operations.wagons.records import Locomotive, Wagon
from stations.records import Duty

COUNTS = {
    "movements": _("Movements"),
    "entry": _("Trains in"),
    "exit": _("Trains out"),
    "in": _("Wagons in"),
    "out": _("Wagons out"),
    "moved": _("Wagons shunted"),
    "protocols": _("Protocols completed"),
    "refusals": _("Refusals"),
}
# The states of a train's claim on a line that say it has come in by it, or gone out.
PASSED = {"entry": ("unproven", "complete"), "exit": ("occupied",)}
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


def _has_passed(claim: Row | None) -> bool:
    return claim is not None and claim["state"] in PASSED[claim["way"]]


def _work(event: Event) -> Counter[str]:
    counts = Counter(refusals=int(event.entry.refused), protocols=int(bool(_completed(event))))
    for kind in (Wagon.kind, Locomotive.kind):
        for old, new in event.changed.get(kind, ()):
            if not old or not new or old["track"] != new["track"]:
                counts["movements"] = 1
                counts["in" if not old else "out" if not new else "moved"] += kind == Wagon.kind
    # A train that runs through is never on record on a track.
    for old, new in event.changed.get(LineUse.kind, ()):
        if new and _has_passed(new) and not _has_passed(old):
            counts["movements"] = 1
            counts[new["way"]] += 1
    return counts


def _tables(scope: Scope) -> Iterator[Table]:
    period = scope.period
    walk = Walk(scope.station, period, (Wagon.kind, Locomotive.kind, LineUse.kind, Duty.kind))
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
    counted = [name for name in COUNTS if scope.book.trains or name not in PASSED]
    columns = [Column(_("From"), "time"), Column(_("Until"), "time"), Column(_("On duty"))]
    columns += [*(number(COUNTS[name]) for name in counted), Column(_("First entry"), "shift")]
    rows: list[Cells] = [
        (one.since, until, one.name or gettext("Nobody on duty"), *(one.counts[name] for name in counted), one.entry)
        for one, until in zip(shifts, ends, strict=True)
        if one.counts.total() or (one.name and one.since < until)
    ]
    titles = {protocol.id: str(protocol.title) for protocol in scope.book.protocols}
    completed = [(titles.get(name, name), count) for name, count in protocols.most_common()]
    yield Table("protocols", _("By protocol"), PROTOCOL_COLUMNS, completed)
    yield Table("shifts", _("By shift"), columns, rows, Chart((0, 2), (3,)), ranked_by=0)


MOVEMENTS = Report(
    "movements",
    _("Movements per shift"),
    _("A movement is an entry by which a train, wagons or a locomotive came, went or changed tracks."),
    _tables,
)
