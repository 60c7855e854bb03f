import hashlib
import io
import zlib
from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, transaction

from brakeshoes.models import ShoeRow
from notifications.models import Notice
from operations.wagons.models import WagonRow
from stations import door, replay
from stations.chain import digest, hash_of
from stations.models import Checkpoint, Edition, Entry, OtherRow, Station
from stations.replay import dumped_state, packed_state, tables_at
from tests.support.journal_guard import remove_triggers
from tests.support.wagons import tanks


@pytest.fixture
def worked(termoil, monkeypatch):
    """Seven entries, with a checkpoint at every third, and the state as the door had it after each."""
    monkeypatch.setattr(door, "CHECKPOINT_EVERY", 3)
    monkeypatch.setattr(replay, "BATCH", 2)
    termoil.states = {1: termoil.yard.tables}
    for command, values in [
        ("report_wagons", {"track": "3", "wagons": tanks(3), "odd_shoes": "1", "even_shoes": "2"}),
        ("order_warning", {"tracks": "2", "text": "Work on the track"}),
        ("remove_shoes", {"shoes": "1"}),
        ("correct_entry", {"entry": 4, "reason": "A slip"}),
        ("report_wagons", {"track": "2", "wagons": tanks(1)}),
        ("remark", {"text": "Öö on vaikne, ночь тиха"}),
    ]:
        number = termoil.do(command, **values).entry.number
        termoil.states[number] = termoil.yard.tables
    return termoil


@pytest.fixture
def unguarded(worked):
    """As someone with the database's password could make it. The test's rollback puts the triggers back."""
    remove_triggers()
    return worked


def entry(number):
    return Entry.objects.filter(number=number)


def records(tables):
    return {(kind, row["key"]): row for kind, rows in dumped_state(tables).items() for row in rows}


def test_a_digest_is_the_sha256_of_the_documented_json():
    assert digest({"b": [1, None], "a": "ö"}) == hashlib.sha256(b'{"a":"\\u00f6","b":[1,null]}').hexdigest()


def test_each_entry_holds_the_hash_of_the_one_before(worked):
    entries = list(Entry.objects.order_by("number"))
    assert [one.previous_hash for one in entries] == ["", *(one.hash for one in entries[:-1])]
    assert len({one.hash for one in entries}) == 7
    assert worked.station.head_hash == entries[-1].hash


def test_replay_gives_the_state_after_every_entry_with_or_without_checkpoints(worked):
    assert sorted(Checkpoint.objects.values_list("number", flat=True)) == [3, 6]
    for _with_checkpoints in (True, False):
        for number, state in worked.states.items():
            assert records(tables_at(worked.station, number)) == records(state)
        Checkpoint.objects.all().delete()
    assert records(worked.states[3]) != records(worked.states[4])


def test_replay_starts_from_the_last_checkpoint(unguarded):
    Entry.objects.filter(number__lte=6).delete()
    assert records(tables_at(unguarded.station, 7)) == records(unguarded.states[7])


@pytest.mark.parametrize("model, field", [(Entry, "actor_name"), (Edition, "source")])
def test_the_database_refuses_to_change_or_delete(worked, model, field):
    with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
        model.objects.update(**{field: "other"})
    with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
        model.objects.all().delete()
    assert worked.journal_faults() == []


def test_a_change_to_any_hashed_field_is_caught(unguarded):
    original = entry(4).get()
    changes = {
        "kind": "remark",
        "refused": True,
        "edition": 2,
        "actor": "user:jaan",
        "actor_name": "jaan",
        "actor_role": "manager",
        "reported_by": "Tamm",
        "happened_at": original.happened_at - timedelta(microseconds=1),
        "recorded_at": original.recorded_at + timedelta(microseconds=1),
        "request": {},
        "data": {},
        "findings": [{"code": "not_there"}],
        "changes": [],
        "corrects": 2,
        "previous_hash": "",
        "hash": "0" * 64,
    }
    for name, value in changes.items():
        entry(4).update(**{name: value})
        assert unguarded.journal_faults() == ["entry 4 does not match its hash"], name
        entry(4).update(**{name: getattr(original, name)})
    assert unguarded.journal_faults() == []


def forge(number, **changes):
    entry(number).update(**changes)
    entry(number).update(hash=hash_of(entry(number).get()))


def forged_checkpoint(number, state):
    station = Station.objects.get()
    Checkpoint.objects.update_or_create(station=station, number=number, defaults={"state": state})


TAMPERING = {
    "entry 5 does not match its hash": lambda: forge(4, actor_name="jaan"),
    "entry 4 is missing": lambda: entry(4).delete(),
    "the journal ends at entry 6": lambda: entry(7).delete(),
    "the journal ends at entry 7": lambda: forge(7, data={"text": "Nothing"}),
    "there are entries after 6": lambda: Station.objects.update(head=6, head_hash=entry(6).get().hash),
    "entry 7 do not fit": lambda: forge(7, changes=[{"kind": "wagon", "key": "1", "before": {}, "after": None}]),
    "shoe TO-9 differs": lambda: ShoeRow.objects.filter(key="TO-9").update(place="lost"),
    "shoe TO-1 differs": lambda: ShoeRow.objects.filter(key="TO-1").delete(),
    "wagon 79": lambda: WagonRow.objects.filter(track="2").update(track="1"),
    "warning 1 differs": lambda: OtherRow.objects.filter(kind="warning").delete(),
    "stored state cannot be used": lambda: OtherRow.objects.filter(kind="warning").update(data={}),
    "rulebook edition 1 is not the one": lambda: Edition.objects.update(source="name: Other"),
    "notice 1 is not the one": lambda: Notice.objects.update(body="Other words"),
    "checkpoint at entry 3 differs": lambda: forged_checkpoint(3, packed_state({})),
    "checkpoint at entry 4 differs": lambda: forged_checkpoint(4, Checkpoint.objects.get(number=3).state),
    "checkpoint at entry 6 differs": lambda: forged_checkpoint(6, zlib.compress(b"{}")[:-3]),
}


@pytest.mark.parametrize("fault", TAMPERING)
def test_verify_journal_fails_and_names_what_was_tampered_with(unguarded, fault):
    TAMPERING[fault]()
    output = io.StringIO()
    with pytest.raises(CommandError, match="does not verify at: live"):
        call_command("verify_journal", stdout=output)
    assert fault in output.getvalue()


def test_verify_journal_prints_the_last_hash_of_an_untouched_journal(worked):
    output = io.StringIO()
    call_command("verify_journal", station="live", stdout=output)
    assert output.getvalue() == f"live: 7 entries hold; the last hash is {entry(7).get().hash}\n"
