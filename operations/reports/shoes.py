"""How much each shoe was used, and which were lost, damaged or left behind."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta

from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, hours, number
from operations.reports.walk import Row, Walk
from stations.state import natural

MISHAPS = {"track": _("Left behind"), "lost": _("Lost"), "damaged": _("Damaged"), "written_off": _("Written off")}
FOUND = _("Found again")
MISHAP_COLUMNS = (
    Column(_("Entry"), "entry"),
    Column(_("Time"), "time"),
    Column(_("Shoe"), "shoe"),
    Column(_("What happened")),
    Column(_("Last known track")),
    Column(_("Recorded by")),
)
FIGURES = (number(_("Times placed")), number(_("In use, h")), *map(number, MISHAPS.values()))


def _in_use(shoe: Row | None) -> bool:
    return bool(shoe and (shoe["place"] == "wagon" or (shoe["place"] == "track" and shoe["purpose"])))


def _mishap(shoe: Row | None) -> str:
    return shoe["place"] if shoe and shoe["place"] in MISHAPS and not _in_use(shoe) else ""


class _Stock:
    def __init__(self, scope: Scope) -> None:
        self.period = scope.period
        self.walk = Walk(scope.station, scope.period, (Shoe.kind,))
        opening = self.walk.state[Shoe.kind]
        self.racks = {key: shoe["rack"] for key, shoe in opening.items()}
        self.placed_at = {key: self.period.since for key, shoe in opening.items() if _in_use(shoe)}
        self.used: dict[str, timedelta] = defaultdict(timedelta)
        self.counts: dict[str, Counter[str]] = defaultdict(Counter)

    def _take_off(self, key: str, at: datetime) -> None:
        self.used[key] += max(at - self.placed_at.pop(key, at), timedelta(0))

    def mishaps(self) -> Iterator[Cells]:
        """Counts the use as it goes."""
        for event in self.walk:
            entry, counted = event.entry, event.at in self.period and not event.resets
            for old, new in event.changed.get(Shoe.kind, ()):
                shoe = new or old or {}
                key = shoe["key"]
                self.racks[key] = shoe["rack"]
                self._take_off(key, self.period.clip(event.at))
                if _in_use(new):
                    self.placed_at[key] = self.period.clip(event.at)
                    self.counts[key]["placed"] += counted and not _in_use(old)
                was, now = _mishap(old), _mishap(new)
                if counted and was != now and (now or was == "lost"):
                    self.counts[key][now] += 1
                    track = shoe["track"] or (old or {}).get("track", "")
                    yield entry.number, event.at, key, str(MISHAPS.get(now, FOUND)), track, entry.actor_name
        for key in list(self.placed_at):
            self._take_off(key, self.period.until)

    def figures(self, shoes: list[str]) -> Cells:
        counts: Counter[str] = sum((self.counts[key] for key in shoes), Counter())
        used = sum((self.used[key] for key in shoes), timedelta(0))
        return counts["placed"], hours(used), *(counts[mishap] for mishap in MISHAPS)


def _tables(scope: Scope) -> Iterator[Table]:
    stock = _Stock(scope)
    mishaps = list(stock.mishaps())
    names = {rack.id: str(rack.name) for rack in scope.book.securing.racks}
    by_rack: dict[str, list[str]] = {}
    for key in sorted(stock.racks, key=natural):
        by_rack.setdefault(names.get(stock.racks[key], stock.racks[key]), []).append(key)
    shoes = [(key, rack, *stock.figures([key])) for rack, keys in by_rack.items() for key in keys]
    yield Table("shoes", _("By shoe"), (Column(_("Shoe"), "shoe"), Column(_("Rack")), *FIGURES), shoes, ranked_by=3)
    yield Table("losses", _("Losses and finds"), MISHAP_COLUMNS, mishaps, ranked_by=0)
    racks = [(rack, len(keys), *stock.figures(keys)) for rack, keys in by_rack.items()]
    yield Table("racks", _("By rack"), (Column(_("Rack")), number(_("Shoes")), *FIGURES), racks, Chart((0,), (3,)))


SHOES = Report(
    "shoes",
    _("Shoe use and losses"),
    _("How often and how long each shoe was in use, and each one left behind, lost, damaged or written off."),
    _tables,
    offered=lambda book: bool(book.securing.racks),
)
