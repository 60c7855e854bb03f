import pytest

from operations.hump import bowl
from operations.wagons.standing import keys
from stations.door import Forbidden
from stations.input_errors import InputError
from stations.opening import create_station, reset_training
from stations.rulebook import shipped_rulebooks
from tests.support.driver import against
from tests.support.hump import GAS, LOCOMOTIVE, SAMPLE, HumpDriver, to
from tests.support.wagons import listing


def test_a_weigh_sheet_stands_its_wagons_on_the_reception_track(operator):
    operator.take_sheet(text=SAMPLE.read_text())
    [standing] = operator.standing("1V")
    assert (len(standing), standing[0], standing[-1]) == (27, "61638730", "69455434")
    assert (operator.breakup.weight_t, operator.breakup.air_braked) == (1971, 11)
    assert operator.alarms(danger_only=False) == []


def test_a_weigh_sheet_is_not_taken_for_a_sorting_track(operator):
    with pytest.raises(InputError, match="track: “12” is none of 1V"):
        operator.do("take_weigh_sheet", train="1", track="12", wagons=listing(*to("13")))


def test_a_sheet_can_be_read_from_the_other_end(operator):
    sheet = {"train": "1", "track": "1V", "wagons": SAMPLE.read_text(), "last_row_first": True}
    operator.train = operator.do("take_weigh_sheet", **sheet).data["breakup"]
    assert operator.plan[:2] == [("13", 3, "hump"), ("27", 1, "bypass")]


def test_a_train_with_no_shoe_at_one_end_raises_an_alarm(operator):
    operator.do("take_weigh_sheet", train="1", track="2V", wagons=listing(*to("12")), odd_shoes="1")
    assert operator.alarms() == ["end_unsecured"]
    operator.do("place_shoes", group=operator.group("2V"), even_shoes="2")
    assert operator.alarms() == []


def test_a_wagon_is_on_one_sheet_at_a_time(operator):
    sheet = {"train": "2", "track": "2V", "wagons": SAMPLE.read_text()}
    operator.take_sheet(text=SAMPLE.read_text())
    assert operator.refused("take_weigh_sheet", **sheet) == ["in_a_train"]
    operator.do("end_breakup", breakup=operator.train, reason="wrong track on the sheet")
    assert operator.refused("take_weigh_sheet", **sheet) == []


def test_the_destination_table_routes_wagons_and_its_change_replans(operator):
    operator.take_sheet(to("TAPA", 2), to("12"))
    order = {"hump_train": operator.train, "hump_locomotive": LOCOMOTIVE}
    assert against(operator.try_begin("before_pushing", **order)) == ["no_destination"]
    operator.do("set_destination", name="Tapa", track="13")
    assert operator.plan == [("13", 2, "hump"), ("12", 1, "hump")]
    operator.do("set_destination", name="tapa", track="12")
    assert operator.plan == [("12", 3, "hump")]
    operator.do("set_destination", name="Tapa")
    assert operator.plan[0][0] == ""


def test_a_destination_cannot_shadow_a_track_or_lead_off_the_sorting_tracks(operator):
    with pytest.raises(InputError, match="track's name"):
        operator.attempt("set_destination", name="12", track="13")
    with pytest.raises(InputError, match="none of"):
        operator.attempt("set_destination", name="Tapa", track="1V")


def test_a_redirected_cut_is_checked_again(operator):
    operator.take_sheet(to("24", **GAS), to("12", 2, marks="long_base"))
    pair = operator.cuts[1].numbers
    operator.do("redirect_cut", wagons=pair, track="11")
    assert operator.plan[1:] == [("11", 1, "hump"), ("11", 1, "hump")]
    operator.do("redirect_cut", wagons=pair, track="24")
    assert operator.plan[1:] == [("24", 2, "with_locomotive")]


def test_the_operator_can_ask_for_more_care_and_never_for_less(operator):
    operator.take_sheet(to("12", marks="no_hump"), to("12"))
    every = keys(bowl.waiting(operator.yard, operator.breakup))
    operator.do("redirect_cut", wagons=every, method="bypass")
    operator.do("redirect_cut", wagons=every, track="13")
    assert operator.plan == [("13", 2, "bypass")]
    operator.do("redirect_cut", wagons=every, track="12", method="hump")
    assert operator.plan == [("12", 1, "with_locomotive"), ("12", 1, "hump")]
    assert operator.refused("redirect_cut", wagons=[*every, "61638730"], track="13") == ["not_in_a_train"]


def test_the_training_station_opens_calm_with_a_train_that_can_be_humped(db):
    operator = HumpDriver(create_station("training", shipped_rulebooks()["ulemiste"]))
    assert operator.alarms(danger_only=False) == []
    operator.train = bowl.unfinished(operator.yard)[0].key
    assert len(operator.plan) == 10, "as the first task says"
    operator.prepare()
    operator.cut(5)
    reset_training(operator.station, operator.actor)
    assert [one.state for one in bowl.unfinished(operator.yard)] == ["planned"]
    assert operator.journal_faults() == []


def test_a_station_without_a_hump_has_no_hump_commands(termoil):
    with pytest.raises(Forbidden):
        termoil.attempt("stop_pushing")


def test_a_sheet_that_is_silent_keeps_the_class_and_the_marks_on_record(operator):
    operator.do("report_wagons", track="1V", wagons=listing(GAS, {"marks": "no_crest"}, {}))
    [[gas, marked, plain]] = operator.standing("1V")
    operator.take_sheet(text=f"number;destination\n{gas};12\n{marked};27\n{plain};13")
    assert operator.plan == [("12", 1, "with_locomotive"), ("27", 1, "bypass"), ("13", 1, "hump")]
    assert operator.breakup.weight_t == 240
