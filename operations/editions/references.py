"""Which of a rulebook's names the records of a station refer to."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from brakeshoes.records import Shoe
from notifications.records import OpenNotice
from operations.protocols.holds import held_track
from stations.records import Address, Hold, SwitchState, TrackState
from stations.rulebook import Rulebook
from stations.state import Draft, Record, Snapshot

# A `line` is a connecting track at a siding, and a line to the next station where trains run.
Sort = Literal["track", "line", "contact", "rack", "switch", "retarder"]

# A field is known by the last word of its name, at any depth of a record and among a protocol's values.
FIELD_SORTS: dict[str, Sort] = {
    **dict.fromkeys(("track", "tracks", "source", "target"), "track"),
    **dict.fromkeys(("carrier", "railway", "bound_for", "contact"), "contact"),
    "line": "line",
    "rack": "rack",
    "switch": "switch",
    "retarder": "retarder",
}
# The kinds of record whose key is a name.
KEY_SORTS: dict[str, Sort] = {
    TrackState.kind: "track",
    SwitchState.kind: "switch",
    Address.kind: "contact",
    "sorting_track": "track",
    "neighbour": "line",
}


@dataclass(frozen=True)
class Reference:
    record: Record
    sort: Sort
    name: str


def names_in(book: Rulebook) -> dict[Sort, set[str]]:
    return {
        "track": set(book.track),
        "line": {*book.track, *(book.trains.line if book.trains else ())},
        "contact": set(book.contact),
        "rack": {rack.id for rack in book.securing.racks},
        "switch": {switch.id for switch in book.switches},
        "retarder": {retarder.id for retarder in book.hump.retarders} if book.hump else set(),
    }


def _named(value: Any, sort: Sort | None = None) -> Iterator[tuple[Sort, str]]:
    # Packed words only tell of a place, and stay readable without it.
    if isinstance(value, dict) and "words" not in value:
        for field, item in value.items():
            yield from _named(item, sort or FIELD_SORTS.get(field) or FIELD_SORTS.get(field.rpartition("_")[2]))
    elif isinstance(value, list):
        for item in value:
            yield from _named(item, sort)
    elif sort and value and isinstance(value, str):
        yield sort, value


def _references_of(record: Record) -> Iterator[tuple[Sort, str]]:
    yield from _named(record.dump())
    if record.kind in KEY_SORTS:
        yield KEY_SORTS[record.kind], record.key
    if isinstance(record, Hold) and held_track(record):
        yield "track", held_track(record)
    if isinstance(record, SwitchState) and record.position:
        yield "track", record.position
    if isinstance(record, OpenNotice):
        yield from (("contact", recipient) for recipient in record.delivery)


def references(yard: Snapshot) -> Iterator[Reference]:
    for table in yard.tables.values():
        for record in table.values():
            if not (isinstance(record, Shoe) and record.place == "written_off"):
                yield from (Reference(record, sort, name) for sort, name in _references_of(record))


def _loose(yard: Snapshot, names: dict[Sort, set[str]]) -> Iterator[str]:
    for one in references(yard):
        if one.name not in names[one.sort]:
            yield f"{one.record.kind} {one.record.key}: {one.sort} {one.name}"


def undefined_places(yard: Snapshot) -> Iterator[str]:
    """Striking out an old entry must not put anything back where an edition has since removed the place."""
    names = names_in(yard.book)
    already = set(_loose(yard.before, names)) if isinstance(yard, Draft) else set()
    return (one for one in _loose(yard, names) if one not in already)
