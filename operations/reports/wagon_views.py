"""The wagons on site, and the history of any wagon that ever was."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import shoes_under
from notifications.rules import contact_name
from operations.journal.effects import moves, renumbered, route
from operations.journal.views import number_in
from operations.reports.display import shown
from operations.reports.export import as_csv, as_xlsx
from operations.reports.tables import Cells, Column, Table, hours, number
from operations.wagons.lists.words import tidy
from operations.wagons.records import Wagon
from operations.wagons.standing import wagons_on
from stations.access import Seat, station_view
from stations.desk import Desk
from stations.journal import Line, entries_about, lines_of
from stations.models import Entry
from stations.wording import plain

HISTORY_LENGTH = 50
LOADS = {True: _("loaded"), False: _("empty"), None: _("not stated")}
COLUMNS = (
    Column(_("Track")),
    number(_("Place from the left")),
    Column(_("Wagon"), "wagon"),
    Column(_("Load")),
    number(_("Load, t")),
    Column(_("Cargo")),
    Column(_("Class")),
    Column(_("Carrier")),
    Column(_("Arrived"), "time"),
    number(_("Dwell, h")),
)


def _on_site(desk: Desk, wanted: str) -> Iterator[Cells]:
    for track in (track for track in desk.book.tracks if not track.part_of):
        for place, wagon in enumerate(wagons_on(desk, track.id), start=1):
            goods, carrier = wagon.particulars, str(contact_name(desk, wagon.carrier))
            if wanted.replace(" ", "") in wagon.key or wanted in plain(f"{goods.cargo} {carrier}"):
                danger = goods.danger_class
                if danger and "danger_class" in goods.assumed:
                    danger += " (" + gettext("assumed") + ")"
                load = (str(LOADS[goods.loaded]), goods.load_t, goods.cargo, danger)
                yield (
                    wagon.track,
                    place,
                    wagon.key,
                    *load,
                    carrier,
                    wagon.arrived_at,
                    hours(desk.now - wagon.arrived_at),
                )


@station_view()
def wagons(request: HttpRequest, seat: Seat) -> HttpResponseBase:
    desk, typed = seat.desk(), tidy(request.GET.get("q", ""))
    table = Table("wagons", _("Wagons on site"), COLUMNS, _on_site(desk, plain(typed)))
    name = f"{seat.station.slug}-wagons-{desk.site.head}"
    if request.GET.get("format") in ("csv", "xlsx"):
        return as_csv(table, name) if request.GET["format"] == "csv" else as_xlsx([table], name)
    key = typed.replace(" ", "")
    has_left = key and not desk.get(Wagon, key) and entries_about(seat.station, Wagon.kind, key, limit=1)
    context = {"shown": shown(seat, table), "typed": typed, "has_left": key if has_left else ""}
    return render(request, "reports/wagons.html", context)


@dataclass(frozen=True)
class Episode:
    """One entry, and what it did to the wagon."""

    line: Line
    move: str
    # The key that the wagon had before this entry, or got by it.
    formerly: str
    renamed_to: str


def _episode(line: Line, key: str) -> Episode:
    changes = line.entry.changes
    names = renumbered(changes)
    move = next((route(*way) for way, keys in moves(changes, Wagon.kind).items() if key in keys), "")
    return Episode(line, move, next((old for old, new in names.items() if new == key), ""), names.get(key, ""))


def _history(seat: Seat, key: str, before: int | None) -> list[Entry]:
    return list(entries_about(seat.station, Wagon.kind, key, before=before, limit=HISTORY_LENGTH + 1).defer(None))


def _as_it_left(entries: list[Entry], key: str) -> dict[str, Any]:
    """The entry that drops a record holds the whole of it."""
    for entry in entries:
        for change in entry.changes:
            if (change["kind"], change["key"], change["after"]) == (Wagon.kind, key, None):
                return {"wagon": Wagon.load(change["before"]), "dropped_by": entry}
    return {}


@station_view()
def wagon(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    desk, key, before = seat.desk(), tidy(key), number_in(request, "before")
    latest = _history(seat, key, None)
    entries = _history(seat, key, before) if before else latest
    here = desk.get(Wagon, key)
    context: dict[str, Any] = _as_it_left(latest, key) if here is None else {"wagon": here}
    if known := context.get("wagon"):
        context |= {"goods": known.particulars, "load": LOADS[known.particulars.loaded]}
        context |= {"carrier": contact_name(desk, known.carrier), "bound_for": contact_name(desk, known.bound_for)}
    context |= {
        "key": key,
        "here": here,
        "dwell": here and hours(desk.now - here.arrived_at),
        "shoes": shoes_under(desk, [key]),
        "episodes": [_episode(line, key) for line in lines_of(seat.station, entries[:HISTORY_LENGTH])],
        "older": entries[HISTORY_LENGTH - 1].number if len(entries) > HISTORY_LENGTH else None,
    }
    return render(request, "reports/wagon.html", context, status=200 if latest else 404)
