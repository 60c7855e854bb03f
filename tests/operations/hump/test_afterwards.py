import pytest

from brakeshoes.records import Shoe
from operations.hump import bowl
from operations.shifts.sections import sheet_of
from operations.wagons.records import Locomotive
from stations.journal import sentence_of
from tests.support.driver import Driver, against
from tests.support.hump import GAS, LOCOMOTIVE, to

DRIVER = {"hump_locomotive": LOCOMOTIVE, "hump_driver": "Kask"}


def sending(operator, track, direction):
    return operator.try_begin("sending", hump_leaving_track=track, hump_direction=direction)


def test_closing_up_makes_one_group_on_the_pair_shoes(operator):
    operator.push(to("21", 17))
    operator.cut(2)
    assert against(sending(operator, "21", "tallinn")) == ["not_closed_up"]
    begun = operator.try_begin("closing_up", hump_gathered_track="21")
    assert "vaguneid 17" in begun.data["phrase"]
    assert "kaitseumbtee 204" in operator.step(begun.data["run"]).data["phrase"]
    operator.walk(begun.data["run"])
    assert (operator.sizes("21"), operator.alarms(danger_only=False)) == ([17], [])


def test_no_backing_begins_over_a_shoe_and_closing_up_mends_the_closure(operator):
    operator.gather("12", to("12", 3))
    operator.do("report_hump_incident", cause="shoe", track="12", shoes="60")
    run = operator.walk(operator.begin("closing_up", hump_gathered_track="12"), "permit")
    assert against(operator.try_step(run)) == ["shoes_in_the_way"]
    operator.do("go_back", run=run, step="brakeman")
    operator.walk(run, "pulled", hump_shoes_off="60")
    operator.do("report_hump_incident", cause="coupling", track="12")
    operator.walk(run)
    assert operator.alarms() == ["hump_bad_coupling"], "what was reported after the permission stays"


def test_no_cut_goes_to_a_track_that_is_being_closed_up(operator):
    operator.push(to("12", 16))
    operator.cut()
    run = operator.begin("closing_up", hump_gathered_track="12")
    assert operator.try_cut() == ["hump_track_in_use"]
    operator.walk(run)
    operator.cut()


def test_from_the_far_throat_the_pair_shoes_come_off_and_go_back(operator):
    operator.gather("12", to("12", 3))
    run = operator.walk(operator.begin("closing_up", hump_gathered_track="12", hump_from_far_side=True), "permit")
    assert against(operator.try_step(run)) == ["shoes_in_the_way"]
    operator.do("go_back", run=run, step="brakeman")
    operator.walk(run, "pair_shoes", hump_shoes_off="21 22")
    assert operator.alarms() == ["no_pair_shoes"]
    operator.walk(run)
    assert operator.alarms() == []


@pytest.mark.parametrize(
    ("track", "allowed"),
    [("11", "lagedi maardu"), ("14", "lagedi maardu"), ("15", ""), ("26", ""), ("27", "maardu"), ("28", "maardu")],
)
def test_a_train_leaves_only_where_its_track_allows(operator, track, allowed):
    operator.gather(track, to(track))
    found = []
    for direction in ("tallinn", "liiva", "new_yard", "lagedi", "maardu"):
        outcome = sending(operator, track, direction)
        if not outcome.refused:
            found.append(direction)
            operator.do("cancel_protocol", run=outcome.data["run"], reason="a trial")
    assert found == ["tallinn", "liiva", "new_yard", *allowed.split()]


def test_a_train_for_tallinn_from_the_second_bundle_closes_the_whole_hump(operator):
    operator.gather("22", to("22", 5))
    operator.gather("13", to("13"))
    operator.push(to("13"), to("12"))
    run = operator.walk(sending(operator, "22", "tallinn").data["run"], "shoes_off")
    assert (operator.breakup.state, operator.try_resume()) == ("stopped", ["hump_departure"])
    assert against(operator.try_begin("closing_up", hump_gathered_track="13")) == ["hump_departure"]
    operator.step(run, hump_shoes_off="21")
    assert against(operator.try_step(run)) == ["shoes_in_the_way"]
    operator.do("go_back", run=run, step="shoes_off")
    operator.step(run, hump_shoes_off="22")
    assert operator.alarms() == [], "its locomotive holds it"
    operator.walk(run)
    assert (operator.standing("22"), operator.try_resume()) == ([], [])
    operator.cut()
    assert operator.try_cut() == ["empty_track_unready"], "the far switches were set for the train"
    assert operator.journal_faults() == []


@pytest.mark.parametrize(("switches_set", "second_bundle"), [(True, []), (False, ["hump_departure"])])
def test_a_train_from_the_first_bundle_leaves_the_second_open_behind_its_switches(
    operator, switches_set, second_bundle
):
    for track in ("12", "13", "21"):
        operator.gather(track, to(track))
    operator.push(to("21"))
    operator.walk(sending(operator, "12", "liiva").data["run"], "coupled", hump_switches_set=switches_set)
    assert operator.try_resume() == second_bundle
    assert against(operator.try_begin("closing_up", hump_gathered_track="13")) == ["hump_departure"]


def test_a_cancelled_departure_keeps_the_hump_closed_and_shows_the_bare_track(operator):
    operator.gather("22", to("22"))
    run = operator.walk(sending(operator, "22", "tallinn").data["run"], "permit", hump_shoes_off="21 22")
    operator.do("cancel_protocol", run=run, reason="the locomotive failed")
    assert operator.alarms(danger_only=False) == ["no_pair_shoes", "hump_departure"]


def test_a_train_for_maardu_needs_consent_and_its_pair_shoes_go_back(operator):
    operator.gather("27", to("27", 3))
    operator.do("lay_pair_shoes", track="27", shoes="21 22", kind="pair_moved")
    operator.push(to("12"))
    run = sending(operator, "27", "maardu").data["run"]
    assert against(operator.try_step(run)) == ["still_pushing"]
    operator.do("stop_pushing")
    operator.walk(run, "pair_shoes_back")
    assert operator.alarms(danger_only=False) == ["pair_shoes_moved"]
    operator.walk(run)
    assert (operator.alarms(danger_only=False), operator.yard.need(Shoe, "21").track) == ([], "27")


def test_a_train_reaches_lagedi_from_track_16_by_way_of_the_new_yard(operator):
    operator.gather("16", to("16", 4))
    operator.take_sheet(to("12"))
    run = sending(operator, "16", "new_yard").data["run"]
    assert against(operator.try_step(run, hump_target="1V")) == ["hump_track_not_free"]
    operator.walk(run, hump_target="2V", hump_odd_shoes="5", hump_even_shoes="6")
    assert (operator.sizes("2V"), operator.alarms()) == ([4], [])
    operator.walk(sending(operator, "2V", "lagedi").data["run"], hump_shoes_off="5 6")
    assert (operator.standing("2V"), operator.alarms()) == ([], [])
    assert against(sending(operator, "1V", "lagedi")) == ["in_a_train"]


def test_a_group_three_wagon_is_not_drawn_over_the_crest(operator):
    operator.gather("27", to("27", marks="no_crest"))
    assert against(sending(operator, "27", "new_yard")) == ["not_over_crest"]
    operator.walk(operator.begin("from_the_hump", **DRIVER, hump_descent_track="27", hump_trial=True, read_back="27"))
    assert against(operator.try_begin("to_the_hump", **DRIVER, hump_wagon_count=1, read_back="27")) == [
        "not_over_crest"
    ]


def test_a_locomotive_passes_the_retarders_only_after_a_right_read_back(operator):
    descent = {**DRIVER, "hump_descent_track": "14"}
    assert against(operator.try_begin("from_the_hump", **descent, read_back="24")) == ["read_back_wrong"]
    begun = operator.try_begin("from_the_hump", **descent, read_back="14")
    assert all(words in begun.data["reply"] for words in (LOCOMOTIVE, "Kask", "teele 14", "aeglustid on all"))
    operator.walk(begun.data["run"])
    assert operator.yard.need(Locomotive, LOCOMOTIVE).track == "14"
    assert against(operator.try_begin("from_the_hump", **descent, read_back="14")) == ["hump_locomotive_elsewhere"]


def test_a_new_locomotive_takes_no_wagons_before_its_trial_run(operator):
    operator.gather("14", to("14", 2))
    operator.walk(operator.begin("from_the_hump", **DRIVER, hump_descent_track="14", read_back="14"))
    assert against(operator.try_begin("to_the_hump", **DRIVER, hump_wagon_count=1, read_back="14")) == ["no_trial_run"]


def test_pushing_and_a_locomotive_over_the_retarders_exclude_each_other(operator):
    operator.do("report_locomotive", locomotive="DF7G-E 2", track="28", side="even")
    operator.push(to("12"))
    ascent = {"hump_locomotive": "DF7G-E 2", "hump_driver": "Kask", "read_back": "28"}
    assert against(operator.try_begin("to_the_hump", **ascent)) == ["still_pushing"]
    operator.do("stop_pushing")
    operator.begin("to_the_hump", **ascent)
    assert operator.try_resume() == ["hump_track_in_use"]


def test_a_stray_cut_is_fetched_over_the_hump_to_its_own_track(operator):
    operator.gather("14", to("14", 2))
    operator.push(to("12", 3))
    numbers = operator.cuts[0].numbers
    operator.do("report_cut", cut=numbers[0], track="14")
    operator.walk(operator.begin("from_the_hump", **DRIVER, hump_descent_track="14", read_back="14"))
    operator.walk(operator.begin("to_the_hump", **DRIVER, hump_wagon_count=3, read_back="14"))
    operator.walk(operator.begin("from_the_hump", **DRIVER, hump_descent_track="12", read_back="12"))
    assert (operator.standing("12"), operator.sizes("14")) == ([list(numbers)], [2])
    assert (operator.alarms(danger_only=False), operator.journal_faults()) == (["closing_up_due"], [])


def test_the_handover_lists_protected_goods_with_their_shoes(operator):
    operator.gather("24", to("24", **GAS), to("24", marks="glass"))
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    [[gas, glass]] = operator.standing("24")
    sheet = {str(title): lines for title, lines in sheet_of(operator.yard)}
    line = f"Track 24, wagon {gas}: class 2, gas. Protective shoes: 57, 58."
    assert sheet["Protected wagons and their protective shoes"] == [line]
    assert sheet["Other wagons that need care"] == [f"Track 24, wagon {glass}: glass."]
    assert line in sentence_of(operator.do("report_brakeman_check", outgoing="Tamm", relief="Kask").entry)


def test_the_brakemen_s_check_is_asked_for_at_a_handover_and_keeps_what_was_lacking(operator):
    operator.do("offer_handover", to=Driver(operator.station, "jaan").actor.id)
    assert "brakeman_check_due" in operator.alarms(danger_only=False)
    everything = range(1, len(bowl.hump_of(operator.yard).brakeman_checks) + 1)
    check = {"outgoing": "Tamm", "relief": "Kask", "in_order": list(everything)}
    entry = operator.do("report_brakeman_check", **check, winter=True, winter_in_order=["2"]).entry
    assert "Not in order: There is graphite grease" in sentence_of(entry)
    assert "brakeman_found" in operator.alarms(danger_only=False)
    operator.do("report_brakeman_check", **check)
    assert operator.alarms(danger_only=False) == ["handover_offered"]


def test_letting_a_train_go_closes_the_hump_again_if_its_closure_was_lifted(operator):
    operator.gather("22", to("22"))
    operator.gather("13", to("13"))
    operator.push(to("13"))
    run = operator.walk(sending(operator, "22", "tallinn").data["run"], "permit", hump_shoes_off="21 22")
    operator.do("clear_hump_incident", incident=operator.incident("departure"), confirmed_by="Tamm")
    assert operator.try_resume() == []
    operator.step(run)
    assert (operator.breakup.state, operator.try_resume()) == ("stopped", ["hump_departure"])
    operator.walk(run)
    assert operator.try_resume() == []


def test_no_cut_rolls_across_the_way_of_a_train_that_has_consent_to_leave_by_a_bypass(operator):
    operator.gather("12", to("12"))
    operator.push(to("21"), to("13"))
    operator.do("stop_pushing")
    run = operator.walk(sending(operator, "12", "lagedi").data["run"], "left")
    assert (operator.try_resume(), operator.try_cut()) == ([], [])
    assert operator.try_cut() == ["hump_track_in_use"]
    operator.walk(run)
    operator.cut()


def test_no_wagons_are_brought_down_over_protective_shoes_that_protect_nothing(operator):
    operator.gather("14", to("14"))
    operator.lay_pair("12")
    operator.do("lay_protective_shoes", track="12", shoes="57 58")
    operator.walk(operator.begin("from_the_hump", **DRIVER, hump_descent_track="14", hump_trial=True, read_back="14"))
    operator.walk(operator.begin("to_the_hump", **DRIVER, hump_wagon_count=1, read_back="14"))
    descent = {**DRIVER, "hump_descent_track": "12", "read_back": "12"}
    assert against(operator.try_begin("from_the_hump", **descent)) == ["shoes_in_the_way"]
    operator.do("lift_shoes", shoes="57 58")
    assert against(operator.try_begin("from_the_hump", **descent)) == []
