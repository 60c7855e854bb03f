"""Shunting beside trains, and reports or corrections that come in the middle of a protocol."""

from tests.support.driver import against
from tests.support.trains import wagons

ENGINE = "TEM2 1 (17 m)"


def test_a_move_under_way_in_the_far_throat_is_not_reported_stopped(liiva):
    liiva.do("report_locomotive", locomotive=ENGINE, track="4", side="even")
    move = liiva.walk(liiva.begin("shunting", track="5", side="even"), "moved")
    run = liiva.announce("231", "stop_shunting", from_line="tallinn")
    assert liiva.stopped_by(run) == ["throat_in_use"]
    liiva.walk(move)
    assert liiva.stopped_by(run) == []


def test_no_signal_opens_while_a_consist_comes_in_from_a_siding(viljandi):
    move = viljandi.begin("from_siding", railway="depot", locomotives=ENGINE)
    viljandi.walk(move, "arrival", reception_track="3")
    run = viljandi.announce("321", "signal")
    assert viljandi.stopped_by(run) == ["throat_in_use"]


def test_a_move_with_its_switches_set_away_holds_no_signal_until_the_train_changes_track(viljandi):
    viljandi.do("report_locomotive", locomotive=ENGINE, track="12", side="even")
    run = viljandi.announce("321", "signal", train_track="I")
    viljandi.walk(viljandi.begin("shunting", track="9"), "moved")
    assert viljandi.stopped_by(run) == []
    viljandi.do("take_back_clearance", run=run, signals_closed=True)
    viljandi.do("go_back", run=run, step="accept")
    viljandi.walk(run, "stop_shunting", train_track="2")
    assert viljandi.stopped_by(run) == ["throat_in_use"]


def test_a_locomotive_goes_to_its_wagons_beside_a_reception_only_with_the_switches_set_away(viljandi):
    viljandi.stand("9", wagons(count=2))
    viljandi.do("report_locomotive", locomotive=ENGINE, track="12", side="even")
    move = viljandi.walk(viljandi.begin("shunting", source="9", track="8"), "approach")
    viljandi.announce("321", "arrival")
    assert viljandi.stopped_by(move) == ["switches_not_set_away"]
    viljandi.do("go_back", run=move, step="set_away_first")
    viljandi.step(move)
    assert viljandi.stopped_by(move) == []


def test_no_shunting_runs_through_a_train_at_viljandis_platform(viljandi):
    viljandi.receive("321", train_track="IA")
    viljandi.do("report_locomotive", locomotive=ENGINE, track="I")
    move = viljandi.walk(viljandi.begin("shunting", locomotive="TEM2 1", track="3", side="odd"), "permit")
    assert viljandi.stopped_by(move) == ["track_occupied"]
    viljandi.send("322", departing="Rong 321")
    assert viljandi.stopped_by(move) == []


def test_liiva_shunts_nothing_onto_a_passenger_trains_track(liiva):
    liiva.receive("232", train_track="I")
    liiva.do("report_locomotive", locomotive=ENGINE, track="4")
    assert against(liiva.try_begin("shunting", locomotive="TEM2 1", track="I")) == ["track_occupied"]
    assert against(liiva.try_begin("shunting", locomotive="TEM2 1", track="II")) == []
    assert against(liiva.try_begin("shunting", locomotive="Rong 232", track="3")) == []


def test_no_arrival_message_frees_a_section_since_reported_occupied(viljandi):
    run = viljandi.announce("3401", "message", loaded_count=4)
    viljandi.do("report_train_on_line", train="3401", line="vohma", way="entry")
    assert viljandi.stopped_by(run) == ["line_occupied"]


def test_a_protocol_whose_train_is_coming_is_not_turned_to_another(liiva):
    run = liiva.announce("231", "route", from_line="tallinn")
    liiva.do("go_back", run=run, step="accept")
    liiva.do("go_back", run=run, step="announce")
    liiva.step(run, train="232", from_line="kiisa")
    assert liiva.stopped_by(run, train_track="I") == ["line_occupied"]
    liiva.do("go_back", run=run, step="announce")
    liiva.step(run, train="231", from_line="tallinn")
    assert liiva.stopped_by(run) == []


def test_a_train_that_is_coming_with_no_protocol_is_a_danger(viljandi):
    viljandi.do("cancel_protocol", run=viljandi.announce("321", "signal"), reason="a slip")
    assert viljandi.alarms() == ["line_unattended"]
    viljandi.announce("321", "route")
    assert viljandi.alarms() == []


def test_a_train_that_turns_back_is_let_in_under_its_own_number(viljandi):
    viljandi.receive("321")
    leaving = viljandi.send("322", "reached")
    assert against(viljandi.try_begin("reception", train="322")) == ["wrong_parity"]
    viljandi.do("report_train_on_line", train="322", line="vohma", way="entry")
    viljandi.do("cancel_protocol", run=leaving, reason="it turns back")
    viljandi.receive("322")
    assert {"Võhma: free", "Train 322 stands on track IA"} <= {*viljandi.statuses()}


def test_axle_counters_prove_nothing_while_the_whole_interlocking_has_failed(viljandi):
    viljandi.fail("interlocking")
    run = viljandi.announce("321", "arrival")
    viljandi.step(run, seen_complete=True)
    assert viljandi.at(run) == "tail"


def test_the_number_of_a_struck_out_order_is_not_given_again(viljandi):
    viljandi.fail("entry_signal")
    run = viljandi.announce("321", "entry_authority")
    viljandi.do("correct_entry", entry=viljandi.step(run).entry.number, reason="a slip")
    assert viljandi.step(run).data["phrase"].startswith("Käsk 2")
