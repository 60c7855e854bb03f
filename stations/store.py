"""Keeps a station's records in its tables, and the latest of them in memory."""

from dataclasses import fields
from functools import cache, partial
from uuid import UUID

from django.apps import apps
from django.db.models import Q

from stations.desk import Site
from stations.models import Edition, Entry, OtherRow, StateRow, Station
from stations.rulebook import Rulebook, read_rulebook
from stations.state import KINDS, Change, Table, Tables, replayed

# Past this many unseen entries, reading the tables is quicker than replaying them.
CATCH_UP_LIMIT = 50

_books: dict[tuple[UUID, int], Rulebook] = {}
_latest: dict[UUID, tuple[int, str, Tables]] = {}


def source_of(station: Station, edition: int | None = None) -> str:
    return Edition.objects.get(station=station, number=edition or station.edition).source


def book_of(station: Station, edition: int | None = None) -> Rulebook:
    key = (station.uid, edition or station.edition)
    if key not in _books:
        _books[key] = read_rulebook(source_of(station, edition))
    return _books[key]


def site_of(station: Station) -> Site:
    return Site(station.pk, station.uid, station.live, station.head, station.edition, partial(book_of, station))


@cache
def _own_tables() -> dict[str, type[StateRow]]:
    return {model.record.kind: model for model in apps.get_models() if issubclass(model, StateRow)}


def read_tables(station: Station) -> Tables:
    tables: Tables = {}
    for kind, model in _own_tables().items():
        rows = model._default_manager.filter(station=station).values(*(one.name for one in fields(model.record)))
        tables[kind] = Table({row["key"]: model.record.load(row) for row in rows})
    for kind, key, data in OtherRow.objects.filter(station=station).values_list("kind", "key", "data"):
        tables.setdefault(kind, Table())[key] = KINDS[kind].load(data)
    return tables


def write_changes(station: Station, tables: Tables, changes: list[Change]) -> None:
    by_kind: dict[str, list[Change]] = {}
    for change in changes:
        by_kind.setdefault(change["kind"], []).append(change)
    others: list[OtherRow] = []
    dropped = Q()
    for kind, changed in by_kind.items():
        kept = [tables[kind][change["key"]] for change in changed if change["after"] is not None]
        if model := _own_tables().get(kind):
            # Deleting first lets wagons trade positions under a unique constraint.
            if old := [change["key"] for change in changed if change["before"] is not None]:
                model._default_manager.filter(station=station, key__in=old).delete()
            model._default_manager.bulk_create(model(station=station, **record.dump()) for record in kept)
            continue
        others += [OtherRow(station=station, kind=kind, key=record.key, data=record.dump()) for record in kept]
        if gone := [change["key"] for change in changed if change["after"] is None]:
            dropped |= Q(kind=kind, key__in=gone)
    if dropped:
        OtherRow.objects.filter(dropped, station=station).delete()
    OtherRow.objects.bulk_create(
        others, update_conflicts=True, unique_fields=["station", "kind", "key"], update_fields=["data"]
    )


def remember(station: Station, tables: Tables) -> None:
    _latest[station.uid] = (station.head, station.head_hash, tables)


def _from_memory(station: Station) -> Tables | None:
    """The hash decides, so what a rolled-back transaction left in memory is never used."""
    number, head_hash, tables = _latest.get(station.uid, (0, "", {}))
    if head_hash == station.head_hash:
        return tables
    if not 0 < station.head - number <= CATCH_UP_LIMIT:
        return None
    unseen = Entry.objects.filter(station=station, number__gt=number, number__lte=station.head).order_by("number")
    rows = list(unseen.values_list("previous_hash", "changes"))
    if not rows or rows[0][0] != head_hash:
        return None
    return replayed(tables, (change for _previous, changes in rows for change in changes))


def current_tables(station: Station) -> Tables:
    """The state at the station's head. If the journal moves on meanwhile, so does the given row."""
    tables = _from_memory(station)
    while tables is None:
        head = station.head
        read = read_tables(station)
        station.refresh_from_db()
        tables = read if station.head == head else _from_memory(station)
    remember(station, tables)
    return tables


def forget(station: Station) -> None:
    """For a station that was opened only on trial, in a transaction that is rolled back."""
    _latest.pop(station.uid, None)
    _books.pop((station.uid, station.edition), None)
