"""Time at the loading fronts, split into work and waiting."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import timedelta

from django.utils.translation import gettext_lazy as _

from operations.reports.spells import Spells
from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, hours, number
from stations.rulebook import Rulebook

WAGON_COLUMNS = (
    Column(_("Wagon"), "wagon"),
    Column(_("Track")),
    Column(_("Carrier")),
    Column(_("Placed"), "time"),
    Column(_("Taken away"), "time"),
    number(_("At the front, h")),
    number(_("Loading work, h")),
    number(_("Waiting, h")),
)
FRONT_COLUMNS = (
    Column(_("Track")),
    number(_("Wagons")),
    number(_("Mean time at the front, h")),
    number(_("Loading work, wagon-hours")),
    number(_("Waiting, wagon-hours")),
)


def _fronts(book: Rulebook) -> list[str]:
    return list(dict.fromkeys(track.whole for track in book.tracks if "loading" in track.uses))


def _tables(scope: Scope) -> Iterator[Table]:
    fronts = _fronts(scope.book)
    count: Counter[str] = Counter()
    stood: dict[str, timedelta] = defaultdict(timedelta)
    worked: dict[str, timedelta] = defaultdict(timedelta)

    def wagons() -> Iterator[Cells]:
        for spell in (spell for spell in Spells(scope.station, scope.book, scope.period) if spell.track in fronts):
            time = spell.until - spell.since
            count[spell.track] += 1
            stood[spell.track] += time
            worked[spell.track] += spell.worked
            placed = None if spell.carried_over else spell.since
            taken = spell.until if spell.ending in ("moved", "left") else None
            times = map(hours, (time, spell.worked, time - spell.worked))
            yield spell.wagon["key"], spell.track, scope.carrier(spell.wagon["carrier"]), placed, taken, *times

    yield Table("wagons", _("By wagon"), WAGON_COLUMNS, wagons(), ranked_by=5)
    rows = [
        (track, count[track], mean, hours(worked[track]), hours(stood[track] - worked[track]))
        for track in fronts
        for mean in [hours(stood[track] / count[track]) if count[track] else None]
    ]
    yield Table("fronts", _("By front"), FRONT_COLUMNS, rows, Chart((0,), (3, 4)))


FRONTS = Report(
    "fronts",
    _("Time at the fronts"),
    _("How long wagons stood on the loading tracks within the period, and how much of that was loading work."),
    _tables,
    offered=lambda book: bool(_fronts(book)),
)
