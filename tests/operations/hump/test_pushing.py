import pytest

from operations.board.drawing import group_status
from operations.hump import bowl
from operations.wagons.standing import groups_on, securing, wagons_of
from stations.input_errors import InputError
from stations.journal import sentence_of
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver, cautions
from tests.support.hump import GAS, LOCOMOTIVE, SAMPLE, HumpDriver, to

EVERY_REPORT = ["1", "2", "3", "4"]


def test_the_sample_ends_on_its_tracks_in_order(operator):
    operator.push(text=SAMPLE.read_text())
    operator.cut(6)
    assert operator.alarms() == ["unfenced"]
    assert operator.try_cut() == ["unfenced"]
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    operator.cut(3)
    rows = [line.split(",") for line in SAMPLE.read_text().splitlines()[1:]]
    for track in ("11", "12", "13", "21", "24", "27"):
        on_record = [number for group in operator.standing(track) for number in group]
        assert on_record == [row[0] for row in rows if row[-1] == track]
    assert (operator.standing("1V"), operator.breakup.state) == ([], "finished")
    assert operator.alarms(danger_only=False) == ["closing_up_due"]
    assert operator.journal_faults() == []


def test_the_call_gives_the_track_its_fill_the_count_the_load_and_the_goods(operator):
    operator.gather("21", to("21", 4))
    operator.push(to("21", marks="glass"), to("21", 2, load_t=0))
    cut = operator.cuts[0]
    call = operator.do("confirm_cut", wagons=cut.numbers, track="21", method="hump").data["phrase"]
    assert call == "Teele 21, ees vaguneid 4. Haagendis 3, laaditud 1, tühjad 2. Klaas. Põrge keelatud!"


def test_a_stale_page_confirms_no_other_cut(operator):
    operator.push(to("12"), to("13"), to("14"))
    first, second = operator.cuts[:2]
    operator.cut()
    assert operator.refused("confirm_cut", wagons=first.numbers, track="12", method="hump") == ["cut_changed"]
    operator.do("redirect_cut", wagons=second.numbers, track="12")
    assert operator.refused("confirm_cut", wagons=second.numbers, track="13", method="hump") == ["cut_changed"]


def test_anyone_stops_at_any_time_and_only_the_operator_resumes(operator):
    colleague = Driver(operator.station, "jaan")
    assert not colleague.do("stop_pushing").entry.correctable
    operator.push(to("12"))
    for _press in range(2):
        colleague.do("stop_pushing")
    assert operator.try_cut() == ["not_pushing"]
    assert colleague.refused("resume_pushing", signal="green") == ["not_on_duty"]
    assert operator.try_resume() == []
    operator.cut()


def test_a_slip_of_the_key_can_be_struck_out(operator):
    operator.push(to("12", 2), to("13"))
    plan = operator.plan
    operator.cut()
    operator.do("correct_entry", entry=operator.station.head, reason="pressed too early")
    assert (operator.plan, operator.standing("12"), operator.journal_faults()) == (plan, [], [])


def test_a_cut_redirected_to_an_empty_track_waits_for_its_shoes_and_reports(operator):
    operator.push(to("12"))
    operator.do("redirect_cut", wagons=operator.cuts[0].numbers, track="25")
    assert operator.try_cut() == ["no_pair_shoes", "empty_track_unready"]
    assert operator.refused("ready_empty_track", track="25", reports=EVERY_REPORT) == ["no_pair_shoes"]
    operator.lay_pair("25")
    with pytest.raises(InputError, match="Every report"):
        operator.attempt("ready_empty_track", track="25", reports=EVERY_REPORT[1:])
    operator.do("ready_empty_track", track="25", reports=EVERY_REPORT)
    operator.cut()


def test_humping_resumes_behind_gas_only_once_ten_wagons_are_coupled_to_it(operator):
    operator.push(to("24", **GAS), to("24", 9), to("12"), to("24", 3))
    operator.cut()
    operator.do("lay_protective_shoes", track="24", shoes="57")
    assert operator.try_cut() == ["unfenced"]
    operator.do("lay_protective_shoes", track="24", shoes="58")
    operator.cut(2)
    assert operator.refused("couple_cover", track="24", shoes="57 58") == ["cover_short"]
    assert operator.plan == [("24", 1, "with_locomotive"), ("24", 2, "hump")]
    operator.cut()
    assert operator.try_cut() == ["cover_uncoupled"]
    assert operator.refused("couple_cover", track="24", shoes="57") == ["shoes_in_the_way"]
    operator.do("couple_cover", track="24", shoes="57 58")
    operator.cut()
    assert (operator.sizes("24"), operator.alarms()) == ([11, 2], [])


def test_a_second_gas_tank_needs_the_shoes_laid_anew(operator):
    operator.push(to("24", **GAS), to("24"), to("24", **GAS), to("24"))
    operator.cut()
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    operator.cut()
    assert operator.try_cut() == ["unfenced"]
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    operator.cut()


def test_wagons_on_a_single_shoe_must_be_backed_onto_it_at_once(operator):
    operator.do("lay_pair_shoes", track="12", shoes="21", kind="single")
    operator.push(to("12", 16))
    operator.cut()
    assert (operator.alarms(), operator.try_cut()) == (["on_single_shoe"], ["on_single_shoe"])
    run = operator.walk(operator.begin("closing_up", hump_gathered_track="12"), "single_shoe")
    operator.walk(run)
    operator.cut()


def test_a_cut_on_the_wrong_track_is_recorded_there(operator):
    operator.gather("14", to("14", 2))
    operator.push(to("12", 3), to("13"))
    numbers = operator.cuts[0].numbers
    entry = operator.do("report_cut", cut=numbers[0], track="14").entry
    assert "planned for track 12" in sentence_of(entry)
    assert (operator.sizes("14"), operator.standing("12"), operator.breakup.state) == ([2, 3], [], "pushing")
    assert (operator.alarms(), operator.alarms(danger_only=False)) == ([], ["hump_wrong_track"])
    operator.do("report_wagons", track="12", wagons=" ".join(numbers))
    assert operator.alarms(danger_only=False) == []


def test_a_cut_can_be_reported_after_it_was_confirmed_even_the_last(operator):
    operator.gather("14", to("14"))
    operator.push(to("12", 2), to("13"))
    first = operator.cuts[0].numbers[0]
    operator.cut(2)
    operator.do("report_cut", cut=first, track="14")
    assert (operator.sizes("14"), operator.standing("12"), operator.alarms()) == ([1, 2], [], [])


def test_a_cut_that_parted_elsewhere_leaves_the_rest_in_the_plan(operator):
    operator.push(to("12", 3), to("13", 2))
    with pytest.raises(InputError, match="left in the train: 5"):
        operator.attempt("report_cut", cut=operator.cuts[0].numbers[0], track="12", count=6)
    operator.do("report_cut", cut=operator.cuts[0].numbers[0], track="12", count=4)
    assert (operator.sizes("12"), operator.plan) == ([4], [("13", 1, "hump")])
    assert operator.alarms(danger_only=False) == ["hump_wrong_track"]


@pytest.mark.parametrize(
    ("wagons", "report", "words"),
    [
        (to("12", **GAS), {"track": "12", "method": "hump"}, "may not roll free"),
        (to("12"), {"track": "24"}, "People or dangerous goods on track 24"),
        (to("12"), {"track": "15"}, "no pair shoes"),
        (to("12", 2, marks="long_base"), {"track": "11"}, "only by itself"),
        (to("12", 16), {"track": "12", "count": 16}, "this had 64"),
    ],
)
def test_an_unsafe_run_is_recorded_and_stops_the_hump(operator, wagons, report, words):
    operator.gather("11", to("11"))
    operator.gather("24", to("24", **GAS))
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    operator.push(wagons, to("13"))
    outcome = operator.do("report_cut", cut=operator.cuts[0].numbers[0], **report)
    assert any(words in finding.message for finding in outcome.findings)
    assert ("hump_unsafe_run" in operator.alarms(), operator.breakup.state) == (True, "stopped")


def test_a_stall_closes_the_hump_and_then_its_bundle(operator):
    operator.push(to("12"), to("21"), to("13"))
    operator.do("report_cut", cut=operator.cuts[0].numbers[0], track="12", stalled=True)
    assert (operator.sizes("12"), operator.alarms()) == ([1], ["hump_stalled"])
    assert operator.try_resume() == ["hump_stalled"]
    operator.do("confine_hump_incident", incident=operator.incident("stall"), confirmed_by="Tamm")
    assert operator.try_resume() == []
    operator.cut()
    assert operator.try_cut() == ["hump_stalled"]
    operator.do("clear_hump_incident", incident=operator.incident("stall"), confirmed_by="Tamm")
    operator.cut()


@pytest.mark.parametrize(
    ("cause", "code"), [("shoe", "hump_shoe_left"), ("coupling", "hump_bad_coupling"), ("full", "hump_track_full")]
)
def test_these_close_only_their_track(operator, cause, code):
    operator.push(to("12"), to("13"), to("12"))
    operator.cut()
    operator.do("report_hump_incident", cause=cause, track="12")
    operator.cut()
    assert operator.try_cut() == [code]
    assert operator.refused("confine_hump_incident", incident=operator.incident(cause), confirmed_by="Tamm")
    operator.do("clear_hump_incident", incident=operator.incident(cause), confirmed_by="Tamm")
    operator.cut()


def test_a_shoe_left_under_a_group_stops_the_cut_behind_it_and_goes_back_to_its_rack(operator):
    operator.push(to("12", 16))
    operator.cut()
    operator.do("report_hump_incident", cause="shoe", track="12", shoes="60")
    assert operator.try_resume() == ["hump_shoe_left", "shoes_in_the_way"]
    operator.do("clear_hump_incident", incident=operator.incident("shoe"), confirmed_by="Tamm")
    assert (operator.try_resume(), operator.alarms()) == ([], [])


def test_a_retarder_fault_leaves_only_shunting_without_kicking(operator):
    operator.push(to("12"), to("13"))
    reported = operator.do("report_braking_fault", retarder="11", fault="does not grip")
    assert (cautions(reported), operator.breakup.state) == (["fault_not_told"], "stopped")
    assert operator.plan == [("12", 1, "with_locomotive"), ("13", 1, "with_locomotive")]
    assert operator.try_resume() == []
    operator.cut()
    operator.do("repair_braking_fault", fault="1", confirmed_by="Kask")
    assert operator.try_cut() == ["retarders_untested"]
    operator.do("report_retarder_test", pressure_atm="5.5")
    assert operator.try_resume() == ["low_pressure"]
    operator.do("report_retarder_test", pressure_atm="6.5")
    assert (operator.try_resume(), operator.plan) == ([], [("13", 1, "hump")])


def test_in_strong_wind_nothing_rolls_and_every_track_gets_two_shoes_afterwards(operator):
    operator.push(to("12"))
    operator.do("report_wind", toward="even")
    assert (operator.breakup.state, operator.plan) == ("stopped", [("12", 1, "with_locomotive")])
    assert (operator.alarms(), operator.try_resume()) == ([], [])
    operator.cut()
    assert operator.alarms() == ["hump_wind_shoes"]
    tracks = bowl.sorting_tracks(operator.yard)
    operator.do("lay_wind_shoes", tracks=tracks[:15], shoes="57-86")
    assert operator.alarms() == ["hump_wind_shoes"]
    operator.do("lay_wind_shoes", tracks=tracks[15:], shoes="87 88")
    assert operator.alarms() == []
    operator.do("end_wind")
    assert "hump_shoes_spent" in operator.alarms(danger_only=False)
    operator.take_sheet(to("12"))
    run = operator.prepare("start")
    assert [one.message for one in operator.try_step(run).findings] == ["Shoes lie in the way on track 12: 59, 60."]
    operator.do("lift_shoes", shoes="57-88")
    operator.step(run)


def test_wind_away_from_the_hump_needs_no_shoes(operator):
    operator.do("report_wind", toward="odd")
    assert operator.alarms() == []


@pytest.mark.parametrize(
    ("command", "report", "code"),
    [
        ("close_track", {"track": "12", "reason": "a broken rail"}, "track_closed"),
        ("report_switch_fault", {"switch": "14", "defect": "gap"}, "switch_out_of_use"),
        ("report_shoes", {"shoes": "70", "place": "track", "track": "12"}, "shoe_on_track"),
        ("report_locomotive", {"locomotive": "DF7G-E 1", "track": "12"}, "hump_locomotive_in_the_way"),
        ("report_uncoupled", {"locomotive": LOCOMOTIVE}, "train_not_held"),
    ],
)
def test_what_is_reported_elsewhere_holds_the_cut(operator, command, report, code):
    operator.push(to("12"))
    operator.do(command, **report)
    assert operator.try_cut() == [code]


def test_a_stated_length_is_held_to(db, settings):
    settings.MAIL_SERVER_IS_SET = True
    operator = HumpDriver.at_ulemiste(
        shipped_rulebooks()["ulemiste"].replace("{id: 12, uses", "{id: 12, length_m: 24, uses")
    )
    operator.push(to("12", 2), to("13"), to("12"))
    operator.cut(2)
    assert operator.try_cut() == ["hump_track_full"]


def test_pair_shoes_that_go_missing_under_wagons_raise_an_alarm(operator):
    operator.gather("12", to("12", 3))
    assert operator.alarms(danger_only=False) == []
    operator.do("lift_shoes", shoes="21 22")
    assert operator.alarms() == ["no_pair_shoes"]


def test_the_locomotive_places_no_cut_over_protective_shoes_that_were_left_behind(operator):
    operator.gather("24", to("24"), to("24", **GAS))
    operator.do("lay_protective_shoes", track="24", shoes="57 58")
    operator.push(to("24", marks="no_hump"))
    operator.do("report_wagons", track="2V", wagons=operator.standing("24")[0][-1])
    assert operator.try_cut() == ["shoes_in_the_way"]
    operator.do("lift_shoes", shoes="57 58")
    operator.cut()


def test_a_retarder_test_made_before_the_repair_does_not_count(operator):
    operator.push(to("12"))
    operator.do("report_braking_fault", retarder="11", fault="does not grip")
    operator.do("report_retarder_test", pressure_atm="6.5")
    operator.do("repair_braking_fault", fault="1", confirmed_by="Kask")
    assert operator.try_resume() == ["retarders_untested"]


def test_the_drawing_calls_attention_to_wagons_that_nothing_holds(operator):
    def status(track):
        yard = operator.yard
        [group] = groups_on(yard, track)
        return group_status(yard, group, securing(yard, wagons_of(yard, group)))

    operator.gather("12", to("12"))
    operator.take_sheet(to("12"))
    assert (status("12"), status("1V")) == (("pair shoes", False), ("shoes at both ends", False))
    operator.do("lift_shoes", shoes="21 22 3 4")
    assert (status("12"), status("1V")) == (("NO PAIR SHOES", True), ("NOT SECURED", True))
