"""Makes a long journal in minutes: one real round of work, copied with new numbers, times and hashes.

The round leaves the yard as it found it, so the copies replay and verify. They leave the counters alone,
and so all name the same protocol runs and wagons.
"""

import hashlib
import json
import re
from contextlib import contextmanager
from datetime import timedelta

from django.db import connection, transaction

from stations.chain import hash_of, hashed_content
from stations.models import Checkpoint, Entry, Mention
from stations.replay import CHECKPOINT_EVERY, packed_state
from stations.state import replayed
from stations.store import read_tables

# A million entries in ten years.
SECONDS_APART = 315
_VARYING = ("happened_at", "number", "previous_hash", "recorded_at")
_AROUND_BULK_LOADING = {
    "sqlite": (["PRAGMA journal_mode=OFF", "PRAGMA cache_size=-500000"], ["PRAGMA journal_mode=WAL"]),
    "postgresql": ([], ["VACUUM ANALYZE", "CHECKPOINT"]),
}


def _hashed_parts(entry):
    """What is hashed, cut at the four values that differ between copies."""
    content = hashed_content(entry) | dict.fromkeys(_VARYING, "<varies>")
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), default=str)
    return b"%s".join(part.replace("%", "%%").encode() for part in re.split('"<varies>"', text))


def _copies(originals, count):
    """Number, the original's number, time, key, previous hash and hash."""
    patterns, last = [_hashed_parts(entry) for entry in originals], originals[-1]
    previous = last.hash
    for index in range(count):
        number, moment = last.number + 1 + index, last.recorded_at + timedelta(seconds=(index + 1) * SECONDS_APART)
        stamp = f'"{moment.isoformat(timespec="microseconds")}"'.encode()
        content = patterns[index % len(originals)] % (stamp, b"%d" % number, f'"{previous}"'.encode(), stamp)
        own = hashlib.sha256(content).hexdigest()
        stored_moment = connection.ops.adapt_datetimefield_value(moment)
        yield number, originals[index % len(originals)].number, stored_moment, own[:32], previous, own
        previous = own


def _stage(cursor, originals, count):
    postgresql = connection.vendor == "postgresql"
    moment = "timestamptz" if postgresql else "text"
    ids = ", ".join(str(entry.pk) for entry in originals)
    cursor.execute(f"CREATE TEMP TABLE round AS SELECT * FROM {Entry._meta.db_table} WHERE id IN ({ids})")
    changes = [(json.dumps(entry.changes), entry.pk) for entry in originals]
    cursor.executemany("UPDATE round SET changes = %s WHERE id = %s", changes)
    columns = f"number bigint, original bigint, moment {moment}, key text, previous_hash text, hash text"
    cursor.execute(f"CREATE TEMP TABLE copies ({columns})")
    if not postgresql:
        cursor.executemany("INSERT INTO copies VALUES (%s, %s, %s, %s, %s, %s)", _copies(originals, count))
        return
    with cursor.copy("COPY copies FROM STDIN") as copy:
        for row in _copies(originals, count):
            copy.write_row(row)
    # Checking a foreign key for each of millions of rows would take minutes.
    cursor.execute("SET LOCAL session_replication_role = replica; ANALYZE copies, round")


def _insert_copies(cursor, station):
    own = {name: f"c.{name}" for name in ("number", "key", "previous_hash", "hash")}
    own |= {"happened_at": "c.moment", "recorded_at": "c.moment"}
    columns = [field.column for field in Entry._meta.concrete_fields if not field.primary_key]
    cursor.execute(
        f"INSERT INTO {Entry._meta.db_table} ({', '.join(columns)}) "
        f"SELECT {', '.join(own.get(name, f'r.{name}') for name in columns)} "
        "FROM copies c CROSS JOIN round r WHERE r.number = c.original"
    )
    cursor.execute(
        f"CREATE TEMP TABLE named AS SELECT subject, number FROM {Mention._meta.db_table} "
        f"WHERE station_id = {station.pk} AND number IN (SELECT number FROM round)"
    )
    cursor.execute(
        f"INSERT INTO {Mention._meta.db_table} (station_id, subject, number) "
        f"SELECT {station.pk}, m.subject, c.number FROM copies c CROSS JOIN named m "
        "WHERE m.number = c.original"
    )


def _checkpoints(station, originals, count):
    tables, states = read_tables(station), []
    for entry in originals:
        tables = replayed(tables, entry.changes)
        states.append(packed_state(tables))
    for index, number in enumerate(range(station.head + 1, station.head + count + 1)):
        if number % CHECKPOINT_EVERY == 0:
            yield Checkpoint(station=station, number=number, state=states[index % len(states)])


def lengthen_journal(station, first, length):
    """Repeats the entries from `first` on, in whole rounds, until the journal is at least that long."""
    station.refresh_from_db()
    originals = list(Entry.objects.filter(station=station, number__gte=first).order_by("number"))
    for entry in originals:
        entry.changes = [change for change in entry.changes if change["kind"] != "counter"]
    count = -((station.head - length) // len(originals)) * len(originals)
    with transaction.atomic(), connection.cursor() as cursor:
        _stage(cursor, originals, count)
        _insert_copies(cursor, station)
        for table in ("round", "copies", "named"):
            cursor.execute(f"DROP TABLE {table}")
        Checkpoint.objects.bulk_create(_checkpoints(station, originals, count), batch_size=100)
        last = Entry.objects.get(station=station, number=station.head + count)
        assert last.hash == hash_of(last), "the copies are not hashed as stations.chain hashes"
        station.head, station.head_hash = last.number, last.hash
        station.save()


@contextmanager
def bulk_loading():
    """Quick and unsafe inside; afterwards as years of use would have left it, with no housekeeping due."""
    before, after = _AROUND_BULK_LOADING[connection.vendor]
    for statement in before:
        connection.cursor().execute(statement).close()
    yield
    for statement in after:
        connection.cursor().execute(statement).close()
