import pytest

from brakeshoes.records import Shoe
from operations.wagons.records import Locomotive
from stations.records import Hold
from tests.support.driver import against
from tests.support.scenes import ENGINE, consented, engine_on, yard_with
from tests.support.wagons import sample_tanks, tanks


def dispatch(desk, until=None, **values):
    return desk.walk(desk.begin("dispatch", source="1A", **values), until=until)


def at_choice(desk, **values):
    return against(desk.try_begin("dispatch", **{"source": "1A", **values}))


def test_part_of_a_group_leaves_and_the_rest_stays_secured(termoil):
    standing = yard_with(termoil, sample_tanks())
    dispatch(termoil, count=16)
    assert termoil.standing("1A") == [standing[16:]]
    assert (termoil.alarms(), termoil.yard.all(Hold), termoil.yard.all(Locomotive)) == ([], (), ())
    assert termoil.journal_faults() == []


def test_all_24_sample_tanks_are_too_heavy_for_a_tem2u(termoil):
    yard_with(termoil, sample_tanks())
    [finding] = termoil.try_begin("dispatch", source="1A").findings
    assert (finding.message, finding.clause) == ("The consist weighs 1,969.2 t; TEM2U may take 1,400 t.", "Termoil 1.7")


def test_a_typed_figure_never_overrides_a_known_one(termoil):
    yard_with(termoil, sample_tanks())
    assert at_choice(termoil, weight_t="1000", weight_norm_t="3000") == ["too_heavy"]


@pytest.mark.parametrize(
    ("weight", "codes"),
    [
        ({}, ["weight_unknown"]),
        ({"weight_t": "1400,1"}, ["too_heavy"]),
        ({"weight_t": "1 400"}, []),
        ({"weight_t": "79"}, ["weight_implausible"]),
        ({"weight_t": "80"}, []),
    ],
)
def test_an_unknown_weight_is_asked_for(termoil, weight, codes):
    termoil.do("report_wagons", track="1A", loaded_count=5, odd_shoes="1", even_shoes="2")
    engine_on(termoil, "1A")
    assert at_choice(termoil, **weight) == codes


def test_a_missing_weight_norm_is_asked_for(termoil):
    termoil.stand("1A", tanks(5))
    engine_on(termoil, "1A", "ТГМ-23Б 4")
    assert at_choice(termoil) == ["weight_norm_unknown"]
    assert at_choice(termoil, weight_norm_t="300") == ["too_heavy"]
    assert at_choice(termoil, weight_norm_t="400") == []


@pytest.mark.parametrize(
    ("count", "confirmed", "codes"),
    [(50, "", []), (51, "", ["long_unconfirmed"]), (55, "Kask", []), (56, "Kask", ["too_long"])],
)
def test_the_length_norm_of_50_to_55(termoil, count, confirmed, codes):
    yard_with(termoil, tanks(56, load_t=0), track="12")
    assert at_choice(termoil, source="12", count=count, length_confirmed_by=confirmed) == codes


def test_nothing_is_dispatched_from_a_loading_track(termoil):
    yard_with(termoil, tanks(2), track="6")
    assert at_choice(termoil, source="6") == ["not_for_dispatch"]


def test_shoes_come_off_only_after_coupling_and_the_brake_test(termoil):
    yard_with(termoil, tanks(10))
    run = dispatch(termoil, until="order_shoes_off")
    termoil.do("report_uncoupled", locomotive=ENGINE)
    assert against(termoil.try_step(run)) == ["not_coupled"]
    engine_on(termoil, "1A", coupled=True)
    assert against(termoil.try_step(run)) == ["brakes_untested"]
    termoil.do("go_back", run=run, step="brakes")
    termoil.step(run)
    assert "pidurkingi 3." in termoil.step(run).data["phrase"]


def test_one_shoe_not_reported_off_refuses_the_route(termoil):
    yard_with(termoil, tanks(10))
    run = dispatch(termoil, until="shoes_off")
    termoil.step(run, removed_shoes="1 2")
    assert [finding.message for finding in termoil.try_step(run).findings] == [
        "Still under the wagons on track 1A: TO-3."
    ]
    termoil.do("go_back", run=run, step="shoes_off")
    termoil.step(run)
    termoil.step(run)


def test_a_shoe_that_was_not_found_stops_the_departure_until_it_is_accounted_for(termoil):
    yard_with(termoil, tanks(10))
    run = dispatch(termoil, until="shoes_off")
    termoil.do("report_shoes", shoes="3", place="lost")
    termoil.step(run)
    assert against(termoil.try_step(run)) == ["shoe_unaccounted"]
    termoil.do("write_off_shoes", shoes="3", reason="the track was searched")
    termoil.step(run)


def test_a_shoe_placed_after_the_route_refuses_the_permission_and_after_that_raises_an_alarm(termoil):
    yard_with(termoil, tanks(2))
    run = dispatch(termoil, until="permit")
    termoil.do("place_shoes", group=termoil.group("1A"), odd_shoes="9")
    assert against(termoil.try_step(run)) == ["shoes_still_under"]
    termoil.do("remove_shoes", shoes="9")
    termoil.step(run)
    termoil.do("place_shoes", group=termoil.group("1A"), odd_shoes="9")
    assert termoil.alarms() == ["shoes_still_under"]
    termoil.walk(run)
    assert (termoil.yard.need(Shoe, "TO-9").place, termoil.alarms()) == ("track", ["shoe_on_track"])


def test_the_route_is_refused_while_a_consent_to_receive_is_open(termoil):
    yard_with(termoil, tanks(2))
    run = dispatch(termoil, until="route")
    reception = consented(termoil, line="I", track="12", locomotives="TEM18 7")
    assert against(termoil.try_step(run)) == ["consent_open"]
    termoil.walk(reception, until="secure")
    termoil.step(run)


def test_the_route_is_refused_while_shunting_goes_on_in_the_throat(termoil):
    yard_with(termoil, tanks(2))
    run = dispatch(termoil, until="route")
    other = engine_on(termoil, "12", "TEM18 7")
    shunting = termoil.walk(termoil.begin("shunting", locomotive=other, track="13"), until="moved")
    assert against(termoil.try_step(run)) == ["throat_in_use"]
    termoil.walk(shunting)
    termoil.step(run)


def test_wagons_left_behind_must_stay_secured_up_to_the_permission(termoil):
    yard_with(termoil, tanks(6))
    run = dispatch(termoil, count=3, until="permit")
    termoil.do("remove_shoes", shoes="2")
    assert against(termoil.try_step(run)) == ["short_of_shoes"]


def test_a_light_locomotive_leaves_once_it_has_returned_the_stations_shoes(termoil):
    termoil.do("issue_shoes", locomotive=engine_on(termoil, "1A"), shoes="5")
    run = termoil.walk(termoil.begin("dispatch"), until="permit")
    assert against(termoil.try_step(run)) == ["shoes_on_locomotive"]
    termoil.do("report_shoes", shoes="5", place="rack")
    termoil.walk(run)
    assert termoil.yard.all(Locomotive) == ()


def test_cancelling_frees_the_route_and_leaves_the_locomotive_holding_the_wagons(termoil):
    yard_with(termoil, tanks(2))
    termoil.do("cancel_protocol", run=dispatch(termoil, until="permit"), reason="Maardu is full")
    assert (termoil.yard.all(Hold), termoil.alarms()) == ((), [])
    assert termoil.refused("permit_uncoupling", locomotive=ENGINE) == ["short_of_shoes"] * 2
    assert against(termoil.try_begin("shunting", track="1")) == ["locomotive_holds_others"]
    termoil.do("place_shoes", group=termoil.group("1A"), odd_shoes="1", even_shoes="2")
    termoil.do("permit_uncoupling", locomotive=ENGINE)


def test_a_wagon_found_in_front_of_the_consist_refuses_the_permission(termoil):
    yard_with(termoil, tanks(2))
    run = dispatch(termoil, until="permit")
    termoil.stand("1A", tanks(1), side="odd")
    assert against(termoil.try_step(run)) == ["wagons_not_in_place"]


def test_a_light_locomotive_behind_its_wagons_runs_round_before_it_leaves(termoil):
    termoil.stand("1A", tanks(2))
    engine_on(termoil, "1A", side="even")
    assert against(termoil.try_begin("dispatch")) == ["wagons_in_the_way"]
    termoil.walk(termoil.begin("shunting", track="1"))
    termoil.walk(termoil.begin("dispatch"))


def test_the_way_to_the_wagons_begins_on_the_locomotives_own_track(termoil):
    termoil.stand("1A", tanks(2))
    engine_on(termoil, "2")
    termoil.do("report_switch_fault", switch="203", defect="gap")
    run = dispatch(termoil, until="approach")
    assert against(termoil.try_step(run)) == ["switch_out_of_use"]
    termoil.do("repair_switch", switch="203", confirmed_by="Kask")
    termoil.step(run)


def test_a_locomotive_leaves_a_front_only_with_the_operators_word(termoil):
    termoil.stand("12", tanks(2))
    engine_on(termoil, "6")
    assert termoil.at(termoil.begin("dispatch", source="12")) == "front"


def test_wagons_that_get_their_numbers_mid_protocol_still_leave_with_it(termoil):
    termoil.do("report_wagons", track="1A", loaded_count=2, odd_shoes="1", even_shoes="2")
    engine_on(termoil, "1A")
    run = dispatch(termoil, weight_t=160, until="channel")
    termoil.do("identify_wagons", group=termoil.group("1A"), wagons=tanks(2))
    termoil.walk(run)
    assert termoil.standing("1A") == []
