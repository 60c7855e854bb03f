import pytest
from django.db import IntegrityError

from brakeshoes.models import ShoeRow
from brakeshoes.records import Shoe
from operations.alarms.registry import alarms_of
from stations.input_errors import InputError
from stations.journal import sentence_of
from tests.support.driver import against
from tests.support.scenes import ENGINE, engine_on
from tests.support.wagons import tanks


def place(desk, number):
    return desk.yard.need(Shoe, number).place


def test_a_new_station_has_89_shoes_on_six_racks(termoil):
    shoes = termoil.yard.all(Shoe)
    assert [shoe.key for shoe in shoes] == [f"TO-{number}" for number in range(1, 90)]
    racks = list(dict.fromkeys(shoe.rack for shoe in shoes))
    assert [sum(shoe.rack == rack for shoe in shoes) for rack in racks] == [46, 5, 11, 17, 8, 2]


@pytest.mark.parametrize("typed", ["3 4 5", "3-5", "TO-3, to4; ТО 5", "TO-3 – TO-5", ["TO-3", 4, "5"]])
def test_shoe_numbers_are_read_as_people_type_them(termoil, typed):
    assert termoil.do("report_shoes", shoes=typed, place="damaged").data["shoes"] == ["TO-3", "TO-4", "TO-5"]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("90", "no shoe TO-90"), ("3 3", "named twice"), ("5-3", "not a shoe"), ("three", "not a shoe")],
)
def test_a_wrong_shoe_number_is_named(termoil, typed, cause):
    with pytest.raises(InputError, match=cause):
        termoil.attempt("report_shoes", shoes=typed, place="damaged")


def test_a_stock_take_shows_the_differences_by_number(termoil):
    outcome = termoil.do("take_stock", rack="4-5", found="47 48 50 51 88", counted_by="Kask")
    assert "Missing: TO-49. Not expected: TO-88." in sentence_of(outcome.entry)
    assert termoil.yard.need(Shoe, "TO-88").rack == "4-5"
    assert termoil.alarms() == ["shoe_unaccounted"]
    termoil.do("report_shoes", shoes="49", place="rack")
    assert termoil.alarms() == []


def test_a_shoe_found_on_a_rack_no_longer_counts_under_its_wagons(termoil):
    termoil.stand("4", tanks(2))
    termoil.do("take_stock", rack="4-5", found="47 49-51", counted_by="Kask")
    assert termoil.alarms() == ["short_of_shoes"]


def test_a_damaged_shoe_cannot_be_placed_and_its_replacement_can(termoil):
    termoil.do("report_wagons", track="1A", loaded_count=2)
    termoil.do("report_shoes", shoes="1", place="damaged")
    termoil.do("take_stock", rack="1A-3", found="1-46", counted_by="Kask")
    group = termoil.group("1A")
    assert termoil.refused("place_shoes", group=group, odd_shoes="1") == ["shoe_unfit"]
    assert termoil.refused("add_shoes", shoes="1", rack="1A-3") == ["shoe_exists"]
    termoil.do("write_off_shoes", shoes="1", reason="cracked")
    termoil.do("add_shoes", shoes="1 90", rack="1A-3")
    termoil.do("place_shoes", group=group, odd_shoes="1", even_shoes="90")
    assert termoil.alarms() == []


def test_a_shoe_is_in_one_place(termoil):
    termoil.stand("1A", tanks(2))
    termoil.do("report_wagons", track="1", loaded_count=2)
    outcome = termoil.attempt("place_shoes", group=termoil.group("1"), odd_shoes="1 9", even_shoes="9")
    assert against(outcome) == ["shoe_elsewhere", "shoe_twice"]
    assert "under wagons on track 1A, switch 202A end" in outcome.findings[0].message
    assert termoil.refused("write_off_shoes", shoes="1", reason="old") == ["shoe_elsewhere"]


def test_the_database_refuses_a_shoe_in_two_places(termoil):
    with pytest.raises(IntegrityError):
        ShoeRow.objects.filter(key="TO-1").update(wagon="74930801")


def test_shoes_on_a_locomotive_that_is_gone_are_unaccounted_for(termoil):
    termoil.do("issue_shoes", locomotive=engine_on(termoil, "10"), shoes="7")
    assert (place(termoil, "TO-7"), termoil.alarms()) == ("locomotive", [])
    termoil.do("report_locomotive_gone", locomotive=ENGINE, reason="left without a word")
    assert termoil.alarms() == ["shoe_unaccounted"]


def test_a_shoes_page_tells_its_history(termoil, signed_in):
    termoil.stand("1A", tanks(2))
    termoil.do("remove_shoes", shoes="1")
    page = signed_in.get("/s/live/shoes/TO-1/").text
    assert page.index("Taken off on track 1A") < page.index("Shoes placed under 2 wagons")
    assert "Shoes placed" not in signed_in.get("/s/live/shoes/TO-9/").text


def test_a_whole_rack_goes_missing_only_on_purpose_and_with_one_alarm(termoil):
    rack = termoil.yard.book.securing.racks[0].id
    with pytest.raises(InputError, match="tick that the rack is empty"):
        termoil.do("take_stock", rack=rack, counted_by="Tamm")
    termoil.do("take_stock", rack=rack, counted_by="Tamm", none_found=True)
    [alarm] = alarms_of(termoil.yard)
    assert (alarm.finding.values["shoes"], alarm.finding.clause) == ("TO-1…46", "Termoil 3.13")
    termoil.do("take_stock", rack=rack, counted_by="Tamm", found="TO-1…46")
    assert termoil.alarms() == []
