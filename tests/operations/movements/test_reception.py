from datetime import timedelta

import pytest
import time_machine

from operations.movements.arriving import offered_tracks
from operations.movements.values import CONSIST
from operations.protocols import engine
from operations.wagons.records import Locomotive, Wagon
from stations.input_errors import InputError
from stations.records import Hold
from tests.support.driver import Driver, against, cautions
from tests.support.scenes import ENGINE, announce, consented, engine_on
from tests.support.wagons import listing, numbers, sample_tanks, tanks


def announced(desk, wagons="", **more):
    return desk.begin("reception", **{"locomotives": ENGINE, "wagons": wagons, "line": "II", **more})


def at_announcement(desk, wagons, **more):
    return against(desk.try_begin("reception", locomotives=ENGINE, wagons=wagons, **more))


def test_31_tanks_and_a_locomotive_are_refused_on_track_3(termoil):
    finding = termoil.try_step(announced(termoil, loaded_count=31), reception_track="3").findings[0]
    assert finding.message == "Track 3 has room for 367 m; this consist is 388.9 m with its locomotive."
    assert finding.way_out.startswith("Free and long enough: 1A, 1, 2, 11")
    assert finding.clause == "Termoil 2.24.5"


@pytest.mark.parametrize(
    ("locomotives", "count", "fits"), [(ENGINE, 29, True), (ENGINE, 30, False), ("TEM2U 1 + ЧМЭ-3 2", 28, False)]
)
def test_the_locomotives_count_toward_the_length(termoil, locomotives, count, fits):
    run = announced(termoil, locomotives=locomotives, loaded_count=count)
    assert against(termoil.try_step(run, reception_track="3")) == ([] if fits else ["track_too_short"])


def test_tracks_are_offered_best_first_and_each_unfit_one_says_why(termoil):
    termoil.stand("2", tanks(1))
    termoil.do("close_track", track="1", reason="broken rail")
    offered = offered_tracks(termoil.progress(announced(termoil, loaded_count=24)))
    why = {choice.value: [finding.code for finding in choice.findings] for choice in offered}
    assert [choice.value for choice in offered[:2]] == ["3", "1A"]
    assert why["3"] == why["1A"] == []
    assert (why["1"], why["2"], why["6"], why["12"]) == (
        ["track_closed"],
        ["track_occupied"],
        ["wrong_purpose"],
        ["zone_crossing"],
    )


def test_the_other_zones_track_needs_the_permission_to_cross(termoil):
    run = announced(termoil, loaded_count=4)
    assert against(termoil.try_step(run, reception_track="12")) == ["zone_crossing"]
    termoil.step(run, reception_track="12", crossing=True)


def test_a_part_shares_its_wholes_occupancy(termoil):
    termoil.stand("11b", tanks(1))
    run = announced(termoil, loaded_count=4, line="I")
    assert against(termoil.try_step(run, reception_track="11a")) == ["track_occupied"]
    assert against(termoil.try_step(run, reception_track="11")) == ["track_occupied"]


def test_a_track_is_unfit_when_too_few_shoes_are_at_hand(termoil):
    termoil.do("report_shoes", shoes="4-89", place="damaged")
    run = announced(termoil, loaded_count=24)
    assert against(termoil.try_step(run, reception_track="1A")) == ["too_few_in_stock"]
    termoil.step(run, reception_track="12", crossing=True)


def test_a_wrong_read_back_is_refused(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="radio")
    assert against(termoil.try_step(run, read_back="1")) == ["read_back_wrong"]
    termoil.step(run, read_back="1a")


@pytest.mark.parametrize("typed", ["1 a", "1A.", "1\N{CYRILLIC CAPITAL LETTER A}"])
def test_a_right_read_back_passes_however_it_is_typed(termoil, typed):
    assert against(termoil.try_step(termoil.walk(announce(termoil, tanks(2)), until="radio"), read_back=typed)) == []


def test_a_crew_on_the_siding_is_told_to_stop_and_reads_the_track_back(termoil):
    engine_on(termoil, "12", "TEM18 7")
    run = announce(termoil, tanks(4))
    assert termoil.at(run) == "stop_shunting"
    assert termoil.step(run).data["reply"] == "Manöövritöö on lõpetatud. Koosseis tuleb teele 1A."


def test_consent_needs_every_statement_and_none_is_ticked_in_advance(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="consent")
    assert "confirmed" not in engine.initial_values(termoil.progress(run))
    with pytest.raises(InputError, match="Not confirmed: 6, 7"):
        termoil.try_step(run, confirmed=["1", "2", "3", "4", "5"])
    assert termoil.yard.all(Hold) == ()


def test_consent_by_telephone_needs_the_name_of_who_took_it(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="consent")
    with pytest.raises(InputError, match="who took the call"):
        termoil.try_step(run, means="telephone")
    termoil.step(run, means="telephone", taken_by="Kask")
    assert termoil.station.notices.count() == 0


def test_consent_is_refused_while_the_record_contradicts_a_statement(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="consent")
    front = termoil.stand("6", tanks(2))
    termoil.do("start_unloading", group=front)
    termoil.do("remove_shoes", shoes="52")
    assert against(termoil.try_step(run)) == ["short_of_shoes", "unloading"]
    termoil.do("finish_unloading", group=front)
    termoil.do("place_shoes", group=front, odd_shoes="52")
    termoil.step(run)


def test_a_consent_reserves_the_track_and_the_throat_until_it_is_cancelled(termoil):
    first = termoil.walk(announce(termoil, tanks(4)), until="consent")
    second = termoil.walk(announce(termoil, tanks(4), locomotives="TEM18 7"), until="consent")
    termoil.step(first)
    assert {*against(termoil.try_step(second))} == {"track_reserved", "consent_open"}
    termoil.do("cancel_protocol", run=first, reason="the locomotive failed")
    termoil.step(second)


def test_a_consent_whose_statements_stop_being_true_raises_an_alarm(termoil):
    front = termoil.stand("6", tanks(2))
    consented(termoil)
    assert termoil.alarms() == []
    termoil.do("start_unloading", group=front)
    assert termoil.alarms() == ["unloading"]
    termoil.do("finish_unloading", group=front)
    assert termoil.alarms() == []


def test_an_expired_consent_raises_an_alarm_until_it_is_given_anew(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="stop", means="telephone", taken_by="Kask")
    with time_machine.travel(termoil.yard.now + timedelta(hours=2)):
        assert termoil.alarms() == ["consent_expired"]
        termoil.do("go_back", run=run, step="consent")
        termoil.step(run, means="telephone", taken_by="Kask")
        assert (termoil.at(run), termoil.alarms()) == ("stop", [])


def test_wagons_found_on_the_reserved_track_stop_the_entry(termoil):
    run = termoil.walk(consented(termoil), until="route")
    termoil.stand("1A", tanks(1))
    assert against(termoil.try_step(run)) == ["track_occupied"]


@pytest.mark.parametrize(("line", "track", "switch"), [("I", "12", "200"), ("II", "1A", "201/201A")])
def test_the_consist_stops_before_its_lines_switch(termoil, line, track, switch):
    run = termoil.walk(consented(termoil, line=line, track=track), until="stop")
    assert termoil.step(run).data["phrase"] == f"Seisame pöörangu {switch} ees."


@pytest.mark.parametrize(
    ("odd", "even", "allowed"), [("1", "2 3", False), ("", "1-4", False), ("1 2", "3 4", False), ("1", "2-4", True)]
)
def test_uncoupling_needs_the_norm_at_each_end(termoil, odd, even, allowed):
    run = termoil.walk(announce(termoil, sample_tanks()), until="secure")
    termoil.step(run, odd_shoes=odd, even_shoes=even)
    assert against(termoil.try_step(run)) == ([] if allowed else ["short_of_shoes"])


def test_shoes_are_offered_from_the_nearest_rack(termoil):
    run = termoil.walk(announce(termoil, sample_tanks(), track="12", line="I"), until="secure")
    assert engine.initial_values(termoil.progress(run)) == {"odd_shoes": "TO-63", "even_shoes": "TO-64"}


@pytest.mark.parametrize(
    ("consist", "shoes"),
    [({"loaded_count": 24}, 3), ({"loaded_count": 23, "empty_count": 1}, 7), ({"wagons": " ".join(numbers(24))}, 7)],
)
def test_one_empty_wagon_or_an_unknown_load_takes_the_empty_norm(termoil, consist, shoes):
    run = termoil.walk(announced(termoil, **consist), until="secure", reception_track="1A")
    assert len(engine.initial_values(termoil.progress(run))["even_shoes"].split()) == shoes


@pytest.mark.parametrize(("propelled", "side"), [(False, "even"), (True, "odd")])
def test_the_wagons_stand_in_their_order_behind_the_locomotive(termoil, propelled, side):
    listed = numbers(3)
    termoil.walk(announce(termoil, "\n".join(listed), propelled=propelled))
    assert termoil.standing("1A") == [listed if propelled else listed[::-1]]
    assert termoil.yard.need(Locomotive, ENGINE).side == side
    assert (termoil.yard.all(Hold), termoil.journal_faults()) == ((), [])


def test_counted_wagons_get_their_numbers_later_and_keep_their_shoes(termoil):
    termoil.walk(announced(termoil, loaded_count=2), reception_track="1A")
    listed = numbers(2)
    assert termoil.refused("identify_wagons", group=termoil.group("1A"), wagons=listed[0]) == ["count_differs"]
    termoil.do("identify_wagons", group=termoil.group("1A"), wagons=" ".join(listed))
    assert (termoil.standing("1A"), termoil.alarms()) == ([listed], [])
    assert termoil.yard.need(Wagon, listed[0]).particulars.loaded


def test_a_light_locomotive_is_received_with_no_securing(termoil):
    termoil.walk(announce(termoil, ""))
    assert (termoil.yard.need(Locomotive, ENGINE).track, termoil.standing("1A")) == ("1A", [])


@pytest.mark.parametrize(
    ("wagon", "codes"),
    [
        ({"marks": "transporter"}, ["wagon_not_admitted"]),
        ({"load_t": 104.4}, ["axle_load"]),
        ({"load_t": 104}, []),
        ({"load_t": 120, "axles": 8}, []),
        ({"marks": "heavy"}, ["approval_missing"]),
    ],
)
def test_what_the_siding_admits(termoil, wagon, codes):
    assert at_announcement(termoil, listing(wagon)) == codes


def test_an_out_of_gauge_load_comes_once_it_is_approved_in_writing(termoil):
    wagons = listing({"marks": "out_of_gauge"})
    assert at_announcement(termoil, wagons) == ["approval_missing"]
    termoil.do("approve_loads", wagons=wagons.splitlines()[1][:8], document="letter 12/2026")
    assert at_announcement(termoil, wagons) == []


EMPTY, OIL, GAS = {"load_t": 0}, {}, {"danger_class": "2.1"}


@pytest.mark.parametrize(
    ("consist", "allowed"),
    [
        ([OIL, OIL], True),
        ([EMPTY, EMPTY, GAS], False),
        ([EMPTY, EMPTY, EMPTY, GAS], True),
        ([OIL, OIL, OIL, GAS], False),
        ([GAS | EMPTY], False),
        ([{"marks": "special_care"}], False),
    ],
)
def test_barrier_wagons(termoil, consist, allowed):
    assert at_announcement(termoil, listing(*consist)) == ([] if allowed else ["barrier_missing"])


def test_what_already_stands_here_cannot_arrive(termoil):
    wagons = tanks(1)
    termoil.stand("12", wagons)
    engine_on(termoil, "12")
    assert at_announcement(termoil, wagons) == ["locomotive_already_here", "wagon_already_here"]


def test_a_locomotive_of_unstated_length_is_asked_about(termoil):
    with pytest.raises(InputError, match="length of “C36-7i 1502” is not stated"):
        announced(termoil, locomotives="C36-7i 1502")
    outcome = termoil.try_begin("reception", locomotives="C36-7i 1502 (20,5 m)", loaded_count=1)
    assert "pikkus 32,5 m" in outcome.data["phrase"]


def test_a_wrong_check_digit_is_named_and_can_be_confirmed_as_painted(termoil):
    with pytest.raises(InputError, match="73040041"):
        announced(termoil, "73040041")
    announced(termoil, "73040041", painted_so="7304 0041")


def test_a_warning_shows_in_the_protocols_that_it_touches(termoil):
    termoil.do("order_warning", tracks="1A", text="loose rail", speed_kmh=5)
    run = announced(termoil, loaded_count=1)
    assert cautions(termoil.step(run, reception_track="1A")) == ["warning_in_force"]
    assert "kiirus kuni 5 km/h" in termoil.step(termoil.walk(run, until="route")).data["phrase"]
    assert cautions(termoil.step(announced(termoil, locomotives="TEM18 7", line="I"), reception_track="12")) == []


@pytest.mark.parametrize(
    "typed",
    [{"wagons": tanks(3)}, {"loaded_count": 2, "empty_count": 1}, {"wagons": "73040041", "painted_so": "73040041"}],
)
def test_going_back_to_the_announcement_loses_nothing_of_the_consist(termoil, typed):
    run = announced(termoil, locomotives="C36-7i 1502 (20,5 m)", **typed)
    before = termoil.progress(run)
    termoil.do("go_back", run=run, step="announce")
    termoil.step(run)
    after = termoil.progress(run)
    assert (after[CONSIST], after.run.values) == (before[CONSIST], before.run.values)


def test_a_broken_switch_in_the_middle_of_a_track_bars_the_whole_and_not_the_part_before_it(termoil):
    termoil.do("report_switch_fault", switch="220", defect="gap")
    run = announced(termoil, loaded_count=4, line="I")
    assert against(termoil.try_step(run, reception_track="11")) == ["switch_out_of_use"]
    termoil.step(run, reception_track="11a")


def test_the_entry_is_refused_once_a_statement_of_the_consent_is_untrue(termoil):
    front = termoil.stand("6", tanks(2))
    run = termoil.walk(consented(termoil), until="route")
    termoil.do("start_unloading", group=front)
    assert against(termoil.try_step(run)) == termoil.alarms() == ["unloading"]


def test_the_track_cannot_be_changed_under_an_open_consent(termoil):
    run = consented(termoil)
    termoil.do("go_back", run=run, step="consent")
    assert termoil.refused("go_back", run=run, step="track") == ["no_way_back"]


def test_cancelling_once_the_consist_has_set_off_records_where_it_stands(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="route", means="telephone", taken_by="Kask")
    with pytest.raises(InputError, match="say where it is"):
        termoil.attempt("cancel_protocol", run=run, reason="a broken rail")
    assert cautions(termoil.do("cancel_protocol", run=run, reason="a broken rail", stands="II")) == [
        "take_back_by_telephone"
    ]
    assert (len(termoil.standing("II")[0]), termoil.yard.all(Hold), termoil.alarms()) == (4, (), [])


def test_a_dispatcher_off_duty_records_the_arrival_and_permits_nothing(termoil):
    run = termoil.walk(consented(termoil), until="arrival")
    jaan = Driver(termoil.station, "jaan")
    assert against(jaan.try_step(jaan.walk(run, until="uncouple"))) == ["not_on_duty"]


@pytest.mark.parametrize(("count", "codes"), [(30, []), (31, ["over_capacity"])])
def test_short_wagons_are_held_against_the_printed_capacity(termoil, count, codes):
    run = announced(termoil, tanks(count, length_m=9, axles=2, tare_t=10, load_t=20))
    assert against(termoil.try_step(run, reception_track="3")) == codes
