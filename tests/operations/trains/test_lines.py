"""Numbers, consent, one train in a section, and arrival complete."""

import pytest

from operations.protocols import engine
from stations.input_errors import InputError
from stations.rulebook import shipped_rulebooks
from tests.support.driver import against
from tests.support.trains import Officer, wagons


def test_a_passenger_train_arrives_and_goes_on_under_its_number(liiva):
    liiva.receive("232")
    offered = liiva.filled_in(engine.fresh(liiva.yard, "dispatch"), {})
    assert (offered["train"], offered["train_kind"]) == ("232", "passenger")
    liiva.send("232", to_line="tallinn")
    assert liiva.alarms(danger_only=False) == []
    assert liiva.statuses() == ["Tallinn-Väike: free", "Ülemiste: free", "Kiisa: free"]
    assert liiva.journal_faults() == []


def test_a_number_of_the_other_direction_is_refused(liiva):
    assert against(liiva.try_begin("reception", train="231", from_line="kiisa")) == ["wrong_parity"]
    assert against(liiva.try_begin("reception", train="231", from_line="ulemiste")) == []


def test_the_line_is_asked_for_where_the_number_does_not_tell_it(liiva):
    with pytest.raises(InputError) as raised:
        liiva.begin("reception", train="231")
    assert list(raised.value.errors) == ["from_line"]
    with pytest.raises(InputError) as raised:
        liiva.begin("reception", train="23a")
    assert raised.value.errors == {"train": ["A train number is one to six digits."]}


def test_a_section_holds_one_train_until_its_arrival_is_told(viljandi):
    first, second = viljandi.announce("321", "left"), viljandi.announce("3401", loaded_count=5)
    assert viljandi.stopped_by(second, train_track="3") == ["line_permitted"]
    viljandi.step(first)
    assert viljandi.stopped_by(second, train_track="3") == ["line_occupied"]
    viljandi.walk(first, "message")
    assert viljandi.stopped_by(second, train_track="3") == ["arrival_untold"]
    viljandi.walk(first)
    assert viljandi.stopped_by(second, train_track="3") == []


def test_a_dispatched_train_holds_the_section_until_the_neighbour_has_it(viljandi):
    viljandi.receive("321")
    leaving = viljandi.send("322", "reached")
    coming = viljandi.announce("323")
    assert viljandi.stopped_by(coming, train_track="IA") == ["line_occupied"]
    viljandi.walk(leaving)
    assert viljandi.stopped_by(coming) == []


def test_the_tallinn_and_ulemiste_lines_never_both_hold_a_permission(liiva):
    liiva.receive("232")
    first = liiva.announce("3401", "left", from_line="ulemiste", loaded_count=3)
    leaving = liiva.send("232", "consent", to_line="tallinn")
    assert liiva.stopped_by(leaving) == ["lines_exclusive"]
    assert liiva.stopped_by(liiva.announce("234")) == []
    liiva.walk(first)
    assert liiva.stopped_by(leaving) == []


@pytest.mark.parametrize(("allowed", "expected"), [("false", ["opposing_reception"]), ("true", [])])
@pytest.mark.parametrize(("shown", "step"), [("open", "signal"), ("entry", "entry_authority")])
def test_trains_come_in_from_both_sides_at_once_only_where_the_rulebook_says_so(db, allowed, expected, shown, step):
    source = shipped_rulebooks()["liiva"].replace("opposing_receptions: false", f"opposing_receptions: {allowed}")
    liiva = Officer.at_station(source=source)
    second = liiva.announce("232", step, signals_shown=shown)
    liiva.announce("231", "arrival", from_line="tallinn", signals_shown=shown)
    assert liiva.stopped_by(second) == expected


def test_units_from_opposite_sides_never_share_a_track(liiva):
    down = liiva.announce("231", "left", from_line="tallinn", train_track="I")
    up = liiva.announce("232")
    assert liiva.stopped_by(up, train_track="I") == ["track_reserved"]
    liiva.walk(down)
    assert liiva.stopped_by(up, train_track="I") == ["track_occupied"]
    assert liiva.stopped_by(up, train_track="II") == []


def test_trains_from_both_sides_cross(liiva):
    down = liiva.announce("231", "arrival", from_line="tallinn")
    up = liiva.announce("232", "signal")
    assert liiva.stopped_by(up) == ["opposing_reception"]
    assert [liiva.progress(run).run.values["track"] for run in (down, up)] == ["II", "I"]
    liiva.walk(down), liiva.walk(up)
    liiva.send("231", departing="Rong 231")
    liiva.send("232", to_line="tallinn")
    assert liiva.statuses() == ["Tallinn-Väike: free", "Ülemiste: free", "Kiisa: free"]


def test_without_a_tail_signal_the_line_stays_shut_until_the_last_wagon_is_checked(liiva):
    listed = wagons(count=3)
    first, *_between, last = [row.split(";")[0] for row in listed.splitlines()[1:]]
    liiva.receive("231", from_line="tallinn")
    run = liiva.announce("3402", "tail", wagons=listed, seen_complete=False)
    opposing = liiva.send("231", "consent", departing="Rong 231")
    assert liiva.alarms() == ["train_unproven"]
    assert liiva.stopped_by(opposing) == ["train_unproven"]
    assert liiva.stopped_by(run, tail_seen=first, tail_sent=first) == ["tail_differs"]
    liiva.walk(run, tail_seen=last)
    assert liiva.stopped_by(opposing) == []


def test_failed_axle_counters_prove_nothing(viljandi):
    viljandi.fail("line_detection")
    run = viljandi.announce("321", "tail")
    assert viljandi.stopped_by(run, tail_seen="2401") == ["tail_unknown"]
    assert viljandi.stopped_by(run, tail_seen="2401", tail_sent="2401") == []


def test_cancelling_a_protocol_does_not_free_the_section(viljandi):
    run = viljandi.announce("321", "route")
    assert viljandi.refused("free_line", claim="vohma/321", how="seen", person="Kask") == ["line_in_protocol"]
    viljandi.do("cancel_protocol", run=run, reason="a slip")
    other = viljandi.announce("323")
    assert viljandi.stopped_by(other, train_track="IA") == ["line_occupied"]
    assert "line_unattended" in viljandi.alarms(danger_only=False)
    viljandi.do("free_line", claim="vohma/321", how="it returned whole", person="Kask")
    assert viljandi.stopped_by(other) == []


def test_a_train_sent_without_consent_is_recorded_raises_an_alarm_and_can_be_let_in(viljandi):
    viljandi.receive("321")
    leaving = viljandi.send("322", "departure")
    viljandi.do("report_train_on_line", train="3401", line="vohma", way="entry")
    assert {*viljandi.alarms()} == {"two_trains_on_line", "line_occupied", "line_unattended"}
    viljandi.do("cancel_protocol", run=leaving, reason="a train is coming")
    viljandi.do("take_back_clearance", run=leaving, signals_closed=True)
    viljandi.receive("3401", loaded_count=4)
    assert len(viljandi.standing("3")[0]) == 4


def test_putting_the_number_right_replaces_the_consent(viljandi):
    run = viljandi.announce("321", "left")
    viljandi.do("go_back", run=run, step="accept")
    viljandi.do("go_back", run=run, step="announce")
    viljandi.walk(run, "left", train="323")
    assert "Võhma: train 323 accepted" in viljandi.statuses()
    assert viljandi.alarms() == []


def test_a_train_runs_through_from_one_section_into_the_next(liiva):
    run = liiva.announce("3402", "message", "through", to_line="ulemiste", loaded_count=20)
    assert liiva.statuses()[1:] == [
        "Ülemiste: train 3402 is on its way there",
        "Kiisa: train 3402 is in, arrival message not given",
    ]
    liiva.walk(run)
    assert liiva.statuses() == ["Tallinn-Väike: free", "Ülemiste: free", "Kiisa: free"]
    assert "same_side" in against(liiva.try_begin("through", train="1", from_line="tallinn", to_line="ulemiste"))


def test_a_slip_in_the_arrival_can_be_struck_out(viljandi):
    run = viljandi.announce("321", "arrival")
    viljandi.do("correct_entry", entry=viljandi.step(run).entry.number, reason="pressed early")
    assert viljandi.at(run) == "arrival"
    assert "Võhma: train 321 is coming" in viljandi.statuses()
    assert viljandi.journal_faults() == []
