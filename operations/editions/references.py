"""Which of a rulebook's names the records of a station refer to."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from brakeshoes.records import Shoe
from stations.records import Address, Hold, SwitchState, TrackState
from stations.rulebook import Rulebook
from stations.state import Draft, Record, Snapshot

Sort = Literal["track", "contact", "rack", "switch"]

# A field is known by the last word of its name, at any depth of a record and among a protocol's values.
FIELD_SORTS: dict[str, Sort] = {
    **dict.fromkeys(("track", "tracks", "source", "line"), "track"),
    **dict.fromkeys(("carrier", "railway", "bound_for", "delivery"), "contact"),
    "rack": "rack",
    **dict.fromkeys(("switch", "switches"), "switch"),
}
KEY_SORTS: dict[str, Sort] = {TrackState.kind: "track", SwitchState.kind: "switch", Address.kind: "contact"}


@dataclass(frozen=True)
class Reference:
    record: Record
    sort: Sort
    name: str


def names_in(book: Rulebook) -> dict[Sort, set[str]]:
    return {
        "track": set(book.track),
        "contact": set(book.contact),
        "rack": {rack.id for rack in book.securing.racks},
        "switch": {switch.id for switch in book.switches},
    }


def _named(value: Any, field: str) -> Iterator[tuple[Sort, str]]:
    sort = FIELD_SORTS.get(field) or FIELD_SORTS.get(field.rpartition("_")[2])
    if isinstance(value, dict):
        for key, item in value.items():
            yield from [(sort, key)] if sort else _named(item, key)
    elif isinstance(value, list):
        for item in value:
            yield from _named(item, field if isinstance(item, str) else "")
    elif sort and value and isinstance(value, str):
        yield sort, value


def _references_of(record: Record) -> Iterator[tuple[Sort, str]]:
    yield from _named(record.dump(), "")
    if record.kind in KEY_SORTS:
        yield KEY_SORTS[record.kind], record.key
    if isinstance(record, Hold) and record.key.startswith("track/"):
        yield "track", record.key.removeprefix("track/")
    if isinstance(record, SwitchState) and record.position:
        yield "track", record.position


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
