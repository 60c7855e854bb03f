"""How long wagons stayed, against a free time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils.translation import gettext_lazy as _

from operations.reports.spells import Spells
from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, hours, number

NONE = timedelta(0)

WAGON_COLUMNS = (
    Column(_("Wagon"), "wagon"),
    Column(_("Carrier")),
    Column(_("Cargo")),
    Column(_("Arrived"), "time"),
    Column(_("Left the station"), "time"),
    number(_("Dwell, h")),
    number(_("Over the free time, h")),
)
CARRIER_COLUMNS = (
    Column(_("Carrier")),
    number(_("Wagons that left")),
    number(_("Wagons still here")),
    number(_("Within the free time")),
    number(_("Over the free time")),
    number(_("Mean dwell of those that left, h")),
    number(_("Longest dwell, h")),
    number(_("Over the free time: those that left, h")),
    number(_("Over the free time: those still here, h")),
)


@dataclass
class _Sum:
    wagons: int = 0
    over: int = 0
    dwell: timedelta = NONE
    longest: timedelta = NONE
    excess: timedelta = NONE

    def add(self, dwell: timedelta, excess: timedelta) -> None:
        self.wagons += 1
        self.over += excess > NONE
        self.dwell += dwell
        self.longest = max(self.longest, dwell)
        self.excess += excess


def _carrier_row(name: str, left: _Sum, here: _Sum) -> Cells:
    over = left.over + here.over
    counts = (left.wagons, here.wagons, left.wagons + here.wagons - over, over)
    mean = hours(left.dwell / left.wagons) if left.wagons else None
    return (name, *counts, mean, hours(max(left.longest, here.longest)), hours(left.excess), hours(here.excess))


def _tables(scope: Scope) -> Iterator[Table]:
    sums: dict[str, dict[str, _Sum]] = defaultdict(lambda: {"left": _Sum(), "stays": _Sum()})

    def wagons() -> Iterator[Cells]:
        for spell in Spells(scope.station, scope.book, scope.period):
            if spell.ending not in ("left", "stays"):
                continue
            wagon, carrier = spell.wagon, scope.carrier(spell.wagon["carrier"])
            arrived = datetime.fromisoformat(wagon["arrived_at"])
            dwell = max(spell.until - arrived, NONE)
            excess = max(dwell - scope.free_time, NONE)
            sums[carrier][spell.ending].add(dwell, excess)
            left = spell.until if spell.ending == "left" else None
            yield wagon["key"], carrier, wagon["particulars"]["cargo"], arrived, left, hours(dwell), hours(excess)

    yield Table("wagons", _("By wagon"), WAGON_COLUMNS, wagons(), ranked_by=5)
    carriers = [_carrier_row(name, sums[name]["left"], sums[name]["stays"]) for name in sorted(sums)]
    yield Table("carriers", _("By carrier"), CARRIER_COLUMNS, carriers, Chart((0,), (3, 4)))


DWELL = Report(
    "dwell",
    _("Dwell"),
    _("Wagons that left in the period or were still here at its end, each counted from its arrival."),
    _tables,
    asks_free_time=True,
)
