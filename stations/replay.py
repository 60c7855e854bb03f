"""Rebuilds a station's state from its journal, and verifies the one against the other."""

import json
import zlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from stations.chain import digest, hash_of
from stations.models import Checkpoint, Edition, Entry, Station
from stations.state import KINDS, Table, Tables, replayed
from stations.store import read_tables

CHECKPOINT_EVERY = 200
BATCH = 200

# Each names the faults in what an entry vouches for and another table holds, such as a notice's text.
AUDITS: list[Callable[[Entry], Iterable[str]]] = []


def dumped_state(tables: Tables) -> dict[str, list[dict[str, Any]]]:
    return {kind: [record.dump() for record in table.values()] for kind, table in tables.items()}


def packed_state(tables: Tables) -> bytes:
    return zlib.compress(json.dumps(dumped_state(tables)).encode())


def unpacked_state(packed: bytes | memoryview) -> Tables:
    dumped = json.loads(zlib.decompress(packed))
    return {kind: Table({row["key"]: KINDS[kind].load(row) for row in rows}) for kind, rows in dumped.items()}


def tables_at(station: Station, number: int) -> Tables:
    """The state as it stood after the entry."""
    checkpoint = Checkpoint.objects.filter(station=station, number__range=(1, number)).order_by("-number").first()
    since, tables = (checkpoint.number, unpacked_state(checkpoint.state)) if checkpoint else (0, {})
    entries = Entry.objects.filter(station=station, number__gt=since, number__lte=number).order_by("number")
    return replayed(tables, (change for changes in entries.values_list("changes", flat=True) for change in changes))


def entries_in_order(station: Station, first: int, last: int, without: Iterable[str] = ()) -> Iterator[Entry]:
    """In batches, so that ten years of entries need neither the memory nor one long transaction."""
    for start in range(first, last + 1, BATCH):
        numbers = (start, min(start + BATCH - 1, last))
        yield from Entry.objects.filter(station=station, number__range=numbers).defer(*without).order_by("number")


def _differences(expected: Tables, found: Tables) -> list[str]:
    return [
        f"{kind} {key}"
        for kind in sorted({*expected, *found})
        for one, other in [(expected.get(kind, Table()), found.get(kind, Table()))]
        for key in sorted({*one, *other})
        if one.get(key) != other.get(key)
    ]


def _settled_tables(station: Station) -> Tables:
    """The tables at one head, although commands may be running."""
    while True:
        head = station.head
        tables = read_tables(station)
        beyond = Entry.objects.filter(station=station, number__gt=head).exists()
        station.refresh_from_db()
        if station.head == head:
            if beyond:
                raise ValueError(f"there are entries after {head}, which the station names as its last")
            return tables


def _checkpoint_holds(station: Station, number: int, tables: Tables) -> bool:
    try:
        return not _differences(tables, unpacked_state(Checkpoint.objects.get(station=station, number=number).state))
    except (zlib.error, ValueError, LookupError, TypeError, AttributeError):
        return False


def verify(station: Station, progress: Callable[[int], None] = lambda _number: None) -> Iterator[str]:
    """Yields each fault found; none means that the chain holds and replays to the stored state."""
    try:
        stored = _settled_tables(station)
    except (ValueError, KeyError) as error:
        yield f"the stored state cannot be used: {error}"
        return
    editions = {one.number: digest(one.source) for one in Edition.objects.filter(station=station)}
    # Any checkpoint would be believed by a replay, also one at a number where the door writes none.
    checkpoints = set(Checkpoint.objects.filter(station=station).values_list("number", flat=True))
    tables: Tables = {}
    number, previous = 0, ""
    for entry in entries_in_order(station, 1, station.head):
        if entry.number != number + 1:
            yield f"entry {number + 1} is missing"
            return
        if entry.previous_hash != previous or entry.hash != hash_of(entry):
            yield f"entry {entry.number} does not match its hash"
            return
        if entry.enacts and editions.get(entry.enacts) != entry.data["rulebook_digest"]:
            yield f"rulebook edition {entry.enacts} is not the one that entry {entry.number} put in force"
        for audit in AUDITS:
            yield from audit(entry)
        try:
            number, previous, tables = entry.number, entry.hash, replayed(tables, entry.changes)
        except (ValueError, KeyError):
            yield f"the changes of entry {entry.number} do not fit the state before it"
            return
        if number in checkpoints and not _checkpoint_holds(station, number, tables):
            yield f"the checkpoint at entry {number} differs from the journal"
        if number % CHECKPOINT_EVERY == 0:
            progress(number)
    if (number, previous) != (station.head, station.head_hash):
        yield f"the journal ends at entry {number}, and the station's last is {station.head} with another hash"
        return
    for difference in _differences(tables, stored):
        yield f"{difference} differs from what the journal gives"
