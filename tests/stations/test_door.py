from datetime import timedelta

import pytest
from django.utils import translation

from notifications.models import Notice
from stations import door, store
from stations.desk import COMMANDS, Role
from stations.door import Forbidden, KeyReused, execute, preview
from stations.input_errors import InputError
from stations.journal import Line, sentence_of
from stations.models import Entry
from stations.records import TrackState
from tests.support.driver import Driver, against

CLOSING = {"track": "3", "reason": "broken rail"}


def close(desk, key, **changes):
    return execute(desk.station, desk.actor, COMMANDS["close_track"], CLOSING | changes, key)


def test_a_repeated_key_does_nothing_twice(termoil):
    first, second = close(termoil, "key"), close(termoil, "key")
    assert (second.entry.number, second.repeated) == (first.entry.number, True)
    assert Entry.objects.filter(kind="close_track").count() == 1


def test_a_key_cannot_be_reused_for_something_else_but_is_each_users_own(termoil):
    close(termoil, "key")
    with pytest.raises(KeyReused):
        close(termoil, "key", track="2")
    assert not close(Driver(termoil.station, "jaan"), "key", track="2").repeated


def test_an_observer_changes_nothing(termoil):
    with pytest.raises(Forbidden):
        close(Driver(termoil.station, "visitor", Role.OBSERVER), "key")
    assert termoil.yard.all(TrackState) == ()


def test_a_refusal_is_journalled_and_changes_nothing(termoil):
    entry = termoil.attempt("reopen_track", track="3", confirmed_by="Kask").entry
    assert (entry.refused, entry.changes) == (True, [])
    assert sentence_of(entry) == "Refused: Lift a closure or restriction"
    assert Line(entry).findings[0].message == "Track 3 is neither closed nor restricted."


def test_a_preview_finds_what_the_click_would_and_stores_nothing(termoil):
    data = {"track": "3", "confirmed_by": "Kask"}
    found = preview(termoil.yard, COMMANDS["reopen_track"], data)
    assert termoil.yard.site.head == 1
    assert found == termoil.attempt("reopen_track", **data).findings != []


def test_bad_input_names_every_field_and_is_not_journalled(termoil):
    with pytest.raises(InputError) as raised:
        termoil.attempt("restrict_track", track="99", speed_kmh="fast", colour="red")
    assert raised.value.errors == {
        "track": ["There is no track “99” at this station."],
        "speed_kmh": ["“fast” is not a whole number."],
        "reason": ["This is needed."],
        "colour": ["There is no such field."],
    }
    assert termoil.yard.site.head == 1


@pytest.mark.parametrize("text", ["a\x00b", "a\ud800b"])
def test_text_that_a_database_cannot_hold_is_named(termoil, text):
    with pytest.raises(InputError, match="control character"):
        termoil.attempt("remark", text=text)


def test_entry_state_and_mail_are_written_together_or_not_at_all(termoil, monkeypatch):
    def fail(entry, desk):
        raise OSError("the disk is full")

    with monkeypatch.context() as patch, pytest.raises(OSError, match="full"):
        patch.setattr(door, "LISTENERS", [fail])
        termoil.attempt("order_warning", tracks="3", text="loose rail")
    assert (termoil.yard.site.head, Notice.objects.count()) == (1, 0)
    assert termoil.do("order_warning", tracks="3", text="loose rail").data["warning"] == "1"
    assert Notice.objects.get().number == 1


def test_a_process_that_missed_entries_catches_up(termoil):
    stale = dict(store._latest)
    close(termoil, "key")
    store._latest.update(stale)
    assert termoil.yard.need(TrackState, "3").closed
    store._latest.clear()
    assert termoil.yard.need(TrackState, "3").closed


def test_a_late_entry_keeps_both_times_and_its_reporter(termoil):
    then = termoil.yard.now - timedelta(hours=3)
    entry = termoil.do("close_track", **CLOSING, happened_at=then.isoformat(), reported_by="Kask").entry
    assert (entry.happened_at, entry.reported_by, Line(entry).late) == (then, "Kask", True)
    assert termoil.yard.need(TrackState, "3").since == then
    with pytest.raises(InputError, match="has not come yet"):
        termoil.attempt("close_track", **CLOSING, happened_at=(then + timedelta(hours=4)).isoformat())


def test_an_entry_reads_in_its_readers_language_whatever_the_writers(termoil):
    with translation.override("et"):
        entry = termoil.do("report_wind", toward="odd", speed_ms=18).entry
    assert sentence_of(entry) == "Strong wind (18 m/s), pushing wagons toward: Maardu side."


def test_only_the_person_on_duty_gives_permissions_and_anyone_records_facts(termoil):
    termoil.do("begin_shift")
    other = Driver(termoil.station, "jaan")
    other.do("close_track", **CLOSING)
    outcome = other.attempt("reopen_track", track="3", confirmed_by="Kask")
    assert (against(outcome), outcome.findings[0].clause) == (["not_on_duty"], "TKE §36(2)")
    termoil.do("reopen_track", track="3", confirmed_by="Kask")
