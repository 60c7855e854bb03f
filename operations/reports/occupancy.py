"""How much of the time, and how full, each track was."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from operations.reports.spells import Spell, Spells
from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, hours, number, ratio, tenths

COLUMNS = (
    Column(_("Track")),
    number(_("Length, m")),
    number(_("Occupied, h")),
    number(_("Share of the time occupied (per cent)")),
    number(_("Mean number of wagons")),
    number(_("Most wagons at once")),
    number(_("Most length taken (per cent)")),
)


class _Track:
    """By how much its load rose or fell at each moment. Late entries come out of order, so these are sorted last."""

    def __init__(self) -> None:
        self.wagons: Counter[datetime] = Counter()
        self.metres: dict[datetime, Decimal] = defaultdict(Decimal)

    def add(self, spell: Spell) -> None:
        for moment, sign in ((spell.since, 1), (spell.until, -1)):
            self.wagons[moment] += sign
            self.metres[moment] += sign * Decimal(spell.wagon["particulars"]["length_m"])

    def figures(self, length: Decimal | None, whole: timedelta) -> Cells:
        occupied = wagon_time = timedelta(0)
        wagons = most = 0
        metres = longest = Decimal(0)
        for moment, following in pairwise(sorted(self.wagons)):
            wagons, metres = wagons + self.wagons[moment], metres + self.metres[moment]
            most, longest = max(most, wagons), max(longest, metres)
            occupied += (following - moment) * bool(wagons)
            wagon_time += (following - moment) * wagons
        taken = tenths(100 * longest / length) if length else None
        return length, hours(occupied), ratio(100 * occupied, whole), ratio(wagon_time, whole), most, taken


def _tables(scope: Scope) -> Iterator[Table]:
    lengths = {track.id: track.length_m for track in scope.book.tracks if not track.part_of}
    tracks = defaultdict(_Track, {name: _Track() for name in lengths})
    for spell in Spells(scope.station, scope.book, scope.period):
        tracks[spell.track].add(spell)
    whole = scope.period.until - scope.period.since
    rows = [(name, *track.figures(lengths.get(name), whole)) for name, track in tracks.items()]
    yield Table("tracks", _("By track"), COLUMNS, rows, Chart((0,), (3,), full=100))


OCCUPANCY = Report(
    "occupancy",
    _("Track occupancy"),
    _("How long wagons stood on each track, and how full it got. A locomotive by itself is not counted."),
    _tables,
)
