from datetime import timedelta

import pytest
import time_machine
from django.db import IntegrityError

from brakeshoes.records import Shoe
from operations.wagons.models import WagonRow
from operations.wagons.records import Group, Wagon
from stations.desk import COMMANDS
from stations.input_errors import InputError
from tests.support.driver import against, cautions
from tests.support.history import history
from tests.support.scenes import announce, engine_on
from tests.support.wagons import sample_tanks, tanks


def test_wagons_found_unsecured_are_recorded_and_raise_an_alarm_until_secured(termoil):
    termoil.do("report_wagons", track="12", loaded_count=3, odd_shoes="63")
    assert termoil.alarms() == ["short_of_shoes"]
    termoil.do("place_shoes", group=termoil.group("12"), even_shoes="64")
    assert termoil.alarms() == []


def test_wagons_found_past_a_tracks_length_are_recorded_too(termoil):
    termoil.do("report_wagons", track="25", loaded_count=6)
    assert termoil.alarms() == ["past_last_band", "track_overfull"]


def test_a_wagon_found_elsewhere_leaves_its_old_group_in_two_and_its_shoe_on_the_rail(termoil):
    termoil.stand("1A", tanks(10))
    [standing] = termoil.standing("1A")
    outcome = termoil.do("report_wagons", track="1", wagons=standing[8], odd_shoes="8", even_shoes="9")
    assert cautions(outcome) == ["recorded_elsewhere"]
    assert (termoil.standing("1A"), termoil.standing("1")) == ([standing[:8], standing[9:]], [[standing[8]]])
    assert sorted(termoil.alarms()) == ["shoe_on_track", "short_of_shoes", "short_of_shoes"]
    assert termoil.journal_faults() == []


def test_the_database_refuses_a_wagon_in_two_places(termoil):
    termoil.stand("1A", tanks(1))
    twin = WagonRow.objects.get()
    twin.pk, twin.track, twin.group = None, "2", "99"
    with pytest.raises(IntegrityError):
        twin.save()


def test_a_shoe_taken_from_standing_wagons_is_recorded_with_a_caution_and_an_alarm(termoil):
    termoil.stand("1A", tanks(2))
    assert cautions(termoil.do("remove_shoes", shoes="2")) == ["leaves_short"]
    assert termoil.alarms() == ["short_of_shoes"]


@pytest.mark.parametrize(("toward", "ends"), [("odd", 1), ("even", 1), ("both", 2)])
def test_strong_wind_lists_each_group_until_its_two_more_shoes_are_placed(termoil, toward, ends):
    first, second = termoil.stand("1A", tanks(2)), termoil.stand("12", tanks(2))
    termoil.do("report_wind", toward=toward, speed_ms=18)
    assert termoil.alarms() == ["wind_shoes_missing"] * 2 * ends
    shoes = {
        f"{side}_shoes": numbers for side, numbers in (("odd", "10 11"), ("even", "12 13")) if toward in (side, "both")
    }
    termoil.do("place_shoes", group=first, **shoes)
    termoil.do("place_shoes", group=second, odd_shoes="20", even_shoes="21")
    assert termoil.alarms() == ["wind_shoes_missing"] * ends
    termoil.do("end_wind")
    assert termoil.alarms() == []


def test_uncoupling_in_strong_wind_needs_the_two_more(termoil):
    run = termoil.walk(announce(termoil, sample_tanks()), until="uncouple")
    termoil.do("report_wind", toward="even")
    outcome = termoil.try_step(run)
    assert (against(outcome), outcome.findings[0].values["needed"], outcome.findings[0].clause) == (
        ["wind_shoes_missing"],
        5,
        "Termoil 3.10",
    )


def test_flammable_wagons_need_a_guard_after_24_hours(termoil):
    termoil.stand("12", tanks(2))
    termoil.stand("13", tanks(2, load_t=0))
    now = termoil.yard.now
    with time_machine.travel(now + timedelta(hours=23, minutes=59)):
        assert termoil.alarms() == []
    with time_machine.travel(now + timedelta(hours=24, minutes=1)):
        assert termoil.alarms() == ["guard_missing"]
        termoil.do("record_guard", track="12", guard="the carrier's guard")
        assert termoil.alarms() == []


def test_opening_stock_counts_its_hours_from_its_true_time(termoil):
    then = termoil.yard.now - timedelta(hours=30)
    termoil.do(
        "report_wagons", track="12", loaded_count=2, odd_shoes="63", even_shoes="64", happened_at=then.isoformat()
    )
    assert termoil.alarms() == ["guard_missing"]


def test_the_securing_is_due_a_check_after_shunting(termoil):
    termoil.walk(announce(termoil, tanks(2)))
    assert termoil.alarms(danger_only=False) == ["check_due"]
    termoil.do("check_securing", checked_by="Kask")
    assert termoil.alarms(danger_only=False) == []


def test_reporting_wagons_again_does_not_end_their_unloading(termoil):
    termoil.do("start_unloading", group=termoil.stand("6", tanks(2)))
    termoil.do("report_wagons", track="6", wagons=" ".join(termoil.standing("6")[0]))
    assert termoil.yard.need(Group, termoil.group("6")).unloading_since


def test_a_list_of_numbers_alone_erases_nothing_that_was_known(termoil):
    group = termoil.stand("12", tanks(1, danger_class="2.1", marks="out_of_gauge", axles=8))
    [before] = termoil.yard.all(Wagon)
    termoil.do("identify_wagons", group=group, wagons=before.key)
    assert termoil.yard.all(Wagon) == (before,)


def test_found_wagons_are_recorded_without_a_shoe_that_lies_elsewhere(termoil):
    termoil.do("report_wagons", track="13", loaded_count=1, odd_shoes="20", even_shoes="21")
    found = termoil.do("report_wagons", track="12", loaded_count=1, odd_shoes="20", even_shoes="30")
    assert (cautions(found), found.data["shoes"]) == (["shoe_not_counted"], ["TO-30"])
    assert (len(termoil.standing("12")), termoil.alarms()) == (1, ["short_of_shoes"])
    assert termoil.yard.need(Shoe, "TO-20").track == "13"


def test_a_check_of_securing_covers_what_is_due_and_names_its_shoes(termoil):
    termoil.stand("13", tanks(1))
    termoil.do("report_wagons", track="12", loaded_count=1, odd_shoes="20")
    termoil.do("report_uncoupled", locomotive=engine_on(termoil, "12", coupled=True))
    listed, _advice = COMMANDS["check_securing"].about(termoil.yard, {})
    assert listed.startswith("Track 12") and "TO-20" in listed
    checked = termoil.do("check_securing", checked_by="Tamm")
    assert (checked.data["tracks"], cautions(checked)) == (["12"], ["still_short"])
    assert cautions(termoil.do("check_securing", checked_by="Tamm", track="13")) == []


@pytest.mark.parametrize(("speed", "codes"), [("17,5", []), ("15", ["wind_not_strong"])])
def test_a_wind_speed_takes_decimals_and_a_low_one_is_questioned(termoil, speed, codes):
    assert cautions(termoil.do("report_wind", toward="odd", speed_ms=speed)) == codes


def test_a_late_entrys_impossible_time_is_questioned(db):
    with history() as mari:
        mari.when("02.03 20:00").find("6", 1)
        group = mari.when("02.03 20:47").group("6")
        assert cautions(mari.do("start_unloading", group=group, happened_at="17:00")) == ["before_arrival"]
        for typed, cause in (("21:30", "has not come yet"), ("16:00", "began later")):
            with pytest.raises(InputError, match=cause):
                mari.do("finish_unloading", group=group, happened_at=typed)
        assert cautions(mari.do("finish_unloading", group=group, happened_at="20:30")) == []
        assert cautions(mari.do("remark", text="a year off", happened_at="02.03.2025 14:30")) == ["dated_far_back"]
